using DesignCheck.Engine.Input;

namespace DesignCheck.Engine.Kinds;

/// <summary>Makes every combination that a recipe has for some load cases. Any variable case may be absent.</summary>
/// <param name="settles">Whether a support settles, which acts even where every case is absent.</param>
internal sealed class RecipeExpansion(Recipe recipe, List<LoadCase> cases, bool settles)
{
    // A product such as 1.5 × 0.7 is rounded to this many decimals, so that it is the 1.05 that its name shows.
    private const int Decimals = 9;

    private readonly List<LoadCase> variable = cases.FindAll(each => each.Type != CaseType.Dead);

    /// <summary>One more than the limit, if there are more.</summary>
    public List<Combination> All(bool canLift)
    {
        var byName = new Dictionary<string, Combination>();
        List<RecipeLine> strength = canLift ? [.. recipe.Strength, .. recipe.Equilibrium] : recipe.Strength;
        foreach (var next in Of(strength, Use.Strength).Concat(Of(recipe.Service, Use.Service)))
        {
            var isOfBothUses = byName.TryGetValue(next.Name, out var known) && known.Use != next.Use;
            byName[next.Name] = isOfBothUses ? next with { Use = Use.Both } : next;
            if (byName.Count > Limits.GeneratedCombinations)
                break;
        }
        return [.. byName.Values];
    }

    /// <summary>Each choice of present and absent, with at most one of a group.</summary>
    private static IEnumerable<List<FactoredCase>> Subsets(List<FactoredCase> chosen, List<FactoredCase> optional)
    {
        if (optional is not [var first, .. var rest])
            return [chosen];
        var isExcluded = first.Case.Group is { } group && chosen.Exists(each => each.Case.Group == group);
        var without = Lazily(() => Subsets(chosen, rest));
        return isExcluded || first.Factor == 0
            ? without
            : Lazily(() => Subsets([.. chosen, first], rest)).Concat(without);
    }

    private static IEnumerable<T> Lazily<T>(Func<IEnumerable<T>> items) =>
        Enumerable.Repeat(items, 1).SelectMany(make => make());

    private IEnumerable<Combination> Of(List<RecipeLine> lines, Use use) =>
        from line in lines
        from dead in line.Dead
        from acting in VariableLoads(line)
        let factors = Factors(dead, acting)
        where factors.Count > 0 || settles
        select new Combination(factors.Count > 0 ? Combination.Sum(factors) : "the settlement alone", use, factors)
        {
            Recipe = recipe,
        };

    private IEnumerable<List<FactoredCase>> VariableLoads(RecipeLine line)
    {
        if (line.Terms.Count > 0)
            return Alternatives(line.Terms).SelectMany(factored => Subsets([], factored));
        var accompanying = double.IsNaN(line.Accompanying)
            ? []
            : variable.ConvertAll(each => new FactoredCase(each, line.Accompanying * recipe.PsiOf(each)));
        if (double.IsNaN(line.Leading))
            return Subsets([], accompanying);
        return variable
            .SelectMany(leader =>
                Subsets([new(leader, line.Leading)], accompanying.FindAll(each => each.Case != leader))
            )
            .Append([]);
    }

    /// <summary>For each choice of one type from every term, the cases of those types.</summary>
    private IEnumerable<List<FactoredCase>> Alternatives(List<Dictionary<string, double>> terms)
    {
        if (terms is not [var first, .. var rest])
            return
            [
                [],
            ];
        return from type in first.DefaultIfEmpty()
            from others in Alternatives(rest)
            select variable
                .Where(each => each.TypeName == type.Key)
                .Select(each => new FactoredCase(each, type.Value))
                .Concat(others)
                .DistinctBy(each => each.Case)
                .ToList();
    }

    private Dictionary<string, double> Factors(double dead, List<FactoredCase> acting) =>
        cases
            .Select(each =>
                each.Type == CaseType.Dead ? new(each, dead) : acting.Find(factored => factored.Case == each)
            )
            .Where(each => each.Factor != 0)
            .ToDictionary(each => each.Case.Name, each => Math.Round(each.Factor, Decimals));

    private readonly record struct FactoredCase(LoadCase Case, double Factor);
}
