using DesignCheck.Engine.Catalogs;

namespace DesignCheck.Engine.Kinds.Vessels;

/// <summary>What a part holds and weighs. A head is taken as half an ellipsoid of its own depth.</summary>
internal static class PartVolumes
{
    // Thomsen's approximation to the surface of an ellipsoid, which is within 1.1 %.
    private const double SurfaceExponent = 1.6075;

    /// <summary>Of a cylinder or a head.</summary>
    public static double CapacityOf(VesselPart part) =>
        Math.PI * Math.Pow(part.Wall.Inner, 2) * (part.IsHead ? 2 * part.Depth / 3 : part.Length);

    /// <summary>NaN without a density, or a shell's length.</summary>
    public static double MassOf(VesselPart part) =>
        part.Material[MaterialQuantities.Density] * part.Size.Nominal * SurfaceOf(part);

    private static double SurfaceOf(VesselPart part)
    {
        var radius = (part.InnerDiameter + part.OuterDiameter) / 4;
        return part.Shape switch
        {
            PartShape.Cylinder => Math.Tau * radius * part.Length,
            PartShape.Cone => Math.Tau
                * (radius - (part.Length * Math.Tan(part.HalfAngle) / 2))
                * part.Length
                / Math.Cos(part.HalfAngle),
            PartShape.Sphere => 2 * Math.Tau * radius * radius,
            PartShape.FlatHead => Math.PI * radius * radius,
            _ => HalfEllipsoid(radius, part.Depth + (part.Thickness / 2)),
        };
    }

    private static double HalfEllipsoid(double radius, double depth)
    {
        var mean = (Math.Pow(radius * radius, SurfaceExponent) + (2 * Math.Pow(radius * depth, SurfaceExponent))) / 3;
        return Math.Tau * Math.Pow(mean, 1 / SurfaceExponent);
    }
}
