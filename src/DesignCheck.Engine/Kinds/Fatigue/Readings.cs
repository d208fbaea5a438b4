namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>A history's numbers as they were recorded.</summary>
/// <param name="Foreign">Their unit, where it is no stress or strain, and the scale converts it.</param>
/// <param name="Stream">Passes on each, and returns how many there were.</param>
internal sealed record Readings(SampleUnit Unit, string? Foreign, Func<Action<double>, long> Stream);
