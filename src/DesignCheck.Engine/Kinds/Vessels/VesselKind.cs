using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Stress;

namespace DesignCheck.Engine.Kinds.Vessels;

internal sealed class VesselKind : ClosureKind
{
    private static readonly Key Pressure = Key.AtLeast("pressure", Measure.Stress, 0, "internal, gauge");
    private static readonly Key External = Key.AtLeast(
        "external_pressure",
        Measure.Stress,
        0,
        "checked apart from the internal pressure"
    );
    private static readonly Key Head = Key.AtLeast(
        "static_head",
        Measure.Stress,
        0,
        "the liquid's pressure, added to the internal one"
    );
    private static readonly Key Corrosion = Key.AtLeast(
        "corrosion_allowance",
        Measure.Length,
        0,
        "taken from the inside"
    );
    private static readonly Key Joint = Key.Fraction("joint_efficiency", "of the longitudinal seams; by default 1");
    private static readonly Key Girth = Key.Fraction("girth_efficiency", "of the girth seams; by default the same");
    private static readonly Key Theory = Key.Option(
        "theory",
        "thick, the exact solution and the default; or thin, p·r/t",
        "thick",
        "thin"
    );
    private static readonly Key Axial = Key.Number("axial_force", Measure.Force, "on a cylinder, tension positive");
    private static readonly Key Torque = Key.Number("torque", Measure.Moment, "on a cylinder");
    private static readonly Key Moment = Key.Number("bending_moment", Measure.Moment, "on a cylinder");
    private static readonly Key Ends = Key.Option(
        "ends",
        "whether a cylinder carries the pressure on its ends; by default closed",
        "closed",
        "open"
    );
    private static readonly Key PartName = Key.Reference("name", "what results call it").Required();
    private static readonly Key Shape = new("shape", OptionForm.Of<PartShape>(), "of the part");
    private static readonly Key Inner = Key.Positive(
        "inner_diameter",
        Measure.Length,
        "new; a cone's at its large end"
    );
    private static readonly Key Outer = Key.Positive("outer_diameter", Measure.Length, "in place of the inner one");
    private static readonly Key Thickness = Key.Positive("thickness", Measure.Length, "new, and after any forming");
    private static readonly Key Length = Key.Positive(
        "length",
        Measure.Length,
        "of a cylinder, between stiffeners or heads"
    );
    private static readonly Key Ratio = new(
        "axis_ratio",
        new NumberForm(Measure.Number, 1),
        "an ellipsoidal head's D/2h; by default 2"
    );
    private static readonly Key Crown = Key.Positive("crown_radius", Measure.Length, "of a torispherical head, inside");
    private static readonly Key Knuckle = Key.Positive(
        "knuckle_radius",
        Measure.Length,
        "of a torispherical head, inside"
    );
    private static readonly Key HalfAngle = new(
        "half_angle",
        new NumberForm(Measure.Angle, 0, 1.5706, AboveLeast: true),
        "of a cone"
    );

    private static readonly Key[] Sizes = [Shape, Inner, Outer, Thickness, Length, Ratio, Crown, Knuckle, HalfAngle];
    private static readonly Key[] Shared = [Corrosion, Joint, Girth, Theory];
    private static readonly Key[] OnCylinder = [Axial, Torque, Moment, Ends];

    private static readonly Key Parts = Key.ListOf(
        "parts",
        "a vessel of one part may write its keys at the top instead",
        [PartName, .. Sizes, Spec.MaterialKey, .. Shared, .. OnCylinder]
    );

    public VesselKind()
        : base(
            "pressure_vessel",
            "Cylinders, spheres, heads and cones under pressure.",
            [Pressure, External, Head, .. Shared, .. OnCylinder, Parts, .. Sizes],
            VesselAnalysis.Quantities
        ) { }

    public override IReadOnlyList<ModeDeclaration> Modes { get; } =
    [
        CommonModes.Strength,
        AtParts(
            FailureMode.ExternalCollapse,
            part => part[PartQuantities.External] > 0,
            "No external pressure or vacuum is given."
        ),
        AtParts(
            FailureMode.LocalBuckling,
            part => part[PartQuantities.AxialCompression] > 0 || part[PartQuantities.Torque] != 0,
            "No force, moment or torque compresses a wall."
        ),
        AtParts(
            FailureMode.FlexuralBuckling,
            part => part[PartQuantities.AxialForce] < 0,
            "No axial force compresses it."
        ),
        ModeDeclaration.Outside(FailureMode.Openings, "Nozzles and other openings, flanges, bolting and flat covers."),
        ModeDeclaration.Outside(FailureMode.Junctions, "Junctions between parts, and stiffening rings."),
        ModeDeclaration.Outside(FailureMode.Connections, "Supports and attachments."),
        ModeDeclaration.Outside(
            FailureMode.Temperature,
            "Thermal stress, and strength above the temperature that the material's values hold for."
        ),
        CommonModes.SteadyLoads,
        .. CommonModes.Surroundings,
    ];

