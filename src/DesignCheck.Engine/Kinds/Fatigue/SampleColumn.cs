using System.Globalization;
using System.Text.RegularExpressions;
using DesignCheck.Engine.Input;
using DesignCheck.Engine.Tables;
using DesignCheck.Formulas;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>Finds a history's header and column in its file.</summary>
/// <param name="wanted">A header, or a number from 1; null for the only column.</param>
internal sealed partial class SampleColumn(string? wanted)
{
    private readonly int? number = int.TryParse(wanted ?? "1", CultureInfo.InvariantCulture, out var given) ? given : null;

    /// <summary>The unit that a heading shows in any form. A row of units under the names is taken for the header, so the whole may be one.</summary>
    public static string? UnitShown(Heading heading)
    {
        var isUnit = SampleUnit.Of(heading.Text) is not null && !heading.Text.Equals("strain", StringComparison.OrdinalIgnoreCase);
        return heading.Unit ?? (heading.LooseUnit is { Length: > 1 } or "%" ? heading.LooseUnit : null) ?? (isUnit ? heading.Text : null);
    }

    /// <summary>The row that has the column's name; else the last before the numbers begin.</summary>
    /// <exception cref="InputException">That row could as well be a bad first sample.</exception>
    public int FindHeader(List<string[]> rows)
    {
        if (number is null && rows.FindIndex(row => row.Any(IsNamed)) is >= 0 and var named)
            return named;
        var column = (number ?? 1) - 1;
        var first = rows.FindIndex(row => IsData(row, rows[^1], column));
        var header = (first < 0 ? rows.Count : first) - 1;
        if (header < 0 || rows[header].ElementAtOrDefault(column) is not { } cell)
            return header;
        var isAlone = rows[header].Length == 1;
        var isMistyped = StartsLikeNumber().IsMatch(cell) && (isAlone || !TableReader.IsNumber(cell));
        var isSecondWord = isAlone && header > 0 && UnitShown(Heading.Of(cell)) is null && !Subject().IsMatch(cell);
        return isMistyped || isSecondWord
            ? throw new InputException(
                $"'{cell}' could be the header or a sample that is not a number. Correct it, or if it is the header, give it as 'column'"
            )
            : header;
    }

    /// <summary>From 0; or −1, with the reason.</summary>
    public int Find(TableReader table, out string problem)
    {
        var named = table.Header.Index().Where(each => IsNamed(each.Item.Text)).ToList();
        if (named.FindAll(each => each.Item.Text == wanted || each.Item.Name == wanted) is { Count: > 0 } exact)
            named = exact;
        var placed = number > 0 && number <= Math.Max(1, table.Width) ? number - 1 : null;
        var present =
            table.Header.Length == 0
                ? $"The file has no header; give a number from 1 to {table.Width}"
                : $"The columns are: {string.Join(", ", table.Header.Select(heading => heading.Text))}";
        problem = named switch
        {
            [] when wanted is null && table.Width > 1 => $"the file has several columns; name one with 'column'. {present}",
            [] when placed is null =>
                $"the file has no column '{wanted}'.{Spelling.Suggest(wanted!, table.Header.Select(heading => heading.Name))} {present}",
            [var only] when placed is not null && placed != only.Index =>
                $"'{wanted}' is one column's header and another's number; give the columns headers that are words",
            [_, _, ..] => $"several columns are named '{wanted}'; give its number",
            _ => "",
        };
        return problem.Length > 0 ? -1 : placed ?? named[0].Index;
    }

    /// <summary>A title may hold a number too, but it is not like the last row in most of its cells.</summary>
    private static bool IsData(string[] row, string[] last, int column)
    {
        var numeric = Enumerable.Range(0, last.Length).Where(i => i == column || Sample().IsMatch(last[i])).ToList();
        return numeric.TrueForAll(i => i < row.Length && Sample().IsMatch(row[i]))
            || (numeric.Count > 1 && Sample().IsMatch(row[0]) && row.Length == last.Length);
    }

    private bool IsNamed(string cell) =>
        cell.Equals(wanted, StringComparison.OrdinalIgnoreCase) || Heading.Of(cell).Name.Equals(wanted, StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex(@"^[-+−–]?[.,]?[0-9]")]
    private static partial Regex StartsLikeNumber();

    [GeneratedRegex("stress|strain|sigma|σ|ε", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Subject();

    /// <summary>A number, or what loggers and spreadsheets write in place of one.</summary>
    [GeneratedRegex(
        @"^(?:[-+−–]?\s?[.,]?[0-9][^\p{L}]*(?:e[-+−]?[0-9]+)?|#[a-z/0]+[!?]?|[-+]?(?:nan|inf|infinity)|n/?a|null|err\w*|-+)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.NonBacktracking
    )]
    private static partial Regex Sample();
}
