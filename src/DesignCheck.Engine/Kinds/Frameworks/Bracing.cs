using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Frameworks;

/// <summary>
/// Finds how far each member of a frame runs between braces. A node that only joins two beams in line braces nothing, and nor
/// does a branch that leads to no support. A run that hangs from the rest with nothing beyond it counts twice, as a cantilever does.
/// </summary>
internal sealed class Bracing
{
    private readonly int[] runs;
    private readonly double[] lengths;
    private readonly HashSet<int> hanging = [];
    private readonly BeamLines lines;

    public Bracing(Structure structure)
    {
        var members = structure.Members;

        // A spring may be soft. In space the lateral buckling of the whole shows whether it is; in a plane it braces nothing.
        var borne = structure.Supports.Select(support => support.Node).ToHashSet();
        var rigid = structure
            .Supports.Where(support => support.Fixed != Freedoms.None)
            .Select(support => support.Node)
            .ToHashSet();
        var supported = structure.Active == Freedoms.All ? borne : rigid;
        runs = [.. Enumerable.Range(0, members.Count)];
        lengths = [.. members.Select(member => member.Length)];
        lines = new BeamLines(members, Forks(structure));
        if (!members.Any(member => member.Type == MemberType.Beam))
            return;
        var meeting = members
            .Index()
            .SelectMany(each => new[] { (Node: each.Item.From, each.Index), (Node: each.Item.To, each.Index) })
            .Where(end => !supported.Contains(end.Node))
            .GroupBy(end => end.Node, end => end.Index)
            .ToDictionary(node => node.Key, node => node.ToList());
        var freeEnds = FreeEnds(members, meeting.Where(node => !borne.Contains(node.Key)).ToDictionary());
        foreach (var (node, here) in meeting)
        {
            var held = here.FindAll(member => freeEnds.GetValueOrDefault(member, node) == node);
            var pairs =
                from a in held.Count <= 2 ? held.Take(1) : []
                from b in held.Count == 2 ? held : here
                where
                    a != b
                    && members[a].Type == MemberType.Beam
                    && members[b].Type == MemberType.Beam
                    && members[a].Axes.X.Cross(members[b].Axes.X).Length < 0.1
                select (a, b);
            foreach (var (a, b) in pairs)
                runs[RunOf(a)] = RunOf(b);
        }
        hanging = freeEnds.Keys.Select(RunOf).ToHashSet();
        foreach (var run in Enumerable.Range(0, members.Count).GroupBy(RunOf).ToList())
            lengths[run.Key] = run.Sum(member => members[member].Length) * (hanging.Contains(run.Key) ? 2 : 1);
    }

    /// <summary>The same number for all the members between two braces.</summary>
    public int RunOf(int member)
    {
        while (runs[member] != member)
            (runs[member], member) = (runs[runs[member]], runs[member]);
        return member;
    }

    public double Length(int member) => lengths[RunOf(member)];

    /// <summary>The length of the line of beams that a member lies in, from support to support.</summary>
    public double LineLength(int member) => Math.Max(Length(member), lines.LengthOf(member));

    /// <summary>Whether a member's run has a free end.</summary>
    public bool Hangs(int member) => hanging.Contains(RunOf(member));

    /// <summary>The nodes that a support holds rigidly both sideways and against some turning.</summary>
    private static HashSet<int> Forks(Structure structure) =>
        [
            .. structure
                .Supports.Where(support =>
                    (support.Fixed & Freedoms.Rotations) != 0 && (support.Fixed & (Freedoms.X | Freedoms.Z)) != 0
                )
                .Select(support => support.Node),
        ];

    /// <summary>The members that hang from the rest, each with its end that is further from it.</summary>
    /// <param name="meeting">The members at each node that has no support.</param>
    private static Dictionary<int, int> FreeEnds(IReadOnlyList<Member> members, Dictionary<int, List<int>> meeting)
    {
        var ends = new Dictionary<int, int>();
        var left = meeting.ToDictionary(node => node.Key, node => node.Value.ToList());
        for (var tips = new Stack<int>(left.Keys); tips.TryPop(out var node); )
        {
            if (left[node] is not [var last])
                continue;
            ends[last] = node;
            foreach (
                var end in new[] { members[last].From, members[last].To }.Where(end =>
                    left.GetValueOrDefault(end)?.Remove(last) == true
                )
            )
                tips.Push(end);
        }
        return ends;
    }
}
