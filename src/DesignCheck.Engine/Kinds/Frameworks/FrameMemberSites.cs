using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Mechanics.Stability;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Frameworks;

/// <summary>The factor on the loads at which a whole truss or frame buckles.</summary>
/// <param name="WhyUnknown">What to say if it is NaN.</param>
internal readonly record struct WholeBuckling(double Factor, string WhyUnknown);

/// <summary>Gives each member of a truss or frame its site, with the lengths that it buckles over.</summary>
internal sealed class FrameMemberSites
{
    // The closed form and the analysis of the whole differ by a few per cent even where every node is a true brace.
    private const double Agreement = 0.95;

    private readonly Framework framework;
    private readonly Analysis analysis;
    private readonly Bracing bracing;
    private readonly Joints joints;
    private readonly bool isFrame;
    private readonly Dictionary<int, BracedRun> runs;
    private readonly TwistRuns? twistRuns;
    private readonly FreeFlanges freeFlanges;

    /// <param name="all">Every combination, since a flange that is held under one is held under them all.</param>
    public FrameMemberSites(
        Framework framework,
        Joints joints,
        IReadOnlyList<SolvedCase> all,
        bool isFrame,
        Analysis analysis
    )
    {
        this.framework = framework;
        this.joints = joints;
        this.isFrame = isFrame;
        this.analysis = analysis;

        var structure = all[0].Solution.Structure;
        bracing = new Bracing(structure);
        runs = Enumerable
            .Range(0, structure.Members.Count)
            .GroupBy(bracing.RunOf)
            .ToDictionary(run => run.Key, run => new BracedRun(structure, [.. run]));

        twistRuns = framework.IsPlane ? null : new TwistRuns(structure);
        freeFlanges = new FreeFlanges(framework, TwistRunOf, all);
    }

    public IEnumerable<BracedRun> Runs => runs.Values;

    public void Add(SolvedCase solved, StressScan survey, WholeBuckling whole)
    {
        var byRun = survey.Stretches.ToLookup(stretch => bracing.RunOf(stretch.Group));
        var tipping = TippingOfWhole(solved, byRun);
        foreach (var run in byRun)
        {
            var spanMoment = run.Max(stretch => stretch.Effects[0].MomentStrong);
            var isPrismatic = run.All(stretch => stretch.Stock.Start.IsLike(run.First().Stock.Start));
            foreach (var stretch in run)
            {
                var restraint = RestraintOf(stretch, whole, tipping, spanMoment) with
                {
                    SpanMoment = spanMoment,
                    IsPrismatic = isPrismatic,
                    FreeFlange = freeFlanges.Of(stretch.Group, solved, analysis),
                    DepthOverRadius = joints.DepthOverRadius(stretch.Group),
                };
                stretch.Effects[0].AddTo(analysis, solved.Case, framework.MemberNames[stretch.Group], null, restraint);
            }
        }
    }

    /// <summary>In a plane model, and for a pin-ended member, whatever braces it is taken to hold its twist.</summary>
    private TwistRun TwistRunOf(int member) =>
        twistRuns is not null && framework.Members[member].Type == MemberType.Beam
            ? twistRuns.Of(member)
            : new TwistRun(runs[bracing.RunOf(member)], HeldEnds: bracing.Hangs(member) ? 1 : 2, IsBuiltIn: true);

    private bool ReliesOnNodes(Stretch stretch) =>
        stretch.Effects[0].CanTip
        && framework.Members[stretch.Group].Type == MemberType.Beam
        && double.IsNaN(framework.StatedUnbraced(stretch.Group));

