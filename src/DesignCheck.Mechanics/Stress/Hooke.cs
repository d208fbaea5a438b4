namespace DesignCheck.Mechanics.Stress;

/// <summary>Isotropic linear elasticity, for small strains (Timoshenko and Goodier, Theory of Elasticity).</summary>
internal readonly record struct Hooke(double E, double Nu)
{
    public double ShearModulus => E / (2 * (1 + Nu));

    public double BulkModulus => E / (3 * (1 - (2 * Nu)));

    /// <summary>The total strain.</summary>
    /// <param name="thermal">The free thermal strain.</param>
    public Tensor Strain(Tensor stress, double thermal) =>
        stress.Scale((1 + Nu) / E, thermal - (Nu * stress.Trace / E));

    /// <summary>The stress from total in-plane strains, on a free surface or with no strain along z.</summary>
    public Tensor Stress(Tensor inPlane, bool planeStrain, double thermal)
    {
        var x = inPlane.X - thermal;
        var y = inPlane.Y - thermal;
        if (planeStrain)
            return InPlaneStrain(new Tensor(x, y, -thermal, inPlane.XY));

        var stiffness = E / (1 - (Nu * Nu));
        return new Tensor(stiffness * (x + (Nu * y)), stiffness * (y + (Nu * x)), 0, 2 * ShearModulus * inPlane.XY);
    }

    /// <summary>Per unit of volume, as is <see cref="DistortionEnergy"/>.</summary>
    public double VolumetricEnergy(Tensor stress) => Math.Pow(stress.Trace / 3, 2) / (2 * BulkModulus);

    public double DistortionEnergy(Tensor stress) => Math.Pow(stress.Principals().VonMises, 2) / (6 * ShearModulus);

    /// <summary>Lamé's form, σ = 2Gε + λ tr ε; for ν below 0.5.</summary>
    private Tensor InPlaneStrain(Tensor elastic) =>
        elastic.Scale(2 * ShearModulus, elastic.Trace * 2 * ShearModulus * Nu / (1 - (2 * Nu)));
}
