namespace DesignCheck.Mechanics.Fatigue;

/// <summary>An S-N curve in stress amplitudes: straight in logarithms on either side of a knee.</summary>
/// <param name="SlopeAfter">Infinite where nothing below the knee does damage.</param>
/// <param name="CutOff">No damage below this amplitude.</param>
/// <param name="Threshold">No damage at all if every amplitude is below this.</param>
internal sealed record SnCurve(
    double Knee,
    double KneeCycles,
    double Slope,
    double SlopeAfter,
    double CutOff = 0,
    double Threshold = 0
)
{
    // An amplitude that is the knee's but for rounding counts as the knee's.
    private const double AtKnee = 1e-12;

    // Steel's endurance limit is reached at 10⁶ cycles, three decades after the line starts.
    private const double EnduranceCycles = 1e6;
    private const double DecadesToEndurance = 3;

    // EN 1993-1-9:2005, 7.1: the lives of the category, the constant-amplitude limit and the cut-off, and the two slopes.
    private const double CategoryCycles = 2e6;
    private const double LimitCycles = 5e6;
    private const double CutOffCycles = 1e8;
    private const double SteepSlope = 3;
    private const double ShallowSlope = 5;

    /// <summary>Basquin's line from the strength at 10³ cycles to the endurance limit at 10⁶, as Shigley draws it for steel.</summary>
    public static SnCurve Estimated(double enduranceLimit, double strengthAtThousand)
    {
        var slope =
            strengthAtThousand > enduranceLimit
                ? DecadesToEndurance / Math.Log10(strengthAtThousand / enduranceLimit)
                : double.NaN;
        return new(enduranceLimit, EnduranceCycles, slope, SlopeAfter: double.PositiveInfinity);
    }

    /// <summary>EN 1993-1-9:2005, 7.1. The category is a range at 2·10⁶ cycles, already divided by its partial factor.</summary>
    public static SnCurve DetailCategory(double category, bool shear) =>
        shear ? InShear(category / 2) : InDirectStress(category / 2);

    public double Life(double amplitude) => 1 / DamagePerCycle(amplitude);

    public double DamagePerCycle(double amplitude)
    {
        var ratio = amplitude / Knee;
        var slope = ratio < 1 - AtKnee ? SlopeAfter : Slope;
        if (amplitude < CutOff || double.IsPositiveInfinity(slope))
            return 0;

        // A long log spends most of its time here, and a cube is far quicker than a power.
        var power = slope == 3 ? ratio * ratio * ratio : Math.Pow(ratio, slope);
        return power / KneeCycles;
    }

    /// <summary>The amplitude that lasts this many cycles.</summary>
    public double Strength(double cycles)
    {
        if (cycles == KneeCycles)
            return Knee;
        var slope = cycles < KneeCycles ? Slope : SlopeAfter;
        return Math.Max(CutOff, Knee * Math.Pow(KneeCycles / cycles, 1 / slope));
    }

    private static SnCurve InShear(double amplitude)
    {
        var cutOff = amplitude * Math.Pow(CategoryCycles / CutOffCycles, 1 / ShallowSlope);
        return new(cutOff, CutOffCycles, ShallowSlope, SlopeAfter: double.PositiveInfinity);
    }

    private static SnCurve InDirectStress(double amplitude)
    {
        var limit = amplitude * Math.Cbrt(CategoryCycles / LimitCycles);
        var cutOff = limit * Math.Pow(LimitCycles / CutOffCycles, 1 / ShallowSlope);
        return new(limit, LimitCycles, SteepSlope, ShallowSlope, cutOff, Threshold: limit);
    }
}
