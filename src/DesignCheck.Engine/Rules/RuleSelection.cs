using DesignCheck.Engine.Input;
using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Results;
using DesignCheck.Engine.Schema;

namespace DesignCheck.Engine.Rules;

/// <summary>What one component is to be judged by: its packs, with the criteria, factors and inputs that hold for it.</summary>
internal sealed class RuleSelection
{
    private readonly Choices own;
    private readonly Choices settings;
    private readonly Dictionary<(Pack, string), double> given = [];

    /// <summary>Reports to the log, and adds the packs to the basis.</summary>
    public RuleSelection(Field root, ILibraryRules library, Log log, HashSet<Dependency> basis)
    {
        own = Choices.Read(root, "the component");
        settings = library.Choices;
        var named = root[RuleChoiceKeys.Packs].Or(settings.Root[RuleChoiceKeys.Packs]);
        var errors = log.Errors;
        var overriding = library.OverridingPacks;
        foreach (
            var name in overriding.Count > 0 ? overriding
            : named.IsGiven ? named.Items.Select(item => item.Text).OfType<string>()
            : [PackRegistry.DefaultPack]
        )
        {
            basis.Add(library.On(Cause.Rules, name));
            if (library.Packs.Find(name) is not { } pack)
                Array
                    .Find(root[RuleChoiceKeys.Packs].Items, item => item.Text == name)
                    ?.Error(library.Packs.Unknown(name));
            else if (!Packs.Contains(pack))
                Packs.Add(pack);
        }
        foreach (var pack in Packs)
        {
            log.Add(pack.Log);
            for (var parent = pack.Parent; parent is not null; parent = parent.Parent)
                basis.Add(library.On(Cause.Rules, parent.Name));
        }
        if (log.Errors > errors)
            return;
        // In a what-if, the names that the component's own packs know are no mistake.
        var usual =
            overriding.Count == 0 ? []
            : named.IsGiven ? named.Items.Select(item => library.Packs.Find(item.Text ?? "")).OfType<Pack>().ToList()
            : [PackRegistry.General];
        own.Check(() => Packs.Concat(usual));
        ReadInputs(root[RuleChoiceKeys.Inputs], usual);
    }

    public List<Pack> Packs { get; } = [];

    public double Input(Pack pack, string name) =>
        given.TryGetValue((pack, name), out var value) ? value : pack.Inputs[name].Default;

    /// <summary>Whether a pack's input <c>forming</c> is <c>cold</c>, as stated or by default.</summary>
    public bool FormsCold =>
        Packs.Exists(pack =>
            pack.Inputs.ContainsKey("forming") && Input(pack, "forming") == Formulas.Compiling.TextCodes.Of("cold")
        );

    /// <summary>The component's own <c>safety_factors</c>.</summary>
    public IEnumerable<Field> StatedFactors => own.Root[RuleChoiceKeys.Factors].Items;

    /// <summary>Whether the component itself states a factor.</summary>
    public bool States(string factor) => own.Factor(factor).IsGiven;

    public (double Value, string Origin) Factor(Pack pack, Rule rule) =>
        rule.FactorName is null ? (rule.Factor, "the rule") : Factor(pack, rule.FactorName);

    public (double Value, string Origin) Factor(Pack pack, string name)
    {
        if (own.Factor(name) is { IsGiven: true } mine)
            return (mine.Number, own.Origin);
        if (settings.Factor(name) is { IsGiven: true } shared)
            return (shared.Number, settings.Origin);
        return pack.Factors[name];
    }

    /// <summary>The rules of a group that the component, the settings or the pack chose; none if nobody did.</summary>
    public List<Rule> Chosen(Pack pack, string group)
    {
        foreach (var choices in pack.Criteria.Prepend(settings).Prepend(own))
        {
            if (
                choices.Chosen(group) is { IsGiven: true, Items: var words }
                && pack.Rules.FindAll(rule =>
                    Choices.Same(rule.Group, group) && Array.Exists(words, word => Choices.Picks(word, rule))
                )
                    is { Count: > 0 } rules
            )
            {
                return rules;
            }
        }
        return [];
    }

    public IEnumerable<string> NotChecked(Kind kind) =>
        Packs
            .SelectMany(pack => pack.NotChecked)
            .Where(each => each.Kinds.Length == 0 || each.Kinds.Contains(kind))
            .Select(each => each.Text);

    private void ReadInputs(Field inputs, List<Pack> usual)
    {
        if (inputs.Items.Length == 0)
            return;
        var declared = new Names<bool>();
        foreach (var name in Packs.Concat(usual).SelectMany(pack => pack.Inputs.Keys))
            declared[name] = true;
        foreach (var item in inputs.Items.Where(item => item.Node.Kind != NodeKind.Empty))
        {
            if (!declared.TryFind(item.Name, item, "input", out _))
                continue;
            foreach (var pack in Packs)
            {
                if (
                    pack.Inputs.TryGetValue(declared.Match(item.Name)!, out var input)
                    && !given.TryAdd((pack, input.Name), input.ValueOf(item.As(input.Form)))
                )
                    item.Error("this is repeated, in another letter case");
            }
        }
    }
}
