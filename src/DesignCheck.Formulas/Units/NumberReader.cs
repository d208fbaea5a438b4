using System.Globalization;
using System.Text.RegularExpressions;

namespace DesignCheck.Formulas.Units;

/// <summary>What a library or a table is known to use between whole and fractional digits.</summary>
internal enum DecimalMark
{
    Unknown,
    Point,
    Comma,

    /// <summary>Either could be in use, so neither <c>1.500</c> nor <c>1,500</c> can be read.</summary>
    Doubtful,
}

/// <summary>Reads the number at the start of a text, in any common notation, and never guesses between two readings.</summary>
internal static partial class NumberReader
{
    private const string PowerOfTen = @"10(?:\^(?<exponent>[-+−–]?[0-9]{1,3})|(?<exponent>[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,3}))";

    /// <param name="length">How many characters the number takes.</param>
    public static bool TryRead(
        ReadOnlySpan<char> text,
        DecimalMark mark,
        out double value,
        out int length,
        out string problem
    )
    {
        problem = "";
        if (TryReadShort(text, mark, out value))
        {
            length = text.Length;
            return true;
        }
        if ((mark < DecimalMark.Comma || !text.Contains('.')) && TryReadPlain(text, out value, out length))
            return true;
        value = 0;
        var typed = text.ToString();
        var match = Number().Match(typed);
        length = match.Length;
        if (!match.Success)
            problem = $"'{typed}' does not start with a number";
        else if (match.Groups["under"].Success || match.Groups["glyph"].Success)
            value = Fraction(match, ref problem);
        else if (
            match.Groups["digits"].Success
            && Digits(match.Groups["digits"].Value, mark, typed, ref problem) is { } digits
        )
            value = double.Parse(digits + Exponent(match), CultureInfo.InvariantCulture);
        if (match.Groups["ten"].Success)
            value = double.Parse("1" + Exponent(match), CultureInfo.InvariantCulture);
        if (problem.Length == 0 && !double.IsFinite(value))
            problem = $"'{typed}' is not a finite number";
        value = match.Groups["minus"].Success ? -value : value;
        return problem.Length == 0;
    }

    /// <summary>The mark that a number can only have been written with, if it shows one.</summary>
    public static DecimalMark Evidence(ReadOnlySpan<char> text)
    {
        if (!text.ContainsAny(',', '.') || Number().Match(text.ToString()) is not { Success: true } match)
            return DecimalMark.Unknown;
        var digits = match.Groups["digits"].Value;
        var last = digits.LastIndexOfAny([',', '.']);
        // A date or a clause number has one separator twice, and an ordinal ends in it.
        var isOnce = last >= 0 && digits.IndexOf(digits[last], StringComparison.Ordinal) == last;
        if (!isOnce || last == digits.Length - 1 || Grouped().IsMatch(digits))
            return DecimalMark.Unknown;
        return digits[last] == ',' ? DecimalMark.Comma : DecimalMark.Point;
    }

    /// <summary>How many characters at the start of a text have the look of a number, with either mark.</summary>
    public static int LengthAtStart(string text) => Number().Match(text).Length;

    /// <summary>A history's millions of samples. Up to 15 digits and their power of ten are both exact, so one division rounds rightly.</summary>
    private static bool TryReadShort(ReadOnlySpan<char> text, DecimalMark mark, out double value)
    {
        var digits = 0L;
        var scale = 0.0;
        var separator = mark switch
        {
            DecimalMark.Comma => ',',
            DecimalMark.Doubtful => '0',
            _ => '.',
        };
        var number = text is ['-', .. var rest] ? rest : text;
        value = 0;
        foreach (var c in number.Length <= 15 ? number : "?")
        {
            if (char.IsAsciiDigit(c))
            {
                digits = (10 * digits) + c - '0';
                scale = 10 * scale;
            }
            else if (c == separator && scale == 0)
                scale = 1;
            else
                return false;
        }
        value = (number.Length < text.Length ? -1.0 : 1) * digits / Math.Max(scale, 1);
        return number.Length > 0 && scale != 1;
    }

    /// <summary>The common case, without allocation: digits that end the text or are followed by a unit.</summary>
    private static bool TryReadPlain(ReadOnlySpan<char> text, out double value, out int length)
    {
        value = 0;
        length = text.IndexOf(' ') is >= 0 and var space ? space : text.Length;
        return length > 0
            && (length == text.Length || (length + 1 < text.Length && char.IsAsciiLetter(text[length + 1])))
            && text[length..] is not [' ', 'x' or 'X', ..]
            && double.TryParse(text[..length], NumberStyles.Float, CultureInfo.InvariantCulture, out value)
            && double.IsFinite(value);
    }

