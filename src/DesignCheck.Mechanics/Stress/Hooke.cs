using MathNet.Numerics.LinearAlgebra;

namespace DesignCheck.Mechanics.Stress;

/// <summary>Isotropic linear elasticity.</summary>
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
        var shear = inPlane.XY;
        if (planeStrain)
            return new Tensor(x, y, -thermal, shear).Scale(
                2 * ShearModulus,
                (x + y - thermal) * 2 * ShearModulus * Nu / (1 - (2 * Nu))
            );
        var stiffness = E / (1 - (Nu * Nu));
        return new Tensor(stiffness * (x + (Nu * y)), stiffness * (y + (Nu * x)), 0, 2 * ShearModulus * shear);
    }

    public double VolumetricEnergy(Tensor stress) => Math.Pow(stress.Trace / 3, 2) / (2 * BulkModulus);

    public double DistortionEnergy(Tensor stress) => Math.Pow(stress.Principals().VonMises, 2) / (6 * ShearModulus);
}

internal static class Rosette
{
    /// <summary>The in-plane strain that fits the gauges best, or null if they have fewer than three directions.</summary>
    public static Tensor? Strain(IReadOnlyList<(double Angle, double Strain)> gauges)
    {
        if (gauges.Count < 3)
            return null;
        var directions = Matrix<double>
            .Build.DenseOfRowArrays(
                gauges
                    .Select(gauge => Math.SinCos(gauge.Angle))
                    .Select(d => new[] { d.Cos * d.Cos, d.Sin * d.Sin, 2 * d.Sin * d.Cos })
            )
            .Svd();
        if (directions.S[2] < 1e-4 * directions.S[0])
            return null;
        var strain = directions.Solve(Vector<double>.Build.DenseOfEnumerable(gauges.Select(gauge => gauge.Strain)));
        return new Tensor(strain[0], strain[1], 0, strain[2]);
    }
}
