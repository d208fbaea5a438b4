namespace DesignCheck.Mechanics.Sections;

/// <summary>The centroidal axes about which a section has no product of inertia, by Mohr's circle of second moments.</summary>
/// <param name="AlongY">∫y² dA, which resists loads along y.</param>
/// <param name="AlongZ">∫z² dA.</param>
/// <param name="ProductOfInertia">∫yz dA.</param>
internal readonly record struct PrincipalAxes(double AlongY, double AlongZ, double ProductOfInertia)
{
    /// <summary>The greatest second moment.</summary>
    public double Major => Math.Max(AlongY, AlongZ) + Shift;

    /// <summary>The least second moment.</summary>
    public double Minor => Math.Min(AlongY, AlongZ) - Shift;

    /// <summary>
    /// From y towards z, to the direction of the loads that <see cref="Major"/> resists, in (−π/2, π/2].
    /// Adding zero turns −0 into 0, which keeps it in that range.
    /// </summary>
    public double Angle => Math.Atan2((2 * ProductOfInertia) + 0.0, AlongY - AlongZ) / 2;

    /// <summary>How far the product moves the two second moments apart, each way. Without one they are principal to the last bit.</summary>
    private double Shift
    {
        get
        {
            var halfDifference = Math.Abs(AlongY - AlongZ) / 2;
            return double.Hypot(halfDifference, ProductOfInertia) - halfDifference;
        }
    }
}
