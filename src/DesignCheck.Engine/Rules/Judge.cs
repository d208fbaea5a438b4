using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Compiling;

namespace DesignCheck.Engine.Rules;

/// <summary>Tries a component's rules at every site and combination, and keeps the worst.</summary>
internal sealed class Judge(Kind kind, Brief brief, Analysis analysis)
{
    /// <summary>What rounding may add to a utilization of exactly 1.</summary>
    public const double Allowance = 1e-9;

    private static readonly Site?[] Whole = [null];
    private static readonly Code Never = _ => 0;
    private readonly RuleFrame frame = new(brief, analysis);
    private readonly List<Worst> found = [];

    public List<CheckResult> Checks { get; } = [];

    /// <summary>Whether any rule applied, the component's own limits aside.</summary>
    public bool IsCovered { get; private set; }

    public void Run()
    {
        foreach (var pack in brief.Packs)
        {
            foreach (var rules in pack.AgendaOf(kind))
            {
                if (rules[0].Group is { } group)
                    CheckGroup(pack, group, rules);
                else
                    Check(pack, rules[0], null);
            }
            Report(pack);
        }
        if (analysis.HasLimits && !brief.Packs.Exists(pack => pack.Lineage.Contains(PackRegistry.General)))
            PackRegistry.General.Rules.FindAll(rule => rule.IsLimit).ForEach(rule => Check(PackRegistry.General, rule, null));
    }

    private void CheckGroup(Pack pack, string group, Rule[] members)
    {
        var (chosen, before) = (brief.Chosen(pack, group), Checks.Count);
        var hasDefaults = Array.Exists(members, rule => rule.DefaultWhen is not null);
        Code? Gate(Rule rule) => hasDefaults ? rule.DefaultWhen ?? Never : null;
        foreach (var rule in chosen.Count > 0 ? [.. chosen] : members)
            Check(pack, rule, chosen.Count > 0 ? null : Gate(rule));
        if (chosen.Count > 0 && Checks.Count == before && Array.Exists(members, rule => Try(pack, rule, Gate(rule)).Count > 0))
        {
            IsCovered = true;
            Checks.Add(
                new CheckResult(chosen[0].Text, pack.Name)
                {
                    Verdict = Status.Unverified,
                    Message = $"The chosen criterion does not apply to this {kind.Name}, though others of the group '{group}' do.",
                }
            );
        }
    }

    private bool CannotBeTried(Rule rule) =>
        rule.ForEach is { } type && rule.Kinds.Contains(kind) && analysis.Cases[0].SitesOf(type).Count == 0 && !kind.SiteTypes.Contains(type);

    private void Check(Pack pack, Rule rule, Code? gate)
    {
        if (gate != Never && CannotBeTried(rule))
        {
            IsCovered = true;
            var message =
                $"The rule names the kind {kind.Name}, which has no {rule.ForEach!.Name} to try it at; correct its 'kinds' or its 'for_each'.";
            Checks.Add(new CheckResult(rule.Text, pack.Name) { Verdict = Status.Unverified, Message = message });
        }
        foreach (var worst in Try(pack, rule, gate))
        {
            IsCovered |= !rule.IsLimit;
            var (factor, origin) = brief.Factor(pack, rule);
            var fails = worst.Judged?.Outcome.Ratio * factor > 1 + Allowance;
            // A failure is kept beside what could not be judged, so that a waiver of one does not hide the other.
            foreach (var trial in (ReadOnlySpan<Trial?>)[fails || worst.Unjudged is null ? worst.Judged : null, worst.Unjudged])
            {
                if (trial is not var (outcome, at, site))
                    continue;
                var judged = outcome.Message is null;
                Checks.Add(
                    new CheckResult(rule.Text, pack.Name)
                    {
                        Verdict =
                            !judged ? Status.Unverified
                            : fails ? Status.Fail
                            : Status.Pass,
                        Demand = judged ? outcome.Demand : null,
                        Capacity = judged ? outcome.Capacity : null,
                        Utilization = judged ? outcome.Ratio * factor : null,
                        RequiredFactor = factor,
                        FactorOrigin = rule.FactorName is null ? origin : $"'{rule.FactorName}' from {origin}",
                        Site = site?.Name ?? site?.Place,
                        Place = site?.Name is null ? null : site.Place,
                        Combination = at.Name,
                        Message = outcome.Message,
                        Working = frame.Record(at, site),
                    }
                );
            }
        }
    }

