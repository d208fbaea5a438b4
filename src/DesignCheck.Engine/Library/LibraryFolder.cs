using System.Collections.Concurrent;
using System.IO.Enumeration;
using System.Text.RegularExpressions;
using DesignCheck.Engine.Input;

namespace DesignCheck.Engine.Library;

/// <summary>A YAML file that was found, or why a place could not be searched.</summary>
internal sealed record Found(string Path, string? Problem = null, bool MayBeLink = true);

/// <summary>A library on disk: its root, the paths that were asked for, and its YAML files.</summary>
internal sealed class LibraryFolder
{
    private static readonly string[] Misnamed =
    [
        "designcheck.yml",
        "DesignCheck.yaml",
        "DesignCheck.yml",
        "Designcheck.yaml",
        "Designcheck.yml",
        "DESIGNCHECK.YAML",
    ];
    private readonly ConcurrentDictionary<string, Lazy<InputFile>> dataFiles = new();
    private readonly List<(string Folder, bool Deep)> searched;
    private readonly string realRoot;

    /// <exception cref="DesignCheckException">A path does not exist, or the paths belong to different libraries.</exception>
    public LibraryFolder(IReadOnlyList<string> paths)
    {
        var full = paths
            .Select(path =>
                Path.Exists(path)
                    ? Paths.AsOnDisk(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)))
                    : throw new DesignCheckException($"'{path}' does not exist.")
            )
            // A link from elsewhere into a library is checked with that library's settings.
            .Select(path =>
                RootOf(path) is null && Followed(path) is var real && RootOf(real) is not null ? real : path
            )
            .ToList();
        var folders = full.ConvertAll(path => Directory.Exists(path) ? path : Path.GetDirectoryName(path)!);
        var roots = full.Select(RootOf).Distinct().ToList();
        if (roots.Count > 1)
            throw new DesignCheckException(
                $"These paths belong to different libraries, each with its own {Settings.FileName}. Check one library at a time."
            );
        HasSettings = roots[0] is not null;
        Root = roots[0]
            ?? Ancestors(folders[0])
                .FirstOrDefault(above => folders.TrueForAll(folder => Paths.IsInside(above, folder)))
            ?? throw new DesignCheckException("These paths share no folder. Check one library at a time.");
        realRoot = Paths.Real(Root);
        Selected = [.. full.Select(path => Paths.Relative(Root, path)).Distinct()];
        searched = HasSettings
            ? [("", true)]
            : [.. folders.Select((folder, i) => (Paths.Relative(Root, folder), folder == full[i])).Distinct()];
    }

    public string Root { get; }

    public string RealRoot => realRoot;

    public bool HasSettings { get; }

    /// <summary>The files and folders to check. The empty path is the whole library.</summary>
    public IReadOnlyList<string> Selected { get; }

    public static bool IsYaml(ReadOnlySpan<char> name) =>
        name.EndsWith(".yaml", StringComparison.OrdinalIgnoreCase)
        || name.EndsWith(".yml", StringComparison.OrdinalIgnoreCase);

    public bool IsSelected(string path) => Selected is [""] || Selected.Any(selected => Paths.IsUnder(path, selected));

    /// <exception cref="InputException">The file is missing, too large, or outside the library.</exception>
    public InputFile DataFile(string path) => dataFiles.GetOrAdd(path, _ => new(() => OpenDataFile(path))).Value;

    /// <summary>Lets the next check see the data files as they are then.</summary>
    public void ForgetDataFiles() => dataFiles.Clear();

    /// <summary>The YAML files, in order. A file that is asked for by name is among them even if it is hidden or excluded.</summary>
    public List<Found> Search(IEnumerable<string> exclude)
    {
        var found = new List<Found>();
        var patterns = exclude.Select(Paths.Glob).ToList();
        foreach (var (folder, deep) in searched)
            Search(folder, deep, patterns, found);
        foreach (var path in Selected.Where(path => path.Length > 0))
        {
            if (File.Exists(Path.Join(Root, path)))
                found.Add(Linked(path) ?? new Found(path));
            else if (!found.Exists(each => Paths.IsUnder(each.Path, path)))
                Search(path, true, [], found);
        }
        found.Sort(
            (a, b) =>
                string.CompareOrdinal(a.Path, b.Path) is not 0 and var order
                    ? order
                    : string.CompareOrdinal(b.Problem, a.Problem)
        );
        return
        [
            .. found.Where((each, i) => each.Path != Settings.FileName && (i == 0 || each.Path != found[i - 1].Path)),
        ];
    }

    /// <exception cref="DesignCheckException">Settings under a name that is nearly right would be passed over, and their factors with them.</exception>
    private static string? RootOf(string path) => Ancestors(path).FirstOrDefault(HoldsSettings);

    private static bool HoldsSettings(string folder)
    {
        if (
            Misnamed.Prepend(Settings.FileName).FirstOrDefault(name => File.Exists(Path.Join(folder, name)))
            is not { } name
        )
            return false;
        var file = Paths.AsOnDisk(folder, name);
        return Path.GetFileName(file) == Settings.FileName
            ? true
            : throw new DesignCheckException($"'{file}' is not read as the settings. Rename it {Settings.FileName}.");
    }

    private InputFile OpenDataFile(string path)
    {
        var fullPath = Paths.AsOnDisk(Root, path);
        return Paths.IsInside(realRoot, Paths.Real(fullPath))
            ? InputFile.OnDisk(fullPath, path)
            : throw new InputException($"'{path}' is a link that leads outside the library");
    }

    private static string Followed(string path)
    {
        try
        {
            return Paths.Real(path);
        }
        catch (InputException)
        {
            return path;
        }
    }

    private static bool Matches(List<Regex> patterns, string path) => patterns.Exists(pattern => pattern.IsMatch(path));

    private static IEnumerable<string> Ancestors(string folder) =>
        Path.GetDirectoryName(folder) is { } parent ? Ancestors(parent).Prepend(folder) : [folder];

    private void Search(string folder, bool deep, List<Regex> exclude, List<Found> found)
    {
        List<(string Name, bool IsFolder)> Entries(FileAttributes skipped) =>
            [
                .. new FileSystemEnumerable<(string, bool)>(
                    Path.Join(Root, folder),
                    (ref entry) => (entry.FileName.ToString(), entry.IsDirectory),
                    new() { AttributesToSkip = skipped, IgnoreInaccessible = false }
                )
                {
                    ShouldIncludePredicate = (ref entry) =>
                        entry.FileName[0] != '.' && (entry.IsDirectory ? deep : IsYaml(entry.FileName)),
                },
            ];
        List<(string Name, bool IsFolder)> entries;
        List<(string Name, bool IsFolder)> unlinked;
        try
        {
            // Listing a folder twice is quicker than asking for each entry's attributes.
            (entries, unlinked) = (Entries(0), Entries(FileAttributes.ReparsePoint));
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            found.Add(new(folder.Length == 0 ? "." : folder, $"the folder cannot be read: {problem.Message}"));
            return;
        }
        if (folder.Length > 0 && entries.Exists(entry => entry.Name == Settings.FileName))
        {
            found.Add(
                new(
                    $"{folder}/{Settings.FileName}",
                    "this folder is a library of its own, with its own settings; check it separately, and list it under 'exclude' here"
                )
            );
            return;
        }
        var reparsePoints = entries.SequenceEqual(unlinked) ? [] : entries.Except(unlinked).Select(entry => entry.Name);
        var links = Paths.LinksAmong(Path.Join(Root, folder), reparsePoints);
        foreach (var (name, isFolder) in entries)
        {
            var path = folder.Length == 0 ? name : $"{folder}/{name}";
            var isLink = links.Contains(name);
            if (exclude.Count > 0 && Matches(exclude, path))
                continue;
            // What a link within the library leads to is found under its own name.
            if (isLink && Linked(path) is { } problem)
                found.Add(problem);
            else if (isLink && !IsReachedOnlyByLink(path))
                continue;
            else if (!isFolder)
                found.Add(new(path, MayBeLink: isLink));
            else if (!isLink)
                Search(path, true, exclude, found);
        }
    }

    private bool IsReachedOnlyByLink(string path) =>
        Paths.Relative(realRoot, Paths.Real(Path.Join(Root, path))) is var target
        && (!IsYaml(target) || target.Split('/').Any(part => part.StartsWith('.')));

    /// <summary>Null unless the path is a link that cannot be followed.</summary>
    private Found? Linked(string path)
    {
        try
        {
            var real = Paths.Real(Path.Join(Root, path));
            return Paths.IsInside(realRoot, real)
                ? Path.Exists(real)
                    ? null
                    : new(path, "this link leads nowhere")
                : Paths.IsInside(real, realRoot)
                    ? null
                    : new(
                        path,
                        "this link leads outside the library; copy what it points to, name it under 'catalogs', or list it under 'exclude' in the settings"
                    );
        }
        catch (InputException problem)
        {
            return new(path, problem.Message);
        }
    }
}
