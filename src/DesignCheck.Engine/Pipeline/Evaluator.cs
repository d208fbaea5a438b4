using DesignCheck.Engine.Input;
using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Library;
using DesignCheck.Engine.Registry;
using DesignCheck.Engine.Results;
using DesignCheck.Engine.Rules;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas;

namespace DesignCheck.Engine.Pipeline;

/// <summary>Takes one component from its text to its verdict. Whatever goes wrong makes that component invalid, and nothing more.</summary>
internal sealed class Evaluator(Definitions definitions, SpecSource source)
{
    private readonly Log log = new();
    private readonly Analysis analysis = new();
    private Node? node;
    private Kind? kind;
    private Spec? spec;
    private RuleSelection? brief;
    private Dictionary<string, string>? meta;

    /// <summary>Parameters that replace the spec's own, and its row's.</summary>
    public IReadOnlyDictionary<string, string>? Trial { get; init; }

    /// <summary>A catalogue section that replaces the spec's own.</summary>
    public string? TrialSection { get; init; }

    /// <summary>False to stop before the rules are tried.</summary>
    public bool Judges { get; init; } = true;

    /// <summary>False where no sheet will be printed.</summary>
    public bool Presents { get; init; } = true;

    /// <summary>Whether a component of this kind and with these tags is to be analysed.</summary>
    public Func<string?, IReadOnlyList<string>, bool>? Wanted { get; init; }

    /// <summary>Null if it is not wanted.</summary>
    public ComponentResult? Run()
    {
        Judge? judge = null;
        try
        {
            Bind();
            if (kind is not null && spec is not null && Wanted?.Invoke(kind.Name, Tags()) == false)
                return null;
            if (spec is not null)
                kind!.Analyse(spec, analysis, Presents);
            if (!log.Failed && Judges)
                (judge = new Judge(kind!, brief!, analysis)).Run();
        }
        catch (Exception problem) when (problem is not (OperationCanceledException or DesignCheckException))
        {
            judge = null;
            log.Add(
                Severity.Error,
                source.Document,
                source.Document.FirstLine,
                1,
                problem is OutOfMemoryException
                    ? "there is not enough memory to check this component"
                    : $"this component could not be checked, which is a fault in DesignCheck ({problem.GetType().Name}: {problem.Message})"
            );
        }
        return Result(judge);
    }

    private void Bind()
    {
        foreach (var fault in source.Supplement?.Faults ?? [])
            log.Add(fault.ToDiagnostic());
        if (
            log.Failed
            || (node = source.Parsed ?? YamlReader.Read(source.Document, log)) is null
            || (kind = FindKind(node)) is null
        )
            return;
        log.Add(definitions.Settings.Log);
        WarnOfGarbledText(source.Parsed is null);
        ReadMeta(node[Spec.Meta.Name]);
        var parameters = ReadParameters(node);
        var binder = new Binder(log, definitions.Settings.Mark, parameters)
        {
            ExplainUnknown = (form, key) => form == kind.Keys ? TakenBy(key) : null,
        };
        var root = binder.Bind(TrialSection is null ? node : WithSection(node, TrialSection), kind.Keys, "");
        parameters.CheckAll();
        if (source.Supplement?.Id is null && root.Require(Spec.Id) is { Text: "" } id)
            id.Error("the id is empty");
        spec = new Spec(root, log, definitions, definitions.Settings.Units, source.Files ?? definitions.File);
        brief = new RuleSelection(root, definitions, log, spec.Catalogs.Basis);
        spec.Catalogs.FormsCold = brief.FormsCold;

        // A material that every part overrides is still checked for mistakes.
        spec.MaterialOf(root);
    }

    /// <summary>The new section lies the way that the old one did.</summary>
    private static Node WithSection(Node root, string name)
    {
        var old = root[Spec.SectionKey.Name]!;
        var section = old.Mapping([
            (old.WithText(Catalogs.SectionReader.Base.Name), old.WithText(name)),
            .. old.Keys.Zip(old.Items).Where(entry => entry.Second == old[Catalogs.SectionReader.Rotated.Name]),
        ]);
        return root.Mapping([.. root.Keys.Zip(root.Items, (key, value) => (key, value == old ? section : value))]);
    }

    private Kind? FindKind(Node root)
    {
        if (root[Spec.KindKey.Name] is { } typed)
        {
            var found = KindRegistry.Find(typed.Text);
            if (found is null)
                log.Error(
                    typed,
                    $"kind: unknown kind '{typed.Text}'.{Spelling.SuggestOrList(typed.Text, KindRegistry.Names)}"
                );
            return found;
        }
        string[] marks = ["kind", "pack", "materials", "sections", "waivers"];
        var misspelt = root.Keys.FirstOrDefault(key =>
            key.Text is not ("material" or "section") && Spelling.Nearest(key.Text, marks) is not null
        );
        log.Error(
            misspelt ?? root,
            misspelt is not null
                ? $"unknown key '{misspelt.Text}'.{Spelling.Suggest(misspelt.Text, marks)} If this file is not for DesignCheck, list it under 'exclude' in {Settings.FileName}"
                : $"this document has no 'kind', and is no catalogue, pack or list of waivers. If it is not for DesignCheck, list it under 'exclude' in {Settings.FileName}"
        );
        return null;
    }

