using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Engine.Quantities;
using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Straight;

/// <summary>Turns a straight member's solutions into quantities and sites.</summary>
internal sealed class StraightResults
{
    private static readonly Quantity[] Reactions = Components.Forces("reactions.<name>");
    private static readonly Quantity[] Probes = Components.Motions("probes.<name>");

    private static readonly Quantity MaxAxial = new("max_axial_force", Measure.Force, "N_max", "largest magnitude");
    private static readonly Quantity MaxTorque = new("max_torque", Measure.Moment, "T_max", "largest magnitude");
    private static readonly Quantity Elongation = new(
        "elongation",
        Measure.Length,
        "Delta_L",
        "far end minus near end"
    );
    private static readonly Quantity Twist = new("twist", Measure.Angle, "phi", "far end minus near end");
    private static readonly Quantity PeakElongation = new(
        "peak_elongation",
        Measure.Length,
        "Delta_L_max",
        "the largest between any two sections"
    );
    private static readonly Quantity PeakTwist = new(
        "peak_twist",
        Measure.Angle,
        "phi_max",
        "the largest between any two sections"
    );
    private static readonly Quantity MaxTension = new("max_tensile_stress", Measure.Stress, "sigma_t", "along x");
    private static readonly Quantity MaxCompression = new(
        "max_compressive_stress",
        Measure.Stress,
        "sigma_c",
        "along x, as a magnitude"
    );
    private static readonly Quantity MaxShear = new(
        "max_shear_stress",
        Measure.Stress,
        "tau_max",
        "on the cross-section: torsion plus transverse shear"
    );
    private static readonly Quantity SegmentAxial = new(
        "segments.<n>.axial_stress",
        Measure.Stress,
        "sigma",
        "signed, at its largest magnitude"
    );
    private static readonly Quantity SegmentShear = MaxShear.Under("segments.<n>");
    private static readonly Quantity SegmentResidual = new(
        "segments.<n>.residual_stress",
        Measure.Stress,
        "sigma_r",
        "after a plastic member is unloaded"
    );
    private static readonly Quantity ProbeResidual = new(
        "probes.<name>.residual_ux",
        Measure.Length,
        "u_r",
        "permanent set"
    );
    private static readonly Quantity SupportSlope = Sites.Slope.Under("supports.<name>");
    private static readonly Quantity SlopeLimit = new("limits.slope", Measure.Slope, "theta_lim", "the limit on slope")
    {
        IsInternal = true,
    };
    private static readonly Quantity TwistLimit = new("limits.twist", Measure.Angle, "phi_lim", "the limit on twist")
    {
        IsInternal = true,
    };
    private static readonly Quantity ElongationLimit = new(
        "limits.elongation",
        Measure.Length,
        "Delta_L_lim",
        "the limit on elongation"
    )
    {
        IsInternal = true,
    };
    private static readonly Quantity Length = new("length", Measure.Length, "L", "the whole length")
    {
        IsInternal = true,
    };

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
    private readonly StraightMember line;
    private readonly StructuralModel model;
    private readonly (string Name, double At)[] probes;
    private readonly Analysis analysis;
    private readonly LineBracing bracing;
    private readonly SpanSites spans;
    private readonly MemberSites members;
    private readonly List<(SolvedCase Solved, StressScan Survey)> all = [];

    public StraightResults(
        Spec spec,
        StraightMember line,
        StructuralModel model,
        IReadOnlyList<SolvedCase> solutions,
        (string Name, double At)[] probes,
        Func<double, double> deflectionLimit,
        Analysis analysis
    )
    {
        this.spec = spec;
        this.line = line;
        this.model = model;
        this.probes = probes;
        this.analysis = analysis;
        bracing = new LineBracing(line);
        spans = new SpanSites(spec, line, model, bracing, deflectionLimit);
        members = new MemberSites(spec, line, bracing, solutions, analysis);
    }

