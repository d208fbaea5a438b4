namespace DesignCheck.Mechanics.Stress;

/// <summary>Ways of ranking a stress. The usual criteria peak at, or very near, one of their peaks.</summary>
internal enum StressRanking
{
    VonMises,
    Tresca,
    Tension,
    Compression,
}

/// <param name="Direct">Along the member, tension positive.</param>
/// <param name="Bending">The part of it that bending causes.</param>
/// <param name="Shear">On the cross-section, as a magnitude.</param>
internal readonly record struct PointStress(string Name, int Layer, double Direct, double Bending, double Shear)
{
    /// <summary>How many values <see cref="StressRanking"/> has.</summary>
    public const int Measures = (int)StressRanking.Compression + 1;

    public Principals Principals => Principals.OfBeam(Direct, Shear);

    public double VonMises => Math.Sqrt(VonMisesSquared);

    public double VonMisesSquared => (Direct * Direct) + (3 * Shear * Shear);

    /// <summary>Twice the greatest shear stress.</summary>
    public double Tresca => Math.Sqrt((Direct * Direct) + (4 * Shear * Shear));

    public double Severity(StressRanking ranking) =>
        ranking switch
        {
            StressRanking.VonMises => VonMises,
            StressRanking.Tresca => Tresca,
            StressRanking.Tension => Principals.First,
            _ => -Principals.Third,
        };
}
