using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Registry;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Compiling;
using DesignCheck.Formulas.Syntax;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Rules;

/// <summary>Compiles a pack's own screens, rules and results, and sets them among those that it inherits.</summary>
/// <param name="documents">The pack's main document and its parts.</param>
internal sealed class RuleList(Pack pack, List<Field> documents)
{
    /// <summary>The part of the default pack that holds under the design codes too.</summary>
    private const string EveryPackPart = "Every pack";

    private readonly HashSet<Step> usedSteps = [.. pack.Parent?.Steps.Values ?? Enumerable.Empty<Step>()];
    private ModeSet screenedHere;

    public void AddScreen(Field map)
    {
        var screen = Compile(map, map[PackKeys.Value], map[PackKeys.Limit]);
        if (screen is null)
            return;
        screenedHere = screenedHere.With(screen.Covers);
        Place(screen, pack.Screens);
    }

    /// <summary>The pack's screens come first.</summary>
    public void AddRule(Field map)
    {
        var rule = Compile(map, map[PackKeys.Demand], map[PackKeys.Capacity]);
        if (rule is null)
            return;

        var replaced = pack.Rules.Find(known => Choices.Same(known.Id, rule.Id));
        if (replaced is null && IsNeverTrue(map[PackKeys.When]))
            map[PackKeys.When].Error("this is never true, so the rule can never run");
        rule = replaced is null ? AsNew(rule) : AsReplacement(rule, replaced);

        // A house rule is never silenced by a screen that its author did not write.
        var yields = !rule.Covers.IsEmpty && (pack.IsBuiltIn || screenedHere.Overlaps(rule.Covers));
        var isAccountedFor = pack.IsBuiltIn || !rule.Covers.IsEmpty;
        Place(rule with { YieldsToScreens = yields, MustFindSites = !isAccountedFor }, pack.Rules);
    }

    public void AddResult(Field map)
    {
        var formula = map.OneOf(PackKeys.LeastOf, PackKeys.GreatestOf);
        var rule = Compile(map, formula, formula);
        if (rule is null)
            return;
        pack.Results.RemoveAll(known => known.Rule.Id == rule.Id);
        pack.Results.Add(
            new PackResult(rule, IsLeast: formula.Key == PackKeys.LeastOf)
            {
                Raised = RaisedQuantity(map, rule),
                LimitedBy = [.. map[PackKeys.LimitedBy].Items.Select(item => item.Text!)],
                Times = map[PackKeys.Times].Or(1),
            }
        );
    }

    public void AddTable(Field map)
    {
        var columns = new List<PackColumn>();
        foreach (var column in map[PackKeys.Columns].Items)
        {
            if (Compile(map, column, column) is { } formula)
                columns.Add(new(column.Name, formula));
        }
        if (columns.Count == 0)
            return;
        var id = columns[0].Formula.Id;
        pack.Tables.RemoveAll(known => known.Id == id);
        pack.Tables.Add(new(id, [.. columns]));
    }

    public void AddAnalysisTerm(Field map)
    {
        var id = map[PackKeys.Id].As(PackKeys.Terms);
        var rule = Compile(map, map[PackKeys.TermValue], map[PackKeys.TermValue]);
        if (rule is null || double.IsNaN(id.Number))
            return;
        var term = id.Or(AnalysisTerm.LoadFactor);
        var isStress = term is AnalysisTerm.FirstYieldTension or AnalysisTerm.FirstYieldCompression;
        if (rule.Text.Unit != (isStress ? Measure.Stress : Measure.Number).Unit)
            map[PackKeys.TermValue].Error($"this must be {(isStress ? "a stress" : "a plain number")}");
        pack.Analysis[term] = rule;
    }

    public void Finish()
    {
        // A shared step takes its meaning from the rule that uses it; one that none uses can at least be parsed.
        foreach (var step in pack.Steps.Values.Except(usedSteps))
            RuleCompiler.Guarded(step.Formula, pack.Log, Parser.Parse);
        if (pack.Log.Failed)
            return;

        var read = pack.Rules.Concat(pack.Screens).SelectMany(rule => rule.FactorsRead).ToList();
        foreach (var factor in documents.SelectMany(document => document[RuleChoiceKeys.Factors].Items))
        {
            if (!read.Contains(factor.Name, StringComparer.OrdinalIgnoreCase))
                factor.Warn("no rule of the pack reads this factor");
        }
    }

