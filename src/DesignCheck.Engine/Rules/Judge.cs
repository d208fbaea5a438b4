using DesignCheck.Engine.Kinds;
using DesignCheck.Formulas.Compiling;

namespace DesignCheck.Engine.Rules;

/// <summary>Runs a component's screens and rules, and then accounts for each way in which it can fail.</summary>
internal sealed class Judge
{
    /// <summary>What rounding may add to a utilization of exactly 1.</summary>
    public const double Allowance = 1e-9;

    private readonly Kind kind;
    private readonly RuleSelection selection;
    private readonly Analysis analysis;
    private readonly RuleScope scope;
    private readonly SiteSearch search;
    private readonly CoverageLedger ledger = new();
    private readonly List<Rule> tried = [];
    private readonly CoverageAudit audit;

    public Judge(Kind kind, RuleSelection selection, Analysis analysis)
    {
        this.kind = kind;
        this.selection = selection;
        this.analysis = analysis;
        scope = new RuleScope(selection, analysis);
        search = new SiteSearch(kind, analysis, new SiteBatch(selection, analysis), scope, ledger);
        audit = new CoverageAudit(selection, analysis, ledger, Checks);
    }

    public List<CheckResult> Checks { get; } = [];

    public List<ModeCoverage> Coverage { get; } = new(32);

    /// <summary>What the engineer should know of how the component was judged.</summary>
    public List<string> Warnings { get; } = [];

    /// <summary>Whether any rule applied, the component's own limits and the range of the analysis aside.</summary>
    public bool HasApplied { get; private set; }

    /// <summary>Tries every rule that could run on the cases that are due. The verdicts wait for <see cref="Run"/>.</summary>
    public void TryDueCases()
    {
        foreach (var pack in selection.Packs)
        {
            TryRules(pack);
            foreach (var rules in pack.AgendaOf(kind).Where(rules => rules[0].Group is not null))
                TryDefaultsAhead(pack, rules);
            search.Method = null;
            PackResults.TryAhead(pack, search);
        }
        TryRulesOfEveryPack();
        foreach (var declared in kind.Modes)
            audit.NoteDueCases(declared);
    }

    public void Run()
    {
        foreach (var pack in selection.Packs)
            RunPack(pack);
        foreach (var rule in TryRulesOfEveryPack())
            Check(PackRegistry.General, rule, null);
        AuditCoverage();
        WarnOfUnreadFactors();
    }

    private static Rule[] ByDefault(Rule[] group)
    {
        var hasDefaults = Array.Exists(group, rule => rule.DefaultWhen is not null);
        return Array.FindAll(group, rule => !hasDefaults || rule.DefaultWhen is not null || rule.JoinsGroup);
    }

    private void TryRules(Pack pack)
    {
        ScreenFor(pack);
        foreach (var rules in pack.AgendaOf(kind))
        {
            if (rules[0].Group is { } group)
                PlanGroup(pack, group, rules);
            else
                search.Plan(pack, rules[0], null);
        }
        search.RunPlanned(pack);
    }

    private void PlanGroup(Pack pack, string group, Rule[] members)
    {
        var chosen = selection.Chosen(pack, group);
        foreach (var rule in chosen)
            search.Plan(pack, rule, null);
        foreach (var rule in chosen.Count == 0 ? ByDefault(members) : [])
            search.Plan(pack, rule, rule.DefaultWhen);
    }

    /// <summary>Where the chosen criteria turn out not to apply, it matters whether the default ones would have.</summary>
    private void TryDefaultsAhead(Pack pack, Rule[] members)
    {
        foreach (var rule in selection.Chosen(pack, members[0].Group!).Count > 0 ? ByDefault(members) : [])
            search.Run(pack, rule, rule.DefaultWhen, SearchGoal.Applicability);
    }

    private List<Rule> TryRulesOfEveryPack()
    {
        var rules = RulesOfEveryPack();
        foreach (var rule in rules)
            search.Plan(PackRegistry.General, rule, null);
        search.RunPlanned(PackRegistry.General);
        return rules;
    }

    private void ScreenFor(Pack pack)
    {
        search.Method = analysis.Packs.ElementAtOrDefault(selection.Packs.IndexOf(pack));
        ForgetScreens(pack);
        if (!pack.DescendsFrom(PackRegistry.General) && pack.DeclaresCoverage)
            Screen(PackRegistry.General, PackRegistry.General.Screens.FindAll(screen => screen.HoldsInEveryPack));
        Screen(pack, pack.Screens);
    }

    private void RunPack(Pack pack)
    {
        TryRules(pack);

        foreach (var rules in pack.AgendaOf(kind))
        {
            if (rules[0].Group is { } group)
                CheckGroup(pack, group, rules);
            else
                Check(pack, rules[0], null);
        }
        search.Method = null;
        PackResults.Report(pack, search, new LimitSearch(kind, scope), analysis);
    }

    /// <summary>One pack's screens do not excuse another pack's rules.</summary>
    private void ForgetScreens(Pack next)
    {
        if (next == selection.Packs[0])
            return;
        foreach (var result in analysis.AllCases)
        {
            result.Marks.Screened = default;
            foreach (var alike in result.SitesByType)
                alike.Sites.ForEach(site => site.Marks.Screened = default);
        }
    }

    private void Screen(Pack pack, List<Rule> screens)
    {
        foreach (var screen in screens)
            search.Run(pack, screen, null, SearchGoal.Screening);
    }

