using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Results;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Fatigue;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>
/// The S-N line that is straight in logarithms from a fraction of the ultimate strength at 10³ cycles to the endurance
/// limit at 10⁶ (Shigley's Mechanical Engineering Design, the stress-life method).
/// </summary>
internal sealed class EstimatedCurve
{
    // The fit of the temperature factor is not exactly 1 in a cool room; a loss of under 1 % is not worth a remark.
    private const double NoticeableTemperatureFactor = 0.99;

    private readonly Field block;
    private readonly Method method;
    private readonly Exposure exposure;

    /// <summary>The strength at 10³ cycles over the ultimate strength; NaN beyond its fit.</summary>
    private readonly double fraction;

    public EstimatedCurve(Field block, Method method, Exposure exposure)
    {
        this.block = block;
        this.method = method;
        this.exposure = exposure;
        Limit = IsLimitGiven
            ? new EnduranceLimit(block[FatigueKeys.Limit].Number, WhyUnknown: null, Working: [])
            : new MarinEstimate(block, method, exposure).Limit();
        fraction = block[FatigueKeys.Fraction].Or(EstimatedFraction());
        var line = SnCurve.Estimated(Limit.Value, StrengthAtThousand);
        Curve = double.IsNaN(line.Slope) ? null : line;
    }

    public EnduranceLimit Limit { get; }

    /// <summary>Null if it cannot be drawn.</summary>
    public SnCurve? Curve { get; }

    /// <summary>Under combined loading the limit is that in bending, so the load factor goes on the axial stress instead.</summary>
    public double AxialDivisor => UsesMarinFactors && !exposure.IsPureAxial ? Marin.AxialFactor : 1;

    private bool IsLimitGiven => block[FatigueKeys.Limit].IsGiven;

    private bool UsesMarinFactors => !IsLimitGiven && method != Method.Simple;

    private double Ultimate => exposure.Material[MaterialQuantities.UltimateStrength];

    private double StrengthAtThousand => fraction * Ultimate;

    /// <summary>Why there is no curve, or null.</summary>
    public string? WhyUnknown() =>
        Limit.WhyUnknown ?? exposure.Material.Lacks(MaterialQuantities.UltimateStrength) ?? WhyNoLine();

    public void AddAssumptions(Analysis analysis)
    {
        if (BorrowsFractionFromSteel())
            analysis.Assume(
                "The strength at 10³ cycles is estimated as for steel, which this material is not known to be; give strength_fraction to replace it."
            );
        if (UsesMarinFactors && exposure.Axial && !exposure.IsPureAxial)
            analysis.Assume("Under combined loading, the axial part of the amplitude is divided by 0.85.");
        if (!IsLimitGiven && Marin.Temperature(block[FatigueKeys.Temperature].Number) < NoticeableTemperatureFactor)
            analysis.Assume(
                "The temperature lowers the endurance limit alone. The material's yield and ultimate strengths are taken to hold at that temperature."
            );
    }

    /// <summary>Rows of item, basis and value.</summary>
    public List<Cell[]> Working() =>
        [
            .. Limit.Working,
            [
                "Endurance limit Se",
                IsLimitGiven ? "given" : "the product of the above",
                Cell.Of(Limit.Value, Measure.Stress),
            ],
            ["Strength at 10³ cycles", $"{Numbers.Round(fraction)} Sut", Cell.Of(StrengthAtThousand, Measure.Stress)],
        ];

    private double EstimatedFraction() =>
        method == Method.Simple ? Marin.Simple(exposure.GoverningLoad).AtThousand : Marin.StrengthFraction(Ultimate);

    private bool BorrowsFractionFromSteel()
    {
        var hasDesignLife = !double.IsNaN(block[FatigueKeys.Cycles].Number);
        var isEstimated = !block[FatigueKeys.Fraction].IsGiven;
        return hasDesignLife && isEstimated && Limit.WhyUnknown is null && !exposure.Material.IsSteel;
    }

    private string? WhyNoLine()
    {
        if (double.IsNaN(fraction))
            return "The strength at 10³ cycles is fitted up to an ultimate strength of 1400 MPa; give strength_fraction.";
        return Curve is null
            ? "The endurance limit is not below the strength at 10³ cycles, so there is no S-N line."
            : null;
    }
}
