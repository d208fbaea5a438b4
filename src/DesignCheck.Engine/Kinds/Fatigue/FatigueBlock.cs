using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Results;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Fatigue;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>Reads the <c>fatigue</c> block, and gives the fatigue strength at any place.</summary>
internal sealed class FatigueBlock
{
    private const double ShearYield = 0.577;
    private const double ShearUltimate = 0.67;
    private readonly Field map;
    private readonly Field curve;
    private readonly Method method;
    private readonly double slopeAfter;
    private readonly Dictionary<Exposure, Endurance> known = [];

    public FatigueBlock(Field map)
    {
        this.map = map;
        curve = map[FatigueKeys.Curve];
        method = map[FatigueKeys.MethodKey].Or(Method.Shigley11);
        var after = curve[FatigueKeys.SlopeAfter];
        slopeAfter = after.Text?.Trim().ToLowerInvariant() is "cutoff" or "cut-off" or "cut_off"
            ? double.PositiveInfinity
            : after.As(NumberForm.Positive(Measure.Number)).Or(curve[FatigueKeys.Slope].Number);
        UnlikelyFatigue.Refuse(map);
        if (map[FatigueKeys.Limit].IsGiven)
            Array.ForEach(
                [FatigueKeys.Surface, FatigueKeys.Reliability, FatigueKeys.Temperature, FatigueKeys.Factors],
                key =>
                    (map[key].IsGiven ? map[key] : null)?.Warn(
                        "this is not applied: the endurance_limit is taken as fully corrected"
                    )
            );
        if (!curve.IsGiven)
            return;
        map.Refuse(
            "this belongs to an estimated curve, not to an sn_curve",
            FatigueKeys.Limit,
            FatigueKeys.MethodKey,
            FatigueKeys.Surface,
            FatigueKeys.Reliability,
            FatigueKeys.Temperature,
            FatigueKeys.Factors,
            FatigueKeys.Fraction
        );
        if (curve.OneOf(FatigueKeys.Amplitude, FatigueKeys.Range, FatigueKeys.Category).Key != FatigueKeys.Category)
        {
            _ = (curve.Require(FatigueKeys.CurveCycles), curve.Require(FatigueKeys.Slope));
            curve.Refuse("this belongs to a detail_category", FatigueKeys.Gamma);
            return;
        }
        curve.Refuse(
            "a detail category has its own slopes and knees",
            FatigueKeys.CurveCycles,
            FatigueKeys.Slope,
            FatigueKeys.SlopeAfter
        );
        if (map[FatigueKeys.MeanLine].Or(MeanStressLine.None) != MeanStressLine.None)
            map[FatigueKeys.MeanLine].Error("a detail category takes no mean-stress correction");
    }

    public bool HasOwnCurve => curve.IsGiven;

    public bool HasCategory => curve[FatigueKeys.Category].IsGiven;

    /// <summary>NaN for an infinite life.</summary>
    public double Cycles => map[FatigueKeys.Cycles].Number;

    public double TorqueRatio => map[FatigueKeys.TorqueRatio].Or(1);

    /// <summary>In service; NaN if it is not given.</summary>
    public double Temperature => map[FatigueKeys.Temperature].Number;

    public void RefuseAboveUltimate(Material? material) =>
        UnlikelyFatigue.RefuseAboveUltimate(map, material?[Material.UltimateStrength] ?? double.NaN);

