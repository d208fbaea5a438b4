using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Frameworks;

/// <summary>A node that lies on a member without being one of its ends.</summary>
internal readonly record struct Contact(int Node, int Member);

/// <summary>Finds the nodes that look joined to a member in a drawing, and are not joined to it in the model.</summary>
internal sealed class Contacts
{
    // As a share of the member's length. Coordinates typed to four figures come this close.
    private const double Touching = 1e-3;

    // The nodes are sorted along a slanted line, on which those of a regular grid do not bunch.
    private static readonly Vector3D Slant = new Vector3D(0.8, 0.53, 0.28).Direction;

    private readonly List<Vector3D> nodes;
    private readonly int[] sortedNodes;
    private readonly double[] sortedDistances;
    private readonly HashSet<NodePair> joined;

    /// <summary>The nodes that are meant to be apart, and those that are found already.</summary>
    private readonly HashSet<int> settled;

    private Contacts(List<Vector3D> nodes, List<Member> members, HashSet<int> apart)
    {
        this.nodes = nodes;
        sortedNodes = [.. Enumerable.Range(0, nodes.Count).OrderBy(AlongSlant)];
        sortedDistances = Array.ConvertAll(sortedNodes, AlongSlant);
        joined = [.. members.Select(member => NodePair.Of(member.From, member.To))];
        settled = [.. apart];
    }

    /// <summary>The first member for each such node.</summary>
    /// <param name="apart">The nodes that the spec says are not joined.</param>
    public static List<Contact> Find(List<Vector3D> nodes, List<Member> members, HashSet<int> apart)
    {
        var search = new Contacts(nodes, members, apart);
        var found = new List<Contact>();
        foreach (var (index, member) in members.Index())
        {
            // A spring stands for a stiffness, and has no body to touch.
            if (member.Type != MemberType.Spring)
                search.AddContacts(index, member, found);
        }
        return found;
    }

    private double AlongSlant(int node) => nodes[node].Dot(Slant);

    private void AddContacts(int index, Member member, List<Contact> found)
    {
        var reach = Touching * member.Length;
        foreach (var node in NodesNear(member, reach))
        {
            if (settled.Contains(node) || !IsContact(node, member, reach))
                continue;
            settled.Add(node);
            found.Add(new Contact(node, index));
        }
    }

    /// <summary>Those that lie beside the member along the slant, and so could touch it.</summary>
    private ReadOnlySpan<int> NodesNear(Member member, double reach)
    {
        var low = Math.Min(AlongSlant(member.From), AlongSlant(member.To)) - reach;
        var high = Math.Max(AlongSlant(member.From), AlongSlant(member.To)) + reach;
        var match = Array.BinarySearch(sortedDistances, low);
        var first = match < 0 ? ~match : match;
        var end = first;
        while (end < sortedDistances.Length && sortedDistances[end] <= high)
            end++;
        return sortedNodes.AsSpan(first..end);
    }

    private bool IsContact(int node, Member member, double reach)
    {
        var offset = nodes[node] - nodes[member.From];
        var along = Math.Clamp(offset.Dot(member.Axes.X), 0, member.Length);
        if ((offset - (along * member.Axes.X)).Length > reach)
            return false;
        var nearerEnd = along < member.Length / 2 ? member.From : member.To;
        var isAtEnd = (nodes[node] - nodes[nearerEnd]).Length <= 2 * reach;
        return !(isAtEnd && MayCoincide(node, nearerEnd));
    }

    /// <summary>Two nodes at one place are reported once, and not at all if a short member joins them.</summary>
    private bool MayCoincide(int node, int end) =>
        node == end || settled.Contains(end) || joined.Contains(NodePair.Of(node, end));

    private readonly record struct NodePair(int Lower, int Higher)
    {
        public static NodePair Of(int a, int b) => new(Math.Min(a, b), Math.Max(a, b));
    }
}
