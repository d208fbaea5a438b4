using DesignCheck.Engine.Input;
using DesignCheck.Engine.Tables;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Catalogs;

/// <summary>Reads the AISC Shapes Database workbook as it is distributed. Its first set of columns is in inches.</summary>
internal static class ShapesDatabase
{
    private const string Label = ShapesDatabaseRow.LabelColumn;

    /// <summary>A workbook that cannot be read gives one nameless entry that says why.</summary>
    public static CatalogEntry[] Read(IEnumerable<InputFile> files)
    {
        var entries = new List<CatalogEntry>();
        foreach (var file in files)
        {
            try
            {
                AddRows(file, entries);
            }
            catch (InputException problem)
            {
                entries.Add(
                    CatalogEntry.Refused("", file.Path, $"The catalogue {file.Path} cannot be read: {problem.Message}")
                );
            }
        }

        return [.. entries];
    }

    private static void AddRows(InputFile file, List<CatalogEntry> entries)
    {
        var source = new TableSource(file, DatabaseSheet, DecimalMark.Unknown, new TableHint(cell => cell == Label));
        var header = source.Sample.Find(row => row.Cells.Contains(Label))
            ?? throw new InputException($"it has no column '{Label}', so it is not the AISC Shapes Database");

        // The headings are repeated for the metric columns.
        var columns = header
            .Cells.Index()
            .DistinctBy(each => each.Item)
            .ToDictionary(each => each.Item, each => each.Index);
        var firstRow = header.Number + 1;
        using var table = new TableReader(source, firstRow, FindMark(source, firstRow, [.. columns.Values]));
        var current = new ShapesDatabaseRow(table, columns);
        while (table.MoveNext())
            entries.Add(current.ToEntry(file.Path));
    }

    private static string DatabaseSheet(List<string> sheets) =>
        sheets.Find(sheet => sheet.StartsWith("Database", StringComparison.OrdinalIgnoreCase)) ?? sheets[0];

    /// <summary>A workbook's own numbers have no mark; a copy saved as text may have either.</summary>
    private static DecimalMark FindMark(TableSource source, int firstRow, HashSet<int> columns)
    {
        var evidence = new MarkEvidence(source, columns, DecimalMark.Unknown);
        using var table = new TableReader(source, firstRow, DecimalMark.Unknown);
        while (source.Delimiter is not null && table.MoveNext())
            evidence.Add(table.Rows);
        return evidence.Mark;
    }
}
