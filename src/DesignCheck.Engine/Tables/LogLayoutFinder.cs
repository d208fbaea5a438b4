using System.Text.RegularExpressions;
using DesignCheck.Engine.Input;
using static DesignCheck.Engine.Tables.RowShapes;

namespace DesignCheck.Engine.Tables;

/// <summary>Finds the header and the first sample in a logger's file, and proves that the header's cells match the samples'.</summary>
internal sealed partial class LogLayoutFinder
{
    /// <summary>How far above the samples a header is looked for, when its column is not named.</summary>
    private const int HeaderRows = 10;

    private readonly TableSource source;
    private readonly ColumnChoice choice;
    private readonly List<TableRow> rows;

    private LogLayoutFinder(TableSource source, ColumnChoice choice)
    {
        this.source = source;
        this.choice = choice;
        rows = source.Sample;
    }

    /// <exception cref="InputException">The file can be read in two ways.</exception>
    public static LogLayout Find(TableSource source, ColumnChoice choice)
    {
        var finder = new LogLayoutFinder(source, choice);
        var layout = LoggerFormats.Find(source.Sample) ?? finder.ByName() ?? finder.ByPosition();
        finder.Prove(layout);
        return layout with { Notes = [.. finder.NotesOf(layout)] };
    }

    private LogLayout? ByName()
    {
        var named = choice.Number is null ? FirstNamed() : -1;
        if (named < 0)
            return null;
        var typical = TypicalOf(rows[(named + 1)..]);
        var columns = (typical ?? TypicalOf(rows))?.Width ?? 1;
        if (typical is not null)
        {
            named = LastNamedAboveData(named, typical);
            RefuseSamplesAbove(named, typical);
        }
        var under = rows.Skip(named + 1)
            .TakeWhile(row => IsSubheading(AsHeader(row, columns)) || IsRemark(row, typical))
            .ToList();
        var last = under.LastOrDefault() ?? rows[named];
        return new(AsHeader(rows[named], columns), UnitsAmong(under, columns), last.Number + 1, typical);
    }

    private int FirstNamed()
    {
        var columns = TypicalOf(rows)?.Width ?? 1;
        return rows.FindIndex(row => row.Cells.Any(choice.IsNamed) || HasName(row, columns));
    }

    private bool HasName(TableRow row, int columns) => AsHeader(row, columns).Cells.Any(choice.IsNamed);

    /// <summary>A preamble may list the channels before the header does.</summary>
    private int LastNamedAboveData(int firstNamed, TableRow typical)
    {
        var firstData = rows.FindIndex(firstNamed + 1, row =>
            IsData(row, typical, column: -1) && !HasName(row, typical.Width)
        );
        return Math.Max(
            firstNamed,
            rows.FindLastIndex(Math.Max(firstNamed, firstData), row => HasName(row, typical.Width))
        );
    }

    /// <summary>One row of numbers under names of its own is a block of settings.</summary>
    private void RefuseSamplesAbove(int header, TableRow typical)
    {
        var alike = rows[..header].FindAll(row => Shape(row) == Shape(typical) && IsSample(row[0]));
        var isSettings =
            alike is [var only]
            && rows.Exists(row => row.Number == only.Number - 1 && row.Width == only.Width && row.Width > 1);
        if (alike is [var above, ..] && !isSettings)
            throw new InputException(
                $"row {above.Number} holds samples, and stands above the header in row {rows[header].Number}",
                above.Number
            );
    }

    /// <summary>Under a single column's name, nothing but its unit is let stand.</summary>
    private TableRow? UnitsAmong(List<TableRow> under, int columns) =>
        under
            .Select(row => AsHeader(row, columns))
            .FirstOrDefault(row => !row.IsRuler && !row.IsComment && (columns == 1 || UnitsRow.Is(row)));

    private LogLayout ByPosition()
    {
        var column = (choice.Number ?? 1) - 1;
        var typical = TypicalOf(rows);
        var first = typical is null ? -1 : rows.FindIndex(row => IsData(row, typical, column));
        if (typical is null || first < 0)
            return new(rows.LastOrDefault(), null, int.MaxValue, typical);

        var above = rows[Math.Max(0, first - HeaderRows)..first].FindAll(row => !row.IsRuler);
        if (above.Count > 0)
            RefuseBadSample(above[^1], column, isBelowText: above.Count > 1);
        return HeaderAmong(above, new(null, null, rows[first].Number, typical), typical, column);
    }

