using DesignCheck.Engine.Input;
using DesignCheck.Engine.Results;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Printing;

namespace DesignCheck.Engine.Kinds;

/// <summary>Gives a spec the combinations of the recipe that it names.</summary>
internal static class RecipeCombinations
{
    /// <param name="name">The spec's own field, or the settings'.</param>
    public static List<Combination> Generate(Spec spec, Field name, List<LoadCase> cases, Field[] loads)
    {
        var at = spec.Root[Combinations.Key].Or(spec.Root[LoadCases.Key]);
        var untyped = loads
            .Select(load => load[Combinations.CaseKey])
            .Where(field => field.Text is { } text && !cases.Exists(each => each.Name == text));
        foreach (var field in untyped.DistinctBy(field => field.Text))
            field.Error(
                $"the case '{field.Text}' has no type; give it one under 'cases', as in {{{field.Text}: live}}"
            );
        if (spec.RecipeOf(name.Text!, at) is not { } recipe || spec.Log.Failed)
            return [];
        if (recipe.Method is not null && spec.DesignMethod is not null && recipe.Method != spec.DesignMethod)
            at.Error(
                $"the factors of {recipe.Name} are for {recipe.Method.ToUpperInvariant()}, and this component is judged by {spec.DesignMethod.ToUpperInvariant()}"
            );

        var items = spec.Root.Items.SelectMany(list => list.Items).ToList();
        var settles = items.Exists(support => support.Items.Any(key => key.Name == Combinations.SettlementName));
        var lifting = items.Select(support => support[Combinations.LiftsKey]).FirstOrDefault(lifts => lifts.IsTrue);
        if (recipe.Equilibrium.Count > 0)
            lifting?.Warn(
                "against overturning, all dead loads take one factor; if some of them overturn it, type a combination that tells them apart"
            );
        var all = new RecipeExpansion(recipe, cases, settles).All(canLift: lifting is not null);
        if (all.Count > Limits.GeneratedCombinations)
            at.Error(
                $"these cases make more than the limit of {Limits.GeneratedCombinations} combinations; give those that exclude each other a 'group', or join those that act together"
            );
        else
            cases.ForEach(each => RefuseIfLeftOut(each, recipe, all));
        return all.Count > 0 ? all : [new(Case.Default, Use.Both, [])];
    }

    public static Table Summary(Recipe recipe, List<Combination> combinations) =>
        new(
            $"Combinations by {recipe.Name}",
            ["Load case", "Factors for strength", "Factors in service"],
            [
                .. combinations
                    .SelectMany(each => each.Factors!.Keys)
                    .Distinct()
                    .Select(name =>
                        new Cell[]
                        {
                            name,
                            FactorsOn(name, combinations, Use.Service),
                            FactorsOn(name, combinations, Use.Strength),
                        }
                    ),
            ],
            $"{recipe.Title}. All {combinations.Count} were checked, with each variable case present and absent. Each check names the one that governs.".TrimStart(
                '.',
                ' '
            )
        );

    private static string FactorsOn(string loadCase, List<Combination> combinations, Use otherThan) =>
        string.Join(
            ", ",
            combinations
                .Where(each => each.Use != otherThan)
                .Select(each => each.Factors!.GetValueOrDefault(loadCase))
                .Distinct()
                .OrderDescending()
                .Select(Numbers.Exact)
        );

    private static void RefuseIfLeftOut(LoadCase load, Recipe recipe, List<Combination> all)
    {
        if (recipe.Refusals.TryGetValue(load.TypeName, out var why))
            load.Source.Error($"{recipe.Name} does not combine {load.TypeName}: {why}");
        else if (!all.Exists(each => each.Use != Use.Service && each.Factors!.ContainsKey(load.Name)))
            load.Source.Error($"no strength line of {recipe.Name} has a {load.TypeName} load");
    }
}
