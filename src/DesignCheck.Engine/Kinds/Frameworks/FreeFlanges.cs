using DesignCheck.Engine.Kinds.Structural;

namespace DesignCheck.Engine.Kinds.Frameworks;

/// <summary>Finds the flange that <c>unbraced_length: 0</c> leaves free in each member of a frame that says so.</summary>
internal sealed class FreeFlanges
{
    private readonly Dictionary<int, TwistRun> runOfMember = [];
    private readonly Dictionary<TwistRun, FreeFlange?> found = [];
    private SolvedCase? foundFor;

    /// <param name="runOf">The length that a member twists over.</param>
    /// <param name="all">Every combination, since a flange that is held under one is held under them all.</param>
    public FreeFlanges(Framework framework, Func<int, TwistRun> runOf, IReadOnlyList<SolvedCase> all)
    {
        bool Reverses(IEnumerable<TwistRun> runs) =>
            FreeFlange.Reverses(
                runs.SelectMany(_ => all, (run, solved) => run.Line.Place(solved.Solution)).SelectMany(pieces => pieces)
            );

        var held = Enumerable
            .Range(0, framework.Members.Count)
            .Where(member => framework.StatedUnbraced(member) == 0)
            .ToLookup(runOf);

        // A deck that lies on the spans lies on their overhangs too, though those only ever hog.
        var decksReverse = Reverses(held.Select(run => run.Key).Where(run => run.Line.HasTop));
        foreach (var run in held.Where(run => run.Key.Line.HasTop ? decksReverse : Reverses([run.Key])))
        {
            foreach (var member in run)
                runOfMember[member] = run.Key;
        }
    }

    public FreeFlange? Of(int member, SolvedCase solved, Analysis analysis)
    {
        if (!solved.Case.Serves(Use.Strength) || !runOfMember.TryGetValue(member, out var run))
            return null;
        if (!ReferenceEquals(foundFor, solved))
            found.Clear();
        foundFor = solved;
        if (found.TryGetValue(run, out var known))
            return known;

        var line = run.Line;
        analysis.Assume(line.HasTop ? FreeFlange.TopIsHeld : FreeFlange.EitherIsHeld);
        return found[run] = FreeFlange.Of(
            [.. line.Place(solved.Solution)],
            line.Length,
            isOverhang: run.HeldEnds < 2,
            line.HasTop
        );
    }
}
