using DesignCheck.Engine.Catalogs;
using DesignCheck.Mechanics.Stress;

namespace DesignCheck.Engine.Kinds.Points;

/// <summary>
/// The stress or the strain at a point. The one follows from the other by the generalised Hooke's law, for isotropic
/// material below its yield (Timoshenko and Goodier, Theory of Elasticity).
/// </summary>
/// <param name="Given">The stress; or the total strain in the x-y plane, with the tensor's shear, half the engineering one.</param>
internal sealed record PointState(Material Material, Tensor Given, bool IsStrain)
{
    /// <summary>The rows of a table of stresses, which stand in place of the one tensor.</summary>
    public List<NodeStress> Nodes { get; init; } = [];

    public List<NamedPlane> Planes { get; init; } = [];

    public bool IsPlaneStrain { get; init; }

    /// <summary>Whether a rosette has more gauges than the strain has components.</summary>
    public bool IsLeastSquaresFit { get; init; }

    /// <summary>NaN if it is not given.</summary>
    public double Heating { get; init; }

    public bool HasLoads { get; init; }

    public Hooke Hooke => new(Material[MaterialQuantities.ElasticModulus], Material[MaterialQuantities.PoissonRatio]);

    public double ThermalStrain => Math.Abs(Heating) > 0 ? Heating * Material[MaterialQuantities.Expansion] : 0;

    public Tensor Stress => IsStrain ? Hooke.Stress(Given, IsPlaneStrain, ThermalStrain) : Given;

    public string? WhyNoStress()
    {
        if (!IsStrain)
            return null;
        return Material.Lacks(MaterialQuantities.ElasticModulus, MaterialQuantities.PoissonRatio)
            ?? (double.IsNaN(ThermalStrain) ? Material.Lacks(MaterialQuantities.Expansion) : null);
    }
}

/// <param name="Angle">Of its normal, from x.</param>
internal sealed record NamedPlane(string Name, double Angle);
