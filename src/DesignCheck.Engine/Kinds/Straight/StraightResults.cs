using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Engine.Quantities;
using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;
using K = DesignCheck.Engine.Kinds.Straight.StraightKeys;

namespace DesignCheck.Engine.Kinds.Straight;

/// <summary>Turns a straight member's solutions into quantities and sites.</summary>
internal sealed class StraightResults
{
    private static readonly Quantity[] Reactions = Components.Forces("reactions.<name>"),
        Probes = Components.Motions("probes.<name>");

    private static readonly Quantity MaxAxial = new("max_axial_force", Measure.Force, "N_max", "largest magnitude"),
        MaxTorque = new("max_torque", Measure.Moment, "T_max", "largest magnitude"),
        Elongation = new("elongation", Measure.Length, "Delta_L", "far end minus near end"),
        Twist = new("twist", Measure.Angle, "phi", "far end minus near end"),
        PeakElongation = new("peak_elongation", Measure.Length, "Delta_L_max", "the largest between any two sections"),
        PeakTwist = new("peak_twist", Measure.Angle, "phi_max", "the largest between any two sections"),
        MaxTension = new("max_tensile_stress", Measure.Stress, "sigma_t", "along x"),
        MaxCompression = new("max_compressive_stress", Measure.Stress, "sigma_c", "along x, as a magnitude"),
        MaxShear = new("max_shear_stress", Measure.Stress, "tau_max", "on the cross-section: torsion plus transverse shear"),
        SegmentAxial = new("segments.<n>.axial_stress", Measure.Stress, "sigma", "signed, at its largest magnitude"),
        SegmentShear = MaxShear.Under("segments.<n>"),
        SegmentResidual = new("segments.<n>.residual_stress", Measure.Stress, "sigma_r", "after a plastic member is unloaded"),
        ProbeResidual = new("probes.<name>.residual_ux", Measure.Length, "u_r", "permanent set"),
        SupportSlope = Sites.Slope.Under("supports.<name>"),
        SlopeLimit = new("limits.slope", Measure.Slope, "theta_lim", "the limit on slope") { IsInternal = true },
        TwistLimit = new("limits.twist", Measure.Angle, "phi_lim", "the limit on twist") { IsInternal = true },
        ElongationLimit = new("limits.elongation", Measure.Length, "Delta_L_lim", "the limit on elongation") { IsInternal = true },
        Length = new("length", Measure.Length, "L", "the whole length") { IsInternal = true };

    public static readonly Quantity[] Quantities =
    [
        .. Reactions,
        .. Probes,
        Sites.MaxMoment,
        Sites.MaxShearForce,
        Sites.MaxDeflection,
        Sites.MaxSlope,
        MaxAxial,
        MaxTorque,
        Elongation,
        Twist,
        PeakElongation,
        PeakTwist,
        MaxTension,
        MaxCompression,
        MaxShear,
        SegmentAxial,
        SegmentShear,
        SegmentResidual,
        ProbeResidual,
        SupportSlope,
        SlopeLimit,
        TwistLimit,
        ElongationLimit,
        Length,
        Sites.IsPlastic,
    ];

    private readonly Spec spec;
    private readonly Line line;
    private readonly Model model;
    private readonly (string Name, double At)[] probes;
    private readonly Func<double, double> deflectionLimit;
    private readonly Analysis analysis;
    private readonly List<Span> spans,
        braced;
    private readonly List<(Solved Solved, Survey Survey)> all = [];

    public StraightResults(
        Spec spec,
        Line line,
        Model model,
        (string Name, double At)[] probes,
        Func<double, double> deflectionLimit,
        Analysis analysis
    )
    {
        (this.spec, this.line, this.model, this.probes, this.deflectionLimit, this.analysis) = (spec, line, model, probes, deflectionLimit, analysis);
        (spans, braced) = (line.Spans(), line.BracedLengths());
    }

    public Survey Add(Solved solved)
    {
        var survey = new Survey(
            model,
            solved,
            analysis,
            member => IndexIn(braced, member),
            _ => null,
            (x, point) => point is null ? $"x = {Show(x)}" : $"x = {Show(x)}, {point}"
        );
        var (values, limits) = (solved.Case.Values, spec.Root[K.Limits]);
        all.Add((solved, survey));
        values
            .Set(SlopeLimit, limits[K.Slope].Number)
            .Set(TwistLimit, limits[K.Twist].Number)
            .Set(ElongationLimit, limits[K.Elongation].Number)
            .Set(Length, line.Length)
            .Set(Sites.IsPlastic, model.IsPlastic);
        AddSpans(solved, survey);
        AddMembers(solved, survey);
        AddMotions(solved);
        if (!solved.HasForces)
            return survey;
        double Largest(Func<MemberEffects, double> effect) => survey.Stretches.Max(stretch => effect(stretch.Effects[0]));
        values
            .Set(MaxAxial, Largest(effects => Math.Abs(effects.AxialForce)))
            .Set(MaxTorque, Largest(effects => effects.Torque))
            .Set(MaxTension, survey.Tension, survey.Unknown)
            .Set(MaxCompression, survey.Compression, survey.Unknown)
            .Set(MaxShear, survey.Segments.Select(segment => segment.Shear).Aggregate(Math.Max), survey.Unknown);
        foreach (var (i, support) in line.Supports.Index())
            Components.Publish(values, Reactions, support.Name, solved.Solution.Reactions[i]);
        foreach (var (i, (axial, shear)) in survey.Segments.Index())
        {
            values.Set(SegmentAxial, Figures.Count(i + 1), axial);
            values.Set(SegmentShear, Figures.Count(i + 1), shear);
        }
        if (solved.Residual is { } residual)
            AddResidual(values, residual);
        return survey;
    }

