using System.Globalization;

namespace DesignCheck.Formulas.Printing;

/// <summary>Numbers as text, the same under every locale.</summary>
internal static class Numbers
{
    public const int Significant = 4;

    private const int MostFigures = 12;

    // Outside these powers of ten, a number is written with an exponent.
    private const int LeastPlainExponent = -4;
    private const int GreatestPlainExponent = 5;

    /// <summary>The highest utilization that passes, with what rounding may add to 1.</summary>
    private const double HighestPass = 1 + 1e-9;

    /// <summary>Below this, three decimals would print a failure as 1.000.</summary>
    private const double LeastPlainFailure = 1.0005;

    /// <summary>Rounded to significant figures, without trailing zeros. Nothing but zero prints as 0.</summary>
    public static string Round(double value, int figures = Significant) =>
        value switch
        {
            double.NaN => "NaN",
            double.PositiveInfinity => "∞",
            double.NegativeInfinity => "-∞",
            0 => "0",
            // The general format is the same here, and much quicker.
            _ when figures == Significant && Math.Abs(value) is >= 0.001 and < 9999 => value.ToString(
                "G4",
                CultureInfo.InvariantCulture
            ),
            _ => RoundFinite(value, figures),
        };

    /// <summary>Enough figures to tell two numbers apart, so that a failing 1.0003 never reads as its limit.</summary>
    public static int ToTellApart(double a, double b)
    {
        var figures = Significant;
        while (figures < MostFigures && a != b && Round(a, figures) == Round(b, figures))
            figures++;
        return figures;
    }

    /// <summary>Three decimals near 1, more where they would hide a failure or a small value.</summary>
    public static string Utilization(double? value) =>
        value switch
        {
            null => "–",
            > HighestPass and < LeastPlainFailure => Round(value.Value, ToTellApart(value.Value, 1)),
            0 or (>= 0.1 and < 10) => value.Value.ToString("0.000", CultureInfo.InvariantCulture),
            _ => Round(value.Value, value < 0.1 ? 3 : Significant),
        };

    public static string Exact(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    public static string Count(long value) => value.ToString(CultureInfo.InvariantCulture);

    private static string RoundFinite(double value, int figures)
    {
        var scientific = value.ToString($"e{figures - 1}", CultureInfo.InvariantCulture);
        var at = scientific.IndexOf('e', StringComparison.Ordinal);
        var exponent = int.Parse(scientific.AsSpan(at + 1), CultureInfo.InvariantCulture);
        if (exponent is >= LeastPlainExponent and <= GreatestPlainExponent)
        {
            var rounded = decimal.Parse(scientific, NumberStyles.Float, CultureInfo.InvariantCulture);
            return rounded.ToString("0.#####################", CultureInfo.InvariantCulture);
        }
        var mantissa = figures > 1 ? scientific[..at].TrimEnd('0').TrimEnd('.') : scientific[..at];
        return $"{mantissa}e{Count(exponent)}";
    }
}
