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
        foreach (var list in root[RuleChoiceKeys.Criteria].Items.Append(root[RuleChoiceKeys.Packs]))
        {
            if (list.Items.Length == 0)
                list.Error("the list is empty; name at least one");
        }
        foreach (
            var map in new[] { root[RuleChoiceKeys.Criteria], root[RuleChoiceKeys.Factors] }.Where(map =>
                map.Items.Length > 1
            )
        )
        {
            foreach (var alike in map.Items.GroupBy(item => item.Name, StringComparer.OrdinalIgnoreCase))
                alike.Skip(1).FirstOrDefault()?.Error("this is repeated, in another letter case");
        }
        return new(root, origin);
    }

    public static bool Same(string? a, string? b) => string.Equals(a, b, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a word picks a rule of its group: <c>von_mises</c>, <c>Von Mises</c> or <c>static.von_mises</c>.</summary>
    public static bool Picks(Field word, Rule rule) =>
        word.Text?.Replace(' ', '_').Replace('-', '_') is var typed
        && (Same(typed, rule.Choice.Replace('-', '_')) || Same(word.Text, rule.Id));

    public Field Factor(string name) => Named(Root[RuleChoiceKeys.Factors], name);

    public Field Chosen(string group) => Named(Root[RuleChoiceKeys.Criteria], group);

    /// <summary>Reports the names that none of these packs knows.</summary>
    public void Check(Func<IEnumerable<Pack>> packs)
    {
        foreach (
            var factor in Root[RuleChoiceKeys.Factors]
                .Items.Where(factor => !packs().Any(pack => pack.Factors.ContainsKey(factor.Name)))
        )
            factor.Error(
                $"unknown safety factor '{factor.Name}'.{Advice(factor.Name, packs().SelectMany(pack => pack.Factors.Keys))}"
            );
        foreach (var group in Root[RuleChoiceKeys.Criteria].Items)
        {
            var rules = packs().SelectMany(pack => pack.Rules).Where(rule => Same(rule.Group, group.Name));
            if (!rules.Any())
                group.Error(
                    $"unknown group of criteria '{group.Name}'.{Advice(group.Name, packs().SelectMany(pack => pack.Rules).Select(rule => rule.Group).OfType<string>())}"
                );
            foreach (
                var word in group.Items.Where(word =>
                    word.Text is not null && rules.Any() && !rules.Any(rule => Picks(word, rule))
                )
            )
                word.Error($"unknown criterion '{word.Text}'.{Advice(word.Text!, rules.Select(rule => rule.Choice))}");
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