    /// <summary>Draws the most stressed combination, and the deflection of the one that deflects most in service.</summary>
    public void Draw()
    {
        var (solved, survey) = all.MaxBy(each => (each.Solved.Case.Serves(Use.Strength), each.Survey.VonMises));
        var bent = all.MaxBy(each => (each.Solved.Case.Serves(Use.Service), each.Solved.Case.Values[Sites.MaxDeflection])).Solved;
        var figures = analysis.Sheet.Figures;
        figures.Add(Elevation.Draw(line, model));
        if (!solved.HasForces)
            return;
        figures.AddRange(Diagrams.Draw(solved, bent, line.Length, all.Count > 1));
        if (survey.Worst is { } worst && line.Stocks[worst.Piece.Segment!.Index] is var (stock, end))
            figures.AddRange(
                SectionFigures.WithStress(
                    end is null ? stock : stock with { CrossSection = new(worst.Piece.SectionAt(worst.S), stock.CrossSection.Name, "") },
                    worst.Forces,
                    $"x = {Show(worst.X)}"
                )
            );
        figures.AddRange(ModelSolver.EnergySplit(solved.Case, always: false));
    }

    private string Show(double x) => spec.Show(x, Measure.Length);

    private string Between(double start, double end) => $"x = {Show(start)} to {Show(end)}";

    private int IndexIn(List<Span> lengths, int member) => lengths.FindIndex(span => line.Nodes[member] < span.End);

    private double Unbraced(Span span) => spec.Root[K.Unbraced].Or(span.IsOverhang ? 2 * span.Length : span.Length);

    private void AddSpans(Solved solved, Survey survey)
    {
        var peaks = new (double Moment, double Shear, double Deflection, double Slope)[spans.Count];
        foreach (var (member, field) in solved.Solution.Fields.Index())
        {
            ref var peak = ref peaks[IndexIn(spans, member)];
            foreach (var piece in field.Pieces)
            {
                var (y, z) = (piece[Act.BendingY], piece[Act.BendingZ]);
                double With(double known, Polynomial a, Polynomial b) => Math.Max(known, Extremes.Resultant(a, b, piece.Length).Value);
                peak = (
                    With(peak.Moment, y.Force, z.Force),
                    With(peak.Shear, y.Shear, z.Shear),
                    With(peak.Deflection, y.Displacement, z.Displacement),
                    With(peak.Slope, y.Rotation, z.Rotation)
                );
            }
        }
        var unknown = solved.Unknown[(int)Act.BendingY] ?? solved.Unknown[(int)Act.BendingZ];
        Values Set(Values values, (double Moment, double Shear, double Deflection, double Slope) peak) =>
            values
                .Set(Sites.MaxMoment, solved.HasForces ? peak.Moment : double.NaN, unknown)
                .Set(Sites.MaxShearForce, solved.HasForces ? peak.Shear : double.NaN, unknown)
                .Set(Sites.MaxDeflection, unknown is null ? peak.Deflection : double.NaN, unknown)
                .Set(Sites.MaxSlope, unknown is null ? peak.Slope : double.NaN, unknown);
        Set(solved.Case.Values, (peaks.Max(p => p.Moment), peaks.Max(p => p.Shear), peaks.Max(p => p.Deflection), peaks.Max(p => p.Slope)));
        foreach (var (i, span) in spans.Index())
        {
            var within = survey.Stretches.FindAll(stretch => stretch.Start < span.End && stretch.End > span.Start);
            var stock = within is [{ Stock: { End: null } only }] ? only.Start : null;
            var values = Set(new Values(), peaks[i])
                .Set(Sites.Length, span.Length)
                .Set(Sites.UnbracedLength, Unbraced(braced[within[0].Group]))
                .Set(Sites.DeflectionLimit, deflectionLimit(span.Length));
            solved.Case.Add(
                Sites.Spans,
                new PlainSite(values, () => Between(span.Start, span.End)) { Material = stock?.Material, Section = stock?.CrossSection }
            );
        }
    }

