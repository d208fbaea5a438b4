using DesignCheck.Mechanics.Sections;

namespace DesignCheck.Mechanics.Stress;

/// <summary>Winkler's theory of a bar curved in the plane of bending, with the section's bottom towards the centre.</summary>
internal sealed class CurvedBeam
{
    private readonly double area;
    private readonly double stiffness;
    private readonly double shift;

    public CurvedBeam(Section section, double innerRadius)
    {
        var profile = section.Y.Profile
            ?? throw new ArgumentException("A curved beam needs a drawn section.", nameof(section));
        var sense = section.Rotated ? -1 : 1;
        var centroid = CentroidRadius = innerRadius + section.Centroid;
        OuterRadius = innerRadius + profile.High - profile.Low;
        var doublings = Enumerable
            .Range(1, 60)
            .Select(k => innerRadius * Math.Pow(2, k))
            .TakeWhile(r => r < OuterRadius);
        // rc − R is a small difference of large numbers in a nearly straight bar, so integrate it directly: ∫y²/(r·rc) dA = rc·∫dA/r − A.
        var excess = profile.OverArea(
            y => Math.Pow(y - profile.Centroid, 2) / (centroid * (centroid + (sense * (y - profile.Centroid)))),
            doublings.Select(r => profile.Centroid + (sense * (r - centroid)))
        );
        shift = centroid * excess / (profile.Area + excess);
        area = section.Area;
        stiffness = profile.Area * shift * section.Y.SecondMoment / profile.SecondMoment;
    }

    public double CentroidRadius { get; }

    public double OuterRadius { get; }

    public double NeutralRadius => CentroidRadius - shift;

    /// <param name="moment">About the centroid; positive opens the curve.</param>
    public double StressAt(double radius, double moment, double axialForce) =>
        (axialForce / area) + (moment * (CentroidRadius - radius - shift) / (stiffness * radius));
}
