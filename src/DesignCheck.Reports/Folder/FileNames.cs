using System.Text.RegularExpressions;
using DesignCheck.Engine.Input;

namespace DesignCheck.Reports.Folder;

/// <summary>Gives each id a file name that is safe on every system, and distinct even where letter case is ignored.</summary>
internal static partial class FileNames
{
    private const int Longest = 80;
    private const int HashDigits = 12;

    /// <summary>An id that is safe and has no twin is its own name. Any other ends in a tilde, which no safe id has, and a hash of itself.</summary>
    public static string Of(string id, bool hasTwin = false)
    {
        if (!hasTwin && id.Length <= Longest && Safe().IsMatch(id) && !Device().IsMatch(id))
            return $"{id}.pdf";
        var stem = Unsafe().Replace(id[..Math.Min(id.Length, Longest)], "_").Trim('-');
        return $"{stem}~{Hash.Of(id).ToString()[..HashDigits]}.pdf";
    }

    public static Dictionary<string, string> For(IEnumerable<string> ids) =>
        ids.Distinct()
            .GroupBy(id => id, StringComparer.OrdinalIgnoreCase)
            .SelectMany(twins => twins.Select(id => (id, Of(id, twins.Skip(1).Any()))))
            .ToDictionary();

    /// <summary>Whether a name is the one that this id is given, with a twin or without.</summary>
    public static bool IsOf(string name, string id) =>
        name == Of(id) || name == Of(id, hasTwin: true) || Hashed().IsMatch(name);

    /// <summary>Whether a name is one that could have been given here, and so leads nowhere but into the folder.</summary>
    public static bool IsOurs(string name) => Ours().IsMatch(name);

    [GeneratedRegex(@"\A[A-Za-z0-9_][A-Za-z0-9._+-]*\z")]
    private static partial Regex Safe();

    [GeneratedRegex(
        @"\A(?:con|prn|aux|nul|com[0-9]|lpt[0-9])(?:\.|\z)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Device();

    [GeneratedRegex(@"[^A-Za-z0-9_-]+")]
    private static partial Regex Unsafe();

    [GeneratedRegex(@"\A[A-Za-z0-9_~][A-Za-z0-9._+~-]*\.pdf\z")]
    private static partial Regex Ours();

    [GeneratedRegex(@"~[0-9a-f]{12}\.pdf\z")]
    private static partial Regex Hashed();
}
