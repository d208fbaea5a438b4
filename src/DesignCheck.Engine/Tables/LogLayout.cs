namespace DesignCheck.Engine.Tables;

/// <summary>Where the parts of a logger's file lie.</summary>
/// <param name="Names">Null if it has no header.</param>
/// <param name="FirstRow">The number of the first row of samples.</param>
/// <param name="Typical">A row like most rows of samples; null if there are none.</param>
internal sealed record LogLayout(TableRow? Names, TableRow? Units, int FirstRow, TableRow? Typical)
{
    public ColumnHeading[] Headings => Names is null ? [] : ColumnHeading.Of(Names, Units);

    /// <summary>The rows of text before and after the samples, which may speak of a unit.</summary>
    public IReadOnlyList<TableRow> Notes { get; init; } = [];

    /// <summary>How many cells a row of samples may fill.</summary>
    public int Width => Names?.Cells.Length ?? Typical?.Cells.Length ?? 0;
}
