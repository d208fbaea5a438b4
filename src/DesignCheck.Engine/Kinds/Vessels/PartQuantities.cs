using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Kinds.Vessels;

/// <summary>What a rule finds at a vessel's part.</summary>
internal static class PartQuantities
{
    public static readonly Quantity Hoop = new("hoop_stress", Measure.Stress, "sigma_h", "at the bore"),
        Longitudinal = new("longitudinal_stress", Measure.Stress, "sigma_l", "at the bore, from pressure alone"),
        Radial = new("radial_stress", Measure.Stress, "sigma_r", "at the bore"),
        Shape = Quantity.Word("shape", "the part's shape", OptionForm.Of<PartShape>().Words),
        InnerDiameter = new("inner_diameter", Measure.Length, "D_i", "inside diameter, new"),
        Thickness = new("thickness", Measure.Length, "t_n", "nominal thickness, new"),
        Corrosion = new("corrosion_allowance", Measure.Length, "c", "corrosion allowance"),
        Length = new("length", Measure.Length, "L", "a cylinder's length"),
        AxisRatio = new("axis_ratio", Measure.Number, "k_e", "an ellipsoidal head's D/2h, new"),
        CrownRadius = new("crown_radius", Measure.Length, "L_n", "inside crown radius, new"),
        KnuckleRadius = new("knuckle_radius", Measure.Length, "r_n", "inside knuckle radius, new"),
        HalfAngle = new("half_angle", Measure.Angle, "alpha", "a cone's half apex angle"),
        JointEfficiency = new("joint_efficiency", Measure.Number, "E_l", "efficiency of the longitudinal seams"),
        GirthEfficiency = new("girth_efficiency", Measure.Number, "E_g", "efficiency of the girth seams"),
        Pressure = new("pressure", Measure.Stress, "P_d", "internal pressure; 0 in the external case"),
        StaticHead = new("static_head", Measure.Stress, "P_s", "pressure of the liquid's head"),
        External = new("external_pressure", Measure.Stress, "P_ext", "external pressure; 0 in the internal case"),
        AxialForce = new("axial_force", Measure.Force, "N", "on a cylinder, tension positive"),
        Torque = new("torque", Measure.Moment, "T", "on a cylinder"),
        Moment = new("bending_moment", Measure.Moment, "M", "on a cylinder"),
        Squeeze =
            new(
                "longitudinal_compression",
                Measure.Stress,
                "sigma_c",
                "the compression that the force and moment leave in the wall, net of internal pressure; or 0"
            ),
        AxialCompression =
            new(
                "axial_compression",
                Measure.Stress,
                "sigma_x",
                "the compression from the force and moment alone; or 0"
            ),
        OverallLength =
            new("overall_length", Measure.Length, "L_all", "of all the cylinders together, if each gives its length");

    public static readonly Quantity[] All =
    [
        Hoop,
        Longitudinal,
        Radial,
        Shape,
        InnerDiameter,
        Thickness,
        Corrosion,
        Length,
        AxisRatio,
        CrownRadius,
        KnuckleRadius,
        HalfAngle,
        JointEfficiency,
        GirthEfficiency,
        Pressure,
        StaticHead,
        External,
        AxialForce,
        Torque,
        Moment,
        Squeeze,
        AxialCompression,
        OverallLength,
    ];

    public static readonly SiteType Parts = new("parts", "a vessel's or a compound bar's parts", All);
}
