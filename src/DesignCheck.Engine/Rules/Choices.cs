using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas;

namespace DesignCheck.Engine.Rules;

/// <summary>The packs, criteria and safety factors that a component, the settings or a pack ask for.</summary>
/// <param name="Origin">Who asks, as reports put it.</param>
internal sealed record Choices(Field Root, string Origin)
{
    public static Choices Read(Field root, string origin)
    {
        var lists = root[RuleChoiceKeys.Criteria].Items.Append(root[RuleChoiceKeys.Packs]);
        foreach (var list in lists.Where(list => list.Items.Length == 0))
            list.Error("the list is empty; name at least one");
        RefuseRepeats(root[RuleChoiceKeys.Criteria]);
        RefuseRepeats(root[RuleChoiceKeys.Factors]);
        return new(root, origin);
    }

    public static bool Same(string? a, string? b) => string.Equals(a, b, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a word picks a rule of its group: <c>von_mises</c>, <c>Von Mises</c> or <c>static.von_mises</c>.</summary>
    public static bool Picks(Field word, Rule rule)
    {
        var typed = word.Text?.Replace(' ', '_').Replace('-', '_');
        return Same(typed, rule.Choice.Replace('-', '_')) || Same(word.Text, rule.Id);
    }

    public Field Factor(string name) => Named(Root[RuleChoiceKeys.Factors], name);

    public Field Chosen(string group) => Named(Root[RuleChoiceKeys.Criteria], group);

    /// <summary>Reports the names that none of these packs knows.</summary>
    public void Check(Func<IEnumerable<Pack>> packs)
    {
        foreach (var factor in Root[RuleChoiceKeys.Factors].Items)
            CheckFactor(factor, packs());
        foreach (var group in Root[RuleChoiceKeys.Criteria].Items)
            CheckGroup(group, packs().SelectMany(pack => pack.Rules));
    }

    private static void RefuseRepeats(Field map)
    {
        if (map.Items.Length < 2)
            return;
        foreach (var alike in map.Items.GroupBy(item => item.Name, StringComparer.OrdinalIgnoreCase))
            alike.ElementAtOrDefault(1)?.Error("this is repeated, in another letter case");
    }

    private static void CheckFactor(Field factor, IEnumerable<Pack> packs)
    {
        if (packs.Any(pack => pack.Factors.ContainsKey(factor.Name)))
            return;
        var known = packs.SelectMany(pack => pack.Factors.Keys);
        factor.Error($"unknown safety factor '{factor.Name}'.{Advice(factor.Name, known)}");
    }

    private static void CheckGroup(Field group, IEnumerable<Rule> rules)
    {
        var members = rules.Where(rule => Same(rule.Group, group.Name)).ToList();
        if (members.Count == 0)
        {
            var groups = rules.Select(rule => rule.Group).OfType<string>();
            group.Error($"unknown group of criteria '{group.Name}'.{Advice(group.Name, groups)}");
            return;
        }
        foreach (var word in group.Items)
        {
            if (word.Text is { } typed && !members.Exists(rule => Picks(word, rule)))
                word.Error($"unknown criterion '{typed}'.{Advice(typed, members.Select(rule => rule.Choice))}");
        }
    }

    private static string Advice(string typed, IEnumerable<string> known) =>
        Spelling.SuggestOrList(typed, known.Distinct()) is { Length: > 0 } advice ? advice : " Its packs have none.";

    private static Field Named(Field map, string name)
    {
        foreach (var item in map.Items)
        {
            if (Same(item.Name, name))
                return item;
        }
        return Field.Absent;
    }
}
