using System.Globalization;

namespace DesignCheck.Formulas.Printing;

/// <summary>Numbers as text, the same under every locale.</summary>
internal static class Numbers
{
    public const int Significant = 4;

    /// <summary>Rounded to significant figures, without trailing zeros. Nothing but zero prints as 0.</summary>
    public static string Round(double value, int figures = Significant)
    {
        if (!double.IsFinite(value))
            return double.IsNaN(value) ? "NaN"
                : value > 0 ? "∞"
                : "-∞";
        if (value == 0)
            return "0";
        // The general format is the same here, and much quicker.
        if (figures == Significant && Math.Abs(value) is >= 0.001 and < 9999)
            return value.ToString("G4", CultureInfo.InvariantCulture);
        var parts = value.ToString($"e{figures - 1}", CultureInfo.InvariantCulture).Split('e');
        var exponent = int.Parse(parts[1], CultureInfo.InvariantCulture);
        if (exponent is < -4 or > 5)
            return $"{(figures > 1 ? parts[0].TrimEnd('0').TrimEnd('.') : parts[0])}e{exponent.ToString(CultureInfo.InvariantCulture)}";
        var rounded = decimal.Parse($"{parts[0]}e{parts[1]}", NumberStyles.Float, CultureInfo.InvariantCulture);
        return rounded.ToString("0.#####################", CultureInfo.InvariantCulture);
    }

    /// <summary>Enough figures to tell two numbers apart, so that a failing 1.0003 never reads as its limit.</summary>
    public static int ToTellApart(double a, double b)
    {
        var figures = Significant;
        while (figures < 12 && a != b && Round(a, figures) == Round(b, figures))
            figures++;
        return figures;
    }

    /// <summary>Three decimals near 1, more where they would hide a failure or a small value.</summary>
    public static string Utilization(double? value) =>
        value switch
        {
            null => "–",
            > 1 + 1e-9 and < 1.0005 => Round(value.Value, ToTellApart(value.Value, 1)),
            0 or (>= 0.1 and < 10) => value.Value.ToString("0.000", CultureInfo.InvariantCulture),
            _ => Round(value.Value, value < 0.1 ? 3 : Significant),
        };

    public static string Exact(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    public static string Count(long value) => value.ToString(CultureInfo.InvariantCulture);
}
