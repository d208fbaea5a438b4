using DesignCheck.Formulas.Printing;

namespace DesignCheck.Web.Pages;

internal static class Links
{
    public static string Run(long run) => $"/runs/{Numbers.Count(run)}";

    public static string Diff(long before, long after) => $"/diff/{Numbers.Count(before)}/{Numbers.Count(after)}";

    public static string Component(long run, string id, string tail = "") => Named($"{Run(run)}/components", id, tail);

    public static string History(string id) => Named("/components", id, "");

    /// <summary>Browsers and servers rewrite dots and backslashes in a path even when they are escaped, so such an id goes in the query.</summary>
    private static string Named(string prefix, string id, string tail) =>
        id.Split('/').Any(part => part is "." or "..") || id.Any(c => c == '\\' || char.IsControl(c))
            ? $"{prefix}/-{tail}?id={Uri.EscapeDataString(id)}"
            : $"{prefix}/{Uri.EscapeDataString(id)}{tail}";
}
