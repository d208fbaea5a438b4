using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Quantities;

namespace DesignCheck.Engine.Rules;

/// <summary>Evaluates what a pack declares under <c>analysis</c>, with one component's inputs.</summary>
internal sealed class PackAnalysis(Pack pack, RuleSelection selection, Analysis analysis) : IPackAnalysis
{
    private static readonly AnalysisTerm[] OfMethod =
    [
        AnalysisTerm.LoadFactor,
        AnalysisTerm.Stiffness,
        AnalysisTerm.BendingStiffness,
        AnalysisTerm.Imperfection,
    ];

    private static readonly Lazy<SiteType?[]> OfEveryPack = new(() =>
        [
            .. PackRegistry
                .General.Rules.Concat(PackRegistry.General.Screens)
                .Where(rule => rule.HoldsInEveryPack || rule.IsLimit)
                .Select(rule => rule.ForEach)
                .Distinct(),
        ]
    );

    private RuleScope? scope;

    public string PackName => pack.Name;

    public bool HasOwnMethod => OfMethod.Any(pack.Analysis.ContainsKey);

    public IEnumerable<string> Clauses =>
        OfMethod.Where(pack.Analysis.ContainsKey).Select(term => pack.Analysis[term].Finding.TrimEnd(':'));

    /// <summary>A pack that does not say what it covers is held to the stress at every point.</summary>
    public bool Reads(SiteType type) =>
        !pack.DeclaresCoverage || pack.SiteTypes.Contains(type) || OfEveryPack.Value.Contains(type);

    public double? Value(AnalysisTerm term, Case whole, Site? member = null)
    {
        if (!pack.Analysis.TryGetValue(term, out var rule))
            return null;
        scope ??= new RuleScope(selection, analysis);
        scope.Take(pack, rule);
        scope.MoveTo(whole, member);
        return scope.Evaluate().Demand;
    }
}
