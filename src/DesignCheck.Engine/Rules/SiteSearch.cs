using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Quantities;
using DesignCheck.Formulas.Compiling;

namespace DesignCheck.Engine.Rules;

/// <summary>Tries rules at every site and combination of a component.</summary>
internal sealed class SiteSearch(Kind kind, Analysis analysis, SiteBatch batch, RuleScope scope, CoverageLedger ledger)
{
    private const int UsualSearches = 32;

    private static readonly List<WorstOutcome> Nothing = [];

    /// <summary>Each goes on from what it found in the cases that were due before.</summary>
    private readonly Dictionary<SearchKey, RuleSearch> searches = new(UsualSearches);
    private readonly List<RuleSearch> planned = new(UsualSearches);
    private readonly List<RuleSearch> alike = new(UsualSearches);

    /// <summary>Whether any combination is for the use of the rules that are being tried.</summary>
    private bool hasCombination;

    /// <summary>The analysis whose cases the rules of strength read; null for the ordinary one.</summary>
    public IPackAnalysis? Method { get; set; }

    /// <summary>Tries one rule by itself.</summary>
    /// <param name="gate">A further condition, or null.</param>
    public IReadOnlyList<WorstOutcome> Run(Pack pack, Rule rule, CompiledFormula? gate, SearchGoal goal)
    {
        if (!rule.AppliesTo(kind))
            return Nothing;
        var search = SearchOf(new(pack, rule, gate, goal));
        Sweep(pack, [search]);
        return search.Found;
    }

    /// <summary>Has a rule wait for <see cref="RunPlanned"/>.</summary>
    public void Plan(Pack pack, Rule rule, CompiledFormula? gate)
    {
        if (rule.AppliesTo(kind))
            planned.Add(SearchOf(new(pack, rule, gate, SearchGoal.Verdict)));
    }

    /// <summary>Seeks the verdicts of the planned rules. They are tried in turn at the same sites, so that they share their steps.</summary>
    public void RunPlanned(Pack pack)
    {
        while (planned.Count > 0)
        {
            TakeAlike(planned[0].Rule);
            Sweep(pack, CollectionsMarshal.AsSpan(alike));
        }
    }

    /// <summary>What a planned rule gave.</summary>
    public IReadOnlyList<WorstOutcome> Verdicts(Pack pack, Rule rule, CompiledFormula? gate) =>
        rule.AppliesTo(kind) ? searches[new(pack, rule, gate, SearchGoal.Verdict)].Found : Nothing;

    /// <summary>Whether a rule's own condition is false for the component, whatever a site might hold.</summary>
    public bool IsExcluded(Pack pack, Rule rule, CompiledFormula? gate)
    {
        scope.Take(pack, rule);
        scope.MoveTo(analysis.Cases[0], null);
        return !scope.Applies(gate);
    }

    private static Outcome NoCombination(Rule rule) =>
        Outcome.Unverified(
            $"No combination is for {(rule.Use == Use.Service ? "service" : "strength")}, which this check needs."
        );

    private static ref ModeMarks MarksOf(SiteOfCase at) => ref at.Site is null ? ref at.Case.Marks : ref at.Site.Marks;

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
        hasCombination = analysis.HasCombinationFor(first.Use);
        batch.Take(pack, first);
        foreach (var result in analysis.CasesUnder(first.Use == Use.Strength ? Method : null))
        {
            if (!analysis.IsDue(result) || (hasCombination && !result.Serves(first.Use)))
                continue;
            if (first.ForEach is null)
                Add(new SiteOfCase(result, null), together);
            foreach (var site in first.ForEach is null ? [] : result.SitesOf(first.ForEach))
                Add(new SiteOfCase(result, site), together);
        }
        if (batch.Count > 0)
            TryBatch(together);
    }

    private void Add(SiteOfCase site, ReadOnlySpan<RuleSearch> together)
    {
        if (!batch.CanAdd(site))
            TryBatch(together);
        batch.Add(site);
    }

    private void TryBatch(ReadOnlySpan<RuleSearch> together)
    {
        foreach (var search in together)
            Try(search);
        batch.Clear();
    }

    /// <summary>A site whose lane gives no plain verdict is tried again alone, to learn why.</summary>
    private void Try(RuleSearch search)
    {
        var rule = search.Rule;
        var applies = batch.Applies(rule, search.Gate);
        if (applies == Vector512<double>.Zero)
            return;
        var demands = batch.Demand(rule);
        var capacities = rule.Capacity.In(batch);
        for (var lane = 0; lane < batch.Count; lane++)
        {
            var at = batch.Sites[lane];
            if (applies[lane] == 0 || (search.YieldsToScreens && MarksOf(at).Screened.ContainsAll(rule.Covers)))
                continue;
            var outcome = Outcome.Of(demands[lane], capacities[lane]);
            if (applies[lane] == 1 && outcome.Message is null && at.Case.Fault is null && hasCombination)
                Note(search, at, outcome);
            else
                TryAlone(search, at);
        }
    }

    private void TryAlone(RuleSearch search, SiteOfCase at)
    {
        scope.Take(batch.Pack, search.Rule);
        scope.MoveTo(at.Case, at.Site);
        if (scope.Applies(search.Gate))
            Note(search, at, hasCombination ? scope.Evaluate() : NoCombination(search.Rule));
    }

    private void Note(RuleSearch search, SiteOfCase at, in Outcome outcome)
    {
        ref var marks = ref MarksOf(at);
        if (search.Goal == SearchGoal.Verdict)
            marks.Addressed = marks.Addressed.With(search.Rule.Covers);
        if (search.Goal == SearchGoal.Screening)
            ledger.NoteScreen(search.Rule, outcome, ref marks);
        else
            search.Consider(new SiteOutcome(outcome, at.Case, at.Site));
    }

    private readonly record struct SearchKey(Pack Pack, Rule Rule, CompiledFormula? Gate, SearchGoal Goal);
}
