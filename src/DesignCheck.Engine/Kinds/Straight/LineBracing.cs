using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Formulas.Compiling;
using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Stability;
using DesignCheck.Mechanics.Structures;
using DesignCheck.Mechanics.Tipping;

namespace DesignCheck.Engine.Kinds.Straight;

/// <summary>What a straight member's supports do against its tipping and twisting.</summary>
internal sealed class LineBracing
{
    public const string NotHeld =
        "Its supports leave it free to tip or to swing sideways. Hold it there, as a pin or a roller does, "
        + "or give its braces or its unbraced_length.";

    private const Freedoms OutOfPlane = Freedoms.Z | Freedoms.Rx | Freedoms.Ry;

    // The effective-length factors of ideal columns (Timoshenko and Gere, Theory of Elastic Stability). A built-in end holds
    // warping as it holds bending, so they serve in torsional buckling too.
    private const double Cantilever = 2;
    private const double OneEndBuiltIn = 0.7;
    private const double BothEndsBuiltIn = 0.5;

    private readonly StraightMember line;
    private readonly Freedoms sideways;
    private readonly List<Span> twistSpans;

    public LineBracing(StraightMember line)
    {
        this.line = line;
        sideways = line.Segments[0].Section.IsStrongAlongY ? Freedoms.Z : Freedoms.Y;
        IsPlane = line.Supports.TrueForAll(each => (Held(each.Support) & OutOfPlane) == 0);
        Lengths = line.Spans(Braces);
        twistSpans = IsPlane ? Lengths : line.Spans(support => support.Fixed.HasFlag(Freedoms.Rx));
    }

    /// <summary>Whether the supports speak of the x-y plane alone, so that the ends are taken as forks.</summary>
    public bool IsPlane { get; }

    /// <summary>Between the supports that hold its twist or its weak direction, and the outermost rigid ones.</summary>
    public List<Span> Lengths { get; }

    /// <summary>Whether each of those is a fork, which holds it both sideways and in twist.</summary>
    public bool HasOnlyForks => IsPlane || (HasFork && EveryBraceIsFork);

    private bool HasFork => line.Supports.Exists(each => IsFork(each.Support));

    private bool EveryBraceIsFork => line.Supports.TrueForAll(each => IsFork(each.Support) || !Braces(each.Support));

    /// <summary>An overhang counts twice, as a cantilever does.</summary>
    public static double Unbraced(Span span) => span.IsOverhang ? Cantilever * span.Length : span.Length;

    /// <summary>Which of <see cref="Lengths"/> a member of the structure lies in.</summary>
    public int LengthIndexOf(int member) => Lengths.FindIndex(span => line.Nodes[member] < span.End);

    /// <summary>The factor on the loads at which it tips, with its supports as they are; NaN if they do not hold it.</summary>
    public double TippingFactor(Structure onSupports, Solution solution)
    {
        var planes = line.IsTurned ? Freedoms.Rx | SkewLine.WithBothPlanes(Freedoms.Y) : Freedoms.Rx;
        foreach (var segment in line.Segments)
            planes |= (segment.Section.IsStrongAlongY ? Act.BendingZ : Act.BendingY).Moves();
        try
        {
            return SystemLateralBuckling.Factor(onSupports with { Active = planes }, solution, _ => true);
        }
        catch (MechanismException)
        {
            return double.NaN;
        }
    }

    /// <summary>What each support holds out of the x-y plane. One that is fixed holds warping too.</summary>
    public IEnumerable<LineHold> SupportHolds() =>
        line.Supports.Select(each => new LineHold(
            each.At,
            IsPlane ? HoldsOfPlane(each.Support) : HoldsOf(each.Support.Fixed)
        )
        {
            SidewaysSpring = each.Support.Springs.Z,
            TwistSpring = each.Support.Springs.Rx,
        });

    /// <summary>The length between holds on its twist that a position lies in.</summary>
    public Span TwistSpan(double x) => twistSpans.Find(each => x < each.End) ?? twistSpans[^1];

    /// <summary>The effective length in torsional buckling at a position.</summary>
    public double TwistLength(double x)
    {
        var span = TwistSpan(x);
        var builtInEnds = BuiltInEnds(span);
        if (span.IsOverhang)
        {
            var isWarpingHeld = builtInEnds > 0 || twistSpans.Exists(each => !each.IsOverhang);
            return isWarpingHeld ? Cantilever * span.Length : double.PositiveInfinity;
        }
        return builtInEnds switch
        {
            0 => span.Length,
            1 => span.Length * OneEndBuiltIn,
            _ => span.Length * BothEndsBuiltIn,
        };
    }