    public Endurance At(Exposure exposure, Analysis analysis)
    {
        if (known.TryGetValue(exposure, out var endurance))
            return endurance;
        var material = exposure.Material;
        var inShear = exposure.IsPureTorsion && (HasOwnCurve || method == Method.Simple);
        var correction = new MeanStress(
            HasCategory ? MeanStressLine.None : map[FatigueKeys.MeanLine].Or(MeanStressLine.Goodman),
            material[Material.YieldStrength] * (inShear ? ShearYield : 1),
            material[Material.UltimateStrength] * (inShear ? ShearUltimate : 1)
        );
        var noStrength = material.Lacks(correction.UsesYield ? Material.YieldStrength : Material.UltimateStrength);
        if (inShear)
            analysis.Assume(
                "Pure torsion is judged in shear stress, with 0.577 of the yield and 0.67 of the ultimate strength."
            );
        if (HasOwnCurve)
            return known[exposure] = new(double.NaN, OwnCurve(inShear), correction, inShear) { WhyNoLife = noStrength };
        var lines = new List<Cell[]>();
        var (limit, whyNoLimit) = map[FatigueKeys.Limit].IsGiven
            ? (map[FatigueKeys.Limit].Number, null)
            : Estimate(exposure, lines);
        lines.Add([
            "Endurance limit Se",
            map[FatigueKeys.Limit].IsGiven ? "given" : "the product of the above",
            Cell.Of(limit, Measure.Stress),
        ]);
        var ultimate = material[Material.UltimateStrength];
        var fraction = map[FatigueKeys.Fraction]
            .Or(method == Method.Simple ? Marin.Simple(LoadOf(exposure)).AtThousand : Marin.StrengthFraction(ultimate));
        lines.Add([
            "Strength at 10³ cycles",
            $"{Numbers.Round(fraction)} Sut",
            Cell.Of(fraction * ultimate, Measure.Stress),
        ]);
        if (!material.IsSteel && whyNoLimit is null && !map[FatigueKeys.Fraction].IsGiven && !double.IsNaN(Cycles))
            analysis.Assume(
                "The strength at 10³ cycles is estimated as for steel, which this material is not known to be; give strength_fraction to replace it."
            );
        if (!map[FatigueKeys.Limit].IsGiven && method != Method.Simple && exposure.Axial && !exposure.IsPureAxial)
            analysis.Assume("Under combined loading, the axial part of the amplitude is divided by 0.85.");
        if (!map[FatigueKeys.Limit].IsGiven && Marin.Temperature(map[FatigueKeys.Temperature].Number) < 0.99)
            analysis.Assume(
                "The temperature lowers the endurance limit alone. The material's yield and ultimate strengths are taken to hold at that temperature."
            );
        var line = SnCurve.Estimated(limit, fraction * ultimate);
        return known[exposure] = new(limit, double.IsNaN(line.Slope) ? null : line, correction, inShear)
        {
            WhyNoLimit = whyNoLimit,
            WhyNoLife = whyNoLimit
                ?? material.Lacks(Material.UltimateStrength)
                ?? (
                    double.IsNaN(fraction)
                        ? "The strength at 10³ cycles is fitted up to an ultimate strength of 1400 MPa; give strength_fraction."
                    : double.IsNaN(line.Slope)
                        ? "The endurance limit is not below the strength at 10³ cycles, so there is no S-N line."
                    : noStrength
                ),
            AxialDivisor =
                map[FatigueKeys.Limit].IsGiven || method == Method.Simple || exposure.IsPureAxial
                    ? 1
                    : Marin.AxialFactor,
            Lines = lines,
        };
    }

    /// <summary>Of mixed loads, the one whose fractions are lowest in direct stress.</summary>
    private static LoadType LoadOf(Exposure exposure) =>
        exposure.IsPureTorsion ? LoadType.Torsion
        : exposure.Axial ? LoadType.Axial
        : LoadType.Bending;

    private SnCurve OwnCurve(bool inShear) =>
        HasCategory
            ? SnCurve.DetailCategory(curve[FatigueKeys.Category].Number / curve[FatigueKeys.Gamma].Or(1), inShear)
            : new SnCurve(
                curve[FatigueKeys.Amplitude].Or(curve[FatigueKeys.Range].Number / 2),
                curve[FatigueKeys.CurveCycles].Number,
                curve[FatigueKeys.Slope].Number,
                slopeAfter
            );

