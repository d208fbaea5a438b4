namespace DesignCheck.Mechanics.Structures;

/// <summary>A mass without extent, at a distance along a line of members.</summary>
internal readonly record struct PointMass(double At, double Mass);
