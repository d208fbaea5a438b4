using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>The keys that straight members, trusses and frames share.</summary>
internal static class StructuralKeys
{
    // These, and the arrays of keys below, are in the order that Freedom numbers them.
    public static readonly string[] FreedomNames = ["x", "y", "z", "rx", "ry", "rz"];
    public static readonly string[] ForceNames = ["fx", "fy", "fz", "mx", "my", "mz"];
    public static readonly string[] MotionNames = ["ux", "uy", "uz", "rx", "ry", "rz"];

    public static readonly Key[] Forces =
    [
        .. ForceNames.Select(
            (name, i) =>
                Key.Number(
                    name,
                    Freedom.IsTranslation(i) ? Measure.Force : Measure.Moment,
                    $"a {(Freedom.IsTranslation(i) ? "force along" : "moment about")} {name[1]}"
                )
        ),
    ];
    public static readonly Key[] Lines =
    [
        Line("wx", Measure.LineLoad, "a load along x"),
        Line("wy", Measure.LineLoad, "a load along y"),
        Line("wz", Measure.LineLoad, "a load along z"),
    ];

    public static readonly Key[] Stiffnesses =
    [
        .. FreedomNames.Select(
            (name, i) =>
                Key.AtLeast(
                    name,
                    Freedom.IsTranslation(i) ? Measure.LineLoad : Measure.RotationalStiffness,
                    0,
                    "stiffness"
                )
        ),
    ];
    public static readonly Key[] Motions =
    [
        .. FreedomNames.Select(
            (name, i) => Key.Number(name, Freedom.IsTranslation(i) ? Measure.Length : Measure.Slope, "signed")
        ),
    ];

    public static readonly Key Fix = new(
        "fix",
        new ListForm(new OptionForm(FreedomNames)),
        "the freedoms that it holds, in place of a type"
    );
    public static readonly Key Springs = Key.Map("springs", "elastic restraints: {y: 5 kN/mm}", Stiffnesses);
    public static readonly Key Settlement = Key.Map(
        Combinations.SettlementName,
        "a settlement: {y: -5 mm}; it enters each combination at factor 1",
        Motions
    );
    public static readonly Key Heating = Key.Number(
        "temperature_change",
        Measure.TemperatureChange,
        "uniform across the section"
    );
    public static readonly Key Gradient = Key.Number(
        "temperature_gradient",
        Measure.TemperatureChange,
        "the top face less the bottom one"
    );
    public static readonly Key Misfit = Key.Number("misfit", Measure.Length, "how much too long it was made");
    public static readonly Key SelfWeight = Key.Flag("self_weight", "its own weight, in −y");
    public static readonly Key ShearDeformation = Key.Flag(
        "shear_deformation",
        "lets transverse shear add to the flexibility; by default false"
    );
    public static readonly Key Plastic = Key.Flag(
        "plastic",
        "elastic-perfectly plastic under axial load: load, then unload"
    );
    public static readonly Key Name = Key.Reference("name", "what results call it");
    public static readonly Key RequiredName = Name.Required();
    public static readonly Key Direction = Key.Option("direction", "of the blow", "x", "y", "z", "-x", "-y", "-z")
        .Required();
    public static readonly Key UnitDirection = Key.Option(
            "direction",
            "of the displacement or rotation",
            [.. FreedomNames, .. FreedomNames.Select(name => "-" + name)]
        )
        .Required();
    public static readonly Key Mass = Key.Positive("mass", Measure.Mass, "its mass").Required();
    public static readonly Key Height = Key.AtLeast(
        "height",
        Measure.Length,
        0,
        "it falls this far along its direction, and then through the deflection"
    );
    public static readonly Key Velocity = Key.AtLeast(
        "velocity",
        Measure.Velocity,
        0,
        "as it strikes; along -y its weight acts too"
    );

    /// <summary>By the spec's own key, else the settings'. Those do not reach a plastic analysis.</summary>
    public static bool IsSecondOrder(Spec spec)
    {
        var theory = spec.Root[RuleChoiceKeys.Theory];
        var isPlastic = spec.Root[Plastic].IsTrue;
        if (!theory.IsGiven)
            return spec.IsSecondOrderByDefault && !isPlastic;
        var isSecondOrder = theory.Text == RuleChoiceKeys.SecondOrder;
        if (isSecondOrder && isPlastic)
            theory.Error("second-order theory is elastic, so it cannot be part of a plastic analysis");
        return isSecondOrder;
    }

    public static Key Line(string name, Measure measure, string help) =>
        new(
            name,
            new EitherForm(new NumberForm(measure), new TupleForm(new NumberForm(measure), new NumberForm(measure))),
            $"{help}, per length: one value or [start, end]"
        );

    public static Key Impact(Key place) =>
        Key.Map("impact", "a falling or moving mass", place, Direction, Mass, Height, Velocity);

    public static Key UnitLoads(Key place) =>
        Key.ListOf(
            "unit_loads",
            "displacements to find by virtual work, with each member's share",
            RequiredName,
            place,
            UnitDirection
        );
}
