using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>Tells whether a loading switches one-way parts off, so that superposition misjudges it.</summary>
internal sealed class Switching(OneWaySolver solver)
{
    // As a share of the largest moment. Crossed rods take turns under any load, and hardly change how the beams bend.
    private const double SlightChange = 0.05;

    public bool Lifts(Loading loading) => solver.Solve(loading) is not { } settled || HasLifted(settled);

    public bool Matters(Loading loading)
    {
        if (solver.Solve(loading) is not { } settled || HasLifted(settled))
            return true;
        var real = PeakMoments(settled);
        var linear = PeakMoments(Solver.Solve(solver.Whole, loading));
        var slight = SlightChange * real.Max();
        return real.Zip(linear).Any(moment => Math.Abs(moment.First - moment.Second) > slight);
    }

    private static bool HasLifted(Solution solution) => solution.Structure.Supports.Any(support => support.IsLifted);

    private static double[] PeakMoments(Solution solution) =>
        Array.ConvertAll(solution.Fields, field => field.Pieces.Max(piece => piece.PeakMoment()));
}
