using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Frameworks;

/// <summary>
/// Finds how far each member of a frame runs between braces. A node that only joins two beams in line braces nothing, and nor
/// does a branch that leads to no support. A run that hangs from the rest with nothing beyond it counts twice, as a cantilever does.
/// </summary>
internal sealed class Bracing
{
    private readonly IReadOnlyList<Member> members;

    /// <summary>Each member's parent in a disjoint-set forest, whose roots number the runs.</summary>
    private readonly int[] parents;

    private readonly double[] runLengths;
    private readonly HashSet<int> hangingRuns = [];
    private readonly BeamLines lines;
    private Dictionary<int, int> freeEnds = [];

    public Bracing(Structure structure)
    {
        members = structure.Members;
        parents = [.. Enumerable.Range(0, members.Count)];
        runLengths = [.. members.Select(member => member.Length)];
        lines = new BeamLines(members, NodesOf(structure.Supports.Where(IsFork)));
        if (members.Any(member => member.Type == MemberType.Beam))
            FindRuns(structure);
    }

    /// <summary>The same number for all the members between two braces.</summary>
    public int RunOf(int member)
    {
        while (parents[member] != member)
        {
            var parent = parents[member];
            parents[member] = parents[parent];
            member = parent;
        }
        return member;
    }

    public double Length(int member) => runLengths[RunOf(member)];

    /// <summary>The length of the line of beams that a member lies in, from support to support.</summary>
    public double LineLength(int member) => Math.Max(Length(member), lines.LengthOf(member));

    /// <summary>Whether a member's run has a free end.</summary>
    public bool Hangs(int member) => hangingRuns.Contains(RunOf(member));

    /// <summary>Whether a node is the far end of a member that hangs from the rest.</summary>
    public bool IsFreeEnd(int member, int node) => freeEnds.GetValueOrDefault(member, Framework.NoNode) == node;

    private static HashSet<int> NodesOf(IEnumerable<Support> supports) => [.. supports.Select(support => support.Node)];

    /// <summary>Whether it holds its node rigidly both sideways and against some turning.</summary>
    private static bool IsFork(Support support) =>
        (support.Fixed & Freedoms.Rotations) != 0 && (support.Fixed & (Freedoms.X | Freedoms.Z)) != 0;

    /// <summary>A spring may be soft. In space the lateral buckling of the whole shows whether it is; in a plane it braces nothing.</summary>
    private static HashSet<int> BracedNodes(Structure structure)
    {
        var isInSpace = structure.Active == Freedoms.All;
        return NodesOf(
            structure.Supports.Where(support =>
                isInSpace || support.Fixed != Freedoms.None || support.Normal is not null
            )
        );
    }

    private void FindRuns(Structure structure)
    {
        var meetings = MemberEnds.ByNode(members, member => !members[member].IsSlack);
        freeEnds = FreeEnds(meetings, NodesOf(structure.Supports));
        var braced = BracedNodes(structure);
        foreach (var meeting in meetings.Where(meeting => !braced.Contains(meeting.Key)))
            JoinAt(meeting);
        hangingRuns.UnionWith(freeEnds.Keys.Select(RunOf));
        foreach (var run in Enumerable.Range(0, members.Count).ToLookup(RunOf))
        {
            var length = run.Sum(member => members[member].Length);
            runLengths[run.Key] = hangingRuns.Contains(run.Key) ? 2 * length : length;
        }
    }

    /// <summary>Makes one run of the beams that pass through a node which nothing else holds.</summary>
    private void JoinAt(IGrouping<int, int> meeting)
    {
        // A member holds the node unless it hangs from it.
        var node = meeting.Key;
        var holding = meeting.Where(member => freeEnds.GetValueOrDefault(member, node) == node).ToList();
        if (holding is [var first, var second])
        {
            JoinIfInLine(first, second);
        }
        else if (holding is [var only])
        {
            foreach (var other in meeting.Where(member => member != only))
                JoinIfInLine(only, other);
        }
    }

    private void JoinIfInLine(int first, int second)
    {
        var areBeams = members[first].Type == MemberType.Beam && members[second].Type == MemberType.Beam;
        if (areBeams && members[first].IsInLineWith(members[second]))
            parents[RunOf(first)] = RunOf(second);
    }

    /// <summary>The members that hang from the rest, each with its end that is further from it. They are pruned from the tips inwards.</summary>
    private Dictionary<int, int> FreeEnds(ILookup<int, int> meetings, HashSet<int> supported)
    {
        var ends = new Dictionary<int, int>();
        var unpruned = meetings
            .Where(meeting => !supported.Contains(meeting.Key))
            .ToDictionary(meeting => meeting.Key, meeting => meeting.ToList());
        var tips = new Stack<int>(unpruned.Keys);
        while (tips.TryPop(out var node))
        {
            if (unpruned[node] is not [var member])
                continue;
            ends[member] = node;
            foreach (var end in members[member].EndNodes().Where(unpruned.ContainsKey))
            {
                unpruned[end].Remove(member);
                tips.Push(end);
            }
        }
        return ends;
    }
}
