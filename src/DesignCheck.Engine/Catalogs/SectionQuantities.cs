using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Sections;

namespace DesignCheck.Engine.Catalogs;

/// <summary>What a rule may read of a section.</summary>
internal static class SectionQuantities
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

    public static readonly Quantity[] All =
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

    private static Quantity Size(string name, string symbol, string help) =>
        new($"section.{name}", Measure.Length, symbol, help) { IsInternal = true };
}
