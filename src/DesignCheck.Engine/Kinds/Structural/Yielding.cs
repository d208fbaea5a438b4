using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Columns;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>Takes an elastic solution through yielding, to collapse and back to no load.</summary>
internal static class Yielding
{
    private const int MostRows = 40;
    private const string Unsettled = "The plastic analysis does not settle.";
    private const string Collapsed = "The structure collapses before it carries the full load.";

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

    public static SolvedCase Of(StructuralModel model, SolvedCase elastic, Analysis analysis)
    {
        var sites = new List<YieldSite>();
        var capped = new List<YieldSite>();
        var solution = elastic.Solution;
        var whole = new Lazy<double>(() => BucklingFactor(solution));
        foreach (var (member, field) in solution.Fields.Index())
        {
            foreach (var piece in field.Pieces.Where(piece => piece.Segment is not null))
            {
                var stock = model.Stocks[piece.Segment!.Index].Start;
                var axial = piece[Act.Axial].Force;
                if (stock.Material.Lacks(Material.YieldStrength) is { } why)
                    return elastic.Refused(why);
                if (
                    !piece[Act.BendingY].Force.IsZero
                    || !piece[Act.BendingZ].Force.IsZero
                    || !piece[Act.Torsion].Force.IsZero
                )
                    return elastic.Refused(
                        "The plastic analysis covers axial force alone, and a member is bent or twisted."
                    );
                foreach (
                    var s in axial.Degree < 1
                        ? [0]
                        : axial.Derivative().Roots(piece.Length).Append(0).Append(piece.Length)
                )
                {
                    var site = new YieldSite(
                        member,
                        piece.Start,
                        piece.End,
                        s == piece.Length ? piece.End : piece.Start + s,
                        s < piece.Length,
                        stock.Section.Area * stock.Material[Material.YieldStrength],
                        stock.Section.Area * stock.Material[Material.CompressiveYield]
                    );
                    var euler =
                        field.Member.Type == MemberType.Bar
                            ? Column.EulerLoad(
                                stock.Material[Material.ElasticModulus],
                                stock.Section.Weak.SecondMoment,
                                field.Member.Length
                            )
                        : axial.At(s) < 0 ? -axial.At(s) * whole.Value
                        : double.NaN;
                    sites.Add(site);
                    capped.Add(euler < site.Compression ? site with { Compression = euler } : site);
                }
            }
        }
        var history = Plasticity.Trace(solution, sites);
        elastic.Case.Values.Set(CollapseFactor, history.CollapseFactor, Unsettled);
        Tabulate(model, elastic, history, analysis);
        // As ties yield, load moves to the struts, which may then buckle far below their squash loads.
        if (
            !capped.SequenceEqual(sites)
            && Plasticity.Trace(solution, capped).CollapseFactor is var buckled
            && !(buckled >= history.CollapseFactor * (1 - 1e-9))
        )
            elastic.Case.Values.Set(BuckledFactor, buckled, Unsettled);
        analysis.Assume(
            "The material is elastic-perfectly plastic; the loads grow in proportion, and are then taken off."
        );
        return history.Loaded is null
            ? elastic with
            {
                Unknown = [Collapsed, Collapsed, Collapsed, Collapsed],
            }
            : elastic with
            {
                Solution = Solver.Solve(solution.Assembly, new Loading([.. solution.Loading.Loads, .. history.Loaded])),
                Residual = history.Unloaded is null
                    ? null
                    : Solver.Solve(solution.Assembly, new Loading(history.Unloaded, 0)),
            };
    }

    private static void Tabulate(StructuralModel model, SolvedCase elastic, PlasticHistory history, Analysis analysis)
    {
        string Name(YieldSite site) =>
            model.NameOf(site.Member, elastic.Solution.Fields[site.Member].PieceAt(site.At, site.Later));
        List<Cell[]> rows =
        [
            .. history
                .Order.TakeLast(MostRows)
                .Select(each => new Cell[] { Name(each.Site), Cell.Of(each.Force, Measure.Force), each.Factor }),
        ];
        if (rows.Count > 0)
            analysis.Sheet.Tables.Add(
                new Table(
                    $"Yielding on the way to collapse, {elastic.Case.Name}",
                    ["Member or segment", "Force A·Sy", "At a load factor of"],
                    rows,
                    "With the last of these, the rest can carry no more load."
                )
            );
    }

    /// <summary>NaN where there is none, which the buckling check then reports.</summary>
    private static double BucklingFactor(Solution solution)
    {
        try
        {
            return Eigenproblems.BucklingFactor(
                solution.Structure.Active == Freedoms.X
                    ? solution.Structure with
                    {
                        Active = Act.BendingY.Moves() | Act.BendingZ.Moves(),
                    }
                    : solution.Structure,
                solution
            );
        }
        catch (MechanismException)
        {
            return double.NaN;
        }
    }
}
