using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Input;
using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Registry;
using DesignCheck.Engine.Results;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas;
using DesignCheck.Formulas.Compiling;
using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Syntax;

namespace DesignCheck.Engine.Rules;

/// <summary>
/// Compiles one rule. A name is the rule's own step, else the pack's, else an input, else the site's quantity, else the component's.
/// </summary>
/// <param name="used">Collects the steps that are compiled.</param>
internal sealed class RuleCompiler(Pack pack, Field map, HashSet<Step> used)
{
    /// <summary>What the name of a required factor starts with, in a formula.</summary>
    public const string FactorPrefix = "safety_factors.";

    private readonly Kind[] kinds = PackKeys.KindsOf(map);
    private readonly SiteType? forEach = KindRegistry.FindSiteType(map[PackKeys.ForEach].Text);
    private readonly Dictionary<string, Step> steps = new(pack.Steps);
    private readonly Dictionary<string, Slot?> slots = [];
    private readonly List<Source> sources = [];
    private readonly List<string> open = [];
    private readonly List<string> formulas = [];

    private IEnumerable<Quantity> OfKinds =>
        (kinds.Length > 0 ? kinds : KindRegistry.All).SelectMany(kind => kind.Quantities);

    public static Step ReadStep(Field field, Pack pack)
    {
        CheckName(field);
        if (pack.Inputs.ContainsKey(field.Name))
            field.Error("an input has this name already");
        return field.IsMap ? new(field[PackKeys.Is], field[PackKeys.Note].Text) : new(field, null);
    }

    public static void CheckName(Field field)
    {
        if (
            field.Name is not [var first, ..]
            || char.IsDigit(first)
            || !field.Name.All(c => char.IsLetterOrDigit(c) || c == '_')
        )
            field.Error("a name has only letters, digits and underscores, and does not start with a digit");
        else if (Compiler.IsConstant(field.Name) || field.Name is "and" or "or" or "not")
            field.Error("this name is part of the language");
    }

    /// <summary>Runs something on a field's formula, and reports a mistake at its place in the text.</summary>
    public static T? Guarded<T>(Field field, Log log, Func<string, T> action)
    {
        try
        {
            return field.Text is null ? default : action(field.Text);
        }
        catch (FormulaException problem)
        {
            var node = field.Node;
            var start = node.Source.Excerpt(node.Line)?.IndexOf(field.Text!, StringComparison.Ordinal) ?? -1;
            if (problem.Message.Length > 0)
                log.Add(
                    Severity.Error,
                    node.Source,
                    node.Line,
                    start < 0 ? node.Column : start + 1 + problem.Offset,
                    $"{field.Name}: {problem.Message}"
                );
            return default;
        }
    }

    /// <summary>Null if it has a mistake, which is then in the pack's log.</summary>
    public Rule? Compile(Field demandField, Field capacityField)
    {
        var errors = pack.Log.Errors;
        if (map[PackKeys.Kinds].Items.Length == 0)
            map[PackKeys.Kinds].Error("the list is empty; leave the key out for all kinds");
        if (forEach is not null && kinds.Length > 0 && !kinds.Any(kind => kind.SiteTypes.Contains(forEach)))
            map[PackKeys.ForEach].Error($"this can never run: none of its kinds has {forEach.Name}");
        foreach (var step in map[PackKeys.Let].Items)
            steps[step.Name] = ReadStep(step, pack);
        var when = Condition(map[PackKeys.When]);
        var defaultWhen = Condition(map[PackKeys.DefaultWhen]);
        var requires = map[PackKeys.Requires]
            .Items.Select(item => (Formula: Condition(item[PackKeys.That]), Otherwise: item[PackKeys.Else].Text))
            .ToList();
        var demand = Formula(demandField, (compiler, tree) => compiler.Number(tree));
        var capacity = Formula(capacityField, (compiler, tree) => compiler.Number(tree));
        foreach (var step in map[PackKeys.Let].Items)
            SlotOf(step.Name);
        var (factorName, factor) = Factor(map[PackKeys.SafetyFactor]);
        var type = demand is null || capacity is null ? null : demand.Compiled.Type.Join(capacity.Compiled.Type);
        if (demand is not null && capacity is not null && type is null)
            capacityField.Error(
                $"the dimensions differ: the demand is {demand.Compiled.Type.Description}, and the capacity is {capacity.Compiled.Type.Description}"
            );
        if (
            type is null
            || pack.Log.Errors > errors
            || !map.IsSound
            || map[PackKeys.Id].Text is not { } id
            || requires.Exists(each => each.Formula is null)
        )
            return null;
        return new Rule
        {
            Text = new(
                pack.Name,
                pack.Version,
                id,
                map[PackKeys.Title].Text ?? id,
                map[PackKeys.Reference].Text,
                type.Measure.Unit,
                demand!.Text,
                capacity!.Text,
                [.. requires.Select(each => each.Formula!.Text)],
                [.. sources.Select(source => source.Term)],
                [.. map[PackKeys.Assumes].Items.Select(item => item.Text!)]
            ),
            Group = id.IndexOf('.', StringComparison.Ordinal) is > 0 and var dot ? id[..dot] : null,
            Kinds = kinds,
            ForEach = forEach,
            Use = map[PackKeys.UseKey].Or(Use.Strength),
            When = when?.Compiled.Code,
            DefaultWhen = defaultWhen?.Compiled.Code,
            Requires =
            [
                .. requires.Select(each =>
                    (
                        each.Formula!.Compiled.Code,
                        each.Otherwise ?? $"The formula holds only where {each.Formula.Text}."
                    )
                ),
            ],
            Demand = demand.Compiled.Code,
            Capacity = capacity.Compiled.Code,
            FactorName = factorName,
            Factor = factor,
            Sources = [.. sources],
            Covers = ModeSet.Of(Covered()),
            Otherwise = map[PackKeys.Else].Text,
            NeedsKnownFamily = !pack.IsBuiltIn && ReadsFamilyUnguarded(),
            IsLimit =
                pack.Name == PackRegistry.DefaultPack
                && sources.Exists(source => source.Term.Name.StartsWith("limits.", StringComparison.Ordinal)),
        };
    }