    /// <summary>Nothing restrains warping where the torque is the same all along, and no end is built in.</summary>
    public double WarpingLength(Solution solution)
    {
        var firstTorque = solution.Fields[0].Pieces[0][Act.Torsion].Force;
        if (firstTorque.IsZero && !solution.Structure.Active.HasFlag(Freedoms.Rx))
            return 0;
        var isBuiltIn = line.Supports.Exists(each => (Held(each.Support) & (Freedoms.Ry | Freedoms.Rz)) != 0);
        var warpsFreely = HasTorqueAllAlong(solution, firstTorque.At(0)) && !isBuiltIn && line.Segments.Count == 1;
        return warpsFreely ? 0 : line.Length;
    }

    /// <summary>Null unless it is one I shape or channel, with no hinge, whose supports each hold its warping fully or not at all.</summary>
    public WarpingPeaks? AnalyseWarping(Solution solution)
    {
        if (
            line.Stocks is not [{ IsPrismatic: true, Start: var stock }]
            || line.Hinges.Count > 0
            || WarpingLength(solution) == 0
        )
            return null;
        var member = new TwistingMember(
            stock.Section,
            stock.Material[MaterialQuantities.ElasticModulus],
            stock.Material[MaterialQuantities.ShearModulus]
        );
        var bending = Freedoms.Ry | Freedoms.Rz;
        var restraining = line.Supports.FindAll(each => (Held(each.Support) & bending) != 0);
        var isKnown =
            stock.Section.Geometry.PeakSectorialCoordinate * member.WarpingStiffness * member.SaintVenantStiffness > 0;
        if (!isKnown || restraining.Exists(each => !each.Support.Fixed.HasFlag(bending)))
            return null;
        bool IsBuiltIn(double x) => restraining.Exists(each => each.At == x);
        var lengths = solution
            .AllPieces()
            .Select(piece => new TwistedLength(piece.Length, piece[Act.Torsion].Force, IsBuiltIn(piece.Start)));
        return WarpingTorsion.Solve(member, [.. lengths], IsBuiltIn(line.Length));
    }

    private static bool HasTorqueAllAlong(Solution solution, double value) =>
        solution
            .AllPieces()
            .Select(piece => piece[Act.Torsion].Force)
            .All(torque => torque.Degree < 1 && Compiler.Same(torque.At(0), value));

    /// <summary>Rigidly, or by a spring.</summary>
    private static Freedoms Held(Support support)
    {
        var held = support.Fixed;
        if (support.Springs == default)
            return held;
        for (var freedom = 0; freedom < Freedom.Count; freedom++)
        {
            if (support.Holds(freedom))
                held |= SupportReader.Only(freedom);
        }
        return held;
    }

    private static Holds HoldsOf(Freedoms held)
    {
        Holds If(Freedoms freedom, Holds holds) => held.HasFlag(freedom) ? holds : Holds.None;
        return If(Freedoms.Z, Holds.Sideways)
            | If(Freedoms.Rx, Holds.Twist)
            | If(Freedoms.Ry, Holds.Turn)
            | If(Freedoms.Rotations, Holds.Warping);
    }

    private static bool Bears(Support support) => (support.Fixed & (Freedoms.Y | Freedoms.Z)) != 0;

    private int BuiltInEnds(Span span) =>
        line.Supports.Count(each =>
            each.Support.Fixed == Freedoms.All && (each.At == span.Start || each.At == span.End)
        );

    /// <summary>The outermost are forks, and the root of a cantilever is built in.</summary>
    private Holds HoldsOfPlane(Support support)
    {
        if (!IsOutermost(support))
            return Holds.None;
        return support.Fixed.HasFlag(Freedoms.Rz) && Lengths.TrueForAll(span => span.IsOverhang)
            ? Holds.BuiltIn
            : Holds.Fork;
    }

    private bool IsFork(Support support) => support.Fixed.HasFlag(Freedoms.Rx | sideways);

    /// <summary>A prop or a spring that only bears the load does not.</summary>
    private bool Braces(Support support) => (support.Fixed & (Freedoms.Rx | sideways)) != 0 || IsOutermost(support);

    private bool IsOutermost(Support support)
    {
        var hasOneBefore = line.Supports.Exists(other => Bears(other.Support) && other.Support.Node < support.Node);
        var hasOneAfter = line.Supports.Exists(other => Bears(other.Support) && other.Support.Node > support.Node);
        return Bears(support) && !(hasOneBefore && hasOneAfter);
    }
}
