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
        var shape = section.Geometry;
        var (overhang, thickness) = (shape.Shape, section.Rotated) switch
        {
            (Shape.Tube, _) => ((shape.Height - shape.Web) / 2, shape.Web),
            (Shape.Box, false) => ((shape.Width / 2) - shape.Web, shape.Web),
            (Shape.Box, true) => ((shape.Height / 2) - shape.Web, shape.Web),
            (Shape.I or Shape.Tee, false) => ((shape.Width - shape.Web) / 2, shape.Flange),
            (Shape.Channel, false) => (shape.Width - shape.Web, shape.Flange),
            (Shape.I or Shape.Channel, true) => ((shape.Height / 2) - shape.Flange, shape.Web),
            (Shape.Tee, true) => (shape.Height - shape.Flange, shape.Web),
            _ => (0, 1),
        };
        return overhang * overhang / (innerRadius * thickness);
    }

    /// <summary>
    /// The radial stress across a cut, which turns the force of all that lies inside it round the curve
    /// (the same book, 9.3): σr = ∫σ dA / (b r).
    /// </summary>
    /// <param name="stressAt">The direct stress at a radius.</param>
    public static double RadialStress(Section section, double innerRadius, double radius, Func<double, double> stressAt)
    {
        var profile = section.Y.Profile!;
        double RadiusOf(double y) => innerRadius + (section.Rotated ? profile.High - y : y - profile.Low);
        var cut = section.Rotated ? profile.High - (radius - innerRadius) : profile.Low + (radius - innerRadius);
        var force = profile.OverArea(y => RadiusOf(y) < radius ? stressAt(RadiusOf(y)) : 0, [cut]);
        return force / (profile.Width(cut) * radius);
    }
}
