using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Sections;

namespace DesignCheck.Engine.Catalogs;

/// <summary>Reads a section's mapping, and refuses dimensions that make no shape.</summary>
internal static class SectionReader
{
    public static readonly Key Base = Key.Reference(
        "base",
        "a catalogue entry to start from, to rotate it or restate a property"
    );
    public static readonly Key Source = Key.Text("source", "where the values come from");
    public static readonly Key Rotated = Key.Flag("rotated", "turns the section by 90°");
    public static readonly Key Width = Key.Positive("width", Measure.Length, "across z");
    public static readonly Key Height = Key.Positive("height", Measure.Length, "along y");
    public static readonly Key LayerMaterial = new("material", MaterialReader.NameOrMap, "by default the component's");
    public static readonly Key JointStrength = Key.Positive(
        "joint_strength",
        Measure.Stress,
        "shear strength of the glue on top of this layer"
    );
    public static readonly Key FastenerCapacity = Key.Positive(
        "fastener_capacity",
        Measure.Force,
        "shear capacity of one row of fasteners on top of this layer"
    );
    public static readonly Key FastenerSpacing = Key.Positive(
        "fastener_spacing",
        Measure.Length,
        "between rows of fasteners"
    );
    public static readonly Key Layers = Key.ListOf(
        "layers",
        "bottom to top",
        Width,
        Height,
        LayerMaterial,
        JointStrength,
        FastenerCapacity,
        FastenerSpacing
    );

    private static readonly Key ShapeKey = new("shape", OptionForm.Of<Shape>(), "the shape");
    private static readonly Key Diameter = Key.Positive("diameter", Measure.Length, "of a circle");
    private static readonly Key Outer = Key.Positive("outer_diameter", Measure.Length, "of a tube");
    private static readonly Key Inner = Key.Positive(
        "inner_diameter",
        Measure.Length,
        "of a tube, in place of its thickness"
    );
    private static readonly Key Thickness = Key.Positive("thickness", Measure.Length, "wall of a tube or a box");
    private static readonly Key Corner = Key.AtLeast("corner_radius", Measure.Length, 0, "a box's, outside");
    private static readonly Key InnerCorner = Key.AtLeast(
        "inner_corner_radius",
        Measure.Length,
        0,
        "a box's, inside; by default the outside one less the wall"
    );
    private static readonly Key Web = Key.Positive("web_thickness", Measure.Length, "of an i, a channel or a tee");
    private static readonly Key Flange = Key.Positive(
        "flange_thickness",
        Measure.Length,
        "of an i, a channel or a tee"
    );
    private static readonly Key Root = Key.AtLeast(
        "root_radius",
        Measure.Length,
        0,
        "with one the shape counts as rolled, without as welded"
    );
    private static readonly Key Bottom = Key.AtLeast("bottom_width", Measure.Length, 0, "of a trapezoid");
    private static readonly Key Top = Key.AtLeast("top_width", Measure.Length, 0, "of a trapezoid");

    private static readonly Key[] Sizes =
    [
        Diameter,
        Outer,
        Inner,
        Thickness,
        Width,
        Height,
        Corner,
        InnerCorner,
        Web,
        Flange,
        Root,
        Bottom,
        Top,
        Layers,
    ];

    private static readonly Key[] Properties = Array.ConvertAll(CrossSection.Statable, quantity => new Key(
        quantity.Name["section.".Length..],
        new NumberForm(quantity.Type.Measure, 0, AboveLeast: quantity != CrossSection.WarpingConstant),
        quantity.Help
    ));

    public static readonly MapForm Keys = new([ShapeKey, Base, .. Sizes, .. Properties, Rotated, Source]);

    public static readonly Form NameOrMap = new EitherForm(Form.Name, Keys);

    /// <summary>Reports the mistakes in a catalogue's entry.</summary>
    public static void Check(Field map)
    {
        if (!map[Base].IsGiven)
            Read(map);
    }

    public static void RefuseSizes(Field map) =>
        map.Refuse("the shape and its dimensions come from 'base'", [ShapeKey, .. Sizes]);

