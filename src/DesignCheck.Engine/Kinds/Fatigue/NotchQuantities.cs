using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>The geometry of a notch on a turning shaft, for methods that find their own notch factors.</summary>
internal static class NotchQuantities
{
    public const string Plain = "plain";

    public static readonly Quantity Type = Quantity.Word(
        "notch.type",
        "its type; plain at a section with no notch, and other where it has only factors",
        [Plain, "other", .. ((OptionForm)NotchFactors.Type.Form).Words]
    );
    public static readonly Quantity Root = new("notch.diameter", Measure.Length, "d", "the diameter at its root");
    public static readonly Quantity Bore = new("notch.bore", Measure.Length, "d_i", "the bore there; 0 if it is solid");
    public static readonly Quantity Step = new(
        "notch.step",
        Measure.Length,
        "t",
        "the height of a shoulder, or the depth of a groove"
    );
    public static readonly Quantity Radius = new("notch.radius", Measure.Length, "r", "at its root, or of a hole");
    public static readonly Quantity Width = new("notch.width", Measure.Length, "m", "of a groove with a flat bottom");
    public static readonly Quantity Bar = new(
        "notch.stock_diameter",
        Measure.Length,
        "d_eff",
        "the diameter that the shaft got its strength at"
    );
    public static readonly Quantity Ultimate = new(
        "notch.reference_ultimate",
        Measure.Stress,
        "R_m0",
        "the ultimate strength before any size is allowed for"
    );
    public static readonly Quantity Yield = new(
        "notch.reference_yield",
        Measure.Stress,
        "R_e0",
        "the yield strength before any size is allowed for"
    );
    public static readonly Quantity Bending = new(
        "notch.bending_amplitude",
        Measure.Stress,
        "sigma_ba",
        "nominal amplitude from bending"
    );
    public static readonly Quantity Axial = new(
        "notch.axial_amplitude",
        Measure.Stress,
        "sigma_zda",
        "nominal amplitude from thrust"
    );
    public static readonly Quantity Temperature = new(
        "notch.temperature",
        Measure.Temperature,
        "theta",
        "in service, if it is given"
    );
    public static readonly Quantity IsStated = Quantity.Flag(
        "notch.has_own_factors",
        "whether the spec gives its factors"
    );

    public static readonly Quantity[] All =
    [
        Type,
        Root,
        Bore,
        Step,
        Radius,
        Width,
        Bar,
        Ultimate,
        Yield,
        Bending,
        Axial,
        Temperature,
        IsStated,
    ];

    public static void Set(Values values, NotchShape shape, Material material, Cycle cycle) =>
        values
            .Set(Type, shape.Type ?? "other")
            .Set(Root, shape.Root)
            .Set(Bore, shape.Bore)
            .Set(Step, shape.StepHeight)
            .Set(Radius, shape.HoleDiameter > 0 ? shape.HoleDiameter / 2 : shape.Radius)
            .Set(Width, shape.Width)
            .Set(Ultimate, material.Nominal[MaterialQuantities.UltimateStrength])
            .Set(Yield, material.Nominal[MaterialQuantities.YieldStrength])
            .Set(Bending, cycle.Bending)
            .Set(Axial, cycle.Axial);
}
