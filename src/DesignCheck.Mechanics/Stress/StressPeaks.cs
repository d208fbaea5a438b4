namespace DesignCheck.Mechanics.Stress;

/// <summary>The largest stresses among the points of a section. One that is not known at any point is NaN.</summary>
internal struct StressPeaks
{
    private double vonMisesSquared;

    public readonly double VonMises => Math.Sqrt(vonMisesSquared);

    /// <summary>Its size, in tension or in compression.</summary>
    public double Bending { get; private set; }

    public double Shear { get; private set; }

    public void Add(in PointStress point)
    {
        vonMisesSquared = Math.Max(vonMisesSquared, point.VonMisesSquared);
        Bending = Math.Max(Bending, Math.Abs(point.Bending));
        Shear = Math.Max(Shear, point.Shear);
    }
}
