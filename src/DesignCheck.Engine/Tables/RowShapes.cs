namespace DesignCheck.Engine.Tables;

/// <summary>Tells a logger's rows of samples from its other rows, by which of their cells hold readings.</summary>
internal static class RowShapes
{
    /// <summary>A row of the commonest shape among those of readings alone, or else among those with any number.</summary>
    public static TableRow? TypicalOf(List<TableRow> candidates)
    {
        var numeric = candidates.FindAll(row => row.Filled.Any(CellText.IsValue));
        var pure = numeric.FindAll(row => row.Filled.All(CellText.IsReading));
        var isPureEnough = pure.Count > 1 && pure[^1].Number >= numeric[numeric.Count / 2].Number;
        var commonest = (isPureEnough ? pure : numeric)
            .GroupBy(Shape)
            .MaxBy(alike => (alike.Count(), alike.Last().Number));
        // The first of them could be a title, and the last a total.
        return commonest?.ElementAt(commonest.Count() / 2);
    }

    public static string Shape(TableRow row) =>
        string.Concat(row.Cells.Take(row.Width).Select(cell => IsSample(cell) ? '1' : 'a'));

    public static bool IsSample(string cell) => CellText.IsReading(cell) || CellText.IsValue(cell);

    /// <summary>A title may hold a number too, but it is not like a typical row in most of its cells.</summary>
    public static bool IsData(TableRow row, TableRow typical, int column)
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
    public static bool IsSubheading(TableRow row) =>
        row.IsRuler
        || UnitsRow.Is(row)
        || (row.Width == 1 && row[0].Equals("strain", StringComparison.OrdinalIgnoreCase))
        || (
            row.Cells.Length > 1
            && !row.Filled.Any(cell => CellText.StartsLikeNumber(cell) || (cell != "-" && CellText.IsReading(cell)))
        );

    public static bool IsRemark(TableRow row, TableRow? typical) =>
        row.IsComment && (typical is null || Shape(row) != Shape(typical));
}
