using System.Text.RegularExpressions;

namespace DesignCheck.Formulas.Units;

/// <summary>Tells a decimal mark from a separator of thousands, and never guesses between the two.</summary>
internal static partial class Separators
{
    /// <summary>The mark that digits can only have been written with, if they show one.</summary>
    public static DecimalMark Evidence(string digits)
    {
        var last = digits.LastIndexOfAny([',', '.']);
        // A date or a clause number has one separator twice, and an ordinal ends in it.
        if (last < 0 || !StandsOnce(digits, last) || last == digits.Length - 1 || Grouped().IsMatch(digits))
            return DecimalMark.Unknown;
        return MarkOf(digits[last]);
    }

    /// <summary>The digits with their grouping removed and a decimal point; or null, with the reason.</summary>
    /// <param name="typed">The whole value, for messages.</param>
    public static string? Plain(string written, DecimalMark mark, string typed, out string problem)
    {
        problem = "";
        var digits = string.Concat(written.Where(c => c is ',' or '.' || char.IsAsciiDigit(c)));
        var last = digits.LastIndexOfAny([',', '.']);
        if (last < 0)
            return digits;
        // Where spaces or apostrophes group the thousands, the separator can only be a decimal mark.
        var isDoubtful = digits.Length == written.Length && Grouped().IsMatch(digits);
        var plain = isDoubtful ? Settle(digits, last, mark) : WithDecimals(digits, last, mark);
        if (plain is null)
            problem = isDoubtful ? WhyUnsettled(digits[last], mark, typed) : WhyNoDecimals(digits, last, typed);
        return plain;
    }

    private static DecimalMark MarkOf(char separator) => separator == ',' ? DecimalMark.Comma : DecimalMark.Point;

    private static bool StandsOnce(string digits, int last) =>
        digits.IndexOf(digits[last], StringComparison.Ordinal) == last;

    /// <summary>1,500 or 1.500. A point is never taken for a separator of thousands.</summary>
    private static string? Settle(string digits, int last, DecimalMark mark)
    {
        var separator = MarkOf(digits[last]);
        var assumed = mark == DecimalMark.Unknown ? DecimalMark.Point : mark;
        var isOnce = StandsOnce(digits, last);
        if (isOnce && separator == assumed)
            return digits.Replace(',', '.');
        var groups = mark == DecimalMark.Point || (!isOnce && mark == DecimalMark.Unknown);
        return separator == DecimalMark.Comma && groups ? digits.Replace(",", "", StringComparison.Ordinal) : null;
    }

    private static string WhyUnsettled(char separator, DecimalMark mark, string typed)
    {
        if (separator == ',')
        {
            return $"the comma in '{typed}' could be a decimal comma or a thousands separator; write it without the comma, "
                + "or give 'decimal: point' or 'decimal: comma' in the settings";
        }
        var remedy =
            mark == DecimalMark.Doubtful
                ? "use decimal points alone and give 'decimal: point' in the settings"
                : "with a decimal comma";
        return $"the point in '{typed}' could be a decimal point or a thousands separator; write it without the separator, or {remedy}";
    }

    private static string? WithDecimals(string digits, int last, DecimalMark mark)
    {
        if (!IsWellGrouped(digits, last) || (digits[last] == ',' && mark == DecimalMark.Point))
            return null;
        return $"{string.Concat(digits[..last].Where(char.IsAsciiDigit))}.{digits[(last + 1)..]}0";
    }

    private static string WhyNoDecimals(string digits, int last, string typed) =>
        IsWellGrouped(digits, last)
            ? $"'{typed}' has a decimal comma where decimal points are in use"
            : $"the separators in '{typed}' make no number";

    /// <summary>Whether what stands before the last separator is plain digits, or thousands parted by the other separator.</summary>
    private static bool IsWellGrouped(string digits, int last) =>
        !digits.AsSpan(0, last).ContainsAny(',', '.')
        || (Grouped().IsMatch(digits.AsSpan(0, last)) && StandsOnce(digits, last));

    [GeneratedRegex(@"^[1-9][0-9]{0,2}(?:(?:,[0-9]{3})+|(?:\.[0-9]{3})+)$")]
    private static partial Regex Grouped();
}
