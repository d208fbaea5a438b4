using System.Globalization;
using System.Text.RegularExpressions;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Tables;

/// <summary>
/// What a cell's number format (ECMA-376 part 1, 18.8.31) does to its meaning: a percentage, a unit, or a scale of
/// thousands. Its rounding is not applied.
/// </summary>
internal sealed partial class NumberFormat
{
    public static readonly NumberFormat General = Of("");

    private const string TwoMeanings = "#FORMAT (its unit depends on a condition; use a plain number format)";

    private const string HiddenScale = "#FORMAT (it shows thousands, with no unit; use a plain number format)";

    /// <summary>The last day that a workbook can hold, in 9999.</summary>
    private const double LastDate = 2_958_465;

    /// <summary>For positive numbers, and then for negative ones if they differ.</summary>
    private readonly List<FormatSection> sections;
    private readonly bool hasConditions;

    private NumberFormat(List<FormatSection> sections, bool hasConditions)
    {
        this.sections = sections;
        this.hasConditions = hasConditions;
    }

    /// <summary>The numbered formats of 18.8.30, with the East Asian dates.</summary>
    public static NumberFormat BuiltIn(int id) =>
        id switch
        {
            9 or 10 => Of("0%"),
            (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58) => Of("yyyy"),
            _ => General,
        };

    public static NumberFormat Of(string code)
    {
        List<List<string>> parts =
        [
            [],
        ];
        foreach (var token in Token().Matches(code).Select(match => match.Value))
        {
            if (token == ";")
                parts.Add([]);
            else
                parts[^1].Add(token);
        }
        var hasConditions = parts.Exists(part => part.Exists(token => token is ['[', '<' or '>' or '=', ..]));
        return new([.. parts.Take(hasConditions ? 3 : 2).Select(FormatSection.Of)], hasConditions);
    }

    /// <returns>The text that the cell stands for, and whether the number in it is the workbook's own.</returns>
    public WorkbookCell Show(double value)
    {
        if (hasConditions && sections.Distinct().Count() > 1)
            return new(TwoMeanings);
        var section = value < 0 ? sections[^1] : sections[0];
        if (section.IsDate && value is >= 0 and <= LastDate)
            return new(DateTime.FromOADate(value).ToString("'date 'yyyy-MM-dd", CultureInfo.InvariantCulture));
        // A header's unit could then be that of the stored number or of the shown one.
        if (section.Scale < 1 && !UnitReader.IsUnit(section.Suffix))
            return new(HiddenScale);
        // A spreadsheet shows 15 figures; the 17 in the file would turn 0.3 into 0.30000000000000004.
        var number = (value * section.Scale).ToString("G15", CultureInfo.InvariantCulture);
        return new(
            section.Suffix.Length == 0 ? section.Prefix + number : $"{section.Prefix}{number} {section.Suffix}",
            IsNumber: true
        );
    }

    [GeneratedRegex(
        @"""[^""]*""|\[[^\]]*\]|[\\_*].|General|E[-+]|AM/PM|.",
        RegexOptions.IgnoreCase | RegexOptions.Singleline | RegexOptions.CultureInvariant
    )]
    private static partial Regex Token();

    private sealed record FormatSection(string Prefix, double Scale, string Suffix, bool IsDate)
    {
        public static FormatSection Of(List<string> tokens)
        {
            var first = tokens.FindIndex(IsDigits);
            var last = tokens.FindLastIndex(IsDigits);
            var isDate = tokens.Exists(token =>
                token.ToLowerInvariant() is "y" or "m" or "d" or "h" or "s" or "[h]" or "[m]" or "[s]"
            );
            if (first < 0)
                return new("", 1, "", isDate);
            // Each comma after the digits shows thousands, and each percent sign hundredths.
            var thousands = tokens.Skip(last + 1).TakeWhile(token => token is "," or ".").Count(token => token == ",");
            var percents = tokens.Count(token => token == "%");
            var scale = Math.Pow(100, percents) / Math.Pow(1000, thousands);
            var prefix = Literal(tokens[..first]);
            return new(
                prefix.Trim().Length == 0 ? "" : prefix.TrimStart(),
                scale,
                Literal(tokens[(last + 1)..]).Trim(),
                isDate && tokens.Take(first).Any(token => token.Length == 1 && char.IsAsciiLetter(token[0]))
            );
        }

        private static bool IsDigits(string token) =>
            token is "0" or "#" or "?" || token.Equals("General", StringComparison.OrdinalIgnoreCase);

        /// <summary>Text that is shown, unless it is mere signs, brackets and padding.</summary>
        private static string Literal(List<string> tokens)
        {
            var shown = tokens.Select(token =>
                token switch
                {
                    ['"', .. var text, '"'] => text,
                    ['\\', .. var escaped] => escaped,
                    ['[', '$', .. var currency, ']'] => currency.Split('-')[0],
                    ['[' or '_' or '*', ..] or "," or "." or "@" => "",
                    _ => token,
                }
            );
            var literal = string.Concat(shown).TrimStart('(', '-', '+', '−').TrimEnd(')');
            // A label such as "σ =", and the marks of tension and compression, say nothing of a unit.
            if (literal.Trim() is "T" or "C" or [.., '=' or ':'])
                return "";
            return literal.Any(c => char.IsLetterOrDigit(c) || "%‰°⌀∅\"'℃℉".Contains(c)) ? literal : "";
        }
    }
}
