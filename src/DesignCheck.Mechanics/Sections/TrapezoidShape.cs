using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Mechanics.Sections;

/// <summary>A solid trapezoid, symmetric about y. With one width of zero it is a triangle.</summary>
/// <param name="Width">At the bottom.</param>
internal sealed record TrapezoidShape(double Height, double Width, double TopWidth) : Geometry(Height, Width)
{
    public override Shape Shape => Shape.Trapezoid;

    public override double Thickest => Math.Min(Height, Math.Max(Width, TopWidth));

    public override string? Misfit => Width + TopWidth == 0 ? "both widths are zero" : null;

    public override Geometry Towards(Geometry end, double fraction)
    {
        var other = (TrapezoidShape)end;
        return new TrapezoidShape(
            Mix(Height, other.Height, fraction),
            Mix(Width, other.Width, fraction),
            Mix(TopWidth, other.TopWidth, fraction)
        );
    }

    public override IEnumerable<Band> BandsAlongHeight() => [new Strip(-Height / 2, Height / 2, Width, TopWidth)];

    public override IEnumerable<Band> BandsAlongWidth()
    {
        var narrow = Math.Min(Width, TopWidth) / 2;
        var wide = Math.Max(Width, TopWidth) / 2;
        return
        [
            new Strip(-wide, -narrow, 0, Height),
            new Strip(-narrow, narrow, Height),
            new Strip(narrow, wide, Height, 0),
        ];
    }

    public override IEnumerable<OutlineLoop> Loops() =>
        [new(Outline.WithLeftHalf([new(Width / 2, -Height / 2), new(TopWidth / 2, Height / 2)]))];

    /// <summary>Saint-Venant's A⁴/(40 Ip) for compact solids, within some 10 %; no stress is derived from it.</summary>
    public override double TorsionConstant(Profile alongHeight, Profile alongWidth) =>
        Math.Pow(alongHeight.Area, 4) / (40 * (alongHeight.SecondMoment + alongWidth.SecondMoment));

    /// <summary>By narrow-strip theory, the shear centre is the centre of the strips' own sideways stiffnesses.</summary>
    public override double ShearCentreOffset(Section section)
    {
        var profile = section.AlongHeight.DrawnProfile;
        var moment = profile.OverArea(y => y * Math.Pow(profile.Width(y), 2));
        var stiffness = profile.OverArea(y => Math.Pow(profile.Width(y), 2));
        return (moment / stiffness) - profile.Centroid;
    }

    /// <summary>The shear stress peaks off the neutral axis, at mid-height in a triangle. That of torsion is not known.</summary>
    public override IEnumerable<SectionPoint> StressPoints(Section section)
    {
        var alongHeight = section.AlongHeight.DrawnProfile;
        var alongWidth = section.AlongWidth.DrawnProfile;
        var peakY = Search.Peak(alongHeight.ShearStress, alongHeight.Low, alongHeight.High);
        var peakZ = Search.Peak(alongWidth.ShearStress, 0, alongWidth.High);
        return InEachQuadrant(Corner)
            .Concat(OnBothSides(SectionPoint.NeutralAxis, alongHeight, alongHeight.Centroid))
            .Concat(OnBothSides("shear peak", alongHeight, peakY))
            .Append(new("centre", peakY, 0, alongHeight.ShearStress(peakY), alongWidth.ShearStress(peakZ)));
    }

    private static IEnumerable<SectionPoint> OnBothSides(string name, Profile profile, double y) =>
        Signs.Select(side => new SectionPoint(name, y, side * profile.Width(y) / 2, profile.ShearStress(y)));

    private SectionPoint Corner(int level, int side)
    {
        var width = level < 0 ? Width : TopWidth;
        return new("", level * Height / 2, side * width / 2, TwistOpen: double.NaN);
    }
}
