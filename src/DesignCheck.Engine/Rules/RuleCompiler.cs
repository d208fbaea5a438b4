using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Input;
using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Registry;
using DesignCheck.Engine.Results;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas;
using DesignCheck.Formulas.Compiling;
using DesignCheck.Formulas.Syntax;

namespace DesignCheck.Engine.Rules;

/// <summary>Compiles one rule, screen or result of a pack.</summary>
internal sealed class RuleCompiler
{
    private readonly Pack pack;
    private readonly Field map;
    private readonly Kind[] kinds;
    private readonly SiteType? forEach;
    private readonly RuleFormulas formulas;

    /// <param name="used">Collects the steps that are compiled.</param>
    public RuleCompiler(Pack pack, Field map, HashSet<Step> used)
    {
        this.pack = pack;
        this.map = map;
        kinds = PackKeys.KindsOf(map);
        forEach = KindRegistry.FindSiteType(map[PackKeys.ForEach].Text);
        formulas = new RuleFormulas(pack, kinds, forEach, used);
    }

    public static Step ReadStep(Field field, Pack pack)
    {
        CheckName(field);
        if (pack.Inputs.ContainsKey(field.Name))
            field.Error("an input has this name already");
        return field.IsMap ? new(field[PackKeys.Is], field[PackKeys.Note].Text) : new(field, null);
    }

    public static void CheckName(Field field)
    {
        var name = field.Name;
        if (name.Length == 0 || char.IsDigit(name[0]) || !name.All(c => char.IsLetterOrDigit(c) || c == '_'))
            field.Error("a name has only letters, digits and underscores, and does not start with a digit");
        else if (Compiler.IsConstant(name) || name is "and" or "or" or "not")
            field.Error("this name is part of the language");
    }

    /// <summary>Runs something on a field's formula, and reports a mistake at its place in the text.</summary>
    public static T? Guarded<T>(Field field, Log log, Func<string, T> action)
    {
        if (field.Text is not { } text)
            return default;
        try
        {
            return action(text);
        }
        catch (FormulaException problem)
        {
            var node = field.Node;
            var start = node.Source.Excerpt(node.Line)?.IndexOf(text, StringComparison.Ordinal) ?? -1;
            var column = start < 0 ? node.Column : start + 1 + problem.Offset;
            if (!problem.IsReported)
                log.Add(Severity.Error, node.Source, node.Line, column, $"{field.Name}: {problem.Message}");
            return default;
        }
    }

    /// <summary>Null if it has a mistake, which is then in the pack's log.</summary>
    public Rule? Compile(Field demandField, Field capacityField)
    {
        var errors = pack.Log.Errors;
        CheckKinds();
        foreach (var step in map[PackKeys.Let].Items)
            formulas.AddStep(step);
        var when = formulas.Condition(map[PackKeys.When]);
        var defaultWhen = formulas.Condition(map[PackKeys.DefaultWhen]);
        var requires = Array.ConvertAll(map[PackKeys.Requires].Items, item => formulas.Condition(item[PackKeys.That]));
        var demand = formulas.Number(demandField);
        var capacity = formulas.Number(capacityField);
        foreach (var step in map[PackKeys.Let].Items)
            formulas.CheckStep(step);
        var factorName = FactorName();
        var factor = factorName is null ? map[PackKeys.SafetyFactor].As(PackKeys.FactorForm).Or(1) : 1;
        if (demand is null || capacity is null || CommonType(demand, capacity, capacityField) is not { } type)
            return null;
        if (pack.Log.Errors > errors || !map.IsSound || map[PackKeys.Id].Text is not { } id || requires.Contains(null))
            return null;

        WrittenFormula[] ranges = [.. requires.OfType<WrittenFormula>()];
        return new Rule
        {
            Text = TextOf(id, type, demand, capacity, ranges),
            Group = GroupOf(id),
            Kinds = kinds,
            ForEach = forEach,
            Use = map[PackKeys.UseKey].Or(Use.Strength),
            When = when?.Code,
            DefaultWhen = defaultWhen?.Code,
            Requires = [.. ranges.Zip(map[PackKeys.Requires].Items, RequirementOf)],
            Demand = demand.Code,
            Capacity = capacity.Code,
            FactorName = factorName,
            Factor = factor,
            Sources = [.. formulas.Sources],
            Covers = ModeSet.Of(Covered()),
            Otherwise = map[PackKeys.Else].Text,
            NeedsKnownFamily = !pack.IsBuiltIn && ReadsFamilyUnguarded(),
            IsLimit = pack.Name == PackRegistry.DefaultPack && ReadsLimit(),
        };
    }

    private static string? GroupOf(string id)
    {
        var dot = id.IndexOf('.', StringComparison.Ordinal);
        return dot > 0 ? id[..dot] : null;
    }

    private static Requirement RequirementOf(WrittenFormula condition, Field item) =>
        new(condition.Code, item[PackKeys.Else].Text ?? $"The formula holds only where {condition.Text}.");

    private static FormulaType? CommonType(WrittenFormula demand, WrittenFormula capacity, Field at)
    {
        var type = demand.Type.Join(capacity.Type);
        if (type is null)
            at.Error(
                $"the dimensions differ: the demand is {demand.Type.Description}, and the capacity is {capacity.Type.Description}"
            );
        return type;
    }

    private void CheckKinds()
    {
        if (map[PackKeys.Kinds].Items.Length == 0)
            map[PackKeys.Kinds].Error("the list is empty; leave the key out for all kinds");
        if (forEach is not null && kinds.Length > 0 && !kinds.Any(kind => kind.SiteTypes.Contains(forEach)))
            map[PackKeys.ForEach].Error($"this can never run: none of its kinds has {forEach.Name}");
    }

    private RuleText TextOf(
        string id,
        FormulaType type,
        WrittenFormula demand,
        WrittenFormula capacity,
        WrittenFormula[] ranges
    ) =>
        new(
            pack.Name,
            pack.Version,
            id,
            map[PackKeys.Title].Text ?? id,
            map[PackKeys.Reference].Text,
            type.Measure.Unit,
            demand.Text,
            capacity.Text,
            [.. ranges.Select(range => range.Text)],
            [.. formulas.Sources.Select(source => source.Term)],
            [.. map[PackKeys.Assumes].Items.Select(item => item.Text!)]
        );

    private IEnumerable<FailureMode> Covered() =>
        map[PackKeys.Covers].Or(map[PackKeys.ScreenCovers]).Items.Select(item => FailureMode.Find(item.Text)!);

    private bool ReadsLimit() =>
        formulas.Sources.Exists(source => source.Term.Name.StartsWith("limits.", StringComparison.Ordinal));

    private bool ReadsFamilyUnguarded() =>
        formulas.Sources.Exists(source => source.Quantity == MaterialQuantities.Family)
        && !formulas.Texts.Exists(text =>
            text.Contains($"\"{Material.UnknownFamily}\"", StringComparison.OrdinalIgnoreCase)
        );

    /// <summary>Null where the factor is a number, or is not given.</summary>
    private string? FactorName()
    {
        var field = map[PackKeys.SafetyFactor];
        if (field.Text is not [var first, ..] name || !char.IsLetter(first))
            return null;
        if (!pack.Factors.ContainsKey(name))
            field.Error(
                $"'{name}' is not among the pack's safety_factors.{Spelling.SuggestOrList(name, pack.Factors.Keys)}"
            );
        return name;
    }
}
