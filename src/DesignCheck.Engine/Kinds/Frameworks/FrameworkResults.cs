using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Engine.Quantities;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Frameworks;

/// <summary>Turns the solutions of a truss or a frame into quantities and sites.</summary>
internal sealed class FrameworkResults(
    Spec spec,
    Framework framework,
    StructuralModel model,
    IReadOnlyList<SolvedCase> all,
    bool isFrame,
    Analysis analysis
)
{
    private static readonly Quantity[] Motions = Components.Motions("nodes.<name>");
    private static readonly Quantity[] Reactions = Components.Forces("reactions.<name>");

    private static readonly Quantity AxialForce = Sites.AxialForce.Under("members.<name>");
    private static readonly Quantity MaxMoment = Sites.MaxMoment.Under("members.<name>");
    private static readonly Quantity ResidualStress = new(
        "members.<name>.residual_stress",
        Measure.Stress,
        "sigma_r",
        "after a plastic structure is unloaded"
    );
    private static readonly Quantity MaxDisplacement = new(
        "max_displacement",
        Measure.Length,
        "delta_max",
        "of any node"
    );
    private static readonly Quantity MaxTravel = new(
        "max_member_displacement",
        Measure.Length,
        "delta_max",
        "of any point of any member"
    );
    private static readonly Quantity BowRatio = new(
        "bow_ratio",
        Measure.Number,
        "alpha_bar",
        "the compression over the Euler load of a pin-ended member that is bent"
    )
    {
        IsInternal = true,
    };
    private static readonly Quantity DisplacementLimit = new(
        "limits.displacement",
        Measure.Length,
        "delta_lim",
        "the limit on displacement"
    )
    {
        IsInternal = true,
    };

    private static readonly Quantity[] PermanentSet =
    [
        .. "xyz".Select(axis => new Quantity($"nodes.<name>.residual_u{axis}", Measure.Length, "u_r", "permanent set")),
    ];

    public static readonly Quantity[] Quantities =
    [
        .. Motions,
        .. Reactions,
        AxialForce,
        MaxMoment,
        ResidualStress,
        .. PermanentSet,
        MaxDisplacement,
        Sites.MaxSlope,
        MaxTravel,
        StabilityQuantities.WithShear,
        BowRatio,
        .. WholeStability.Quantities,
        DisplacementLimit,
        Sites.IsPlastic,
    ];

    private readonly Joints joints = new(framework);
    private readonly WholeStability stability = new(framework, isFrame);
    private FrameMemberSites? members;

    public void Add(SolvedCase solved)
    {
        var values = solved.Case.Values;
        var solution = solved.Solution;
        var names = framework.MemberNames;
        var unknown = solved.AnyUnknown;
        var survey = new StressScan(
            model,
            solved,
            analysis,
            member => member,
            member => names[member],
            (x, point) => $"{spec.Show(x, Measure.Length)} from its start, {point}"
        );
        var axial = Array.ConvertAll(solution.Fields, field =>
            field
                .Pieces.Select(piece => Extremes.Range(piece[Act.Axial].Force, piece.Length))
                .Aggregate((a, b) => (Math.Min(a.Least, b.Least), Math.Max(a.Greatest, b.Greatest)))
        );
        members ??= new FrameMemberSites(framework, joints, all, isFrame, analysis);
        members.Add(solved, survey, stability.Add(solved, axial, members.Runs));
        joints.AddBrittleSteps(solved, analysis, node => spec.Root[FrameworkKeys.Nodes].Items[node].Name);
        AddTravel(solved, survey);

        double Known(Func<double> value) => unknown is null ? value() : double.NaN;
        values
            .Set(DisplacementLimit, spec.Root[FrameworkKeys.Limits][FrameworkKeys.Displacement].Number)
            .Set(Sites.IsPlastic, model.IsPlastic)
            .Set(MaxDisplacement, Known(() => solution.Displacements.Max(motion => motion.Linear.Length)), unknown)
            .Set(
                Sites.MaxSlope,
                Known(() =>
                    solution
                        .Fields.SelectMany(field => field.Pieces)
                        .Max(piece =>
                            Extremes
                                .Resultant(piece[Act.BendingY].Rotation, piece[Act.BendingZ].Rotation, piece.Length)
                                .Value
                        )
                ),
                unknown
            );
        if (!solved.HasForces)
            return;
        var nodes = spec.Root[FrameworkKeys.Nodes].Items;
        foreach (var (i, support) in framework.Supports.Index())
            Components.Publish(values, Reactions, nodes[support.Node].Name, solution.Reactions[i]);
        foreach (var (i, field) in solution.Fields.Index())
        {
            values.Set(AxialForce, names[i], axial[i].Greatest >= -axial[i].Least ? axial[i].Greatest : axial[i].Least);
            values.Set(
                MaxMoment,
                names[i],
                field.Pieces.Max(piece =>
                    Extremes.Resultant(piece[Act.BendingY].Force, piece[Act.BendingZ].Force, piece.Length).Value
                )
            );
            if (solved.Residual is { } left && framework.StockOf(i) is { } stock)
                values.Set(ResidualStress, names[i], left.Fields[i].Pieces[0].ForcesAt(0).Axial / stock.Section.Area);
        }
        foreach (var (i, node) in unknown is null ? nodes.Index() : [])
        {
            Components.Publish(values, Motions, node.Name, solution.Displacements[i]);
            for (var axis = 0; axis < 3 && solved.Residual is not null; axis++)
                values.Set(PermanentSet[axis], node.Name, solved.Residual.Displacements[i][axis]);
        }
    }

    public void Draw()
    {
        var bent = all.MaxBy(each => (each.Case.Serves(Use.Service), each.Case.Values[MaxDisplacement]))!;
        var sketch = new FrameworkSketch(
            framework,
            [.. spec.Root[FrameworkKeys.Nodes].Items.Select(node => node.Name)]
        );
        analysis.Sheet.Figures.Add(sketch.Members(model.Loads));
        if (
            all.Where(each => each.HasForces)
                .MaxBy(each => (each.Case.Serves(Use.Strength), each.Case.Values[StressSite.MaxVonMises])) is
            { } stressed
        )
            analysis.Sheet.Figures.AddRange(sketch.Moments(stressed, all.Count > 1));
        if (bent.AnyUnknown is null)
            analysis.Sheet.Figures.AddRange([
                .. sketch.Deflected(bent, all.Count > 1),
                .. ModelSolver.EnergySplit(bent.Case, always: true),
            ]);
    }

    private static double Travel(Solution solution) =>
        solution.Fields.SelectMany(field => field.Pieces).Max(Extremes.Travel);

    /// <summary>What the limit on displacement reads.</summary>
    private void AddTravel(SolvedCase solved, StressScan survey)
    {
        var values = solved.Case.Values;
        var travel = solved.AnyUnknown is null ? Travel(solved.Solution) : double.NaN;
        values.Set(MaxTravel, travel, solved.AnyUnknown);

        var limit = spec.Root[FrameworkKeys.Limits][FrameworkKeys.Displacement].Number;
        if (double.IsNaN(limit + travel))
            return;
        var bowed = survey.Stretches.Where(stretch =>
            framework.Members[stretch.Group].Type == MemberType.Bar && stretch.Effects[0].Moment > 0
        );
        values.Set(
            BowRatio,
            bowed.Select(BowOf).Append(0).Aggregate(Math.Max),
            "The bow of a bar needs its second moments."
        );

        var shear = new ShearDeflection(model, solved.Solution);
        var slip = Enumerable.Range(0, framework.Members.Count).Max(member => shear.TotalSlip([member]));
        if (model.Structure.ShearDeformation || slip == 0)
            return;
        if (shear.Solve() is { } withShear)
            values.Set(StabilityQuantities.WithShear, Travel(withShear));
        else if (slip > ShearDeflection.Slight * travel && travel + slip > limit)
            values.Set(StabilityQuantities.WithShear, double.NaN, ShearDeflection.Unknown);
    }

    private double BowOf(Stretch bar)
    {
        var effects = bar.Effects[0];
        var length = framework.Members[bar.Group].Length;
        return effects.Compression > 0
            ? effects.Compression / effects.EulerLoad(strong: effects.MomentWeak == 0, length)
            : 0;
    }
}