    private IEnumerable<FailureMode> Covered() =>
        map[PackKeys.Covers].Or(map[PackKeys.ScreenCovers]).Items.Select(item => FailureMode.Find(item.Text)!);

    private bool ReadsFamilyUnguarded() =>
        sources.Exists(source => source.Quantity == Material.Family)
        && !formulas.Exists(text => text.Contains($"\"{Material.UnknownFamily}\"", StringComparison.OrdinalIgnoreCase));

    private (string? Name, double Value) Factor(Field field)
    {
        if (field.Text is not [var first, ..] || !char.IsLetter(first))
            return (null, field.As(PackKeys.RequiredFactor).Or(1));
        if (!pack.Factors.ContainsKey(field.Text))
            field.Error(
                $"'{field.Text}' is not among the pack's safety_factors.{Spelling.SuggestOrList(field.Text, pack.Factors.Keys)}"
            );
        return (field.Text, 1);
    }

    private Written? Condition(Field field) =>
        Formula(field, (compiler, tree) => new(compiler.Condition(tree), FormulaType.Condition));

    private Written? Formula(Field field, Func<Compiler, Expression, Compiled> compile) =>
        Guarded(field, pack.Log, text =>
        {
            var tree = new UserFunctions(pack.Functions).Expand(Parser.Parse(text));
            var written = new Written(compile(new Compiler(Resolve), tree), TextPrinter.Print(tree));
            formulas.Add(written.Text);
            return written;
        });

    private Slot Resolve(Name name)
    {
        if (open.Contains(name.Text) || open.Count > Limits.ReferenceDepth)
        {
            throw new FormulaException(
                open.Contains(name.Text)
                    ? $"these steps form a cycle: {string.Join(", ", open.SkipWhile(step => step != name.Text))}"
                    : $"steps refer to each other deeper than the limit of {Limits.ReferenceDepth}",
                name.Offset
            );
        }
        // A step with a mistake has reported it already.
        return SlotOf(name.Text)
            ?? throw new FormulaException(
                steps.ContainsKey(name.Text) ? "" : $"unknown name '{name.Text}'.{Advice(name.Text)}",
                name.Offset
            );
    }

    private Slot? SlotOf(string name)
    {
        if (slots.TryGetValue(name, out var known))
            return known;
        if (Find(name) is not var (source, type))
            return slots[name] = null;
        sources.Add(source);
        return slots[name] = new Slot(sources.Count - 1, type, source.Origin == Origin.Step);
    }

    private (Source Source, FormulaType Type)? Find(string name)
    {
        Term TermOf(FormulaType type, string symbol, string? formula, string? note) =>
            new(name, symbol, type.Kind, type.Measure.Unit, formula, note);
        if (steps.TryGetValue(name, out var step))
        {
            used.Add(step);
            open.Add(name);
            var written = Formula(step.Formula, (compiler, tree) => compiler.Compile(tree));
            open.RemoveAt(open.Count - 1);
            return written is { Compiled: var (code, type) }
                ? (new(Origin.Step, TermOf(type, name, written.Text, step.Note), Step: code), type)
                : null;
        }
        if (pack.Inputs.TryGetValue(name, out var input))
            return (new(Origin.Input, TermOf(input.Type, input.Symbol ?? name, null, input.Note)), input.Type);
        var factor = name.StartsWith(FactorPrefix, StringComparison.Ordinal) ? name[FactorPrefix.Length..] : "";
        if (pack.Factors.ContainsKey(factor))
            return (
                new(Origin.Factor, TermOf(FormulaType.Plain, $"n_{factor}", null, "required factor")),
                FormulaType.Plain
            );
        foreach (
            var (origin, quantities) in new (Origin, IEnumerable<Quantity>)[]
            {
                (Origin.Site, forEach?.Quantities ?? []),
                (Origin.Material, Material.Quantities),
                (Origin.Section, CrossSection.Quantities),
                (Origin.Case, OfKinds),
            }
        )
        {
            if (quantities.FirstOrDefault(each => each.Matches(name)) is { } quantity)
                return (
                    new(
                        quantity.IsPattern ? Origin.Named : origin,
                        TermOf(quantity.Type, quantity.IsPattern ? name : quantity.Symbol, null, quantity.Help),
                        quantity
                    ),
                    quantity.Type
                );
        }
        return null;
    }

    private string Advice(string name) =>
        forEach is null
        && KindRegistry.SiteTypes.FirstOrDefault(type => type.Quantities.Any(quantity => quantity.Name == name))
            is { } sites
            ? $" It is known with 'for_each: {sites.Name}'."
        : KindRegistry
            .All.Where(kind => kind.Quantities.Any(quantity => quantity.Matches(name)))
            .Select(kind => kind.Name)
            .ToList()
            is { Count: > 0 } others
            ? $" It is a quantity of {string.Join(", ", others)}."
        : Spelling.Suggest(
            name,
            steps
                .Keys.Concat(pack.Inputs.Keys)
                .Concat(
                    Material
                        .Quantities.Concat(CrossSection.Quantities)
                        .Concat(OfKinds)
                        .Concat(forEach?.Quantities ?? [])
                        .Select(quantity => quantity.Name)
                )
        );

    /// <summary>A compiled formula, with its text as reports print it.</summary>
    private sealed record Written(Compiled Compiled, string Text);
}