    private string? TakenBy(string key) =>
        Array.FindAll(KindRegistry.All, other => other.Keys.Find(key) is not null) is { Length: > 0 } others
            ? $" A {kind!.Name} does not use it; it belongs to {string.Join(", ", others.Select(other => other.Name))}.{Spelling.Suggest(key, kind.Keys.Keys.Select(each => each.Name))}"
            : null;

    private Parameters ReadParameters(Node root)
    {
        var parameters = new Parameters(log, definitions.Settings.Mark);
        var declared = root[Spec.ParametersKey.Name];
        for (var i = 0; i < (declared?.Keys.Length ?? 0); i++)
            parameters.Nodes[declared!.Keys[i].Text] = declared.Items[i];
        var table = source.Supplement?.Table is { } path ? new Document(path, "") : null;
        foreach (var cell in source.Supplement?.Cells ?? [])
        {
            if (!cell.IsMeta && (cell.Text.Length > 0 || parameters.Nodes.Match(cell.Name) != cell.Name))
                parameters.Nodes[cell.Name] = new Node(
                    cell.Text.Length > 0 ? NodeKind.Scalar : NodeKind.Empty,
                    table!,
                    source.Row,
                    cell.Column
                )
                {
                    Text = cell.Text,
                    Mark = cell.Mark,
                };
        }
        if (source.Supplement?.Id is { } id && parameters.Nodes.Match(Spec.Id.Name) is null)
            parameters.Nodes[Spec.Id.Name] = root.WithText(id);
        foreach (var (name, text) in Trial ?? System.Collections.Immutable.ImmutableDictionary<string, string>.Empty)
            parameters.Nodes[name] = parameters.Nodes[name].WithText(text);
        return parameters;
    }

    /// <summary>A family's spec is parsed once for all its rows, so its own text is looked at here.</summary>
    private void WarnOfGarbledText(bool wasParsedHere)
    {
        if (!wasParsedHere)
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
            if ((size += path.Length + text.Length) > Limits.MetaCharacters)
            {
                log.Error(own!, $"meta: with its keys, this passes the limit of {Limits.MetaCharacters} characters");
                return;
            }
            (meta ??= []).TryAdd(path, text);
        }
        foreach (var cell in source.Supplement?.Cells ?? [])
        {
            if (cell.IsMeta)
                (meta ??= []).TryAdd(cell.Name, cell.Text);
        }
    }

    private string? Cell(Key key) =>
        source
            .Supplement?.Cells?.FirstOrDefault(cell => !cell.IsMeta && cell.Name == key.Name && cell.Text.Length > 0)
            ?.Text;

    private string? Text(Key key) =>
        spec is null
            ? node?[key.Name] is { Kind: NodeKind.Scalar } scalar
                ? scalar.Text.Trim()
                : null
            : spec.Root[key].Text;

    private string[] Tags() =>
        [
            .. (spec?.Root[Spec.Tags].Items.Select(tag => tag.Text).OfType<string>() ?? [])
                .Concat(
                    Cell(Spec.Tags)
                        ?.Split([',', ';', '|'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                        ?? []
                )
                .Distinct(),
        ];

    private ComponentResult Result(Judge? judge)
    {
        var document = source.Document;
        var atBest = log.Failed ? Status.Invalid : Status.Pass;
        foreach (var warning in judge?.Warnings ?? [])
            log.Warn(node!, warning);
        if (judge is not null && (!analysis.HasLoads || !judge.HasApplied))
        {
            atBest = Status.Unverified;
            log.Warn(
                node!,
                !analysis.HasLoads
                    ? "it has no loads, or only zeros, so nothing is verified"
                    : $"no rule of {string.Join(" or ", brief!.Packs.Select(pack => pack.Name))} applies to this {kind!.Name}, so nothing is verified",
                DiagnosticCode.NothingVerified
            );
        }
        var id = source.Supplement?.Id
            ?? (
                Text(Spec.Id) is { Length: > 0 } own ? own
                : document.FirstLine > 1 && node is not null ? $"{document.File}:{document.FirstLine}"
                : document.File
            );
        var sheet = log.Failed ? new Sheet() : SheetWriter.Complete(analysis, kind!, brief!, spec!);
        (sheet.Drawing, sheet.Revision, sheet.Notes) = (Text(Spec.Drawing), Text(Spec.Revision), Text(Spec.Notes));
        return new ComponentResult(id, document.File)
        {
            Kind = kind?.Name,
            Title = Cell(Spec.Title) ?? Text(Spec.Title),
            Tags = Tags(),
            Diagnostics = log.Diagnostics,
            Checks = judge?.Checks ?? [],
            Coverage = judge?.Coverage ?? [],
            Quantities = log.Failed ? [] : SheetWriter.Quantities(analysis),
            AtBest = atBest,
            Materials =
            [
                .. analysis
                    .Materials.Select(material => material.Name)
                    .Concat(
                        spec?.Catalogs.Basis.Where(each => each.Cause == Cause.Material).Select(each => each.Name) ?? []
                    )
                    .Distinct(),
            ],
            Meta = meta,
            Sheet = sheet,
            Basis = [.. definitions.Common, .. spec?.Catalogs.Basis ?? []],
        };
    }
}
