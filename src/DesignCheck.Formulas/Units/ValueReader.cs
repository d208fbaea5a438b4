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
            var needsUnit =
                wanted is not null
                && (!wanted.Dimension.IsNone || wanted == Measure.Angle)
                && (value != 0 || wanted == Measure.Temperature);
            problem = needsUnit
                ? $"'{typed}' has no unit; write {wanted!.Name} with its unit, such as {wanted.Example}"
                : "";
            return !needsUnit;
        }
        if (
            rest.Length > 2
            && rest[0] is 'f' or 'F' or '\'' or '′' or '’'
            && FeetAndInches().Match(rest) is { Success: true } inches
        )
        {
            if (!TryRead(inches.Groups["inches"].Value + " in", wanted, mark, out var part, out unit, out problem))
                return false;
            value = (value * UnitTable.Exact["ft"].Factor) + (double.IsNegative(value) ? -part : part);
            return true;
        }
        if (!UnitReader.TryRead(rest, wanted, out unit, out problem))
            return false;
        value = (value * unit.Factor) + (ReferenceEquals(wanted, Measure.Temperature) ? unit.Zero : 0);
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

    [GeneratedRegex(
        @"^(?:ft\.?|feet|foot|['′’])[\s-]*(?<inches>[0-9][0-9\s.,/¼½¾⅛⅜⅝⅞-]*?)\s*(?:in\.?|inch|inches|[""″”]|['′’]{2})$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex FeetAndInches();
}
