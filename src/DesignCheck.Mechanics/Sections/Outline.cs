namespace DesignCheck.Mechanics.Sections;

/// <summary>A section's edges as closed polygons about its centroid, for drawing.</summary>
internal static class Outline
{
    /// <summary>Each loop, and whether it is a hole.</summary>
    public static IEnumerable<((double Z, double Y)[] Points, bool IsHole)> Of(Section section)
    {
        var y0 = section.AlongHeight.Profile?.Centroid ?? 0;
        var z0 = section.AlongWidth.Profile?.Centroid ?? 0;
        return Upright(section.Geometry)
            .Select(
                (loop, index) =>
                    (
                        Array.ConvertAll(loop, p => section.Rotated ? (p.Y - y0, z0 - p.Z) : (p.Z - z0, p.Y - y0)),
                        index == 1 && section.Shape != Shape.Layers
                    )
            );
    }

    private static IEnumerable<(double Z, double Y)[]> Upright(Geometry g)
    {
        var y = g.Height / 2;
        var z = g.Width / 2;
        var r = g.Radius;
        var inside = (g.Height / 2) - g.Flange;
        var web = g.Web / 2;
        (double, double)[] Flange(double face) =>
            [
                (face, inside - r),
                (face + (0.134 * r), inside - (r / 2)),
                (face + (r / 2), inside - (0.134 * r)),
                (face + r, inside),
                (z, inside),
                (z, y),
            ];
        static (double, double)[] Flipped((double Z, double Y)[] half) =>
            [.. half.Reverse().Select(p => (p.Z, -p.Y)), .. half];
        static (double, double)[] Mirrored((double Z, double Y)[] half) =>
            [.. half, .. half.Reverse().Select(p => (-p.Z, p.Y))];

        return g.Shape switch
        {
            Shape.Circle => [Rounded(z, y, y)],
            Shape.Tube => [Rounded(z, y, y), Rounded(z - g.Web, y - g.Web, y - g.Web)],
            Shape.Rectangle => [Rounded(z, y, 0)],
            Shape.Box => [Rounded(z, y, r), Rounded(z - g.Web, y - g.Web, g.InnerRadius)],
            Shape.Trapezoid => [Mirrored([(z, -y), (g.TopWidth / 2, y)])],
            Shape.I => [Mirrored(Flipped(Flange(web)))],
            Shape.Tee => [Mirrored([(web, -y), .. Flange(web)])],
            Shape.Channel => [Flipped([.. Flange(g.Web - z), (-z, y)])],
            Shape.Layers => Profiles
                .Stack(g, _ => 1)
                .Select(band =>
                    Mirrored([(band.Width(band.Low) / 2, band.Low), (band.Width(band.Low) / 2, band.High)])
                ),
            _ => [],
        };
    }

    private static (double, double)[] Rounded(double z, double y, double radius)
    {
        var steps =
            radius == 0 ? 0
            : radius == y ? 8
            : 3;
        return
        [
            .. from quarter in Enumerable.Range(0, 4)
            from step in Enumerable.Range(0, steps + 1)
            let angle = Math.PI / 2 * (quarter + (step / Math.Max(1.0, steps)))
            select (
                ((quarter is 0 or 3 ? 1 : -1) * (z - radius)) + (radius * Math.Cos(angle)),
                ((quarter < 2 ? 1 : -1) * (y - radius)) + (radius * Math.Sin(angle))
            ),
        ];
    }
}
