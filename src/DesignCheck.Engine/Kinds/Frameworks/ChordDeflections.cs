using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Engine.Quantities;
using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Frameworks;

/// <summary>Gives each run of members a site with its deflection from its chord, or from its root if it is a cantilever.</summary>
internal sealed class ChordDeflections(FrameworkModel model, SolvedCase solved, Amplification amplification)
{
    // As a share of its travel. An overhang whose own bending adds less than this only follows what it stands on.
    private const double SlightBending = 0.05;

    private readonly Framework framework = model.Framework;
    private readonly ShearDeflection shear = new(model.Structural, solved.FirstOrder, amplification);

    /// <summary>Without the supports that have lifted.</summary>
    private readonly Structure acting = solved.FirstOrder.Structure with
    {
        Supports = [.. solved.FirstOrder.Structure.Supports.Where(support => !support.IsLifted)],
    };

    public void AddSites(IEnumerable<BracedRun> runs, Bracing bracing)
    {
        var stocked = runs.Where(IsStocked).ToList();
        var girders = Girders(stocked, bracing).ToList();
        List<BracedRun> spans = [.. stocked, .. girders];
        foreach (var run in stocked)
            Add(run, ValuesOfRun(run, bracing, spans));
        AddUnpropped(bracing, spans);
        foreach (var line in girders)
            Add(
                line,
                ValuesOf(line, [.. line.EndNodes], model.DeflectionLimit.For(line.Length))
                    .Set(Sites.IsThroughJoints, true)
            );
        if (model.DeflectionLimit.IsGiven)
            AddOverhangs(stocked, spans, bracing);
    }

    private bool IsStocked(BracedRun run) => framework.StockOf(run.Members[0]) is not null;

    /// <summary>A cantilever has one held end, and its length counts twice.</summary>
    private Values ValuesOfRun(BracedRun run, Bracing bracing, List<BracedRun> spans)
    {
        var held = run.EndNodes.Where(node => !run.Members.Any(member => bracing.IsFreeEnd(member, node))).ToList();
        var length = bracing.Length(run.Members[0]);
        if (held is [var root])
            length = Math.Max(length, TurningSpan(run, root, spans));
        return ValuesOf(run, held, model.DeflectionLimit.For(length));
    }

    /// <summary>The beams that span further, now that a support has lifted or a member has gone slack.</summary>
    private void AddUnpropped(Bracing propped, List<BracedRun> spans)
    {
        var taut = Enumerable.Range(0, acting.Members.Count).Where(member => !acting.Members[member].IsSlack).ToList();
        if (taut.Count == acting.Members.Count && acting.Supports.Count == solved.FirstOrder.Structure.Supports.Count)
            return;
        var bracing = new Bracing(acting);
        var longer = taut.GroupBy(bracing.RunOf)
            .Where(run => run.Any(member => bracing.Length(member) > propped.Length(member)))
            .Select(run => new BracedRun(acting, [.. run]));
        foreach (var run in longer.Where(run => IsStocked(run) && !run.IsSteep))
            Add(run, ValuesOfRun(run, bracing, spans), ", off its prop");
    }

    private void AddOverhangs(List<BracedRun> runs, List<BracedRun> spans, Bracing bracing)
    {
        var level = runs.Where(run => !run.IsSteep && !bracing.Hangs(run.Members[0]));
        foreach (var (line, root) in new Overhangs(framework, acting).Of(level))
        {
            var limit = model.DeflectionLimit.For(Math.Max(2 * line.Length, TurningSpan(line, root, spans)));
            Add(line, ValuesOf(line, [root], limit).Set(Sites.IsThroughJoints, true), ", from the root");
        }
    }

