using DesignCheck.Mechanics.Stability;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Straight;

/// <summary>What a straight member's supports do against its tipping and twisting.</summary>
internal sealed class LineBracing
{
    public const string NotHeld =
        "Its supports leave it free to tip or to swing sideways. Hold it there, as a pin or a roller does, "
        + "or give its unbraced_length.";

    private const Freedoms OutOfPlane = Freedoms.Z | Freedoms.Rx | Freedoms.Ry;

    private readonly StraightMember line;
    private readonly Freedoms sideways;
    private readonly List<Span> twistSpans;

    /// <summary>Whether the supports speak of the x-y plane alone, so that the ends are taken as forks.</summary>
    private readonly bool isPlane;

    public LineBracing(StraightMember line)
    {
        this.line = line;
        sideways = line.Segments[0].Section.IsStrongAlongY ? Freedoms.Z : Freedoms.Y;
        isPlane = line.Supports.TrueForAll(each => (Held(each.Support) & OutOfPlane) == 0);
        Lengths = line.Spans(Braces);
        twistSpans = isPlane ? Lengths : line.Spans(support => support.Fixed.HasFlag(Freedoms.Rx));
    }

    /// <summary>Between the supports that hold its twist or its weak direction, and the outermost rigid ones.</summary>
    public List<Span> Lengths { get; }

    /// <summary>Whether each of those is a fork, which holds it both sideways and in twist.</summary>
    public bool HasOnlyForks =>
        isPlane
        || (
            line.Supports.Exists(each => IsFork(each.Support))
            && line.Supports.TrueForAll(each => IsFork(each.Support) || !Braces(each.Support))
        );

    public bool IsPlane => isPlane;

    /// <summary>An overhang counts twice, as a cantilever does.</summary>
    public static double Unbraced(Span span) => span.IsOverhang ? 2 * span.Length : span.Length;

    /// <summary>The factor on the loads at which it tips, with its supports as they are; NaN if they do not hold it.</summary>
    public double TippingFactor(Structure onSupports, Solution solution)
    {
        var planes = Freedoms.Rx;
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

    /// <summary>The length between holds on its twist that a position lies in.</summary>
    public Span TwistSpan(double x) => twistSpans.Find(each => x < each.End) ?? twistSpans[^1];

    /// <summary>The effective length in torsional buckling at a position.</summary>
    public double TwistLength(double x)
    {
        var span = TwistSpan(x);
        var builtInEnds = line.Supports.Count(each =>
            each.Support.Fixed == Freedoms.All && (each.At == span.Start || each.At == span.End)
        );
        if (span.IsOverhang)
            return builtInEnds > 0 || twistSpans.Exists(each => !each.IsOverhang)
                ? 2 * span.Length
                : double.PositiveInfinity;

        // A built-in end holds warping as it holds bending, so the factors are a column's.
        return span.Length
            * builtInEnds switch
            {
                0 => 1,
                1 => 0.7,
                _ => 0.5,
            };
    }

    /// <summary>Nothing restrains warping where the torque is the same all along, and no end is built in.</summary>
    public double WarpingLength(Solution solution)
    {
        var first = solution.Fields[0].Pieces[0][Act.Torsion].Force;
        if (first.IsZero && !solution.Structure.Active.HasFlag(Freedoms.Rx))
            return 0;
        var torques = solution.Fields.SelectMany(field => field.Pieces).Select(piece => piece[Act.Torsion].Force);
        var isUniform = torques.All(torque =>
            torque.Degree < 1 && Formulas.Compiling.Compiler.Same(torque.At(0), first.At(0))
        );
        var isBuiltIn = line.Supports.Exists(each => (Held(each.Support) & (Freedoms.Ry | Freedoms.Rz)) != 0);
        return isUniform && !isBuiltIn && line.Segments.Count == 1 ? 0 : line.Length;
    }

    private static Freedoms Held(Support support)
    {
        var held = support.Fixed;
        for (var freedom = 0; support.Springs != default && freedom < 6; freedom++)
            held |= support.Holds(freedom) ? (Freedoms)(1 << freedom) : Freedoms.None;
        return held;
    }

    private static bool Bears(Support support) => (support.Fixed & (Freedoms.Y | Freedoms.Z)) != 0;

    private bool IsFork(Support support) => support.Fixed.HasFlag(Freedoms.Rx | sideways);

    /// <summary>A prop or a spring that only bears the load does not.</summary>
    private bool Braces(Support support) => (support.Fixed & (Freedoms.Rx | sideways)) != 0 || IsOutermost(support);

    private bool IsOutermost(Support support)
    {
        var isBefore = line.Supports.Exists(other => Bears(other.Support) && other.Support.Node < support.Node);
        var isAfter = line.Supports.Exists(other => Bears(other.Support) && other.Support.Node > support.Node);
        return Bears(support) && !(isBefore && isAfter);
    }
}
