using MathNet.Numerics.LinearAlgebra;

namespace DesignCheck.Mechanics.Stress;

/// <summary>Principal values, largest first.</summary>
internal readonly record struct Principals(double First, double Second, double Third)
{
    public double VonMises => Math.Sqrt((Square(First - Second) + Square(Second - Third) + Square(Third - First)) / 2);

    public double MaxShear => (First - Third) / 2;

    /// <summary>A direct stress with a shear stress, as in a beam or a shaft.</summary>
    public static Principals OfBeam(double direct, double shear)
    {
        var radius = Math.Sqrt(Square(direct / 2) + Square(shear));
        return new((direct / 2) + radius, double.IsNaN(radius) ? radius : 0, (direct / 2) - radius);
    }

    public static Principals Sorted(double a, double b, double c)
    {
        var median = Math.Max(Math.Min(a, b), Math.Min(Math.Max(a, b), c));
        return new(Math.Max(a, Math.Max(b, c)), median, Math.Min(a, Math.Min(b, c)));
    }

    private static double Square(double x) => x * x;
}

/// <summary>The two ends of Mohr's circle.</summary>
internal readonly record struct InPlanePrincipals(double Larger, double Smaller);

/// <summary>A symmetric tensor. For strain, the shear terms are half the engineering ones.</summary>
internal readonly record struct Tensor(double X, double Y, double Z, double XY = 0, double YZ = 0, double ZX = 0)
{
    public double Trace => X + Y + Z;

    /// <summary>The radius of Mohr's circle in the x-y plane.</summary>
    public double InPlaneRadius => double.Hypot((X - Y) / 2, XY);

    public InPlanePrincipals InPlane => new(((X + Y) / 2) + InPlaneRadius, ((X + Y) / 2) - InPlaneRadius);

    /// <summary>From x to the larger in-plane principal, anticlockwise, in (−π/2, π/2]. Adding zero turns −0 into 0.</summary>
    public double PrincipalAngle => Math.Atan2((2 * XY) + 0.0, X - Y + 0.0) / 2;

    public Principals Principals()
    {
        if (YZ == 0 && ZX == 0)
            return Stress.Principals.Sorted(InPlane.Larger, InPlane.Smaller, Z);
        var values = Matrix<double>
            .Build.Dense(3, 3, [X, XY, ZX, XY, Y, YZ, ZX, YZ, Z])
            .Evd(Symmetricity.Symmetric)
            .EigenValues;
        return Stress.Principals.Sorted(values[0].Real, values[1].Real, values[2].Real);
    }

    /// <summary>This times a factor, plus the same amount in every direction.</summary>
    public Tensor Scale(double factor, double plus) =>
        new((factor * X) + plus, (factor * Y) + plus, (factor * Z) + plus, factor * XY, factor * YZ, factor * ZX);
}
