using DesignCheck.Mechanics.Sections;

namespace DesignCheck.Mechanics.Stress;

/// <summary>
/// Winkler's theory of a bar curved in the plane of bending, with the section's bottom towards the centre (Boresi and
/// Schmidt, Advanced Mechanics of Materials, curved beams). Plane sections stay plane and keep their shape.
/// </summary>
internal sealed class CurvedBeam
{
    // Radii this many doublings apart are beyond what a double can tell from a sharp corner.
    private const int MostDoublings = 60;

    private readonly double area;

    // e = rc − rn.
    private readonly double eccentricity;

    // A·e, scaled to honour a stated second moment.
    private readonly double areaTimesEccentricity;

    public CurvedBeam(Section section, double innerRadius)
    {
        var profile = section.Y.Profile
            ?? throw new ArgumentException("A curved beam needs a drawn section.", nameof(section));
        CentroidRadius = innerRadius + section.Centroid;
        OuterRadius = innerRadius + profile.High - profile.Low;

        var excess = AreaExcess(profile, section.Rotated ? -1 : 1, innerRadius);
        eccentricity = CentroidRadius * excess / (profile.Area + excess);
        area = section.Area;
        areaTimesEccentricity = profile.Area * eccentricity * section.Y.SecondMoment / profile.SecondMoment;
    }

    public double CentroidRadius { get; }

    public double OuterRadius { get; }

    public double NeutralRadius => CentroidRadius - eccentricity;

    /// <summary>σ = N/A + M (rn − r)/(A e r).</summary>
    /// <param name="moment">About the centroid; positive opens the curve.</param>
    public double StressAt(double radius, double moment, double axialForce) =>
        (axialForce / area) + (moment * (CentroidRadius - radius - eccentricity) / (areaTimesEccentricity * radius));

    /// <summary>
    /// rc·∫dA/r − A. In a nearly straight bar that is a small difference of large numbers, so it is integrated directly,
    /// as ∫y²/(r·rc) dA. The range is cut wherever the radius doubles, since 1/r changes fast inside a tight curve.
    /// </summary>
    /// <param name="outward">1 if the profile's y points away from the centre, else −1.</param>
    private double AreaExcess(Profile profile, int outward, double innerRadius)
    {
        var cuts = Enumerable
            .Range(1, MostDoublings)
            .Select(doublings => innerRadius * Math.Pow(2, doublings))
            .TakeWhile(radius => radius < OuterRadius)
            .Select(HeightAt);
        return profile.OverArea(y => Math.Pow(y - profile.Centroid, 2) / (CentroidRadius * RadiusAt(y)), cuts);

        double RadiusAt(double y) => CentroidRadius + (outward * (y - profile.Centroid));

        double HeightAt(double radius) => profile.Centroid + (outward * (radius - CentroidRadius));
    }
}
