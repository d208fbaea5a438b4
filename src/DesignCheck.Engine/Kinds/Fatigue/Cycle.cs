using DesignCheck.Engine.Quantities;
using Q = DesignCheck.Engine.Kinds.Fatigue.FatigueQuantities;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>The nominal stresses of a constant-amplitude cycle at one point, all in phase.</summary>
internal readonly record struct Cycle(double Bending, double Axial, double Shear, double Mean, double MeanShear)
{
    /// <summary>What a rule finds there.</summary>
    /// <param name="unknown">Why a nominal stress is NaN.</param>
    public Values Judge(FatigueBlock block, Endurance endurance, NotchFactors notch, string? unknown)
    {
        static double Times(double factor, double stress) => stress == 0 ? 0 : factor * stress;
        double Equivalent(double direct, double shear) =>
            endurance.InShear ? Math.Abs(shear)
            : shear == 0 ? direct
            : Math.Sqrt((direct * direct) + (3 * shear * shear));
        var amplitude = Equivalent(Times(notch.Kf, Bending + (Axial / endurance.AxialDivisor)), Times(notch.Kfs, Shear));
        var mean = Equivalent(Times(notch.Kf, Mean), Times(notch.Kfs, MeanShear));
        var whyNoStress = double.IsNaN(amplitude + mean) ? unknown ?? notch.Missing : null;
        var life = whyNoStress is null ? endurance.Curve?.Life(endurance.Correction.Reversed(amplitude, mean)) ?? double.NaN : double.NaN;
        var values = Common(block, endurance, notch, block.HasOwnCurve)
            .Set(Q.Amplitude, amplitude, whyNoStress)
            .Set(Q.Mean, mean, whyNoStress)
            .Set(Q.NominalAmplitude, Bending + (Axial / endurance.AxialDivisor))
            .Set(Q.NominalMean, Mean)
            .Set(Q.ShearAmplitude, Shear)
            .Set(Q.ShearMean, MeanShear)
            .Set(Q.Life, life, whyNoStress ?? endurance.WhyNoLife)
            .Set(Q.LeastLife, life, whyNoStress ?? endurance.WhyNoLife)
            .Set(Q.MaxRange, 2 * amplitude, whyNoStress);
        var damage = double.IsPositiveInfinity(life) ? 0 : block.Cycles / life;
        if (block.HasOwnCurve)
            return values.Set(
                Q.Damage,
                damage,
                whyNoStress
                    ?? (double.IsNaN(life) ? endurance.WhyNoLife : "On this S-N curve the life is finite; give the design life as fatigue.cycles.")
            );
        var isFinite = block.Cycles < 1e6;
        return values
            .Set(Q.Damage, double.IsNaN(block.Cycles) ? double.NaN : damage)
            .Set(
                Q.Strength,
                isFinite ? endurance.Curve?.Strength(block.Cycles) ?? double.NaN : endurance.Limit,
                isFinite ? endurance.WhyNoLife : endurance.WhyNoLimit
            );
    }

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
