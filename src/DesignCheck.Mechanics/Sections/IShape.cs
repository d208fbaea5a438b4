namespace DesignCheck.Mechanics.Sections;

/// <summary>A doubly symmetric I or H section.</summary>
internal sealed record IShape(double Height, double Width, double Web, double Flange, double RootRadius)
    : FlangedShape(Height, Width, Web, Flange, RootRadius)
{
    public override Shape Shape => Shape.I;

    /// <summary>t b³ h²/24, for thin flanges (Timoshenko and Gere, Theory of Elastic Stability).</summary>
    public override double WarpingConstant => Flange * Math.Pow(Width, 3) * FlangeSpacing * FlangeSpacing / 24;

    /// <summary>At the flanges' tips.</summary>
    public override double PeakSectorialCoordinate => FlangeSpacing / 2 * Width / 2;

    public override IEnumerable<OutlineLoop> Loops() =>
        [new(Outline.WithLeftHalf(Outline.WithLowerHalf(TopOutstandEdge())))];
}
