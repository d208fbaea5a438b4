using System.Text.RegularExpressions;
using DesignCheck.Engine.Kinds.Fatigue;
using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Straight;

/// <summary>Beams, shafts and bars, which share their keys and their analysis.</summary>
internal sealed partial class StraightKind : ClosureKind
{
    private StraightKind(string name, string summary, bool turns)
        : base(
            name,
            summary,
            turns ? [.. StraightKeys.Common, .. StraightKeys.OfShaft] : StraightKeys.Common,
            [
                .. StraightResults.Quantities,
                .. StressScan.Quantities,
                .. ModelSolver.Quantities,
                .. turns ? Rotor.Quantities : [],
            ]
        ) =>
        Modes = [
            .. MemberModes.OfAnyMember,
            MemberModes.SecondOrder,
            MemberModes.Straight,
            MemberModes.SmallDeflections,
            .. turns ? Rotor.Modes : [CommonModes.SteadyLoads, MemberModes.AtRest, CommonModes.Connections],
            .. MemberModes.BeyondBeams,
            .. CommonModes.Surroundings,
        ];

    public static Kind Beam() =>
        new StraightKind("beam", "A straight member in bending, on any supports.", turns: false);

    public static Kind Shaft() =>
        new StraightKind(
            "shaft",
            "A straight member that may turn: fatigue at its notches, and its critical speed.",
            turns: true
        );

    public static Kind Bar() => new StraightKind("bar", "A straight member under axial load.", turns: false);

    public override IReadOnlyList<ModeDeclaration> Modes { get; }

    public override SiteType[] SiteTypes =>
        [
            Sites.StressPoints,
            Sites.Members,
            Sites.Walls,
            Sites.Spans,
            Sites.Supports,
            Sites.Joints,
            .. Keys.Find(StraightKeys.Speed.Name) is null ? Array.Empty<SiteType>() : [FatigueQuantities.Notches],
        ];

    public override Action<Analysis> Read(Spec spec)
    {
        var root = spec.Root;
        var line = new StraightMember(spec);
        var loads = StraightLoads.Read(spec, line);
        var probes = Array.ConvertAll(root[StraightKeys.Probes].Items, probe => (probe.Name, line.Position(probe)));
        var combinations = Combinations.Read(root, root[StraightKeys.Loads].Items);
        var unitLoads = StructuralKeys.ReadUnitLoads(root[StraightKeys.UnitLoads], (item, force) =>
            line.LoadAt(line.Position(item[StraightKeys.RequiredAt]), force)
        );
        var deflection = ReadDeflection(root[StraightKeys.Limits][StraightKeys.Deflection]);
        var rotor = Keys.Find(StraightKeys.Speed.Name) is null ? null : new Rotor(spec, line);
        StructuralKeys.CheckPlastic(root[StructuralKeys.Plastic], line.Stocks, loads);
        return analysis =>
        {
            var active = Active(line, loads, unitLoads);
            var balance = new Balance(line, active);
            var structure = new Structure(
                line.Nodes.ConvertAll(x => new Mechanics.Numerics.Vector3D(x, 0, 0)),
                line.Members(),
                [.. line.Supports.Select(each => each.Support), .. balance.Holds],
                active
            )
            {
                ShearDeformation = root[StructuralKeys.ShearDeformation].IsTrue,
            };
            var model = new StructuralModel(
                structure,
                line.Stocks,
                loads,
                combinations,
                unitLoads,
                root[StructuralKeys.Plastic].IsTrue,
                (_, piece) => Formulas.Printing.Numbers.Count(piece.Segment!.Index + 1)
            );
            foreach (var unit in unitLoads.Where(unit => balance.IsUpsetBy(unit.Load)))
                unit.At.Error("no support holds the member in this direction, so it has no displacement there");
            LoadTable.Add(
                analysis,
                loads,
                load => StraightLoads.Where(load, spec),
                StraightKeys.At,
                StraightKeys.RequiredAt,
                StraightKeys.From,
                StraightKeys.To
            );
            if (loads.Exists(applied => applied.Loads.Exists(load => load is Weight)))
                analysis.Sheet.Tables.Add(LoadTable.OwnWeight(line.Segments));
            analysis.HasLimits =
                root[StraightKeys.Limits].IsGiven
                || line.Supports.Exists(each => each.Source[StraightKeys.SlopeLimit].IsGiven);
            try
            {
                var solutions = new ModelSolver(model, analysis, actsAreApart: true).SolveAll().ToList();
                var results = new StraightResults(spec, line, model, solutions, probes, deflection, analysis);
                foreach (var solved in solutions)
                {
                    balance.Check(root, solved);
                    var survey = results.Add(solved);
                    if (rotor is null)
                        results.AddBrittleSteps(solved);
                    else
                        rotor.Add(solved, survey, analysis);
                }
                results.Draw();
                rotor?.Finish(line.OnItsSupports(structure), analysis);
            }
            catch (MechanismException free)
            {
                root[StraightKeys.Supports]
                    .Or(root)
                    .Error(
                        $"the member is a mechanism: at x = {spec.Show(line.Nodes[free.Node], Measure.Length)} it is free to {(free.Freedom < 3 ? "move along" : "turn about")} {"xyz"[free.Freedom % 3]}. Add a support, or take out a hinge"
                    );
            }
        };
    }

    /// <summary>The limit for a span of a given length; NaN if there is none.</summary>
    private static Func<double, double> ReadDeflection(Field field)
    {
        if (field.Text is null || SpanRatio().Match(field.As(Form.Text).Text ?? "") is not { Success: true } match)
        {
            var limit = field.As(NumberForm.Positive(Measure.Length)).Number;
            return _ => limit;
        }
        if (
            !NumberReader.TryRead(
                match.Groups[1].Value,
                DecimalMark.Unknown,
                out var ratio,
                out var length,
                out var problem
            )
            || length < match.Groups[1].Length
            || !(ratio >= 10)
        )
            field.Error(
                problem.Length > 0 ? problem : "write a length, or the span over a number of at least 10, such as L/360"
            );
        return span => span / ratio;
    }

    /// <summary>The freedoms that some load moves. A plane with no load needs no support.</summary>
    private static Freedoms Active(StraightMember line, List<Applied> applied, List<UnitLoad> unitLoads)
    {
        var active = Freedoms.None;
        void Moves(int freedom) => active |= FreedomSets.ActOf(freedom).Moves();
        foreach (
            var load in applied
                .SelectMany(each => each.Strike is null ? each.Loads : each.Loads.Append(each.Strike.Unit))
                .Concat(unitLoads.Select(unit => unit.Load))
        )
        {
            var size = StraightLoads.Size(load, line);
            for (var freedom = 0; freedom < 6; freedom++)
            {
                var curls =
                    load is FreeStrain { Heating: not 0 }
                    && freedom is 1 or 2
                    && line.Segments.Exists(each =>
                        (freedom == 1 ? each.Section.Y : each.Section.Z).ThermalCurvature != 0
                    );
                if (size[freedom] > 0 || curls || (load, freedom) is (FreeStrain, 0) or (Weight, 1))
                    Moves(freedom);
            }
        }
        for (var freedom = 0; freedom < 6; freedom++)
        {
            if (line.Supports.Exists(each => each.Support.Settlement[freedom] != 0))
                Moves(freedom);
        }
        return active == Freedoms.None ? Freedoms.X : active;
    }

    [GeneratedRegex(@"^\s*(?:L|span)\s*/\s*(.+?)\s*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SpanRatio();
}
