using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Straight;

/// <summary>Gives each braced length of a straight member its site, with the lengths that it buckles over.</summary>
internal sealed class MemberSites
{
    private readonly Spec spec;
    private readonly StraightMember line;
    private readonly LineBracing bracing;
    private readonly Analysis analysis;
    private readonly Structure onSupports;
    private readonly double statedUnbraced;
    private readonly bool hasFreeFlange;

    /// <param name="all">Every combination, since a flange that is held under one is held under them all.</param>
    public MemberSites(
        Spec spec,
        StraightMember line,
        LineBracing bracing,
        IReadOnlyList<SolvedCase> all,
        Analysis analysis
    )
    {
        this.spec = spec;
        this.line = line;
        this.bracing = bracing;
        this.analysis = analysis;
        onSupports = line.OnItsSupports(all[0].Solution.Structure);
        statedUnbraced = spec.Root[StraightKeys.Unbraced].Number;

        var whole = new Span(0, line.Length, IsOverhang: false);
        hasFreeFlange =
            statedUnbraced == 0 && FreeFlange.Reverses(all.SelectMany(solved => Place(solved.Solution, whole)));
    }

    /// <returns>The loads over those at which it buckles in the planes that it bends in; NaN if that is not known.</returns>
    public double Add(SolvedCase solved, StressScan survey)
    {
        var isCompressed = survey.Stretches.Exists(stretch => stretch.Effects[0].Compression > 0);
        var inY = isCompressed ? Buckling(solved, Act.BendingY) : PlaneBuckling.None;
        var inZ = isCompressed ? Buckling(solved, Act.BendingZ) : PlaneBuckling.None;
        var tippingFactor = TippingFactor(solved, survey);
        var warpingLength = bracing.WarpingLength(solved.Solution);

        foreach (var stretches in survey.Stretches.GroupBy(stretch => stretch.Group))
        {
            var span = bracing.Lengths[stretches.Key];
            var allEffects = stretches.SelectMany(stretch => stretch.Effects).ToList();
            var spanMoment = allEffects.Max(effects => effects.MomentStrong);
            var freeFlange = FreeFlangeOf(solved, span);
            foreach (var stretch in stretches)
            {
                foreach (var effects in stretch.Effects)
                {
                    var strong = effects.Stock.Section.IsStrongAlongY ? inY : inZ;
                    var weak = effects.Stock.Section.IsStrongAlongY ? inZ : inY;
                    var restraint = new Restraint(
                        span.Length,
                        effects.EffectiveLength(true, strong.Factor * effects.Compression),
                        WeakLength(effects.EffectiveLength(false, weak.Factor * effects.Compression), span),
                        Unbraced(span, effects, spanMoment * tippingFactor)
                    )
                    {
                        Unknown = strong.Unknown ?? weak.Unknown,
                        WhyNoUnbraced = LineBracing.NotHeld,
                        IsBracingAnalysed = tippingFactor is not null,
                        Twist =
                            effects.Compression > 0
                                ? WeakLength(bracing.TwistLength(stretch.Start), span)
                                : span.Length,
                        Warping = warpingLength,
                        FreeFlange = freeFlange,
                        SpanMoment = spanMoment,
                        IsPrismatic = allEffects.Count == 1,
                    };
                    effects.AddTo(analysis, solved.Case, null, () => Between(stretch), restraint);
                }
            }
        }
        return SetThrustRatio(solved, inY, inZ);
    }

    private static double SetThrustRatio(SolvedCase solved, PlaneBuckling inY, PlaneBuckling inZ)
    {
        var active = solved.Solution.Structure.Active;
        var y = active.HasFlag(Freedoms.Y) ? inY : PlaneBuckling.None;
        var z = active.HasFlag(Freedoms.Z) ? inZ : PlaneBuckling.None;
        var ratio = 1 / Math.Min(y.Factor, z.Factor);
        solved.Case.Values.Set(StabilityQuantities.ThrustRatio, ratio, y.Unknown ?? z.Unknown);
        return ratio;
    }

    private string Between(Stretch stretch) =>
        $"x = {spec.Show(stretch.Start, Measure.Length)} to {spec.Show(stretch.End, Measure.Length)}";

    /// <summary>A stated length that is longer than the span says that the supports do not hold it sideways.</summary>
    private double WeakLength(double found, Span span) =>
        statedUnbraced > LineBracing.Unbraced(span) ? Math.Max(found, statedUnbraced) : found;

    /// <param name="criticalMoment">By the analysis of the whole, where its supports are not all forks.</param>
    private double Unbraced(Span span, MemberEffects effects, double? criticalMoment)
    {
        if (statedUnbraced >= 0)
            return statedUnbraced;
        var betweenSupports = LineBracing.Unbraced(span);
        if (criticalMoment is not { } critical || !effects.CanTip || double.IsPositiveInfinity(critical))
            return betweenSupports;
        return Math.Max(betweenSupports, effects.Twisting.LengthBetweenForks(critical));
    }

    /// <summary>Null where the lengths between the supports serve.</summary>
    private double? TippingFactor(SolvedCase solved, StressScan survey)
    {
        if (
            statedUnbraced >= 0
            || !solved.Case.Serves(Use.Strength)
            || !survey.Stretches.Exists(stretch => stretch.Effects[0].CanTip)
        )
            return null;
        if (bracing.IsPlane)
            analysis.Assume(
                "The supports are given in the x-y plane alone. The outermost are taken to hold it sideways and in twist."
            );
        if (bracing.HasOnlyForks)
            return null;
        analysis.Assume(
            "Not every support holds both twist and sway, so the unbraced length comes from the lateral buckling of the whole."
        );
        return bracing.TippingFactor(onSupports, solved.Solution);
    }

    private FreeFlange? FreeFlangeOf(SolvedCase solved, Span span)
    {
        if (!hasFreeFlange || !solved.Case.Serves(Use.Strength))
            return null;
        var hasTop = line.Segments.TrueForAll(segment => segment.Section.IsStrongAlongY);
        analysis.Assume(hasTop ? FreeFlange.TopIsHeld : FreeFlange.EitherIsHeld);
        var twistSpan = bracing.TwistSpan(span.Start);
        return FreeFlange.Of([.. Place(solved.Solution, twistSpan)], twistSpan.Length, twistSpan.IsOverhang, hasTop);
    }

    private IEnumerable<PlacedPiece> Place(Solution solution, Span span) =>
        line.MembersOver(span)
            .SelectMany(member => solution.Fields[member].Pieces)
            .Select(piece => new PlacedPiece(piece, piece.Start - span.Start, Direction: 1, Side: 1));

    private PlaneBuckling Buckling(SolvedCase solved, Act plane)
    {
        analysis.Assume(
            "Effective lengths come from the lowest buckling mode in each plane, with the supports as given."
        );
        try
        {
            var factor = Eigenproblems.BucklingFactor(onSupports with { Active = plane.Moves() }, solved.Solution);
            return new(
                factor,
                double.IsNaN(factor)
                    ? "Buckling needs the elastic modulus and both second moments of every segment."
                    : null
            );
        }
        catch (MechanismException)
        {
            var across = plane == Act.BendingY ? 'y' : 'z';
            return new(
                double.NaN,
                $"It is in compression, and its supports do not hold it in the x-{across} plane, so it has no buckling load there."
            );
        }
    }

    /// <param name="Unknown">Why the factor is NaN.</param>
    private readonly record struct PlaneBuckling(double Factor, string? Unknown)
    {
        public static PlaneBuckling None => new(double.PositiveInfinity, null);
    }
}
