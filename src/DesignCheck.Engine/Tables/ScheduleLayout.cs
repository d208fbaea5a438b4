using DesignCheck.Engine.Input;

namespace DesignCheck.Engine.Tables;

/// <summary>Where the parts of a table lie that has a row for each component.</summary>
/// <param name="IdColumn">From 0.</param>
/// <param name="FirstRow">The number of the first row that may hold a component.</param>
internal sealed record ScheduleLayout(ColumnHeading[] Headings, int HeaderRow, int IdColumn, int FirstRow)
{
    public static TableHint HintFor(string id) => new(cell => IsNamed(cell.TrimStart('#', ' '), id));

    /// <param name="id">The heading of the column that names each row.</param>
    /// <exception cref="InputException">There is no such column, or data stands above it.</exception>
    public static ScheduleLayout Find(TableSource source, string id)
    {
        var rows = source.Sample;
        var columns = rows.Count == 0 ? 0 : rows[^1].Cells.Length;
        TableRow AsHeader(TableRow row) =>
            source.Delimiter is null
                ? row
                : row.AsHeader(Math.Max(columns, row.Width - 1) + (source.IsSpaced ? 0 : 1), source.IsSpaced);

        var at = rows.FindIndex(row => AsHeader(row).Cells.Any(cell => IsNamed(cell, id)));
        if (at < 0)
            throw new InputException(
                $"the table has no column '{id}', which names each row's component; 'table.id' chooses another"
            );
        var names = AsHeader(rows[at]);
        if (names.Cells.Length > Limits.Columns)
            throw new InputException($"the table has more than the limit of {Limits.Columns} columns", names.Number);
        var exact = Array.IndexOf(names.Cells, id);
        var idColumn = exact >= 0 ? exact : Array.FindIndex(names.Cells, cell => IsNamed(cell, id));

        var below = rows[(at + 1)..];
        var units = below.FirstOrDefault() is { } next && IsUnitsRow(next, idColumn) ? next : null;
        var data = units is null ? below : below[1..];
        if (rows.Take(at).FirstOrDefault(row => IsData(row, names, idColumn, data)) is { } above)
        {
            throw new InputException(
                $"row {above.Number} looks like data, and stands above the header in row {names.Number}; move it below, or delete it if it is a title",
                above.Number
            );
        }
        return new(ColumnHeading.Of(names, units), names.Number, idColumn, (units ?? names).Number + 1);
    }

    private static bool IsNamed(string cell, string id) => cell.Equals(id, StringComparison.OrdinalIgnoreCase);

    private static bool IsUnitsRow(TableRow row, int idColumn) =>
        UnitsRow.UnitIn(row[idColumn]) is null or "-" or "–" && UnitsRow.Is(row) && !row.Filled.Any(CellText.IsValue);

    /// <summary>It has an id, and values in most of the columns where the rows below have them.</summary>
    private static bool IsData(TableRow row, TableRow names, int idColumn, List<TableRow> data)
    {
        if (row[idColumn].Length == 0 || row[0].EndsWith(':') || (row.IsComment && row[0].Contains(' ')))
            return false;
        var numeric = Enumerable
            .Range(0, names.Width)
            .Where(column => column != idColumn && data.Exists(other => CellText.IsValue(other[column])))
            .ToList();
        var alike = numeric.Count(column => CellText.IsValue(row[column]));
        var isFull = names.Width > 1 && row.Filled.Count() == names.Filled.Count();
        if (numeric.Count == 0)
            return isFull && row.Cells.Where((_, column) => column != idColumn).Any(cell => cell.Any(char.IsDigit));
        return 2 * alike > numeric.Count || (alike > 0 && row.Filled.Count() > 2);
    }
}
