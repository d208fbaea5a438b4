using System.Collections.Concurrent;
using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Input;
using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Results;
using DesignCheck.Engine.Rules;
using DesignCheck.Engine.Schema;
using DesignCheck.Engine.Tables;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Library;

/// <summary>What a library's components share: settings, catalogues, packs and waivers.</summary>
internal sealed class Definitions : ICatalogs, ILibraryRules
{
    private const string OverrideName = "--rules";

    private static readonly Key MaterialsKey = new(
        "materials",
        new NamedForm(MaterialReader.Keys),
        "materials by name"
    );
    private static readonly Key SectionsKey = new("sections", new NamedForm(SectionReader.Keys), "sections by name");

    public static readonly MapForm CatalogKeys = new(MaterialsKey, SectionsKey);

    /// <summary>Changes with any change to the code or the built-in packs and catalogues.</summary>
    public static readonly string Build = Hash.Of(
            string.Concat(
                new[] { typeof(Definitions), typeof(Formulas.Spelling), typeof(Mechanics.Stress.Tensor) }.Select(type =>
                    type.Module.ModuleVersionId
                )
            )
        )
        .ToString()[..16];

    private readonly Dictionary<Document, Log> logs = [];
    private readonly List<CatalogDocument> catalogs = [];
    private readonly ConcurrentDictionary<Subject, Dependency> dependencies = new();
    private readonly Func<string, InputFile> files;
    private readonly ForceTables forceTables;

    /// <param name="files">Finds a data file by its path in the library, or throws <see cref="InputException"/>.</param>
    public Definitions(Snapshot snapshot, Func<string, InputFile> files)
    {
        Snapshot = snapshot;
        this.files = files;
        Settings = new Settings(snapshot.Settings);
        Materials = new Catalog("material", BuiltInCatalogs.Materials) { Synonym = GradeNames.Find };
        Sections = new Catalog(
            "section",
            BuiltInCatalogs.Sections,
            Designations.Find,
            new Lazy<CatalogEntry[]>(() => ShapesDatabase.Read(Workbooks))
        );
        Packs = new PackRegistry(Settings.Mark);
        Recipes = new RecipeRegistry(Settings.Mark);
        forceTables = new ForceTables(files, Settings.Mark);
        foreach (var document in snapshot.Documents)
            Add(document);
        foreach (var problem in snapshot.Problems)
            Settings.Log.Add(problem.ToDiagnostic());
        Packs.CheckSettings(Settings.Choices);
        Common = [On(Cause.Engine, ""), On(Cause.Settings, ""), On(Cause.Rules, OverrideName)];
    }

    public static string Version { get; } = typeof(Definitions).Assembly.GetName().Version!.ToString(3);

    public Snapshot Snapshot { get; }

    public Settings Settings { get; }

    public Catalog Materials { get; }

    public Catalog Sections { get; }

    public PackRegistry Packs { get; }
    public RecipeRegistry Recipes { get; }

    public DecimalMark Mark => Settings.Mark;

    public Choices Choices => Settings.Choices;

    public IReadOnlyList<string> OverridingPacks => Snapshot.Rules;

    public List<Waiver> Waivers { get; } = [];

    public List<Approval> Approvals { get; } = [];

    /// <summary>About the catalogues, packs and waivers, which no component's own diagnostics hold.</summary>
    public IEnumerable<Diagnostic> Warnings =>
        logs.Values.SelectMany(log => log.Diagnostics).Where(each => each.Severity == Severity.Warning);

    /// <summary>What every result rests on.</summary>
    public Dependency[] Common { get; }

    private IEnumerable<InputFile> Workbooks =>
        Settings.Catalogs.Select(name => Snapshot.File(name.Text)).OfType<InputFile>();

    /// <summary>About the members of tables of forces that no component has asked for so far.</summary>
    public IEnumerable<Diagnostic> UncheckedMembers => forceTables.Unchecked();

    /// <inheritdoc cref="ForceTables.ReadAhead"/>
    public void ReadAhead(ForceSource table) => forceTables.ReadAhead(table);

    /// <summary>A data file, or one member's rows of a table of forces.</summary>
    public InputFile File(string path) =>
        ForceQuery.Parse(path) is { } query ? forceTables.Extract(query) : files(path);

    /// <summary>A thing as it is now.</summary>
    public Dependency On(Cause cause, string name) =>
        dependencies.GetOrAdd(
            new(cause, name),
            static (subject, self) => new(subject.Cause, subject.Name, self.Fingerprint(subject.Cause, subject.Name)),
            this
        );