    public StressScan Add(SolvedCase solved)
    {
        var survey = new StressScan(
            model,
            solved,
            analysis,
            member => bracing.Lengths.FindIndex(span => line.Nodes[member] < span.End),
            _ => null,
            (x, point) => point is null ? $"x = {Show(x)}" : $"x = {Show(x)}, {point}"
        );
        var values = solved.Case.Values;
        var limits = spec.Root[StraightKeys.Limits];
        all.Add((solved, survey));
        values
            .Set(SlopeLimit, limits[StraightKeys.Slope].Number)
            .Set(TwistLimit, limits[StraightKeys.Twist].Number)
            .Set(ElongationLimit, limits[StraightKeys.Elongation].Number)
            .Set(Length, line.Length)
            .Set(Sites.IsPlastic, model.IsPlastic);
        var thrustRatio = members.Add(solved, survey);
        spans.Add(solved, survey, thrustRatio);
        AddMotions(solved);
        if (!solved.HasForces)
            return survey;
        double Largest(Func<MemberEffects, double> effect) =>
            survey.Stretches.Max(stretch => effect(stretch.Effects[0]));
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
            values.Set(SegmentAxial, Numbers.Count(i + 1), axial);
            values.Set(SegmentShear, Numbers.Count(i + 1), shear);
        }
        if (solved.Residual is { } residual)
            AddResidual(values, residual);
        return survey;
    }

    /// <summary>Draws the most stressed combination, and the deflection of the one that deflects most in service.</summary>
    public void Draw()
    {
        var (solved, survey) = all.MaxBy(each => (each.Solved.Case.Serves(Use.Strength), each.Survey.VonMises));
        var bent = all.MaxBy(each =>
            (each.Solved.Case.Serves(Use.Service), each.Solved.Case.Values[Sites.MaxDeflection])
        ).Solved;
        var figures = analysis.Sheet.Figures;
        figures.Add(Elevation.Draw(line, model));
        if (!solved.HasForces)
            return;
        figures.AddRange(Diagrams.Draw(solved, bent, line.Length, all.Count > 1));
        if (survey.Worst is { } worst && line.Stocks[worst.Piece.Segment!.Index] is var (stock, end))
            figures.AddRange(
                SectionFigures.WithStress(
                    end is null
                        ? stock
                        : stock with
                        {
                            CrossSection = new(worst.Piece.SectionAt(worst.S), stock.CrossSection.Name, ""),
                        },
                    worst.Forces,
                    $"x = {Show(worst.X)}"
                )
            );
        figures.AddRange(ModelSolver.EnergySplit(solved.Case, always: false));
    }

    private string Show(double x) => spec.Show(x, Measure.Length);

    /// <summary>A shaft declares its notches, and so has its own way.</summary>
    public void AddBrittleSteps(SolvedCase solved)
    {
        foreach (var x in line.Segments.Count > 1 ? line.Steps() : [])
        {
            var name = $"step at {spec.Show(x, Measure.Length, 6)}";
            BrittleNotch.AddStep(analysis, solved.Case, line.SidesOf(solved.Solution, x), line.MaterialAt, name);
        }
    }

    private void AddMotions(SolvedCase solved)
    {
        var values = solved.Case.Values;
        var solution = solved.Solution;
        var unknown = solved.Unknown;
        Vector6 At(double x, bool later = true) =>
            line.Find(solution, x, later) is var (piece, s) ? piece.DisplacementAt(s) : default;
        foreach (
            var (act, freedom, overall, peak) in (ReadOnlySpan<(Act, int, Quantity, Quantity)>)
                [(Act.Axial, 0, Elongation, PeakElongation), (Act.Torsion, 3, Twist, PeakTwist)]
        )
        {
            var least = double.PositiveInfinity;
            var greatest = double.NegativeInfinity;
            var known = unknown[(int)act] is null ? 1 : double.NaN;
            foreach (var piece in solution.Fields.SelectMany(field => field.Pieces))
            {
                var range = Extremes.Range(piece[act].Displacement, piece.Length);
                least = Math.Min(least, range.Least);
                greatest = Math.Max(greatest, range.Greatest);
            }
            values
                .Set(
                    overall,
                    known * (solution.Displacements[^1][freedom] - solution.Displacements[0][freedom]),
                    unknown[(int)act]
                )
                .Set(peak, known * (greatest - least), unknown[(int)act]);
        }
        foreach (var (name, x) in probes)
            Components.Publish(values, Probes, name, At(x), freedom =>
                unknown[(int)FreedomSets.ActOf(freedom)] is null
            );
        foreach (var support in line.Supports)
        {
            var why = unknown[(int)Act.BendingY] ?? unknown[(int)Act.BendingZ];
            double SlopeOf(bool later) => At(support.At, later) is var motion ? double.Hypot(motion[4], motion[5]) : 0;
            var slope = why is null ? Math.Max(SlopeOf(true), SlopeOf(false)) : double.NaN;
            values.Set(SupportSlope, support.Name, slope);
            solved.Case.Add(
                Sites.Supports,
                new PlainSite(
                    new Values()
                        .Set(Sites.Slope, slope, why)
                        .Set(Sites.SlopeLimit, support.Source[StraightKeys.SlopeLimit].Number)
                )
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
                Numbers.Count(pieces.Key.Index + 1),
                pieces.Select(piece => piece.ForcesAt(0).Axial).MaxBy(Math.Abs) / pieces.Key.Section.Area
            );
        foreach (var (name, x) in probes)
            values.Set(ProbeResidual, name, line.Find(residual, x) is var (piece, s) ? piece.DisplacementAt(s)[0] : 0);
    }
}
