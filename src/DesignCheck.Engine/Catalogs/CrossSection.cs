using System.Collections.Concurrent;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Sections;

namespace DesignCheck.Engine.Catalogs;

/// <summary>A section with its name and the quantities that rules read of it.</summary>
internal sealed class CrossSection
{
    public static readonly Quantity Area = new("section.area", Measure.Area, "A", "area"),
        IStrong = new("section.i_strong", Measure.SecondMoment, "I_strong", "second moment about the strong axis"),
        IWeak = new("section.i_weak", Measure.SecondMoment, "I_weak", "second moment about the weak axis"),
        SStrong = new("section.s_strong", Measure.SectionModulus, "S_strong", "elastic modulus about the strong axis"),
        SWeak = new("section.s_weak", Measure.SectionModulus, "S_weak", "elastic modulus about the weak axis"),
        ZStrong = new("section.z_strong", Measure.SectionModulus, "Z_strong", "plastic modulus about the strong axis"),
        ZWeak = new("section.z_weak", Measure.SectionModulus, "Z_weak", "plastic modulus about the weak axis"),
        TorsionConstant = new("section.torsion_constant", Measure.SecondMoment, "J", "torsion constant"),
        WarpingConstant = new("section.warping_constant", Measure.Warping, "C_w", "warping constant"),
        ShearArea = new("section.shear_area", Measure.Area, "A_s", "area over the form factor, for shear stiffness"),
        WebArea =
            new(
                "section.web_area",
                Measure.Area,
                "A_web",
                "of a 'properties' section: shear force over this is its peak shear stress"
            ),
        TorsionModulus =
            new(
                "section.torsion_modulus",
                Measure.SectionModulus,
                "W_t",
                "of a 'properties' section: torque over this is its peak shear stress"
            ),
        Centroid = new("section.centroid", Measure.Length, "y_c", "height of the neutral axis above the bottom"),
        ShapeFactor = new("section.shape_factor", Measure.Number, "f_p", "plastic over elastic modulus"),
        FormFactor = new("section.form_factor", Measure.Number, "f_s", "form factor in shear"),
        ShearCenter =
            new("section.shear_center", Measure.Length, "e_s", "a channel's shear centre, from the web's mid-line"),
        ShapeName = Quantity.Word("section.shape", "the shape", OptionForm.Of<Shape>().Words),
        Height = Size("height", "h", "overall height, or diameter"),
        Width = Size("width", "b", "overall width, or diameter"),
        Thickness = Size("thickness", "t", "a hollow section's wall"),
        WebThickness = Size("web_thickness", "t_w", "web thickness"),
        FlangeThickness = Size("flange_thickness", "t_f", "flange thickness"),
        RootRadius = Size("root_radius", "r", "root radius; 0 for a welded shape"),
        CornerRadius = Size("corner_radius", "r_o", "a box's outside corner radius"),
        Monosymmetry = Size("monosymmetry", "beta_x", "the size of Wagner's constant about the strong axis"),
        IsRolled = Quantity.Flag("section.rolled", "whether it has a root radius"),
        IsColdFormed = Quantity.Flag("section.cold_formed", "whether its designation says that it is formed cold"),
        IsUpright = Quantity.Flag("section.tall", "whether its strong axis is the one across its height"),
        HasEqualAxes = Quantity.Flag("section.equal_axes", "whether it is as stiff one way as the other");

    /// <summary>In the order of <see cref="Stated"/>.</summary>
    public static readonly Quantity[] Statable =
    [
        Area,
        IStrong,
        IWeak,
        SStrong,
        SWeak,
        ZStrong,
        ZWeak,
        TorsionConstant,
        WarpingConstant,
        ShearArea,
        WebArea,
        TorsionModulus,
    ];

