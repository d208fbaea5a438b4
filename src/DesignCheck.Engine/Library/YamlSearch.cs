using System.IO.Enumeration;
using System.Text.RegularExpressions;
using DesignCheck.Engine.Input;

namespace DesignCheck.Engine.Library;

/// <summary>A YAML file that was found, or why a place could not be searched.</summary>
internal sealed record FoundFile(string Path, string? Problem = null, bool MayBeLink = true)
{
    /// <summary>By path; of one path, a problem comes first.</summary>
    public static int Compare(FoundFile a, FoundFile b)
    {
        var byPath = string.CompareOrdinal(a.Path, b.Path);
        return byPath != 0 ? byPath : string.CompareOrdinal(b.Problem, a.Problem);
    }
}

/// <summary>Walks a library's folders for YAML files. Hidden files are passed over, and no link is followed out of the library.</summary>
/// <param name="realRoot">The root with its links followed.</param>
internal sealed class YamlSearch(string root, string realRoot)
{
    public List<FoundFile> Found { get; } = [];

    /// <summary>A file that is asked for by name is taken even if it is hidden or excluded.</summary>
    public void AddFile(string path) => Found.Add(new(path, WhyNotFollowed(path)));

    public void AddFolder(string folder, bool isDeep, List<Regex> exclude)
    {
        if (List(folder, isDeep) is not { } listing)
            return;
        if (folder.Length > 0 && listing.Entries.Exists(entry => entry.Name == Settings.FileName))
        {
            const string Problem =
                "this folder is a library of its own, with its own settings; check it separately, and list it under 'exclude' here";
            Found.Add(new($"{folder}/{Settings.FileName}", Problem));
            return;
        }
        foreach (var entry in listing.Entries)
        {
            var path = folder.Length == 0 ? entry.Name : $"{folder}/{entry.Name}";
            if (!IsExcluded(path, exclude))
                AddEntry(path, entry.IsFolder, listing.Links.Contains(entry.Name), exclude);
        }
    }

    private static bool IsExcluded(string path, List<Regex> patterns) =>
        patterns.Count > 0 && patterns.Exists(pattern => pattern.IsMatch(path));

    private static List<FolderEntry> Entries(string fullPath, bool isDeep, FileAttributes skipped)
    {
        var options = new EnumerationOptions { AttributesToSkip = skipped, IgnoreInaccessible = false };
        var entries = new FileSystemEnumerable<FolderEntry>(
            fullPath,
            (ref entry) => new(entry.FileName.ToString(), entry.IsDirectory),
            options
        )
        {
            ShouldIncludePredicate = (ref entry) =>
                entry.FileName[0] != '.' && (entry.IsDirectory ? isDeep : LibraryFolder.IsYaml(entry.FileName)),
        };
        return [.. entries];
    }

    /// <summary>Null if it cannot be read, which is then among what was found.</summary>
    private FolderListing? List(string folder, bool isDeep)
    {
        var fullPath = Path.Join(root, folder);
        try
        {
            // Listing a folder twice is quicker than asking for each entry's attributes.
            var entries = Entries(fullPath, isDeep, FileAttributes.None);
            var plain = Entries(fullPath, isDeep, FileAttributes.ReparsePoint);
            var reparsePoints = entries.SequenceEqual(plain) ? [] : entries.Except(plain).Select(entry => entry.Name);
            return new(entries, Paths.LinksAmong(fullPath, reparsePoints));
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            Found.Add(new(folder.Length == 0 ? "." : folder, $"the folder cannot be read: {problem.Message}"));
            return null;
        }
    }

    private void AddEntry(string path, bool isFolder, bool isLink, List<Regex> exclude)
    {
        if (!isLink && isFolder)
            AddFolder(path, isDeep: true, exclude);
        else if (!isLink)
            Found.Add(new(path, MayBeLink: false));
        else if (WhyNotFollowed(path) is { } problem)
            Found.Add(new(path, problem));
        else if (!isFolder && IsReachedOnlyByLink(path))
            Found.Add(new(path));
    }

    /// <summary>Whatever else a link within the library leads to is found under its own name.</summary>
    private bool IsReachedOnlyByLink(string path)
    {
        var target = Paths.Relative(realRoot, Paths.Real(Path.Join(root, path)));
        return !LibraryFolder.IsYaml(target) || target.Split('/').Any(part => part.StartsWith('.'));
    }

    /// <summary>Null unless the path is a link that cannot be followed.</summary>
    private string? WhyNotFollowed(string path)
    {
        try
        {
            var real = Paths.Real(Path.Join(root, path));
            if (Paths.IsInside(realRoot, real))
                return Path.Exists(real) ? null : "this link leads nowhere";
            return Paths.IsInside(real, realRoot)
                ? null
                : "this link leads outside the library; copy what it points to, name it under 'catalogs', or list it under 'exclude' in the settings";
        }
        catch (InputException problem)
        {
            return problem.Message;
        }
    }

    private readonly record struct FolderEntry(string Name, bool IsFolder);

    private sealed record FolderListing(List<FolderEntry> Entries, HashSet<string> Links);
}
