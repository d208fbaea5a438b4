namespace DesignCheck.Mechanics.Sections;

/// <summary>Finds the layers of a layered section that can buckle: as webs, as overhangs, or as faces on a core.</summary>
internal sealed class LayerWalls(Section section)
{
    // A layer with under this share of its neighbour's modulus is a core: it beds that neighbour, and holds no edge.
    private const double CoreStiffness = 0.05;

    // A layer that is stockier than this yields long before it buckles, in any material.
    private const double StockyLayer = 3;

    private readonly WallPlacer placer = new(section);

    public IEnumerable<ThinWall> All()
    {
        var plates = Plates();
        if (plates is [var only])
            return placer.FlatBar(only.Stiffness);
        return plates.SelectMany(
            (plate, i) => WallsOf(plate, plates.ElementAtOrDefault(i - 1), plates.ElementAtOrDefault(i + 1))
        );
    }

    /// <summary>The layers, with neighbours of one width and stiffness taken as one.</summary>
    private List<Plate> Plates()
    {
        var plates = new List<Plate>();
        var low = placer.AlongHeight.Low;
        foreach (var (index, layer) in section.Geometry.Layers.Index())
        {
            var high = low + layer.Height;
            if (plates is [.., var last] && last.Width == layer.Width && last.Stiffness == layer.Stiffness)
                plates[^1] = last with { High = high };
            else
                plates.Add(new Plate(index, low, high, layer.Width, layer.Stiffness));
            low = high;
        }

        return plates;
    }

    private IEnumerable<ThinWall> WallsOf(Plate plate, Plate? below, Plate? above)
    {
        if (plate.Height > StockyLayer * plate.Width)
            return [Web(plate, below, above)];

        var neighbours = new[] { below, above }.OfType<Plate>().ToList();
        var overhangs = Overhangs(plate, neighbours);
        var isFace = !neighbours.Exists(plate.IsHeldBy) && plate.Width > StockyLayer * plate.Height;
        return isFace ? overhangs.Prepend(Face(plate, neighbours.MaxBy(other => other.Stiffness)!)) : overhangs;
    }

    private ThinWall Web(Plate plate, Plate? below, Plate? above)
    {
        var isHeldAbove = plate.IsHeldBy(above);
        var form = isHeldAbove && plate.IsHeldBy(below) ? WallForm.Internal : WallForm.Outstand;
        var root = placer.Edge(isHeldAbove ? plate.High : plate.Low, 0, plate.Stiffness);
        var tip = placer.Edge(isHeldAbove ? plate.Low : plate.High, 0, plate.Stiffness);
        var web = new ThinWall(plate.Name, form, plate.Height / plate.Width, root, tip) { Layer = plate.Layer };

        var nearestNeutralAxis = Math.Clamp(placer.AlongHeight.Centroid, plate.Low, plate.High);
        return placer.ShearedAlongHeight(web, placer.AlongHeight.ShearFlow(nearestNeutralAxis) / plate.Width);
    }

    private ThinWall Face(Plate plate, Plate core) =>
        new($"{plate.Name}, on its core", WallForm.Face, 0, Edge(plate, -plate.Width / 2), Edge(plate, plate.Width / 2))
        {
            Layer = plate.Layer,
            CoreLayer = core.Layer,
        };

    private IEnumerable<ThinWall> Overhangs(Plate plate, List<Plate> neighbours)
    {
        // Two thin plates on each other buckle as one, so a neighbour that is as wide does not shorten the overhang.
        var holders = neighbours.Where(other => other.Height > plate.Height || other.Width < plate.Width);
        var tip = plate.Width / 2;
        var root = holders.Select(other => other.Width / 2).DefaultIfEmpty(tip).Max();
        var slenderness = (tip - root) / plate.Height;
        return slenderness > StockyLayer ? [OnSide(-1), OnSide(1)] : [];

        ThinWall OnSide(int side) =>
            new(plate.Name, WallForm.Outstand, slenderness, Edge(plate, side * root), Edge(plate, side * tip))
            {
                Layer = plate.Layer,
            };
    }

    /// <summary>On a plate's mid-plane.</summary>
    private WallEdge Edge(Plate plate, double z) => placer.Edge((plate.Low + plate.High) / 2, z, plate.Stiffness);

    /// <param name="Layer">The lowest of those that it is made of.</param>
    private sealed record Plate(int Layer, double Low, double High, double Width, double Stiffness)
    {
        public double Height => High - Low;

        public string Name => FormattableString.Invariant($"layer {Layer + 1}");

        public bool IsHeldBy(Plate? other) => other?.Stiffness >= CoreStiffness * Stiffness;
    }
}
