namespace DesignCheck.Mechanics.Sections;

/// <summary>A rectangular hollow section, with one thickness all round.</summary>
/// <param name="OuterRadius">Of its corners, as is <paramref name="InnerRadius"/>.</param>
internal sealed record BoxShape(double Height, double Width, double Thickness, double OuterRadius, double InnerRadius)
    : Geometry(Height, Width)
{
    // Rounding must not refuse corners that just meet, or an inner radius that is just the outer one less the wall.
    private const double CornersMeet = 1e-12;
    private const double SameRadius = 1e-9;

    // A wall counts as thin up to this share of the smaller side, and as wholly thick this much further on.
    private const double ThinWallShare = 0.15;
    private const double ThinToThick = 0.1;

    public override Shape Shape => Shape.Box;

    public override double Thickest => Thickness;

    public override bool CanBuckleByTwisting => false;

    public override PlateSizes Plates =>
        new(Wall: Thickness, Web: Thickness, Flange: Thickness, CornerRadius: OuterRadius);

    public override string? Misfit
    {
        get
        {
            if (2 * Thickness >= SmallerSide)
                return "the thickness leaves no hollow";
            var room = SmallerSide * (1 + CornersMeet);
            if (2 * OuterRadius > room || 2 * (InnerRadius + Thickness) > room)
                return "the corner_radius is too large for the section";
            if (InnerRadius < (OuterRadius - Thickness) * (1 - SameRadius))
                return "the inner_corner_radius makes the corner thinner than the wall";
            return null;
        }
    }

    private double SmallerSide => Math.Min(Height, Width);

    private double MidRadius => (OuterRadius + InnerRadius) / 2;

    /// <summary>Half the length of the wall's mid-line, with its corners taken as square.</summary>
    private double HalfPerimeter => Width + Height - (2 * Thickness);

    /// <summary>Inside the wall's mid-line.</summary>
    private double EnclosedArea =>
        ((Width - Thickness) * (Height - Thickness)) - ((4 - Math.PI) * Math.Pow(MidRadius, 2));

    public override Geometry Towards(Geometry end, double fraction)
    {
        var other = (BoxShape)end;
        return new BoxShape(
            Mix(Height, other.Height, fraction),
            Mix(Width, other.Width, fraction),
            Mix(Thickness, other.Thickness, fraction),
            Mix(OuterRadius, other.OuterRadius, fraction),
            Mix(InnerRadius, other.InnerRadius, fraction)
        );
    }

    public override IEnumerable<Band> BandsAlongHeight() => BandsAlong(Height, across: Width);

    public override IEnumerable<Band> BandsAlongWidth() => BandsAlong(Width, across: Height);

    public override IEnumerable<OutlineLoop> Loops() =>
        [
            new(Outline.RoundedRectangle(Width / 2, Height / 2, OuterRadius)),
            new(Outline.RoundedRectangle((Width / 2) - Thickness, (Height / 2) - Thickness, InnerRadius), IsHole: true),
        ];

    /// <summary>Bredt's 4A²t/s, for a thin wall. It is low, and so safe, for a thick one.</summary>
    public override double TorsionConstant(Profile alongHeight, Profile alongWidth)
    {
        var perimeter = (2 * HalfPerimeter) - ((8 - (2 * Math.PI)) * MidRadius);
        return 4 * Math.Pow(EnclosedArea, 2) * Thickness / perimeter;
    }

    /// <summary>The corners are taken as square, which is safe in two-way bending.</summary>
    public override IEnumerable<SectionPoint> StressPoints(Section section)
    {
        var alongHeight = section.AlongHeight.DrawnProfile;
        var alongWidth = section.AlongWidth.DrawnProfile;
        var top = alongHeight.High;
        var edge = alongWidth.High;
        var twist = ShearPerTorque();
        return InEachQuadrant((y, z) => new("", y * top, z * edge, TwistOpen: twist))
            .Concat(InEachQuadrant((y, z) => InWeb(SectionPoint.Junction, y * (top - Thickness), z)))
            .Concat(InEachQuadrant((y, z) => InFlange(SectionPoint.Junction, y, z * (edge - Thickness))))
            .Concat(Signs.Select(z => InWeb("", 0, z)))
            .Concat(Signs.Select(y => InFlange("", y, 0)));

        SectionPoint InWeb(string name, double y, int side) =>
            new(name, y, side * edge, ShearY: ShearInWalls(alongHeight, y), TwistY: -side * twist);

        SectionPoint InFlange(string name, int side, double z) =>
            new(name, side * top, z, ShearZ: ShearInWalls(alongWidth, z), TwistZ: side * twist);
    }

    public override IEnumerable<ThinWall> ThinWalls(Section section)
    {
        var placer = new WallPlacer(section);
        return Signs.SelectMany(side => new[] { Web(placer, side), Flange(placer, side) });
    }

    public override Overhang? CurlingWall(bool isRotated)
    {
        var across = isRotated ? Height : Width;
        return new Overhang((across / 2) - Thickness, Thickness);
    }

    public override double? DepthToWeb(bool isRotated) => Thickness;

    private Band[] BandsAlong(double along, double across) =>
        [
            .. Bands.RoundedRectangle(along / 2, across, OuterRadius, Bands.Solid),
            .. Bands.RoundedRectangle((along / 2) - Thickness, across - (2 * Thickness), InnerRadius, Bands.Hole),
        ];

    /// <summary>Per unit of shear force, which two walls share.</summary>
    private double ShearInWalls(Profile profile, double at) => profile.ShearFlow(at) / (2 * Thickness);

    /// <summary>
    /// Bredt's 1/(2At) is the mean across a thin wall. As the wall thickens, the rise towards the outside is brought in;
    /// and a hole never makes the stress less than a solid bar's.
    /// </summary>
    private double ShearPerTorque()
    {
        var thickShare = Math.Clamp(((Thickness / SmallerSide) - ThinWallShare) / ThinToThick, 0, 1);
        var rise = thickShare * Thickness * HalfPerimeter / EnclosedArea;
        var solid = Torsion.Rectangle(Width, Height);
        return Math.Max((1 + rise) / (2 * EnclosedArea * Thickness), solid.LongArm / solid.Constant);
    }

    private ThinWall Web(WallPlacer placer, int side)
    {
        var half = HalfFlat(Height);
        var z = side * placer.AlongWidth.High;
        var web = Side("web", half, placer.Edge(-half, z), placer.Edge(half, z));
        return placer.ShearedAlongHeight(web, ShearInWalls(placer.AlongHeight, 0));
    }

    private ThinWall Flange(WallPlacer placer, int side)
    {
        var half = HalfFlat(Width);
        var y = side * placer.AlongHeight.High;
        var flange = Side("flange", half, placer.Edge(y, -half), placer.Edge(y, half));
        return placer.ShearedAlongWidth(flange, ShearInWalls(placer.AlongWidth, 0));
    }

    private ThinWall Side(string name, double halfFlat, WallEdge root, WallEdge tip) =>
        new(name, WallForm.Internal, 2 * halfFlat / Thickness, root, tip)
        {
            Twist = 1 / (2 * EnclosedArea * Thickness),
        };

    /// <summary>A side's flat is 3t less than the side between round corners (AISC 360, B4.1b), and 2t less between square ones.</summary>
    private double HalfFlat(double side)
    {
        var corners = (OuterRadius > 0 ? 3 : 2) * Thickness;
        return Math.Max(0, side - corners) / 2;
    }
}
