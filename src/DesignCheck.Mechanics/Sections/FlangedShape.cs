namespace DesignCheck.Mechanics.Sections;

/// <summary>What I shapes, channels and tees share: one web up the height, and parallel flanges across the width.</summary>
/// <param name="Web">Its thickness, as is <paramref name="Flange"/>.</param>
/// <param name="RootRadius">Zero for a welded shape.</param>
internal abstract record FlangedShape(double Height, double Width, double Web, double Flange, double RootRadius)
    : Geometry(Height, Width)
{
    // The junction terms of the torsion constant are taken up to these ratios to the flange's thickness, which take in
    // the rolled shapes. Beyond them the fits fall away, and the plates alone count.
    private const double ThickestFittedWeb = 1.2;
    private const double LargestFittedRoot = 2.6;

    // 1 − cos 30°: a fillet is drawn as three chords.
    private const double FilletInset = 0.134;

    public override double Thickest => Math.Max(Web, Flange);

    public override bool IsOpen => true;

    public override PlateSizes Plates => new(Web: Web, Flange: Flange, RootRadius: RootRadius);

    public override string? Misfit
    {
        get
        {
            if (FlangeCount * Flange >= Height)
                return "the flange_thickness leaves no web";
            if (Web >= Width)
                return "the web_thickness must be less than the width";
            if (FlangeCount * (Flange + RootRadius) > Height || Web + (OutstandSides.Length * RootRadius) > Width)
                return "the root_radius is too large for the section";
            return null;
        }
    }

    /// <summary>The sign of y at each flange.</summary>
    protected virtual int[] FlangeLevels => Signs;

    /// <summary>The sign of z on each side of the web that a flange stands out from.</summary>
    protected virtual int[] OutstandSides => Signs;

    /// <summary>The z of the web's mid-line.</summary>
    protected virtual double WebMiddle => 0;

    /// <summary>The z of the web's face towards −z.</summary>
    protected virtual double WebBack => -Web / 2;

    protected virtual double WebFront => Web / 2;

    /// <summary>The y of the top flange's underside.</summary>
    protected double Underside => (Height / 2) - Flange;

    /// <summary>Between the mid-lines of two flanges.</summary>
    protected double FlangeSpacing => Height - Flange;

    /// <summary>What the plates' free ends take from the torsion constant: 0.105 t⁴ each (El Darwish and Johnston, 1965).</summary>
    protected virtual double FreeEndLoss => 0.42 * Math.Pow(Flange, 4);

    private int FlangeCount => FlangeLevels.Length;

    private double ClearWebHeight => Height - (FlangeCount * Flange);

    public override Geometry Towards(Geometry end, double fraction)
    {
        var other = (FlangedShape)end;
        return this with
        {
            Height = Mix(Height, other.Height, fraction),
            Width = Mix(Width, other.Width, fraction),
            Web = Mix(Web, other.Web, fraction),
            Flange = Mix(Flange, other.Flange, fraction),
            RootRadius = Mix(RootRadius, other.RootRadius, fraction),
        };
    }

    /// <summary>With two flanges.</summary>
    public override IEnumerable<Band> BandsAlongHeight() =>
        [
            new Strip(-Height / 2, -Underside, Width),
            new Strip(-Underside, Underside, Web),
            new Strip(Underside, Height / 2, Width),
            .. Bands.Fillets(Underside, -RootRadius, OutstandSides.Length),
            .. Bands.Fillets(-Underside, RootRadius, OutstandSides.Length),
        ];

    /// <summary>With the web in the middle.</summary>
    public override IEnumerable<Band> BandsAlongWidth() =>
        [
            new Strip(-Width / 2, Width / 2, FlangeCount * Flange),
            new Strip(WebBack, WebFront, ClearWebHeight),
            .. Bands.Fillets(WebFront, RootRadius, FlangeCount),
            .. Bands.Fillets(WebBack, -RootRadius, FlangeCount),
        ];

    /// <summary>Σbt³/3, with the terms of El Darwish and Johnston (1965) for a rolled shape of ordinary proportions.</summary>
    public override double TorsionConstant(Profile alongHeight, Profile alongWidth)
    {
        var plates = ((FlangeCount * Width * Flange * Flange * Flange) + (ClearWebHeight * Web * Web * Web)) / 3;
        var webRatio = Web / Flange;
        var rootRatio = RootRadius / Flange;
        if (RootRadius == 0 || webRatio > ThickestFittedWeb || rootRatio > LargestFittedRoot)
            return plates;

        var junctions = FlangeCount * JunctionFactor(webRatio, rootRatio) * Math.Pow(JunctionDiameter(), 4);
        return plates + junctions - FreeEndLoss;
    }

    /// <summary>Torsion stresses each plate by T·t/J, as in a narrow rectangle.</summary>
    public override IEnumerable<SectionPoint> StressPoints(Section section)
    {
        double[] webFaces = [WebBack, WebFront];
        var atFlanges = FlangeLevels.SelectMany(level =>
            FlangePoints(section, level).Concat(webFaces.Select(face => JunctionPoint(section, level, face)))
        );
        return atFlanges.Concat(webFaces.SelectMany(face => WebPoints(section, face)));
    }

    /// <summary>Widths are clear of the fillets, as in EN 1993-1-1, table 5.2.</summary>
    public override IEnumerable<ThinWall> ThinWalls(Section section)
    {
        var placer = new WallPlacer(section);
        var webTop = Underside - RootRadius;
        var webShear = placer.AlongHeight.ShearFlow(Math.Min(webTop, placer.AlongHeight.Centroid)) / Web;
        var web = placer.ShearedAlongHeight(WebWall(placer, webTop), webShear);
        return FlangeLevels
            .SelectMany(level => OutstandSides.Select(side => Outstand(placer, level, side)))
            .Prepend(web);
    }

    /// <summary>Rotated, its web lies flat and curls between the flanges.</summary>
    public override Overhang? CurlingWall(bool isRotated) =>
        isRotated ? new Overhang(WebOverhang(), Web) : new Overhang((Width - Web) / OutstandSides.Length, Flange);

    public override double? DepthToWeb(bool isRotated) => isRotated ? null : Flange + RootRadius;

    /// <summary>How far the web reaches from a flange.</summary>
    protected virtual double WebOverhang() => Underside;

    /// <summary>El Darwish and Johnston's α for a T junction, from the web's thickness and the root radius over the flange's thickness.</summary>
    protected virtual double JunctionFactor(double web, double root) =>
        -0.042 + (0.2204 * web) + (0.1355 * root) - (0.0865 * web * root) - (0.0725 * web * web);

    /// <summary>Of the largest circle inside a T junction.</summary>
    protected virtual double JunctionDiameter() =>
        (Math.Pow(Flange + RootRadius, 2) + (Web * (RootRadius + (Web / 4)))) / ((2 * RootRadius) + Flange);

    /// <summary>On one face of the web, away from the flanges.</summary>
    protected virtual IEnumerable<SectionPoint> WebPoints(Section section, double face)
    {
        var profile = section.AlongHeight.DrawnProfile;
        var thickness = profile.Centroid < Underside ? Web : Flange;
        yield return new(
            SectionPoint.NeutralAxis,
            profile.Centroid,
            face,
            ShearY: profile.ShearStress(profile.Centroid),
            TwistOpen: thickness / section.TorsionConstant
        );
    }

    /// <param name="top">The y at which the web clears the top flange's fillets.</param>
    protected virtual ThinWall WebWall(WallPlacer placer, double top) =>
        new("web", WallForm.Internal, 2 * top / Web, placer.Edge(top, WebMiddle), placer.Edge(-top, WebMiddle));

    /// <summary>From the front of the web, round the fillet and the top flange's toe, to the top.</summary>
    protected OutlinePoint[] TopOutstandEdge() =>
        [
            new(WebFront, Underside - RootRadius),
            new(WebFront + (FilletInset * RootRadius), Underside - (RootRadius / 2)),
            new(WebFront + (RootRadius / 2), Underside - (FilletInset * RootRadius)),
            new(WebFront + RootRadius, Underside),
            new(Width / 2, Underside),
            new(Width / 2, Height / 2),
        ];

    /// <summary>On a flange's outer face: its tips, and where its shear flow peaks, over the web or at the neutral axis.</summary>
    private IEnumerable<SectionPoint> FlangePoints(Section section, int level)
    {
        var profile = section.AlongWidth.DrawnProfile;
        var y = level * section.AlongHeight.DrawnProfile.High;
        var twist = Flange / section.TorsionConstant;
        yield return new("", y, profile.Low, TwistOpen: twist);
        yield return new("", y, profile.High, TwistOpen: twist);

        var overWeb = new[] { WebBack, WebFront }.Where(face => face > profile.Low);
        foreach (var z in overWeb.Append(Math.Max(profile.Centroid, WebFront)).Distinct())
            yield return new("", y, z, ShearZ: profile.ShearFlow(z) / (FlangeCount * Flange), TwistOpen: twist);
    }

    private SectionPoint JunctionPoint(Section section, int level, double face)
    {
        var y = level * Underside;
        var shear = section.AlongHeight.DrawnProfile.ShearFlow(y) / Web;
        return new(SectionPoint.Junction, y, face, ShearY: shear, TwistOpen: Web / section.TorsionConstant);
    }

    private ThinWall Outstand(WallPlacer placer, int level, int side)
    {
        var y = level * placer.AlongHeight.High;
        var root = WebMiddle + (Web / 2) + RootRadius;
        var tip = placer.AlongWidth.High;
        var wall = new ThinWall(
            "flange",
            WallForm.Outstand,
            (tip - root) / Flange,
            placer.Edge(y, side * root),
            placer.Edge(y, side * tip)
        );
        return placer.ShearedAlongWidth(wall, RectangleShape.PeakOverMeanShear / (FlangeCount * Width * Flange));
    }
}
