using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Schema;
using DesignCheck.Mechanics.Fatigue;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>Reads the <c>fatigue</c> block, and gives the fatigue strength at any place.</summary>
internal sealed class FatigueBlock
{
    // Strengths in shear over those in tension: 1/√3 at yield, by distortion energy; and Joerres's 0.67 at rupture, for
    // steel. Both are from Shigley's Mechanical Engineering Design, torsional fatigue strength under fluctuating stresses.
    private const double ShearYield = 0.577;
    private const double ShearUltimate = 0.67;

    private readonly Field map;
    private readonly GivenCurve curve;
    private readonly Method method;
    private readonly Dictionary<Exposure, Endurance> known = [];

    public FatigueBlock(Field map)
    {
        this.map = map;
        method = map[FatigueKeys.MethodKey].Or(Method.Shigley11);
        curve = new GivenCurve(map);
        UnlikelyFatigue.Refuse(map);
        if (map[FatigueKeys.Limit].IsGiven)
            WarnOfUnusedCorrections();
        if (curve.IsGiven)
            curve.Check();
    }

    public bool HasOwnCurve => curve.IsGiven;

    public bool HasCategory => curve.IsCategory;

    /// <summary>NaN for an infinite life.</summary>
    public double Cycles => map[FatigueKeys.Cycles].Number;

    public double TorqueRatio => map[FatigueKeys.TorqueRatio].Or(1);

    /// <summary>In service; NaN if it is not given.</summary>
    public double Temperature => map[FatigueKeys.Temperature].Number;

    public void RefuseAboveUltimate(Material? material) =>
        UnlikelyFatigue.RefuseAboveUltimate(map, material?[MaterialQuantities.UltimateStrength] ?? double.NaN);

    /// <summary>The strength at a place. What it rests on is added to the assumptions.</summary>
    public Endurance At(Exposure exposure, Analysis analysis)
    {
        if (!known.TryGetValue(exposure, out var endurance))
        {
            endurance = WorkOut(exposure, analysis);
            known[exposure] = endurance;
        }
        return endurance;
    }

    private void WarnOfUnusedCorrections()
    {
        foreach (var key in FatigueKeys.Corrections)
        {
            if (map[key].IsGiven)
                map[key].Warn("this is not applied: the endurance_limit is taken as fully corrected");
        }
    }

    private Endurance WorkOut(Exposure exposure, Analysis analysis)
    {
        // Marin's method turns torsion into a von Mises stress; the other two have strengths in shear.
        var inShear = exposure.IsPureTorsion && (HasOwnCurve || method == Method.Simple);
        if (inShear)
            analysis.Assume(
                "Pure torsion is judged in shear stress, with 0.577 of the yield and 0.67 of the ultimate strength."
            );

        var correction = MeanStressCorrection(exposure.Material, inShear);
        var whyNoCorrection = exposure.Material.Lacks(
            correction.UsesYield ? MaterialQuantities.YieldStrength : MaterialQuantities.UltimateStrength
        );
        if (HasOwnCurve)
            return new Endurance(double.NaN, curve.ToCurve(inShear), correction, inShear)
            {
                WhyNoLife = whyNoCorrection,
            };

        var estimate = new EstimatedCurve(map, method, exposure);
        estimate.AddAssumptions(analysis);
        return new Endurance(estimate.Limit.Value, estimate.Curve, correction, inShear)
        {
            WhyNoLimit = estimate.Limit.WhyUnknown,
            WhyNoLife = estimate.WhyUnknown() ?? whyNoCorrection,
            AxialDivisor = estimate.AxialDivisor,
            Lines = estimate.Working(),
        };
    }

    private MeanStress MeanStressCorrection(Material material, bool inShear) =>
        new(
            HasCategory ? MeanStressLine.None : map[FatigueKeys.MeanLine].Or(MeanStressLine.Goodman),
            material[MaterialQuantities.YieldStrength] * (inShear ? ShearYield : 1),
            material[MaterialQuantities.UltimateStrength] * (inShear ? ShearUltimate : 1)
        );
}