    /// <summary>The values that a thing consists of, for telling what changed.</summary>
    public IEnumerable<FlatValue> Contents(Cause cause, string name) =>
        cause switch
        {
            Cause.Material => Materials.Find(name)?.Node.Flatten() ?? [],
            Cause.Section => Sections.Find(name)?.Node.Flatten() ?? [],
            Cause.Rules when name == OverrideName => [new(OverrideName, string.Join(", ", Snapshot.Rules))],
            Cause.Rules when Spec.RecipeIn(name) is { } recipe => Recipes.Contents(recipe),
            Cause.Rules => Packs.Contents(name),
            Cause.Settings => Settings.Relevant,
            _ => [],
        };

    /// <summary>Whether the library, and not the engine, defines a material, a section, a pack or a recipe.</summary>
    public bool IsUsersOwn(Dependency thing) =>
        thing.Cause switch
        {
            Cause.Material => Materials.Find(thing.Name) is { IsBuiltIn: false },
            Cause.Section => Sections.Find(thing.Name) is { IsBuiltIn: false },
            Cause.Rules when thing.Name == OverrideName => Snapshot.Rules.Count > 0,
            _ => DocumentsOf(thing).Any(),
        };

    /// <summary>The library's own documents that define a pack or a recipe.</summary>
    public IEnumerable<Document> DocumentsOf(Dependency thing)
    {
        if (thing.Cause != Cause.Rules)
            return [];
        var documents = Spec.RecipeIn(thing.Name) is { } recipe
            ? Recipes.Find(recipe, out _)?.Sources ?? []
            : Packs.DocumentsOf(thing.Name);
        return documents.Where(document => !document.File.StartsWith(Document.BuiltInFolder, StringComparison.Ordinal));
    }

    /// <summary>The documents that have mistakes, each as a component that is invalid.</summary>
    public IEnumerable<SpecSource> Broken()
    {
        catalogs.ForEach(CheckEntries);
        Packs.ReportMistakes();
        return logs.Where(each => each.Value.Failed)
            .Select(each => SpecSource.Faulty(each.Key, null, Fault.Of(each.Value)));
    }

    private void CheckEntries(CatalogDocument catalog)
    {
        var (log, root) = catalog;
        var resolver = new CatalogResolver(this, log);
        foreach (var key in root.Node[MaterialsKey.Name]?.Keys ?? [])
            resolver.Named(key.Text, root);
        foreach (var entry in root.Node[SectionsKey.Name]?.Items ?? [])
            SectionReader.Check(new Binder(log, Mark).Bind(entry, SectionReader.Keys, "section"));
    }

    private string Fingerprint(Cause cause, string name)
    {
        static string Digest(IEnumerable<object> parts) => Hash.Of(string.Join('\0', parts)).ToString()[..32];
        try
        {
            return cause switch
            {
                Cause.Engine => Build,
                Cause.Data => File(name).Hash.ToString(),
                Cause.Material => Digest([Materials.Fingerprint(name)]),
                Cause.Section => Digest([Sections.Fingerprint(name)]),
                Cause.Rules when name != OverrideName && Spec.RecipeIn(name) is null => Digest([
                    Packs.Fingerprint(name),
                ]),
                _ => Digest([
                    .. Contents(cause, name).Select(value => $"({value.Path}, {value.Text})"),
                    cause == Cause.Settings && Settings.Log.Failed,
                ]),
            };
        }
        catch (InputException)
        {
            return "";
        }
    }

    private void Add(Document document)
    {
        var log = new Log();
        logs[document] = log;
        var node = YamlReader.Read(document, log);
        var sort = DocumentSorts.Of(document, node);
        if (sort == DocumentSort.Pack)
            Packs.Add(document, node, log);
        else if (sort == DocumentSort.Recipe)
            Recipes.Add(document, node, log);
        else if (sort == DocumentSort.Approvals)
            AddApprovals(node, log);
        else if (sort != DocumentSort.Waivers)
            AddCatalog(document, node, log);
        else if (node is not null)
            Waivers.AddRange(Library.Waivers.Read(new Binder(log, Mark).Bind(node, Library.Waivers.Keys, "")));
    }

    private void AddApprovals(Node? node, Log log)
    {
        if (node is not null)
            Approvals.AddRange(Library.Approvals.Read(new Binder(log, Mark).Bind(node, Library.Approvals.Keys, "")));
    }

    private void AddCatalog(Document document, Node? node, Log log)
    {
        if (node is null)
        {
            Materials.AddUnreadable(document);
            Sections.AddUnreadable(document);
            return;
        }
        // Entries are bound when they are used, so that one bad entry spoils no other.
        Key[] loose = [.. CatalogKeys.Keys.Select(key => new Key(key.Name, new NamedForm(Form.Any), key.Help))];
        var root = new Binder(log, Mark).Bind(node, new MapForm(loose), "");
        Materials.Add(node[MaterialsKey.Name], log);
        Sections.Add(node[SectionsKey.Name], log);
        catalogs.Add(new(log, root));
    }

    private sealed record CatalogDocument(Log Log, Field Root);

    /// <summary>Something that a result can rest on.</summary>
    private readonly record struct Subject(Cause Cause, string Name);
}
