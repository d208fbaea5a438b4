using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Fatigue;

namespace DesignCheck.Engine.Kinds.Fatigue;

internal enum Method
{
    Shigley11,
    Shigley10,
    Simple,
}

/// <summary>The <c>fatigue</c> block, which fatigue members and shafts share.</summary>
internal static class FatigueKeys
{
    /// <summary>Surface, size, load, temperature, reliability, other.</summary>
    public static readonly Key[] Factor =
    [
        .. "surface size load temperature reliability other"
            .Split(' ')
            .Select(name => Key.Positive(name, Measure.Number, $"the {name} factor")),
    ];

    public static readonly Key Limit = Key.Positive(
            "endurance_limit",
            Measure.Stress,
            "fully corrected; used as it is"
        ),
        MethodKey = new("method", OptionForm.Of<Method>(), "how a steel's limit is estimated; by default shigley11"),
        Surface = new("surface", OptionForm.Of<Finish>(), "by default machined"),
        Reliability = new("reliability", new NumberForm(Measure.Number, 0.5, 0.999999999), "by default 0.5"),
        Temperature = Key.Positive("temperature", Measure.Temperature, "in service"),
        Factors = Key.Map("factors", "each replaces the estimated one", Factor),
        Fraction = Key.Fraction("strength_fraction", "of the ultimate strength, at 10³ cycles"),
        Cycles = Key.Positive("cycles", Measure.Number, "design life; without it, infinite"),
        Amplitude = Key.Positive("amplitude", Measure.Stress, "at the curve's reference point"),
        Range = Key.Positive("range", Measure.Stress, "in place of the amplitude"),
        CurveCycles = Key.Positive("cycles", Measure.Number, "at the reference point, which is also the knee"),
        Slope = Key.Positive("slope", Measure.Number, "the exponent m"),
        SlopeAfter = new("slope_after", Form.Any, "beyond the knee: a number, or cutoff; by default the slope"),
        Category = Key.Positive("detail_category", Measure.Stress, "of EN 1993-1-9"),
        Gamma = Key.AtLeast("gamma_mf", Measure.Number, 1, "partial factor on the category; by default 1"),
        Curve = Key.Map(
            "sn_curve",
            "your own curve, or a detail category",
            Amplitude,
            Range,
            CurveCycles,
            Slope,
            SlopeAfter,
            Category,
            Gamma
        ),
        MeanLine =
            new(
                "mean_stress",
                OptionForm.Of<MeanStressLine>(),
                "the correction for life and damage; by default goodman"
            ),
        TorqueRatio =
            new(
                "torque_ratio",
                new NumberForm(Measure.Number, -1, 1),
                "min over max of a shaft's torque and thrust; by default 1, steady"
            );

    private static readonly Key[] Shared =
    [
        Limit,
        MethodKey,
        Surface,
        Reliability,
        Temperature,
        Factors,
        Fraction,
        Cycles,
        Curve,
        MeanLine,
    ];

    public static readonly Key OfMember = Key.Map("fatigue", "its fatigue strength", Shared),
        OfShaft = Key.Map("fatigue", "its fatigue strength", [.. Shared, TorqueRatio]);
}
