using DesignCheck.Engine.Quantities;
using DesignCheck.Mechanics.Fatigue;
using Q = DesignCheck.Engine.Kinds.Fatigue.FatigueQuantities;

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
            .Set(Q.Amplitude, amplitude, whyNoStress)
            .Set(Q.Mean, mean, whyNoStress)
            .Set(Q.NominalAmplitude, Bending + (Axial / endurance.AxialDivisor))
            .Set(Q.NominalPeak, Peak(endurance, isBrittle ? notch : NotchFactors.None), whyNoStress)
            .Set(Q.NominalMean, Mean)
            .Set(Q.ShearAmplitude, Shear)
            .Set(Q.ShearMean, MeanShear)
            .Set(Q.Life, life, whyNoStress ?? endurance.WhyNoLife)
            .Set(Q.LeastLife, life, whyNoStress ?? endurance.WhyNoLife)
            .Set(Q.MaxRange, 2 * amplitude, whyNoStress);
        var damage = double.IsPositiveInfinity(life) ? 0 : block.Cycles / life;
        if (block.HasOwnCurve)
        {
            var noCycles = "On this S-N curve the life is finite; give the design life as fatigue.cycles.";
            var why = whyNoStress ?? (double.IsNaN(life) ? endurance.WhyNoLife : noCycles);
            return values
                .Set(Q.Damage, damage, why)
                .Set(Q.StressMargin, why == whyNoStress ? double.NaN : Margin(block, endurance, amplitude, mean), why);
        }
        var isFinite = block.Cycles < 1e6;
        return values
            .Set(Q.Damage, double.IsNaN(block.Cycles) ? double.NaN : damage)
            .Set(
                Q.Strength,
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
            .Set(Q.Kt, notch.Kt)
            .Set(Q.Kts, notch.Kts)
            .Set(Q.Kf, notch.Kf)
            .Set(Q.Kfs, notch.Kfs)
            .Set(Q.Limit, endurance.Limit)
            .Set(Q.DesignLife, block.Cycles)
            .Set(Q.ByDamage, byDamage)
            .Set(Q.InShear, endurance.InShear)
            .Set(Q.HasCategory, block.HasCategory);
}
