using DesignCheck.Engine.Quantities;
using DesignCheck.Mechanics.Fatigue;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>The nominal stresses of a constant-amplitude cycle at one point, all in phase.</summary>
internal readonly record struct Cycle(double Bending, double Axial, double Shear, double Mean, double MeanShear)
{
    /// <summary>What a rule finds there.</summary>
    /// <param name="unknown">Why a nominal stress is NaN.</param>
    public Values Judge(FatigueBlock block, Endurance endurance, NotchFactors notch, bool isBrittle, string? unknown)
    {
        static double Times(double factor, double stress) => stress == 0 ? 0 : factor * stress;
        var amplitude = endurance.Equivalent(
            Times(notch.Kf, Bending + (Axial / endurance.AxialDivisor)),
            Times(notch.Kfs, Shear)
        );
        var mean = endurance.Equivalent(Times(notch.Kf, Mean), Times(notch.Kfs, MeanShear));
        var whyNoStress = double.IsNaN(amplitude + mean) ? unknown ?? notch.Missing : null;
        var life = whyNoStress is null
            ? endurance.Curve?.Life(endurance.Correction.Reversed(amplitude, mean)) ?? double.NaN
            : double.NaN;
        var values = Common(block, endurance, notch, block.HasOwnCurve)
            .Set(FatigueQuantities.Amplitude, amplitude, whyNoStress)
            .Set(FatigueQuantities.Mean, mean, whyNoStress)
            .Set(FatigueQuantities.NominalAmplitude, Bending + (Axial / endurance.AxialDivisor))
            .Set(FatigueQuantities.NominalPeak, Peak(endurance, isBrittle ? notch : NotchFactors.None), whyNoStress)
            .Set(FatigueQuantities.NominalMean, Mean)
            .Set(FatigueQuantities.ShearAmplitude, Shear)
            .Set(FatigueQuantities.ShearMean, MeanShear)
            .Set(FatigueQuantities.Life, life, whyNoStress ?? endurance.WhyNoLife)
            .Set(FatigueQuantities.LeastLife, life, whyNoStress ?? endurance.WhyNoLife)
            .Set(FatigueQuantities.MaxRange, 2 * amplitude, whyNoStress);
        var damage = double.IsPositiveInfinity(life) ? 0 : block.Cycles / life;
        if (block.HasOwnCurve)
        {
            var noCycles = "On this S-N curve the life is finite; give the design life as fatigue.cycles.";
            var why = whyNoStress ?? (double.IsNaN(life) ? endurance.WhyNoLife : noCycles);
            return values
                .Set(FatigueQuantities.Damage, damage, why)
                .Set(
                    FatigueQuantities.StressMargin,
                    why == whyNoStress ? double.NaN : Margin(block, endurance, amplitude, mean),
                    why
                );
        }
        var isFinite = block.Cycles < 1e6;
        return values
            .Set(FatigueQuantities.Damage, double.IsNaN(block.Cycles) ? double.NaN : damage)
            .Set(
                FatigueQuantities.Strength,
                isFinite ? endurance.Curve?.Strength(block.Cycles) ?? double.NaN : endurance.Limit,
                isFinite ? endurance.WhyNoLife : endurance.WhyNoLimit
            );
    }

    /// <summary>With no design life, the margin is to where the life stops being infinite.</summary>
    private static double Margin(FatigueBlock block, Endurance endurance, double amplitude, double mean)
    {
        if (
            double.IsNaN(block.Cycles)
            && endurance.Curve!.Life(endurance.Correction.Reversed(amplitude, mean)) < double.PositiveInfinity
        )
            return double.NaN;
        var margin = new StressMargin(endurance.Curve!, endurance.Correction);
        margin.Add(2 * amplitude, mean, double.IsNaN(block.Cycles) ? double.MaxValue : block.Cycles);
        return margin.Factor(repeats: 1);
    }

    private double Peak(Endurance endurance, NotchFactors notch) =>
        endurance.Equivalent(
            notch.OnDirect(Math.Abs(Mean) + Bending + Axial),
            notch.OnShear(Math.Abs(MeanShear) + Shear)
        );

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
}
