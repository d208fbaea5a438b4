namespace DesignCheck.Mechanics.Stress;

/// <summary>A strain gauge of a rosette, with its reading.</summary>
/// <param name="Angle">From the x axis, in radians.</param>
internal readonly record struct Gauge(double Angle, double Strain);
