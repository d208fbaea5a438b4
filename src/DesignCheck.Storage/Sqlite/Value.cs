using DesignCheck.Engine.Input;
using SQLitePCL;

namespace DesignCheck.Storage.Sqlite;

/// <summary>A value to bind, without boxing.</summary>
internal readonly record struct Value(int Type, long Integer = 0, double Real = 0, object? Data = null)
{
    public static implicit operator Value(long value) => new(raw.SQLITE_INTEGER, value);

    public static implicit operator Value(int value) => new(raw.SQLITE_INTEGER, value);

    public static implicit operator Value(bool value) => new(raw.SQLITE_INTEGER, value ? 1 : 0);

    public static implicit operator Value(double? value) =>
        value is { } real ? new(raw.SQLITE_FLOAT, Real: real) : default;

    public static implicit operator Value(string? value) => new(raw.SQLITE_TEXT, Data: value);

    public static implicit operator Value(Utf8 value) => new(raw.SQLITE_TEXT, Data: value.Bytes);

    public static implicit operator Value(byte[] value) => new(raw.SQLITE_BLOB, Data: value);

    public static implicit operator Value(Hash value) => value.ToArray();
}
