using DesignCheck.Engine.Kinds.Fatigue;
using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Formulas.Printing;
using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Straight;

/// <summary>Solves a straight member for each combination, and gives each case its quantities and sites.</summary>
internal sealed class StraightSolver
{
    // As a share of the length. A notch is a zone of its own, which reaches this far to either side.
    private const double BesideNotch = 1e-6;

    private readonly StraightModel model;
    private readonly StraightMember line;
    private readonly Analysis analysis;
    private readonly Balance balance;
    private readonly StructuralModel structural;
    private readonly Envelopes? envelopes;

    private StraightSolver(StraightModel model, Analysis analysis)
    {
        this.model = model;
        this.analysis = analysis;
        line = model.Line;
        var active = ActiveFreedoms.Of(model);
        balance = new Balance(line, active);
        var varies =
            model.Combinations.Exists(each => each.Patterned.Count > 0)
            || model.Loads.Exists(entry => entry.Train is not null);
        envelopes = varies ? new Envelopes(line) : null;
        structural = new StructuralModel(
            StructureOf(active),
            line.Stocks,
            line.IsTurned ? model.Loads.ConvertAll(entry => SkewLine.Turned(entry, line.Axes)) : model.Loads,
            model.Combinations,
            line.IsTurned
                ? model.UnitLoads.ConvertAll(unit => unit with { Load = SkewLine.Turned(unit.Load, line.Axes) })
                : model.UnitLoads,
            model.IsPlastic,
            SegmentNumber
        )
        {
            IsSecondOrder = model.IsSecondOrder,
            PatternPartOf = line.SpanOf,
            Cuts = varies ? [.. Cuts()] : [],
            WebLoads = [.. model.WebLoads.Where(load => load.Support is null).Select(load => load.At)],
            OnRolled = envelopes is null ? null : envelopes.Add,
        };
    }

    /// <summary>Null for a mechanism, which is then reported.</summary>
    public static StraightSolution? Solve(StraightModel model, Analysis analysis)
    {
        var solver = new StraightSolver(model, analysis);
        solver.RefuseUnheldUnitLoads();
        OneWayKeys.RefuseLinearWork(model.Spec.Root, solver.structural.Structure, model.Loads);
        if (model.Spec.Log.Failed)
            return null;
        analysis.HasLimits = model.Limits.AreGiven;
        try
        {
            return solver.SolveCases();
        }
        catch (MechanismException mechanism)
        {
            solver.Report(mechanism);
            return null;
        }
        catch (OneWayException lifted)
        {
            model
                .Spec.Root[StraightKeys.Supports]
                .Items[lifted.Support!.Value]
                .Error(
                    $"the support '{model.Line.Supports[lifted.Support.Value].Name}' lifts off, and the member then tips over"
                );
            return null;
        }
    }

    private static string SegmentNumber(int member, Piece piece) => Numbers.Count(piece.Segment!.Index + 1);

    private IEnumerable<double> Cuts()
    {
        var reach = BesideNotch * line.Length;
        var atBraces = model.Braces?.SelectMany(brace => new[] { brace.From, brace.To }) ?? [];
        var atNotches = model.Notches.SelectMany(notch => notch.Places).SelectMany(x => new[] { x - reach, x + reach });
        return atBraces.Concat(atNotches);
    }

    private Structure StructureOf(Freedoms active)
    {
        var nodes = line.Nodes.ConvertAll(x => new Vector3D(x, 0, 0));
        Support[] supports = [.. line.Supports.Select(each => each.Support), .. balance.Holds];
        return new Structure(nodes, line.Members(), supports, active) { ShearDeformation = model.HasShearDeformation };
    }

    private void RefuseUnheldUnitLoads()
    {
        foreach (var unit in model.UnitLoads)
        {
            if (balance.IsUpsetBy(unit.Load))
                unit.At.Error("no support holds the member in this direction, so it has no displacement there");
        }
    }

    private StraightSolution SolveCases()
    {
        var cases = ModelSolver.SolveInTurn(structural, analysis, actsAreApart: true).ToList();
        var results = new StraightResults(model, structural, cases, analysis);
        if (model.Braces is { Count: > 0 })
            SecondOrderCase.WarnIfBracedAndBuckled(model.Spec, analysis);
        var notches = new NotchSites(model, analysis);
        var shaft = model.Rotor is null ? null : new ShaftSolver(model, model.Rotor, notches, analysis);
        var scans = new List<StressScan>(cases.Count);
        foreach (var solved in cases)
        {
            if (solved.Method is null)
                balance.Check(model.Spec.Root, solved);
            var scan = results.Add(solved);
            scans.Add(scan);
            notches.Add(solved);
            shaft?.Add(scan);
        }
        shaft?.Finish(structural.Structure);
        return new StraightSolution(model, structural, scans, model.Rotor is { Turns: true } ? shaft?.Worst : null)
        {
            Envelopes = envelopes,
            Cycled = SolveCycle(cases),
        };
    }

    private TwoStateFatigue? SolveCycle(List<SolvedCase> cases)
    {
        if (model.Cycle?.In(structural, cases, analysis) is not { } fatigue)
            return null;
        fatigue.AddMembers(Enumerable.Range(0, structural.Structure.Members.Count), name: null, model.Describe);
        foreach (var notch in model.Notches)
        {
            foreach (
                var (first, second) in notch.SectionsIn(line, fatigue.First).Zip(notch.SectionsIn(line, fatigue.Second))
            )
            {
                var shares = StressShares.Of(first.At.Section, first.At.Forces.Mixed(1, second.At.Forces, -1));
                fatigue.AddNotch(
                    notch.Name,
                    first.At,
                    second.At.Forces,
                    notch.FactorsOf(first.Shape, line.MaterialAt(first.At), shares),
                    model.Describe
                );
            }
        }
        if (model.Notches.Exists(notch => !notch.IsDeclared))
            analysis.Assume("A step with no notch declared counts as a sharp shoulder: Kt = 2.7, Kts = 2.2.");
        return fatigue;
    }

    private void Report(MechanismException mechanism)
    {
        var root = model.Spec.Root;
        var place = model.Describe(line.Nodes[mechanism.Node]);
        var motion = ModelSolver.FreeMotion(mechanism);
        var supports = root[StraightKeys.Supports].Or(root);
        supports.Error(
            $"the member is a mechanism: at {place} it is free to {motion}. Add a support, or take out a hinge"
        );
    }
}
