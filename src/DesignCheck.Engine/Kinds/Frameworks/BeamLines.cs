using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Frameworks;

/// <summary>Follows beams from node to node for as long as they go on much the same way, whatever else meets them.</summary>
/// <param name="supported">The nodes at which a line ends.</param>
internal sealed class BeamLines(IReadOnlyList<Member> members, HashSet<int> supported)
{
    // The cosine of 30°. A sharper turn is a corner.
    private const double Onward = 0.866;

    private const int NoBeam = -1;

    private ILookup<int, int>? beamsAt;

    public double LengthOf(int member) =>
        members[member].Length + Beyond(member, members[member].From) + Beyond(member, members[member].To);

    /// <summary>The steps are counted because a ring has no end.</summary>
    private double Beyond(int member, int node)
    {
        var length = 0.0;
        for (var step = 0; step < members.Count; step++)
        {
            member = NextBeam(member, node);
            if (member == NoBeam)
                break;
            length += members[member].Length;
            node = members[member].OtherEnd(node);
        }
        return length;
    }

    private int NextBeam(int member, int node)
    {
        if (supported.Contains(node))
            return NoBeam;
        beamsAt ??= MemberEnds.ByNode(members, each => members[each].Type == MemberType.Beam);
        var heading = -members[member].AwayFrom(node);
        return beamsAt[node].FirstOrDefault(next => members[next].AwayFrom(node).Dot(heading) > Onward, NoBeam);
    }
}
