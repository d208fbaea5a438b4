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
    /// <summary>The line from the strength at 10³ cycles to the endurance limit at 10⁶.</summary>
    public static SnCurve Estimated(double enduranceLimit, double strengthAtThousand) =>
        new(
            enduranceLimit,
            1e6,
            strengthAtThousand > enduranceLimit ? 3 / Math.Log10(strengthAtThousand / enduranceLimit) : double.NaN,
            double.PositiveInfinity
        );

    /// <summary>EN 1993-1-9:2005, 7.1. The category is a range at 2·10⁶ cycles, already divided by its partial factor.</summary>
    public static SnCurve DetailCategory(double category, bool shear)
    {
        if (shear)
            return new(category / 2 * Math.Pow(2.0 / 100, 1.0 / 5), 1e8, 5, double.PositiveInfinity);
        var knee = category / 2 * Math.Cbrt(2.0 / 5);
        return new(knee, 5e6, 3, 5, knee * Math.Pow(5.0 / 100, 1.0 / 5), knee);
    }

    public double Life(double amplitude) => 1 / DamagePerCycle(amplitude);

    public double DamagePerCycle(double amplitude)
    {
        var ratio = amplitude / Knee;
        // An amplitude that is the knee's but for rounding counts as the knee's.
        var slope = ratio < 1 - 1e-12 ? SlopeAfter : Slope;
        if (amplitude < CutOff || double.IsPositiveInfinity(slope))
            return 0;
        return (slope == 3 ? ratio * ratio * ratio : Math.Pow(ratio, slope)) / KneeCycles;
    }

    /// <summary>The amplitude that lasts this many cycles.</summary>
    public double Strength(double cycles) =>
        cycles == KneeCycles
            ? Knee
            : Math.Max(CutOff, Knee * Math.Pow(KneeCycles / cycles, 1 / (cycles < KneeCycles ? Slope : SlopeAfter)));
}
