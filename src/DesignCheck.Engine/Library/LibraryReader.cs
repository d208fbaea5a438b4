using DesignCheck.Engine.Input;

namespace DesignCheck.Engine.Library;

/// <summary>A library ready to check, from files or from a stored run.</summary>
/// <param name="Estimate">About how many components there are, for showing progress.</param>
internal sealed record LoadedLibrary(Definitions Definitions, IEnumerable<SpecSource> Specs, int Estimate)
{
    /// <summary>The library's components beyond the paths that were asked for, whose ids are taken all the same.</summary>
    public IEnumerable<SpecSource> Others { get; init; } = [];
}

/// <summary>Reads a library's files. A first pass finds the definitions; the components then stream through.</summary>
internal sealed class LibraryReader
{
    /// <summary>Components' text is kept from the first pass up to this many characters, and read again beyond it.</summary>
    private const long MostKept = 64 << 20;

    private readonly LibraryFolder folder;
    private long kept;

    private LibraryReader(LibraryFolder folder) => this.folder = folder;

    /// <param name="rules">Packs, by name or by file, to judge every component by.</param>
    public static LoadedLibrary Read(LibraryFolder folder, IReadOnlyList<string> rules, ParallelOptions parallel)
    {
        var reader = new LibraryReader(folder);
        var snapshot = reader.ReadSettings();
        var found = folder.Search(new Settings(snapshot.Settings).Exclude);
        var scans = new Scan[found.Count];
        Parallel.For(0, found.Count, parallel, i => scans[i] = reader.FirstPass(found[i]));
        var own = scans.SelectMany(scan => scan.Definitions).ToList();
        var named = snapshot.Documents.Where(document => !own.Exists(known => known.File == document.File));
        var definitions = new Definitions(
            WithRules(snapshot with { Documents = [.. own, .. named] }, rules),
            folder.DataFile
        );
        var selected = scans.Where(scan => folder.IsSelected(scan.File.Path));
        var others = scans.Where(scan => folder.HasSettings && !folder.IsSelected(scan.File.Path));
        return new(
            definitions,
            reader.Broken(definitions).Concat(reader.Specs(selected, definitions)),
            selected.Sum(scan => scan.Count)
        )
        {
            Others = reader.Specs(others, definitions),
        };
    }

    /// <summary>Makes these packs every component's. A pack in a file replaces the library's own of that name.</summary>
    /// <exception cref="DesignCheckException">A file holds no pack, or cannot be read.</exception>
    public static Snapshot WithRules(Snapshot snapshot, IReadOnlyList<string> rules)
    {
        static string? PackOf(Document document) =>
            DocumentSorts.Of(document) == DocumentSort.Pack
                ? Rules.PackRegistry.NameIn(document, YamlReader.Read(document, new Log()))
                : null;
        var documents = snapshot.Documents.ToList();
        var names = new List<string>();
        foreach (var rule in rules)
        {
            if (!LibraryFolder.IsYaml(rule))
            {
                names.Add(rule);
                continue;
            }
            try
            {
                var packs = Documents(Path.GetFullPath(rule), Path.GetFileName(rule))
                    .Where(document => PackOf(document) is not null)
                    .ToList();
                var inFile = packs.Select(PackOf).OfType<string>().Distinct().ToList();
                documents.RemoveAll(document => inFile.Contains(PackOf(document), StringComparer.OrdinalIgnoreCase));
                documents.AddRange(packs);
                names.AddRange(inFile.Count > 0 ? inFile : throw new InputException("it holds no rule pack"));
            }
            catch (InputException problem)
            {
                throw new DesignCheckException($"--rules {rule}: {problem.Message}.");
            }
        }
        return snapshot with { Documents = documents, Rules = names };
    }

    private static List<Document> Documents(string fullPath, string path) =>
        Document.Split(path, TextOf(fullPath, path, mayBeLink: true));