    /// <summary>In space, a node is a brace only if the whole does not tip sooner than the lengths between nodes would.</summary>
    private Tipping? TippingOfWhole(SolvedCase solved, ILookup<int, Stretch> byRun)
    {
        var relying = byRun.SelectMany(run => run).Where(ReliesOnNodes).ToList();
        if (framework.IsPlane || relying.Count == 0 || !solved.HasForces || !solved.Case.Serves(Use.Strength))
            return null;

        analysis.Assume(
            "In space, the nodes brace a member only as far as the lateral buckling of the whole bears out."
        );
        var members = relying.Select(stretch => stretch.Group).ToHashSet();
        var factor = SystemLateralBuckling.Factor(solved.Solution.Structure, solved.Solution, members.Contains);
        var betweenNodes = relying.Min(stretch =>
            stretch.Effects[0].Twisting.UniformCriticalMoment(bracing.Length(stretch.Group))
            / stretch.Effects[0].MomentStrong
        );
        return new Tipping(factor, NodesHold: factor >= Agreement * betweenNodes);
    }

    /// <summary>
    /// The whole's factor is that of its weakest part, so it is no measure of the others. Where the nodes hold that
    /// part, another member is taken as no worse than if nothing braced it along the line that it lies in.
    /// </summary>
    private double Unbraced(Stretch stretch, Tipping? tipping, double spanMoment)
    {
        var betweenNodes = bracing.Length(stretch.Group);
        if (framework.StatedUnbraced(stretch.Group) is >= 0 and var stated)
            return stated;
        if (tipping is not { } whole || !ReliesOnNodes(stretch) || double.IsPositiveInfinity(whole.Factor))
            return betweenNodes;

        var equivalent = stretch.Effects[0].Twisting.LengthBetweenForks(whole.Factor * spanMoment);
        return Math.Max(
            betweenNodes,
            whole.NodesHold ? Math.Min(equivalent, bracing.LineLength(stretch.Group)) : equivalent
        );
    }

    /// <summary>A bar buckles over its own length. A beam takes its length from the whole's lowest mode, but out of a plane model's plane.</summary>
    private Restraint RestraintOf(Stretch stretch, WholeBuckling whole, Tipping? tipping, double spanMoment)
    {
        var member = framework.Members[stretch.Group];
        var effects = stretch.Effects[0];
        var betweenNodes = bracing.Length(stretch.Group);
        var stated = framework.StatedUnbraced(stretch.Group);
        var outOfPlane = stated > betweenNodes ? stated : betweenNodes;

        double Length(bool strong)
        {
            var bendsAlongY = strong == effects.Stock.Section.IsStrongAlongY;
            var isOutOfPlane = framework.IsPlane ? bendsAlongY != (Math.Abs(member.Axes.Y.Z) < 0.5) : !strong;
            if (member.Type != MemberType.Beam || (framework.IsPlane && isOutOfPlane))
                return isOutOfPlane ? outOfPlane : betweenNodes;
            var analysed = effects.EffectiveLength(strong, whole.Factor * effects.Compression);
            return isOutOfPlane && stated > betweenNodes ? Math.Max(analysed, stated) : analysed;
        }

        if (member.Type == MemberType.Beam && effects.Compression > 0)
            analysis.Assume(
                "A frame member's effective length comes from the lowest buckling mode of the whole, sway included."
            );
        if (effects.CanTip && framework.IsPlane)
            analysis.Assume(
                "A member is braced against tipping at supports, and wherever a member that leads to a support meets it at an angle."
            );

        var unbraced = Unbraced(stretch, tipping, spanMoment);
        return new Restraint(member.Length, Length(strong: true), Length(strong: false), unbraced)
        {
            Unknown = whole.WhyUnknown,
            WhyNoUnbraced =
                "The lateral buckling of the whole needs every member's stiffnesses; give them, or this member's unbraced_length.",
            IsBracingAnalysed = ReliesOnNodes(stretch) && (unbraced > betweenNodes || tipping is { NodesHold: false }),
            Twist =
                effects.Compression > 0 ? Math.Max(outOfPlane, TwistRunOf(stretch.Group).EffectiveLength) : outOfPlane,
            FrameFactor = isFrame || member.Type == MemberType.Beam ? whole.Factor : null,
        };
    }

    private readonly record struct Tipping(double Factor, bool NodesHold);
}
