using DesignCheck.Formulas.Units;

namespace DesignCheck.Formulas.Printing;

internal enum UnitSystem
{
    Si,
    Us,
}

/// <summary>A unit to show values in.</summary>
internal readonly record struct DisplayUnit(string Text, double Factor)
{
    /// <summary>With raised powers and a centre dot.</summary>
    public string Pretty => DisplayUnits.Prettify(Text);
}

/// <summary>Chooses the unit that an engineer would write a value in.</summary>
internal static class DisplayUnits
{
    // By coherent unit, the SI and the US choices. Each is used from the stated multiple of itself upwards.
    private static readonly Dictionary<string, (string Unit, double From)[][]> Choices = new()
    {
        ["m"] =
        [
            [("mm", 0), ("m", 1.5)],
            [("in", 0), ("ft", 10)],
        ],
        ["m^2"] =
        [
            [("mm^2", 0), ("m^2", 1)],
            [("in^2", 0)],
        ],
        ["m^3"] =
        [
            [("mm^3", 0), ("cm^3", 100)],
            [("in^3", 0)],
        ],
        ["m^4"] =
        [
            [("mm^4", 0), ("cm^4", 10)],
            [("in^4", 0)],
        ],
        ["m^6"] =
        [
            [("mm^6", 0), ("cm^6", 1)],
            [("in^6", 0)],
        ],
        ["kg"] =
        [
            [("kg", 0)],
            [("lbm", 0)],
        ],
        ["kg/m^3"] =
        [
            [("kg/m^3", 0)],
            [("lbm/in^3", 0)],
        ],
        ["N"] =
        [
            [("N", 0), ("kN", 1)],
            [("lbf", 0), ("kip", 1)],
        ],
        ["N/m"] =
        [
            [("N/m", 0), ("kN/m", 1)],
            [("lbf/ft", 0), ("kip/ft", 1)],
        ],
        ["N*m"] =
        [
            [("N*m", 0), ("kN*m", 1)],
            [("lbf*in", 0), ("kip*in", 10), ("kip*ft", 10)],
        ],
        ["N*m/m"] =
        [
            [("N*m/m", 0)],
            [("lbf*in/in", 0)],
        ],
        ["N*m^2"] =
        [
            [("N*m^2", 0), ("kN*m^2", 1)],
            [("kip*in^2", 0)],
        ],
        ["Pa"] =
        [
            [("Pa", 0), ("kPa", 1), ("MPa", 0.1), ("GPa", 10)],
            [("psi", 0), ("ksi", 2)],
        ],
        ["J"] =
        [
            [("J", 0), ("kJ", 10)],
            [("lbf*in", 0)],
        ],
        ["J/m^3"] =
        [
            [("kJ/m^3", 0), ("MJ/m^3", 1)],
            [("lbf*in/in^3", 0)],
        ],
        ["W"] =
        [
            [("W", 0), ("kW", 1)],
            [("hp", 0)],
        ],
        ["m/s"] =
        [
            [("m/s", 0)],
            [("ft/s", 0)],
        ],
        ["rad/s"] =
        [
            [("rpm", 0)],
            [("rpm", 0)],
        ],
        ["K"] =
        [
            [("K", 0)],
            [("degF", 0)],
        ],
        ["/K"] =
        [
            [("/K", 0)],
            [("/degF", 0)],
        ],
    };

    public static DisplayUnit For(string coherentUnit, double value, UnitSystem system)
    {
        var chosen = new DisplayUnit(coherentUnit, 1);
        if (!Choices.TryGetValue(coherentUnit, out var choices))
            return chosen;
        var size = value == 0 && coherentUnit == "Pa" ? 1e8 : Math.Abs(value);
        foreach (var (text, from) in choices[(int)system])
        {
            if (UnitReader.TryRead(text, null, out var unit, out _) && (from == 0 || size >= from * unit.Factor))
                chosen = new DisplayUnit(text, unit.Factor);
        }
        return chosen;
    }

    public static string Show(double value, string coherentUnit, UnitSystem system, int figures = Numbers.Significant)
    {
        var unit = For(coherentUnit, value, system);
        return $"{Numbers.Round(value / unit.Factor, figures)} {unit.Pretty}".TrimEnd();
    }

    public static string Prettify(string unit) =>
        unit.Contains('.', StringComparison.Ordinal) || !unit.AsSpan().ContainsAny("^*d")
            ? unit
            : unit.Replace("^2", "²", StringComparison.Ordinal)
                .Replace("^3", "³", StringComparison.Ordinal)
                .Replace("^4", "⁴", StringComparison.Ordinal)
                .Replace("^6", "⁶", StringComparison.Ordinal)
                .Replace('*', '·')
                .Replace("degC", "°C", StringComparison.Ordinal)
                .Replace("degF", "°F", StringComparison.Ordinal);
}
