namespace DesignCheck.Engine.Tables;

/// <summary>A cursor over the rows of a table, whatever file it is in.</summary>
internal abstract class RowCursor : IDisposable
{
    private const int SampledRows = 500;
    private const int SampledCells = 500_000;

    /// <summary>The current row's number, as a spreadsheet or an editor shows it.</summary>
    public int Number { get; protected set; }

    public abstract int Count { get; }

    public bool IsBlank
    {
        get
        {
            for (var column = 0; column < Count; column++)
            {
                if (!this[column].IsEmpty)
                    return false;
            }
            return true;
        }
    }

    /// <summary>Trimmed, and empty past the end of the row.</summary>
    public abstract ReadOnlySpan<char> this[int column] { get; }

    /// <summary>Whether a cell is a spreadsheet's own number, which has no separator to be in doubt about.</summary>
    public virtual bool IsNumber(int column) => false;

    /// <exception cref="Input.InputException">The file is malformed or too large.</exception>
    public abstract bool MoveNext();

    public abstract void Dispose();

    public TableRow ToRow() => new(Number, [.. Enumerable.Range(0, Count).Select(column => this[column].ToString())]);

    /// <summary>Adds the first rows that are not blank. If the file is malformed, those before the fault stay added.</summary>
    public void TakeSample(List<TableRow> sample)
    {
        for (var cells = 0; sample.Count < SampledRows && cells < SampledCells && MoveNext(); cells += Count)
        {
            if (!IsBlank)
                sample.Add(ToRow());
        }
    }
}
