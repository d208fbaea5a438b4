namespace DesignCheck.Mechanics.Fatigue;

internal enum MeanStressLine
{
    Goodman,
    Gerber,
    Soderberg,
    AsmeElliptic,
    None,
}

/// <summary>
/// Turns a cycle with a mean into the fully reversed one of the same life (Shigley's Mechanical Engineering Design,
/// criteria for fluctuating stress). For ductile metals.
/// </summary>
internal sealed record MeanStress(MeanStressLine Line, double Yield, double Ultimate)
{
    public bool UsesYield => Line is MeanStressLine.Soderberg or MeanStressLine.AsmeElliptic;

    /// <summary>A compressive mean earns no credit. Infinite where the mean alone reaches the strength.</summary>
    public double Reversed(double amplitude, double mean)
    {
        if (mean <= 0 || amplitude == 0 || Line == MeanStressLine.None)
            return amplitude;
        var used = mean / (UsesYield ? Yield : Ultimate);
        return used >= 1 ? double.PositiveInfinity : amplitude / ShareLeft(used);
    }

    /// <summary>The share of the fatigue strength that is left when the mean uses a share of the static one.</summary>
    private double ShareLeft(double used) =>
        Line switch
        {
            MeanStressLine.Gerber => 1 - (used * used),
            MeanStressLine.AsmeElliptic => Math.Sqrt(1 - (used * used)),
            _ => 1 - used,
        };
}
