using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>The order in which a structure yields.</summary>
/// <param name="Elastic">The solution whose pieces the history's sites lie in.</param>
internal sealed record YieldSequence(Solution Elastic, PlasticHistory History);

/// <summary>
/// Takes an elastic solution through yielding, to collapse and back to no load (Gere, Mechanics of Materials, elastoplastic
/// analysis). It covers axial force alone, with loads that grow in proportion.
/// </summary>
internal static class Yielding
{
    private const string Unsettled = "The plastic analysis does not settle.";
    private const string Collapsed = "The structure collapses before it carries the full load.";

    // Two collapse factors that differ by less than this share differ only by rounding.
    private const double SameFactor = 1e-9;

    private static readonly Quantity CollapseFactor = new(
        "collapse_factor",
        Measure.Number,
        "lambda_c",
        "the factor on the loads at plastic collapse"
    );
    private static readonly Quantity BuckledFactor = new(
        "buckled_collapse_factor",
        Measure.Number,
        "lambda_cb",
        "the same with no member above its Euler load, where that is less"
    );

    public static readonly Quantity[] Quantities = [CollapseFactor, BuckledFactor];

    public static SolvedCase Follow(StructuralModel model, SolvedCase elastic, Analysis analysis)
    {
        var solution = elastic.Solution;
        if (WhyNotCovered(model, solution) is { } why)
            return elastic.Refused(why);
        var limits = new YieldLimits(model, solution);
        var history = Plasticity.Trace(solution, limits.Squashing);
        elastic.Case.Values.Set(CollapseFactor, history.CollapseFactor, Unsettled);
        SetBuckledFactor(elastic, limits, history.CollapseFactor);
        analysis.Assume(
            "The material is elastic-perfectly plastic; the loads grow in proportion, and are then taken off."
        );

        var traced = elastic with { YieldSequence = new YieldSequence(solution, history) };
        if (history.Loaded is null)
            return traced with { Unknown = UnknownActs.All(Collapsed) };
        var loaded = Solver.Solve(solution.Assembly, new Loading([.. solution.Loading.Loads, .. history.Loaded]));
        var unloaded = history.Unloaded is null
            ? null
            : Solver.Solve(solution.Assembly, new Loading(history.Unloaded, Settling: 0));
        return traced with { Solution = loaded, Residual = unloaded };
    }

    private static string? WhyNotCovered(StructuralModel model, Solution solution)
    {
        foreach (var piece in solution.AllPieces().Where(piece => piece.Segment is not null))
        {
            if (model.StockOf(piece).Start.Material.Lacks(MaterialQuantities.YieldStrength) is { } why)
                return why;
            if (piece.IsBent() || piece.IsTwisted())
                return "The plastic analysis covers axial force alone, and a member is bent or twisted.";
        }
        return null;
    }

    /// <summary>As ties yield, load moves to the struts, which may then buckle far below their squash loads.</summary>
    private static void SetBuckledFactor(SolvedCase elastic, YieldLimits limits, double collapseFactor)
    {
        if (limits.Buckling.SequenceEqual(limits.Squashing))
            return;
        var buckled = Plasticity.Trace(elastic.Solution, limits.Buckling).CollapseFactor;
        var isNoLess = buckled >= collapseFactor * (1 - SameFactor);
        if (!isNoLess)
            elastic.Case.Values.Set(BuckledFactor, buckled, Unsettled);
    }
}
