using MathNet.Numerics.LinearAlgebra;

namespace DesignCheck.Mechanics.Structures;

/// <summary>A place that can yield axially, with the forces at which it does.</summary>
/// <param name="From">Plastic stretch is spread from here to <paramref name="To"/>; the force is read at <paramref name="At"/>.</param>
internal sealed record YieldSite(
    int Member,
    double From,
    double To,
    double At,
    bool Later,
    double Tension,
    double Compression
);

/// <summary>The load factor at which a site first yields on the way to collapse, and its force then.</summary>
internal sealed record FirstYield(YieldSite Site, double Factor, double Force);

/// <param name="Loaded">The plastic strain at full load, or null if the structure collapses before it.</param>
/// <param name="Unloaded">What is left of it once the load is off.</param>
internal sealed record PlasticHistory(
    double CollapseFactor,
    IReadOnlyList<Load>? Loaded,
    IReadOnlyList<Load>? Unloaded,
    IReadOnlyList<FirstYield> Order
);

/// <summary>
/// Elastic-perfectly plastic axial members under proportional load, traced from one yield to the next. Plastic stretch acts on
/// the elastic structure as a misfit, so its one factorisation serves throughout. At each event a small complementarity problem
/// says which sites flow and which unload; where it has no solution, the structure collapses.
/// </summary>
internal sealed class Plasticity
{
    private readonly Assembly assembly;
    private readonly IReadOnlyList<YieldSite> sites;
    private readonly double[] elastic;
    private readonly Dictionary<int, (double[] Forces, double Locked)> influences = [];
    private readonly Dictionary<int, FirstYield> firstYields = [];

    private Plasticity(Solution solution, IReadOnlyList<YieldSite> sites) =>
        (assembly, this.sites, elastic) = (solution.Assembly, sites, Forces(solution, sites));

    /// <summary>The collapse factor is NaN if the trace does not settle.</summary>
    public static PlasticHistory Trace(Solution elastic, IReadOnlyList<YieldSite> sites)
    {
        var trace = new Plasticity(elastic, sites);
        var force = new double[sites.Count];
        var stretch = new double[sites.Count];
        var reached = trace.Advance(force, stretch, 1, 1);
        if (!(reached >= 1))
            return new(reached, null, null, [.. trace.firstYields.Values]);
        var loaded = trace.Misfits(stretch);
        var collapse = 1 + trace.Advance([.. force], [.. stretch], 1, double.PositiveInfinity, from: 1);
        return new(
            collapse,
            loaded,
            trace.Advance(force, stretch, -1, 1) >= 1 ? trace.Misfits(stretch) : null,
            [.. trace.firstYields.Values]
        );
    }

    private static double[] Forces(Solution solution, IReadOnlyList<YieldSite> sites) =>
        [
            .. sites.Select(site =>
                solution.Fields[site.Member].PieceAt(site.At, site.Later) is var piece
                    ? piece[Act.Axial].Force.At(site.At - piece.Start)
                    : 0
            ),
        ];

    private FreeStrain Misfit(int site, double stretch) =>
        new(sites[site].Member, sites[site].From, sites[site].To, 0, stretch / (sites[site].To - sites[site].From));

    private List<Load> Misfits(double[] stretch) =>
        [.. stretch.Index().Where(each => each.Item != 0).Select(each => Misfit(each.Index, each.Item))];

    /// <summary>The forces from a unit stretch of one site, and what its own would be between fixed nodes.</summary>
    private (double[] Forces, double Locked) Influence(int site)
    {
        if (
            !influences.TryGetValue(site, out var influence)
            && Solver.Solve(assembly, new Loading([Misfit(site, 1)], 0)) is var solution
        )
            influences[site] = influence = (Forces(solution, sites), 2 * solution.LockedEnergy);
        return influence;
    }

