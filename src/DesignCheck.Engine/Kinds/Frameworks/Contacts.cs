using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Frameworks;

/// <summary>A node that lies on a member without being one of its ends.</summary>
internal readonly record struct Contact(int Node, int Member);

/// <summary>Finds the nodes that look joined to a member in a drawing, and are not joined to it in the model.</summary>
internal static class Contacts
{
    // As a share of the member's length. Coordinates typed to four figures come this close.
    private const double Touching = 1e-3;

    /// <summary>The first member for each such node.</summary>
    /// <param name="apart">The nodes that the spec says are not joined.</param>
    public static IEnumerable<Contact> Find(List<Vector3D> nodes, List<Member> members, HashSet<int> apart)
    {
        // Sorted along a slanted line, on which the nodes of a regular grid do not bunch.
        var slant = new Vector3D(0.8, 0.53, 0.28).Direction;
        var order = Enumerable.Range(0, nodes.Count).OrderBy(node => nodes[node].Dot(slant)).ToArray();
        var keys = Array.ConvertAll(order, node => nodes[node].Dot(slant));
        var joined = members.Select(member => Pair(member.From, member.To)).ToHashSet();
        var found = new HashSet<int>(apart);

        // A spring stands for a stiffness, and has no body to touch.
        foreach (var (index, member) in members.Index().Where(each => each.Item.Type != MemberType.Spring))
        {
            var reach = Touching * member.Length;
            var fromKey = nodes[member.From].Dot(slant);
            var toKey = nodes[member.To].Dot(slant);
            var first = Array.BinarySearch(keys, Math.Min(fromKey, toKey) - reach);
            for (
                var i = first < 0 ? ~first : first;
                i < keys.Length && keys[i] <= Math.Max(fromKey, toKey) + reach;
                i++
            )
            {
                var node = order[i];
                var along = Math.Clamp((nodes[node] - nodes[member.From]).Dot(member.Axes.X), 0, member.Length);
                if ((nodes[node] - nodes[member.From] - (along * member.Axes.X)).Length > reach)
                    continue;

                var end = along < member.Length / 2 ? member.From : member.To;
                var isAtEnd = (nodes[node] - nodes[end]).Length <= 2 * reach;
                var isMeant =
                    isAtEnd
                    && (node == end || apart.Contains(end) || found.Contains(end) || joined.Contains(Pair(node, end)));
                if (!isMeant && found.Add(node))
                    yield return new Contact(node, index);
            }
        }
    }

    private static long Pair(int a, int b) => ((long)Math.Min(a, b) << 32) | (uint)Math.Max(a, b);
}
