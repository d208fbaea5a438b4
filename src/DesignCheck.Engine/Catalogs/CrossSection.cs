using System.Collections.Concurrent;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Sections;

namespace DesignCheck.Engine.Catalogs;

/// <summary>A section with its name and the quantities that rules read of it.</summary>
internal sealed class CrossSection
{
    public static readonly Quantity Area = new("section.area", Measure.Area, "A", "area");
    public static readonly Quantity IStrong = new(
        "section.i_strong",
        Measure.SecondMoment,
        "I_strong",
        "second moment about the strong axis"
    );
    public static readonly Quantity IWeak = new(
        "section.i_weak",
        Measure.SecondMoment,
        "I_weak",
        "second moment about the weak axis"
    );
    public static readonly Quantity SStrong = new(
        "section.s_strong",
        Measure.SectionModulus,
        "S_strong",
        "elastic modulus about the strong axis"
    );
    public static readonly Quantity SWeak = new(
        "section.s_weak",
        Measure.SectionModulus,
        "S_weak",
        "elastic modulus about the weak axis"
    );
    public static readonly Quantity ZStrong = new(
        "section.z_strong",
        Measure.SectionModulus,
        "Z_strong",
        "plastic modulus about the strong axis"
    );
    public static readonly Quantity ZWeak = new(
        "section.z_weak",
        Measure.SectionModulus,
        "Z_weak",
        "plastic modulus about the weak axis"
    );
    public static readonly Quantity TorsionConstant = new(
        "section.torsion_constant",
        Measure.SecondMoment,
        "J",
        "torsion constant"
    );
    public static readonly Quantity WarpingConstant = new(
        "section.warping_constant",
        Measure.Warping,
        "C_w",
        "warping constant"
    );
    public static readonly Quantity ShearArea = new(
        "section.shear_area",
        Measure.Area,
        "A_s",
        "area over the form factor, for shear stiffness"
    );
    public static readonly Quantity WebArea = new(
        "section.web_area",
        Measure.Area,
        "A_web",
        "of a 'properties' section: shear force over this is its peak shear stress"
    );
    public static readonly Quantity TorsionModulus = new(
        "section.torsion_modulus",
        Measure.SectionModulus,
        "W_t",
        "of a 'properties' section: torque over this is its peak shear stress"
    );
    public static readonly Quantity Centroid = new(
        "section.centroid",
        Measure.Length,
        "y_c",
        "height of the neutral axis above the bottom"
    );
    public static readonly Quantity ShapeFactor = new(
        "section.shape_factor",
        Measure.Number,
        "f_p",
        "plastic over elastic modulus"
    );
    public static readonly Quantity FormFactor = new(
        "section.form_factor",
        Measure.Number,
        "f_s",
        "form factor in shear"
    );
    public static readonly Quantity ShearCenter = new(
        "section.shear_center",
        Measure.Length,
        "e_s",
        "a channel's shear centre, from the web's mid-line"
    );
    public static readonly Quantity ShapeName = Quantity.Word(
        "section.shape",
        "the shape",
        OptionForm.Of<Shape>().Words
    );
    public static readonly Quantity Height = Size("height", "h", "overall height, or diameter");
    public static readonly Quantity Width = Size("width", "b", "overall width, or diameter");
    public static readonly Quantity Thickness = Size("thickness", "t", "a hollow section's wall, or an angle's legs");
    public static readonly Quantity WebThickness = Size("web_thickness", "t_w", "web thickness");
    public static readonly Quantity FlangeThickness = Size("flange_thickness", "t_f", "flange thickness");
    public static readonly Quantity RootRadius = Size("root_radius", "r", "root radius; 0 for a welded shape");
    public static readonly Quantity CornerRadius = Size("corner_radius", "r_o", "a box's outside corner radius");
    public static readonly Quantity Monosymmetry = Size(
        "monosymmetry",
        "beta_x",
        "the size of Wagner's constant about the strong axis"
    );
    public static readonly Quantity HeightGyration = Size(
        "gyration_upright",
        "r_h",
        "an angle's radius of gyration, for bending in the plane of its upright leg"
    );
    public static readonly Quantity WidthGyration = Size(
        "gyration_flat",
        "r_b",
        "the same in the plane of its flat leg"
    );
    public static readonly Quantity LegModulus = new(
        "section.s_upright",
        Measure.SectionModulus,
        "S_h",
        "an angle's elastic modulus to the toe of its upright leg, if it bent in that plane alone"
    )
    {
        IsInternal = true,
    };
    public static readonly Quantity LegEccentricity = new(
        "section.leg_eccentricity",
        Measure.Number,
        "kappa",
        "the bending stress over the mean stress, in an angle that is loaded on the face of its worse leg"
    )
    {
        IsInternal = true,
    };
    public static readonly Quantity IsHeld = Quantity.Flag(
        "section.held_sideways",
        "whether it is an angle that is held all along, whose strong and weak axes then lie along its legs"
    );
    public static readonly Quantity IsRolled = Quantity.Flag("section.rolled", "whether it has a root radius");
    public static readonly Quantity IsColdFormed = Quantity.Flag(
        "section.cold_formed",
        "whether its designation says that it is formed cold"
    );
    public static readonly Quantity IsUpright = Quantity.Flag(
        "section.tall",
        "whether its strong axis is the one across its height"
    );
    public static readonly Quantity HasEqualAxes = Quantity.Flag(
        "section.equal_axes",
        "whether it is as stiff one way as the other"
    );

