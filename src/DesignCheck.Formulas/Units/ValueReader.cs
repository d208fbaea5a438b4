using System.Text.RegularExpressions;

namespace DesignCheck.Formulas.Units;

/// <summary>Reads a number with its unit into coherent SI.</summary>
internal static partial class ValueReader
{
    private const int Longest = 200;

    public static bool TryRead(string text, Measure wanted, DecimalMark mark, out double value, out string problem) =>
        TryRead(text, wanted, mark, out value, out _, out problem);

    /// <param name="wanted">Null to take whatever the unit measures.</param>
    public static bool TryRead(string text, Measure? wanted, DecimalMark mark, out double value, out Unit unit, out string problem)
    {
        (value, unit, problem) = (0, Unit.One, "the value is too long to be a number with a unit");
        var typed = text.AsSpan().Trim();
        if (typed.Length > Longest || !NumberReader.TryRead(typed, mark, out value, out var length, out problem))
            return false;
        var rest = typed[length..].Trim().ToString();
        if (rest.Length == 0)
        {
            var needsUnit =
                wanted is not null && (!wanted.Dimension.IsNone || wanted == Measure.Angle) && (value != 0 || wanted == Measure.Temperature);
            problem = needsUnit ? $"'{typed}' has no unit; write {wanted!.Name} with its unit, such as {wanted.Example}" : "";
            return !needsUnit;
        }
        if (rest.Length > 3 && rest[0] is 'f' or 'F' or '\'' or '′' or '’' && FeetAndInches().Match(rest) is { Success: true } inches)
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

    [GeneratedRegex(
        @"^(?:ft\.?|feet|foot|['′’])[\s-]*(?<inches>[0-9][0-9\s.,/¼½¾⅛⅜⅝⅞-]*?)\s*(?:in\.?|inch|inches|[""″”])$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex FeetAndInches();
}
