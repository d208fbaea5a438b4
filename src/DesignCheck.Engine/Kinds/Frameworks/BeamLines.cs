using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Frameworks;

/// <summary>Follows beams from node to node for as long as they go on much the same way, whatever else meets them.</summary>
/// <param name="supported">The nodes at which a line ends.</param>
internal sealed class BeamLines(IReadOnlyList<Member> members, HashSet<int> supported)
{
    // The cosine of 30°. A sharper turn is a corner.
    private const double Onward = 0.866;

    private ILookup<int, int>? beamsAt;

    public double LengthOf(int member) =>
        members[member].Length + Beyond(member, members[member].From) + Beyond(member, members[member].To);

    private double Beyond(int member, int node)
    {
        beamsAt ??= Enumerable
            .Range(0, members.Count)
            .Where(beam => members[beam].Type == MemberType.Beam)
            .SelectMany(beam => new[] { members[beam].From, members[beam].To }, (beam, end) => (beam, end))
            .ToLookup(each => each.end, each => each.beam);

        var length = 0.0;
        for (var steps = 0; steps < members.Count && !supported.Contains(node); steps++)
        {
            var heading = -Away(member, node);
            member = beamsAt[node].FirstOrDefault(next => Away(next, node).Dot(heading) > Onward, -1);
            if (member < 0)
                break;
            length += members[member].Length;
            node = members[member].From == node ? members[member].To : members[member].From;
        }
        return length;
    }

    private Mechanics.Numerics.Vector3D Away(int member, int node) =>
        members[member].From == node ? members[member].Axes.X : -members[member].Axes.X;
}