    /// <summary>Those that a spec may state.</summary>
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
        HeightGyration,
        WidthGyration,
        LegModulus,
        LegEccentricity,
        IsHeld,
        IsRolled,
        IsColdFormed,
        IsUpright,
        HasEqualAxes,
    ];

    // Keeps the memory bounded when every component has a section of its own.
    private const int MostCached = 20_000;
    private static readonly ConcurrentDictionary<CacheKey, CrossSection> Cache = new();
    private static int cached;
    private Values? values;

    public CrossSection(Section section, string name, string source)
    {
        Section = section;
        Name = name;
        Source = source;
    }

    public Section Section { get; }

    public string Name { get; }

    public string Source { get; }

    public Values Values => values ??= NewValues();

    /// <summary>Libraries use the same few sections over and over, and their integrals cost more than a beam's analysis.</summary>
    public static CrossSection Of(Geometry geometry, Stated stated, bool rotated, string name, string source)
    {
        var key = new CacheKey(geometry, stated, rotated, name, source);
        if (Cache.TryGetValue(key, out var known))
            return known;

        // Layers compare by reference, so they would never be found again.
        var made = new CrossSection(new Section(geometry, stated, rotated), name, source);
        if (geometry.IsLayered)
            return made;
        var count = Interlocked.Increment(ref cached);
        return count > MostCached ? made : Cache.GetOrAdd(key, made);
    }

    /// <summary>Itself, unless it is an angle. That bends along its legs, so what is stated of its principal axes is dropped.</summary>
    public CrossSection HeldSideways()
    {
        if (Section.Geometry is not AngleShape angle)
            return this;
        var stated = Section.Stated;
        var kept = new Stated(
            Area: stated.Area,
            TorsionConstant: stated.TorsionConstant,
            WarpingConstant: stated.WarpingConstant
        );
        return Of(angle with { IsHeldSideways = true }, kept, Section.Rotated, $"{Name}, held sideways", Source);
    }

    /// <summary>As a spec writes it.</summary>
    public static string WordFor(Shape shape) => ShapeName.Type.Options![(int)shape];

    private static Quantity Size(string name, string symbol, string help) =>
        new($"section.{name}", Measure.Length, symbol, help) { IsInternal = true };

    private static void SetProperties(Values values, Section section) =>
        values
            .Set(Area, section.Area)
            .Set(IStrong, section.Strong.SecondMoment)
            .Set(IWeak, section.Weak.SecondMoment)
            .Set(SStrong, section.Strong.ElasticModulus)
            .Set(SWeak, section.Weak.ElasticModulus)
            .Set(ZStrong, section.Strong.PlasticModulus)
            .Set(ZWeak, section.Weak.PlasticModulus)
            .Set(TorsionConstant, section.TorsionConstant)
            .Set(WarpingConstant, section.WarpingConstant)
            .Set(ShearArea, section.Y.ShearArea)
            .Set(WebArea, section.Stated.WebArea)
            .Set(TorsionModulus, section.Stated.TorsionModulus)
            .Set(Centroid, section.Centroid)
            .Set(ShapeFactor, section.Y.PlasticModulus / section.Y.ElasticModulus)
            .Set(FormFactor, section.Area / section.Y.ShearArea);

    private static void SetDimensions(Values values, Geometry geometry)
    {
        var plates = geometry.Plates;
        values
            .Set(ShearCenter, geometry.ShearCentreFromWeb)
            .Set(ShapeName, WordFor(geometry.Shape))
            .Set(Height, geometry.Height > 0 ? geometry.Height : double.NaN)
            .Set(Width, geometry.Width > 0 ? geometry.Width : double.NaN)
            .Set(Thickness, plates.Wall)
            .Set(WebThickness, plates.Web)
            .Set(FlangeThickness, plates.Flange)
            .Set(RootRadius, plates.RootRadius)
            .Set(CornerRadius, plates.CornerRadius);
    }

    private static void SetLegs(Values values, AngleShape angle, Section section)
    {
        var upright = new Section(angle with { IsHeldSideways = true });
        values
            .Set(HeightGyration, Math.Sqrt(angle.AlongLegs.AlongY / upright.Area))
            .Set(WidthGyration, Math.Sqrt(angle.AlongLegs.AlongZ / upright.Area))
            .Set(LegModulus, upright.AlongHeight.ElasticModulus)
            .Set(LegEccentricity, angle.EccentricStressRatio(section));
    }

    private Values NewValues()
    {
        var all = new Values();
        SetProperties(all, Section);
        SetDimensions(all, Section.Geometry);
        if (Section.Geometry is AngleShape angle)
            SetLegs(all, angle, Section);
        return all.Set(Monosymmetry, Section.Monosymmetry)
            .Set(IsRolled, Section.Geometry.Plates.RootRadius > 0)
            .Set(IsHeld, Section.Geometry is AngleShape { IsHeldSideways: true })
            .Set(IsUpright, Section.Strong == Section.AlongHeight)
            .Set(HasEqualAxes, Section.HasEqualAxes)
            .Set(IsColdFormed, Name.Contains(Designations.ColdFormedMark, StringComparison.Ordinal));
    }

    private readonly record struct CacheKey(Geometry Geometry, Stated Stated, bool Rotated, string Name, string Source);
}