    public override SiteType[] SiteTypes => [Sites.StressPoints, PartQuantities.Parts];

    public override Action<Analysis> Read(Spec spec)
    {
        var root = spec.Root;
        var parts = new Names<VesselPart>();
        if (root[Parts].Items.Length > 0)
            root.Refuse("with 'parts', each part gives this", Sizes);
        foreach (var map in root[Parts].Items.Length > 0 ? root[Parts].Items : [root])
        {
            if ((map == root ? "shell" : map[PartName].Text) is { } name)
                parts.Add(name, ReadPart(spec, map, name), map[PartName]);
        }
        if (!parts.Values.Any(part => part.Shape == PartShape.Cylinder))
            root.Refuse("only a cylinder takes this, and the vessel has none", OnCylinder);
        return analysis =>
        {
            analysis.HasLoads =
                root[Pressure].Or(0) + root[External].Or(0) + root[Head].Or(0) > 0
                || parts.Values.Any(part => part.Loads != default);
            var vessel = new VesselAnalysis([.. parts.Values], analysis);
            var hasInternal = root.HasAny(Pressure, Head) || !root[External].IsGiven;
            if (hasInternal)
                vessel.Add(analysis.NewCase(), root[Pressure].Or(0), root[Head].Or(0), 0);
            if (root[External].IsGiven)
                vessel.Add(analysis.NewCase(hasInternal ? "external" : Case.Default), 0, 0, root[External].Number);
        };
    }

    private static ModeDeclaration AtParts(FailureMode mode, Func<Site, bool> arises, string whyNot) =>
        ModeDeclaration.At(mode, PartQuantities.Parts, arises, whyNot);

    private static VesselPart ReadPart(Spec spec, Field map, string name)
    {
        Field Own(Key key) => map[key].Or(spec.Root[key]);
        var shape = map.Require(Shape).Or(PartShape.Cylinder);
        var wall = map.Require(Thickness).Number;
        var diameter = map.OneOf(Inner, Outer);
        double Of(PartShape owner, Key key, bool isRequired, double otherwise = double.NaN)
        {
            if (shape != owner && map[Shape].Text is not null)
                map[key].Error($"the shape '{map[Shape].Text}' does not take this");
            return shape != owner ? double.NaN
                : isRequired ? map.Require(key).Number
                : map[key].Or(otherwise);
        }

        var isCylinder = shape == PartShape.Cylinder;
        var angle = Of(PartShape.Cone, HalfAngle, true);
        var inner =
            diameter.Key == Outer
                ? diameter.Number - (2 * wall / (shape == PartShape.Cone ? Math.Cos(angle) : 1))
                : diameter.Number;
        if (!isCylinder && map != spec.Root)
            map.Refuse("only a cylinder takes this", OnCylinder);
        var part = new VesselPart(name, shape, spec.MaterialOf(map)?.At(wall)!, inner, wall, Own(Corrosion).Or(0))
        {
            Length = Of(PartShape.Cylinder, Length, false),
            AxisRatio = Of(PartShape.EllipsoidalHead, Ratio, false, 2),
            Crown = Of(PartShape.TorisphericalHead, Crown, true),
            Knuckle = Of(PartShape.TorisphericalHead, Knuckle, true),
            HalfAngle = angle,
            JointEfficiency = Own(Joint).Or(1),
            GirthEfficiency = Own(Girth).Or(Own(Joint)).Or(1),
            IsThin = Own(Theory).Text == "thin",
            IsOpen = isCylinder && Own(Ends).Text == "open",
            Loads =
                isCylinder || shape == PartShape.Cone
                    ? new Forces(Own(Axial).Or(0), Own(Torque).Or(0), Own(Moment).Or(0))
                    : default,
        };
        if (inner <= 0)
            map[Thickness].Error("the thickness leaves no bore");
        if (part.Corrosion >= wall)
            Own(Corrosion).Error($"corrosion takes the whole thickness of '{name}'");
        if (part.Knuckle > inner / 2)
            map[Knuckle].Error("the knuckle_radius cannot be more than half the inner diameter");
        if (part.Crown < inner / 2 * (1 - 1e-9))
            map[Crown].Error("the crown_radius cannot be less than half the inner diameter");
        return part;
    }
}
