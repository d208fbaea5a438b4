using DesignCheck.Mechanics.Shells;

namespace DesignCheck.Engine.Kinds.Vessels;

/// <summary>A vessel's parts, and the pressures on them.</summary>
/// <param name="Cases">The internal and the external pressure are never taken to act together.</param>
internal sealed record Vessel(VesselPart[] Parts, List<PressureCase> Cases)
{
    public bool HasLoads =>
        Cases.Exists(each => each.Gas + each.Head + each.External > 0) || Parts.Any(part => part.HasLoads);

    /// <summary>Of all the cylinders together; NaN unless each gives its length.</summary>
    public double OverallLength => Parts.Where(part => part.Shape == PartShape.Cylinder).Sum(part => part.Length);
}

/// <param name="Gas">The internal gauge pressure, which also pulls on the ends.</param>
/// <param name="Head">The liquid's pressure, which adds to it.</param>
internal sealed record PressureCase(string Name, double Gas, double Head, double External)
{
    public double Internal => Gas + Head;
}

/// <summary>The stress from pressure at one place in a wall.</summary>
/// <param name="Radius">From the axis, for the stress that a moment or a torque adds.</param>
internal readonly record struct WallPoint(string Place, WallStress Stress, double Radius);

internal sealed record StressedPart(string CaseName, VesselPart Part, WallPoint[] Points);

/// <param name="Stresses">Case by case, and part by part.</param>
internal sealed record VesselSolution(Vessel Vessel, List<StressedPart> Stresses);
