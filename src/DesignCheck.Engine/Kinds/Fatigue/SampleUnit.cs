using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>A history's unit, of stress or of strain.</summary>
internal sealed record SampleUnit(double Factor, bool IsStrain)
{
    public static SampleUnit? Of(string? text) => text is null ? null : Of(text, out _);

    public static SampleUnit? Of(string text, out string problem) =>
        UnitReader.TryRead(text, Measure.Stress, out var stress, out problem) ? new(stress.Factor, false)
        : text.Equals("strain", StringComparison.OrdinalIgnoreCase) || text == "ε" ? new(1, true)
        : UnitReader.TryRead(text, Measure.Strain, out var strain, out _) ? new(strain.Factor, true)
        : null;

    public bool IsSame(SampleUnit other) => IsStrain == other.IsStrain && Math.Abs((Factor / other.Factor) - 1) < 1e-9;
}
