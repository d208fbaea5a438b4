using System.Collections.Immutable;
using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Input;
using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Library;
using DesignCheck.Engine.Registry;
using DesignCheck.Engine.Rules;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas;

namespace DesignCheck.Engine.Pipeline;

/// <summary>Takes one component from its text to a spec that is bound to its kind's keys. Each step leaves what it found, even after a mistake.</summary>
internal sealed class ComponentReader(Definitions definitions, SpecSource source, Log log)
{
    private static readonly string[] DocumentKeys =
    [
        "kind",
        "pack",
        "recipe",
        "materials",
        "sections",
        "waivers",
        "approvals",
    ];

    /// <summary>Whether its table of forces is read while its packs and catalogues are. False where it may be left out.</summary>
    public bool ReadsAhead { get; set; }

    public Node? Root { get; private set; }

    public Kind? Kind { get; private set; }

    public Spec? Spec { get; private set; }

    public RuleSelection? Rules { get; private set; }

    public Dictionary<string, string>? Meta { get; private set; }

    /// <param name="trial">Parameters that replace the spec's own, and its row's.</param>
    /// <param name="trialSection">A catalogue section that replaces the spec's own.</param>
    public void Read(IReadOnlyDictionary<string, string>? trial, string? trialSection)
    {
        foreach (var fault in source.Supplement?.Faults ?? [])
            log.Add(fault.ToDiagnostic());
        Root = log.Failed ? null : source.Parsed ?? YamlReader.Read(source.Document, log);
        Kind = Root is null ? null : FindKind(Root);
        if (Root is null || Kind is null)
            return;
        log.Add(definitions.Settings.Log);
        WarnOfGarbledText();
        ReadMeta(Root[Spec.Meta.Name]);
        Bind(trialSection is null ? Root : WithSection(Root, trialSection), Kind, ReadParameters(Root, trial));
    }

    /// <summary>A free text of the spec, as bound if it got that far, and else as typed.</summary>
    public string? Text(Key key)
    {
        if (Spec is not null)
            return Spec.Root[key].Text;
        return Root?[key.Name] is { Kind: NodeKind.Scalar } scalar ? scalar.Text.Trim() : null;
    }

    /// <summary>What its row gives for a key.</summary>
    public string? Cell(Key key) =>
        Array.Find(source.Cells, cell => !cell.IsMeta && cell.Name == key.Name && cell.Text.Length > 0)?.Text;

    public string[] Tags()
    {
        const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        var own = Spec?.Root[Spec.Tags].Items.Select(tag => tag.Text).OfType<string>() ?? [];
        return [.. own.Union(Cell(Spec.Tags)?.Split([',', ';', '|'], Tidy) ?? [])];
    }

    /// <summary>The new section lies the way that the old one did.</summary>
    private static Node WithSection(Node root, string name)
    {
        var old = root[Spec.SectionKey.Name]!;
        var named = new MapEntry(old.WithText(SectionReader.Base.Name), old.WithText(name));
        var rotation = old.Entries.Where(entry => entry.Value == old[SectionReader.Rotated.Name]);
        var section = old.Mapping([named, .. rotation]);
        return root.Mapping([
            .. root.Entries.Select(entry => entry.Value == old ? entry with { Value = section } : entry),
        ]);
    }

    private static string? ExplainForeignKey(Kind kind, string key)
    {
        var owners = KindRegistry
            .All.Where(other => other.Keys.Find(key) is not null)
            .Select(other => other.Name)
            .ToList();
        if (owners.Count == 0)
            return null;
        var suggestion = Spelling.Suggest(key, kind.Keys.Keys.Select(each => each.Name));
        return $" A {kind.Name} does not use it; it belongs to {string.Join(", ", owners)}.{suggestion}";
    }

