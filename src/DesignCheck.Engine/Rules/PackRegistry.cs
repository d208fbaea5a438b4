using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using DesignCheck.Engine.Input;
using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Rules;

/// <summary>The built-in packs and a library's own, each compiled when it is first needed.</summary>
internal sealed partial class PackRegistry(DecimalMark mark)
{
    public const string DefaultPack = "general";

    private static readonly Dictionary<string, Lazy<Pack>> BuiltIn = new[]
    {
        DefaultPack,
        "aisc360",
        "en1993",
        "asme-viii-1",
    }.ToDictionary(
        name => name,
        name => new Lazy<Pack>(() =>
        {
            var pack = new Pack(name) { IsBuiltIn = true };
            new PackReader(pack, DecimalMark.Point).Read(
                [
                    .. Document
                        .BuiltIn($"Packs/{name}/")
                        .Select(document => YamlReader.Read(document, pack.Log))
                        .OfType<Node>(),
                ],
                _ => null
            );
            return pack;
        }),
        StringComparer.OrdinalIgnoreCase
    );

    private readonly Dictionary<string, List<(Document Document, Node? Node, Log Log)>> own = new(
        StringComparer.OrdinalIgnoreCase
    );
    private readonly ConcurrentDictionary<string, Pack> loaded = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> loading = [];

    public static Pack General => BuiltIn[DefaultPack].Value;

    public IEnumerable<string> Names => BuiltIn.Keys.Concat(own.Keys).Distinct(StringComparer.OrdinalIgnoreCase);

    /// <param name="node">Null if the document is not valid YAML.</param>
    public static string? NameIn(Document document, Node? node) =>
        (node?[PackKeys.Name.Name]?.Text ?? NameLine().Match(document.Text).Groups[1].Value).Trim()
            is { Length: > 0 } name
            ? name
            : null;

    public void Add(Document document, Node? node, Log log)
    {
        if (NameIn(document, node) is { } name)
            (own.TryGetValue(name, out var parts) ? parts : own[name] = []).Add((document, node, log));
        else
            log.Add(Severity.Error, document, document.FirstLine, 1, "the pack has no name");
    }

    /// <summary>Null if there is none. One that has mistakes has them in its log.</summary>
    public Pack? Find(string name)
    {
        if (!own.TryGetValue(name, out var parts))
            return BuiltIn.GetValueOrDefault(name)?.Value;
        if (loaded.TryGetValue(name, out var known))
            return known;
        lock (loading)
            return loaded.GetOrAdd(name, _ => Load(NameIn(parts[0].Document, parts[0].Node)!, parts));
    }

    /// <summary>The pack that a field names. An unknown one is reported.</summary>
    public Pack? Named(Field field)
    {
        var pack = field.Text is null ? null : Find(field.Text);
        if (field.Text is not null && pack is null)
            field.Error(Unknown(field.Text));
        return pack;
    }

    public string Unknown(string name) => $"unknown pack '{name}'.{Spelling.SuggestOrList(name, Names)}";

    /// <summary>Reports the names in the settings that no pack at all knows.</summary>
    public void CheckSettings(Choices settings)
    {
        foreach (var name in settings.Root[RuleChoiceKeys.Packs].Items)
            Named(name);
        settings.Check(() => Names.Select(name => Find(name)!));
    }

    /// <summary>Each of the library's packs' mistakes, under its first document.</summary>
    public IEnumerable<(Document Document, Log Log)> Logs() =>
        own.Select(each => (each.Value[0].Document, Find(each.Key)!.Log));

    /// <summary>The built-in packs change only with the engine.</summary>
    public string Fingerprint(string name) =>
        own.TryGetValue(name, out var parts)
            ? string.Join(
                ' ',
                parts.Select(part =>
                    part.Log.Failed || part.Node is null ? Hash.Of(part.Document.Text) : part.Node.Fingerprint()
                )
            )
        : BuiltIn.ContainsKey(name) ? "built in"
        : "";

    public IEnumerable<(string Path, string Text)> Contents(string name) =>
        own.GetValueOrDefault(name)?.SelectMany(part => part.Node?.Flatten() ?? []) ?? [];

    private Pack Load(string name, List<(Document Document, Node? Node, Log Log)> parts)
    {
        var pack = new Pack(name);
        parts.ForEach(part => pack.Log.Add(part.Log));
        if (BuiltIn.ContainsKey(name))
            pack.Log.Add(
                Severity.Error,
                parts[0].Document,
                parts[0].Document.FirstLine,
                1,
                $"a built-in pack is named '{name}'; give yours another name, and 'extends: {name}'"
            );
        loading.Add(name);
        if (!pack.Log.Failed)
            new PackReader(pack, mark).Read(parts.Select(part => part.Node!), Parent);
        loading.Remove(name);
        return pack;
    }

    private Pack? Parent(Field extends)
    {
        var isCycle = loading.Contains(extends.Text, StringComparer.OrdinalIgnoreCase);
        if (!isCycle && loading.Count < Limits.ReferenceDepth)
            return Named(extends);
        extends.Error(
            isCycle
                ? $"these packs extend each other in a cycle: {string.Join(", ", loading.Order(StringComparer.Ordinal))}"
                : $"packs extend each other deeper than the limit of {Limits.ReferenceDepth}"
        );
        return null;
    }

    [GeneratedRegex(
        """^pack\s*:\s*["']?([^\s"'#]+)""",
        RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NameLine();
}
