using DesignCheck.Engine.Input;

namespace DesignCheck.Engine.Tables;

/// <summary>A cell's row and column, each from 1.</summary>
internal readonly record struct CellAddress(int Row, int Column)
{
    private const int Letters = 26;

    /// <param name="reference">As <c>AB12</c>.</param>
    public static CellAddress Of(string reference)
    {
        var row = 0;
        var column = 0;
        foreach (var c in reference)
        {
            if (char.IsAsciiDigit(c))
                row = checked((10 * row) + (c - '0'));
            else if (char.IsAsciiLetter(c))
                column = checked((Letters * column) + (char.ToUpperInvariant(c) - 'A' + 1));
        }
        return column is >= 1 and <= Limits.Columns
            ? new(row, column)
            : throw new InvalidDataException($"'{reference}' names no cell");
    }
}

internal readonly record struct CellRange(CellAddress First, CellAddress Last);
