using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Engine.Quantities;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Stability;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Frameworks;

/// <summary>How near a whole truss or frame is to buckling, to swaying over, and to snapping through.</summary>
internal sealed class WholeStability(Framework framework, bool isFrame)
{
    // A force under this share of the largest is rounding.
    private const double Rounding = 1e-11;

    // No pack asks about sway or snap-through in a structure that is further than this from buckling.
    private const double FarFromBuckling = 15;

    private static readonly Quantity BucklingFactor = new(
        "buckling_factor",
        Measure.Number,
        "alpha_cr",
        "the factor on the loads at which the whole buckles elastically, its bars staying straight"
    );

    private static readonly Quantity SwayFactor = new(
        "sway_factor",
        Measure.Number,
        "alpha_sway",
        "the same with its beams staying straight too; the buckling factor itself where that is over 15"
    )
    {
        IsInternal = true,
    };

    private static readonly Quantity Flattening = new(
        "flattening",
        Measure.Number,
        "f_arch",
        "the share of a shallow arch's rise that the loads take from it; given where the buckling factor is under 15"
    )
    {
        IsInternal = true,
    };

    private static readonly Quantity HasPinnedStruts = Quantity.Flag(
        "has_pinned_struts",
        "whether a bar, a spring or a rigid member is in compression"
    );

    private static readonly Quantity CanSnap = Quantity.Flag(
        "can_snap",
        "whether a bar in compression ends at a joint where no beam meets it"
    );

    public static readonly Quantity[] Quantities = [BucklingFactor, SwayFactor, Flattening, HasPinnedStruts, CanSnap];

    public static readonly ModeDeclaration[] Modes =
    [
        ModeDeclaration.OfWhole(
            FailureMode.OverallBuckling,
            result => result.Values[HasPinnedStruts] == 1,
            "No bar is in compression; a beam's effective length comes from the buckling of the whole."
        ),
        ModeDeclaration.OfWhole(
            FailureMode.SnapThrough,
            result => !double.IsPositiveInfinity(result.Values[BucklingFactor]),
            "The whole never buckles under these loads."
        ),
    ];

    private readonly HashSet<int> stiffened =
    [
        .. framework
            .Members.Where(member => member.Type is MemberType.Beam or MemberType.Rigid)
            .SelectMany(member => new[] { member.From, member.To }),
        .. framework.Supports.Select(support => support.Node),
    ];

    /// <summary>Sets the case's quantities.</summary>
    /// <param name="axial">The range of each member's axial force.</param>
    public WholeBuckling Add(SolvedCase solved, (double Least, double Greatest)[] axial, IEnumerable<BracedRun> runs)
    {
        var solution = solved.Solution;
        var noise = Rounding * axial.Max(range => Math.Max(range.Greatest, -range.Least));
        var compressed = framework.Members.Where((_, i) => axial[i].Least < -noise).ToList();
        var struts = compressed.FindAll(member => member.Type != MemberType.Beam);
        var factor = double.PositiveInfinity;
        if (compressed.Count > 0)
            factor = solved.AnyUnknown is null
                ? Eigenproblems.BucklingFactor(solution.Structure, solution)
                : double.NaN;

        var why = solved.AnyUnknown ?? "The buckling load of the whole could not be found.";
        var isNear = factor < FarFromBuckling;
        var swayFactor = isNear
            ? Chords.SwayFactor(solution.Assembly, runs.Select(run => run.ChordIn(solution)))
            : factor;
        solved
            .Case.Values.Set(BucklingFactor, factor, why)
            .Set(StabilityQuantities.ThrustRatio, 1 / factor, why)
            .Set(SwayFactor, swayFactor, why)
            .Set(Flattening, isNear ? Chords.Flattening(solution) : double.NaN)
            .Set(HasPinnedStruts, struts.Count > 0)
            .Set(CanSnap, struts.Exists(member => !isFrame || IsPinJoint(member.From) || IsPinJoint(member.To)));
        return new WholeBuckling(factor, why);
    }

    private bool IsPinJoint(int node) => !stiffened.Contains(node);
}
