namespace DesignCheck.Storage.Sqlite;

/// <summary>Reads a row's columns one after another, in the order that the query lists them.</summary>
internal struct ColumnCursor(Statement row, int first)
{
    private int next = first;

    public long Long() => row.Long(Take());

    public long? LongOrNull() => row.IsNull(next) ? Skip() : Long();

    public int Int() => row.Int(Take());

    public bool Flag() => Long() != 0;

    public double? Real() => row.Real(Take());

    /// <summary>Of a column that is never null.</summary>
    public string Text() => TextOrNull() ?? "";

    public string? TextOrNull() => row.Text(Take());

    /// <summary>Empty for null, and valid until the next row.</summary>
    public ReadOnlySpan<byte> Bytes() => row.Bytes(Take());

    private long? Skip()
    {
        next++;
        return null;
    }

    private int Take()
    {
        next++;
        return next - 1;
    }
}
