namespace DesignCheck.Mechanics.Sections;

/// <summary>The profile of each shape, about the middle of its bounding box. A channel's web is on the −z side.</summary>
internal static class Profiles
{
    public static Profile AlongHeight(Geometry g)
    {
        var top = g.Height / 2;
        var inside = (g.Height / 2) - g.Flange;
        return new(
            g.Shape switch
            {
                Shape.Circle or Shape.Tube or Shape.Rectangle or Shape.Box => Symmetric(g, g.Height, g.Width),
                Shape.Trapezoid => [new Strip(-top, top, g.Width, g.TopWidth)],
                Shape.Layers => Stack(g, layer => layer.Stiffness),
                Shape.Tee =>
                [
                    new Strip(-top, inside, g.Web),
                    new Strip(inside, top, g.Width),
                    .. Fillets(inside, -g.Radius, 2),
                ],
                _ =>
                [
                    new Strip(-top, -inside, g.Width),
                    new Strip(-inside, inside, g.Web),
                    new Strip(inside, top, g.Width),
                    .. Fillets(inside, -g.Radius, g.Shape == Shape.I ? 2 : 1),
                    .. Fillets(-inside, g.Radius, g.Shape == Shape.I ? 2 : 1),
                ],
            }
        );
    }

    public static Profile AlongWidth(Geometry g)
    {
        var side = g.Width / 2;
        var flanges = g.Shape == Shape.Tee ? 1 : 2;
        var narrow = Math.Min(g.Width, g.TopWidth) / 2;
        var wide = Math.Max(g.Width, g.TopWidth) / 2;
        return new(
            g.Shape switch
            {
                Shape.Circle or Shape.Tube or Shape.Rectangle or Shape.Box => Symmetric(g, g.Width, g.Height),
                Shape.Trapezoid =>
                [
                    new Strip(-wide, -narrow, 0, g.Height),
                    new Strip(-narrow, narrow, g.Height),
                    new Strip(narrow, wide, g.Height, 0),
                ],
                Shape.Layers => SideBySide(g, layer => layer.Stiffness),
                Shape.Channel =>
                [
                    new Strip(-side, g.Web - side, g.Height),
                    new Strip(g.Web - side, side, 2 * g.Flange),
                    .. Fillets(g.Web - side, g.Radius, 2),
                ],
                _ =>
                [
                    new Strip(-side, side, flanges * g.Flange),
                    new Strip(-g.Web / 2, g.Web / 2, g.Height - (flanges * g.Flange)),
                    .. Fillets(g.Web / 2, g.Radius, flanges),
                    .. Fillets(-g.Web / 2, -g.Radius, flanges),
                ],
            }
        );
    }

    public static IEnumerable<Band> Stack(Geometry g, Func<Layer, double> weight)
    {
        var y = -g.Height / 2;
        foreach (var layer in g.Layers)
            yield return new Strip(y, y += layer.Height, layer.Width * weight(layer));
    }

    public static IEnumerable<Band> SideBySide(Geometry g, Func<Layer, double> weight) =>
        g.Layers.Select(layer => new Strip(-layer.Width / 2, layer.Width / 2, layer.Height * weight(layer)));

    private static Band[] Symmetric(Geometry g, double along, double across) =>
        g.Shape switch
        {
            Shape.Circle => [Disc(along / 2, 1)],
            Shape.Tube => [Disc(along / 2, 1), Disc((along / 2) - g.Web, -1)],
            Shape.Rectangle => [new Strip(-along / 2, along / 2, across)],
            _ =>
            [
                .. Rounded(along / 2, across, g.Radius, 1),
                .. Rounded((along / 2) - g.Web, across - (2 * g.Web), g.InnerRadius, -1),
            ],
        };

    private static Arc Disc(double radius, int sign) => new(-radius, radius, 0, radius, 2 * sign);

    private static Band[] Rounded(double half, double width, double radius, int sign) =>
        [
            new Strip(-half, half, sign * width),
            .. Fillets(half, -radius, -2 * sign),
            .. Fillets(-half, radius, -2 * sign),
        ];

    /// <summary>Fillets that are widest at a face and run out at <paramref name="face"/> + <paramref name="reach"/>.</summary>
    private static Band[] Fillets(double face, double reach, int count)
    {
        var low = Math.Min(face, face + reach);
        var high = Math.Max(face, face + reach);
        var radius = Math.Abs(reach);
        return [new Strip(low, high, count * radius), new Arc(low, high, face + reach, radius, -count)];
    }
}
