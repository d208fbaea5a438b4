using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Engine.Quantities;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Structures;
using K = DesignCheck.Engine.Kinds.Frameworks.FrameworkKeys;

namespace DesignCheck.Engine.Kinds.Frameworks;

/// <summary>Turns the solutions of a truss or a frame into quantities and sites.</summary>
internal sealed class FrameworkResults(Spec spec, Framework framework, Model model, bool isFrame, Analysis analysis)
{
    private static readonly Quantity[] Motions = Components.Motions("nodes.<name>"),
        Reactions = Components.Forces("reactions.<name>");

    private static readonly Quantity AxialForce = Sites.AxialForce.Under("members.<name>"),
        MaxMoment = Sites.MaxMoment.Under("members.<name>"),
        ResidualStress = new("members.<name>.residual_stress", Measure.Stress, "sigma_r", "after a plastic structure is unloaded"),
        MaxDisplacement = new("max_displacement", Measure.Length, "delta_max", "of any node"),
        BucklingFactor =
            new(
                "buckling_factor",
                Measure.Number,
                "alpha_cr",
                "the factor on the loads at which the whole buckles elastically, its bars staying straight"
            ),
        HasPinnedStruts = Quantity.Flag("has_pinned_struts", "whether a bar, a spring or a rigid member is in compression"),
        CanSnap = Quantity.Flag("can_snap", "whether a bar in compression ends at a joint where no beam meets it"),
        DisplacementLimit = new("limits.displacement", Measure.Length, "delta_lim", "the limit on displacement") { IsInternal = true };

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
        BucklingFactor,
        HasPinnedStruts,
        CanSnap,
        DisplacementLimit,
        Sites.IsPlastic,
    ];

    private readonly List<Solved> all = [];
    private readonly Bracing bracing = new(model.Structure);
    private readonly HashSet<int> stiffened =
    [
        .. framework
            .Members.Where(member => member.Type is MemberType.Beam or MemberType.Rigid)
            .SelectMany(member => new[] { member.From, member.To }),
        .. framework.Supports.Select(support => support.Node),
    ];

    public void Add(Solved solved)
    {
        var (values, solution, names, unknown) = (solved.Case.Values, solved.Solution, framework.MemberNames, solved.AnyUnknown);
        var survey = new Survey(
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
        var noise = 1e-11 * axial.Max(range => Math.Max(range.Greatest, -range.Least));
        var factor = axial.Any(range => range.Least < -noise)
            ? unknown is null
                ? Eigenproblems.BucklingFactor(model.Structure, solution)
                : double.NaN
            : double.PositiveInfinity;
        var whyNoFactor = unknown ?? "The buckling load of the whole could not be found.";
        all.Add(solved);
        var runs = survey.Stretches.ToLookup(stretch => bracing.RunOf(stretch.Group));
        foreach (var run in runs)
        {
            var moment = run.Max(stretch => stretch.Effects[0].MomentStrong);
            var isPrismatic = run.All(stretch => stretch.Stock.Start.IsLike(run.First().Stock.Start));
            foreach (var stretch in run)
                solved.Case.Add(
                    Sites.Members,
                    stretch
                        .Effects[0]
                        .ToSite(
                            names[stretch.Group],
                            null,
                            RestraintOf(stretch, factor, whyNoFactor) with
                            {
                                SpanMoment = moment,
                                IsPrismatic = isPrismatic,
                            }
                        )
                );
        }
        double Known(Func<double> value) => unknown is null ? value() : double.NaN;
        values
            .Set(DisplacementLimit, spec.Root[K.Limits][K.Displacement].Number)
            .Set(Sites.IsPlastic, model.IsPlastic)
            .Set(BucklingFactor, factor, whyNoFactor)
            .Set(HasPinnedStruts, axial.Where((_, i) => framework.Members[i].Type != MemberType.Beam).Any(range => range.Least < -noise))
            .Set(
                CanSnap,
                framework
                    .Members.Where((member, i) => member.Type != MemberType.Beam && axial[i].Least < -noise)
                    .Any(member => !isFrame || IsPinJoint(member.From) || IsPinJoint(member.To))
            )
            .Set(MaxDisplacement, Known(() => solution.Displacements.Max(motion => motion.Linear.Length)), unknown)
            .Set(
                Sites.MaxSlope,
                Known(() =>
                    solution
                        .Fields.SelectMany(field => field.Pieces)
                        .Max(piece => Extremes.Resultant(piece[Act.BendingY].Rotation, piece[Act.BendingZ].Rotation, piece.Length).Value)
                ),
                unknown
            );
        if (!solved.HasForces)
            return;
        var nodes = spec.Root[K.Nodes].Items;
        foreach (var (i, support) in framework.Supports.Index())
            Components.Publish(values, Reactions, nodes[support.Node].Name, solution.Reactions[i]);
        foreach (var (i, field) in solution.Fields.Index())
        {
            values.Set(AxialForce, names[i], axial[i].Greatest >= -axial[i].Least ? axial[i].Greatest : axial[i].Least);
            values.Set(
                MaxMoment,
                names[i],
                field.Pieces.Max(piece => Extremes.Resultant(piece[Act.BendingY].Force, piece[Act.BendingZ].Force, piece.Length).Value)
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
        var sketch = new FrameworkSketch(framework, [.. spec.Root[K.Nodes].Items.Select(node => node.Name)]);
        analysis.Sheet.Figures.Add(sketch.Members(model.Loads));
        if (
            all.Where(each => each.HasForces).MaxBy(each => (each.Case.Serves(Use.Strength), each.Case.Values[StressSite.MaxVonMises])) is
            { } stressed
        )
            analysis.Sheet.Figures.AddRange(sketch.Moments(stressed, all.Count > 1));
        if (bent.AnyUnknown is null)
            analysis.Sheet.Figures.AddRange([.. sketch.Deflected(bent, all.Count > 1), .. ModelSolver.EnergySplit(bent.Case, always: true)]);
    }

    private bool IsPinJoint(int node) => !stiffened.Contains(node);

    /// <summary>A bar buckles over its own length. A beam takes its length from the whole's lowest mode, but out of a plane model's plane.</summary>
    private Restraint RestraintOf(Stretch stretch, double factor, string whyNoFactor)
    {
        var (member, effects) = (framework.Members[stretch.Group], stretch.Effects[0]);
        double Length(bool strong)
        {
            var bendsAlongY = strong == (effects.Stock.Section.Y == effects.Stock.Section.Strong);
            var isInModel = !framework.IsPlane || bendsAlongY == (Math.Abs(member.Axes.Y.Z) < 0.5);
            return member.Type == MemberType.Beam && isInModel
                ? effects.EffectiveLength(strong, factor * effects.Compression)
                : bracing.Length(stretch.Group);
        }

        if (member.Type == MemberType.Beam && effects.Compression > 0)
            analysis.Assume("A frame member's effective length comes from the lowest buckling mode of the whole, sway included.");
        if (effects.MomentStrong > 0 && !effects.Stock.Section.HasEqualAxes)
            analysis.Assume("A member is braced against tipping at supports, and wherever a member that leads to a support meets it at an angle.");
        return new Restraint(
            member.Length,
            Length(true),
            Length(false),
            framework.StatedUnbraced(stretch.Group) is >= 0 and var stated ? stated : bracing.Length(stretch.Group)
        )
        {
            Unknown = whyNoFactor,
            FrameFactor = isFrame || member.Type == MemberType.Beam ? factor : null,
        };
    }
}
