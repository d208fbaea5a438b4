namespace DesignCheck.Mechanics.Sections;

/// <summary>A channel, with its web on the −z side.</summary>
internal sealed record ChannelShape(double Height, double Width, double Web, double Flange, double RootRadius)
    : FlangedShape(Height, Width, Web, Flange, RootRadius)
{
    private static readonly int[] FrontOnly = [1];

    public override Shape Shape => Shape.Channel;

    public override bool HasShearCentreAside => true;

    /// <summary>For thin walls, on their mid-lines (Timoshenko and Gere, Theory of Elastic Stability).</summary>
    public override double WarpingConstant
    {
        get
        {
            var b = FlangeReach;
            var h = FlangeSpacing;
            return Flange
                * b
                * b
                * b
                * h
                * h
                / 12
                * ((3 * b * Flange) + (2 * h * Web))
                / ((6 * b * Flange) + (h * Web));
        }
    }

    /// <summary>3b²tf/(6b tf + h tw), for thin walls, on their mid-lines.</summary>
    public override double ShearCentreFromWeb =>
        3 * FlangeReach * FlangeReach * Flange / ((6 * FlangeReach * Flange) + (FlangeSpacing * Web));

    /// <summary>At the flanges' heels or at their toes.</summary>
    public override double PeakSectorialCoordinate
    {
        get
        {
            var heel = ShearCentreFromWeb;
            var toe = FlangeReach - heel;
            return FlangeSpacing / 2 * Math.Max(heel, toe);
        }
    }

    protected override int[] OutstandSides => FrontOnly;

    protected override double WebBack => -Width / 2;

    protected override double WebMiddle => WebBack + (Web / 2);

    protected override double WebFront => WebBack + Web;

    /// <summary>From the web's mid-line to a flange's toe.</summary>
    private double FlangeReach => Width - (Web / 2);

    public override IEnumerable<Band> BandsAlongWidth() =>
        [
            new Strip(WebBack, WebFront, Height),
            new Strip(WebFront, Width / 2, 2 * Flange),
            .. Bands.Fillets(WebFront, RootRadius, count: 2),
        ];

    public override IEnumerable<OutlineLoop> Loops() =>
        [new(Outline.WithLowerHalf([.. TopOutstandEdge(), new(WebBack, Height / 2)]))];

    public override double ShearCentreOffset(Section section) =>
        WebMiddle - ShearCentreFromWeb - section.AlongWidth.DrawnProfile.Centroid;

    /// <summary>El Darwish and Johnston's α for an L junction.</summary>
    protected override double JunctionFactor(double web, double root) =>
        -0.0908 + (0.2621 * web) + (0.1231 * root) - (0.0752 * web * root) - (0.0945 * web * web);

    /// <summary>Of the largest circle inside an L junction.</summary>
    protected override double JunctionDiameter() =>
        2 * ((3 * RootRadius) + Web + Flange - Math.Sqrt(2 * ((2 * RootRadius) + Web) * ((2 * RootRadius) + Flange)));
}
