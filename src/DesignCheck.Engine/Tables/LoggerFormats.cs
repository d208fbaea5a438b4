namespace DesignCheck.Engine.Tables;

/// <summary>The formats that name themselves in their first line, and so need no guessing.</summary>
internal static class LoggerFormats
{
    /// <returns>Null if the file is of none of them.</returns>
    public static LogLayout? Find(List<TableRow> rows) =>
        rows.FirstOrDefault()?[0] switch
        {
            "TOA5" => Campbell(rows),
            "LabVIEW Measurement" => LabView(rows),
            { } first when first.StartsWith("HBM_CATMAN_DATAFILE", StringComparison.Ordinal) => Catman(rows),
            _ => null,
        };

    /// <summary>The station, the names, the units, how each was processed, and then the records.</summary>
    private static LogLayout? Campbell(List<TableRow> rows)
    {
        var names = rows.Find(row => row.Number == rows[0].Number + 1);
        var units = rows.Find(row => row.Number == rows[0].Number + 2);
        var processing = rows.Find(row => row.Number == rows[0].Number + 3);
        return names is null || processing?.Cells.Any(CellText.IsNumber) == true
            ? null
            : Layout(rows, names, units, rows[0].Number + 4);
    }

    /// <summary>The header of a segment gives the units, and a row that starts with X_Value the names.</summary>
    private static LogLayout? LabView(List<TableRow> rows)
    {
        if (rows.Find(row => row[0] == "X_Value") is not { } names)
            return null;
        var units = rows.FindLast(row => row[0] == "Y_Unit_Label" && row.Number < names.Number);
        return Layout(
            rows,
            names,
            units is null ? null : units with { Cells = ["", .. units.Cells[1..]] },
            names.Number + 1
        );
    }

    /// <summary>Blank lines part the file's header, the channels' block of names, units and settings, and the samples.</summary>
    private static LogLayout? Catman(List<TableRow> rows)
    {
        int NextBlock(int after) =>
            Enumerable
                .Range(after + 1, rows.Count - after - 1)
                .FirstOrDefault(i => rows[i].Number > rows[i - 1].Number + 1, -1);

        var count = rows.FindIndex(row => row[0].StartsWith("MAXLINES", StringComparison.Ordinal));
        var names = count < 0 ? -1 : NextBlock(count);
        var samples = names < 0 ? -1 : NextBlock(names);
        if (
            samples < 0
            || rows[samples - 1].Filled.All(CellText.IsNumber) && rows[samples - 2].Filled.All(CellText.IsNumber)
        )
            return null;
        return Layout(rows, rows[names], samples > names + 1 ? rows[names + 1] : null, rows[samples].Number);
    }

    private static LogLayout Layout(List<TableRow> rows, TableRow names, TableRow? units, int firstRow) =>
        new(names, units, firstRow, rows.Find(row => row.Number >= firstRow));
}
