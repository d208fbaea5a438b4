using SQLitePCL;

namespace DesignCheck.Storage.Sqlite;

/// <summary>A prepared statement, and the row that it stands on.</summary>
internal sealed class Statement(Connection connection, sqlite3_stmt handle, Stack<Statement> idle) : IDisposable
{
    public Statement Bind(ReadOnlySpan<Value> values)
    {
        for (var i = 0; i < values.Length; i++)
        {
            connection.Check(
                (values[i].Type, values[i].Data) switch
                {
                    (raw.SQLITE_INTEGER, _) => raw.sqlite3_bind_int64(handle, i + 1, values[i].Integer),
                    (raw.SQLITE_FLOAT, _) => raw.sqlite3_bind_double(handle, i + 1, values[i].Real),
                    (raw.SQLITE_TEXT, string text) => raw.sqlite3_bind_text(handle, i + 1, text),
                    (raw.SQLITE_TEXT, byte[] text) => raw.sqlite3_bind_text(handle, i + 1, text.AsSpan()),
                    (raw.SQLITE_BLOB, byte[] bytes) => raw.sqlite3_bind_blob(handle, i + 1, bytes),
                    _ => raw.sqlite3_bind_null(handle, i + 1),
                }
            );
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
}
