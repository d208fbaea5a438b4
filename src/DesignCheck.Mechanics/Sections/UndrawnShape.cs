namespace DesignCheck.Mechanics.Sections;

/// <summary>A section that is known only by its stated properties. It is taken as doubly symmetric.</summary>
internal sealed record UndrawnShape() : Geometry(Height: 0, Width: 0)
{
    public override Shape Shape => Shape.Properties;

    public override bool HasOutline => false;

    public override bool CanTaper => false;

    public override double Thickest => double.NaN;

    public override double WarpingConstant => double.NaN;

    public override Geometry Towards(Geometry end, double fraction) =>
        throw new InvalidOperationException("A section with no outline cannot taper.");

    public override IEnumerable<Band> BandsAlongHeight() => [];

    public override IEnumerable<Band> BandsAlongWidth() => [];

    public override IEnumerable<OutlineLoop> Loops() => [];

    public override double TorsionConstant(Profile alongHeight, Profile alongWidth) => double.NaN;

    /// <summary>Its extreme fibres are at ±1. With no outline to place them on, the peaks of shear stress are taken together.</summary>
    public override IEnumerable<SectionPoint> StressPoints(Section section)
    {
        var stated = section.Stated;
        var shear = double.IsNaN(stated.WebArea) ? 0 : 1 / stated.WebArea;
        var twist = 1 / stated.TorsionModulus;
        return InEachQuadrant((y, z) => new("", y, z, TwistOpen: twist))
            .Concat(Signs.Select(z => new SectionPoint("", 0, z, shear, shear, TwistOpen: twist)));
    }
}