    private LogLayout HeaderAmong(List<TableRow> above, LogLayout bare, TableRow typical, int column)
    {
        var fitting = above.Select(row => AsHeader(row, typical.Width)).Where(row => Fits(row, typical)).ToList();
        // Cells that a delimiter parts are meant as a header, and must then match.
        if (
            above is [.., { Width: > 1, IsComment: false } nearest]
            && !source.IsSpaced
            && fitting.LastOrDefault()?.Number != nearest.Number
        )
            return bare with { Names = nearest };
        var unitsAt = fitting.FindLastIndex(UnitsRow.Is);
        var hasUnitsRow =
            unitsAt > 0 && fitting.Skip(unitsAt + 1).All(row => ColumnHeading.Of(row[column]).Unit is null);
        return hasUnitsRow
            ? bare with
            {
                Names = fitting[unitsAt - 1],
                Units = fitting[unitsAt],
            }
            : bare with
            {
                Names = fitting.LastOrDefault(),
            };
    }

    private TableRow AsHeader(TableRow row, int columns) => row.AsHeader(columns, source.IsSpaced);

    private IEnumerable<TableRow> NotesOf(LogLayout layout) =>
        rows.Where(row => row.Number != layout.Names?.Number && row.Number != layout.Units?.Number)
            .Where(row => row.Number < layout.FirstRow || !row.Filled.Any(CellText.IsNumber));

    private static void RefuseBadSample(TableRow row, int column, bool isBelowText)
    {
        var cell = row[column];
        var isAlone = row.Cells.Length == 1;
        var isMistyped =
            CellText.StartsLikeNumber(cell) && (isAlone || !CellText.IsNumber(cell)) && !ColumnHeading.IsUnit(cell);
        if (isMistyped || (isAlone && isBelowText && !IsPlainlyNoSample(row, cell)))
            throw new InputException(
                $"'{cell}' could be the header or a sample that is not a number. Correct it, or if it is the header, give it as 'column'",
                row.Number,
                column + 1
            );
    }

    private static bool IsPlainlyNoSample(TableRow row, string cell)
    {
        var heading = ColumnHeading.Of(cell);
        var showsUnit = heading.Unit is not null || heading.LooseUnit is not null || UnitsRow.Is(row);
        return cell.Length == 0 || row.IsComment || showsUnit || Subject().IsMatch(cell);
    }

    /// <summary>A header may name more columns than a typical row fills, if some row does fill them or they are for remarks.</summary>
    private bool Fits(TableRow header, TableRow typical)
    {
        // A workbook's cells cannot shift.
        if (source.Delimiter is null)
            return header.Width > 1 || typical.Width == 1;
        if (header.Width <= typical.Cells.Length)
            return header.Cells.Length >= typical.Width;
        return header
                .Cells[typical.Cells.Length..header.Width]
                .All(name => RemarkName().IsMatch(name) || CellText.IsNumber(name))
            || (
                !source.IsSpaced
                && rows.Exists(row => row.Number > header.Number && row.Width >= header.Width && IsSample(row[0]))
            );
    }

    private void Prove(LogLayout layout)
    {
        if (source.Delimiter == '|' && choice.Number is not null && layout.Typical is { Cells: ["", ..] } bordered)
            throw new InputException(
                "the rows start with a bar, so a column's number could count it or not; give the column's name",
                bordered.Number
            );
        if (layout is not { Names: { } names, Typical: { } typical } || source.Delimiter is null)
            return;
        if (!Fits(names, typical))
            throw Mismatch("header", names, typical);
        if (source.IsSpaced && layout.Units is { } units && units.Width != typical.Width)
            throw Mismatch("row of units", units, typical);
    }

    private static InputException Mismatch(string what, TableRow header, TableRow typical) =>
        new(
            $"the {what} has {header.Width} cells, and row {typical.Number} has {typical.Width}, so a column could be counted from the left or from the right. "
                + "Give each column one heading, in quotes if it has a space or the delimiter in it",
            header.Number
        );

    [GeneratedRegex("stress|strain|sigma|σ|ε", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Subject();

    [GeneratedRegex(
        @"^(?:comment|remark|note|marker|start|increment|event|bemerkung|kommentar)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex RemarkName();
}
