namespace DesignCheck.Mechanics.Sections;

/// <param name="Stiffness">Its elastic modulus over the reference material's.</param>
/// <param name="ShearStiffness">The same for the shear modulus.</param>
internal sealed record Layer(
    double Width,
    double Height,
    double Stiffness,
    double ShearStiffness,
    double Expansion,
    double Density
);

/// <summary>Rectangles stacked on one centre line and joined without slip, transformed to a reference material.</summary>
internal sealed record LayeredShape : Geometry
{
    /// <param name="layers">Bottom to top.</param>
    public LayeredShape(IReadOnlyList<Layer> layers)
        : base(layers.Sum(layer => layer.Height), layers.Select(layer => layer.Width).DefaultIfEmpty().Max()) =>
        Layers = layers;

    public override Shape Shape => Shape.Layers;

    public override IReadOnlyList<Layer> Layers { get; }

    public override double Thickest => Layers.Max(layer => Math.Min(layer.Width, layer.Height));

    public override bool IsLayered => true;

    public override bool HasOneModulus => Layers.All(layer => layer.Stiffness == 1);

    public override bool CanTaper => false;

    /// <summary>Each layer bends sideways about its own axis, as an I shape's flanges do.</summary>
    public override double SecondaryWarpingConstant
    {
        get
        {
            var centre = ShearCentre();
            return Placed().Sum(layer => layer.SidewaysStiffness * Math.Pow(layer.Middle - centre, 2));
        }
    }

    public override Geometry Towards(Geometry end, double fraction) =>
        throw new InvalidOperationException("Layers cannot taper.");

    public override IEnumerable<Band> BandsAlongHeight() => Stacked(layer => layer.Stiffness);

    public override IEnumerable<Band> BandsAlongWidth() => SideBySide(layer => layer.Stiffness);

    public override IEnumerable<OutlineLoop> Loops() => Placed().Select(layer => layer.Loop());

    /// <summary>The larger of two lower bounds: the layers twisting apart, and the largest rectangle inside them all.</summary>
    public override double TorsionConstant(Profile alongHeight, Profile alongWidth)
    {
        var apart = Layers.Sum(layer => layer.ShearStiffness * Torsion.Rectangle(layer.Width, layer.Height).Constant);
        var inside = Torsion.Rectangle(Layers.Min(layer => layer.Width), Height).Constant;
        return Math.Max(apart, Layers.Min(layer => layer.ShearStiffness) * inside);
    }

    public override double FormFactor(Profile profile, bool isAlongHeight)
    {
        var inShear = isAlongHeight
            ? Stacked(layer => layer.ShearStiffness)
            : SideBySide(layer => layer.ShearStiffness);
        return profile.FormFactor(new Profile(inShear));
    }

    /// <summary>−∫nα(y − yc) dA / I, with plane sections; for two layers it is Timoshenko's bimetal strip (1925).</summary>
    public override double ThermalCurvature(Profile alongHeight)
    {
        if (Layers.All(layer => layer.Expansion == Layers[0].Expansion))
            return 0;

        var expansions = Stacked(layer => layer.Stiffness * layer.Expansion).Select(band => band.Above(band.Low));
        return -expansions.Sum(part => part.First - (part.Area * alongHeight.Centroid)) / alongHeight.SecondMoment;
    }

    public override double ShearCentreOffset(Section section) =>
        ShearCentre() - section.AlongHeight.DrawnProfile.Centroid;

    /// <summary>The edges and the middle of each layer's faces, and of the neutral axis. The stress of torsion is not known.</summary>
    public override IEnumerable<SectionPoint> StressPoints(Section section)
    {
        var alongHeight = section.AlongHeight.DrawnProfile;
        var alongWidth = section.AlongWidth.DrawnProfile;
        var sidewaysShear = Layers.Max(layer =>
            Math.Max(alongWidth.ShearStress(layer.Width / 2), alongWidth.ShearStress(0))
        );
        return Placed().SelectMany(layer => PointsOf(layer, alongHeight, sidewaysShear));
    }

    public override IEnumerable<ThinWall> ThinWalls(Section section) => new LayerWalls(section).All();

    /// <param name="sidewaysShear">The peak per unit of shear force along the width, in the reference material.</param>
    private static IEnumerable<SectionPoint> PointsOf(PlacedLayer placed, Profile alongHeight, double sidewaysShear)
    {
        var onFaces = Across("underside", placed.Low).Concat(Across("upper face", placed.High));
        var missesNeutralAxis = alongHeight.Centroid < placed.Low || alongHeight.Centroid > placed.High;
        return missesNeutralAxis ? onFaces : onFaces.Concat(Across(SectionPoint.NeutralAxis, alongHeight.Centroid));

        IEnumerable<SectionPoint> Across(string name, double y)
        {
            var layer = placed.Layer;
            var shear = alongHeight.ShearFlow(y) / layer.Width;
            var middle = new SectionPoint(
                $"layer {placed.Index + 1}, {name}",
                y,
                0,
                shear,
                TwistOpen: double.NaN,
                Layer: placed.Index
            );
            return
            [
                middle with
                {
                    Z = -layer.Width / 2,
                },
                middle with
                {
                    ShearZ = layer.Stiffness * sidewaysShear,
                },
                middle with
                {
                    Z = layer.Width / 2,
                },
            ];
        }
    }

    /// <summary>By narrow-strip theory, the centre of the layers' own sideways stiffnesses.</summary>
    private double ShearCentre() =>
        Placed().Sum(layer => layer.SidewaysStiffness * layer.Middle) / Placed().Sum(layer => layer.SidewaysStiffness);

    private IEnumerable<Band> Stacked(Func<Layer, double> weight) =>
        Placed().Select(placed => new Strip(placed.Low, placed.High, placed.Layer.Width * weight(placed.Layer)));

    private IEnumerable<Band> SideBySide(Func<Layer, double> weight) =>
        Layers.Select(layer => new Strip(-layer.Width / 2, layer.Width / 2, layer.Height * weight(layer)));

    private IEnumerable<PlacedLayer> Placed()
    {
        var low = -Height / 2;
        foreach (var (index, layer) in Layers.Index())
        {
            yield return new PlacedLayer(index, layer, low);
            low += layer.Height;
        }
    }

    /// <param name="Low">The y of its underside.</param>
    private sealed record PlacedLayer(int Index, Layer Layer, double Low)
    {
        public double High => Low + Layer.Height;

        public double Middle => Low + (Layer.Height / 2);

        /// <summary>Its transformed second moment about the centre line.</summary>
        public double SidewaysStiffness => Layer.Stiffness * Layer.Height * Math.Pow(Layer.Width, 3) / 12;

        public OutlineLoop Loop() => new(Outline.WithLeftHalf([new(Layer.Width / 2, Low), new(Layer.Width / 2, High)]));
    }
}
