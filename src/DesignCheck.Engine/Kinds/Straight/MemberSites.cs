using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Mechanics.Sections;
using DesignCheck.Mechanics.Stability;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Straight;

/// <summary>Gives each braced length of a straight member its site, with the lengths that it buckles over.</summary>
internal sealed class MemberSites
{
    private readonly StraightModel model;
    private readonly StraightMember line;
    private readonly LineBracing bracing;
    private readonly Analysis analysis;

    private readonly bool hasFreeFlange;
    private readonly StructuralModel structural;
    private readonly FirstYieldFactors firstYield;

    /// <param name="cases">Every combination, since a flange that is held under one is held under them all.</param>
    public MemberSites(
        StraightModel model,
        StructuralModel structural,
        LineBracing bracing,
        IReadOnlyList<SolvedCase> cases,
        Analysis analysis
    )
    {
        this.model = model;
        this.structural = structural;
        this.bracing = bracing;
        firstYield = new FirstYieldFactors(analysis);
        this.analysis = analysis;
        line = model.Line;

        hasFreeFlange = model.StatedUnbraced == 0 && MomentReverses(cases);
    }

    public Amplification Add(StressScan scan)
    {
        var solved = scan.Solved;
        var isCompressed = scan.Stretches.Exists(stretch => stretch.Effects.Compression > 0);
        var whole = new LineStability(
            InY: isCompressed ? Buckling(solved, Act.BendingY) : PlaneBuckling.None,
            InZ: isCompressed ? Buckling(solved, Act.BendingZ) : PlaneBuckling.None,
            TippingFactor(scan),
            bracing.WarpingLength(solved.Solution),
            BracesOf(scan),
            scan.Stretches.Exists(stretch => stretch.Effects.Torque > 0)
                ? bracing.AnalyseWarping(solved.Solution)
                : null
        );
        var amplification = SetThrustRatio(solved, whole);
        amplification.SetFirstYield(scan, firstYield);
        foreach (var stretches in scan.Stretches.GroupBy(stretch => stretch.Group))
            AddBracedLength(solved, stretches, whole);
        return amplification;
    }

    private Amplification SetThrustRatio(SolvedCase solved, in LineStability whole)
    {
        var active = solved.Solution.Structure.Active;
        var y = active.HasFlag(Freedoms.Y) ? whole.InY : PlaneBuckling.None;
        var z = active.HasFlag(Freedoms.Z) ? whole.InZ : PlaneBuckling.None;
        var ratio = 1 / Math.Min(y.Factor, z.Factor);
        solved.Case.Values.Set(StabilityQuantities.ThrustRatio, ratio, y.Unknown ?? z.Unknown);
        return new Amplification(structural, solved, ratio, y.Unknown ?? z.Unknown);
    }

    private void AddBracedLength(SolvedCase solved, IGrouping<int, Stretch> stretches, in LineStability whole)
    {
        var span = bracing.Lengths[stretches.Key];
        var allEffects = stretches.SelectMany(stretch => stretch.EffectsBySection).ToList();
        var moment = allEffects.Max(effects => effects.MomentStrong);
        var braced = new BracedLength(span, moment, IsPrismatic: allEffects.Count == 1, FreeFlangeOf(solved, span));
        foreach (var stretch in stretches)
        {
            foreach (var effects in stretch.EffectsBySection)
            {
                if (stretch.IsUnturned && effects.Moment > 0)
                    analysis.Assume(MemberEffects.UnturnedAngle);
                var restraint = RestraintOf(effects, stretch.Start, braced, whole);
                restraint = whole.Braces?.Restrain(restraint, effects, stretch, span) ?? restraint;
                effects.AddTo(analysis, solved.Case, null, () => model.Between(stretch.Start, stretch.End), restraint);
            }
        }
    }

    private Restraint RestraintOf(MemberEffects effects, double start, in BracedLength braced, in LineStability whole)
    {
        var span = braced.Span;
        var isStrongAlongY = effects.Stock.Section.IsStrongAlongY;
        var strong = isStrongAlongY ? whole.InY : whole.InZ;
        var weak = isStrongAlongY ? whole.InZ : whole.InY;
        var strongLength = effects.EffectiveLength(strong: true, strong.Factor * effects.Compression);
        var weakLength = effects.EffectiveLength(strong: false, weak.Factor * effects.Compression);
        if (effects.Stock.Section.Skew != 0)
        {
            // An angle's principal axes lie in neither plane, so both take the length that the weaker would need.
            weakLength = Math.Max(
                weakLength,
                effects.EffectiveLength(strong: false, strong.Factor * effects.Compression)
            );
            weakLength = line.IsTurned ? weakLength : weakLength * UnturnedAllowance(effects.Stock.Section);
            strongLength = weakLength;
        }
        var unbraced = Unbraced(span, effects, braced.Moment * whole.TippingFactor);
        return new Restraint(span.Length, strongLength, AtLeastStated(weakLength, span), unbraced)
        {
            Unknown = strong.Unknown ?? weak.Unknown,
            WhyNoUnbraced = LineBracing.NotHeld,
            IsBracingAnalysed = whole.TippingFactor is not null,
            Twist = effects.Compression > 0 ? AtLeastStated(bracing.TwistLength(start), span) : span.Length,
            Warping = whole.WarpingLength,
            AnalysedWarping = whole.Warping,
            FreeFlange = braced.FreeFlange,
            SpanMoment = braced.Moment,
            IsPrismatic = braced.IsPrismatic,
            IsSecondOrder = model.IsSecondOrder && (line.IsTurned || effects.Stock.Section.Skew == 0),
            NetSection = model.NetSection,
        };
    }