    /// <summary>Null if it has a mistake. The layers of a layered section are left to the caller, who knows the materials.</summary>
    public static Geometry? Read(Field map)
    {
        if (!map.IsMap || map.Require(ShapeKey).Text is not { } word)
            return null;
        var shape = map[ShapeKey].Or(Shape.Properties);
        (Key[] Needed, Key[] Optional) takes = shape switch
        {
            Shape.Circle => ([Diameter], []),
            Shape.Tube => ([Outer], [Thickness, Inner]),
            Shape.Rectangle => ([Width, Height], []),
            Shape.Box => ([Width, Height, Thickness], [Corner, InnerCorner]),
            Shape.Trapezoid => ([Bottom, Top, Height], []),
            Shape.Layers => ([Layers], []),
            Shape.Properties => ([], []),
            _ => ([Height, Width, Web, Flange], [Root]),
        };
        foreach (var item in map.Items)
        {
            if (Sizes.Contains(item.Key) && !takes.Needed.Contains(item.Key) && !takes.Optional.Contains(item.Key))
                item.Error(
                    $"the shape '{word}' does not take this{(takes.Needed.Length > 0 ? $"; it takes {string.Join(", ", takes.Needed.Concat(takes.Optional).Select(key => key.Name))}" : "")}"
                );
        }
        if (shape != Shape.Properties)
            map.Refuse("this is computed from the shape; only a 'properties' section states it", Properties.AsSpan(^2));
        var isWhole = true;
        foreach (var key in takes.Needed)
            isWhole &= map.Require(key) is { IsGiven: true, IsFaulty: false };
        if (
            !isWhole
            || (shape == Shape.Tube && !map.OneOf(Thickness, Inner).IsGiven)
            || Array.Exists(map.Items, item => item.IsFaulty)
        )
            return null;
        var geometry = Dimensions(shape, map);
        var problem = Misfit(geometry);
        if (problem is not null)
            map.Error(problem);
        return problem is null ? geometry : null;
    }

    /// <summary>Where a property is stated, in a mapping or in one whose values win.</summary>
    public static Field StatedField(Quantities.Quantity property, Field map, Field over)
    {
        var key = Properties[Array.IndexOf(CrossSection.Statable, property)];
        return over[key].Or(map[key]);
    }

    /// <param name="over">A mapping whose values win.</param>
    public static Stated ReadStated(Field map, Field over)
    {
        if (!map.HasAny(Properties) && !over.HasAny(Properties))
            return Stated.Nothing;
        var v = Array.ConvertAll(Properties, key => over[key].Or(map[key]).Number);
        if (v[2] > v[1])
            over[Properties[2]]
                .Or(map[Properties[2]])
                .Error("i_weak is larger than i_strong; to bend a section about its weak axis, give 'rotated: true'");
        return new(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10], v[11]);
    }

    private static Geometry Dimensions(Shape shape, Field map)
    {
        var height = map[Height].Number;
        var width = map[Width].Number;
        var wall = map[Thickness].Number;
        var corner = map[Corner].Or(0);
        return shape switch
        {
            Shape.Circle => new(shape, map[Diameter].Number, map[Diameter].Number),
            Shape.Tube => new(
                shape,
                map[Outer].Number,
                map[Outer].Number,
                map[Thickness].Or((map[Outer].Number - map[Inner].Number) / 2)
            ),
            Shape.Rectangle => new(shape, height, width),
            Shape.Box => new(
                shape,
                height,
                width,
                wall,
                Radius: corner,
                InnerRadius: map[InnerCorner].Or(Math.Max(0, corner - wall))
            ),
            Shape.Trapezoid => new(shape, height, map[Bottom].Number, TopWidth: map[Top].Number),
            Shape.Layers or Shape.Properties => new(shape, 0, 0),
            _ => new(shape, height, width, map[Web].Number, map[Flange].Number, map[Root].Or(0)),
        };
    }

    private static string? Misfit(Geometry g)
    {
        var flanges = g.Shape == Shape.Tee ? 1 : 2;
        var outstands = g.Shape == Shape.Channel ? 1 : 2;
        var least = Math.Min(g.Height, g.Width);
        return g.Shape switch
        {
            Shape.Tube when g.Web <= 0 => "the inner_diameter must be less than the outer_diameter",
            Shape.Tube or Shape.Box when 2 * g.Web >= least => "the thickness leaves no hollow",
            Shape.Box when 2 * g.Radius > least * (1 + 1e-12) || 2 * (g.InnerRadius + g.Web) > least * (1 + 1e-12) =>
                "the corner_radius is too large for the section",
            Shape.Box when g.InnerRadius < (g.Radius - g.Web) * (1 - 1e-9) =>
                "the inner_corner_radius makes the corner thinner than the wall",
            Shape.Trapezoid when g.Width + g.TopWidth == 0 => "both widths are zero",
            not (Shape.I or Shape.Channel or Shape.Tee) => null,
            _ when flanges * g.Flange >= g.Height => "the flange_thickness leaves no web",
            _ when g.Web >= g.Width => "the web_thickness must be less than the width",
            _ when flanges * (g.Flange + g.Radius) > g.Height || g.Web + (outstands * g.Radius) > g.Width =>
                "the root_radius is too large for the section",
            _ => null,
        };
    }
}
