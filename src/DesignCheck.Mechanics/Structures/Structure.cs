using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Sections;

namespace DesignCheck.Mechanics.Structures;

/// <summary>A set of the six ways that a node can move. Bit n is freedom n of <see cref="Vector6"/>.</summary>
[Flags]
internal enum Freedoms
{
    None = 0,
    X = 1,
    Y = 2,
    Z = 4,
    Rx = 8,
    Ry = 16,
    Rz = 32,
    Translations = X | Y | Z,
    Rotations = Rx | Ry | Rz,
    InPlane = X | Y | Rz,
    All = Translations | Rotations,
}

/// <summary>The four independent ways that a straight member carries load. Bending is named for the axis that it deflects along.</summary>
internal enum Act
{
    Axial,
    Torsion,
    BendingY,
    BendingZ,
}

internal enum MemberType
{
    Beam,
    Bar,
    Spring,
    Rigid,
}

/// <summary>A material as the solver sees it; NaN where a property is not known.</summary>
internal sealed record Substance(
    double ElasticModulus,
    double ShearModulus,
    double Expansion = double.NaN,
    double Density = double.NaN
);

/// <summary>A length of one material, whose section is constant or varies linearly.</summary>
/// <param name="Index">The caller's own number for it.</param>
internal sealed record Segment(
    double Start,
    double End,
    Section Section,
    Section? EndSection,
    Substance Substance,
    int Index = 0
)
{
    public Section SectionAt(double x) =>
        EndSection is null ? Section : Section.Towards(EndSection, (x - Start) / (End - Start));

    public double MassPerLength(double x) =>
        Section.Shape == Shape.Layers
            ? Section.Geometry.Layers.Sum(layer => layer.Width * layer.Height * layer.Density)
            : Substance.Density * SectionAt(x).Area;
}

/// <summary>
/// A straight line between two nodes, however many segments and loads it has. Positions on it run from <see cref="Start"/>
/// to <see cref="End"/>, so the spans of one beam share one scale.
/// </summary>
internal sealed record Member(
    int From,
    int To,
    MemberType Type,
    double Start,
    double End,
    IReadOnlyList<Segment> Segments
)
{
    public bool HingedStart { get; init; }

    public bool HingedEnd { get; init; }

    public bool CarriesTorsion { get; init; } = true;

    /// <summary>Of a spring.</summary>
    public double Stiffness { get; init; }

    public Axes Axes { get; init; } = Axes.Global;

    public double Length => End - Start;
}

/// <summary>A member's own x, y and z.</summary>
internal sealed record Axes(Vector3D X, Vector3D Y, Vector3D Z)
{
    public static readonly Axes Global = new(Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ);

    // The sine of 1°, and a little more. A post that is out of plumb by less is meant to stand as a vertical one does.
    private const double OutOfPlumb = 0.0175;

    /// <summary>y points up in the vertical plane through the member, or along global x if the member is vertical.</summary>
    public static Axes Along(Vector3D line, double roll)
    {
        var x = line.Direction;
        var z = x.Cross(double.Hypot(x.X, x.Z) < OutOfPlumb ? Vector3D.UnitX : Vector3D.UnitY).Direction;
        var y = z.Cross(x);
        var turns = roll / (Math.PI / 2);
        var (sin, cos) = double.SinCosPi((Math.Abs(turns - Math.Round(turns)) < 1e-9 ? Math.Round(turns) : turns) / 2);
        return new(x, (cos * y) + (sin * z), (cos * z) - (sin * y));
    }

    public Vector3D ToLocal(Vector3D v) => new(X.Dot(v), Y.Dot(v), Z.Dot(v));

    public Vector3D ToGlobal(Vector3D v) => (v.X * X) + (v.Y * Y) + (v.Z * Z);

    /// <summary>The motion of a node that an act calls displacement.</summary>
    public Vector6 Along(Act act) =>
        act switch
        {
            Act.Axial => new(X, default),
            Act.Torsion => new(default, X),
            Act.BendingY => new(Y, default),
            _ => new(Z, default),
        };

    /// <summary>The rotation of a node that gives a bending act a positive slope.</summary>
    public Vector6 Turn(Act act) => new(default, act == Act.BendingY ? Z : -Y);
}

/// <param name="Settlement">Moves a fixed freedom, or the base of a spring.</param>
internal sealed record Support(int Node, Freedoms Fixed, Vector6 Springs = default, Vector6 Settlement = default)
{
    public bool Holds(int freedom) => Fixed.Has(freedom) || Springs[freedom] > 0;
}

/// <param name="Active">The freedoms that are solved for. The others do not move.</param>
internal sealed record Structure(
    IReadOnlyList<Vector3D> Nodes,
    IReadOnlyList<Member> Members,
    IReadOnlyList<Support> Supports,
    Freedoms Active
)
{
    public bool ShearDeformation { get; init; }
}

/// <summary>A node can move along or about an axis with nothing to resist it.</summary>
internal sealed class MechanismException(int node, int freedom)
    : Exception($"Node {node} is free in freedom {freedom}.")
{
    public int Node => node;

    public int Freedom => freedom;
}

internal static class FreedomSets
{
    /// <summary>How many acts there are, for arrays that are indexed by act.</summary>
    public const int ActCount = 4;

    public static bool Has(this Freedoms set, int freedom) => (((int)set >> freedom) & 1) != 0;

    /// <summary>The freedoms that an act moves, in a member along x.</summary>
    public static Freedoms Moves(this Act act) =>
        act switch
        {
            Act.Axial => Freedoms.X,
            Act.Torsion => Freedoms.Rx,
            Act.BendingY => Freedoms.Y | Freedoms.Rz,
            _ => Freedoms.Z | Freedoms.Ry,
        };

    /// <summary>The act that moves a freedom, in a member along x.</summary>
    public static Act ActOf(int freedom) =>
        freedom switch
        {
            Freedom.X => Act.Axial,
            Freedom.Rx => Act.Torsion,
            Freedom.Y or Freedom.Rz => Act.BendingY,
            _ => Act.BendingZ,
        };

    public static bool Bends(this Act act) => act >= Act.BendingY;
}
