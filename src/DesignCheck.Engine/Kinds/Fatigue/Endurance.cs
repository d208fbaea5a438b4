using DesignCheck.Engine.Results;
using DesignCheck.Mechanics.Fatigue;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>A place's fatigue strength.</summary>
/// <param name="Limit">NaN on a curve of the user's own.</param>
/// <param name="Curve">Null if it cannot be drawn.</param>
internal sealed record Endurance(double Limit, SnCurve? Curve, MeanStress Correction, bool InShear)
{
    /// <summary>Why there is no limit.</summary>
    public string? WhyNoLimit { get; init; }

    /// <summary>Why there is no life: no curve, or no strength for the mean-stress correction.</summary>
    public string? WhyNoLife { get; init; }

    /// <summary>What an axial amplitude is divided by, where other loads act with it.</summary>
    public double AxialDivisor { get; init; } = 1;

    /// <summary>The working: each factor with its formula and value.</summary>
    public List<Cell[]> Lines { get; init; } = [];

    /// <summary>Cycles to failure; NaN without a curve.</summary>
    public double LifeAt(double reversedAmplitude) => Curve?.Life(reversedAmplitude) ?? double.NaN;

    /// <summary>
    /// A direct and a shear stress as one: the shear itself in pure torsion, else von Mises's √(σ² + 3τ²), which holds for
    /// stresses in phase (Shigley's Mechanical Engineering Design, combinations of loading modes).
    /// </summary>
    public double Equivalent(double direct, double shear)
    {
        if (InShear)
            return Math.Abs(shear);
        return shear == 0 ? direct : Math.Sqrt((direct * direct) + (3 * shear * shear));
    }
}
