namespace DesignCheck.Reports.Figures;

/// <summary>A colour by its role, so that a page can have a light and a dark theme.</summary>
internal enum Ink
{
    None,
    Text,
    Muted,
    Rule,
    Wash,
    Paper,
    Accent,
    AccentWash,
    Pass,
    Waived,
    Unverified,
    Fail,
    Invalid,

    /// <summary>Passing, at a utilization above 0.8.</summary>
    Near,
}

internal readonly record struct Point(double X, double Y)
{
    public double Length => double.Hypot(X, Y);

    public static implicit operator Point((double X, double Y) pair) => new(pair.X, pair.Y);

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator *(double factor, Point a) => new(factor * a.X, factor * a.Y);
}

/// <summary>Something drawn. Lengths are in points, and y runs down.</summary>
internal abstract record Graphic;

/// <summary>A line through points; closed if it is filled.</summary>
internal sealed record Polyline(
    Point[] Points,
    Ink Stroke,
    double Width = 0.6,
    Ink Fill = Ink.None,
    bool IsDashed = false
) : Graphic
{
    public static Polyline Box(double x, double y, double width, double height, Ink fill, Ink stroke = Ink.None) =>
        new([(x, y), (x + width, y), (x + width, y + height), (x, y + height)], stroke, Fill: fill);

    public static Polyline Circle(Point centre, double radius, Ink fill, Ink stroke = Ink.None) =>
        new(
            [
                .. Enumerable
                    .Range(0, 14)
                    .Select(i => centre + (radius * new Point(Math.Cos(i * Math.PI / 7), Math.Sin(i * Math.PI / 7)))),
            ],
            stroke,
            Fill: fill
        );
}

internal readonly record struct Face(double Size, Ink Ink = Ink.Text, bool IsBold = false, bool IsItalic = false);

/// <param name="At">The left end of its baseline.</param>
internal sealed record Label(string Text, Point At, Face Face) : Graphic;

/// <summary>A figure, ready to be put on a page or a screen.</summary>
internal sealed record Drawing(string Title, double Width, double Height, List<Graphic> Shapes)
{
    public const double Wide = 510;
    public const double Narrow = 248;

    public bool IsWide => Width > Narrow;
}
