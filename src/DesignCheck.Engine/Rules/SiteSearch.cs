using System.Runtime.InteropServices;
using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Quantities;
using DesignCheck.Formulas.Compiling;

namespace DesignCheck.Engine.Rules;

/// <summary>Tries rules at every site and combination of a component.</summary>
internal sealed class SiteSearch(Kind kind, Analysis analysis, RuleScope scope, CoverageLedger ledger)
{
    private const int UsualSearches = 32;

    private static readonly Site?[] WholeComponent = [null];
    private static readonly List<WorstOutcome> Nothing = [];

    /// <summary>Each goes on from what it found in the cases that were due before.</summary>
    private readonly Dictionary<SearchKey, RuleSearch> searches = new(UsualSearches);
    private readonly List<RuleSearch> planned = new(UsualSearches);
    private readonly List<RuleSearch> alike = new(UsualSearches);

    /// <summary>The analysis whose cases the rules of strength read; null for the ordinary one.</summary>
    public IPackAnalysis? Method { get; set; }

    /// <summary>Tries one rule by itself.</summary>
    /// <param name="gate">A further condition, or null.</param>
    public IReadOnlyList<WorstOutcome> Run(Pack pack, Rule rule, Code? gate, SearchGoal goal)
    {
        if (!rule.AppliesTo(kind))
            return Nothing;
        var search = SearchOf(new(pack, rule, gate, goal));
        Sweep(pack, [search]);
        return search.Found;
    }

    /// <summary>Has a rule wait for <see cref="RunPlanned"/>.</summary>
    public void Plan(Pack pack, Rule rule, Code? gate)
    {
        if (rule.AppliesTo(kind))
            planned.Add(SearchOf(new(pack, rule, gate, SearchGoal.Verdict)));
    }

    /// <summary>Seeks the verdicts of the planned rules. At each site they are tried in turn, so that they share their steps.</summary>
    public void RunPlanned(Pack pack)
    {
        while (planned.Count > 0)
        {
            TakeAlike(planned[0].Rule);
            Sweep(pack, CollectionsMarshal.AsSpan(alike));
        }
    }

    /// <summary>What a planned rule gave.</summary>
    public IReadOnlyList<WorstOutcome> Verdicts(Pack pack, Rule rule, Code? gate) =>
        rule.AppliesTo(kind) ? searches[new(pack, rule, gate, SearchGoal.Verdict)].Found : Nothing;

    /// <summary>Whether a rule's own condition is false for the component, whatever a site might hold.</summary>
    public bool IsExcluded(Pack pack, Rule rule, Code? gate)
    {
        scope.Take(pack, rule);
        scope.MoveTo(analysis.Cases[0], null);
        return !scope.Applies(gate);
    }

    private static Outcome NoCombination(Rule rule) =>
        Outcome.Unverified(
            $"No combination is for {(rule.Use == Use.Service ? "service" : "strength")}, which this check needs."
        );

    private static ref ModeMarks MarksOf(Case result, Site? site) =>
        ref site is null ? ref result.Marks : ref site.Marks;

    private RuleSearch SearchOf(SearchKey key)
    {
        ref var search = ref CollectionsMarshal.GetValueRefOrAddDefault(searches, key, out _);
        return search ??= new RuleSearch(key.Rule, key.Gate, key.Goal);
    }

    /// <summary>Moves the planned searches that read sites as this rule does to <see cref="alike"/>.</summary>
    private void TakeAlike(Rule first)
    {
        alike.Clear();
        var left = 0;
        for (var i = 0; i < planned.Count; i++)
        {
            if (planned[i].Rule.ReadsSitesAs(first))
                alike.Add(planned[i]);
            else
                planned[left++] = planned[i];
        }
        planned.RemoveRange(left, alike.Count);
    }

    private void Sweep(Pack pack, ReadOnlySpan<RuleSearch> together)
    {
        var first = together[0].Rule;
        var hasCombination = analysis.HasCombinationFor(first.Use);
        scope.Take(pack, first);
        foreach (var result in analysis.CasesUnder(first.Use == Use.Strength ? Method : null))
        {
            if (!analysis.IsDue(result) || (hasCombination && !result.Serves(first.Use)))
                continue;
            var sites = first.ForEach is null ? WholeComponent : result.SitesOf(first.ForEach);
            foreach (var search in together)
                search.Refused = null;
            for (var i = 0; i < sites.Count; i++)
            {
                scope.MoveTo(result, sites[i]);
                foreach (var search in together)
                {
                    if (!search.IsRefusedAt(sites[i]))
                        Try(search, result, sites[i], hasCombination);
                }
            }
        }
    }

    private void Try(RuleSearch search, Case result, Site? site, bool hasCombination)
    {
        var rule = search.Rule;
        ref var marks = ref MarksOf(result, site);
        if (search.YieldsToScreens && marks.Screened.ContainsAll(rule.Covers))
            return;
        scope.TurnTo(rule);
        if (!scope.Applies(search.Gate))
        {
            search.Refused = scope.ReadSite ? null : site;
            return;
        }

        var outcome = hasCombination ? scope.Evaluate() : NoCombination(rule);
        if (search.Goal == SearchGoal.Verdict)
            marks.Addressed = marks.Addressed.With(rule.Covers);
        if (search.Goal == SearchGoal.Screening)
            ledger.NoteScreen(rule, outcome, ref marks);
        else
            search.Consider(new SiteOutcome(outcome, result, site));
    }

    private readonly record struct SearchKey(Pack Pack, Rule Rule, Code? Gate, SearchGoal Goal);
}
