using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Stress;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>Where a moving load stands, and what one measure of its effects comes to there.</summary>
internal readonly record struct Stop(double Position, double Value);

/// <summary>
/// Finds the position of a moving load at which each effect in each zone, each reaction and the stress are worst. They are
/// smooth between the positions where an axle passes a support, a step or a load, so each such run is bracketed and searched.
/// </summary>
/// <param name="solve">With the train at a position.</param>
internal sealed class RollingSearch(StructuralModel model, Use use, Func<double, Solution> solve)
{
    // In each run. An effect has at most a few peaks in one.
    private const int Steps = 6;

    // A run whose best step is under this share of the best of all cannot hold the peak.
    private const double Contender = 0.9;

    // As a share of the member's length: an axle this near to a support is beside it, and gives the whole of its shear.
    private const double Beside = 1e-7;

    // These leave a position good to 10⁻⁴ of a step, and so a smooth peak to 10⁻⁸.
    private const int GoldenSteps = 20;

    private readonly List<Zone> zones = EffectZones.Of(model);
    private readonly Effect[] effects = EffectZones.For(use);
    private readonly List<PointStress> points = [];

    /// <summary>By measure, in an order that is the same for every search of one model and use.</summary>
    /// <param name="standing">Where the loads that stand still are concentrated.</param>
    public List<Stop> Worst(Train train, IEnumerable<double> standing)
    {
        var runs = Runs(train, standing)
            .Select(run => run.Select(position => new Trial(position, solve(position))).ToList())
            .ToList();
        foreach (var trial in runs.SelectMany(run => run).Where(_ => use != Use.Service))
            model.OnRolled?.Invoke(trial.Solution);
        var bearsOnWeb = use != Use.Service && train.BearingLength > 0;
        return [.. Measures().Select(measure => Best(measure, runs)), .. bearsOnWeb ? OverOtherForces(train) : []];
    }

    private static double ForceNear(double x, Solution solution, double reach) =>
        solution
            .Loading.Loads.OfType<PointLoad>()
            .Where(load => Math.Abs(load.At - x) <= reach)
            .Sum(load => load.Value.Y);

    /// <summary>An axle over a support squeezes the web from both faces. One on a point load adds to it.</summary>
    private IEnumerable<Stop> OverOtherForces(Train train)
    {
        foreach (var (index, support) in model.Structure.Supports.Index())
            yield return HeaviestOver(model.Structure.Nodes[support.Node].X, train, solution =>
                solution.Reactions[index].Y
            );
        foreach (var x in model.WebLoads)
            yield return HeaviestOver(x, train, solution => ForceNear(x, solution, Beside * train.MemberLength));
    }

    /// <summary>Of the axles that reach a place, the heaviest, standing where it gives the largest force there.</summary>
    private Stop HeaviestOver(double x, Train train, Func<Solution, double> force)
    {
        var reaching = train
            .Axles.Where(axle => x - axle.Offset >= train.First && x - axle.Offset <= train.Last)
            .ToList();
        return reaching
            .Where(axle => Math.Abs(axle.Force.Y) == reaching.Max(each => Math.Abs(each.Force.Y)))
            .Select(axle => x - axle.Offset)
            .Select(position => new Stop(position, Math.Abs(force(solve(position)))))
            .DefaultIfEmpty()
            .MaxBy(stop => stop.Value);
    }

    private IEnumerable<double[]> Runs(Train train, IEnumerable<double> standing)
    {
        var marks = zones.SelectMany(zone => new[] { zone.Start, zone.End }).Concat(standing).Distinct();
        var passing = marks
            .SelectMany(x => train.Axles.Select(axle => x - axle.Offset))
            .Where(position => position > train.First && position < train.Last);
        var breaks = passing.Append(train.First).Append(train.Last).Order().ToList();
        var margin = Beside * train.MemberLength;
        yield return [train.First];
        foreach (var (start, end) in breaks.Zip(breaks.Skip(1)).Where(run => run.Second - run.First > 4 * margin))
            yield return
            [
                .. Enumerable
                    .Range(0, Steps + 1)
                    .Select(step => start + margin + ((end - start - (2 * margin)) * step / Steps)),
            ];
        yield return [train.Last];
    }

    private IEnumerable<Func<Solution, double>> Measures()
    {
        foreach (var zone in zones)
        {
            foreach (var effect in effects)
            {
                yield return solution => EffectZones.Range(solution, zone, effect).Greatest;
                yield return solution => -EffectZones.Range(solution, zone, effect).Least;
            }
            if (use != Use.Service)
                yield return solution => VonMises(solution, zone);
        }
        for (var i = 0; i < model.Structure.Supports.Count && use != Use.Service; i++)
        {
            var support = i;
            yield return solution => solution.Reactions[support].Y;
            yield return solution => -solution.Reactions[support].Y;
        }
    }

    private Stop Best(Func<Solution, double> measure, List<List<Trial>> runs)
    {
        var sampled = runs.ConvertAll(run =>
            run.ConvertAll(trial => new Stop(trial.Position, measure(trial.Solution)))
        );
        var best = sampled.SelectMany(run => run).MaxBy(stop => stop.Value);
        if (!(best.Value > 0))
            return best;
        var refined = sampled
            .Where(run => run.Count > 1 && run.Max(stop => stop.Value) >= Contender * best.Value)
            .Select(run => Refined(measure, run));
        return refined.Prepend(best).MaxBy(stop => stop.Value);
    }

    private Stop Refined(Func<Solution, double> measure, List<Stop> run)
    {
        var top = run.IndexOf(run.MaxBy(stop => stop.Value));
        var low = run[Math.Max(0, top - 1)].Position;
        var high = run[Math.Min(run.Count - 1, top + 1)].Position;
        var position = Search.Peak(at => measure(solve(at)), low, high, GoldenSteps);
        return new(position, measure(solve(position)));
    }

    /// <summary>At the ends of the pieces, where an axle's moment and shear meet.</summary>
    private double VonMises(Solution solution, Zone zone)
    {
        points.Clear();
        foreach (
            var piece in solution
                .Fields[zone.Member]
                .Pieces.Where(piece => piece.Start < zone.End && piece.End > zone.Start)
        )
        {
            SectionStress.Collect(piece.SectionAt(0), piece.ForcesAt(0), points);
            SectionStress.Collect(piece.SectionAt(piece.Length), piece.ForcesAt(piece.Length), points);
        }
        return points.Max(point => point.VonMises);
    }

    private sealed record Trial(double Position, Solution Solution);
}
