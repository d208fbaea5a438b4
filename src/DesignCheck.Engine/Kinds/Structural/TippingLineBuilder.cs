using DesignCheck.Engine.Catalogs;
using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Stability;
using DesignCheck.Mechanics.Structures;
using DesignCheck.Mechanics.Tipping;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>A member of a structure, placed in the line that it is part of.</summary>
/// <param name="Origin">Where its own position 0 lies on the line.</param>
/// <param name="Direction">−1 where it runs against the line.</param>
/// <param name="Side">−1 where its own top is the line's bottom.</param>
internal readonly record struct PlacedMember(int Index, double Origin = 0, int Direction = 1, int Side = 1)
{
    public double Place(double own) => Origin + (Direction * own);
}

/// <summary>Gathers the moments of a line of members, and the heights of their loads, from a solution.</summary>
/// <param name="members">In their order along the line.</param>
/// <param name="hasTop">Whether loads with no level act on its top.</param>
internal sealed class TippingLineBuilder(
    StructuralModel model,
    Solution solution,
    IReadOnlyList<PlacedMember> members,
    bool hasTop
)
{
    // A distributed load is sampled in this many steps of each member, which follows the shortest buckle under a deck.
    private const int Steps = 8;

    private readonly Dictionary<PlacedSection, ThinWalledSection> sections = [];
    private readonly List<RaisedForce> forces = [];

    public TippingLine Build(IReadOnlyList<LineHold> holds)
    {
        var line = new TippingLine(Parts(strong: true), holds) { Hinges = [.. Hinges()] };
        var byMember = members.ToDictionary(member => member.Index);
        foreach (var load in solution.Loading.Loads.OfType<MemberLoad>())
        {
            if (byMember.TryGetValue(load.Member, out var member))
                AddMemberLoad(line, load, member);
        }
        AddNodeForces(line);
        return line with { Forces = forces };
    }

    /// <summary>With the moments about the weak axis in place of those about the strong one, for their diagram.</summary>
    public TippingLine WeakAxis() => new(Parts(strong: false), []);

    private Member MemberOf(PlacedMember placed) => solution.Fields[placed.Index].Member;

    private Act PlaneOf(PlacedMember placed, bool strong = true) =>
        MemberOf(placed).Segments[0].Section.IsStrongAlongY == strong ? Act.BendingY : Act.BendingZ;

    private List<LinePart> Parts(bool strong)
    {
        var parts = new List<LinePart>();
        foreach (var member in members)
        {
            var pieces = solution.Fields[member.Index].Pieces;
            foreach (var piece in member.Direction > 0 ? pieces : Enumerable.Reverse(pieces))
                parts.Add(PartOf(piece, member, PlaneOf(member, strong), parts.Count == 0 ? null : parts[^1].End));
        }
        return parts;
    }

    /// <param name="joint">Where the part before it ends, which rounding must not part it from.</param>
    private LinePart PartOf(Piece piece, PlacedMember member, Act plane, double? joint)
    {
        var isForward = member.Direction > 0;
        Polynomial AlongLine(Polynomial own) => isForward ? own : own.Reversed(piece.Length);
        return new LinePart(
            joint ?? member.Place(isForward ? piece.Start : piece.End),
            member.Place(isForward ? piece.End : piece.Start),
            SectionOf(piece, member.Side),
            member.Side * AlongLine(piece[plane].Force),
            AlongLine(piece[Act.Axial].Force)
        );
    }

    /// <summary>A taper comes in short pieces, each of which takes the section at its middle.</summary>
    private ThinWalledSection SectionOf(Piece piece, int side)
    {
        var material = model.StockOf(piece).Start.Material;
        var member = new TwistingMember(
            piece.SectionAt(piece.Length / 2),
            material[MaterialQuantities.ElasticModulus],
            material.LeastShearModulus
        );
        var key = new PlacedSection(member, side);
        if (!sections.ContainsKey(key))
            sections[key] = new ThinWalledSection(member, side);
        return sections[key];
    }

    private IEnumerable<double> Hinges()
    {
        foreach (var (before, after) in members.Zip(members.Skip(1)))
        {
            var ending = MemberOf(before);
            var starting = MemberOf(after);
            var isHinged =
                (before.Direction > 0 ? ending.HingedEnd : ending.HingedStart)
                || (after.Direction > 0 ? starting.HingedStart : starting.HingedEnd);
            if (isHinged)
                yield return after.Place(after.Direction > 0 ? starting.Start : starting.End);
        }
    }

    private void AddMemberLoad(TippingLine line, MemberLoad load, PlacedMember member)
    {
        var up = member.Side * Axes.Global.Along(PlaneOf(member));
        if (load is PointLoad point)
            AddForce(line, member.Place(point.At), up.Dot(point.Value), load.Level, isConcentrated: true);
        if (load is not (LineLoad or Weight))
            return;
        var from = Math.Max(load.From, MemberOf(member).Start);
        var step = (Math.Min(load.To, MemberOf(member).End) - from) / Steps;
        for (var i = 0; i < Steps; i++)
        {
            foreach (var (at, weight) in Gauss.Four)
                AddSample(line, load, member, from + ((i + at) * step), weight * step);
        }
    }

    /// <summary>Self-weight acts at the centroid.</summary>
    private void AddSample(TippingLine line, MemberLoad load, PlacedMember member, double own, double length)
    {
        var up = length * member.Side * Axes.Global.Along(PlaneOf(member));
        var x = member.Place(own);
        if (load is LineLoad spread)
        {
            var share = (own - spread.From) / (spread.To - spread.From);
            AddForce(
                line,
                x,
                up.Dot(((1 - share) * spread.Start) + (share * spread.End)),
                load.Level,
                isConcentrated: false
            );
        }
        else if (load is Weight weight && line.PartAt(x).Section.Centroid is var centroid and not 0)
        {
            var mass = solution.Fields[member.Index].PieceAt(own).Segment!.MassPerLength(own);
            forces.Add(new(x, -mass * up.Linear.Dot(weight.Gravity) * centroid));
        }
    }

    /// <summary>What is no load, such as a reaction or the force from a post, is taken to push on a face, which is the worse.</summary>
    private void AddNodeForces(TippingLine line)
    {
        var nodes = new Dictionary<int, LineNode>();
        foreach (var placed in members)
        {
            var member = MemberOf(placed);
            var up = placed.Side * member.Axes.Along(PlaneOf(placed));
            var ends = solution.Fields[placed.Index].EndForces();
            Meet(member.From, placed.Place(member.Start), up, up.Dot(ends.Start));
            Meet(member.To, placed.Place(member.End), up, up.Dot(ends.End));
        }
        foreach (var load in solution.Loading.Loads.OfType<NodeLoad>().Where(load => nodes.ContainsKey(load.Node)))
        {
            var node = nodes[load.Node];
            AddForce(line, node.At, node.Up.Dot(load.Value), load.Level, isConcentrated: true);
            nodes[load.Node] = node with { Force = node.Force - node.Up.Dot(load.Value) };
        }
        foreach (var node in nodes.Values)
            AddForce(
                line,
                node.At,
                node.Force,
                new LoadLevel(node.Force > 0 ? MemberFace.Bottom : MemberFace.Top),
                isConcentrated: true
            );

        void Meet(int node, double x, Vector6 up, double force) =>
            nodes[node] = new(Math.Clamp(x, line.Start, line.End), up, nodes.GetValueOrDefault(node).Force + force);
    }

    private void AddForce(TippingLine line, double x, double upwards, LoadLevel level, bool isConcentrated)
    {
        var usual = hasTop || upwards < 0 ? MemberFace.Top : MemberFace.Bottom;
        if (upwards != 0)
            forces.Add(new(x, -upwards * line.PartAt(x).Section.HeightOf(level, usual), isConcentrated));
    }

    private readonly record struct PlacedSection(TwistingMember Member, int Side);

    /// <param name="Force">What the node puts on the line, towards its top.</param>
    private readonly record struct LineNode(double At, Vector6 Up, double Force);
}
