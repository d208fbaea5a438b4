using DesignCheck.Engine.Input;
using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Tables;

/// <summary>Streams one column of a logger's file as numbers. Comments and closing lines are passed over; no sample ever is.</summary>
internal sealed class LogColumn
{
    /// <summary>No reading comes near this; loggers write such numbers for a failed channel.</summary>
    private const double LargestReading = 1e30;

    /// <summary>A longer file is judged by its start. A number that does not fit that is refused where it stands.</summary>
    private const long WhollySurveyedBytes = 32 << 20;
    private const int SurveyedRows = 10_000;

    private const int MostSummaryRows = 3;

    /// <summary>Among fewer samples, the first may well equal their number by chance.</summary>
    private const int LeastCounted = 5;

    private readonly TableSource source;
    private readonly LogLayout layout;
    private readonly int column;
    private readonly int usualCount;
    private readonly bool isTimed;
    private readonly bool isAlwaysTimed;
    private readonly DecimalMark mark;

    public LogColumn(TableSource source, LogLayout layout, int column, DecimalMark setting)
    {
        this.source = source;
        this.layout = layout;
        this.column = column;
        usualCount = layout.Typical?.Cells.Length ?? layout.Width;
        isTimed = column > 0 && layout.Typical is { } typical && typical[0].Any(char.IsAsciiDigit);
        // Some loggers write the time only now and then.
        isAlwaysTimed =
            isTimed
            && source.Sample.Count(row => row.Number >= layout.FirstRow && row[0].Length == 0) <= MostSummaryRows;
        mark = FindMark(setting);
    }

    /// <summary>Whether a unit that a cell shows after its number is the one that the column is read in.</summary>
    public Func<string, bool> IsOwnUnit { get; init; } = _ => false;

    /// <returns>How many samples there were.</returns>
    /// <exception cref="InputException">A row is not a sample, and cannot be passed over.</exception>
    public long Stream(Action<double> sink)
    {
        using var table = new TableReader(source, layout.FirstRow, mark);
        var count = 0L;
        InputException? passedOver = null;
        while (table.MoveNext())
        {
            if (!TryReadUsual(table, out var value) && ReadUnusual(table, out value) is { } problem)
            {
                var row = table.Rows.ToRow();
                if (row.IsComment || (row.IsRuler && row.Cells[0].Length > 2 && column > 0))
                    continue;
                if (!IsClosing(row))
                    throw passedOver ?? problem;
                passedOver ??= problem;
                continue;
            }
            // A line was no closing line if samples follow it.
            if (passedOver is not null)
                throw passedOver;
            sink(value);
            count++;
        }
        RefuseNumericHeader(count);
        return count;
    }

    /// <summary>A file with no header may start with the number of its rows, or with pandas's numbers for its columns.</summary>
    private void RefuseNumericHeader(long count)
    {
        if (
            layout is not { Names: null, Typical: { } typical }
            || source.Sample.Find(row => row.Number == layout.FirstRow) is not { } first
        )
            return;
        var isCount = count > LeastCounted && first[0] == Numbers.Count(count - 1);
        var isNumbering = first.Width > 1 && first.Filled.Index().All(cell => cell.Item == Numbers.Count(cell.Index));
        if (isCount || (isNumbering && typical.Filled.All(cell => cell.Contains('.'))))
            throw new InputException(
                $"row {first.Number} could be a header or a sample; delete it, or put a header of words above it",
                first.Number
            );
    }

    private DecimalMark FindMark(DecimalMark setting)
    {
        var evidence = new MarkEvidence(source, new HashSet<int> { column }, setting);
        using var table = new TableReader(source, layout.FirstRow, setting);
        var rows = source.Length < WhollySurveyedBytes ? int.MaxValue : SurveyedRows;
        for (var row = 0; row < rows && table.MoveNext(); row++)
            evidence.Add(table.Rows);
        return evidence.Mark;
    }

    /// <summary>The quick way, for a row like most others.</summary>
    private bool TryReadUsual(TableReader table, out double value)
    {
        var cell = table.Rows[column];
        return NumberReader.TryRead(cell, table.MarkOf(column), out value, out var length, out _)
            && length == cell.Length
            && Math.Abs(value) < LargestReading
            && table.Rows.Count == usualCount
            && (column == 0 || table.Rows[0] is [>= '0' and <= '9', ..])
            && !IsTooLong(table);
    }

    /// <returns>Why the row is no sample, or null.</returns>
    private InputException? ReadUnusual(TableReader table, out double value)
    {
        var whyNoNumber = ReadCell(table, out value);
        var why = WhyMisshapen(table) ?? whyNoNumber ?? WhyNoSample(table.Rows);
        return why is null ? null : new(why, table.Rows.Number, column + 1);
    }

    private string? WhyMisshapen(TableReader table)
    {
        var row = table.Rows;
        if (IsTooLong(table))
            return $"row {row.Number} has more cells than the others; a decimal comma may have split one";
        return source.IsSpaced && row.Count != usualCount
            ? $"row {row.Number} has {row.Count} cells where the others have {usualCount}, so its columns cannot be told"
            : null;
    }

    /// <returns>Why the cell is no reading, or null.</returns>
    private string? ReadCell(TableReader table, out double value)
    {
        var row = table.Rows.Number;
        var cell = table.Rows[column].ToString();
        var isRead = NumberReader.TryRead(cell, table.MarkOf(column), out value, out var length, out var problem);
        var unit = cell[length..].Trim();
        if (cell.Length == 0)
            return $"the cell in row {row} is empty; a history has no gaps";
        if (!isRead && unit.Length == 0)
            return problem;
        if (!isRead || !(Math.Abs(value) < LargestReading) || (unit.Length > 0 && !UnitReader.IsUnit(unit)))
            return $"'{cell}' in row {row} is not a number";
        return unit.Length == 0 || IsOwnUnit(unit)
            ? null
            : $"'{cell}' in row {row} is in another unit than the history";
    }

    /// <summary>By what stands in the row's first cell.</summary>
    private string? WhyNoSample(RowCursor row)
    {
        var label = column > 0 ? row[0].ToString() : "";
        if (isAlwaysTimed && label.Length == 0)
            return $"row {row.Number} has no time, so it could be a total or the like, and no sample; delete it or correct it";
        var isWordForTime =
            isTimed
            && label.Length > 0
            && !label.Any(char.IsAsciiDigit)
            && !CellText.IsReading(label)
            && !CellText.IsComment(label);
        if (isWordForTime || CellText.IsTotal(label) || CellText.IsStatistic(label))
            return $"row {row.Number} is labelled '{label}', so it could be a total or the like, and no sample; delete it or correct it";
        return CellText.IsComment(label) && row.Count != usualCount ? $"row {row.Number} is a comment" : null;
    }

    private bool IsTooLong(TableReader table) => source.Delimiter is not null && table.IsFilledBeyond(layout.Width);

    /// <summary>In a single column, only a line that says so: any other word could stand for a sample.</summary>
    private bool IsClosing(TableRow row)
    {
        if (CellText.IsClosing(string.Join(' ', row.Filled)) || (row.IsRuler && row[0].Length > 3))
            return true;
        var isText =
            row[0] is [var first, ..]
            && !char.IsDigit(first)
            && !CellText.IsReading(row[0])
            && !CellText.StartsLikeNumber(row[0]);
        var isNote = source.IsSpaced ? row.Width != usualCount : row.Width == 1;
        return isTimed && isText && isNote;
    }
}
