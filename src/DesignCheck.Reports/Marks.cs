using DesignCheck.Engine;

namespace DesignCheck.Reports;

/// <summary>How statuses, enums and users' text are shown, in every format.</summary>
internal static class Marks
{
    /// <summary>A shape for each status, so that none is told by colour alone.</summary>
    public static string Shape(this Status status) =>
        status switch
        {
            Status.Pass => "✓",
            Status.Waived => "◆",
            Status.Unverified => "▲",
            Status.Fail => "✗",
            _ => "■",
        };

    /// <summary>Its shape, then its word.</summary>
    public static string Badge(this Status status) => $"{status.Shape()} {status.Word()}";

    public static string Word<T>(T value)
        where T : struct, Enum => value.ToString().ToLowerInvariant();

    /// <summary>As "1 run" or "2 runs".</summary>
    public static string Counted(long count, string noun) =>
        count == 1 ? $"1 {noun}" : FormattableString.Invariant($"{count} {noun}s");

    /// <summary>The parts that are there, with a separator between them.</summary>
    public static string JoinPresent(string separator, params string?[] parts) =>
        string.Join(separator, parts.OfType<string>());

    /// <summary>Users' text with what could steer a terminal, or reorder a line, made visible.</summary>
    public static string Harmless(string text) => text.Any(IsControl) ? string.Concat(text.Select(Visible)) : text;

    private static char Visible(char c) =>
        c switch
        {
            '\n' or '\t' or '\r' => ' ',
            _ when IsControl(c) => '\uFFFD',
            _ => c,
        };

    private static bool IsControl(char c) => char.IsControl(c) || SetsDirection(c) || IsSeparatorOrNoncharacter(c);

    /// <summary>The embeddings, overrides and isolates of Unicode's bidirectional algorithm (UAX #9).</summary>
    private static bool SetsDirection(char c) => c is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069');

    private static bool IsSeparatorOrNoncharacter(char c) => c is '\u2028' or '\u2029' or '\uFFFE' or '\uFFFF';
}
