using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Mechanics.Stability;

/// <summary>Measures <see cref="Chords.Flattening"/>, over a whole structure and at each of its shallow joints.</summary>
internal sealed class ArchFlattening
{
    // Two struts that meet at a kink between these angles, in radians, are a shallow arch.
    private const double Straight = 1e-5;
    private const double Shallow = 0.7;

    private readonly IReadOnlyList<Member> members;
    private readonly Vector3D[] turns;
    private readonly Vector3D[] furtherTurns;

    // Each member's mean compression times its length; nil in tension.
    private readonly double[] weights;

    public ArchFlattening(Solution solution)
    {
        members = solution.Structure.Members;
        turns = TurnsIn(solution);
        furtherTurns = TurnsIn(Solver.Solve(solution.Assembly, new Loading(Shortenings(), Settling: 0)));
        weights = Array.ConvertAll(solution.Fields, field =>
            Math.Max(0, Chords.MeanCompression(field)) * field.Member.Length
        );
    }

    /// <summary>One arch in a large structure would be lost in the mean, so each shallow joint is taken by itself too.</summary>
    public double Worst()
    {
        var overall = Feedback([.. Enumerable.Range(0, members.Count)]);
        return StrutEnds().GroupBy(end => end.Node).SelectMany(OfPairsAt).Aggregate(overall, Math.Max);
    }

    /// <summary>The drift of a member's far end across it, over its length.</summary>
    private static Vector3D Turn(Member member, Solution solution)
    {
        var motion = solution.Displacements[member.To].Linear - solution.Displacements[member.From].Linear;
        return 1 / member.Length * (motion - (motion.Dot(member.Axes.X) * member.Axes.X));
    }

    private Vector3D[] TurnsIn(Solution solution) => [.. members.Select(member => Turn(member, solution))];

    /// <summary>A member that turns by ψ spans less by ψ²/2.</summary>
    private List<Load> Shortenings()
    {
        var loads = new List<Load>();
        foreach (var (i, member) in members.Index())
        {
            if (member.Type != MemberType.Rigid)
                loads.Add(new FreeStrain(i, member.Start, member.End, 0, -turns[i].Dot(turns[i]) / 2));
        }

        return loads;
    }

    /// <summary>Twice the further turning over the first, as a weighted mean over some members.</summary>
    private double Feedback(IReadOnlyList<int> some)
    {
        var first = some.Sum(i => weights[i] * turns[i].Dot(turns[i]));
        var further = some.Sum(i => weights[i] * turns[i].Dot(furtherTurns[i]));
        return first == 0 ? 0 : Math.Max(0, 2 * further / first);
    }

    private IEnumerable<StrutEnd> StrutEnds() =>
        Enumerable
            .Range(0, members.Count)
            .Where(i => weights[i] > 0)
            .SelectMany(i => new[] { new StrutEnd(i, members[i].From, 1), new StrutEnd(i, members[i].To, -1) });

    private IEnumerable<double> OfPairsAt(IEnumerable<StrutEnd> joint) =>
        from a in joint
        from b in joint
        where a.Member < b.Member
        select OfPair(a, b);

    /// <summary>At most the share of its rise that the pair has lost; nil if they make no shallow arch.</summary>
    private double OfPair(StrutEnd a, StrutEnd b)
    {
        var kink = (a.Away * members[a.Member].Axes.X) + (b.Away * members[b.Member].Axes.X);
        if (kink.Length is < Straight or > Shallow)
            return 0;

        var change = (a.Away * turns[a.Member]) + (b.Away * turns[b.Member]);
        var riseLost = -change.Dot(kink) / kink.Dot(kink);
        return Math.Min(riseLost, Feedback([a.Member, b.Member]));
    }

    /// <param name="Away">1 if the member's x points away from the node, else −1.</param>
    private readonly record struct StrutEnd(int Member, int Node, int Away);
}