    /// <summary>For each named site, or for all the nameless together, the worst that was found. The list holds until the next try.</summary>
    /// <param name="sign">−1 to find the least demand instead.</param>
    private List<Worst> Try(Pack pack, Rule rule, Code? gate, int sign = 0)
    {
        found.Clear();
        if (gate == Never || !rule.AppliesTo(kind))
            return found;
        Dictionary<string, Worst>? byName = null;
        var hasUse = false;
        foreach (var at in analysis.Cases)
            hasUse |= at.Serves(rule.Use);
        frame.Take(pack, rule);
        foreach (var at in analysis.Cases)
        {
            var sites =
                hasUse && !at.Serves(rule.Use) ? []
                : rule.ForEach is null ? Whole
                : at.SitesOf(rule.ForEach);
            Site? refused = null;
            for (var i = 0; i < sites.Count; i++)
            {
                var site = sites[i];
                // A condition that failed without reading the site fails at every site of the same stock.
                if (refused is not null && refused.Material == site!.Material && refused.Section == site.Section)
                    continue;
                frame.MoveTo(at, site);
                if (!frame.Applies(gate))
                {
                    refused = frame.ReadSite ? null : site;
                    continue;
                }
                var name = sign == 0 ? site?.Name ?? "" : "";
                if ((found.Count > 0 && found[^1].Name == name ? found[^1] : byName?.GetValueOrDefault(name)) is not { } worst)
                {
                    found.Add(worst = new Worst(name));
                    if (found.Count > 1)
                        (byName ??= new() { [found[0].Name] = found[0] })[name] = worst;
                }
                worst.Consider(
                    new(
                        hasUse
                            ? frame.Evaluate()
                            : Outcome.Unverified(
                                $"No combination is for {(rule.Use == Use.Service ? "service" : "strength")}, which this check needs."
                            ),
                        at,
                        site
                    ),
                    sign
                );
            }
        }
        return found;
    }

    /// <summary>Adds a pack's results to the sheet and to the quantities.</summary>
    private void Report(Pack pack)
    {
        var rows = new List<Cell[]>();
        foreach (var (rule, isLeast) in pack.Results)
        {
            if (Try(pack, rule, null, isLeast ? -1 : 1) is not [var worst])
                continue;
            var (outcome, at, site) = (worst.Unjudged ?? worst.Judged)!.Value;
            at.Values.Add(rule.Id, outcome.Demand, rule.Text.Unit);
            rows.Add([
                rule.Text.Title,
                outcome.Message is null ? new Cell(rule.Text.Unit, outcome.Demand) : "not established",
                site?.Name ?? site?.Place ?? "",
                rule.Text.Reference ?? "",
            ]);
        }
        if (rows.Count > 0)
            analysis.Sheet.Tables.Insert(0, new Table($"Results by {pack.Name}", ["Result", "Value", "Limited by", "Reference"], rows));
    }

    private readonly record struct Trial(Outcome Outcome, Case Case, Site? Site);

    private sealed class Worst(string name)
    {
        public string Name => name;

        public Trial? Judged { get; private set; }

        public Trial? Unjudged { get; private set; }

        public void Consider(Trial trial, int sign)
        {
            double Rank(Outcome outcome) => sign == 0 ? outcome.Ratio : sign * outcome.Demand;
            if (trial.Outcome.Message is not null)
                Unjudged ??= trial;
            else if (Judged is not { } known || Rank(trial.Outcome) > Rank(known.Outcome))
                Judged = trial;
        }
    }
}
