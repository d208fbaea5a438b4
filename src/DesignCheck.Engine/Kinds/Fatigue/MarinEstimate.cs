using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Results;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Fatigue;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>
/// A steel's endurance limit, as the specimen's limit times Marin's six factors (Shigley's Mechanical Engineering Design,
/// endurance limit modifying factors). The fits and their ranges are in <see cref="Marin"/>.
/// </summary>
internal sealed class MarinEstimate(Field block, Method method, Exposure exposure)
{
    // Published endurance limits are means, which half of all specimens outlast.
    private const double MeanReliability = 0.5;

    // The fits are published in these units, and are shown in them.
    private const double PascalsPerMegapascal = 1e6;
    private const double MillimetresPerMetre = 1e3;
    private const double RankinePerKelvin = 1.8;
    private const double RankineAtZeroFahrenheit = 459.67;

    // Enough to tell the highest reliability allowed from 100 %.
    private const int ReliabilityFigures = 8;

    private static readonly Factor NoneInSimpleMethod = new(1, "none in the simple method");

    private bool IsSimple => method == Method.Simple;

    private double Ultimate => exposure.Material[MaterialQuantities.UltimateStrength];

    public EnduranceLimit Limit()
    {
        if (!exposure.Material.IsSteel)
            return new(double.NaN, WhyNotSteel(), []);
        var limit = SpecimenLimit();
        limit = Apply(limit, FatigueKeys.SurfaceFactor, Surface());
        limit = Apply(limit, FatigueKeys.SizeFactor, Size());
        limit = Apply(limit, FatigueKeys.LoadFactor, Load());
        limit = Apply(limit, FatigueKeys.TemperatureFactor, Temperature());
        limit = Apply(limit, FatigueKeys.ReliabilityFactor, Reliability());
        return Apply(limit, FatigueKeys.OtherFactor, new Factor(1, "none"));
    }

    private static string PowerLaw(double coefficient, double exponent, double at, string what) =>
        $"{Numbers.Round(coefficient)} × {Numbers.Round(at)}^({Numbers.Round(exponent)}), with {what}; at most 1";

    private string WhyNotSteel()
    {
        var family = exposure.Material.FamilyName;
        var what = family == "unknown" ? "is not known to be steel (see its 'family')" : $"is {family}";
        return $"The endurance limit is estimated for steel alone, and this material {what}; give fatigue.endurance_limit or an sn_curve.";
    }

    private EnduranceLimit SpecimenLimit()
    {
        var simpleFraction = Marin.Simple(exposure.GoverningLoad).Limit;
        var limit = IsSimple ? simpleFraction * Ultimate : Marin.SpecimenLimit(Ultimate);
        var basis = IsSimple ? $"{Numbers.Round(simpleFraction)} Sut" : "0.5 Sut, at most 700 MPa";
        Cell[] row = ["Specimen limit S′e", basis, Cell.Of(limit, Measure.Stress)];
        return new(limit, exposure.Material.Lacks(MaterialQuantities.UltimateStrength), [row]);
    }

    /// <summary>Multiplies by the factor that the spec gives, or else by the estimated one.</summary>
    private EnduranceLimit Apply(EnduranceLimit limit, Key key, Factor estimate)
    {
        var given = block[FatigueKeys.Factors][key];
        var factor = given.Or(estimate.Value);
        var isKnown = !double.IsNaN(factor);
        var basis = isKnown ? estimate.Basis : "not known";
        Cell[] row =
        [
            $"{char.ToUpperInvariant(key.Name[0])}{key.Name[1..]} factor",
            given.IsGiven ? "given" : basis,
            factor,
        ];
        return new(
            limit.Value * factor,
            limit.WhyUnknown ?? (isKnown ? null : estimate.WhyOutOfRange),
            [.. limit.Working, row]
        );
    }

    private Factor Surface()
    {
        var finish = block[FatigueKeys.Surface];
        if (IsSimple && !finish.IsGiven)
            return NoneInSimpleMethod;
        var fit = Marin.SurfaceFit(finish.Or(Finish.Machined), method == Method.Shigley10);
        var formula = PowerLaw(fit.A, fit.B, Ultimate / PascalsPerMegapascal, "Sut in MPa");
        return new(Marin.Surface(fit, Ultimate), $"{finish.Text ?? "machined"}: {formula}");
    }

    private Factor Size()
    {
        if (IsSimple)
            return NoneInSimpleMethod;
        if (exposure.IsPureAxial)
            return new(1, "axial load");
        var diameter = exposure.Diameter;
        var fit = Marin.SizeFit(diameter);
        var whyOutOfRange = double.IsNaN(diameter)
            ? "The size factor needs a round or rectangular section; give one, or fatigue.factors.size."
            : "The size factor is fitted up to 254 mm; give fatigue.factors.size.";
        return new(
            Marin.Size(diameter),
            PowerLaw(fit.A, fit.B, diameter * MillimetresPerMetre, "d in mm"),
            whyOutOfRange
        );
    }

    private Factor Load()
    {
        if (IsSimple)
            return new(1, "in the specimen limit");
        return exposure.IsPureAxial
            ? new(Marin.AxialFactor, "axial load alone")
            : new(1, "bending, or von Mises stress");
    }

    private Factor Temperature()
    {
        var temperature = block[FatigueKeys.Temperature];
        if (!temperature.IsGiven)
            return new(1, "room temperature");
        var fahrenheit = (temperature.Number * RankinePerKelvin) - RankineAtZeroFahrenheit;
        return new(
            Marin.Temperature(temperature.Number),
            $"the fit at {Numbers.Round(fahrenheit)} °F",
            "The temperature factor is fitted from 20 °C to 538 °C; give fatigue.factors.temperature."
        );
    }

    private Factor Reliability()
    {
        var reliability = block[FatigueKeys.Reliability].Or(MeanReliability);
        var score = Numbers.Round(Marin.StandardScore(reliability));
        var percent = Numbers.Round(100 * reliability, ReliabilityFigures);
        return new(Marin.Reliability(reliability), $"1 − 0.08 × {score}, for {percent} %");
    }

    /// <param name="WhyOutOfRange">What to say if the value is NaN.</param>
    private readonly record struct Factor(double Value, string Basis, string? WhyOutOfRange = null);
}
