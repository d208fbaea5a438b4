using DesignCheck.Engine.Quantities;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>What a rule finds wherever fatigue is judged.</summary>
internal static class FatigueQuantities
{
    public static readonly Quantity Kt = new("kt", Measure.Number, "K_t", "stress concentration factor"),
        Kts = new("kts", Measure.Number, "K_ts", "stress concentration factor in shear"),
        Kf = new("kf", Measure.Number, "K_f", "fatigue notch factor"),
        Kfs = new("kfs", Measure.Number, "K_fs", "fatigue notch factor in shear"),
        NominalAmplitude = new("nominal_amplitude", Measure.Stress, "sigma_a0", "nominal amplitude of direct stress"),
        NominalMean = new("nominal_mean", Measure.Stress, "sigma_m0", "nominal mean direct stress"),
        ShearAmplitude = new("nominal_shear_amplitude", Measure.Stress, "tau_a0", "nominal amplitude of shear stress"),
        ShearMean = new("nominal_shear_mean", Measure.Stress, "tau_m0", "nominal mean shear stress"),
        Amplitude =
            new("stress_amplitude", Measure.Stress, "sigma_a", "amplitude, with the notch; von Mises where shear acts")
            {
                Context = [NominalAmplitude, NominalMean, ShearAmplitude, ShearMean, Kf, Kfs],
            },
        Mean = new("mean_stress", Measure.Stress, "sigma_m", "mean, with the notch; von Mises where shear acts"),
        Peak = new("peak_stress", Measure.Stress, "sigma_peak", "the largest magnitude in a spectrum or history"),
        NominalPeak =
            new(
                "nominal_peak",
                Measure.Stress,
                "sigma_0_peak",
                "largest nominal stress; in brittle material, with its concentration"
            ),
        StressMargin =
            new("stress_margin", Measure.Number, "n_sigma", "the factor on every stress at which the damage reaches 1"),
        Limit = new("endurance_limit", Measure.Stress, "S_e", "corrected endurance limit"),
        Strength =
            new(
                "fatigue_strength",
                Measure.Stress,
                "S_f",
                "fatigue strength at the design life, or else the endurance limit"
            ),
        DesignLife = new("design_life", Measure.Number, "N_d", "design life in cycles, if one is given"),
        Life = new("life", Measure.Number, "N_f", "cycles to failure at a constant amplitude"),
        LeastLife = new("least_life", Measure.Number, "N_min", "cycles to failure at the worst cycle's stress"),
        Damage = new("damage", Measure.Number, "D", "Miner's sum, over all repeats"),
        CycleCount = new("cycle_count", Measure.Number, "n", "cycles in one pass"),
        MaxRange = new("max_range", Measure.Stress, "Delta_sigma_max", "largest range, with the notch"),
        ByDamage = Quantity.Flag(
            "by_damage",
            "whether it is judged by Miner's sum: a spectrum, a history, or any loading on an sn_curve"
        ),
        InShear = Quantity.Flag("in_shear", "whether its stresses are shear stresses"),
        HasCategory = Quantity.Flag("has_detail_category", "whether its curve is an EN 1993-1-9 detail category");

    public static readonly Quantity[] Published =
    [
        Amplitude,
        Mean,
        Limit,
        Kt,
        Kts,
        Kf,
        Kfs,
        Life,
        Damage,
        CycleCount,
        MaxRange,
    ];

    public static readonly Quantity[] AtSite =
    [
        .. Published,
        NominalAmplitude,
        NominalMean,
        ShearAmplitude,
        ShearMean,
        Peak,
        NominalPeak,
        StressMargin,
        Strength,
        DesignLife,
        LeastLife,
        ByDamage,
        InShear,
        HasCategory,
    ];

    public static readonly SiteType Notches = new("notches", "wherever fatigue is judged", AtSite);
}
