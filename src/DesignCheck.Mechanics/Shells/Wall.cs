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

    /// <summary>Lamé's solution, with closed ends; for any thickness, away from the ends (Timoshenko and Goodier).</summary>
    public WallStress Cylinder(double inside, double outside, double radius)
    {
        var a2 = Inner * Inner;
        var b2 = Outer * Outer;
        var difference = 2 * Mean * Thickness;
        var mean = ((inside * a2) - (outside * b2)) / difference;
        var swing = (inside - outside) * a2 * b2 / (difference * radius * radius);
        return new(mean + swing, mean, OnFace(inside, outside, radius) ?? (mean - swing));
    }

    /// <summary>Lamé's solution, for any thickness.</summary>
    public WallStress Sphere(double inside, double outside, double radius)
    {
        var a3 = Math.Pow(Inner, 3);
        var b3 = Math.Pow(Outer, 3);
        var difference = Thickness * ((Inner * Inner) + (Inner * Outer) + (Outer * Outer));
        var mean = ((inside * a3) - (outside * b3)) / difference;
        var swing = (inside - outside) * a3 * b3 / (difference * Math.Pow(radius, 3));
        var hoop = mean + (swing / 2);
        return new(hoop, hoop, OnFace(inside, outside, radius) ?? (mean - swing));
    }

    /// <summary>p·r/t on the inner radius, with no radial stress; for r/t of about 10 or more.</summary>
    public WallStress Thin(double pressure, bool sphere)
    {
        var hoop = pressure * Inner / Thickness;
        return new(sphere ? hoop / 2 : hoop, hoop / 2, 0);
    }

    /// <summary>
    /// Membrane theory on the mid-surface, from the radii of curvature along the meridian and round the axis (Timoshenko
    /// and Woinowsky-Krieger, Theory of Plates and Shells). For a thin wall, away from any change of shape.
    /// </summary>
    public WallStress Membrane(double inside, double outside, double meridian, double normal)
    {
        var longitudinal = (inside - outside) * normal / (2 * Thickness);
        return new(longitudinal * (2 - (normal / meridian)), longitudinal, -inside);
    }

    /// <summary>The radial stress on a face, which is its pressure with no rounding; null within the wall.</summary>
    private double? OnFace(double inside, double outside, double radius)
    {
        if (radius == Inner)
            return -inside;
        return radius == Outer ? -outside : null;
    }
}