    private static string Exponent(Match match)
    {
        var exponent = match.Groups["exponent"];
        return exponent.Success ? "e" + Superscripts.Lower(exponent.Value).Replace('−', '-').Replace('–', '-') : "";
    }

    private static double Fraction(Match match, ref string problem)
    {
        double Part(string name) =>
            match.Groups[name].Success ? double.Parse(match.Groups[name].Value, CultureInfo.InvariantCulture) : 0;
        var part = match.Groups["glyph"].Success
            ? char.GetNumericValue(match.Groups["glyph"].Value[0])
            : Part("over") / Part("under");
        if (match.Groups["whole"].Success && part >= 1)
            problem = $"the fraction in '{match.Value}' is not less than one";
        return Part("whole") + part;
    }

    /// <summary>The digits with grouping removed and a decimal point, or null.</summary>
    private static string? Digits(string digits, DecimalMark mark, string typed, ref string problem)
    {
        var spaced = digits.Any(c => c is not (',' or '.') && !char.IsAsciiDigit(c));
        digits = string.Concat(digits.Where(c => c is ',' or '.' || char.IsAsciiDigit(c)));
        var last = digits.LastIndexOfAny([',', '.']);
        if (last < 0)
            return digits;
        var separator = digits[last] == ',' ? DecimalMark.Comma : DecimalMark.Point;
        if (!spaced && Grouped().IsMatch(digits))
        {
            var single = digits.IndexOf(digits[last], StringComparison.Ordinal) == last;
            if (single && (separator == mark || (separator == DecimalMark.Point && mark == DecimalMark.Unknown)))
                return digits.Replace(',', '.');
            if (
                separator == DecimalMark.Comma
                && (mark == DecimalMark.Point || (!single && mark == DecimalMark.Unknown))
            )
                return digits.Replace(",", "", StringComparison.Ordinal);
            problem =
                separator == DecimalMark.Comma
                    ? $"the comma in '{typed}' could be a decimal comma or a thousands separator; write it without the comma, or give 'decimal: point' or 'decimal: comma' in the settings"
                    : $"the point in '{typed}' could be a decimal point or a thousands separator; write it without the separator, or "
                        + (
                            mark == DecimalMark.Doubtful
                                ? "use decimal points alone and give 'decimal: point' in the settings"
                                : "with a decimal comma"
                        );
            return null;
        }
        var whole = digits[..last];
        var groupsWhole = whole.AsSpan().ContainsAny(',', '.');
        if (groupsWhole && (!Grouped().IsMatch(whole) || whole.Contains(digits[last], StringComparison.Ordinal)))
            problem = $"the separators in '{typed}' make no number";
        else if (separator == DecimalMark.Comma && mark == DecimalMark.Point)
            problem = $"'{typed}' has a decimal comma where decimal points are in use";
        return problem.Length > 0 ? null : $"{string.Concat(whole.Where(char.IsAsciiDigit))}.{digits[(last + 1)..]}0";
    }

    [GeneratedRegex(
        @"^(?:(?:(?<minus>[-−–‐‑])|\+)\s?)?(?:(?:(?<whole>[0-9]{1,9})[\s-])?(?<over>[0-9]{1,9})[/⁄](?<under>[0-9]{1,9})(?![0-9.,])"
            + @"|(?:(?<whole>[0-9]{1,9})\s?)?(?<glyph>[¼½¾⅛⅜⅝⅞])"
            + $"|(?<ten>{PowerOfTen})"
            + @"|(?<digits>[1-9][0-9]{0,2}(?:[\s'’][0-9]{3})+(?![0-9])(?:[.,][0-9]+)?|[0-9]+(?:[.,][0-9]+)*\.?|[.,][0-9]+)"
            + $@"(?:[eE](?<exponent>[-+−–]?[0-9]{{1,4}})|\s?[×xX*·⋅]\s?{PowerOfTen})?)"
    )]
    private static partial Regex Number();

    [GeneratedRegex(@"^[1-9][0-9]{0,2}(?:(?:,[0-9]{3})+|(?:\.[0-9]{3})+)$")]
    private static partial Regex Grouped();
}
