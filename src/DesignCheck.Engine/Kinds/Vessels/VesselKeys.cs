using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Kinds.Vessels;

internal static class VesselKeys
{
    // Just under a right angle, at which a cone is a flat plate and its formulas divide by zero.
    private const double FlattestCone = 1.5706;

    public static readonly Key Pressure = Key.AtLeast("pressure", Measure.Stress, 0, "internal, gauge");
    public static readonly Key External = Key.AtLeast(
        "external_pressure",
        Measure.Stress,
        0,
        "checked apart from the internal pressure"
    );
    public static readonly Key Head = Key.AtLeast(
        "static_head",
        Measure.Stress,
        0,
        "the liquid's pressure, added to the internal one"
    );
    public static readonly Key Corrosion = Key.AtLeast(
        "corrosion_allowance",
        Measure.Length,
        0,
        "taken from the inside"
    );
    public static readonly Key Joint = Key.Fraction("joint_efficiency", "of the longitudinal seams; by default 1");
    public static readonly Key Girth = Key.Fraction("girth_efficiency", "of the girth seams; by default the same");
    public static readonly Key Theory = Key.Option(
        "theory",
        "thick, the exact solution and the default; or thin, p·r/t",
        "thick",
        "thin"
    );
    public static readonly Key Axial = Key.Number("axial_force", Measure.Force, "on a cylinder, tension positive");
    public static readonly Key Torque = Key.Number("torque", Measure.Moment, "on a cylinder");
    public static readonly Key Moment = Key.Number("bending_moment", Measure.Moment, "on a cylinder");
    public static readonly Key Ends = Key.Option(
        "ends",
        "whether a cylinder carries the pressure on its ends; by default closed",
        "closed",
        "open"
    );
    public static readonly Key PartName = Key.Reference("name", "what results call it").Required();
    public static readonly Key Shape = new("shape", OptionForm.Of<PartShape>(), "of the part");
    public static readonly Key Inner = Key.Positive("inner_diameter", Measure.Length, "new; a cone's at its large end");
    public static readonly Key Outer = Key.Positive("outer_diameter", Measure.Length, "in place of the inner one");
    public static readonly Key Thickness = Key.Positive("thickness", Measure.Length, "new, and after any forming");
    public static readonly Key Length = Key.Positive(
        "length",
        Measure.Length,
        "of a cylinder, between stiffeners or heads"
    );
    public static readonly Key Ratio = new(
        "axis_ratio",
        new NumberForm(Measure.Number, 1),
        "an ellipsoidal head's D/2h; by default 2"
    );
    public static readonly Key Crown = Key.Positive("crown_radius", Measure.Length, "of a torispherical head, inside");
    public static readonly Key Knuckle = Key.Positive(
        "knuckle_radius",
        Measure.Length,
        "of a torispherical head, inside"
    );
    public static readonly Key HalfAngle = new(
        "half_angle",
        new NumberForm(Measure.Angle, 0, FlattestCone, AboveLeast: true),
        "of a cone"
    );

    public static readonly Key[] Sizes = [Shape, Inner, Outer, Thickness, Length, Ratio, Crown, Knuckle, HalfAngle];
    public static readonly Key[] Shared = [Corrosion, Joint, Girth, Theory];
    public static readonly Key[] OnCylinder = [Axial, Torque, Moment, Ends];

    public static readonly Key Parts = Key.ListOf(
        "parts",
        "a vessel of one part may write its keys at the top instead",
        [PartName, .. Sizes, Spec.MaterialKey, .. Shared, .. OnCylinder]
    );

    public static readonly Key[] All = [Pressure, External, Head, .. Shared, .. OnCylinder, Parts, .. Sizes];
}