    /// <summary>What takes a length found with the second moment of the softer plane to one with that about the weak axis.</summary>
    private static double UnturnedAllowance(Section section)
    {
        var share = Math.Max(Math.Pow(Math.Sin(section.Skew), 2), Math.Pow(Math.Cos(section.Skew), 2));
        return 1 / Math.Sqrt(share + ((1 - share) * section.Weak.SecondMoment / section.Strong.SecondMoment));
    }

    /// <summary>A stated length that is longer than the span says that the supports do not hold it sideways.</summary>
    private double AtLeastStated(double found, Span span) =>
        model.StatedUnbraced > LineBracing.Unbraced(span) ? Math.Max(found, model.StatedUnbraced) : found;

    /// <param name="criticalMoment">By the analysis of the whole, where its supports are not all forks.</param>
    private double Unbraced(Span span, MemberEffects effects, double? criticalMoment)
    {
        if (model.StatesUnbraced)
            return model.StatedUnbraced;
        var betweenSupports = LineBracing.Unbraced(span);
        if (criticalMoment is not { } critical || !effects.CanTip || double.IsPositiveInfinity(critical))
            return betweenSupports;
        return Math.Max(betweenSupports, effects.Twisting.LengthBetweenForks(critical));
    }

    /// <summary>Null where the lengths between the supports serve.</summary>
    private double? TippingFactor(StressScan scan)
    {
        var canTip = scan.Stretches.Exists(stretch => stretch.Effects.CanTip);
        if (model.StatesUnbraced || !canTip || !scan.Solved.Case.Serves(Use.Strength))
            return null;
        if (bracing.IsPlane)
            analysis.Assume(
                "The supports are given in the x-y plane alone. The outermost are taken to hold it sideways and in twist."
            );
        if (bracing.HasOnlyForks || (model.Braces is not null && StraightBraces.IsUpright(model)))
            return null;
        analysis.Assume(
            "Not every support holds both twist and sway, so the unbraced length comes from the lateral buckling of the whole."
        );
        return bracing.TippingFactor(line.OnItsSupports(scan.Solved.FirstOrder.Structure), scan.Solved.Solution);
    }

    private StraightBraces? BracesOf(StressScan scan)
    {
        if (model.Braces is null || !scan.Solved.HasForces || !scan.Solved.Case.Serves(Use.Strength))
            return null;
        var braces = new StraightBraces(model, structural, bracing, scan.Solved.Solution);
        analysis.Assume(BracedRestraint.Assumption);
        if (StraightBraces.IsUpright(model))
            scan.NoteTipping(braces.Line, name: null);
        return braces;
    }

    private bool MomentReverses(IReadOnlyList<SolvedCase> cases)
    {
        var whole = new Span(0, line.Length, IsOverhang: false);
        return FreeFlange.Reverses(cases.SelectMany(solved => PiecesIn(solved.Solution, whole)));
    }

    private FreeFlange? FreeFlangeOf(SolvedCase solved, Span span)
    {
        if (!hasFreeFlange || !solved.Case.Serves(Use.Strength))
            return null;
        var hasTop = line.Segments.TrueForAll(segment => segment.Section.IsStrongAlongY);
        analysis.Assume(hasTop ? FreeFlange.TopIsHeld : FreeFlange.EitherIsHeld);
        var twistSpan = bracing.TwistSpan(span.Start);
        return FreeFlange.Of([.. PiecesIn(solved.Solution, twistSpan)], twistSpan.Length, twistSpan.IsOverhang, hasTop);
    }

    private IEnumerable<PlacedPiece> PiecesIn(Solution solution, Span span) =>
        line.MembersOver(span)
            .SelectMany(member => solution.Fields[member].Pieces)
            .Select(piece => new PlacedPiece(piece, piece.Start - span.Start, Direction: 1, Side: 1));

    private PlaneBuckling Buckling(SolvedCase solved, Act plane)
    {
        const string NoStiffness = "Buckling needs the elastic modulus and both second moments of every segment.";
        analysis.Assume(
            "Effective lengths come from the lowest buckling mode in each plane, with the supports as given."
        );
        try
        {
            var moving = line.IsTurned ? SkewLine.WithBothPlanes(plane.Moves()) : plane.Moves();
            var factor = Eigenproblems.BucklingFactor(
                line.OnItsSupports(OneWayBraces.WithLightSupportsLifted(solved.FirstOrder)) with
                {
                    Active = moving,
                },
                solved.FirstOrder
            );
            return new PlaneBuckling(factor, double.IsNaN(factor) ? NoStiffness : null);
        }
        catch (MechanismException)
        {
            var across = plane == Act.BendingY ? 'y' : 'z';
            var mayLift = plane == Act.BendingY && line.Supports.Exists(each => each.Support.Lifts);
            var hint = mayLift ? " One that lifts counts only while it bears 1 % of the compression." : "";
            return new PlaneBuckling(
                double.NaN,
                $"It is in compression, and its supports do not hold it in the x-{across} plane, so it has no buckling load there.{hint}"
            );
        }
    }

    /// <param name="Factor">On the loads, at buckling.</param>
    /// <param name="Unknown">Why the factor is NaN.</param>
    private readonly record struct PlaneBuckling(double Factor, string? Unknown)
    {
        public static PlaneBuckling None => new(double.PositiveInfinity, null);
    }

    /// <summary>What is found of the whole member under one combination.</summary>
    private readonly record struct LineStability(
        PlaneBuckling InY,
        PlaneBuckling InZ,
        double? TippingFactor,
        double WarpingLength,
        StraightBraces? Braces,
        WarpingPeaks? Warping
    );

    /// <param name="Moment">The largest in it about the strong axis.</param>
    private readonly record struct BracedLength(Span Span, double Moment, bool IsPrismatic, FreeFlange? FreeFlange);
}
