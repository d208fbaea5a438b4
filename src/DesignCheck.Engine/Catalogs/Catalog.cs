using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using DesignCheck.Engine.Input;

namespace DesignCheck.Engine.Catalogs;

/// <summary>Materials or sections by name: the user's own first, then the built-in ones, then those in the user's workbooks.</summary>
/// <param name="designate">Makes an entry from a name that spells out its dimensions.</param>
internal sealed partial class Catalog(
    string sort,
    Lazy<Catalog.Entry[]> builtIn,
    Func<string, Catalog.Entry?>? designate = null,
    Lazy<Catalog.Entry[]>? workbooks = null
)
{
    private const int MostRemembered = 10_000;

    private readonly ConcurrentDictionary<string, string?> problems = new();
    private readonly Dictionary<string, List<Entry>> own = [];
    private readonly List<Document> unreadable = [];
    private readonly Lazy<ILookup<string, Entry>> standard = new(() =>
        builtIn.Value.ToLookup(entry => Plain(entry.Name))
    );
    private readonly Lazy<ILookup<string, Entry>> tabled = new(() =>
        (workbooks?.Value ?? []).ToLookup(entry => Plain(entry.Name))
    );

    /// <summary>Gives the entry's name that another way of writing it stands for, from its plain form.</summary>
    public Func<string, string?>? Synonym { get; init; }

    public IEnumerable<Entry> All =>
        own
            .Values.SelectMany(entries => entries)
            .Concat(builtIn.Value)
            .Concat(workbooks?.Value ?? [])
            .DistinctBy(entry => entry.Name);

    /// <summary>Without spaces or letter case, and with <c>HE 340 B</c> as <c>HEB340</c>.</summary>
    public static string Plain(string name)
    {
        var plain = string.Concat(name.Where(c => !char.IsWhiteSpace(c))).ToUpperInvariant().Replace('×', 'X');
        return plain.StartsWith("HE", StringComparison.Ordinal) ? TrailingSeries().Replace(plain, "HE$2$1") : plain;
    }

    public static IEnumerable<Entry> Entries(Node? map) =>
        (map?.Keys ?? []).Select((key, i) => new Entry(key.Text, () => map!.Items[i]) { Place = key });

    public void Add(Node? map, Log log)
    {
        foreach (var entry in Entries(map))
        {
            var alike = own.TryGetValue(Plain(entry.Name), out var known) ? known : own[Plain(entry.Name)] = [];
            alike.Add(entry);
            entry.IsSuspect = log.Failed;
        }
    }

    public void AddUnreadable(Document document) => unreadable.Add(document);

    public Entry? Find(string name) => Candidates(name) is [var first, ..] ? first : null;

    /// <summary>The usable entries whose names match a pattern with * and ?.</summary>
    public IEnumerable<Entry> Matching(string pattern) =>
        All.Where(entry =>
            entry.Problem is null
            && System.IO.Enumeration.FileSystemName.MatchesSimpleExpression(Plain(pattern), Plain(entry.Name))
        );

    public Entry? FindBuiltIn(string name) => standard.Value[Plain(name)].FirstOrDefault();

    public string Fingerprint(string name) =>
        $"{Find(name)?.Node.Fingerprint()} {Find(name)?.Node.Source.File} {Problem(name)}";

    /// <summary>Why a name cannot be used, or null.</summary>
    public string? Problem(string typed) =>
        problems.Count < MostRemembered ? problems.GetOrAdd(typed, FindProblem) : FindProblem(typed);

    private string? FindProblem(string typed)
    {
        if (!own.ContainsKey(Plain(typed)) && BrokenCatalog(typed) is { } doubt)
            return doubt;
        var name = Resolve(typed);
        var found = Candidates(name);
        var isOwn = own.ContainsKey(Plain(name));
        if (!isOwn && BrokenCatalog(name) is { } broken)
            return broken;
        if (isOwn && found.Count > 1)
            return $"the {sort} '{name}' is defined more than once: {string.Join(", ", found.Select(entry => $"{entry.Place!.Source.File}:{entry.Place.Line}"))}";
        if (found is [var entry, ..])
            return entry.IsSuspect
                ? $"the catalogue {entry.Place!.Source.File}, which defines '{name}', has mistakes; validate it"
                : entry.Problem;
        return $"unknown {sort} '{name}'."
            + (
                workbooks?.Value.FirstOrDefault(each => each.Name.Length == 0)?.Problem is { } unread ? $" {unread}"
                : workbooks?.Value.Length == 0 && AiscName().IsMatch(Plain(name))
                    ? " AISC shapes are not built in: download the AISC Shapes Database workbook, and name it in designcheck.yaml, as in 'catalogs: [aisc-shapes-database-v16.0.xlsx]'"
                : CatalogAdvice.For(name, [.. All.Select(each => each.Name)]) is { } advice ? advice
                : $" 'designcheck {sort}s' lists the known ones"
            );
    }

    private string? BrokenCatalog(string name) =>
        unreadable.Find(document => Plain(document.Text).Contains(Plain(name), StringComparison.Ordinal)) is { } broken
            ? $"the catalogue {broken.File} may define '{name}', but cannot be read; validate it"
            : null;

    private string Resolve(string name) =>
        Synonym is null || own.ContainsKey(Plain(name)) || standard.Value.Contains(Plain(name))
            ? name
            : Synonym(Plain(name)) ?? name;

    private List<Entry> Candidates(string typed)
    {
        var name = Resolve(typed);
        var plain = Plain(name);
        if (own.TryGetValue(plain, out var alike))
            return alike.FindAll(entry => entry.Name == name) is { Count: > 0 } exact ? exact : alike;
        return
            (standard.Value[plain].FirstOrDefault() ?? designate?.Invoke(plain) ?? tabled.Value[plain].FirstOrDefault())
                is { } found
            ? [found]
            : [];
    }

    [GeneratedRegex(@"^HE-?([0-9]+)-?([ABM])$")]
    private static partial Regex TrailingSeries();

    [GeneratedRegex(@"^(?:(?:W|M|S|HP|C|MC|WT|MT|ST|L|2L|HSS)[0-9./-]+X|PIPE[0-9])")]
    private static partial Regex AiscName();

    /// <summary>A name with the mapping that it stands for.</summary>
    internal sealed class Entry(string name, Func<Node> read)
    {
        private readonly Lazy<Node> node = new(read);

        public string Name => name;

        public Node Node => node.Value;

        /// <summary>Its name in a YAML catalogue.</summary>
        public Node? Place { get; init; }

        /// <summary>Why it cannot be used.</summary>
        public string? Problem { get; init; }

        /// <summary>Its catalogue repeats a key, or has another mistake that puts what was read in doubt.</summary>
        public bool IsSuspect { get; set; }

        public bool IsBuiltIn => Node.Source.File.StartsWith(Document.BuiltInFolder, StringComparison.Ordinal);

        /// <summary>An entry that the program writes itself.</summary>
        public static Entry Written(string name, string file, int line, string yaml) =>
            new(name, () => YamlReader.Read(new Document(file, yaml, line), new Log())!);
    }
}