    private void Bind(Node node, Kind kind, Parameters parameters)
    {
        var binder = new Binder(log, definitions.Mark, parameters)
        {
            ExplainUnknown = (form, key) => form == kind.Keys ? ExplainForeignKey(kind, key) : null,
        };
        var root = binder.Bind(node, kind.Keys, "");
        parameters.CheckAll();
        if (source.Supplement?.Id is null && root.Require(Spec.Id) is { Text: "" } id)
            id.Error("the id is empty");

        var usual = definitions.Settings.StatesUnits ? definitions.Settings.Units : TypedUnits.Of(source, node);
        Spec = new Spec(root, log, definitions, root[Spec.UnitsKey].Or(usual), source.Files ?? definitions.File)
        {
            IsSecondOrderByDefault = definitions.Settings.IsSecondOrder,
            Recipes = definitions.Recipes,
            LibraryRecipe = definitions.Settings.Recipe,
        };
        if (ReadsAhead && source.Files is null && kind.TableOf(Spec) is { } table)
            definitions.ReadAhead(table);
        Rules = new RuleSelection(root, definitions, log, Spec.Catalogs.Basis);
        Spec.Catalogs.FormsCold = Rules.FormsCold;
        Spec.DesignMethod = Rules.DesignMethod;
        Spec.PinDiameter = Rules.PinDiameter;
        Spec.IsJudgedBy = Rules.Includes;
        // A material that every part overrides is still checked for mistakes.
        Spec.MaterialOf(root);
    }

    private Kind? FindKind(Node root)
    {
        if (root[Spec.KindKey.Name] is not { } typed)
        {
            ReportNoKind(root);
            return null;
        }
        var found = KindRegistry.Find(typed.Text);
        if (found is null)
            log.Error(
                typed,
                $"kind: unknown kind '{typed.Text}'.{Spelling.SuggestOrList(typed.Text, KindRegistry.Names)}"
            );
        return found;
    }

    private void ReportNoKind(Node root)
    {
        const string Remedy = $"is not for DesignCheck, list it under 'exclude' in {Settings.FileName}";
        var misspelt = Array.Find(root.Keys, key =>
            key.Text is not ("material" or "section") && Spelling.Nearest(key.Text, DocumentKeys) is not null
        );
        if (misspelt is null)
            log.Error(
                root,
                $"this document has no 'kind', and is no catalogue, pack or list of waivers. If it {Remedy}"
            );
        else
            log.Error(
                misspelt,
                $"unknown key '{misspelt.Text}'.{Spelling.Suggest(misspelt.Text, DocumentKeys)} If this file {Remedy}"
            );
    }

    private Parameters ReadParameters(Node root, IReadOnlyDictionary<string, string>? trial)
    {
        var parameters = new Parameters(log, definitions.Mark);
        foreach (var (key, value) in root[Spec.ParametersKey.Name]?.Entries ?? [])
            parameters.Nodes[key.Text] = value;
        if (source.Supplement?.Table is { } table)
            AddCells(parameters.Nodes, new Document(table, ""));
        if (source.Supplement?.Id is { } id && parameters.Nodes.Match(Spec.Id.Name) is null)
            parameters.Nodes[Spec.Id.Name] = root.WithText(id);
        foreach (var (name, text) in trial ?? ImmutableDictionary<string, string>.Empty)
            parameters.Nodes[name] = parameters.Nodes[name].WithText(text);
        return parameters;
    }

    /// <summary>An empty cell leaves the spec's own value, if there is one.</summary>
    private void AddCells(Names<Node> parameters, Document table)
    {
        foreach (var cell in source.Cells)
        {
            var isEmpty = cell.Text.Length == 0;
            if (cell.IsMeta || (isEmpty && parameters.Match(cell.Name) == cell.Name))
                continue;
            parameters[cell.Name] = new Node(isEmpty ? NodeKind.Empty : NodeKind.Scalar, table, source.Row, cell.Column)
            {
                Text = cell.Text,
                Mark = cell.Mark,
            };
        }
    }

    private void WarnOfGarbledText()
    {
        // A family's spec is parsed once for all its rows, so its own text is looked at here.
        if (source.Parsed is not null)
            TextDoubts.Report(source.Document, log);
        if (source.Supplement is not { Table: { } table, Cells: { } cells } row)
            return;
        if (cells.Select(cell => cell.Text).Append(row.Id ?? "").Any(text => TextDoubts.GarbledAt(text) is not null))
            log.Add(table, Severity.Warning, source.Row, TextDoubts.WrongEncoding);
    }

    private void ReadMeta(Node? own)
    {
        var size = 0;
        foreach (var (path, text) in own?.Flatten() ?? [])
        {
            size += path.Length + text.Length;
            if (size > Limits.MetaCharacters)
            {
                log.Error(own!, $"meta: with its keys, this passes the limit of {Limits.MetaCharacters} characters");
                return;
            }
            AddMeta(path, text);
        }
        foreach (var cell in source.Cells)
        {
            if (cell.IsMeta)
                AddMeta(cell.Name, cell.Text);
        }
    }

    private void AddMeta(string name, string text)
    {
        Meta ??= [];
        Meta.TryAdd(name, text);
    }
}
