using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>A history's unit, of stress or of strain.</summary>
/// <param name="Factor">To pascals, or to a plain ratio.</param>
internal sealed record SampleUnit(double Factor, bool IsStrain)
{
    // Two spellings of one unit, as MPa and N/mm², have factors that differ by rounding alone.
    private const double SameFactor = 1e-9;

    public static SampleUnit? Of(string? text) => text is null ? null : Of(text, out _);

    /// <param name="problem">Why it is no unit of stress.</param>
    public static SampleUnit? Of(string text, out string problem)
    {
        if (UnitReader.TryRead(text, Measure.Stress, out var stress, out problem))
            return new(stress.Factor, IsStrain: false);
        if (text.Equals("strain", StringComparison.OrdinalIgnoreCase) || text == "ε")
            return new(1, IsStrain: true);
        return UnitReader.TryRead(text, Measure.Strain, out var strain, out _)
            ? new(strain.Factor, IsStrain: true)
            : null;
    }

    public bool IsSame(SampleUnit other) =>
        IsStrain == other.IsStrain && Math.Abs((Factor / other.Factor) - 1) < SameFactor;
}