    private (double Limit, string? WhyNot) Estimate(Exposure exposure, List<Cell[]> lines)
    {
        var material = exposure.Material;
        var isSimple = method == Method.Simple;
        if (!material.IsSteel)
        {
            return (
                double.NaN,
                "The endurance limit is estimated for steel alone, and this material "
                    + (
                        material.FamilyName == "unknown"
                            ? "is not known to be steel (see its 'family')"
                            : $"is {material.FamilyName}"
                    )
                    + "; give fatigue.endurance_limit or an sn_curve."
            );
        }
        var ultimate = material[Material.UltimateStrength];
        var why = material.Lacks(Material.UltimateStrength);
        var limit = isSimple ? Marin.Simple(LoadOf(exposure)).Limit * ultimate : Marin.SpecimenLimit(ultimate);
        lines.Add([
            "Specimen limit S′e",
            isSimple ? $"{Numbers.Round(Marin.Simple(LoadOf(exposure)).Limit)} Sut" : "0.5 Sut, at most 700 MPa",
            Cell.Of(limit, Measure.Stress),
        ]);
        var finish = map[FatigueKeys.Surface].Or(Finish.Machined);
        var reliability = map[FatigueKeys.Reliability].Or(0.5);
        var surface = Marin.SurfaceFit(finish, method == Method.Shigley10);
        var size = Marin.SizeFit(exposure.Diameter);
        static string Fit((double A, double B) fit, double at, string what) =>
            $"{Numbers.Round(fit.A)} × {Numbers.Round(at)}^({Numbers.Round(fit.B)}), with {what}; at most 1";
        (double Value, string How, string? WhyNot)[] estimates =
        [
            isSimple && !map[FatigueKeys.Surface].IsGiven
                ? (1, "none in the simple method", null)
                : (
                    Marin.Surface(surface, ultimate),
                    $"{map[FatigueKeys.Surface].Text ?? "machined"}: {Fit(surface, ultimate / 1e6, "Sut in MPa")}",
                    null
                ),
            isSimple || exposure.IsPureAxial
                ? (1, isSimple ? "none in the simple method" : "axial load", null)
                : (
                    Marin.Size(exposure.Diameter),
                    Fit(size, exposure.Diameter * 1e3, "d in mm"),
                    double.IsNaN(exposure.Diameter)
                        ? "The size factor needs a round or rectangular section; give one, or fatigue.factors.size."
                        : "The size factor is fitted up to 254 mm; give fatigue.factors.size."
                ),
            !isSimple && exposure.IsPureAxial
                ? (Marin.AxialFactor, "axial load alone", null)
                : (1, isSimple ? "in the specimen limit" : "bending, or von Mises stress", null),
            map[FatigueKeys.Temperature] is { IsGiven: true, Number: var kelvin }
                ? (
                    Marin.Temperature(kelvin),
                    $"the fit at {Numbers.Round((kelvin * 1.8) - 459.67)} °F",
                    "The temperature factor is fitted from 20 °C to 538 °C; give fatigue.factors.temperature."
                )
                : (1, "room temperature", null),
            (
                Marin.Reliability(reliability),
                $"1 − 0.08 × {Numbers.Round(Marin.StandardScore(reliability))}, for {Numbers.Round(100 * reliability, 8)} %",
                null
            ),
            (1, "none", null),
        ];
        foreach (var (key, estimate) in FatigueKeys.Factor.Zip(estimates))
        {
            var given = map[FatigueKeys.Factors][key];
            var value = given.Or(estimate.Value);
            limit = limit * value;
            why = why ?? (double.IsNaN(value) ? estimate.WhyNot : null);
            lines.Add([
                $"{char.ToUpperInvariant(key.Name[0])}{key.Name[1..]} factor",
                given.IsGiven ? "given"
                : double.IsNaN(value) ? "not known"
                : estimate.How,
                value,
            ]);
        }
        return (limit, why);
    }
}
