using System.Text.RegularExpressions;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Tables;

/// <summary>What a cell's text looks like, before any column is known to hold numbers.</summary>
internal static partial class CellText
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    public static bool IsNumber(string cell) => cell.Length > 0 && NumberReader.LengthAtStart(cell) == cell.Length;

    /// <summary>A number, alone or with a known unit.</summary>
    public static bool IsValue(string cell) => ValueReader.LooksLikeValue(cell, out _);

    /// <summary>A number or a time, or what loggers and spreadsheets write in place of a number.</summary>
    public static bool IsReading(string cell) => Reading().IsMatch(cell);

    public static bool StartsLikeNumber(ReadOnlySpan<char> cell) => NumberStart().IsMatch(cell);

    /// <summary>A spreadsheet's error, such as <c>#N/A</c>, is none.</summary>
    public static bool IsComment(string cell) =>
        cell is ['#' or '%' or '!', ..] or ['/', '/', ..] && !SpreadsheetError().IsMatch(cell);

    /// <summary>The label of a row that adds up the others.</summary>
    public static bool IsTotal(string cell) => Total().IsMatch(cell);

    /// <summary>The label of a row that sums up a log in another way.</summary>
    public static bool IsStatistic(string cell) => Statistic().IsMatch(cell);

    /// <summary>A line that says that a table has ended, or how many rows it had.</summary>
    public static bool IsClosing(string cell) => Closing().IsMatch(cell);

    [GeneratedRegex(@"^[-+−–]?[.,]?[0-9]")]
    private static partial Regex NumberStart();

    [GeneratedRegex(
        @"^(?:[-+−–]?\s?[.,]?[0-9](?:[^\p{L}]*(?:[ed][-+−]?[0-9]+)?|[-0-9]+T[-+0-9:.]+Z?)|#[a-z/0]+[!?]|#n/?[av]|[-+]?(?:nan|inf|infinity)|n/?a|null|err\w*|-+)$",
        AnyCase
    )]
    private static partial Regex Reading();

    [GeneratedRegex(@"^#(?:[\p{L}/0]+[!?]|N/?[AVD]|UNCALCULATED.*|FORMAT.*|TOTAL.*|#+)$")]
    private static partial Regex SpreadsheetError();

    [GeneratedRegex(
        @"^(?:(?:grand\s+|sub-?\s?)?totals?|sums?|summe|gesamt(?:summe)?|totale|totaal|somme|suma|итого|合计|合計|[Σ∑])\s*(?::.*)?$",
        AnyCase
    )]
    private static partial Regex Total();

    [GeneratedRegex(
        @"^(?:min(?:imum)?|max(?:imum)?|mean|average|avg|median|rms|std|stdev|count|range)\.?\s*:?$",
        AnyCase
    )]
    private static partial Regex Statistic();

    [GeneratedRegex(
        @"^[-=*<\[\s]*(?:end|eof|(?:end[ _]of|end|ende)[ _][\p{L} _]+|grand total\s*(?::\s*[0-9]+)?)[-=*>\]\s.]*$",
        AnyCase
    )]
    private static partial Regex Closing();
}