    private static string TextOf(string fullPath, string path, bool mayBeLink)
    {
        try
        {
            var length = new FileInfo(mayBeLink ? Paths.Real(fullPath) : fullPath).Length;
            // A pipe or a device has no length, and opening one could block for ever.
            return length > Limits.YamlBytes
                    ? throw new InputException($"the file is larger than the limit of {Limits.YamlBytes >> 20} MB")
                : length == 0 ? ""
                : TextDecoder.Read(fullPath, (int)length);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                problem is FileNotFoundException or DirectoryNotFoundException
                    ? $"the file '{path}' does not exist"
                    : $"the file cannot be read: {problem.Message}"
            );
        }
    }

    private static SpecSource Unreadable(string path, string problem) =>
        SpecSource.Faulty(new Document(path, ""), null, new Fault(path, 1, 1, $"{problem.TrimEnd('.')}."));

    /// <summary>The settings, and the files that they name.</summary>
    private Snapshot ReadSettings()
    {
        var documents = new List<Document>();
        var files = new List<InputFile>();
        var problems = new List<Fault>();
        List<Document> all = [];
        try
        {
            all = folder.HasSettings ? Documents(Path.Join(folder.Root, Settings.FileName), Settings.FileName) : [];
        }
        catch (InputException problem)
        {
            problems.Add(new(Settings.FileName, 1, 1, problem.Message));
        }
        if (all.Count > 1)
            problems.Add(
                new(
                    Settings.FileName,
                    all[1].FirstLine,
                    1,
                    "the settings must be one document; put catalogues, packs and waivers in other files."
                )
            );
        var settings = new Settings(all.FirstOrDefault());
        foreach (
            var field in settings
                .Catalogs.Append(settings.Logo)
                .Append(settings.Font)
                .Where(field => field.Text is not null)
        )
        {
            try
            {
                var fullPath = Paths.AsOnDisk(
                    Path.GetFullPath(field.Text!.Replace('\\', '/').Replace('\0', ' '), folder.Root)
                );
                if (LibraryFolder.IsYaml(fullPath))
                    documents.AddRange(Documents(fullPath, Paths.Relative(folder.Root, fullPath)));
                else
                    files.Add(InputFile.OnDisk(fullPath, field.Text));
            }
            catch (InputException problem)
            {
                // No verdict rests on a logo or a font; the reports say that they go without it.
                if (field != settings.Logo && field != settings.Font)
                    problems.Add(
                        new(Settings.FileName, field.Node.Line, field.Node.Column, $"{field.Name}: {problem.Message}.")
                    );
            }
        }
        return new(all.FirstOrDefault(), [.. documents.Distinct()], files, problems, []);
    }

    private Scan FirstPass(Found file)
    {
        try
        {
            var sorted = Sorted(file);
            var hasDefinitions = sorted.Exists(each => each.Sort > DocumentSort.Family);
            var specs = hasDefinitions ? sorted.FindAll(each => each.Sort <= DocumentSort.Family) : sorted;
            var keep = Interlocked.Add(ref kept, specs.Sum(each => each.Document.Text.Length)) <= MostKept;
            Document[] definitions = hasDefinitions ? [.. sorted.Except(specs).Select(each => each.Document)] : [];
            return new(file, definitions, keep ? specs : null, specs.Count);
        }
        catch (InputException problem)
        {
            return new(file with { Problem = problem.Message }, [], null, 1);
        }
    }

    private List<(Document Document, DocumentSort Sort)> Sorted(Found file)
    {
        if (file.Problem is not null)
            throw new InputException(file.Problem);
        var text = TextOf(Path.Join(folder.Root, file.Path), file.Path, file.MayBeLink);
        // A failed save or sync leaves nothing, or zeros. Comments alone were meant.
        if (text.AsSpan().Trim('\0').IsWhiteSpace())
            throw new InputException("the file is empty; restore it, or delete it if its parts are gone");
        return Document.Split(file.Path, text).ConvertAll(document => (document, DocumentSorts.Of(document)));
    }

    private IEnumerable<SpecSource> Broken(Definitions definitions)
    {
        foreach (var broken in definitions.Broken().Where(broken => folder.IsSelected(broken.Document.File)))
            yield return broken;
    }

    private IEnumerable<SpecSource> Specs(IEnumerable<Scan> scans, Definitions definitions)
    {
        foreach (var scan in scans.Where(scan => scan.Count > 0))
        {
            var specs = scan.Specs;
            var problem = "";
            try
            {
                specs ??= Sorted(scan.File).FindAll(each => each.Sort <= DocumentSort.Family);
            }
            catch (InputException unreadable)
            {
                problem = unreadable.Message;
            }
            if (specs is null)
                yield return Unreadable(scan.File.Path, problem);
            foreach (var (document, sort) in specs ?? [])
            {
                if (sort != DocumentSort.Family)
                    yield return new SpecSource(document);
                foreach (var spec in sort == DocumentSort.Family ? Family.Expand(document, definitions) : [])
                    yield return spec;
            }
        }
    }

    private sealed record Scan(
        Found File,
        Document[] Definitions,
        List<(Document Document, DocumentSort Sort)>? Specs,
        int Count
    );
}
