using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Mechanics.Sections;

/// <summary>A point of a section, with the stress that a unit of each internal force gives there; NaN where that is not known.</summary>
/// <param name="Y">From the centroid, as is <paramref name="Z"/>.</param>
/// <param name="ShearY">τxy per unit of shear force along y.</param>
/// <param name="TwistY">τxy per unit of torque.</param>
/// <param name="TwistOpen">Torsional stress that has both signs across a wall, and so always adds.</param>
internal readonly record struct SectionPoint(
    string Name,
    double Y,
    double Z,
    double ShearY = 0,
    double ShearZ = 0,
    double TwistY = 0,
    double TwistZ = 0,
    double TwistOpen = 0,
    int Layer = 0
)
{
    public double Axial { get; init; }

    public double BendY { get; init; }

    public double BendZ { get; init; }

    /// <summary>The elastic strain per kelvin, times the layer's relative stiffness.</summary>
    public double Thermal { get; init; }
}

/// <summary>The corners or extreme fibres, the neutral axes, and each junction or layer boundary.</summary>
internal static class SectionPoints
{
    private static readonly int[] Signs = [-1, 1];

    /// <param name="isTwistedAndBent">Adds points along a rectangle's sides, where the two stresses together peak.</param>
    public static SectionPoint[] Of(Section section, bool isTwistedAndBent = false)
    {
        var height = section.AlongHeight;
        var width = section.AlongWidth;
        var drawn =
            height.Profile is { } h && width.Profile is { } w
                ? Drawn(section, h, w).Concat(isTwistedAndBent ? Sides(section, h, w) : [])
                : Undrawn(section.Stated);
        return
        [
            .. drawn.Select(point =>
            {
                var layer = section.Shape == Shape.Layers ? section.Geometry.Layers[point.Layer] : null;
                var n = layer?.Stiffness ?? 1;
                var y = point.Y - (height.Profile?.Centroid ?? 0);
                var z = point.Z - (width.Profile?.Centroid ?? 0);
                var upright = point with
                {
                    Y = y,
                    Z = z,
                    Axial = n / section.Area,
                    BendY = n * height.StressAt(y),
                    BendZ = n * width.StressAt(z),
                    Thermal =
                        layer is null || height.ThermalCurvature == 0 && section.Expansion == layer.Expansion
                            ? 0
                            : n * (section.Expansion - (height.ThermalCurvature * y) - layer.Expansion),
                };
                var placed = section.Rotated ? Rotate(upright) : upright;
                return placed.Name.Length > 0
                    ? placed
                    : placed with
                    {
                        Name =
                            placed.Y > 0 ? "top"
                            : placed.Y < 0 ? "bottom"
                            : "neutral axis",
                    };
            }),
        ];
    }

    private static SectionPoint Rotate(SectionPoint p) =>
        p with
        {
            Y = -p.Z,
            Z = p.Y,
            BendY = -p.BendZ,
            BendZ = p.BendY,
            ShearY = p.ShearZ,
            ShearZ = p.ShearY,
            TwistY = -p.TwistZ,
            TwistZ = p.TwistY,
        };

    private static IEnumerable<SectionPoint> Four(Func<int, int, SectionPoint> point) =>
        Signs.SelectMany(y => Signs.Select(z => point(y, z)));

    /// <summary>With no outline to place them on, the peaks of shear stress are taken together.</summary>
    private static IEnumerable<SectionPoint> Undrawn(Stated stated)
    {
        var shear = double.IsNaN(stated.WebArea) ? 0 : 1 / stated.WebArea;
        return Four((y, z) => new("", y, z, TwistOpen: 1 / stated.TorsionModulus))
            .Concat(Signs.Select(z => new SectionPoint("", 0, z, shear, shear, TwistOpen: 1 / stated.TorsionModulus)));
    }

    private static IEnumerable<SectionPoint> Drawn(Section section, Profile h, Profile w) =>
        section.Shape switch
        {
            Shape.Rectangle => Rectangle(section, h, w),
            Shape.Box => Box(section.Geometry, h, w),
            Shape.Trapezoid => Trapezoid(section.Geometry, h, w),
            Shape.Layers => Layers(section.Geometry, h, w),
            Shape.I or Shape.Channel or Shape.Tee => Open(section, h, w),
            _ => [],
        };

    private static IEnumerable<SectionPoint> Rectangle(Section section, Profile h, Profile w)
    {
        var (_, longArm, shortArm) = Torsion.Rectangle(2 * w.High, 2 * h.High);
        var (side, face) = h.High >= w.High ? (longArm, shortArm) : (shortArm, longArm);
        var j = section.TorsionConstant;
        var shear = 1.5 / h.Area;
        return Four((y, z) => new("", y * h.High, z * w.High))
            .Concat(Signs.Select(z => new SectionPoint("", 0, z * w.High, ShearY: shear, TwistY: -z * side / j)))
            .Concat(Signs.Select(y => new SectionPoint("", y * h.High, 0, ShearZ: shear, TwistZ: y * face / j)))
            .Append(new("centre", 0, 0, shear, shear));
    }