    private void AddMembers(Solved solved, Survey survey)
    {
        var isCompressed = survey.Stretches.Exists(stretch => stretch.Effects[0].Compression > 0);
        var (inY, inZ) = isCompressed ? (Buckling(solved, Act.BendingY), Buckling(solved, Act.BendingZ)) : default;
        foreach (var stretches in survey.Stretches.GroupBy(stretch => stretch.Group))
        {
            var (span, moment) = (braced[stretches.Key], stretches.SelectMany(stretch => stretch.Effects).Max(effects => effects.MomentStrong));
            foreach (var (stretch, effects) in stretches.SelectMany(stretch => stretch.Effects, (stretch, effects) => (stretch, effects)))
            {
                var (strong, weak) = effects.Stock.Section.Y == effects.Stock.Section.Strong ? (inY, inZ) : (inZ, inY);
                var restraint = new Restraint(
                    span.Length,
                    effects.EffectiveLength(true, strong.Factor * effects.Compression),
                    effects.EffectiveLength(false, weak.Factor * effects.Compression),
                    Unbraced(span)
                )
                {
                    Unknown = strong.Unknown ?? weak.Unknown,
                    SpanMoment = moment,
                    IsPrismatic = stretch.Stock.End is null && !stretches.Skip(1).Any(),
                };
                solved.Case.Add(Sites.Members, effects.ToSite(null, () => Between(stretch.Start, stretch.End), restraint));
            }
        }
    }

    private (double Factor, string? Unknown) Buckling(Solved solved, Act plane)
    {
        analysis.Assume("Effective lengths come from the lowest buckling mode in each plane, with the supports as given.");
        try
        {
            var factor = Eigenproblems.BucklingFactor(model.Structure with { Active = plane.Moves() }, solved.Solution);
            return (factor, double.IsNaN(factor) ? "Buckling needs the elastic modulus and both second moments of every segment." : null);
        }
        catch (MechanismException)
        {
            return (
                double.NaN,
                $"It is in compression, and its supports do not hold it in the x-{(plane == Act.BendingY ? 'y' : 'z')} plane, so it has no buckling load there."
            );
        }
    }

    private void AddMotions(Solved solved)
    {
        var (values, solution, unknown) = (solved.Case.Values, solved.Solution, solved.Unknown);
        Six At(double x, bool later = true) => line.Find(solution, x, later) is var (piece, s) ? piece.DisplacementAt(s) : default;
        foreach (
            var (act, freedom, overall, peak) in (ReadOnlySpan<(Act, int, Quantity, Quantity)>)
                [(Act.Axial, 0, Elongation, PeakElongation), (Act.Torsion, 3, Twist, PeakTwist)]
        )
        {
            var (least, greatest, known) = (double.PositiveInfinity, double.NegativeInfinity, unknown[(int)act] is null ? 1 : double.NaN);
            foreach (var piece in solution.Fields.SelectMany(field => field.Pieces))
            {
                var range = Extremes.Range(piece[act].Displacement, piece.Length);
                (least, greatest) = (Math.Min(least, range.Least), Math.Max(greatest, range.Greatest));
            }
            values
                .Set(overall, known * (solution.Displacements[^1][freedom] - solution.Displacements[0][freedom]), unknown[(int)act])
                .Set(peak, known * (greatest - least), unknown[(int)act]);
        }
        foreach (var (name, x) in probes)
            Components.Publish(values, Probes, name, At(x), freedom => unknown[(int)FreedomSets.ActOf(freedom)] is null);
        foreach (var support in line.Supports)
        {
            var why = unknown[(int)Act.BendingY] ?? unknown[(int)Act.BendingZ];
            double SlopeOf(bool later) => At(support.At, later) is var motion ? double.Hypot(motion[4], motion[5]) : 0;
            var slope = why is null ? Math.Max(SlopeOf(true), SlopeOf(false)) : double.NaN;
            values.Set(SupportSlope, support.Name, slope);
            solved.Case.Add(
                Sites.Supports,
                new PlainSite(new Values().Set(Sites.Slope, slope, why).Set(Sites.SlopeLimit, support.Source[K.SlopeLimit].Number))
                {
                    Name = support.Name,
                }
            );
        }
    }

    private void AddResidual(Values values, Solution residual)
    {
        foreach (var pieces in residual.Fields.SelectMany(field => field.Pieces).GroupBy(piece => piece.Segment!))
            values.Set(
                SegmentResidual,
                Figures.Count(pieces.Key.Index + 1),
                pieces.Select(piece => piece.ForcesAt(0).Axial).MaxBy(Math.Abs) / pieces.Key.Section.Area
            );
        foreach (var (name, x) in probes)
            values.Set(ProbeResidual, name, line.Find(residual, x) is var (piece, s) ? piece.DisplacementAt(s)[0] : 0);
    }
}
