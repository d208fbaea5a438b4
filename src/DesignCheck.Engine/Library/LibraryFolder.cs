using System.Collections.Concurrent;
using DesignCheck.Engine.Input;

namespace DesignCheck.Engine.Library;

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
    private readonly List<SearchedFolder> searched;
    private readonly string realRoot;

    /// <exception cref="DesignCheckException">A path does not exist, or the paths belong to different libraries.</exception>
    public LibraryFolder(IReadOnlyList<string> paths)
    {
        var full = paths.Select(Locate).ToList();
        var folders = full.ConvertAll(path => Directory.Exists(path) ? path : Path.GetDirectoryName(path)!);
        if (full.Select(RootOf).Distinct().ToList() is not [var settled])
            throw new DesignCheckException(
                $"These paths belong to different libraries, each with its own {Settings.FileName}. Check one library at a time."
            );
        HasSettings = settled is not null;
        Root = settled ?? CommonAncestor(folders);
        realRoot = Paths.Real(Root);
        Selected = [.. full.Select(path => Paths.Relative(Root, path)).Distinct()];
        // With no settings, a single file takes the definitions that lie beside it.
        var beside = folders.Zip(full, (folder, path) =>
            new SearchedFolder(Paths.Relative(Root, folder), IsDeep: folder == path)
        );
        searched = HasSettings ? [new("", IsDeep: true)] : [.. beside.Distinct()];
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
    public List<FoundFile> Search(IEnumerable<string> exclude)
    {
        var search = new YamlSearch(Root, realRoot);
        var patterns = exclude.Select(Paths.Glob).ToList();
        foreach (var folder in searched)
            search.AddFolder(folder.Path, folder.IsDeep, patterns);
        foreach (var path in Selected.Where(path => path.Length > 0))
        {
            if (File.Exists(Path.Join(Root, path)))
                search.AddFile(path);
            else if (!search.Found.Exists(each => Paths.IsUnder(each.Path, path)))
                search.AddFolder(path, isDeep: true, exclude: []);
        }
        search.Found.Sort(FoundFile.Compare);
        return [.. search.Found.Where(each => each.Path != Settings.FileName).DistinctBy(each => each.Path)];
    }

    private static string Locate(string typed)
    {
        if (!Path.Exists(typed))
            throw new DesignCheckException($"'{typed}' does not exist.");
        var path = Paths.AsOnDisk(Path.TrimEndingDirectorySeparator(Path.GetFullPath(typed)));
        if (RootOf(path) is not null)
            return path;
        // A link from elsewhere into a library is checked with that library's settings.
        var real = Followed(path);
        return RootOf(real) is null ? path : real;
    }

    private static string CommonAncestor(List<string> folders) =>
        Ancestors(folders[0]).FirstOrDefault(above => folders.TrueForAll(folder => Paths.IsInside(above, folder)))
        ?? throw new DesignCheckException("These paths share no folder. Check one library at a time.");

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

    private static IEnumerable<string> Ancestors(string folder) =>
        Path.GetDirectoryName(folder) is { } parent ? Ancestors(parent).Prepend(folder) : [folder];

    private sealed record SearchedFolder(string Path, bool IsDeep);
}
