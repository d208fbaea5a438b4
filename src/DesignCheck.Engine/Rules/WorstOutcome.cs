namespace DesignCheck.Engine.Rules;

/// <summary>The worst that a rule gave at one named site, or at all the nameless together.</summary>
internal sealed class WorstOutcome(string name)
{
    private double highestRank;

    public string Name => name;

    public SiteOutcome? Judged { get; private set; }

    /// <summary>The first place where there was no verdict.</summary>
    public SiteOutcome? Unjudged { get; private set; }

    public void Consider(in SiteOutcome tried, SearchGoal goal)
    {
        if (tried.Outcome.Message is not null)
            Unjudged ??= tried;
        else
            Keep(tried, Rank(tried.Outcome, goal));
    }

    private void Keep(in SiteOutcome tried, double rank)
    {
        if (Judged.HasValue && !(rank > highestRank))
            return;
        Judged = tried;
        highestRank = rank;
    }

    private static double Rank(Outcome outcome, SearchGoal goal) =>
        goal switch
        {
            SearchGoal.LeastValue => -outcome.Demand,
            SearchGoal.GreatestValue or SearchGoal.EachSite => outcome.Demand,
            _ => outcome.Ratio,
        };
}
