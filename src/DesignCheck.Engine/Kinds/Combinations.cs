using DesignCheck.Engine.Input;
using DesignCheck.Engine.Results;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Kinds;

/// <param name="Factors">By load case; null where all loads act together.</param>
internal sealed record Combination(string Name, Use Use, Dictionary<string, double>? Factors)
{
    /// <summary>The one that made it; null if the spec lists it.</summary>
    public Recipe? Recipe { get; init; }

    /// <summary>The load cases that are on or off span by span.</summary>
    public IReadOnlyCollection<string> Patterned { get; init; } = [];

    /// <summary>As 1.35 G + 1.5 Q.</summary>
    public static string Sum(Dictionary<string, double> factors) =>
        string.Join(
            " + ",
            factors.Select(each => each.Value == 1 ? each.Key : $"{Numbers.Exact(each.Value)} {each.Key}")
        );

    /// <summary>The factor on one entry of <c>loads</c>.</summary>
    public double On(Field load) => Factors is null ? 1 : Factors.GetValueOrDefault(load[Combinations.CaseKey].Text!);
}

/// <summary>Reads load combinations, and makes sure that no load is left out of them all.</summary>
internal static class Combinations
{
    public static readonly Key CaseKey = Key.Reference("case", "the load case that it belongs to");

    /// <summary>A support's key, which acts in every combination.</summary>
    public const string SettlementName = "displacement";

    /// <summary>A support that has it adds a recipe's combinations against overturning.</summary>
    public static readonly Key LiftsKey = Key.Flag("lifts", "it only pushes up; what else it holds stays held");

    private static readonly Key Name = Key.Reference("name", "what results call it").Required();
    private static readonly Key UseKey = new("use", OptionForm.Of<Use>(), "which checks read it; by default both");
    private static readonly Key Factors = new Key(
        "factors",
        new NamedForm(new NumberForm(Measure.Number)),
        "by load case: {dead: 1.35}"
    ).Required();

    public static readonly Key Key = new(
        "combinations",
        new EitherForm(Form.Name, new ListForm(new MapForm(Name, UseKey, Factors))),
        "a recipe such as en1990, or a list; without any, all loads act together as 'default'"
    );

    private static readonly List<Combination> AllTogether = [new(Case.Default, Use.Both, null)];

    public static List<Combination> Read(Spec spec, Field[] loads)
    {
        var root = spec.Root;
        var hasTypes = root[LoadCases.Key].IsGiven;
        var recipe = root[Key].Or(hasTypes ? spec.LibraryRecipe : Field.Absent);
        if (!hasTypes && recipe.Text is null && root[Key].Items.Length == 0)
            return AllTogether;
        var names = CasesOf(loads);
        var typed = LoadCases.Read(root, names);
        var combinations = recipe.Text is null
            ? Listed(root, loads, names)
            : RecipeCombinations.Generate(spec, recipe, typed, loads);
        string[] patterned = [.. typed.Where(each => each.IsPattern).Select(each => each.Name)];
        return patterned.Length == 0
            ? combinations
            : combinations.ConvertAll(each => each with { Patterned = patterned });
    }

    private static List<Combination> Listed(Field root, Field[] loads, Names<string> cases)
    {
        var items = root[Key].Items;
        if (items.Length == 0)
        {
            root[LoadCases.Key].Error("these need 'combinations', such as en1990, here or in the settings");
            return AllTogether;
        }
        if (items.Length > Limits.Combinations)
            root[Key].Error($"there are more than the limit of {Limits.Combinations}");
        var used = new HashSet<string>();
        var all = new Names<Combination>();
        foreach (var item in items.Take(Limits.Combinations))
        {
            var factors = ReadFactors(item[Factors], cases, used);
            if (item[Name].Text is { } name)
                all.Add(name, new(name, item[UseKey].Or(Use.Both), factors), item[Name]);
        }
        foreach (var field in loads.Select(load => load[CaseKey]))
        {
            if (field.Text is { } name && !used.Contains(name))
                field.Error($"no combination uses the case '{name}'");
        }
        return HeldToStrength([.. all.Values], loads);
    }

    private static Names<string> CasesOf(Field[] loads)
    {
        var cases = new Names<string>();
        foreach (var load in loads)
        {
            if (load.Require(CaseKey, "with combinations, every load names its case").Text is { } name)
                cases[name] = name;
        }
        return cases;
    }

    /// <param name="used">Collects the cases whose factor is not zero.</param>
    private static Dictionary<string, double> ReadFactors(Field map, Names<string> cases, HashSet<string> used)
    {
        var factors = new Dictionary<string, double>();
        foreach (var factor in map.Items)
        {
            if (!cases.TryFind(factor.Name, factor, "load case", out var name))
                continue;
            if (factor.Number != 0)
                used.Add(name);
            var isNew = factors.TryAdd(name, factor.Number);
            if (!isNew)
                factor.Error("this is repeated, in another letter case");
        }
        return factors;
    }

    /// <summary>A load case that no strength combination has is held to strength under its service ones.</summary>
    private static List<Combination> HeldToStrength(List<Combination> combinations, Field[] loads)
    {
        var strength = combinations.FindAll(each => each.Use != Use.Service);

        // With none at all, the checks of strength are unverified, and say so.
        if (strength.Count == 0)
            return combinations;
        var leftOut = loads
            .Where(load => load[CaseKey].Text is not null && strength.TrueForAll(each => each.On(load) == 0))
            .Where(load => combinations.Exists(each => each.On(load) != 0))
            .DistinctBy(load => load[CaseKey].Text)
            .ToList();
        foreach (var field in leftOut.Select(load => load[CaseKey]))
            field.Warn(
                $"no strength combination has '{field.Text}', so its service combinations are checked for strength too"
            );
        return combinations.ConvertAll(each =>
            leftOut.Exists(load => each.On(load) != 0) ? each with { Use = Use.Both } : each
        );
    }

    public static void Tabulate(List<Combination> combinations, Sheet sheet)
    {
        if (combinations == AllTogether)
            return;
        if (combinations is [{ Recipe: { } recipe }, ..])
        {
            sheet.Tables.Add(RecipeCombinations.Summary(recipe, combinations));
            return;
        }
        sheet.Tables.Add(
            new Table(
                "Combinations",
                ["Name", "Use", "Loads"],
                combinations.ConvertAll(each =>
                    new Cell[]
                    {
                        each.Name,
                        each.Use.ToString().ToLowerInvariant(),
                        string.Join(
                            " + ",
                            each.Factors!.Select(factor => $"{Numbers.Round(factor.Value)} × {factor.Key}")
                        ),
                    }
                )
            )
        );
    }
}
