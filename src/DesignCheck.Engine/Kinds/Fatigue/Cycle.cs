using DesignCheck.Engine.Quantities;
using DesignCheck.Mechanics.Fatigue;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>The nominal stresses of a constant-amplitude cycle at one point, all in phase.</summary>
/// <param name="Bending">An amplitude, as are <paramref name="Axial"/> and <paramref name="Shear"/>.</param>
internal readonly record struct Cycle(double Bending, double Axial, double Shear, double Mean, double MeanShear)
{
    // An estimated S-N line reaches the endurance limit here (Shigley's Mechanical Engineering Design; for steel).
    private const double EnduranceCycles = 1e6;

    private const string NoDesignLife = "On this S-N curve the life is finite; give the design life as fatigue.cycles.";

    public bool IsKnown => !double.IsNaN(Bending + Axial + Shear + Mean + MeanShear);

    /// <summary>A product that is zero where nothing acts, even if the factor is not known.</summary>
    public static double Times(double factor, double action) => action == 0 ? 0 : factor * action;

    /// <summary>What does not depend on the stress.</summary>
    public static Values Common(FatigueBlock block, Endurance endurance, NotchFactors notch, bool byDamage) =>
        new Values()
            .Set(FatigueQuantities.Kt, notch.Kt)
            .Set(FatigueQuantities.Kts, notch.Kts)
            .Set(FatigueQuantities.Kf, notch.Kf)
            .Set(FatigueQuantities.Kfs, notch.Kfs)
            .Set(FatigueQuantities.Limit, endurance.Limit)
            .Set(FatigueQuantities.DesignLife, block.Cycles)
            .Set(FatigueQuantities.ByDamage, byDamage)
            .Set(FatigueQuantities.InShear, endurance.InShear)
            .Set(FatigueQuantities.HasCategory, block.HasCategory);

    /// <summary>What a rule finds there.</summary>
    /// <param name="unknown">Why a nominal stress is NaN.</param>
    public Values Judge(FatigueBlock block, Endurance endurance, NotchFactors notch, bool isBrittle, string? unknown)
    {
        var stress = AtNotch(endurance, notch, unknown);
        var life = stress.WhyUnknown is null ? stress.LifeOn(endurance) : double.NaN;
        var whyNoLife = stress.WhyUnknown ?? endurance.WhyNoLife;
        var values = Common(block, endurance, notch, block.HasOwnCurve)
            .Set(FatigueQuantities.Amplitude, stress.Amplitude, stress.WhyUnknown)
            .Set(FatigueQuantities.Mean, stress.Mean, stress.WhyUnknown)
            .Set(FatigueQuantities.NominalAmplitude, DirectAmplitude(endurance))
            .Set(
                FatigueQuantities.NominalPeak,
                Peak(endurance, isBrittle ? notch : NotchFactors.None),
                stress.WhyUnknown
            )
            .Set(FatigueQuantities.NominalMean, Mean)
            .Set(FatigueQuantities.ShearAmplitude, Shear)
            .Set(FatigueQuantities.ShearMean, MeanShear)
            .Set(FatigueQuantities.Life, life, whyNoLife)
            .Set(FatigueQuantities.LeastLife, life, whyNoLife)
            .Set(FatigueQuantities.MaxRange, 2 * stress.Amplitude, stress.WhyUnknown);
        return block.HasOwnCurve
            ? WithDamageAndMargin(values, block.Cycles, endurance, stress, life)
            : WithDamageAndStrength(values, block.Cycles, endurance, life);
    }

    private static double Damage(double designLife, double life) =>
        double.IsPositiveInfinity(life) ? 0 : designLife / life;

    private static Values WithDamageAndMargin(
        Values values,
        double designLife,
        Endurance endurance,
        NotchStress stress,
        double life
    )
    {
        var why = stress.WhyUnknown ?? (double.IsNaN(life) ? endurance.WhyNoLife : NoDesignLife);
        var margin = why == stress.WhyUnknown ? double.NaN : Margin(designLife, endurance, stress);
        return values
            .Set(FatigueQuantities.Damage, Damage(designLife, life), why)
            .Set(FatigueQuantities.StressMargin, margin, why);
    }

    private static Values WithDamageAndStrength(Values values, double designLife, Endurance endurance, double life)
    {
        values.Set(FatigueQuantities.Damage, double.IsNaN(designLife) ? double.NaN : Damage(designLife, life));
        return designLife < EnduranceCycles
            ? values.Set(
                FatigueQuantities.Strength,
                endurance.Curve?.Strength(designLife) ?? double.NaN,
                endurance.WhyNoLife
            )
            : values.Set(FatigueQuantities.Strength, endurance.Limit, endurance.WhyNoLimit);
    }

    /// <summary>With no design life, the margin is to where the life stops being infinite.</summary>
    private static double Margin(double designLife, Endurance endurance, NotchStress stress)
    {
        var mustLastForEver = double.IsNaN(designLife);
        if (mustLastForEver && stress.LifeOn(endurance) < double.PositiveInfinity)
            return double.NaN;
        var margin = new StressMargin(endurance.Curve!, endurance.Correction);
        margin.Add(2 * stress.Amplitude, stress.Mean, mustLastForEver ? double.MaxValue : designLife);
        return margin.Factor(repeats: 1);
    }

    private double DirectAmplitude(Endurance endurance) => Bending + (Axial / endurance.AxialDivisor);

    /// <summary>The notch acts on amplitude and mean alike, with no relief for yielding at its root.</summary>
    private NotchStress AtNotch(Endurance endurance, NotchFactors notch, string? unknown)
    {
        var amplitude = endurance.Equivalent(Times(notch.Kf, DirectAmplitude(endurance)), Times(notch.Kfs, Shear));
        var mean = endurance.Equivalent(Times(notch.Kf, Mean), Times(notch.Kfs, MeanShear));
        return new(amplitude, mean, double.IsNaN(amplitude + mean) ? unknown ?? notch.Missing : null);
    }

    private double Peak(Endurance endurance, NotchFactors notch) =>
        endurance.Equivalent(
            notch.OnDirect(Math.Abs(Mean) + Bending + Axial),
            notch.OnShear(Math.Abs(MeanShear) + Shear)
        );

    /// <summary>The equivalent cycle at the root of the notch.</summary>
    private readonly record struct NotchStress(double Amplitude, double Mean, string? WhyUnknown)
    {
        public double LifeOn(Endurance endurance) => endurance.LifeAt(endurance.Correction.Reversed(Amplitude, Mean));
    }
}