    /// <summary>None where a pack has them by descent.</summary>
    private List<Rule> RulesOfEveryPack()
    {
        if (selection.Packs.Exists(pack => pack.DescendsFrom(PackRegistry.General)))
            return [];
        var declaresCoverage = selection.Packs.Exists(pack => pack.DeclaresCoverage);
        return PackRegistry.General.Rules.FindAll(rule =>
            rule.IsLimit ? analysis.HasLimits : rule.HoldsInEveryPack && (declaresCoverage || rule.HoldsDespiteFault)
        );
    }

    private void CheckGroup(Pack pack, string group, Rule[] members)
    {
        var chosen = selection.Chosen(pack, group);
        var byDefault = ByDefault(members);
        if (chosen.Count == 0)
        {
            foreach (var rule in byDefault)
                Check(pack, rule, rule.DefaultWhen);
            return;
        }

        var before = Checks.Count;
        foreach (var rule in chosen)
            Check(pack, rule, null);
        WarnOfUnchosen(group, members.Except(chosen));
        if (Checks.Count == before && AnyApplies(pack, byDefault))
            AddUntried(
                pack,
                chosen[0],
                $"The chosen criterion does not apply to this {kind.Name}, though others of the group '{group}' do."
            );
    }

    private void WarnOfUnchosen(string group, IEnumerable<Rule> unchosen)
    {
        foreach (var rule in unchosen.Where(rule => rule.JoinsGroup && rule.AppliesTo(kind)))
            Warnings.Add($"the rule {rule.Id} was not run: it is not among the criteria chosen for '{group}'");
    }

    private bool AnyApplies(Pack pack, Rule[] rules) =>
        Array.Exists(rules, rule => search.Run(pack, rule, rule.DefaultWhen, SearchGoal.Applicability).Count > 0);

    private void Check(Pack pack, Rule rule, CompiledFormula? gate)
    {
        if (rule.MustFindSites)
            ReportMissingSites(pack, rule, gate);
        foreach (var worst in search.Verdicts(pack, rule, gate))
        {
            HasApplied |= !rule.IsLimit && !rule.HoldsInEveryPack;
            var fails = worst.Judged?.Outcome.Ratio * selection.Factor(pack, rule).Value > 1 + Allowance;

            // A failure is kept beside what could not be judged, so that a waiver of one does not hide the other.
            if (worst.Judged is { } judged && (fails || worst.Unjudged is null))
                Add(pack, rule, judged, fails ? Status.Fail : Status.Pass);
            if (worst.Unjudged is { } unjudged)
                Add(pack, rule, unjudged, Status.Unverified);
        }
    }

    private void ReportMissingSites(Pack pack, Rule rule, CompiledFormula? gate)
    {
        if (rule.ForEach is not { } type || !rule.AppliesTo(kind))
            return;
        if (analysis.Cases.Exists(result => result.HasSites(type)) || search.IsExcluded(pack, rule, gate))
            return;

        var why =
            $"This {kind.Name} has no {type.Name} to try the rule {rule.Id} at. "
            + "Limit the rule with 'kinds' or 'when', or correct its 'for_each'.";
        var namesKindInVain = rule.Kinds.Contains(kind) && !kind.SiteTypes.Contains(type);
        if (pack.DeclaresCoverage || namesKindInVain)
            AddUntried(pack, rule, why);
        else
            Warnings.Add(why);
    }

    private void AddUntried(Pack pack, Rule rule, string why)
    {
        HasApplied = true;
        Checks.Add(new CheckResult(rule.Text, pack.Name) { Verdict = Status.Unverified, Message = why });
    }

    private void Add(Pack pack, Rule rule, SiteOutcome found, Status verdict)
    {
        var (outcome, result, site) = found;
        var (factor, origin) = selection.Factor(pack, rule);
        var isJudged = outcome.Message is null;
        tried.Add(rule);
        if (isJudged)
            ledger.NoteVerdict(rule);
        else
            ledger.NoteNoVerdict(rule, outcome.Message!);

        Checks.Add(
            new CheckResult(rule.Text, pack.Name)
            {
                Verdict = verdict,
                Demand = isJudged ? outcome.Demand : null,
                Capacity = isJudged ? outcome.Capacity : null,
                Utilization = isJudged ? outcome.Ratio * factor : null,
                RequiredFactor = factor,
                FactorOrigin = rule.FactorName is null ? origin : $"'{rule.FactorName}' from {origin}",
                Site = site?.Name ?? site?.Place,
                Place = site?.Name is null ? null : site.Place,
                Combination = result.Name,
                Message = outcome.Message,
                Working = scope.Record(pack, rule, result, site),
            }
        );
    }

    private void AuditCoverage()
    {
        for (var i = 0; i < kind.Modes.Count; i++)
            Coverage.Add(audit.Of(kind.Modes[i]));
        if (audit.TakenOnTrust.Count > 0)
        {
            Warnings.Add(
                $"no rule of its packs says what it 'covers', so these ways to fail may be unchecked: {string.Join(", ", audit.TakenOnTrust)}"
            );
        }
    }

    private void WarnOfUnreadFactors()
    {
        foreach (var factor in selection.StatedFactors)
        {
            if (!tried.Exists(rule => rule.FactorsRead.Contains(factor.Name, StringComparer.OrdinalIgnoreCase)))
                factor.Warn("no check of this component reads this factor");
        }
    }
}