    /// <summary>The longest span at the root of an overhang that only follows its turning; else 0.</summary>
    private double TurningSpan(BracedRun overhang, int root, List<BracedRun> spans)
    {
        var tip = overhang.EndNodes.First(node => node != root);
        var motions = solved.Solution.Displacements;
        var travel = motions[tip].Linear - motions[root].Linear;
        var ownBending = travel - motions[root].Angular.Cross(framework.Points[tip] - framework.Points[root]);
        if (!(travel.Dot(ownBending) < SlightBending * travel.Dot(travel)))
            return 0;
        return spans
            .Where(span => span.Members.Any(member => framework.Members[member].EndNodes().Contains(root)))
            .Select(span => span.Length)
            .DefaultIfEmpty()
            .Max();
    }

    private void Add(BracedRun run, Values values, string remark = "") =>
        solved.Case.Add(
            Sites.Spans,
            new PlainSite(values)
            {
                Name = string.Join(", ", run.Members.Select(member => framework.MemberNames[member])) + remark,
            }
        );

    /// <summary>Lines that sag with their joints, such as a girder under its joists or a truss's chord: from a support or a column to the next.</summary>
    private IEnumerable<BracedRun> Girders(List<BracedRun> runs, Bracing bracing)
    {
        var borne = BorneNodes(runs);
        return RunLines
            .Of(framework, runs.Where(run => !run.IsSteep && !bracing.Hangs(run.Members[0])), borne.Contains)
            .Select(line => new BracedRun(solved.Solution.Structure, [.. line.SelectMany(run => run.Members)]));
    }

    /// <summary>The supports, and what stands on them through columns. The post of a truss or of a Vierendeel girder sags with it.</summary>
    private HashSet<int> BorneNodes(List<BracedRun> runs)
    {
        var columnsAt = runs.Where(run => run.IsSteep && framework.Members[run.Members[0]].Type == MemberType.Beam)
            .SelectMany(run => run.EndNodes, (run, node) => (run, node))
            .ToLookup(each => each.node, each => each.run);
        var borne = acting
            .Supports.Where(support => support.Holds(Freedom.Y))
            .Select(support => support.Node)
            .ToHashSet();
        var waiting = new Stack<int>(borne);
        while (waiting.TryPop(out var node))
        {
            foreach (var next in columnsAt[node].SelectMany(column => column.EndNodes).Where(borne.Add))
                waiting.Push(next);
        }
        return borne;
    }

    private static double Deflection(Solution solution, BracedRun run, List<int> held)
    {
        var start = solution.Displacements[held[0]].Linear;
        var drift = held.Count == 1 ? default : 1 / run.Length * (solution.Displacements[held[1]].Linear - start);
        return run.Placed()
            .Max(placed =>
                solution
                    .Fields[placed.Index]
                    .Pieces.Max(piece =>
                    {
                        var axes = solution.Fields[placed.Index].Member.Axes;
                        var chord = start + (placed.Place(piece.Start) * drift);
                        Polynomial FromChord(Act plane, Vector3D across) =>
                            piece[plane]
                                .Displacement.PlusLine(-chord.Dot(across), -placed.Direction * drift.Dot(across));
                        return Extremes
                            .Resultant(FromChord(Act.BendingY, axes.Y), FromChord(Act.BendingZ, axes.Z), piece.Length)
                            .Value;
                    })
            );
    }

    private Values ValuesOf(BracedRun run, List<int> held, double limit)
    {
        var unknown = solved.Unknown.Any;
        var deflection = unknown is null ? Deflection(solved.Solution, run, held) : double.NaN;
        var values = new Values()
            .Set(Sites.Length, run.Length)
            .Set(Sites.DeflectionLimit, limit)
            .Set(Sites.MaxDeflection, deflection, unknown);
        amplification.SetGrown(values, StabilityQuantities.GrownDeflection, grown => Deflection(grown, run, held));
        if (unknown is not null || model.Structural.Structure.ShearDeformation)
            return values;
        var slip = shear.TotalSlip(run.Members);
        if (slip > ShearDeflection.Slight * deflection && deflection + slip > limit)
            values.Set(
                StabilityQuantities.WithShear,
                shear.Solve() is { } solution ? Deflection(solution, run, held) : double.NaN,
                ShearDeflection.Unknown
            );
        return values;
    }
}
