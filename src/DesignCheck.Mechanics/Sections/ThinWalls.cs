namespace DesignCheck.Mechanics.Sections;

/// <summary>Finds a section's thin walls. Widths are clear of the fillets, as in EN 1993-1-1, table 5.2.</summary>
internal sealed class ThinWalls
{
    // A layer with under this share of its neighbour's modulus is a core: it beds that neighbour, and holds no edge.
    private const double CoreStiffness = 0.05;

    // A layer that is stockier than this yields long before it buckles, in any material.
    private const double StockyLayer = 3;

    // A stockier flat bar tips or buckles as a whole before it can buckle as a plate.
    private const double StockyFlat = 20;

    private static readonly int[] Signs = [-1, 1];

    private readonly Section section;
    private readonly Geometry geometry;
    private readonly Profile alongHeight;
    private readonly Profile alongWidth;

    private ThinWalls(Section section)
    {
        this.section = section;
        geometry = section.Geometry;
        alongHeight = section.AlongHeight.Profile!;
        alongWidth = section.AlongWidth.Profile!;
    }

    /// <summary>None in a stocky solid section, or in one that is known only by its properties.</summary>
    public static ThinWall[] Of(Section section) =>
        section.Shape switch
        {
            Shape.Tube => [Tube(section)],
            Shape.Box => [.. new ThinWalls(section).OfBox()],
            Shape.I or Shape.Channel or Shape.Tee => [.. new ThinWalls(section).OfOpenShape()],
            Shape.Rectangle => [.. new ThinWalls(section).OfFlat(1)],
            Shape.Layers => [.. new ThinWalls(section).OfLayers()],
            _ => [],
        };

    private static ThinWall Tube(Section section)
    {
        var thickness = section.Geometry.Web;
        var radius = (section.Geometry.Height - thickness) / 2;
        var fibre = new WallEdge(1 / section.Area, 1 / section.Weak.ElasticModulus, 0);
        return new("wall", WallForm.Tube, radius / thickness, fibre, fibre)
        {
            ShearY = section.Y.Profile!.ShearStress(0),
            Twist = radius / section.TorsionConstant,
        };
    }

    private IEnumerable<ThinWall> OfBox()
    {
        var thickness = geometry.Web;
        var corners = (geometry.Radius > 0 ? 3 : 2) * thickness;
        var halfWeb = Math.Max(0, geometry.Height - corners) / 2;
        var halfFlange = Math.Max(0, geometry.Width - corners) / 2;
        var twist = 1 / (2 * Torsion.EnclosedArea(geometry) * thickness);
        foreach (var side in Signs)
        {
            var z = side * alongWidth.High;
            var web = new ThinWall("web", WallForm.Internal, 2 * halfWeb / thickness, At(-halfWeb, z), At(halfWeb, z));
            yield return InShear(web, alongHeight.ShearFlow(0) / (2 * thickness), 0) with
            {
                Twist = twist,
            };

            var y = side * alongHeight.High;
            var flange = new ThinWall(
                "flange",
                WallForm.Internal,
                2 * halfFlange / thickness,
                At(y, -halfFlange),
                At(y, halfFlange)
            );
            yield return InShear(flange, 0, alongWidth.ShearFlow(0) / (2 * thickness)) with
            {
                Twist = twist,
            };
        }
    }

    private IEnumerable<ThinWall> OfOpenShape()
    {
        var isTee = geometry.Shape == Shape.Tee;
        var isChannel = geometry.Shape == Shape.Channel;
        var webAt = isChannel ? alongWidth.Low + (geometry.Web / 2) : 0;
        var webTop = alongHeight.High - geometry.Flange - geometry.Radius;
        var webBottom = isTee ? alongHeight.Low : -webTop;
        var web = new ThinWall(
            isTee ? "stem" : "web",
            isTee ? WallForm.Outstand : WallForm.Internal,
            (webTop - webBottom) / geometry.Web,
            At(webTop, webAt),
            At(webBottom, webAt)
        );
        yield return InShear(web, alongHeight.ShearFlow(Math.Min(webTop, alongHeight.Centroid)) / geometry.Web, 0);

        var root = webAt + (geometry.Web / 2) + geometry.Radius;
        var slenderness = (alongWidth.High - root) / geometry.Flange;
        var flanges = isTee ? [1] : Signs;
        var flangeShear = 1.5 / (flanges.Length * geometry.Width * geometry.Flange);
        foreach (var level in flanges)
        {
            foreach (var side in isChannel ? [1] : Signs)
            {
                var y = level * alongHeight.High;
                var flange = new ThinWall(
                    "flange",
                    WallForm.Outstand,
                    slenderness,
                    At(y, side * root),
                    At(y, side * alongWidth.High)
                );
                yield return InShear(flange, 0, flangeShear);
            }
        }
    }

