using DesignCheck.Engine.Catalogs;
using DesignCheck.Mechanics.Shells;
using DesignCheck.Mechanics.Stress;

namespace DesignCheck.Engine.Kinds.Vessels;

internal enum PartShape
{
    Cylinder,
    Sphere,
    HemisphericalHead,
    EllipsoidalHead,
    TorisphericalHead,
    Cone,
}

/// <summary>One shell or head, with its dimensions when new; NaN where one is not its shape's.</summary>
internal sealed record VesselPart(
    string Name,
    PartShape Shape,
    Material Material,
    double InnerDiameter,
    double Thickness,
    double Corrosion
)
{
    private static readonly WallStress NotKnown = new(double.NaN, double.NaN, double.NaN);

    public double Length { get; init; }

    public double AxisRatio { get; init; }

    public double Crown { get; init; }

    public double Knuckle { get; init; }

    public double HalfAngle { get; init; }

    public double JointEfficiency { get; init; }

    public double GirthEfficiency { get; init; }

    public bool IsThin { get; init; }

    public bool IsOpen { get; init; }

    /// <summary>The force, torque and moment on a cylinder, or those that pass through a cone.</summary>
    public Forces Loads { get; init; }

    /// <summary>As corroded.</summary>
    public Wall Wall => new((InnerDiameter / 2) + Corrosion, Thickness - Corrosion);

    private bool IsExact => Shape <= PartShape.HemisphericalHead && !IsThin;

    /// <summary>Why its stresses cannot be computed, or null.</summary>
    public string? OutOfRange =>
        !IsExact && Wall.Inner < 10 * Wall.Thickness * (1 - 1e-9)
            ? $"Thin-wall theory holds from r/t = 10, and here r/t is {Formulas.Printing.Numbers.Round(Wall.Inner / Wall.Thickness)}."
        : Shape == PartShape.Cone && Loads != default
            ? "A force, a torque or a moment on a cone is not covered; if the cone does not carry it, give it on the cylinder's own part."
        : Shape == PartShape.Cone && HalfAngle > (Math.PI / 3) + 1e-9
            ? "A cone of more than 60° half angle bends like a plate, which is not covered."
        : Shape is PartShape.EllipsoidalHead or PartShape.TorisphericalHead
        && Wall.Thickness < 0.002 * CrownRadius * (1 - 1e-9)
            ? "A dished head thinner than 0.002 of its crown radius can buckle at the knuckle, which is not covered."
        : null;

    /// <summary>From the force and the moment alone, at the wall's most compressed fibre; or 0.</summary>
    public double AxialCompression =>
        Math.Max(0, (Loads.Moment * Wall.Outer / Wall.SecondMoment) - (Loads.Axial / Wall.Area));

    /// <summary>Inside and corroded, at the middle of a dished head.</summary>
    private double CrownRadius => Shape == PartShape.TorisphericalHead ? Crown + Corrosion : Wall.Inner * AxisRatio;

    /// <summary>The stress from pressure at each place that can govern, with its distance from the axis. The bore or the crown comes first.</summary>
    public (string Place, WallStress Stress, double Radius)[] Stresses(double inside, double outside)
    {
        var wall = Wall;
        var half = Wall.Thickness / 2;
        var mean = wall.Mean;
        var crown = CrownRadius + half;
        WallStress Exact(double radius) =>
            Shape == PartShape.Cylinder ? wall.Cylinder(inside, outside, radius) : wall.Sphere(inside, outside, radius);
        WallStress Ends(WallStress stress) => IsOpen ? stress with { Longitudinal = 0 } : stress;
        if (OutOfRange is not null)
            return [("wall", NotKnown, 0)];
        if (IsExact)
            return [("bore", Ends(Exact(wall.Inner)), wall.Inner), ("outside", Ends(Exact(wall.Outer)), wall.Outer)];
        var top = wall.Membrane(inside, outside, crown, crown);
        return Shape switch
        {
            PartShape.Cone =>
            [
                (
                    "large end",
                    wall.Membrane(inside, outside, double.PositiveInfinity, (wall.Inner / Math.Cos(HalfAngle)) + half),
                    mean
                ),
            ],
            PartShape.EllipsoidalHead =>
            [
                ("crown", top, 0),
                ("knuckle", wall.Membrane(inside, outside, (wall.Inner / (AxisRatio * AxisRatio)) + half, mean), 0),
            ],
            PartShape.TorisphericalHead
                when Shell.KnuckleFactor(CrownRadius, Knuckle + Corrosion, 2 * wall.Inner, wall.Thickness)
                    is var factor =>
            [
                ("crown", top, 0),
                ("knuckle", top with { Hoop = factor * top.Hoop, Longitudinal = factor * top.Longitudinal }, 0),
            ],
            _ => [("wall", Ends(wall.Thin(inside - outside, Shape != PartShape.Cylinder)), wall.Outer)],
        };
    }

    /// <summary>With the force, the torque and the moment, on the side that the moment stretches (+1) or shortens (−1).</summary>
    public Tensor Combined(WallStress stress, double radius, int side) =>
        new(
            stress.Hoop,
            stress.Longitudinal + (Loads.Axial / Wall.Area) + (side * Loads.Moment * radius / Wall.SecondMoment),
            stress.Radial,
            Loads.Torque * radius / (2 * Wall.SecondMoment)
        );
}
