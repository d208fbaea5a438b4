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

    public Bracing(Structure structure)
    {
        var (members, supported) = (structure.Members, structure.Supports.Select(support => support.Node).ToHashSet());
        (runs, lengths) = ([.. Enumerable.Range(0, members.Count)], [.. members.Select(member => member.Length)]);
        if (!members.Any(member => member.Type == MemberType.Beam))
            return;
        var meeting = members
            .Index()
            .SelectMany(each => new[] { (Node: each.Item.From, each.Index), (Node: each.Item.To, each.Index) })
            .Where(end => !supported.Contains(end.Node))
            .GroupBy(end => end.Node, end => end.Index)
            .ToDictionary(node => node.Key, node => node.ToList());
        var freeEnds = FreeEnds(members, meeting);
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
        var hanging = freeEnds.Keys.Select(RunOf).ToHashSet();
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

    /// <summary>The members that hang from the rest, each with its end that is further from it.</summary>
    /// <param name="meeting">The members at each node that has no support.</param>
    private static Dictionary<int, int> FreeEnds(IReadOnlyList<Member> members, Dictionary<int, List<int>> meeting)
    {
        var (ends, left) = (new Dictionary<int, int>(), meeting.ToDictionary(node => node.Key, node => node.Value.ToList()));
        for (var tips = new Stack<int>(left.Keys); tips.TryPop(out var node);)
        {
            if (left[node] is not [var last])
                continue;
            ends[last] = node;
            foreach (var end in new[] { members[last].From, members[last].To }.Where(end => left.GetValueOrDefault(end)?.Remove(last) == true))
                tips.Push(end);
        }
        return ends;
    }
}
