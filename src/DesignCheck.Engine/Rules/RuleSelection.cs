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
    private readonly Dictionary<InputOfPack, double> given = [];

    /// <summary>Reports to the log, and adds the packs to the basis.</summary>
    public RuleSelection(Field root, ILibraryRules library, Log log, HashSet<Dependency> basis)
    {
        own = Choices.Read(root, "the component");
        settings = library.Choices;
        var errors = log.Errors;
        var isWhatIf = library.OverridingPacks.Count > 0;
        foreach (var name in isWhatIf ? library.OverridingPacks : UsualNames())
        {
            basis.Add(library.On(Cause.Rules, name));
            AddPack(name, library.Packs);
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
        List<Pack> usual = isWhatIf ? [.. UsualNames().Select(library.Packs.Find).OfType<Pack>()] : [];
        own.Check(() => Packs.Concat(usual));
        ReadInputs(root[RuleChoiceKeys.Inputs], usual);
    }

    public List<Pack> Packs { get; } = [];

    public double Input(Pack pack, string name) =>
        given.TryGetValue(new(pack, name), out var value) ? value : pack.Inputs[name].Default;

    /// <summary>As the component gives it, or as a pack that changes an inherited default does; else NaN.</summary>
    public double StatedInput(Pack pack, string name)
    {
        var declaring = pack;
        while (declaring.Parent is { } parent && parent.Inputs.ContainsKey(name))
            declaring = parent;
        var original = declaring.Inputs[name];
        var isStated = given.ContainsKey(new(pack, name)) || !ReferenceEquals(original, pack.Inputs[name]);
        return isStated ? Input(pack, name) : double.NaN;
    }

    /// <summary>Whether a pack's input <c>forming</c> is <c>cold</c>, as stated or by default.</summary>
    public bool FormsCold =>
        Packs.Exists(pack =>
            pack.Inputs.ContainsKey("forming") && Input(pack, "forming") == Formulas.Compiling.TextCodes.Of("cold")
        );

    /// <summary>A pack's input <c>method</c>, where that is lrfd or asd. The Eurocode is for factored loads alone.</summary>
    public string? DesignMethod => Packs.Select(MethodOf).FirstOrDefault(method => method is "lrfd" or "asd");

    /// <summary>The input <c>diameter</c> of the built-in pack for pins; else NaN.</summary>
    public double PinDiameter =>
        Packs.Find(pack => pack.Lineage.Any(each => each is { IsBuiltIn: true, Name: "pins" })) is { } pins
            ? Input(pins, "diameter")
            : double.NaN;

    /// <summary>The component's own <c>safety_factors</c>.</summary>
    public IEnumerable<Field> StatedFactors => own.Root[RuleChoiceKeys.Factors].Items;

    /// <summary>Whether the component itself states a factor.</summary>
    public bool States(string factor) => own.Factor(factor).IsGiven;

    public RequiredFactor Factor(Pack pack, Rule rule) =>
        rule.FactorName is null ? new(rule.Factor, "the rule") : Factor(pack, rule.FactorName);

    public RequiredFactor Factor(Pack pack, string name)
    {
        if (own.Factor(name) is { IsGiven: true } mine)
            return new(mine.Number, own.Origin);
        if (settings.Factor(name) is { IsGiven: true } shared)
            return new(shared.Number, settings.Origin);
        return pack.Factors[name];
    }

    /// <summary>The rules of a group that the component, the settings or the pack chose; none if nobody did.</summary>
    public List<Rule> Chosen(Pack pack, string group)
    {
        foreach (var choices in pack.Criteria.Prepend(settings).Prepend(own))
        {
            var words = choices.Chosen(group);
            if (words.IsGiven && Picked(pack, group, words.Items) is { Count: > 0 } rules)
                return rules;
        }
        return [];
    }

    /// <summary>Whether one of the packs is, or extends, the pack of this name.</summary>
    public bool Includes(string name) => Packs.Exists(pack => pack.Lineage.Any(each => each.Name == name));

    public IEnumerable<string> NotChecked(Kind kind) =>
        Packs
            .SelectMany(pack => pack.NotChecked)
            .Where(each => each.Kinds.Length == 0 || each.Kinds.Contains(kind))
            .Select(each => each.Text);

    private static List<Rule> Picked(Pack pack, string group, Field[] words) =>
        pack.Rules.FindAll(rule =>
            Choices.Same(rule.Group, group) && Array.Exists(words, word => Choices.Picks(word, rule))
        );

    private string? MethodOf(Pack pack)
    {
        if (
            pack.Inputs.TryGetValue("method", out var input)
            && input.Form is OptionForm
            && Input(pack, "method") is var code and not double.NaN
        )
            return Formulas.Compiling.TextCodes.TextOf(code);
        return pack.Lineage.Any(each => each is { IsBuiltIn: true, Name: "en1993" }) ? "lrfd" : null;
    }

    /// <summary>The component's own packs; else the settings'; else the default.</summary>
    private IEnumerable<string> UsualNames()
    {
        var named = own.Root[RuleChoiceKeys.Packs].Or(settings.Root[RuleChoiceKeys.Packs]);
        return named.IsGiven ? named.Items.Select(item => item.Text).OfType<string>() : [PackRegistry.DefaultPack];
    }

    /// <summary>An unknown name in the settings is reported there.</summary>
    private void AddPack(string name, PackRegistry registry)
    {
        if (registry.Find(name) is not { } pack)
            own.Root[RuleChoiceKeys.Packs]
                .Items.FirstOrDefault(item => item.Text == name)
                ?.Error(registry.Unknown(name));
        else if (!Packs.Contains(pack))
            Packs.Add(pack);
    }

    private void ReadInputs(Field inputs, List<Pack> usual)
    {
        if (inputs.Items.Length == 0)
            return;
        var declared = new Names<string>();
        foreach (var name in Packs.Concat(usual).SelectMany(pack => pack.Inputs.Keys))
            declared[name] = name;
        foreach (var item in inputs.Items.Where(item => item.Node.Kind != NodeKind.Empty))
        {
            if (declared.TryFind(item.Name, item, "input", out var name))
                ReadInput(name, item);
        }
    }

    /// <summary>Each pack that declares the input reads it in its own form.</summary>
    private void ReadInput(string name, Field item)
    {
        foreach (var pack in Packs)
        {
            if (!pack.Inputs.TryGetValue(name, out var input))
                continue;
            var isNew = given.TryAdd(new(pack, name), input.ValueOf(item.As(input.Form)));
            if (!isNew)
                item.Error("this is repeated, in another letter case");
        }
    }

    private readonly record struct InputOfPack(Pack Pack, string Name);
}
