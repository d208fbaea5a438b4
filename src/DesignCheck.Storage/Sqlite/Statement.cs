using SQLitePCL;

namespace DesignCheck.Storage.Sqlite;

/// <summary>A prepared statement, and the row that it stands on.</summary>
internal sealed class Statement(Connection connection, sqlite3_stmt handle, Stack<Statement> idle) : IDisposable
{
    /// <summary>SQLite keeps what was bound, so a value that is the same as last time needs no call.</summary>
    private Value?[] bound = [];

    public Statement Bind(ReadOnlySpan<Value> values)
    {
        if (bound.Length < values.Length)
            bound = new Value?[values.Length];
        for (var i = 0; i < values.Length; i++)
        {
            if (bound[i] is { } last && last == values[i])
                continue;
            bound[i] = null;
            connection.Check(Bind(i + 1, values[i]));
            // An array may be filled anew.
            if (values[i].Data is not byte[])
                bound[i] = values[i];
        }
        return this;
    }

    public bool Next()
    {
        var code = raw.sqlite3_step(handle);
        connection.Check(code);
        return code == raw.SQLITE_ROW;
    }

    public ColumnCursor Columns(int from = 0) => new(this, from);

    public long Long(int column) => raw.sqlite3_column_int64(handle, column);

    public int Int(int column) => (int)Long(column);

    public double? Real(int column) => IsNull(column) ? null : raw.sqlite3_column_double(handle, column);

    public string? Text(int column) => IsNull(column) ? null : System.Text.Encoding.UTF8.GetString(Bytes(column));

    /// <summary>Valid until the next row.</summary>
    public ReadOnlySpan<byte> Bytes(int column) => raw.sqlite3_column_blob(handle, column);

    public bool IsNull(int column) => raw.sqlite3_column_type(handle, column) == raw.SQLITE_NULL;

    public void Dispose()
    {
        raw.sqlite3_reset(handle);
        idle.Push(this);
    }

    public void Close() => handle.Dispose();

    /// <returns>SQLite's result code.</returns>
    private int Bind(int number, in Value value) =>
        (value.Type, value.Data) switch
        {
            (raw.SQLITE_INTEGER, _) => raw.sqlite3_bind_int64(handle, number, value.Integer),
            (raw.SQLITE_FLOAT, _) => raw.sqlite3_bind_double(handle, number, value.Real),
            (raw.SQLITE_TEXT, string text) => raw.sqlite3_bind_text(handle, number, text),
            (raw.SQLITE_TEXT, byte[] text) => raw.sqlite3_bind_text(handle, number, text.AsSpan()),
            (raw.SQLITE_BLOB, byte[] bytes) => raw.sqlite3_bind_blob(handle, number, bytes),
            _ => raw.sqlite3_bind_null(handle, number),
        };
}
