using System.Text.RegularExpressions;

namespace DesignCheck.Engine.Input;

/// <summary>Paths within a library, which are relative to its root and use forward slashes.</summary>
internal static class Paths
{
    private const int MostLinks = 40;

    /// <summary>Whether this system's disks usually take two names that differ by letter case for one.</summary>
    public static bool IgnoresCase => OperatingSystem.IsWindows() || OperatingSystem.IsMacOS();

    public static string Relative(string root, string fullPath)
    {
        var path = Path.GetRelativePath(root, fullPath).Replace('\\', '/');
        return path == "." ? "" : path;
    }

    /// <summary>Whether a path is a folder or lies under it. The empty folder is the root.</summary>
    public static bool IsUnder(string path, string folder) =>
        folder.Length == 0
        || (
            path.StartsWith(folder, StringComparison.Ordinal)
            && (path.Length == folder.Length || path[folder.Length] == '/')
        );

    public static bool IsInside(string root, string fullPath)
    {
        var path = Relative(root, fullPath);
        return !IsUnder(path, "..") && !Path.IsPathRooted(path);
    }

    /// <summary>Where a name that a spec gives leads.</summary>
    /// <exception cref="InputException">It leads out of the library.</exception>
    public static string Beside(string spec, string name)
    {
        var parts = spec.Split('/')[..^1].ToList();
        var typed = name.Replace('\\', '/');
        var outside = typed.StartsWith('/') || typed is [_, ':', ..] || typed.Contains('\0', StringComparison.Ordinal);
        foreach (var part in typed.Split('/').Where(part => part is not ("" or ".")))
        {
            if (part != "..")
                parts.Add(part);
            else if (parts.Count > 0)
                parts.RemoveAt(parts.Count - 1);
            else
                outside = true;
        }
        return outside
            ? throw new InputException(
                $"'{name}' lies outside the library; a component's files must be inside it, named relative to the spec"
            )
            : string.Join('/', parts);
    }

    /// <summary>
    /// The reparse points that are symbolic links or junctions. On Windows the files of OneDrive and of a deduplicated
    /// volume are reparse points too, and are ordinary files.
    /// </summary>
    public static HashSet<string> LinksAmong(string folder, IEnumerable<string> reparsePoints) =>
        [.. reparsePoints.Where(name => new FileInfo(Path.Join(folder, name)).LinkTarget is not null)];

    /// <summary>A full path in the letter case that it has on disk, so that one place has one name.</summary>
    public static string AsOnDisk(string fullPath)
    {
        var root = Path.GetPathRoot(fullPath)!;
        var hasDriveLetter = root is [_, ':', ..];
        return AsOnDisk(hasDriveLetter ? root.ToUpperInvariant() : root, fullPath[root.Length..]);
    }

    /// <summary>A name that is wrong by letter case alone leads to the same file on every system.</summary>
    public static string AsOnDisk(string folder, string relative) =>
        relative
            .Split(['/', Path.DirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries)
            .Aggregate(folder, (parent, name) => Path.Join(parent, NameOnDisk(parent, name)));

    /// <summary>The full path with every symbolic link followed.</summary>
    /// <exception cref="InputException">The links form a loop.</exception>
    public static string Real(string fullPath)
    {
        var links = 0;
        return Follow(Path.TrimEndingDirectorySeparator(fullPath), ref links);
    }

    /// <summary>As in a <c>.gitignore</c>: a pattern with no slash matches at any depth, and one that matches a folder matches all in it.</summary>
    public static Regex Glob(string pattern)
    {
        pattern = pattern.Replace('\\', '/').TrimEnd('/');
        var anchored = pattern.Contains('/', StringComparison.Ordinal);
        var body = Regex
            .Escape(pattern.StartsWith("./", StringComparison.Ordinal) ? pattern[2..] : pattern.TrimStart('/'))
            .Replace(@"\*\*/", "(?:.*/)?", StringComparison.Ordinal)
            .Replace(@"\*\*", ".*", StringComparison.Ordinal)
            .Replace(@"\*", "[^/]*", StringComparison.Ordinal)
            .Replace(@"\?", "[^/]", StringComparison.Ordinal);
        return new Regex(
            $"{(anchored ? "^" : "(?:^|/)")}{body}(?:/|$)",
            RegexOptions.NonBacktracking
                | RegexOptions.CultureInvariant
                | (IgnoresCase ? RegexOptions.IgnoreCase : RegexOptions.None)
        );
    }

    private static string Follow(string path, ref int links)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
            return path;
        var folder = Follow(parent, ref links);
        var here = Path.GetFullPath(Path.Join(folder, Path.GetFileName(path)));
        if (new FileInfo(here).LinkTarget is not { } target)
            return here;
        links++;
        if (links > MostLinks)
            throw new InputException("its symbolic links form a loop");
        return Follow(Path.TrimEndingDirectorySeparator(Path.Combine(folder, target)), ref links);
    }

    private static string NameOnDisk(string folder, string name)
    {
        if (!IgnoresCase && Path.Exists(Path.Join(folder, name)))
            return name;
        try
        {
            var anyCase = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive, AttributesToSkip = 0 };
            var alike = new DirectoryInfo(folder)
                .EnumerateFileSystemInfos(name, anyCase)
                .Select(entry => entry.Name)
                .Where(found => found.Equals(name, StringComparison.OrdinalIgnoreCase));
            return alike.ToList() is [var only] ? only : name;
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return name;
        }
    }
}
