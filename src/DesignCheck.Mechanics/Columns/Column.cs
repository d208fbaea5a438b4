namespace DesignCheck.Mechanics.Columns;

/// <summary>Buckling of a prismatic column about one axis.</summary>
internal static class Column
{
    public static double EulerLoad(double modulus, double secondMoment, double effectiveLength) =>
        Math.PI * Math.PI * modulus * secondMoment / (effectiveLength * effectiveLength);

    public static double EffectiveLength(double modulus, double secondMoment, double eulerLoad) =>
        Math.PI * Math.Sqrt(modulus * secondMoment / eulerLoad);

    /// <summary>Johnson's parabola where Euler's stress is over half the strength, which is below the transition slenderness.</summary>
    public static double CriticalStress(double eulerStress, double strength) =>
        eulerStress <= strength / 2 ? eulerStress : strength * (1 - (strength / (4 * eulerStress)));

    /// <summary>What equal end moments grow by at mid-length: infinite from the Euler load on, and 1 in tension.</summary>
    public static double Secant(double compression, double eulerLoad) =>
        compression <= 0 ? 1
        : compression >= eulerLoad ? double.PositiveInfinity
        : 1 / Math.Cos(Math.PI / 2 * Math.Sqrt(compression / eulerLoad));
}
