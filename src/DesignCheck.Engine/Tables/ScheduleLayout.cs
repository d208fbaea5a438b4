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
        var at = rows.FindIndex(row => AsHeader(row, source).Cells.Any(cell => IsNamed(cell, id)));
        if (at < 0)
            throw new InputException(
                $"the table has no column '{id}', which names each row's component; 'table.id' chooses another"
            );
        var names = AsHeader(rows[at], source);
        if (names.Cells.Length > Limits.Columns)
            throw new InputException($"the table has more than the limit of {Limits.Columns} columns", names.Number);
        var exact = Array.IndexOf(names.Cells, id);
        var idColumn = exact >= 0 ? exact : Array.FindIndex(names.Cells, cell => IsNamed(cell, id));

        var below = rows[(at + 1)..];
        var units = below
            .Take(1)
            .Select(row => WithoutMergedNames(row, names))
            .FirstOrDefault(row => row.Width == 0 || IsUnitsRow(row, idColumn));
        RefuseDataAbove(rows[..at], names, idColumn, below);
        return new(ColumnHeading.Of(names, units), names.Number, idColumn, (units ?? names).Number + 1);
    }

    /// <summary>Between delimiters, a lone # heads the rows' numbers.</summary>
    private static TableRow AsHeader(TableRow row, TableSource source)
    {
        var columns = Math.Max(source.Sample[^1].Cells.Length, row.Width - 1);
        return source.Delimiter is null ? row : row.AsHeader(source.IsSpaced ? columns : columns + 1, source.IsSpaced);
    }

    private static void RefuseDataAbove(List<TableRow> above, TableRow names, int idColumn, List<TableRow> below)
    {
        if (above.Count == 0)
            return;
        var others = Enumerable.Range(0, names.Width).Where(column => column != idColumn);
        var numeric = others.Where(column => below.Exists(row => CellText.IsValue(row[column]))).ToList();
        if (above.Find(row => !IsTitle(row, idColumn) && IsData(row, names, idColumn, numeric)) is { } data)
            throw new InputException(
                $"row {data.Number} looks like data, and stands above the header in row {names.Number}; move it below, or delete it if it is a title",
                data.Number
            );
    }

    /// <summary>Whether a row among the components is a header or a row of units, which would change the meaning of those below it.</summary>
    public bool IsSecondHeader(RowCursor row) =>
        row[IdColumn].Equals(Headings[IdColumn].Text, StringComparison.Ordinal)
        || (row[IdColumn].IsEmpty && IsUnitsRow(row.ToRow(), IdColumn));

    /// <summary>A heading that is merged downwards shows again in the row under it.</summary>
    private static TableRow WithoutMergedNames(TableRow row, TableRow names) =>
        row with
        {
            Cells = [.. row.Cells.Select((cell, column) => cell == names[column] ? "" : cell)],
        };

    private static bool IsTitle(TableRow row, int idColumn) =>
        row[idColumn].Length == 0 || row[0].EndsWith(':') || (row.IsComment && row[0].Contains(' '));

    private static bool IsNamed(string cell, string id) => cell.Equals(id, StringComparison.OrdinalIgnoreCase);

    private static bool IsUnitsRow(TableRow row, int idColumn) =>
        UnitsRow.UnitIn(row[idColumn]) is null or "-" or "–" && UnitsRow.Is(row) && !row.Filled.Any(CellText.IsValue);

    /// <summary>It has values in most of the columns where the rows below have them.</summary>
    private static bool IsData(TableRow row, TableRow names, int idColumn, List<int> numeric)
    {
        if (numeric.Count == 0)
        {
            var isFull = names.Width > 1 && row.Filled.Count() == names.Filled.Count();
            return isFull && row.Cells.Where((_, column) => column != idColumn).Any(cell => cell.Any(char.IsDigit));
        }
        var alike = numeric.Count(column => CellText.IsValue(row[column]));
        return 2 * alike > numeric.Count || (alike > 0 && row.Filled.Count() > 2);
    }
}
