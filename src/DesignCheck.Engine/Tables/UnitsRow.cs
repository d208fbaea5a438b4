using System.Text.RegularExpressions;

namespace DesignCheck.Engine.Tables;

/// <summary>A row of units under a row of names.</summary>
internal static partial class UnitsRow
{
    /// <summary>What analysis programs write for a column that has no unit.</summary>
    private static readonly string[] NoUnit = ["", "Text", "Unitless", "Yes/No"];

    /// <summary>At least half of what it holds reads as units, and none of it as a value.</summary>
    public static bool Is(TableRow row)
    {
        var cells = row.Filled.Where(cell => UnitIn(cell) is not (null or "-")).ToList();
        var units = cells.Count(IsUnitCell);
        return units > 0 && 2 * units >= cells.Count && !cells.Exists(CellText.IsNumber);
    }

    /// <summary>For a table whose every row of data holds numbers. Its other units may then be misspelt.</summary>
    public static bool IsAboveNumbers(TableRow row) =>
        row.Filled.Any(IsUnitCell) && !row.Filled.Any(cell => CellText.StartsLikeNumber(cell));

    /// <summary>The cell without its brackets; null if it gives no unit.</summary>
    public static string? UnitIn(string? cell)
    {
        var unit = cell is ['[', .., ']'] or ['(', .., ')'] ? cell[1..^1].Trim() : cell;
        return unit is null || NoUnit.Contains(unit, StringComparer.OrdinalIgnoreCase) ? null : unit;
    }

    /// <summary>A letter with a digit is a channel, as S1 or M3, and a lone t is the time.</summary>
    private static bool IsUnitCell(string cell) =>
        cell is ['[', .., ']'] or ['(', .., ')']
        || UnitLike().IsMatch(cell)
        || (!ChannelName().IsMatch(cell) && ColumnHeading.IsUnit(cell));

    [GeneratedRegex(@"^(?:[A-Z][0-9]+|t|T)$")]
    private static partial Regex ChannelName();

    [GeneratedRegex(@"^(?:ms|[mµμ]?V(?:/V)?|Volts?|[sS]econds?|counts?|\p{L}+strains?|\S*ε)$")]
    private static partial Regex UnitLike();
}