    /// <summary>Changes the load factor by up to <paramref name="distance"/>, and returns how far it got.</summary>
    private double Advance(double[] force, double[] stretch, int direction, double distance, double from = 0)
    {
        var travelled = 0.0;
        var scale = elastic.Select(Math.Abs).DefaultIfEmpty().Max();
        List<int> flowing = [];
        for (var events = 0; events < 20 + (10 * sites.Count); events++)
        {
            var yielded = Enumerable
                .Range(0, sites.Count)
                .Where(i =>
                    force[i] >= sites[i].Tension * (1 - 1e-10) || -force[i] >= sites[i].Compression * (1 - 1e-10)
                )
                .ToList();
            foreach (var i in direction > 0 ? yielded : [])
                firstYields.TryAdd(i, new(sites[i], from + travelled, force[i]));
            if (Flow(yielded, flowing, force, direction, 1e-9 * scale) is not { } flow)
                return travelled;
            var rate = Rates(flow, force, direction);
            var step = distance - travelled;
            for (var i = 0; i < sites.Count; i++)
            {
                rate[i] = Math.Abs(rate[i]) <= 1e-9 * scale || flow.ContainsKey(i) ? 0 : rate[i];
                step =
                    rate[i] == 0
                        ? step
                        : Math.Min(
                            step,
                            Math.Max(0, ((rate[i] > 0 ? sites[i].Tension : -sites[i].Compression) - force[i]) / rate[i])
                        );
            }
            if (double.IsInfinity(step))
                return step;
            foreach (var (i, amount) in flow)
                stretch[i] += step * amount * Math.Sign(force[i]);
            for (var i = 0; i < sites.Count; i++)
                force[i] += step * rate[i];
            if ((travelled += step) >= distance * (1 - 1e-10))
                return distance;
            flowing = [.. flow.Keys];
        }
        return double.NaN;
    }

    private double[] Rates(Dictionary<int, double> flow, double[] force, int direction)
    {
        var rate = Array.ConvertAll(elastic, value => direction * value);
        foreach (var (site, amount) in flow)
        {
            var influence = Influence(site).Forces;
            var signed = amount * Math.Sign(force[site]);
            for (var i = 0; i < rate.Length; i++)
                rate[i] += signed * influence[i];
        }
        return rate;
    }

    /// <summary>The rates of plastic flow, all positive, that keep every force within yield; null at collapse. An active-set method.</summary>
    private Dictionary<int, double>? Flow(
        List<int> yielded,
        List<int> before,
        double[] force,
        int direction,
        double tolerance
    )
    {
        double Z(int i, int j) => -Math.Sign(force[i]) * Math.Sign(force[j]) * Influence(j).Forces[i];
        double[] Solve(List<int> set, Func<int, double> right) =>
            set.Count == 0
                ? []
                :
                [
                    .. Matrix<double>
                        .Build.Dense(set.Count, set.Count, (a, b) => Z(set[a], set[b]))
                        .Solve(Vector<double>.Build.Dense(set.Count, a => right(set[a]))),
                ];

        var start = Solve(before, i => direction * Math.Sign(force[i]) * elastic[i]);
        var flow = start.All(amount => amount > 0) ? before.Zip(start).ToDictionary() : [];
        for (var (entering, turn) = (-1, 0); turn < 100 + (20 * yielded.Count); turn++)
        {
            var rate = Rates(flow, force, direction);
            double Excess(int i) => Math.Sign(force[i]) * rate[i];
            if (
                entering < 0
                && (
                    entering = yielded
                        .Where(i => !flow.ContainsKey(i) && Excess(i) > tolerance)
                        .OrderByDescending(Excess)
                        .FirstOrDefault(-1)
                ) < 0
            )
                return flow;
            var set = flow.Keys.Where(i => i != entering).ToList();
            var k = entering;
            var along = Solve(set, i => -Z(i, k));
            var stiffness = Z(k, k) + set.Select((i, a) => Z(k, i) * along[a]).Sum();
            var step = stiffness > 1e-9 * Influence(k).Locked ? Excess(k) / stiffness : double.PositiveInfinity;
            var leaving = -1;
            foreach (var (a, i) in set.Index().Where(each => along[each.Index] < -1e-9))
                (step, leaving) = flow[i] / -along[a] < step ? (flow[i] / -along[a], i) : (step, leaving);
            if (double.IsInfinity(step))
                return null;
            foreach (var (a, i) in set.Index())
                flow[i] += step * along[a];
            flow[k] = flow.GetValueOrDefault(k) + step;
            entering = flow.Remove(leaving) ? entering : -1;
        }
        return null;
    }
}
