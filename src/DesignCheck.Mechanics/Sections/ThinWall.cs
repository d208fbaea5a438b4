using DesignCheck.Mechanics.Stress;

namespace DesignCheck.Mechanics.Sections;

/// <summary>How a wall is held, which decides how it buckles.</summary>
internal enum WallForm
{
    /// <summary>Flat, and held along both edges: a web, or a side of a box.</summary>
    Internal,

    /// <summary>Flat, with one edge free: half a flange, or a stem.</summary>
    Outstand,
    Tube,

    /// <summary>A stiff layer that lies on a soft core.</summary>
    Face,
}

/// <summary>The direct stress along one edge of a wall, per unit of each force, in the member's axes.</summary>
internal readonly record struct WallEdge(double Axial, double BendY, double BendZ)
{
    public double Compression(in Forces forces) =>
        (forces.MomentY * BendY) + (forces.MomentZ * BendZ) - (forces.Axial * Axial);
}

/// <summary>The stresses that can buckle a wall. None is negative.</summary>
/// <param name="Compression">Uniform across it, or the uniform stress that is as severe.</param>
/// <param name="Bending">At its edge, from bending in its own plane.</param>
internal readonly record struct WallStresses(double Compression, double Bending, double Shear)
{
    public WallStresses Envelope(WallStresses other) =>
        new(Math.Max(Compression, other.Compression), Math.Max(Bending, other.Bending), Math.Max(Shear, other.Shear));
}

/// <summary>A part of a section that can buckle by itself.</summary>
/// <param name="Name">Walls of one name are alike but for their place.</param>
/// <param name="Slenderness">Its clear width, or a tube's mean radius, over its thickness.</param>
/// <param name="Root">An outstand's held edge. In a tube, the stress at the fibre that each moment compresses most.</param>
internal sealed record ThinWall(string Name, WallForm Form, double Slenderness, WallEdge Root, WallEdge Tip)
{
    /// <summary>Its shear stress per unit of shear force along the member's y.</summary>
    public double ShearY { get; init; }

    public double ShearZ { get; init; }

    /// <summary>Its shear stress per unit of torque; zero in an open section, whose walls carry no net flow.</summary>
    public double Twist { get; init; }

    public int Layer { get; init; }

    /// <summary>The layer that a face lies on.</summary>
    public int CoreLayer { get; init; }

    public WallStresses Under(in Forces forces)
    {
        var twist = Math.Abs(forces.Torque * Twist);
        if (Form == WallForm.Tube)
        {
            var uniform = Math.Max(0, -forces.Axial * Root.Axial);
            return new(uniform, forces.Moment * Root.BendY, (forces.Shear * ShearY) + twist);
        }

        var shear = Math.Abs(forces.ShearY * ShearY) + Math.Abs(forces.ShearZ * ShearZ) + twist;
        var root = Root.Compression(forces);
        var tip = Tip.Compression(forces);
        var peak = Math.Max(0, Math.Max(root, tip));
        if (Form == WallForm.Face)
            return new(peak, 0, 0);
        if (Form == WallForm.Outstand)
            return new(EquivalentInOutstand(root, tip), 0, shear);

        var mean = Math.Max(0, (root + tip) / 2);
        return new(mean, peak - mean, shear);
    }

    // Rayleigh's method, with the outstand turning straight about its root, weighs the tip three times the root.
    // That gives the buckling factors 0.43, 0.57, 0.85 and 1.70 of EN 1993-1-5, table 4.2. It would give too much
    // credit for more tension than those cases have, so more earns none.
    private static double EquivalentInOutstand(double root, double tip)
    {
        var compressedTip = Math.Max(0, tip);
        return Math.Max(0, (Math.Max(root, -compressedTip) + (3 * compressedTip)) / 4);
    }
}
