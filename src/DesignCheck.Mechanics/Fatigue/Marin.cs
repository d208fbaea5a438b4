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

/// <summary>
/// The endurance limit of steel and its modifying factors, from Shigley's Mechanical Engineering Design, chapter 6.
/// Outside the range of its fit a factor is NaN.
/// </summary>
internal static class Marin
{
    /// <summary>What an axial load does to the endurance limit.</summary>
    public const double AxialFactor = 0.85;

    public static double SpecimenLimit(double ultimate) => Math.Min(0.5 * ultimate, 700e6);

    /// <summary>The course-text fractions of the ultimate strength: the limit, and the strength at 10³ cycles.</summary>
    public static (double Limit, double AtThousand) Simple(LoadType load) =>
        load switch
        {
            LoadType.Bending => (0.5, 0.9),
            LoadType.Axial => (0.45, 0.75),
            _ => (0.29, 0.72),
        };

    /// <summary>a and b of a·Sut^b, in MPa.</summary>
    public static (double A, double B) SurfaceFit(Finish finish, bool tenthEdition) =>
        finish switch
        {
            Finish.Ground => tenthEdition ? (1.58, -0.085) : (1.38, -0.067),
            Finish.HotRolled => tenthEdition ? (57.7, -0.718) : (38.6, -0.650),
            Finish.Forged => tenthEdition ? (272, -0.995) : (54.9, -0.758),
            _ => tenthEdition ? (4.51, -0.265) : (3.04, -0.217),
        };

    public static double Surface((double A, double B) fit, double ultimate) =>
        Math.Min(1, fit.A * Math.Pow(ultimate / 1e6, fit.B));

    /// <summary>a and b of a·d^b, in mm.</summary>
    public static (double A, double B) SizeFit(double diameter) =>
        diameter <= 0.051 * (1 + 1e-9) ? (1.24, -0.107)
        : diameter <= 0.254 * (1 + 1e-9) ? (1.51, -0.157)
        : (double.NaN, double.NaN);

    public static double Size(double diameter) =>
        SizeFit(diameter) is var (a, b) ? Math.Min(1, a * Math.Pow(diameter * 1e3, b)) : 0;

    /// <summary>The turning bar with as much highly stressed area as a round one that does not turn.</summary>
    public static double EquivalentDiameter(double diameter) => 0.370 * diameter;

    public static double EquivalentDiameter(double width, double height) => 0.808 * Math.Sqrt(width * height);

    public static double StandardScore(double reliability) => Normal.InvCDF(0, 1, reliability);

    public static double Reliability(double reliability) => 1 - (0.08 * StandardScore(reliability));

    /// <summary>The fit runs from room temperature, taken as 20 °C, to 1000 °F.</summary>
    public static double Temperature(double kelvin)
    {
        var t = (kelvin * 1.8) - 459.67;
        return t is < 67.999 or > 1000.001
            ? double.NaN
            : 0.975 + (t * (0.432e-3 + (t * (-0.115e-5 + (t * (0.104e-8 - (t * 0.595e-12)))))));
    }

    /// <summary>The strength at 10³ cycles over the ultimate strength.</summary>
    public static double StrengthFraction(double ultimate) =>
        (ultimate / 1e6) switch
        {
            < 490 => 0.9,
            <= 1400 and var s => 1.06 - (4.1e-4 * s) + (1.5e-7 * s * s),
            _ => double.NaN,
        };
}
