using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Mechanics.Structures;

/// <param name="Parent">The number of the member that it was cut from.</param>
internal readonly record struct MeshElement(Element Element, int Parent);

/// <summary>A structure with its beams cut into short cubic elements, for eigenproblems.</summary>
internal sealed class Mesh
{
    // As a share of the beam. A cut closer than this to another would only make an element too stiff to solve with.
    private const double ClosestCuts = 1e-4;

    // A short length between cuts may buckle by itself, so while the cuts are few each length gets several elements.
    private const int FewCuts = 12;
    private const int SeveralElements = 6;

    private readonly List<Vector3D> nodes;
    private readonly List<Member> members = [];
    private readonly List<int> parents = [];

    /// <param name="cuts">For each beam, the positions that should be nodes. Beams are cut further, to <paramref name="divisions"/> at least.</param>
    /// <exception cref="MechanismException">The structure can move freely.</exception>
    public Mesh(
        Structure structure,
        int divisions,
        Func<int, IEnumerable<double>> cuts,
        FurtherStiffness? further = null
    )
    {
        nodes = [.. structure.Nodes];
        foreach (var (index, member) in structure.Members.Index())
        {
            var positions =
                member.Type == MemberType.Beam ? Positions(member, divisions, cuts(index)) : [member.Start, member.End];
            Divide(member, index, positions);
        }
        Assembly = new Assembly(structure with { Nodes = nodes, Members = members }, further: further);
    }

    public Assembly Assembly { get; }

    public IEnumerable<MeshElement> Elements =>
        Assembly.Elements.Zip(parents, (element, parent) => new MeshElement(element, parent));

    /// <summary>The deflection, or its slope, at a fraction of an element's length: the chord's, and what bending adds.</summary>
    public SparseRow Deflection(Element element, Act act, double t, bool slope)
    {
        var member = element.Member;
        var along = member.Axes.Along(act);
        var active = Assembly.Structure.Active;
        var row = slope
            ? element.Row(-1 / member.Length * along, 1 / member.Length * along, active)
            : element.Row((1 - t) * along, t * along, active);
        if (element.IsRigid)
            return row;
        var cubics = slope ? HermiteCubics.Slopes(t) : HermiteCubics.Deflections(t, member.Length);
        foreach (var mode in element.Modes)
        {
            if (mode.Act == act)
                row = row.Plus(mode.Row, cubics.Of(mode, member));
        }
        return row;
    }

    private static List<double> Positions(Member member, int divisions, IEnumerable<double> cuts)
    {
        var kept = DistinctCuts(member, cuts);
        var fewest = Math.Min(divisions, kept.Count <= FewCuts ? SeveralElements : 1);
        var positions = new List<double>();
        foreach (var (start, end) in kept.Zip(kept.Skip(1)))
        {
            var count = Math.Max(fewest, (int)Math.Ceiling(divisions * (end - start) / member.Length));
            for (var i = 0; i < count; i++)
                positions.Add(start + ((end - start) * i / count));
        }
        positions.Add(member.End);
        return positions;
    }

    /// <summary>In order, with the member's two ends.</summary>
    private static List<double> DistinctCuts(Member member, IEnumerable<double> cuts)
    {
        var closest = ClosestCuts * member.Length;
        List<double> kept = [member.Start];
        foreach (var cut in cuts.Order())
        {
            if (cut - kept[^1] > closest && member.End - cut > closest)
                kept.Add(cut);
        }
        kept.Add(member.End);
        return kept;
    }

    private static IReadOnlyList<Segment> SegmentsBetween(Member member, double start, double end) =>
        member.Segments.Count == 1
            ? member.Segments
            : [.. member.Segments.Where(segment => segment.End > start && segment.Start < end)];

    private void Divide(Member member, int parent, List<double> positions)
    {
        var from = member.From;
        for (var i = 1; i < positions.Count; i++)
        {
            var isLast = i == positions.Count - 1;
            var to = isLast ? member.To : AddNode(member, positions[i]);
            members.Add(
                member with
                {
                    From = from,
                    To = to,
                    Start = positions[i - 1],
                    End = positions[i],
                    Segments = SegmentsBetween(member, positions[i - 1], positions[i]),
                    HingedStart = member.HingedStart && i == 1,
                    HingedEnd = member.HingedEnd && isLast,
                }
            );
            parents.Add(parent);
            from = to;
        }
    }

    private int AddNode(Member member, double x)
    {
        nodes.Add(nodes[member.From] + ((x - member.Start) * member.Axes.X));
        return nodes.Count - 1;
    }

    /// <summary>The shapes of a prismatic beam under a unit rotation of each end from the chord, at a fraction t of its length.</summary>
    private readonly record struct HermiteCubics(double OfStart, double OfEnd)
    {
        public static HermiteCubics Deflections(double t, double length) =>
            new(-length * t * (1 - t) * (1 - t), -length * t * t * (1 - t));

        public static HermiteCubics Slopes(double t) => new(-1 + (4 * t) - (3 * t * t), (3 * t * t) - (2 * t));

        /// <summary>A hinged end turns half as far as the other, as in a propped beam.</summary>
        public double Of(Mode mode, Member member)
        {
            if (mode.AtEnd)
                return OfEnd + (member.HingedStart ? OfStart / 2 : 0);
            return OfStart + (member.HingedEnd ? OfEnd / 2 : 0);
        }
    }
}
