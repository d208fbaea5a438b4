using Microsoft.Data.Sqlite;

namespace DesignCheck.Storage.Sqlite;

/// <summary>SQLite knows the letter case of ASCII alone. This gives it a function <c>fold</c> for every alphabet.</summary>
internal static class CaseFolding
{
    /// <summary>Upper case first, so that both Greek sigmas become one letter.</summary>
    public static string Fold(string text) =>
        text.ToUpperInvariant().ToLowerInvariant().Replace('İ', 'i').Replace('ẞ', 'ß');

    public static void Register(SqliteConnection connection) =>
        connection.CreateFunction("fold", (string? text) => text is null ? null : Fold(text), isDeterministic: true);
}
