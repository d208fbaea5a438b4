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
        var snapshot = new SettingsFiles(folder).Read();
        var found = folder.Search(new Settings(snapshot.Settings).Exclude);
        var scans = new ScannedFile[found.Count];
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
        var documents = snapshot.Documents.ToList();
        var names = new List<string>();
        foreach (var rule in rules)
        {
            var packs = LibraryFolder.IsYaml(rule) ? PacksInFile(rule) : [];
            var inFile = packs.Select(PackOf).OfType<string>().Distinct().ToList();
            documents.RemoveAll(document =>
                inFile.Count > 0 && inFile.Contains(PackOf(document), StringComparer.OrdinalIgnoreCase)
            );
            documents.AddRange(packs);
            names.AddRange(packs.Count > 0 ? inFile : [rule]);
        }
        return snapshot with { Documents = documents, Rules = names };
    }

    private static string? PackOf(Document document) =>
        DocumentSorts.Of(document) == DocumentSort.Pack
            ? Rules.PackRegistry.NameIn(document, YamlReader.Read(document, new Log()))
            : null;

    private static List<Document> PacksInFile(string path)
    {
        try
        {
            var packs = YamlFiles
                .Documents(Path.GetFullPath(path), Path.GetFileName(path))
                .FindAll(document => PackOf(document) is not null);
            return packs.Count > 0 ? packs : throw new InputException("it holds no rule pack");
        }
        catch (InputException problem)
        {
            throw new DesignCheckException($"--rules {path}: {problem.Message}.");
        }
    }

    private static SpecSource Unreadable(string path, string problem) =>
        SpecSource.Faulty(new Document(path, ""), null, new Fault(path, 1, 1, $"{problem.TrimEnd('.')}."));

    private ScannedFile FirstPass(FoundFile file)
    {
        try
        {
            var sorted = Sorted(file);
            var specs = sorted.TrueForAll(each => each.IsSpec) ? sorted : sorted.FindAll(each => each.IsSpec);
            Document[] definitions =
                specs == sorted ? [] : [.. sorted.Where(each => !each.IsSpec).Select(each => each.Document)];
            var keptInAll = Interlocked.Add(ref kept, specs.Sum(each => each.Document.Text.Length));
            return new(file, definitions, keptInAll <= MostKept ? specs : null, specs.Count);
        }
        catch (InputException problem)
        {
            return new(file with { Problem = problem.Message }, [], null, 1);
        }
    }

    private List<SortedDocument> Sorted(FoundFile file)
    {
        if (file.Problem is not null)
            throw new InputException(file.Problem);
        var text = YamlFiles.Text(Path.Join(folder.Root, file.Path), file.Path, file.MayBeLink);
        // A failed save or sync leaves nothing, or zeros. Comments alone were meant.
        if (text.AsSpan().Trim('\0').IsWhiteSpace())
            throw new InputException("the file is empty; restore it, or delete it if its parts are gone");
        return Document
            .Split(file.Path, text)
            .ConvertAll(document => new SortedDocument(document, DocumentSorts.Of(document)));
    }

    private IEnumerable<SpecSource> Broken(Definitions definitions)
    {
        foreach (var broken in definitions.Broken().Where(broken => folder.IsSelected(broken.Document.File)))
            yield return broken;
    }

    private IEnumerable<SpecSource> Specs(IEnumerable<ScannedFile> scans, Definitions definitions) =>
        scans.Where(scan => scan.Count > 0).SelectMany(scan => SpecsOf(scan, definitions));

    private IEnumerable<SpecSource> SpecsOf(ScannedFile scan, Definitions definitions)
    {
        try
        {
            var specs = scan.Specs ?? Sorted(scan.File).FindAll(each => each.IsSpec);
            return specs.SelectMany(each =>
                each.Sort == DocumentSort.Family
                    ? Family.Expand(each.Document, definitions)
                    : [new SpecSource(each.Document)]
            );
        }
        catch (InputException problem)
        {
            return [Unreadable(scan.File.Path, problem.Message)];
        }
    }

    private readonly record struct SortedDocument(Document Document, DocumentSort Sort)
    {
        public bool IsSpec => Sort is DocumentSort.Component or DocumentSort.Family;
    }

    /// <param name="Specs">Null if they are to be read again.</param>
    private sealed record ScannedFile(FoundFile File, Document[] Definitions, List<SortedDocument>? Specs, int Count);
}
