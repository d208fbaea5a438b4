using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;

namespace DesignCheck.Formulas.Units;

/// <summary>Reads a number with its unit into coherent SI.</summary>
internal static partial class ValueReader
{
    private const int Longest = 200;

    public static bool TryRead(string text, Measure wanted, DecimalMark mark, out double value, out string problem) =>
        TryRead(text, wanted, mark, out value, out _, out problem);

    /// <param name="wanted">Null to take whatever the unit measures.</param>
    public static bool TryRead(
        string text,
        Measure? wanted,
        DecimalMark mark,
        out double value,
        out Unit unit,
        out string problem
    )
    {
        value = 0;
        unit = Unit.One;
        problem = "the value is too long to be a number with a unit";
        var typed = text.AsSpan().Trim();
        if (HasDiameterSign(typed) && (wanted is null || wanted == Measure.Length))
            typed = typed[1..].TrimStart();
        if (typed.Length > Longest || !NumberReader.TryRead(typed, mark, out value, out var length, out problem))
            return false;
        var rest = typed[length..].Trim().ToString();
        if (rest.Length == 0)
        {
            problem = NeedsUnit(wanted, value)
                ? $"'{typed}' has no unit; write {wanted.Name} with its unit, such as {wanted.Example}"
                : "";
            return problem.Length == 0;
        }
        if (InchesAfterFeet(rest) is { } inches)
            return TryAddInches(inches, wanted, mark, ref value, out unit, out problem);
        if (!UnitReader.TryRead(rest, wanted, out unit, out problem))
            return false;
        var zero = ReferenceEquals(wanted, Measure.Temperature) ? unit.Zero : 0;
        value = (value * unit.Factor) + zero;
        problem = double.IsFinite(value) ? "" : $"'{typed}' is too large";
        return problem.Length == 0;
    }

    /// <summary>The sign itself, or one of the letters that stand in for it.</summary>
    public static bool HasDiameterSign(ReadOnlySpan<char> text) =>
        text is ['⌀' or '∅' or 'Ø' or 'ø' or 'Φ' or 'φ' or 'ϕ', ' ' or '.' or (>= '0' and <= '9'), ..];

    /// <summary>Whether a text is a number, alone or with a known unit, whichever its decimal mark is.</summary>
    /// <param name="unit">As typed; empty if there is none.</param>
    public static bool LooksLikeValue(string text, out string unit)
    {
        var typed = HasDiameterSign(text) ? text[1..].TrimStart() : text;
        var length = typed.Length > Longest ? 0 : NumberReader.LengthAtStart(typed);
        unit = typed[length..].Trim();
        return length > 0 && (unit.Length == 0 || UnitReader.IsUnit(unit) || FeetAndInches().IsMatch(unit));
    }

    /// <summary>Zero is the same in every unit but those of temperature.</summary>
    private static bool NeedsUnit([NotNullWhen(true)] Measure? wanted, double value)
    {
        if (wanted is null || (wanted.Dimension.IsNone && wanted != Measure.Angle))
            return false;
        return value != 0 || wanted == Measure.Temperature;
    }

    private static string? InchesAfterFeet(string rest)
    {
        // The first test saves the pattern for nearly every value.
        var mayBeFeet = rest is ['f' or 'F' or '\'' or '′' or '’', _, _, ..];
        return mayBeFeet && FeetAndInches().Match(rest) is { Success: true } match
            ? match.Groups["inches"].Value
            : null;
    }

    /// <param name="value">In feet, and afterwards in metres.</param>
    private static bool TryAddInches(
        string inches,
        Measure? wanted,
        DecimalMark mark,
        ref double value,
        out Unit unit,
        out string problem
    )
    {
        if (!TryRead($"{inches} in", wanted, mark, out var part, out unit, out problem))
            return false;
        value = (value * UnitTable.Exact["ft"].Factor) + (double.IsNegative(value) ? -part : part);
        return true;
    }

    [GeneratedRegex(
        @"^(?:ft\.?|feet|foot|['′’])[\s-]*(?<inches>[0-9][0-9\s.,/¼½¾⅛⅜⅝⅞-]*?)\s*(?:in\.?|inch|inches|[""″”]|['′’]{2})$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex FeetAndInches();
}
