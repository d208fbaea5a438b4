using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;
using DesignCheck.Mechanics.Fatigue;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>
/// The linear damage of Palmgren and Miner, Σ n/N, over one pass of a spectrum or a history. It takes no account of the
/// order of the cycles.
/// </summary>
internal sealed class DamageSum
{
    private readonly NotchFactors notch;
    private readonly Exposure exposure;
    private readonly StressMargin? margin;

    /// <summary>From nominal stress to the stress that the curve is read at; 0 if the notch lacks the factor.</summary>
    private readonly double factor;

    /// <summary>The largest magnitude of nominal stress.</summary>
    private double peak;

    public DamageSum(VariableLoad load, Endurance endurance, NotchFactors notch, Exposure exposure)
    {
        Load = load;
        Endurance = endurance;
        this.notch = notch;
        this.exposure = exposure;
        Miner = new Miner(endurance.Curve, endurance.Correction);
        margin = endurance.Curve is null ? null : new StressMargin(endurance.Curve, endurance.Correction);
        var notchFactor = NotchFactor();
        WhyUnknown = double.IsNaN(notchFactor) ? notch.Missing : null;
        factor = WhyUnknown is null ? notchFactor : 0;
        foreach (var level in load.Levels)
            CountLevel(level);
        if (load.History is not null)
            CountHistory(load.History);
    }

    public VariableLoad Load { get; }

    public Endurance Endurance { get; }

    public Miner Miner { get; }

    /// <summary>Why the stresses are not known, or null.</summary>
    public string? WhyUnknown { get; private set; }

    /// <summary>Whether it is known that no stress acts.</summary>
    public bool IsUnstressed => WhyUnknown is null && !(peak > 0 && HasCycles);

    private bool HasCycles => Load.History is not null || Load.Levels.Any(level => level.Cycles > 0);

    public double AtNotch(double nominal) => factor * nominal;

    /// <summary>A shear stress has no compressive side.</summary>
    public double MeanAtNotch(double nominal) => AtNotch(exposure.Torsion ? Math.Abs(nominal) : nominal);

    /// <summary>What a rule finds.</summary>
    public Values ToValues(FatigueBlock block)
    {
        var whyNoLife = WhyUnknown ?? Endurance.WhyNoLife;
        var leastLife = Miner.Cycles == 0 ? double.PositiveInfinity : Endurance.LifeAt(Miner.WorstAmplitude);
        return Cycle
            .Common(block, Endurance, notch, byDamage: true)
            .Set(FatigueQuantities.Peak, IfKnown(AtNotch(peak)), WhyUnknown)
            .Set(FatigueQuantities.NominalPeak, IfKnown(StaticPeak()), WhyUnknown)
            .Set(FatigueQuantities.StressMargin, IfKnown(margin?.Factor(Load.Passes) ?? double.NaN), whyNoLife)
            .Set(FatigueQuantities.CycleCount, IfKnown(Miner.Cycles), WhyUnknown)
            .Set(FatigueQuantities.MaxRange, IfKnown(Miner.MaxRange), WhyUnknown)
            .Set(FatigueQuantities.Damage, IfKnown(Load.Passes * Miner.Damage), whyNoLife)
            .Set(FatigueQuantities.LeastLife, IfKnown(leastLife), whyNoLife)
            .Set(FatigueQuantities.Life, IfKnown(Miner.Cycles / Miner.Damage));
    }

    private double IfKnown(double value) => WhyUnknown is null ? value : double.NaN;

    /// <summary>Against a curve of direct stress, a shear stress counts √3 times, by von Mises.</summary>
    private double NotchFactor()
    {
        if (!exposure.Torsion)
            return notch.Kf;
        return Endurance.InShear ? notch.Kfs : Math.Sqrt(3) * notch.Kfs;
    }

    /// <summary>Ductile material yields at a notch and sheds the concentration; brittle material does not.</summary>
    private double StaticPeak()
    {
        var nominal = exposure.Torsion ? Endurance.Equivalent(0, peak) : peak;
        if (!exposure.Material.IsBrittle)
            return nominal;
        return exposure.Torsion ? notch.OnShear(nominal) : notch.OnDirect(nominal);
    }

    private void Count(double range, double mean, double cycles)
    {
        Miner.Add(AtNotch(range), MeanAtNotch(mean), cycles);
        margin?.Add(AtNotch(range), MeanAtNotch(mean), cycles);
    }

    private void CountLevel(SpectrumLevel level)
    {
        Count(level.Range, level.Mean, level.Cycles);
        peak = Math.Max(peak, (level.Range / 2) + Math.Abs(level.Mean));
    }

    private void CountHistory(LoadHistory history)
    {
        var modulus = exposure.Torsion ? MaterialQuantities.ShearModulus : MaterialQuantities.ElasticModulus;
        var counter = new Rainflow(Count);
        var isRead = history.Stream(exposure.Material[modulus], sample =>
        {
            counter.Add(sample);
            peak = Math.Max(peak, Math.Abs(sample));
        });
        counter.Finish(Load.Passes > 1);
        if (!isRead)
            WhyUnknown ??= exposure.Material.Lacks(modulus) ?? "The history cannot be read.";
    }
}
