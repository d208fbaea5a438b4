using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Printing;

namespace DesignCheck.Engine.Rules;

/// <summary>
/// Once the rules have run, decides what became of each failure mode. One that arises where nothing addressed it is
/// open, and gets a check that is unverified.
/// </summary>
/// <param name="checks">The rules' checks, which the open modes' are added to.</param>
internal sealed class CoverageAudit(
    RuleSelection selection,
    Analysis analysis,
    CoverageLedger ledger,
    List<CheckResult> checks
)
{
    /// <summary>By the mode's index.</summary>
    private static readonly RuleText[] OpenModeTexts = [.. FailureMode.All.Select(OpenModeText)];

    private readonly bool isOnTrust = !selection.Packs.Exists(pack => pack.DeclaresCoverage);

    private readonly List<Gap> gaps = [];
    private bool arises;

    // What was found in the cases that are settled.
    private Dictionary<FailureMode, List<Gap>>? earlierGaps;
    private ModeSet aroseEarlier;

    /// <summary>The modes that arise, and that are listed as outside because no pack says what it covers.</summary>
    public List<string> TakenOnTrust { get; } = [];

    private string PackNames => string.Join(" or ", selection.Packs.Select(pack => pack.Name));

    /// <summary>Keeps the gaps of cases that are about to let their sites go.</summary>
    public void NoteDueCases(ModeDeclaration declared)
    {
        FindGapsSoFar(declared);
        earlierGaps ??= [];
        earlierGaps[declared.Mode] = [.. gaps.DistinctBy(gap => (gap.Site?.Name, IsPastUltimate(gap.Site)))];
        if (arises)
            aroseEarlier = aroseEarlier.With(ModeSet.Of([declared.Mode]));
    }

    public ModeCoverage Of(ModeDeclaration declared)
    {
        var mode = declared.Mode;
        FindGapsSoFar(declared);
        if (!isOnTrust && analysis.LeftOpen.TryGetValue(mode, out var demand))
            return Open(mode, demand, [new Gap(analysis.Cases[0], null)]);
        if (gaps.Count > 0)
            return isOnTrust ? OnTrust(mode) : Open(mode, WhatToAdd(mode), gaps);

        var outside = analysis.LeftOutside.GetValueOrDefault(mode)
            ?? (declared.IsOutside && !arises ? declared.WhyNot : null);
        return arises || outside is not null ? WithoutGaps(declared, outside) : declared.WhereItCannotArise;
    }

    /// <summary>A mode that was addressed wherever it arises.</summary>
    /// <param name="outside">What of it the spec does not describe, or null.</param>
    private ModeCoverage WithoutGaps(ModeDeclaration declared, string? outside)
    {
        var mode = declared.Mode;
        if (ledger.WhyUnjudged(mode) is { } why)
            return new(mode.Name, CoverageState.Open, why);

        // Where the mode arises at some sites and the rest are not described, what is left out is what to tell.
        var ruleIds = RulesCovering(mode);
        if (outside is not null && (arises || ruleIds is null))
            return outside == declared.WhyNot
                ? declared.WhereItCannotArise
                : new(mode.Name, CoverageState.Outside, outside);
        if (ruleIds is not null)
            return new(mode.Name, CoverageState.Checked, $"By {ruleIds}.");
        return RuledOut(mode, ledger.ClosestScreen(mode)!.Value);
    }

    /// <summary>An open mode is listed as a check, though it has no formula.</summary>
    private static RuleText OpenModeText(FailureMode mode) =>
        new("coverage", null, mode.Name, mode.Title, null, "", "1", "1", [], [], []);

    private ModeCoverage RuledOut(FailureMode mode, HeldScreen held)
    {
        var unit = held.Screen.Text.Unit;
        var figure = $"{Show(held.Outcome.Demand, unit)}, against a limit of {Show(held.Outcome.Capacity, unit)}.";
        return new(mode.Name, CoverageState.RuledOut, held.Screen.Finding, figure);
    }

    private string Show(double value, string unit)
    {
        return unit.Length == 0 ? Numbers.Round(value) : DisplayUnits.Show(value, unit, analysis.Units);
    }

    /// <summary>A rule may be tried at other sites than the mode's own, as a code judges strength member by member.</summary>
    private static bool IsAddressedThroughout(Case result, FailureMode mode)
    {
        foreach (var alike in result.SitesByType)
        {
            if (AreAddressed(alike.Sites, mode))
                return true;
        }
        return result.Marks.Addressed.Contains(mode);
    }

    private static bool AreAddressed(List<Site> sites, FailureMode mode)
    {
        var isAnyAddressed = false;
        foreach (var site in sites)
        {
            var isAddressed = site.Marks.Addressed.Contains(mode);
            if (!isAddressed && !IsIdle(site))
                return false;
            isAnyAddressed |= isAddressed;
        }
        return isAnyAddressed;
    }

    /// <summary>Whether a site is a member with no axial force and no moment. Torsion is a mode of its own.</summary>
    private static bool IsIdle(Site site) =>
        site is PlainSite && site[Sites.AxialForce] == 0 && site[Sites.MaxMoment] == 0;

    /// <summary>The one thing that is held against a pack that does not say what it covers.</summary>
    private static bool IsPastUltimate(Site? site)
    {
        if (site?.Material is not { } material)
            return false;
        var ultimate = material[MaterialQuantities.UltimateStrength];
        if (site is not StressSite { Principals: var stress })
            return site[Kinds.Fatigue.FatigueQuantities.NominalPeak] > ultimate;
        return material.IsBrittle
            ? stress.First > ultimate || -stress.Third > material[MaterialQuantities.CompressiveStrength]
            : stress.VonMises > ultimate;
    }

    private void FindGapsSoFar(ModeDeclaration declared)
    {
        FindGaps(declared);
        arises |= aroseEarlier.Contains(declared.Mode);
        if (earlierGaps?.GetValueOrDefault(declared.Mode) is { } earlier)
            gaps.InsertRange(0, earlier);
    }

    /// <summary>Where packs judge on analyses of their own, a mode must be addressed throughout one of them.</summary>
    private void FindGaps(ModeDeclaration declared)
    {
        var methods = declared.Use == Use.Strength ? analysis.Packs : [];
        FindGaps(declared, analysis.CasesUnder(methods.Count > 0 ? methods[0] : null));
        for (var i = 1; i < methods.Count && gaps.Count > 0; i++)
            FindGaps(declared, analysis.CasesUnder(methods[i]));
    }

    private void FindGaps(ModeDeclaration declared, List<Case> cases)
    {
        gaps.Clear();
        arises = false;
        if (!declared.CanArise)
            return;
        var hasCombination = declared.Use == Use.Both || analysis.HasCombinationFor(Use.Strength);
        foreach (var result in cases)
        {
            if (!analysis.IsDue(result) || (hasCombination && !result.Serves(declared.Use)))
                continue;
            FindGaps(declared, result);
        }
    }

    private void FindGaps(ModeDeclaration declared, Case result)
    {
        if (declared.SiteType is null)
        {
            if (!declared.ArisesIn(result))
                return;
            arises = true;
            if (!IsAddressedThroughout(result, declared.Mode))
                gaps.Add(new Gap(result, null));
            return;
        }

        var before = gaps.Count;
        foreach (var site in result.SitesOf(declared.SiteType))
        {
            var isAddressed = site.Marks.Addressed.Contains(declared.Mode);
            if ((arises && isAddressed) || !declared.ArisesAt(site))
                continue;
            arises = true;
            if (isAddressed)
                continue;
            if (gaps.Count == before && IsAddressedThroughout(result, declared.Mode))
                return;
            gaps.Add(new Gap(result, site));
        }
    }

    private string? RulesCovering(FailureMode mode)
    {
        string? ids = null;
        foreach (var rule in ledger.Judged)
        {
            if (rule.Covers.Contains(mode))
                ids = ids is null ? rule.Id : $"{ids}, {rule.Id}";
        }
        return ids;
    }

    private string WhatToAdd(FailureMode mode) =>
        gaps[0].Case.Fault
        ?? ledger.Advice(mode)
        ?? $"{mode.Title} can arise here, and no rule of {PackNames} covers it. "
            + $"Add a pack that does, or give the rule that checks it 'covers: {mode.Name}'.";

    private ModeCoverage OnTrust(FailureMode mode)
    {
        var broken = mode == FailureMode.Strength ? gaps.FindAll(static gap => IsPastUltimate(gap.Site)) : [];
        if (broken.Count > 0)
        {
            var message =
                "The elastic stress is above the material's ultimate strength, and no rule is known to cover strength. "
                + "Give the pack 'extends: general', or its strength rule 'covers: strength'.";
            return Open(mode, message, broken);
        }
        TakenOnTrust.Add(mode.Name);
        return new(mode.Name, CoverageState.Outside, $"{mode.Title}: no rule of {PackNames} says that it covers this.");
    }

    /// <summary>As with a rule, each named site gets an entry, and the nameless share one.</summary>
    private ModeCoverage Open(FailureMode mode, string message, List<Gap> places)
    {
        // Where a whole combination cannot be trusted, its checks say so already.
        var isTold = message == places[0].Case.Fault && checks.Exists(check => check.Message == message);
        foreach (var (result, site) in isTold ? [] : places.DistinctBy(gap => gap.Site?.Name))
        {
            checks.Add(
                new CheckResult(OpenModeTexts[mode.Index], selection.Packs[0].Name)
                {
                    Verdict = Status.Unverified,
                    Site = site?.Name ?? site?.Place,
                    Combination = result.Name,
                    Message = message,
                    FactorOrigin = "the rule",
                }
            );
        }
        return new(mode.Name, CoverageState.Open, message);
    }

    /// <summary>A place where the mode arises, and where nothing addressed it.</summary>
    private readonly record struct Gap(Case Case, Site? Site);
}
