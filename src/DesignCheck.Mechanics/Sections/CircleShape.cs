namespace DesignCheck.Mechanics.Sections;

/// <summary>A solid round bar.</summary>
internal sealed record CircleShape(double Diameter) : Geometry(Diameter, Diameter)
{
    public override Shape Shape => Shape.Circle;

    public override bool IsRound => true;

    public override bool CanBuckleByTwisting => false;

    private double Radius => Diameter / 2;

    public override Geometry Towards(Geometry end, double fraction) =>
        new CircleShape(Mix(Diameter, end.Height, fraction));

    public override IEnumerable<Band> BandsAlongHeight() => [Bands.Disc(Radius, Bands.Solid)];

    public override IEnumerable<Band> BandsAlongWidth() => BandsAlongHeight();

    public override IEnumerable<OutlineLoop> Loops() => [new(Outline.Circle(Radius))];

    /// <summary>The polar moment, which is exact.</summary>
    public override double TorsionConstant(Profile alongHeight, Profile alongWidth) => 2 * alongHeight.SecondMoment;

    /// <summary>The energy integral of <see cref="Profile.FormFactor"/>, in closed form.</summary>
    public override double FormFactor(Profile profile, bool isAlongHeight) => 10.0 / 9;

    /// <summary>None: its rim is searched.</summary>
    public override IEnumerable<SectionPoint> StressPoints(Section section) => [];
}