    /// <summary>Puts it in the place of any with its id. Those stay for the kinds that it does not name.</summary>
    private static void Place(Rule rule, List<Rule> list)
    {
        var first = list.FindIndex(known => Choices.Same(known.Id, rule.Id));
        var remainders = list.Where(known => Choices.Same(known.Id, rule.Id))
            .Select(known => known with { Kinds = KindsLeft(known, rule) })
            .Where(known => known.Kinds.Length > 0)
            .ToList();
        list.RemoveAll(known => Choices.Same(known.Id, rule.Id));
        list.InsertRange(first < 0 ? list.Count : first, [rule, .. remainders]);
    }

    private static Kind[] KindsLeft(Rule inherited, Rule replacement) =>
        Array.FindAll(KindRegistry.All, kind => inherited.AppliesTo(kind) && !replacement.AppliesTo(kind));

    /// <summary>It is taken for the same check, written another way, unless it only sets a limit on the section or the material.</summary>
    private static Rule AsReplacement(Rule rule, Rule replaced)
    {
        var readsStock = Array.Exists(rule.Sources, source => source.Origin is Origin.Section or Origin.Material);
        var readsLoads = Array.Exists(rule.Sources, source =>
            source.Origin is Origin.Site or Origin.Case or Origin.Named
        );
        var inheritsModes = rule.Covers.IsEmpty && (readsLoads || !readsStock);
        var hadDefault = replaced.DefaultWhen is not null;
        return rule with
        {
            Covers = inheritsModes ? replaced.Covers : rule.Covers,
            DefaultWhen = rule.DefaultWhen ?? (hadDefault ? CompiledFormula.True : null),
        };
    }

    private Rule AsNew(Rule rule)
    {
        var inherited = pack.Parent?.Rules ?? [];
        var joins = rule.Group is not null && inherited.Exists(known => Choices.Same(known.Group, rule.Group));
        return rule with { JoinsGroup = joins && rule.DefaultWhen is null };
    }

    /// <summary>Whether a condition that reads nothing is false. It has compiled already.</summary>
    private bool IsNeverTrue(Field condition)
    {
        if (condition.Text is null || pack.IsBuiltIn)
            return false;
        var tree = new UserFunctions(pack.Functions).Expand(Parser.Parse(condition.Text));
        return tree.Names.All(Compiler.IsConstant) && ValueScope.Evaluate(tree, _ => default).Value == 0;
    }

    private Rule? Compile(Field map, Field demand, Field capacity)
    {
        var rule = new RuleCompiler(pack, map, usedSteps).Compile(demand, capacity);
        if (rule is null || pack.Name != PackRegistry.DefaultPack)
            return rule;
        var part = documents.Find(document => document[PackKeys.Part].Text == EveryPackPart) ?? Field.Absent;
        return rule with { HoldsInEveryPack = part.Items.Any(list => list.Items.Contains(map)) };
    }

    private Quantity? RaisedQuantity(Field map, Rule result)
    {
        if (!map.HasAny(PackKeys.Raised, PackKeys.LimitedBy))
            return null;
        map.Refuse("only a result with 'least' can be limited by rules", PackKeys.GreatestOf);
        foreach (
            var id in map.Require(PackKeys.LimitedBy).Items.Where(id => !pack.Rules.Exists(rule => rule.Id == id.Text))
        )
            id.Error($"the pack has no rule '{id.Text}'");
        var name = map.Require(PackKeys.Raised);
        var quantity = result.ForEach?.Quantities.FirstOrDefault(each => each.Name == name.Text);
        if (quantity?.Unit != result.Text.Unit)
            name.Error("this must be a quantity of the result's sites, in the result's own dimension");
        return quantity;
    }
}