    /// <summary>Even with both its edges held, as by a deck and a floor, a flat plate can buckle between them.</summary>
    private IEnumerable<ThinWall> OfFlat(double stiffness)
    {
        var aspect = geometry.Height / geometry.Width;
        var shear = 1.5 / (geometry.Height * geometry.Width);
        if (aspect > StockyFlat)
        {
            var plate = new ThinWall(
                "plate",
                WallForm.Internal,
                aspect,
                At(alongHeight.Low, 0, stiffness),
                At(alongHeight.High, 0, stiffness)
            );
            yield return InShear(plate, shear, 0);
        }
        if (1 / aspect > StockyFlat)
        {
            var plate = new ThinWall(
                "plate",
                WallForm.Internal,
                1 / aspect,
                At(0, alongWidth.Low, stiffness),
                At(0, alongWidth.High, stiffness)
            );
            yield return InShear(plate, 0, shear);
        }
    }

    private IEnumerable<ThinWall> OfLayers()
    {
        var plates = Plates();
        foreach (var wall in plates is [var only] ? OfFlat(only.Stiffness) : [])
            yield return wall;
        for (var i = 0; i < plates.Count; i++)
        {
            var below = i > 0 ? plates[i - 1] : null;
            var above = i + 1 < plates.Count ? plates[i + 1] : null;
            foreach (var wall in OfPlate(plates[i], below, above))
                yield return wall with
                {
                    Layer = plates[i].Layer,
                };
        }
    }

    private IEnumerable<ThinWall> OfPlate(Plate plate, Plate? below, Plate? above)
    {
        var name = FormattableString.Invariant($"layer {plate.Layer + 1}");
        var neighbours = new[] { below, above }.OfType<Plate>().ToList();
        bool Holds(Plate? other) => other?.Stiffness >= CoreStiffness * plate.Stiffness;
        WallEdge Edge(double y, double z) => At(y, z, plate.Stiffness);
        if (neighbours.Count == 0)
            yield break;

        if (plate.Height > StockyLayer * plate.Width)
        {
            var form = Holds(below) && Holds(above) ? WallForm.Internal : WallForm.Outstand;
            var root = Holds(above) ? plate.High : plate.Low;
            var tip = Holds(above) ? plate.Low : plate.High;
            var flow = alongHeight.ShearFlow(Math.Clamp(alongHeight.Centroid, plate.Low, plate.High));
            var web = new ThinWall(name, form, plate.Height / plate.Width, Edge(root, 0), Edge(tip, 0));
            yield return InShear(web, flow / plate.Width, 0);
            yield break;
        }

        var middle = (plate.Low + plate.High) / 2;
        var halfWidth = plate.Width / 2;
        if (!neighbours.Exists(Holds) && plate.Width > StockyLayer * plate.Height)
        {
            var core = neighbours.MaxBy(other => other.Stiffness)!;
            yield return new ThinWall(
                $"{name}, on its core",
                WallForm.Face,
                0,
                Edge(middle, -halfWidth),
                Edge(middle, halfWidth)
            )
            {
                CoreLayer = core.Layer,
            };
        }

        // Two thin plates on each other buckle as one, so a neighbour that is as wide does not shorten the overhang.
        var held = neighbours
            .Where(other => other.Height > plate.Height || other.Width < plate.Width)
            .Select(other => other.Width / 2);
        var halfHeld = held.DefaultIfEmpty(halfWidth).Max();
        var overhang = (halfWidth - halfHeld) / plate.Height;
        foreach (var side in overhang > StockyLayer ? Signs : [])
            yield return new ThinWall(
                name,
                WallForm.Outstand,
                overhang,
                Edge(middle, side * halfHeld),
                Edge(middle, side * halfWidth)
            );
    }

    /// <summary>The layers, with neighbours of one width and stiffness taken as one.</summary>
    private List<Plate> Plates()
    {
        var plates = new List<Plate>();
        var low = alongHeight.Low;
        foreach (var (index, layer) in geometry.Layers.Index())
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

    /// <summary>A point of the upright shape, from the middle of its bounding box.</summary>
    private WallEdge At(double y, double z, double stiffness = 1)
    {
        var axial = stiffness / section.Area;
        var overHeight = stiffness * section.AlongHeight.StressAt(y - alongHeight.Centroid);
        var overWidth = stiffness * section.AlongWidth.StressAt(z - alongWidth.Centroid);
        return section.Rotated ? new(axial, -overWidth, overHeight) : new(axial, overHeight, overWidth);
    }

    private ThinWall InShear(ThinWall wall, double fromHeight, double fromWidth) =>
        wall with
        {
            ShearY = section.Rotated ? fromWidth : fromHeight,
            ShearZ = section.Rotated ? fromHeight : fromWidth,
        };

    private sealed record Plate(int Layer, double Low, double High, double Width, double Stiffness)
    {
        public double Height => High - Low;
    }
}
