using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Input;
using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Sections;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Straight;

internal sealed record NamedSupport(string Name, double At, Support Support, Field Source);

/// <summary>The length between two supports, or beyond the last one.</summary>
internal sealed record Span(double Start, double End, bool IsOverhang)
{
    public double Length => End - Start;
}

/// <summary>A straight member's geometry: its segments, supports and hinges, and the nodes that they make.</summary>
internal sealed class StraightMember
{
    /// <summary>Positions closer than this share of the length are one position, so that 8 ft meets 2.4384 m.</summary>
    private const double Near = 1e-9;

    private readonly Spec spec;
    private readonly List<double> anchors = [0];

    public StraightMember(Spec spec)
    {
        this.spec = spec;
        var root = spec.Root;
        foreach (var list in root.Items.Where(list => list.Items.Length > Limits.Features))
        {
            list.Error($"there are more than the limit of {Limits.Features}");
            list.Items = [];
        }
        ReadSegments(root);
        var positions = root[StraightKeys.Supports]
            .Items.Select(item => Anchor(item[StraightKeys.RequiredAt]))
            .ToList();
        Hinges = [.. root[StraightKeys.Hinges].Items.Select(Anchor)];
        foreach (var hinge in root[StraightKeys.Hinges].Items.Where((_, i) => Hinges[i] == 0 || Hinges[i] == Length))
            hinge.Error("a hinge lies between the ends; for an end that is free to turn, use a pin or a roller");
        Nodes = [.. positions.Concat(Hinges).Append(0).Append(Length).Where(x => !double.IsNaN(x)).Distinct().Order()];
        var names = new Names<NamedSupport>();
        foreach (var (i, item) in root[StraightKeys.Supports].Items.Index())
        {
            var support = StructuralKeys.ReadSupport(
                item,
                Nodes.BinarySearch(positions[i]),
                item[StraightKeys.SupportType],
                StraightKeys.SupportTypes
            );
            var name = item[StructuralKeys.Name].Text ?? Numbers.Count(i + 1);
            if (
                names.Values.Any(other =>
                    other.At == positions[i]
                    && Enumerable.Range(0, 6).Any(freedom => other.Support.Holds(freedom) && support.Holds(freedom))
                )
            )
                item.Error("another support at this position holds the same freedom");
            if (Hinges.Contains(positions[i]) && (support.Holds(4) || support.Holds(5)))
                item.Error("a support at a hinge cannot hold it against bending");
            names.Add(name, new(name, positions[i], support, item), item[StructuralKeys.Name].Or(item));
        }
        Supports = [.. names.Values];
    }

    /// <summary>NaN if it could not be read.</summary>
    public double Length { get; private set; }

    public List<Segment> Segments { get; } = [];

    /// <summary>One for each segment that was read whole.</summary>
    public List<SegmentStock> Stocks { get; } = [];

    public List<double> Nodes { get; }

    public List<double> Hinges { get; }

    public List<NamedSupport> Supports { get; }

    /// <summary>A position on the member; one that is off it is reported.</summary>
    public double Position(Field field)
    {
        foreach (var anchor in anchors)
        {
            if (Math.Abs(field.Number - anchor) <= Near * Length)
                return anchor;
        }
        if (field.Number < 0 || field.Number > Length)
            field.Error(
                $"{spec.Show(field.Number, Measure.Length)} is off the member, which runs from 0 to {DisplayLength(field.Number)}"
            );
        return field.Number < 0 || field.Number > Length ? double.NaN : field.Number;
    }

    /// <summary>The structure's member that holds a position; at a node, the later or the earlier.</summary>
    public int MemberAt(double x, bool later = true) =>
        Math.Clamp(
            Nodes.BinarySearch(x) is var found && found >= 0 ? found - (later ? 0 : 1) : ~found - 1,
            0,
            Math.Max(0, Nodes.Count - 2)
        );

    public Load LoadAt(double x, Vector6 value) =>
        Nodes.BinarySearch(x) is >= 0 and var node ? new NodeLoad(node, value) : new PointLoad(MemberAt(x), x, value);

    public IEnumerable<int> MembersOver(double from, double to) =>
        from < to ? Enumerable.Range(MemberAt(from), MemberAt(to, later: false) - MemberAt(from) + 1) : [];

    public (Piece Piece, double S) Find(Solution solution, double x, bool later = true) =>
        solution.Fields[MemberAt(x, later)].PieceAt(x, later) is var piece ? (piece, x - piece.Start) : default;

    /// <summary>A structure of it without the holds that stand in for a balance of its loads.</summary>
    public Structure OnItsSupports(Structure structure) =>
        structure.Supports.Count == Supports.Count
            ? structure
            : structure with
            {
                Supports = Supports.ConvertAll(each => each.Support),
            };

