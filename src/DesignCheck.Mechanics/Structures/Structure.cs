using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Mechanics.Structures;

/// <param name="Settlement">Moves a fixed freedom, or the base of a spring.</param>
internal sealed record Support(int Node, Freedoms Fixed, Vector6 Springs = default, Vector6 Settlement = default)
{
    /// <summary>For a roller on a slope, the direction that it holds, in place of y.</summary>
    public Vector3D? Normal { get; init; }

    /// <summary>Whether it can only push up.</summary>
    public bool Lifts { get; init; }

    public bool IsLifted => Lifts && Normal is null && !Holds(Freedom.Y);

    public bool Holds(int freedom) => Fixed.Has(freedom) || Springs[freedom] > 0;

    public Support Lifted() =>
        this with
        {
            Fixed = Fixed & ~Freedoms.Y,
            Springs = Springs + (-Springs.Y * Vector6.Unit(Freedom.Y)),
            Normal = null,
        };

    /// <summary>The part of a force or a motion that is away from it.</summary>
    public double Upwards(Vector6 value) => value.Linear.Dot(Normal ?? Vector3D.UnitY);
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
