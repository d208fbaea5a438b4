using DesignCheck.Mechanics.Sections;

namespace DesignCheck.Mechanics.Stress;

/// <summary>What Winkler's theory leaves out of a curved bar with thin walls.</summary>
internal static class CurvedWalls
{
    /// <summary>
    /// Bleich's b²/(r t) of the flange that curls most, b being its overhang; or for a tube r²/(R t), the inverse of
    /// von Kármán's pipe factor (Boresi and Schmidt, Advanced Mechanics of Materials, 9.4). Zero for a solid section.
    /// </summary>
    public static double Distortion(Section section, double innerRadius)
    {
        if (section.Geometry.CurlingWall(section.Rotated) is not { } wall)
            return 0;
        return wall.Length * wall.Length / (innerRadius * wall.Thickness);
    }

    /// <summary>
    /// The radial stress across a cut, which turns the force of all that lies inside it round the curve
    /// (the same book, 9.3): σr = ∫σ dA / (b r).
    /// </summary>
    /// <param name="stressAt">The direct stress at a radius.</param>
    public static double RadialStress(Section section, double innerRadius, double radius, Func<double, double> stressAt)
    {
        var profile = section.Y.DrawnProfile;
        var depth = radius - innerRadius;
        var cut = section.Rotated ? profile.High - depth : profile.Low + depth;
        var force = profile.OverArea(y => RadiusOf(y) < radius ? stressAt(RadiusOf(y)) : 0, [cut]);
        return force / (profile.Width(cut) * radius);

        double RadiusOf(double y) => innerRadius + (section.Rotated ? profile.High - y : y - profile.Low);
    }
}