    public List<Member> Members() =>
        [
            .. Nodes
                .Zip(Nodes.Skip(1))
                .Select(
                    (ends, i) =>
                        new Member(
                            i,
                            i + 1,
                            MemberType.Beam,
                            ends.First,
                            ends.Second,
                            Segments.Count == 1
                                ? Segments
                                : Segments.FindAll(each => each.End > ends.First && each.Start < ends.Second)
                        )
                        {
                            HingedStart = Hinges.Contains(ends.First),
                            HingedEnd = Hinges.Contains(ends.Second),
                        }
                ),
        ];

    /// <summary>Between the supports that a condition picks.</summary>
    public List<Span> Spans(Predicate<Support> counts) => Between(Supports.FindAll(each => counts(each.Support)));

    /// <summary>The structure's members within a span.</summary>
    public IEnumerable<int> MembersOver(Span span) => MembersOver(span.Start, span.End);

    /// <summary>Where the section changes suddenly: at a step, or at the small end of a steep taper.</summary>
    public List<double> Steps()
    {
        var steps = Segments
            .Zip(Segments.Skip(1))
            .Where(pair => BrittleNotch.IsStep(pair.First.EndSection ?? pair.First.Section, pair.Second.Section))
            .Select(pair => pair.Second.Start);
        var shoulders = Segments
            .Where(IsSteep)
            .Select(taper => taper.Section.Area < taper.EndSection!.Area ? taper.Start : taper.End);
        return [.. steps.Union(shoulders.Where(x => x > 0 && x < Length)).Order()];
    }

    /// <summary>The sections just before and just after a position.</summary>
    public Station[] SidesOf(Solution solution, double x) =>
        Array.ConvertAll([Find(solution, x, later: false), Find(solution, x)], side => new Station(
            side.Piece,
            side.S,
            side.Piece.ForcesAt(side.S)
        ));

    public Material MaterialAt(Station station) => Stocks[station.Piece.Segment!.Index].Start.Material;

    private List<Span> Between(List<NamedSupport> supports)
    {
        var spans = new List<Span>();
        var start = 0.0;
        var isHeld = false;
        foreach (var x in Nodes)
        {
            var holds = supports.Exists(each => each.At == x);
            if (x > 0 && (holds || x == Length))
                spans.Add(new Span(start, x, !isHeld || !holds));
            (start, isHeld) = holds ? (x, true) : (start, isHeld);
        }
        return spans;
    }

    private string DisplayLength(double other) => spec.Show(Length, Measure.Length, Numbers.ToTellApart(Length, other));

    private double Anchor(Field field)
    {
        var x = Position(field);
        if (!double.IsNaN(x) && !anchors.Contains(x))
            anchors.Add(x);
        return x;
    }

    private void ReadSegments(Field root)
    {
        var items = root[StraightKeys.Segments].Items;
        var grades = new List<Material>();
        if (items.Length > 0)
            root.Refuse("with 'segments', each segment gives its own length", StraightKeys.Length);
        foreach (var item in items.Length > 0 ? items : [root])
        {
            var start = Length;
            anchors.Add(Length += item.Require(StraightKeys.Length).Number);
            if (!root[Spec.SectionKey].IsGiven)
                item.Require(Spec.SectionKey);
            var stock = spec.StockOf(item);
            var end = spec.StockOf(item, StraightKeys.EndSection);
            if (stock is null || (end is null && item[StraightKeys.EndSection].IsGiven))
                continue;
            if (end is not null && !CanTaper(stock.Section, end.Section))
                item[StraightKeys.EndSection]
                    .Error(
                        "both ends of a taper need the same drawn shape, of one material and with no stated properties"
                    );
            // A grade's strength goes by the thicker end.
            if (
                end is not null
                && (end.Section.Geometry.Thickest > stock.Section.Geometry.Thickest ? end.Material : stock.Material)
                    is var material
            )
            {
                stock = stock with { Material = material };
                end = end with { Material = material };
            }
            Segments.Add(
                new Segment(start, Length, stock.Section, end?.Section, stock.Material.Substance, Stocks.Count)
            );
            Stocks.Add(new(stock, end));
            grades.Add(spec.MaterialOf(item)!);
        }
        RoundStock.Apply(Stocks, grades, root[StraightKeys.StockDiameter]);
        foreach (var segment in Segments.Take(1))
            StructuralKeys.RefuseTinyLength(root[StraightKeys.Unbraced], segment.Section);
    }

    /// <summary>Whether a taper's side slopes by more than 1 in 4. Its small end is then a corner, much as a step's is.</summary>
    private static bool IsSteep(Segment segment)
    {
        if (segment.EndSection is not { Geometry: var end })
            return false;
        var start = segment.Section.Geometry;
        var change = Math.Max(Math.Abs(end.Height - start.Height), Math.Abs(end.Width - start.Width));
        return change / 2 > (segment.End - segment.Start) / 4;
    }

    private static bool CanTaper(Section start, Section end) =>
        start.Shape == end.Shape
        && start.Shape is not (Shape.Layers or Shape.Properties)
        && start.Rotated == end.Rotated
        && start.Stated == Stated.Nothing
        && end.Stated == Stated.Nothing;
}
