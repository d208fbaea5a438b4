namespace DesignCheck.Mechanics.Sections;

/// <summary>A round hollow section.</summary>
/// <param name="Diameter">Outside.</param>
internal sealed record TubeShape(double Diameter, double Thickness) : Geometry(Diameter, Diameter)
{
    public override Shape Shape => Shape.Tube;

    public override double Thickest => Thickness;

    public override bool IsRound => true;

    public override bool CanBuckleByTwisting => false;

    public override PlateSizes Plates => new(Wall: Thickness, Web: Thickness, Flange: Thickness);

    public override string? Misfit
    {
        get
        {
            if (Thickness <= 0)
                return "the inner_diameter must be less than the outer_diameter";
            return 2 * Thickness >= Diameter ? "the thickness leaves no hollow" : null;
        }
    }

    private double OuterRadius => Diameter / 2;

    private double InnerRadius => OuterRadius - Thickness;

    private double MeanRadius => (Diameter - Thickness) / 2;

    public override Geometry Towards(Geometry end, double fraction)
    {
        var other = (TubeShape)end;
        return new TubeShape(Mix(Diameter, other.Diameter, fraction), Mix(Thickness, other.Thickness, fraction));
    }

    public override IEnumerable<Band> BandsAlongHeight() =>
        [Bands.Disc(OuterRadius, Bands.Solid), Bands.Disc(InnerRadius, Bands.Hole)];

    public override IEnumerable<Band> BandsAlongWidth() => BandsAlongHeight();

    public override IEnumerable<OutlineLoop> Loops() =>
        [new(Outline.Circle(OuterRadius)), new(Outline.Circle(InnerRadius), IsHole: true)];

    /// <summary>The polar moment, which is exact.</summary>
    public override double TorsionConstant(Profile alongHeight, Profile alongWidth) => 2 * alongHeight.SecondMoment;

    /// <summary>
    /// Cowper (1966), The Shear Coefficient in Timoshenko's Beam Theory, at ν = 0; for any wall. Horizontal cuts would
    /// miss the shear that runs round a tube: they give 1.5 for a thin one, not 2.
    /// </summary>
    public override double FormFactor(Profile profile, bool isAlongHeight)
    {
        var boreSquared = Math.Pow(1 - (2 * Thickness / Diameter), 2);
        return (7.0 / 6) + (20 * boreSquared / (6 * Math.Pow(1 + boreSquared, 2)));
    }

    /// <summary>None: its rim is searched.</summary>
    public override IEnumerable<SectionPoint> StressPoints(Section section) => [];

    public override IEnumerable<ThinWall> ThinWalls(Section section)
    {
        var fibre = new WallEdge(1 / section.Area, 1 / section.Weak.ElasticModulus, 0);
        yield return new("wall", WallForm.Tube, MeanRadius / Thickness, fibre, fibre)
        {
            ShearY = section.Y.DrawnProfile.ShearStress(0),
            Twist = MeanRadius / section.TorsionConstant,
        };
    }

    public override Overhang? CurlingWall(bool isRotated) => new Overhang(MeanRadius, Thickness);
}
