namespace DesignCheck.Mechanics.Sections;

/// <summary>A solid rectangular bar.</summary>
internal sealed record RectangleShape(double Height, double Width) : Geometry(Height, Width)
{
    /// <summary>The peak of the parabola VQ/(Ib) over the mean shear stress.</summary>
    public const double PeakOverMeanShear = 1.5;

    // Each half side is cut into this many parts. The stresses are smooth, so little of their peak is missed.
    private const int PartsOfHalfSide = 25;

    public override Shape Shape => Shape.Rectangle;

    /// <summary>Bleich, Buckling Strength of Metal Structures: b³t³/144 for a narrow rectangle. It is nil in a square.</summary>
    public override double SecondaryWarpingConstant
    {
        get
        {
            var aspect = Math.Min(Width, Height) / Math.Max(Width, Height);
            return Math.Pow(Width * Height, 3) / 144 * Math.Pow(1 - aspect, 2);
        }
    }

    public override Geometry Towards(Geometry end, double fraction) =>
        new RectangleShape(Mix(Height, end.Height, fraction), Mix(Width, end.Width, fraction));

    public override IEnumerable<Band> BandsAlongHeight() => [new Strip(-Height / 2, Height / 2, Width)];

    public override IEnumerable<Band> BandsAlongWidth() => [new Strip(-Width / 2, Width / 2, Height)];

    public override IEnumerable<OutlineLoop> Loops() =>
        [new(Outline.RoundedRectangle(Width / 2, Height / 2, radius: 0))];

    public override double TorsionConstant(Profile alongHeight, Profile alongWidth) =>
        Torsion.Rectangle(Width, Height).Constant;

    /// <summary>The energy integral of <see cref="Profile.FormFactor"/>, in closed form.</summary>
    public override double FormFactor(Profile profile, bool isAlongHeight) => 6.0 / 5;

    /// <summary>The corners, the middle of each side, and the centre.</summary>
    public override IEnumerable<SectionPoint> StressPoints(Section section)
    {
        var top = Height / 2;
        var edge = Width / 2;
        var torsion = Torsion.Rectangle(Width, Height);
        var isTall = Height >= Width;
        var onSide = (isTall ? torsion.LongArm : torsion.ShortArm) / section.TorsionConstant;
        var onFace = (isTall ? torsion.ShortArm : torsion.LongArm) / section.TorsionConstant;
        var shear = PeakShear(section);
        return InEachQuadrant((y, z) => new("", y * top, z * edge))
            .Concat(Signs.Select(z => new SectionPoint("", 0, z * edge, ShearY: shear, TwistY: -z * onSide)))
            .Concat(Signs.Select(y => new SectionPoint("", y * top, 0, ShearZ: shear, TwistZ: y * onFace)))
            .Append(new("centre", 0, 0, shear, shear));
    }

    /// <summary>Bending peaks at the corners and torsion at the middles of the sides, so the two together peak between.</summary>
    public override IEnumerable<SectionPoint> PointsBetween(Section section) =>
        Enumerable
            .Range(1, PartsOfHalfSide - 1)
            .SelectMany(step => PointsOnSides(section, (double)step / PartsOfHalfSide));

    public override IEnumerable<ThinWall> ThinWalls(Section section) => new WallPlacer(section).FlatBar();

    private static double PeakShear(Section section) => PeakOverMeanShear / section.AlongHeight.DrawnProfile.Area;

    /// <param name="part">Of the way from the middle of each side to its corners.</param>
    private IEnumerable<SectionPoint> PointsOnSides(Section section, double part)
    {
        var top = Height / 2;
        var edge = Width / 2;
        var shear = PeakShear(section) * (1 - (part * part));
        var onSide = Torsion.ArmAlongSide(Height, Width, part) / section.TorsionConstant;
        var onFace = Torsion.ArmAlongSide(Width, Height, part) / section.TorsionConstant;
        return InEachQuadrant((y, z) => new("side", y * part * top, z * edge, ShearY: shear, TwistY: -z * onSide))
            .Concat(InEachQuadrant((y, z) => new("", y * top, z * part * edge, ShearZ: shear, TwistZ: y * onFace)));
    }
}
