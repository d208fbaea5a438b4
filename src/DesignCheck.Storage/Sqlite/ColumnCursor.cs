namespace DesignCheck.Storage.Sqlite;

/// <summary>Reads a row's columns one after another, in the order that the query lists them.</summary>
internal struct ColumnCursor(Statement row, int next)
{
    public long Long() => row.Long(next++);

    public int Int() => row.Int(next++);

    public bool Flag() => row.Long(next++) != 0;

    public double? Real() => row.Real(next++);

    public string? Text() => row.Text(next++);

    /// <summary>Empty for null, and valid until the next row.</summary>
    public ReadOnlySpan<byte> Bytes() => row.Bytes(next++);
}
