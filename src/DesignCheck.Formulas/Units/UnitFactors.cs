using System.Globalization;
using System.Text.RegularExpressions;

namespace DesignCheck.Formulas.Units;

/// <summary>One word of a unit, with its power.</summary>
internal readonly record struct UnitFactor(string Word, double Power);

/// <summary>Parses a unit as a product of powers of words. One level of brackets may follow a sign, as in <c>W/(m*K)</c>.</summary>
internal static partial class UnitFactors
{
    /// <summary>Null if the text is no such product.</summary>
    public static List<UnitFactor>? Of(string typed)
    {
        var text = UnitSpellings.Plain(typed);
        var matches = Factor().Matches(text);
        if (matches.Sum(match => match.Length) != text.Length)
            return null;

        var factors = new List<UnitFactor>();
        // The sign of the power that an open bracket gives to all within it.
        int? bracket = null;
        foreach (Match match in matches)
        {
            var opens = match.Groups["open"].Success;
            var closes = match.Groups["close"].Success;
            if (bracket is null ? closes && !opens : opens)
                return null;
            var sign = match.Groups["by"].Value == "/" ? -1 : 1;
            factors.Add(new(match.Groups["word"].Value, PowerOf(match) * sign * (bracket ?? 1)));
            if (opens)
                bracket = sign;
            if (closes)
                bracket = null;
        }
        return bracket is null ? factors : null;
    }

    private static double PowerOf(Match match) =>
        match.Groups["power"].Success ? double.Parse(match.Groups["power"].Value, CultureInfo.InvariantCulture) : 1;

    [GeneratedRegex(
        @"\s*(?<by>/|(?<!^)[*·⋅•×.\-])?\s*(?<open>\()?(?<word>[A-Za-z]+|%)(?:\^(?<power>-?[0-9]{1,2}(?:\.[0-9]+)?)|(?<power>-?[0-9]))?(?<close>\))?"
    )]
    private static partial Regex Factor();
}
