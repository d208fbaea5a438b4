using DesignCheck.Engine.Catalogs;
using DesignCheck.Mechanics.Stress;

namespace DesignCheck.Engine.Kinds.Curved;

/// <summary>One section of a curved bar, with the forces on it.</summary>
/// <param name="InnerRadius">To the section's bottom.</param>
/// <param name="Moment">About the centroid; positive opens the curve.</param>
/// <param name="AxialForce">Tension positive.</param>
internal sealed record CurvedBeamModel(Stock Stock, double InnerRadius, double Moment, double AxialForce);

/// <summary>The direct stress across that section.</summary>
internal sealed record CurvedBeamSolution(CurvedBeamModel Model, CurvedBeam Beam)
{
    public double InnerStress => StressAt(Model.InnerRadius);

    public double OuterStress => StressAt(Beam.OuterRadius);

    public double StressAt(double radius) => Beam.StressAt(radius, Model.Moment, Model.AxialForce);
}
