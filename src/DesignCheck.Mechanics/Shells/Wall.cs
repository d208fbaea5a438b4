namespace DesignCheck.Mechanics.Shells;

/// <summary>The stresses that pressure causes at a point of a wall.</summary>
internal readonly record struct WallStress(double Hoop, double Longitudinal, double Radial);

/// <summary>A wall of revolution, by its inner radius and thickness. Pressures are gauge.</summary>
internal readonly record struct Wall(double Inner, double Thickness)
{
    public double Outer => Inner + Thickness;

    public double Mean => Inner + (Thickness / 2);

    public double Area => 2 * Math.PI * Mean * Thickness;

    public double SecondMoment => Area * ((Outer * Outer) + (Inner * Inner)) / 4;

    /// <summary>Lamé's solution, with closed ends.</summary>
    public WallStress Cylinder(double inside, double outside, double radius)
    {
        var a2 = Inner * Inner;
        var b2 = Outer * Outer;
        var difference = 2 * Mean * Thickness;
        var mean = ((inside * a2) - (outside * b2)) / difference;
        var swing = (inside - outside) * a2 * b2 / (difference * radius * radius);
        return new(
            mean + swing,
            mean,
            radius == Inner ? -inside
                : radius == Outer ? -outside
                : mean - swing
        );
    }

    /// <summary>Lamé's solution.</summary>
    public WallStress Sphere(double inside, double outside, double radius)
    {
        var a3 = Math.Pow(Inner, 3);
        var b3 = Math.Pow(Outer, 3);
        var difference = Thickness * ((Inner * Inner) + (Inner * Outer) + (Outer * Outer));
        var mean = ((inside * a3) - (outside * b3)) / difference;
        var swing = (inside - outside) * a3 * b3 / (difference * Math.Pow(radius, 3));
        return new(
            mean + (swing / 2),
            mean + (swing / 2),
            radius == Inner ? -inside
                : radius == Outer ? -outside
                : mean - swing
        );
    }

    /// <summary>p·r/t on the inner radius, with no radial stress.</summary>
    public WallStress Thin(double pressure, bool sphere) =>
        pressure * Inner / Thickness is var hoop ? new(sphere ? hoop / 2 : hoop, hoop / 2, 0) : default;

    /// <summary>Membrane theory on the mid-surface, from the radii of curvature along the meridian and round the axis.</summary>
    public WallStress Membrane(double inside, double outside, double meridian, double normal)
    {
        var longitudinal = (inside - outside) * normal / (2 * Thickness);
        return new(longitudinal * (2 - (normal / meridian)), longitudinal, -inside);
    }
}

internal static class Shell
{
    /// <summary>
    /// The stress in a torispherical knuckle over that in its crown: the larger of the design codes' (3 + √(L/r))/4 and what
    /// the limit pressure of Drucker and Shield (1959) implies, which governs thin heads. NaN below t/L = 0.002, where they buckle.
    /// </summary>
    public static double KnuckleFactor(double crown, double knuckle, double diameter, double thickness)
    {
        var t = thickness / crown;
        var r = knuckle / diameter;
        var limit = ((0.33 + (5.5 * r)) * t) + (28 * Math.Max(0, 1 - (2.2 * r)) * t * t) - 0.0006;
        return t < 0.002 * (1 - 1e-9) || limit <= 0
            ? double.NaN
            : Math.Max((3 + Math.Sqrt(crown / knuckle)) / 4, 2 * t / limit);
    }
}
