using System.Text.RegularExpressions;
using DesignCheck.Engine.Input;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Tables;

/// <summary>Works out what parts the cells of a text file. It tries each delimiter, and takes the reading that the file bears out.</summary>
internal static partial class Delimiters
{
    /// <summary>A character that no table holds, for a file of one column.</summary>
    public const char None = '\u0001';

    /// <summary>In order of how seldom each is anything else.</summary>
    private static readonly char[] Usual = ['\t', ';', '|', ','];

    /// <exception cref="InputException">Two readings remain.</exception>
    public static char Find(InputFile file, DecimalMark setting, TableHint hint)
    {
        var readings = Usual
            .Select(delimiter => Reading.Of(file, delimiter))
            .Where(reading => reading.SplitsMostRows)
            .ToList();
        var chosen = Choose(readings, hint);
        if (chosen is { Delimiter: not ',' } && chosen.NumbersInRow > 0)
            return chosen.Delimiter;
        var spaced = Reading.Of(file, ' ');
        if (IsSpaced(spaced, hint) && chosen?.Body.All(row => row.Filled.All(CellText.IsNumber)) != true)
            return ' ';
        if (chosen is null)
            return None;
        return chosen.Delimiter == ',' && IsDecimalComma(chosen.EntryQueries, setting) ? None : chosen.Delimiter;
    }

    private static Reading? Choose(List<Reading> readings, TableHint hint)
    {
        if (readings.Find(reading => reading.HasHeading(hint)) is { } named)
            return named;
        var withNumbers = readings.FindAll(reading => reading.NumbersInRow > 0);
        if (withNumbers.Count == 0)
            return readings.FirstOrDefault();
        if (withNumbers.Find(reading => reading.HasFittingHeader) is { } headed)
            return headed;
        var first = withNumbers[0];
        if (withNumbers.Find(reading => reading.NumbersInRow > first.NumbersInRow) is { } rival)
        {
            throw new InputException(
                $"the cells of these rows could be parted by {Name(first.Delimiter)} or by {Name(rival.Delimiter)}; add a header that shows which",
                first.Body[0].Number
            );
        }
        return first;
    }

    /// <summary>Columns of numbers may be parted by spaces, unless the space could be grouping thousands.</summary>
    private static bool IsSpaced(Reading spaced, TableHint hint)
    {
        var numeric = spaced.Body.FindAll(row => row.Width > 1 && row.Filled.All(IsOneReading));
        if (numeric.Count == 0 || 2 * numeric.Count < spaced.Body.Count)
            return false;
        var couldBeGrouped = numeric.TrueForAll(row => CellText.IsNumber(string.Join(' ', row.Filled)));
        var isEveryRowSplit = numeric.Count == spaced.Body.Count;
        var hasHeadings = spaced.EntryQueries.Exists(row =>
            row.AsHeader(numeric[0].Width, isSpaced: true) is { Width: > 1 } header && Names(header, hint)
        );
        return !couldBeGrouped || (isEveryRowSplit && (hint.LeastColumns > 1 || hasHeadings));
    }

    /// <summary>Not several readings that another delimiter parts.</summary>
    private static bool IsOneReading(string cell) =>
        CellText.IsNumber(cell) || (CellText.IsReading(cell) && !cell.AsSpan().ContainsAny(",;|"));

    private static bool Names(TableRow row, TableHint hint) =>
        hint.IsWantedHeading is { } isWanted && row.Cells.Any(isWanted);

    /// <summary>12,5 is one number or two. A header, or rows of both one and two cells, can tell; else only the settings can.</summary>
    private static bool IsDecimalComma(List<TableRow> rows, DecimalMark setting)
    {
        var numbers = rows.FindAll(row => CellText.IsNumber(row[0]));
        if (
            numbers.Count == 0
            || !numbers.TrueForAll(row =>
                row.Cells.Length <= 2 && DecimalCommaNumber().IsMatch(string.Join(',', row.Cells))
            )
        )
            return false;
        if (rows.TakeWhile(row => row.Number < numbers[0].Number).LastOrDefault(row => !row.IsRuler) is { } header)
            return header.AsHeader(2, isSpaced: false).Cells.Length == 1
                || (header.Cells.Length == 1 && setting == DecimalMark.Comma);
        if (setting == DecimalMark.Comma || numbers.Exists(row => row.Cells.Length == 1))
            return true;
        return setting == DecimalMark.Point
            ? false
            : throw new InputException(
                "the comma in these rows could part two columns or be a decimal comma; add a header, or give 'decimal: point' or 'decimal: comma' in the settings"
            );
    }

    private static string Name(char delimiter) => delimiter == '\t' ? "tabs" : $"'{delimiter}'";

    [GeneratedRegex(@"^[-+−]?(?:[0-9]+|[0-9]{1,3}(?:[. ][0-9]{3})+)(?:,[0-9]+)?(?:[eE][-+]?[0-9]+)?$")]
    private static partial Regex DecimalCommaNumber();

    /// <summary>The first rows, as one delimiter parts them.</summary>
    /// <param name="Body">The later half of those that are no comments, which lies below any preamble.</param>
    private sealed record Reading(char Delimiter, List<TableRow> EntryQueries, List<TableRow> Body)
    {
        public bool SplitsMostRows => Body.Count > 0 && 2 * Body.Count(row => row.Cells.Length > 1) >= Body.Count;

        public int NumbersInRow =>
            Body.Select(row => row.Cells.Count(CellText.IsValue)).Order().ElementAt(Body.Count / 2);

        public bool HasFittingHeader =>
            EntryQueries.Exists(row =>
                row.Width == Body[Body.Count / 2].Width && !row.Filled.Any(cell => CellText.StartsLikeNumber(cell))
            );

        public static Reading Of(InputFile file, char delimiter)
        {
            using var rows = new DelimitedRows(TextDecoder.Open(file.Open), delimiter);
            List<TableRow> sample = [];
            try
            {
                rows.TakeSample(sample);
            }
            catch (InputException)
            {
                // The rows before the fault still show the delimiter. If it is the right one, reading meets the fault again.
            }
            var plain = sample.FindAll(row => !row.IsComment && !CellText.IsClosing(string.Join(' ', row.Filled)));
            var content = plain.Count > 1 ? plain : sample;
            return new(delimiter, sample, content[(content.Count / 2)..]);
        }

        public bool HasHeading(TableHint hint) => EntryQueries.Exists(row => row.Width > 1 && Names(row, hint));
    }
}
