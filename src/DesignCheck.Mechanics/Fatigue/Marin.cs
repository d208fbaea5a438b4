using MathNet.Numerics.Distributions;

namespace DesignCheck.Mechanics.Fatigue;

internal enum Finish
{
    Ground,
    Machined,
    ColdDrawn,
    HotRolled,
    Forged,
}

internal enum LoadType
{
    Bending,
    Axial,
    Torsion,
}

/// <summary>The constants of a·x^b.</summary>
internal readonly record struct PowerFit(double A, double B);

/// <summary>Fatigue strengths as fractions of the ultimate strength.</summary>
/// <param name="Limit">The endurance limit.</param>
/// <param name="AtThousand">The strength at 10³ cycles.</param>
internal readonly record struct StrengthFractions(double Limit, double AtThousand);

/// <summary>
/// The endurance limit of steel and its modifying factors, from Shigley's Mechanical Engineering Design, chapter 6.
/// Outside the range of its fit a factor is NaN.
/// </summary>
internal static class Marin
{
    /// <summary>What an axial load does to the endurance limit.</summary>
    public const double AxialFactor = 0.85;

    private const double Megapascal = 1e6;
    private const double MillimetresPerMetre = 1e3;

    // A polished specimen's limit stops rising at an ultimate strength of 1400 MPa.
    private const double GreatestSpecimenLimit = 700e6;

    // The size factor's two fits end at these diameters. One that is drawn at an end must not pass it by rounding.
    private const double LargestSmallDiameter = 0.051;
    private const double LargestDiameter = 0.254;
    private const double Rounding = 1e-9;

    // The endurance limit's standard deviation over its mean.
    private const double Scatter = 0.08;

    // The temperature factor's fit runs from room temperature, taken as 20 °C, to 1000 °F; each with room for rounding.
    private const double ColdestFahrenheit = 67.999;
    private const double HottestFahrenheit = 1000.001;

    public static double SpecimenLimit(double ultimate) => Math.Min(0.5 * ultimate, GreatestSpecimenLimit);

    /// <summary>The fractions that course texts take for steel, with no modifying factors.</summary>
    public static StrengthFractions Simple(LoadType load) =>
        load switch
        {
            LoadType.Bending => new(0.5, 0.9),
            LoadType.Axial => new(0.45, 0.75),
            _ => new(0.29, 0.72),
        };

    /// <summary>For the ultimate strength in MPa. The eleventh edition refitted the data.</summary>
    public static PowerFit SurfaceFit(Finish finish, bool tenthEdition) =>
        tenthEdition ? TenthEditionSurface(finish) : EleventhEditionSurface(finish);

    public static double Surface(PowerFit fit, double ultimate) => Factor(fit, ultimate / Megapascal);

    /// <summary>For the diameter in mm, in bending or torsion.</summary>
    public static PowerFit SizeFit(double diameter) =>
        diameter switch
        {
            <= LargestSmallDiameter * (1 + Rounding) => new(1.24, -0.107),
            <= LargestDiameter * (1 + Rounding) => new(1.51, -0.157),
            _ => new(double.NaN, double.NaN),
        };

    public static double Size(double diameter) => Factor(SizeFit(diameter), diameter * MillimetresPerMetre);

    /// <summary>The turning bar with as much area above 95 % of the peak stress as a round one that does not turn.</summary>
    public static double EquivalentDiameter(double diameter) => 0.370 * diameter;

    /// <summary>The same for a rectangle.</summary>
    public static double EquivalentDiameter(double width, double height) => 0.808 * Math.Sqrt(width * height);

    public static double StandardScore(double reliability) => Normal.InvCDF(0, 1, reliability);

    /// <summary>For a limit that is normally distributed.</summary>
    public static double Reliability(double reliability) => 1 - (Scatter * StandardScore(reliability));

    /// <summary>The tenth edition's quartic in °F, for carbon and alloy steels.</summary>
    public static double Temperature(double kelvin)
    {
        var t = (kelvin * 1.8) - 459.67;
        if (t is < ColdestFahrenheit or > HottestFahrenheit)
            return double.NaN;
        return 0.975 + (t * (0.432e-3 + (t * (-0.115e-5 + (t * (0.104e-8 - (t * 0.595e-12)))))));
    }

    /// <summary>The strength at 10³ cycles over the ultimate strength: the eleventh edition's fit, to 1400 MPa.</summary>
    public static double StrengthFraction(double ultimate)
    {
        var megapascals = ultimate / Megapascal;
        return megapascals switch
        {
            < 490 => 0.9,
            <= 1400 => 1.06 - (4.1e-4 * megapascals) + (1.5e-7 * megapascals * megapascals),
            _ => double.NaN,
        };
    }

    /// <summary>No part is taken as better than the specimen.</summary>
    private static double Factor(PowerFit fit, double x) => Math.Min(1, fit.A * Math.Pow(x, fit.B));

    private static PowerFit TenthEditionSurface(Finish finish) =>
        finish switch
        {
            Finish.Ground => new(1.58, -0.085),
            Finish.HotRolled => new(57.7, -0.718),
            Finish.Forged => new(272, -0.995),
            _ => new(4.51, -0.265),
        };

    private static PowerFit EleventhEditionSurface(Finish finish) =>
        finish switch
        {
            Finish.Ground => new(1.38, -0.067),
            Finish.HotRolled => new(38.6, -0.650),
            Finish.Forged => new(54.9, -0.758),
            _ => new(3.04, -0.217),
        };
}
