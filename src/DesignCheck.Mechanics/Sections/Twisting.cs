using DesignCheck.Mechanics.Stress;

namespace DesignCheck.Mechanics.Sections;

/// <summary>What a section's twisting depends on, beyond its torsion and warping constants.</summary>
internal static class Twisting
{
    /// <summary>The largest shear stress of Saint-Venant torsion, per unit of torque; NaN if it is not known.</summary>
    public static double ShearPerTorque(Section section)
    {
        var points = new List<PointStress>();
        SectionStress.Collect(section, new Forces(Torque: 1), points);
        return points.Select(point => point.Shear).Aggregate(Math.Max);
    }

    /// <summary>From the centroid to the shear centre, along the upright shape's height; or a channel's, along its width.</summary>
    public static double ShearCentreOffset(Section section)
    {
        var geometry = section.Geometry;
        if (section.AlongHeight.Profile is not { } height || section.AlongWidth.Profile is not { } width)
            return 0;
        return geometry.Shape switch
        {
            Shape.Channel => width.Low + (geometry.Web / 2) - Torsion.ShearCentre(geometry) - width.Centroid,
            Shape.Tee => height.High - (geometry.Flange / 2) - height.Centroid,
            Shape.Trapezoid => CentreOfStrips(height) - height.Centroid,
            Shape.Layers => CentreOfLayers(geometry) - height.Centroid,
            _ => 0,
        };
    }

    /// <summary>The warping constant, with that of a flat bar or of layers, which the section's own takes as zero.</summary>
    public static double WarpingAgainstThrust(Section section)
    {
        var geometry = section.Geometry;
        if (section.WarpingConstant > 0)
            return section.WarpingConstant;

        // Bleich, Buckling Strength of Metal Structures: b³t³/144 for a narrow rectangle. It is nil in a square.
        if (geometry.Shape == Shape.Rectangle)
        {
            var aspect = Math.Min(geometry.Width, geometry.Height) / Math.Max(geometry.Width, geometry.Height);
            return Math.Pow(geometry.Width * geometry.Height, 3) / 144 * Math.Pow(1 - aspect, 2);
        }
        if (geometry.Shape != Shape.Layers)
            return 0;

        // Each layer bends sideways about its own axis, as an I shape's flanges do.
        var centre = CentreOfLayers(geometry);
        return SidewaysStiffnesses(geometry).Sum(layer => layer.SecondMoment * Math.Pow(layer.Height - centre, 2));
    }

    /// <summary>
    /// The largest sectorial coordinate, which turns a bimoment into stress (AISC Design Guide 9, table 3.3).
    /// NaN for a shape whose outline does not give it.
    /// </summary>
    public static double PeakSectorialCoordinate(Geometry geometry)
    {
        var halfArm = (geometry.Height - geometry.Flange) / 2;
        if (geometry.Shape == Shape.I)
            return halfArm * geometry.Width / 2;
        if (geometry.Shape != Shape.Channel)
            return double.NaN;
        var heel = Torsion.ShearCentre(geometry);
        var toe = geometry.Width - (geometry.Web / 2) - heel;
        return halfArm * Math.Max(heel, toe);
    }

    // Narrow-strip theory: the shear centre is the centre of the strips' own sideways stiffnesses.
    private static double CentreOfStrips(Profile profile) =>
        profile.OverArea(y => y * Math.Pow(profile.Width(y), 2)) / profile.OverArea(y => Math.Pow(profile.Width(y), 2));

    private static double CentreOfLayers(Geometry geometry)
    {
        var layers = SidewaysStiffnesses(geometry).ToList();
        return layers.Sum(layer => layer.SecondMoment * layer.Height) / layers.Sum(layer => layer.SecondMoment);
    }

    private static IEnumerable<SidewaysStiffness> SidewaysStiffnesses(Geometry geometry)
    {
        var low = -geometry.Height / 2;
        foreach (var layer in geometry.Layers)
        {
            var secondMoment = layer.Stiffness * layer.Height * Math.Pow(layer.Width, 3) / 12;
            yield return new(low + (layer.Height / 2), secondMoment);
            low += layer.Height;
        }
    }

    private readonly record struct SidewaysStiffness(double Height, double SecondMoment);
}
