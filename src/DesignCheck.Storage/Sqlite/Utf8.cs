namespace DesignCheck.Storage.Sqlite;

/// <summary>Text that is encoded already.</summary>
internal readonly record struct Utf8(byte[]? Bytes);
