using DesignCheck.Engine.Input;
using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Syntax;

namespace DesignCheck.Engine.Rules;

/// <summary>A named formula, compiled anew in each rule that uses it.</summary>
internal sealed record Step(Field Formula, string? Note);

/// <summary>A figure that a pack reports without judging it: the least or the greatest over its sites. The formula is the rule's demand.</summary>
internal sealed record PackResult(Rule Rule, bool IsLeast)
{
    /// <summary>The sites' quantity that it is a limit on, or null.</summary>
    public Quantity? Raised { get; init; }

    /// <summary>The ids of the rules that must hold when that quantity is raised to it.</summary>
    public string[] LimitedBy { get; init; } = [];

    public double Times { get; init; } = 1;
}

internal sealed record PackColumn(string Heading, Rule Formula);

/// <summary>A table for the sheet, with a row for each named site.</summary>
internal sealed record PackTable(string Id, PackColumn[] Columns);

/// <param name="Origin">Who requires it, as reports put it.</param>
internal readonly record struct RequiredFactor(double Value, string Origin);

/// <summary>A further way to fail that a pack lists as outside the spec.</summary>
/// <param name="Kinds">Empty for all.</param>
internal sealed record UncheckedMode(Kind[] Kinds, string Text);

/// <summary>A rule pack, with all that it inherits.</summary>
internal sealed class Pack(string name)
{
    private readonly System.Collections.Concurrent.ConcurrentDictionary<Kind, Rule[][]> agendas = new();

    public string Name => name;

    public bool IsBuiltIn { get; init; }

    public string? Version { get; set; }

    public string? Title { get; set; }

    public Pack? Parent { get; set; }

    /// <summary>Its own mistakes, and its parent's.</summary>
    public Log Log { get; } = new();

    public Dictionary<string, PackInput> Inputs { get; } = [];

    public Dictionary<string, RequiredFactor> Factors { get; } = new(StringComparer.OrdinalIgnoreCase);

    public Dictionary<string, Step> Steps { get; } = [];

    public SlotTable Slots { get; } = new();

    public Dictionary<string, UserFunction> Functions { get; } = [];

    public List<Rule> Rules { get; } = [];

    /// <summary>Each is a rule whose demand is the screen's value, and whose capacity is its limit.</summary>
    public List<Rule> Screens { get; } = [];

    /// <summary>Whether it says which failure modes it settles. One that does not is taken on trust.</summary>
    public bool DeclaresCoverage => Screens.Count > 0 || Rules.Exists(rule => !rule.Covers.IsEmpty);

    public bool DescendsFrom(Pack other) => this == other || Parent?.DescendsFrom(other) == true;

    /// <summary>The rules that can apply to a kind, in order: each alone, or a group's together. For use once the pack is read.</summary>
    public Rule[][] AgendaOf(Kind kind) => agendas.GetOrAdd(kind, Agenda, Rules);

    public List<PackResult> Results { get; } = [];

    public List<PackTable> Tables { get; } = [];

    /// <summary>What it asks of the analysis. Each formula is its rule's demand.</summary>
    public Dictionary<AnalysisTerm, Rule> Analysis { get; } = [];

    /// <summary>The nearest pack's first.</summary>
    public List<Choices> Criteria { get; } = [];

    public List<UncheckedMode> NotChecked { get; } = [];

    /// <summary>Its name, version and title. For use once the pack is read.</summary>
    public string Heading =>
        field ??= $"{name}{(Version is null ? "" : $" version {Version}")}{(Title is null ? "" : $": {Title}")}";

    /// <summary>That its formulas are tried at; null stands for the whole. For use once the pack is read.</summary>
    public SiteType?[] SiteTypes => field ??= [.. Formulas.Select(rule => rule.ForEach).Distinct()];

    public IEnumerable<Pack> Lineage => Parent is null ? [this] : Parent.Lineage.Prepend(this);

    private IEnumerable<Rule> Formulas =>
        [
            .. Rules,
            .. Screens,
            .. Analysis.Values,
            .. Results.Select(result => result.Rule),
            .. Tables.SelectMany(table => table.Columns).Select(column => column.Formula),
        ];

    private static Rule[][] Agenda(Kind kind, List<Rule> rules)
    {
        var groups = rules.GroupBy(rule => rule.Group?.ToUpperInvariant() ?? (object)rule);
        return [.. groups.Where(group => group.Any(rule => rule.AppliesTo(kind))).Select(group => group.ToArray())];
    }
}
