namespace DesignCheck.Mechanics.Sections;

/// <summary>
/// A cross-section as it lies in a member. A layered one is transformed to its reference material.
/// Rotating takes the top to +z.
/// </summary>
internal sealed class Section
{
    private SectionPoint[]? points;
    private SectionPoint[]? twistedPoints;
    private ThinWall[]? walls;

    public Section(Geometry geometry, Stated? stated = null, bool rotated = false)
    {
        Geometry = geometry;
        Stated = stated ??= Stated.Nothing;
        Rotated = rotated;
        var drawn = geometry.Shape != Shape.Properties;
        var (height, width) = drawn ? (Profiles.AlongHeight(geometry), Profiles.AlongWidth(geometry)) : (null, null);
        var heightIsStrong = height is null || width is null || height.SecondMoment >= width.SecondMoment * (1 - 1e-12);
        Area = Stated.Or(stated.Area, height?.Area ?? double.NaN);
        Expansion =
            geometry.Layers.Sum(layer => layer.Stiffness * layer.Width * layer.Height * layer.Expansion)
            / (height?.Area ?? 1);
        AlongHeight = NewAxis(height, heightIsStrong, true);
        AlongWidth = NewAxis(width, !heightIsStrong, false);
        (Strong, Weak) = heightIsStrong ? (AlongHeight, AlongWidth) : (AlongWidth, AlongHeight);
        TorsionConstant = Stated.Or(
            stated.TorsionConstant,
            height is null || width is null ? double.NaN : Torsion.Constant(geometry, height, width)
        );
        WarpingConstant = Stated.Or(stated.WarpingConstant, drawn ? Torsion.Warping(geometry) : double.NaN);
    }

    public Geometry Geometry { get; }

    public Stated Stated { get; }

    public bool Rotated { get; }

    public Shape Shape => Geometry.Shape;

    public bool IsRound => Shape is Shape.Circle or Shape.Tube;

    public double Area { get; }

    public double TorsionConstant { get; }

    public double WarpingConstant { get; }

    /// <summary>The mean thermal expansion of the layers, weighted by stiffness.</summary>
    public double Expansion { get; }

    /// <summary>For loads along the height of the upright shape.</summary>
    public Axis AlongHeight { get; }

    public Axis AlongWidth { get; }

    /// <summary>For loads along the member's y.</summary>
    public Axis Y => Rotated ? AlongWidth : AlongHeight;

    public Axis Z => Rotated ? AlongHeight : AlongWidth;

    public Axis Strong { get; }

    public Axis Weak { get; }

    /// <summary>Whether it is as stiff one way as the other, and so cannot buckle sideways.</summary>
    public bool HasEqualAxes => Math.Abs(Strong.SecondMoment - Weak.SecondMoment) <= 1e-9 * Strong.SecondMoment;

    /// <summary>The height of the neutral axis above the bottom, as the section lies.</summary>
    public double Centroid =>
        Y.Profile is not { } profile ? double.NaN
        : Rotated ? profile.High - profile.Centroid
        : profile.Centroid - profile.Low;

    /// <summary>Where stress is judged. A round section has none: its rim is searched.</summary>
    public SectionPoint[] Points => points ??= SectionPoints.Of(this);

    /// <summary>The same under torsion and bending together.</summary>
    public SectionPoint[] TwistedPoints =>
        Shape == Shape.Rectangle ? twistedPoints ??= SectionPoints.Of(this, isTwistedAndBent: true) : Points;

    /// <summary>Its parts that can buckle by themselves.</summary>
    public ThinWall[] Walls => walls ??= ThinWalls.Of(this);

    /// <summary>Whether its strong axis is the one that loads along the member's y bend it about.</summary>
    public bool IsStrongAlongY => Y == Strong;

    public Section Towards(Section end, double fraction) =>
        fraction <= 0 ? this
        : fraction >= 1 ? end
        : new Section(Geometry.Towards(end.Geometry, fraction), null, Rotated);

    private Axis NewAxis(Profile? profile, bool strong, bool alongHeight)
    {
        var secondMoment = Stated.Or(strong ? Stated.IStrong : Stated.IWeak, profile?.SecondMoment ?? double.NaN);
        var elastic = Stated.Or(
            strong ? Stated.SStrong : Stated.SWeak,
            secondMoment / (profile?.FarthestFibre ?? double.NaN)
        );
        var uniform = Geometry.Layers.All(layer => layer.Stiffness == 1);
        var expandsEvenly = Geometry.Layers.All(layer => layer.Expansion == Geometry.Layers[0].Expansion);
        return new Axis(
            profile,
            secondMoment,
            elastic,
            () =>
                Stated.Or(
                    strong ? Stated.ZStrong : Stated.ZWeak,
                    uniform && profile is not null ? profile.PlasticModulus() : double.NaN
                ),
            () => Stated.Or(Stated.ShearArea, profile is null ? double.NaN : Area / FormFactor(profile, alongHeight))
        )
        {
            ThermalCurvature =
                !alongHeight || expandsEvenly || profile is null
                    ? 0
                    : -Profiles
                        .Stack(Geometry, layer => layer.Stiffness * layer.Expansion)
                        .Select(band => band.Above(band.Low))
                        .Sum(part => part.First - (part.Area * profile.Centroid)) / profile.SecondMoment,
        };
    }

    private double FormFactor(Profile profile, bool alongHeight)
    {
        // Horizontal cuts miss the shear that runs round a tube (they give 1.5 for a thin one, not 2), so take Cowper's, at ν = 0.
        var m2 = Math.Pow(1 - (2 * Geometry.Web / Geometry.Height), 2);
        return Shape switch
        {
            Shape.Rectangle => 6.0 / 5,
            Shape.Circle => 10.0 / 9,
            Shape.Tube => (7.0 / 6) + (20 * m2 / (6 * Math.Pow(1 + m2, 2))),
            Shape.Layers => profile.FormFactor(
                new Profile(
                    alongHeight
                        ? Profiles.Stack(Geometry, layer => layer.ShearStiffness)
                        : Profiles.SideBySide(Geometry, layer => layer.ShearStiffness)
                )
            ),
            _ => profile.FormFactor(profile),
        };
    }
}
