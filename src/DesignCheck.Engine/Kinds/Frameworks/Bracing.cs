using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Frameworks;

/// <summary>
/// Finds how far each member of a frame runs between braces. A node that only joins two beams in line braces nothing, and a
/// run that hangs from the rest with nothing beyond it counts twice, as a cantilever does.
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
        var meeting = members.Index().SelectMany(each => new[] { (Node: each.Item.From, each.Index), (Node: each.Item.To, each.Index) }).Where(end => !supported.Contains(end.Node))
            .GroupBy(end => end.Node, end => end.Index).ToDictionary(node => node.Key, node => node.ToList());
        foreach (var pair in meeting.Values.Where(pair => pair is [var a, var b] && pair.TrueForAll(i => members[i].Type == MemberType.Beam) && members[a].Axes.X.Cross(members[b].Axes.X).Length < 0.1))
            runs[RunOf(pair[0])] = RunOf(pair[1]);
        var hanging = new HashSet<int>();
        for (var tips = new Stack<int>(meeting.Keys); tips.TryPop(out var node);)
        {
            if (meeting[node] is not [var last])
                continue;
            hanging.Add(RunOf(last));
            foreach (var end in new[] { members[last].From, members[last].To }.Where(end => meeting.GetValueOrDefault(end)?.Remove(last) == true))
                tips.Push(end);
        }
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
}
