using DesignCheck.Engine.Kinds;
using DesignCheck.Formulas.Compiling;

namespace DesignCheck.Engine.Rules;

/// <summary>What a rule gave at one site of one combination.</summary>
/// <param name="Site">Null for a rule of the whole component.</param>
internal readonly record struct SiteOutcome(Outcome Outcome, Case Case, Site? Site);

/// <summary>What a search is for.</summary>
internal enum SearchGoal
{
    /// <summary>The highest ratio at each named site. Each site that is tried is marked with the rule's modes.</summary>
    Verdict,

    /// <summary>Whether the rule applies anywhere. Nothing is marked.</summary>
    Applicability,

    /// <summary>The sites where a screen holds, which are marked.</summary>
    Screening,
    LeastValue,
    GreatestValue,

    /// <summary>The greatest value at each named site.</summary>
    EachSite,
}

/// <summary>One rule that is tried for one goal, with the worst that it has given so far.</summary>
/// <param name="gate">A further condition, or null.</param>
internal sealed class RuleSearch(Rule rule, CompiledFormula? gate, SearchGoal goal)
{
    private Dictionary<string, WorstOutcome>? foundByName;

    public Rule Rule => rule;

    public CompiledFormula? Gate => gate;

    public SearchGoal Goal => goal;

    public List<WorstOutcome> Found { get; } = [];

    /// <summary>Whether it leaves out the sites where screens have ruled out all that it covers.</summary>
    public bool YieldsToScreens { get; } =
        goal == SearchGoal.Screening || (rule.YieldsToScreens && goal == SearchGoal.Verdict);

    public void Consider(in SiteOutcome tried)
    {
        var isBySite = goal is SearchGoal.Verdict or SearchGoal.EachSite;
        var worst = WorstAt(isBySite ? tried.Site?.Name ?? "" : "");
        worst.Consider(tried, goal);
    }

    private WorstOutcome WorstAt(string name)
    {
        if (Found.Count > 0 && Found[^1].Name == name)
            return Found[^1];
        if (foundByName?.GetValueOrDefault(name) is { } known)
            return known;

        var worst = new WorstOutcome(name);
        Found.Add(worst);
        if (Found.Count > 1)
        {
            foundByName ??= new() { [Found[0].Name] = Found[0] };
            foundByName[name] = worst;
        }
        return worst;
    }
}
