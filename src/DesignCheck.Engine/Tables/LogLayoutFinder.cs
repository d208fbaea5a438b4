using System.Text.RegularExpressions;
using DesignCheck.Engine.Input;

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
        return layout;
    }

    /// <summary>A row of the commonest shape among those of readings alone, or else among those with any number.</summary>
    private static TableRow? TypicalOf(List<TableRow> candidates)
    {
        var numeric = candidates.FindAll(row => row.Filled.Any(CellText.IsValue));
        var pure = numeric.FindAll(row => row.Filled.All(CellText.IsReading));
        var isPureEnough = pure.Count > 1 && pure[^1].Number >= numeric[numeric.Count / 2].Number;
        return (isPureEnough ? pure : numeric)
            .GroupBy(Shape)
            .MaxBy(alike => (alike.Count(), alike.Last().Number))
            ?.Last();
    }

    private static string Shape(TableRow row) =>
        string.Concat(row.Cells.Take(row.Width).Select(cell => IsSample(cell) ? '1' : 'a'));

    private static bool IsSample(string cell) => CellText.IsReading(cell) || CellText.IsValue(cell);

    /// <summary>A title may hold a number too, but it is not like a typical row in most of its cells.</summary>
    private static bool IsData(TableRow row, TableRow typical, int column)
    {
        if (row.IsRuler || UnitsRow.Is(row))
            return false;
        var numeric = Enumerable
            .Range(0, typical.Cells.Length)
            .Where(i => i == column || IsSample(typical[i]))
            .ToList();
        bool IsAlike(int i) =>
            CellText.IsReading(row[i]) || (CellText.IsValue(row[i]) && !CellText.IsReading(typical[i]));
        return numeric.TrueForAll(IsAlike)
            || (numeric.Count > 1 && CellText.IsReading(row[0]) && row.Cells.Length == typical.Cells.Length);
    }

    /// <summary>Whether a row under the names still belongs to the header. One that could be a bad first sample does not.</summary>
    private static bool IsSubheading(TableRow row) =>
        row.IsRuler
        || UnitsRow.Is(row)
        || (row.Width == 1 && row[0].Equals("strain", StringComparison.OrdinalIgnoreCase))
        || (
            row.Cells.Length > 1
            && !row.Filled.Any(cell => CellText.StartsLikeNumber(cell) || (cell != "-" && CellText.IsReading(cell)))
        );

    private LogLayout? ByName()
    {
        if (choice.Number is not null)
            return null;
        var columns = TypicalOf(rows)?.Width ?? 1;
        var named = rows.FindIndex(row =>
            row.Cells.Any(choice.IsNamed) || AsHeader(row, columns).Cells.Any(choice.IsNamed)
        );
        if (named < 0)
            return null;
        var typical = TypicalOf(rows[(named + 1)..]);
        columns = typical?.Width ?? columns;
        bool HasName(TableRow row) => AsHeader(row, columns).Cells.Any(choice.IsNamed);

        // A preamble may list the channels before the header does.
        var firstData = typical is null
            ? -1
            : rows.FindIndex(named + 1, row => IsData(row, typical, column: -1) && !HasName(row));
        named = Math.Max(named, rows.FindLastIndex(firstData < 0 ? named : firstData, HasName));
        if (
            typical is not null
            && rows.Take(named).FirstOrDefault(row => Shape(row) == Shape(typical) && IsSample(row[0])) is { } above
        )
            throw new InputException(
                $"row {above.Number} holds samples, and stands above the header in row {rows[named].Number}",
                above.Number
            );

        var under = rows.Skip(named + 1)
            .TakeWhile(row => IsSubheading(AsHeader(row, columns)) || IsRemark(row, typical))
            .ToList();
        var units = under
            .Select(row => AsHeader(row, columns))
            .FirstOrDefault(row => !row.IsRuler && (UnitsRow.Is(row) || columns == 1) && !row.IsComment);
        var last = under.LastOrDefault() ?? rows[named];
        return new(AsHeader(rows[named], columns), units, last.Number + 1, typical)
        {
            Notes = [.. UnitNotes(named), .. under],
        };
    }

    private LogLayout ByPosition()
    {
        var column = (choice.Number ?? 1) - 1;
        var typical = TypicalOf(rows);
        var first = typical is null ? -1 : rows.FindIndex(row => IsData(row, typical, column));
        if (typical is null || first < 0)
            return new(rows.LastOrDefault(), null, int.MaxValue, typical);

        var above = rows[Math.Max(0, first - HeaderRows)..first].FindAll(row => !row.IsRuler);
        var fitting = above.Select(row => AsHeader(row, typical.Width)).Where(row => Fits(row, typical)).ToList();
        var nearest = above.LastOrDefault();
        if (nearest is not null)
            RefuseBadSample(nearest, column, isBelowText: above.Count > 1);
        // Cells that a delimiter parts are meant as a header, and must then match.
        if (
            nearest is { Width: > 1, IsComment: false }
            && !source.IsSpaced
            && fitting.LastOrDefault()?.Number != nearest.Number
        )
            return new(nearest, null, rows[first].Number, typical);

        var unitsAt = fitting.FindLastIndex(UnitsRow.Is);
        var hasUnitsRow =
            unitsAt > 0 && fitting.Skip(unitsAt + 1).All(row => ColumnHeading.Of(row[column]).Unit is null);
        var names = hasUnitsRow ? fitting[unitsAt - 1] : fitting.LastOrDefault();
        var notes = UnitNotes(first)
            .Concat(
                names is null
                    ? above.TakeLast(1)
                    : above.Where(row => row.Number >= names.Number - 1 && typical.Width == 1)
            );
        return new(names, hasUnitsRow ? fitting[unitsAt] : null, rows[first].Number, typical) { Notes = [.. notes] };
    }

    private static bool IsRemark(TableRow row, TableRow? typical) =>
        row.IsComment && (typical is null || Shape(row) != Shape(typical));

    private TableRow AsHeader(TableRow row, int columns) => row.AsHeader(columns, source.IsSpaced);

    private IEnumerable<TableRow> UnitNotes(int before) =>
        rows.Take(before).Where(row => UnitWord().IsMatch(string.Join(' ', row.Filled)));

    private static void RefuseBadSample(TableRow row, int column, bool isBelowText)
    {
        var cell = row[column];
        var isAlone = row.Cells.Length == 1;
        var isMistyped =
            CellText.StartsLikeNumber(cell) && (isAlone || !CellText.IsNumber(cell)) && !ColumnHeading.IsUnit(cell);
        var heading = ColumnHeading.Of(cell);
        var showsUnit = heading.Unit is not null || heading.LooseUnit is not null || UnitsRow.Is(row);
        var isSecondWord =
            isAlone && isBelowText && cell.Length > 0 && !row.IsComment && !showsUnit && !Subject().IsMatch(cell);
        if (isMistyped || isSecondWord)
        {
            throw new InputException(
                $"'{cell}' could be the header or a sample that is not a number. Correct it, or if it is the header, give it as 'column'",
                row.Number,
                column + 1
            );
        }
    }

    /// <summary>A header may name more columns than a typical row fills, if some row does fill them or they are for remarks.</summary>
    private bool Fits(TableRow header, TableRow typical)
    {
        // A workbook's cells cannot shift.
        if (source.Delimiter is null)
            return header.Width > 1 || typical.Width == 1;
        if (header.Width <= typical.Cells.Length)
            return header.Cells.Length >= typical.Width;
        return header.Cells[typical.Cells.Length..header.Width].All(name => RemarkName().IsMatch(name))
            || (
                !source.IsSpaced
                && rows.Exists(row => row.Number > header.Number && row.Width >= header.Width && IsSample(row[0]))
            );
    }

    private void Prove(LogLayout layout)
    {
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
        @"^(?:comment|remark|note|marker|event|bemerkung|kommentar)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex RemarkName();

    [GeneratedRegex(
        @"\b(?:units?|einheit(?:en)?|unités?|in)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex UnitWord();
}
