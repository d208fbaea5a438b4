using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Frameworks;

/// <summary>Finds the flange that <c>unbraced_length: 0</c> leaves free in each member of a frame that says so.</summary>
internal sealed class FreeFlanges
{
    private readonly Dictionary<int, TwistRun> runOfMember = [];

    /// <summary>The members of a run share one answer, which is kept while the case is the same.</summary>
    private readonly Dictionary<TwistRun, FreeFlange?> found = [];

    private SolvedCase? foundFor;

    /// <param name="runOf">The length that a member twists over.</param>
    /// <param name="cases">Every combination, since a flange that is held under one is held under them all.</param>
    public FreeFlanges(Framework framework, Func<int, TwistRun> runOf, IReadOnlyList<SolvedCase> cases)
    {
        var held = Enumerable
            .Range(0, framework.Members.Count)
            .Where(member => framework.StatedUnbraced[member] == 0)
            .ToLookup(runOf);

        // A deck that lies on the spans lies on their overhangs too, though those only ever hog.
        var decked = held.Select(members => members.Key).Where(run => run.Line.HasTop);
        var decksReverse = MomentReverses(decked, cases);
        foreach (var members in held)
        {
            var run = members.Key;
            var reverses = run.Line.HasTop ? decksReverse : MomentReverses([run], cases);
            if (!reverses)
                continue;
            foreach (var member in members)
                runOfMember[member] = run;
        }
    }

    public FreeFlange? Of(int member, SolvedCase solved, Analysis analysis)
    {
        if (!solved.Case.Serves(Use.Strength) || !runOfMember.TryGetValue(member, out var run))
            return null;
        if (!ReferenceEquals(foundFor, solved))
            found.Clear();
        foundFor = solved;
        if (!found.TryGetValue(run, out var flange))
        {
            flange = Find(run, solved.Solution, analysis);
            found[run] = flange;
        }
        return flange;
    }

    private static bool MomentReverses(IEnumerable<TwistRun> runs, IReadOnlyList<SolvedCase> cases) =>
        FreeFlange.Reverses(runs.SelectMany(run => cases.SelectMany(solved => run.Line.PiecesIn(solved.Solution))));

    private static FreeFlange? Find(TwistRun run, Solution solution, Analysis analysis)
    {
        var line = run.Line;
        analysis.Assume(line.HasTop ? FreeFlange.TopIsHeld : FreeFlange.EitherIsHeld);
        return FreeFlange.Of([.. line.PiecesIn(solution)], line.Length, isOverhang: !run.IsHeldAtBothEnds, line.HasTop);
    }
}