    private static IEnumerable<SectionPoint> Sides(Section section, Profile h, Profile w) =>
        Enumerable
            .Range(1, 24)
            .Select(i => i / 25.0)
            .SelectMany(part =>
            {
                var shear = 1.5 / h.Area * (1 - (part * part));
                var side = Torsion.AlongSide(2 * h.High, 2 * w.High, part) / section.TorsionConstant;
                var face = Torsion.AlongSide(2 * w.High, 2 * h.High, part) / section.TorsionConstant;
                return Four((y, z) => new("side", y * part * h.High, z * w.High, ShearY: shear, TwistY: -z * side))
                    .Concat(Four((y, z) => new("", y * h.High, z * part * w.High, ShearZ: shear, TwistZ: y * face)));
            });

    /// <summary>The corners are taken as square, which is safe in two-way bending.</summary>
    private static IEnumerable<SectionPoint> Box(Geometry g, Profile h, Profile w)
    {
        var flow = Torsion.BoxStress(g);
        var y0 = h.High - g.Web;
        var z0 = w.High - g.Web;
        SectionPoint InWeb(string name, double y, int z) =>
            new(name, y, z * w.High, ShearY: h.ShearFlow(y) / (2 * g.Web), TwistY: -z * flow);
        SectionPoint InFlange(string name, int y, double z) =>
            new(name, y * h.High, z, ShearZ: w.ShearFlow(z) / (2 * g.Web), TwistZ: y * flow);

        return Four((y, z) => new("", y * h.High, z * w.High, TwistOpen: flow))
            .Concat(Four((y, z) => InWeb("web-flange junction", y * y0, z)))
            .Concat(Four((y, z) => InFlange("web-flange junction", y, z * z0)))
            .Concat(Signs.Select(z => InWeb("", 0, z)))
            .Concat(Signs.Select(y => InFlange("", y, 0)));
    }

    private static IEnumerable<SectionPoint> Open(Section section, Profile h, Profile w)
    {
        var g = section.Geometry;
        var inFlange = g.Flange / section.TorsionConstant;
        var inWeb = g.Web / section.TorsionConstant;
        var inside = h.High - g.Flange;
        double[] webFaces = g.Shape == Shape.Channel ? [w.Low, w.Low + g.Web] : [-g.Web / 2, g.Web / 2];
        var flanges = g.Shape == Shape.Tee ? [1] : Signs;
        foreach (var y in flanges)
        {
            yield return new("", y * h.High, w.Low, TwistOpen: inFlange);
            yield return new("", y * h.High, w.High, TwistOpen: inFlange);
            foreach (var z in webFaces.Where(face => face > w.Low).Append(Math.Max(w.Centroid, webFaces[1])).Distinct())
                yield return new(
                    "",
                    y * h.High,
                    z,
                    ShearZ: w.ShearFlow(z) / (flanges.Length * g.Flange),
                    TwistOpen: inFlange
                );
            foreach (var z in webFaces)
                yield return new(
                    "web-flange junction",
                    y * inside,
                    z,
                    ShearY: h.ShearFlow(y * inside) / g.Web,
                    TwistOpen: inWeb
                );
        }
        foreach (var z in webFaces)
        {
            yield return new(
                "neutral axis",
                h.Centroid,
                z,
                ShearY: h.ShearStress(h.Centroid),
                TwistOpen: h.Centroid < inside ? inWeb : inFlange
            );
            if (g.Shape == Shape.Tee)
            {
                yield return new("", h.Low, z, TwistOpen: inWeb);
                yield return new("web-flange junction", inside, Math.Sign(z) * w.High, TwistOpen: inFlange);
            }
        }
    }

    private static IEnumerable<SectionPoint> Trapezoid(Geometry g, Profile h, Profile w)
    {
        // The shear stress peaks off the neutral axis, at mid-height in a triangle.
        var peak = Search.Peak(h.ShearStress, h.Low, h.High);
        return Four((y, z) => new("", y * h.High, z * (y < 0 ? g.Width : g.TopWidth) / 2, TwistOpen: double.NaN))
            .Concat(
                Signs.Select(z => new SectionPoint(
                    "neutral axis",
                    h.Centroid,
                    z * h.Width(h.Centroid) / 2,
                    h.ShearStress(h.Centroid)
                ))
            )
            .Concat(Signs.Select(z => new SectionPoint("shear peak", peak, z * h.Width(peak) / 2, h.ShearStress(peak))))
            .Append(new("centre", peak, 0, h.ShearStress(peak), w.ShearStress(Search.Peak(w.ShearStress, 0, w.High))));
    }

    private static IEnumerable<SectionPoint> Layers(Geometry g, Profile h, Profile w)
    {
        var low = h.Low;
        foreach (var (index, layer) in g.Layers.Index())
        {
            var high = low + layer.Height;
            var across =
                layer.Stiffness
                * g.Layers.Max(other =>
                    w.ShearStress(other.Width / 2) is var edge ? Math.Max(edge, w.ShearStress(0)) : 0
                );
            foreach (var (y, name) in new[] { (low, "underside"), (high, "upper face"), (h.Centroid, "neutral axis") })
            {
                if (y < low || y > high)
                    continue;
                for (var z = -1; z <= 1; z++)
                    yield return new(
                        $"layer {index + 1}, {name}",
                        y,
                        z * layer.Width / 2,
                        h.ShearFlow(y) / layer.Width,
                        z == 0 ? across : 0,
                        TwistOpen: double.NaN,
                        Layer: index
                    );
            }
            low = high;
        }
    }
}
