using DesignCheck.Engine.Input;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Tables;

/// <summary>Streams the rows of a table that lie below its header, with the decimal mark to read them by.</summary>
internal sealed class TableReader : IDisposable
{
    private readonly int firstRow;
    private readonly DecimalMark mark;

    /// <param name="firstRow">The number of the first row that may hold data.</param>
    public TableReader(TableSource source, int firstRow, DecimalMark mark)
    {
        this.firstRow = firstRow;
        this.mark = mark;
        Rows = source.Open();
    }

    public RowCursor Rows { get; }

    /// <summary>Moves to the next row that is not blank.</summary>
    /// <exception cref="InputException">The file is malformed.</exception>
    public bool MoveNext()
    {
        while (Rows.MoveNext())
        {
            if (Rows.Number >= firstRow && !Rows.IsBlank)
                return true;
        }
        return false;
    }

    public DecimalMark MarkOf(int column) => Rows.IsNumber(column) ? DecimalMark.Point : mark;

    /// <summary>Whether the row has anything beyond so many cells.</summary>
    public bool IsFilledBeyond(int width)
    {
        for (var column = width; column < Rows.Count; column++)
        {
            if (!Rows[column].IsEmpty)
                return true;
        }
        return false;
    }

    public void Dispose() => Rows.Dispose();
}
