using DesignCheck.Engine.Results;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>A fully corrected endurance limit.</summary>
/// <param name="Value">NaN if it is not known.</param>
/// <param name="Working">Rows of item, basis and value, whose product it is.</param>
internal sealed record EnduranceLimit(double Value, string? WhyUnknown, List<Cell[]> Working);
