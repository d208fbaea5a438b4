using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace DesignCheck.Formulas.Units;

/// <summary>Reads the number at the start of a text, in any common notation, and never guesses between two readings.</summary>
internal static partial class NumberReader
{
    private const string PowerOfTen = @"10(?:\^(?<exponent>[-+−–]?[0-9]{1,3})|(?<exponent>[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,3}))";

    /// <param name="length">How many characters the number takes.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryRead(
        ReadOnlySpan<char> text,
        DecimalMark mark,
        out double value,
        out int length,
        out string problem
    )
    {
        problem = "";
        length = text.Length;
        if (TryReadShort(text, mark, out value))
            return true;
        var isPointPlain = mark is DecimalMark.Unknown or DecimalMark.Point || !text.Contains('.');
        if (isPointPlain && TryReadPlain(text, out value, out length))
            return true;

        var typed = text.ToString();
        var match = Number().Match(typed);
        length = match.Length;
        var size = SizeOf(match, mark, typed, out problem);
        if (problem.Length == 0 && !double.IsFinite(size))
            problem = $"'{typed}' is not a finite number";
        value = match.Groups["minus"].Success ? -size : size;
        return problem.Length == 0;
    }

    /// <summary>The mark that a number can only have been written with, if it shows one.</summary>
    public static DecimalMark Evidence(ReadOnlySpan<char> text) =>
        text.ContainsAny(',', '.')
            ? Separators.Evidence(Number().Match(text.ToString()).Groups["digits"].Value)
            : DecimalMark.Unknown;

    /// <summary>How many characters at the start of a text have the look of a number, with either mark.</summary>
    public static int LengthAtStart(string text) => Number().Match(text).Length;

    /// <summary>A history's millions of samples. Up to 15 digits and their power of ten are both exact, so one division rounds rightly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryReadShort(ReadOnlySpan<char> text, DecimalMark mark, out double value)
    {
        const int MostExactDigits = 15;
        value = 0;
        var number = text is ['-', .. var rest] ? rest : text;
        if (number.Length is 0 or > MostExactDigits)
            return false;
        var separator = SureSeparator(mark);
        var digits = 0L;
        // Zero until the separator is met.
        var scale = 0.0;
        foreach (var c in number)
        {
            if (char.IsAsciiDigit(c))
            {
                digits = (10 * digits) + c - '0';
                scale *= 10;
            }
            else if (c == separator && scale == 0)
                scale = 1;
            else
                return false;
        }
        var sign = number.Length < text.Length ? -1.0 : 1;
        value = sign * digits / Math.Max(scale, 1);
        return scale != 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static char? SureSeparator(DecimalMark mark) =>
        mark switch
        {
            DecimalMark.Comma => ',',
            DecimalMark.Doubtful => null,
            _ => '.',
        };

    /// <summary>The common case, without allocation: digits that end the text or are followed by a unit.</summary>
    private static bool TryReadPlain(ReadOnlySpan<char> text, out double value, out int length)
    {
        value = 0;
        var space = text.IndexOf(' ');
        length = space < 0 ? text.Length : space;
        return length > 0
            && (length == text.Length || (length + 1 < text.Length && char.IsAsciiLetter(text[length + 1])))
            && text[length..] is not [' ', 'x' or 'X', ..]
            && double.TryParse(text[..length], NumberStyles.Float, CultureInfo.InvariantCulture, out value)
            && double.IsFinite(value);
    }

    private static double SizeOf(Match match, DecimalMark mark, string typed, out string problem)
    {
        problem = match.Success ? "" : $"'{typed}' does not start with a number";
        if (!match.Success)
            return 0;
        if (match.Groups["under"].Success || match.Groups["glyph"].Success)
            return Fraction(match, ref problem);
        var digits = match.Groups["ten"].Success
            ? "1"
            : Separators.Plain(match.Groups["digits"].Value, mark, typed, out problem);
        return digits is null ? 0 : double.Parse(digits + Exponent(match), CultureInfo.InvariantCulture);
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

    [GeneratedRegex(
        @"^(?:(?:(?<minus>[-−–‐‑])|\+)\s?)?(?:(?:(?<whole>[0-9]{1,9})[\s-])?(?<over>[0-9]{1,9})[/⁄](?<under>[0-9]{1,9})(?![0-9.,])"
            + @"|(?:(?<whole>[0-9]{1,9})\s?)?(?<glyph>[¼½¾⅛⅜⅝⅞])"
            + $"|(?<ten>{PowerOfTen})"
            + @"|(?<digits>[1-9][0-9]{0,2}(?:[\s'’][0-9]{3})+(?![0-9])(?:[.,][0-9]+)?|[0-9]+(?:[.,][0-9]+)*\.?|[.,][0-9]+)"
            + $@"(?:(?:[eE]|[dD](?=[-+]))(?<exponent>[-+−–]?[0-9]{{1,4}})|\s?[×xX*·⋅]\s?{PowerOfTen})?)"
    )]
    private static partial Regex Number();
}