    public static readonly Quantity[] Quantities =
    [
        .. Statable,
        Centroid,
        ShapeFactor,
        FormFactor,
        ShearCenter,
        ShapeName,
        Height,
        Width,
        Thickness,
        WebThickness,
        FlangeThickness,
        RootRadius,
        CornerRadius,
        Monosymmetry,
        IsRolled,
        IsColdFormed,
        IsUpright,
        HasEqualAxes,
    ];

    private const int MostCached = 20_000;
    private static readonly ConcurrentDictionary<(Geometry, Stated, bool, string, string), CrossSection> Cache = new();
    private static int cached;
    private Values? values;

    public CrossSection(Section section, string name, string source) =>
        (Section, Name, Source) = (section, name, source);

    public Section Section { get; }

    public string Name { get; }

    public string Source { get; }

    public Values Values =>
        values ??= Measured(Section)
            .Set(IsColdFormed, Name.Contains(Designations.ColdFormedMark, StringComparison.Ordinal));

    /// <summary>Libraries use the same few sections over and over, and their integrals cost more than a beam's analysis.</summary>
    public static CrossSection Of(Geometry geometry, Stated stated, bool rotated, string name, string source)
    {
        if (Cache.TryGetValue((geometry, stated, rotated, name, source), out var known))
            return known;
        var made = new CrossSection(new Section(geometry, stated, rotated), name, source);
        return geometry.Shape == Shape.Layers || Interlocked.Increment(ref cached) > MostCached
            ? made
            : Cache.GetOrAdd((geometry, stated, rotated, name, source), made);
    }

    private static Quantity Size(string name, string symbol, string help) =>
        new($"section.{name}", Measure.Length, symbol, help) { IsInternal = true };

    private static Values Measured(Section s)
    {
        var g = s.Geometry;
        var (isOpen, isHollow) = (g.Shape is Shape.I or Shape.Channel or Shape.Tee, g.Shape is Shape.Tube or Shape.Box);
        static double If(bool holds, double value) => holds ? value : double.NaN;
        return new Values()
            .Set(Area, s.Area)
            .Set(IStrong, s.Strong.SecondMoment)
            .Set(IWeak, s.Weak.SecondMoment)
            .Set(SStrong, s.Strong.ElasticModulus)
            .Set(SWeak, s.Weak.ElasticModulus)
            .Set(ZStrong, s.Strong.PlasticModulus)
            .Set(ZWeak, s.Weak.PlasticModulus)
            .Set(TorsionConstant, s.TorsionConstant)
            .Set(WarpingConstant, s.WarpingConstant)
            .Set(ShearArea, s.Y.ShearArea)
            .Set(WebArea, s.Stated.WebArea)
            .Set(TorsionModulus, s.Stated.TorsionModulus)
            .Set(Centroid, s.Centroid)
            .Set(ShapeFactor, s.Y.PlasticModulus / s.Y.ElasticModulus)
            .Set(FormFactor, s.Area / s.Y.ShearArea)
            .Set(ShearCenter, g.Shape == Shape.Channel ? Torsion.ShearCentre(g) : double.NaN)
            .Set(ShapeName, ShapeName.Type.Options![(int)g.Shape])
            .Set(Height, If(g.Height > 0, g.Height))
            .Set(Width, If(g.Width > 0, g.Width))
            .Set(Thickness, If(isHollow, g.Web))
            .Set(WebThickness, If(isOpen || isHollow, g.Web))
            .Set(FlangeThickness, isHollow ? g.Web : If(isOpen, g.Flange))
            .Set(RootRadius, If(isOpen, g.Radius))
            .Set(CornerRadius, If(g.Shape == Shape.Box, g.Radius))
            .Set(Monosymmetry, s.Strong.Profile is { } profile ? Torsion.Monosymmetry(profile) : 0)
            .Set(IsRolled, isOpen && g.Radius > 0)
            .Set(IsUpright, s.Strong == s.AlongHeight)
            .Set(HasEqualAxes, s.HasEqualAxes);
    }
}
