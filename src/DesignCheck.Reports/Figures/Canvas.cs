using DesignCheck.Reports.Content;

namespace DesignCheck.Reports.Figures;

/// <summary>A drawing in the making. A label that would overlap another, or leave the drawing, moves or is left out.</summary>
internal sealed class Canvas(double width, double height)
{
    public static readonly Face Small = new(6.5, Ink.Muted);
    public static readonly Face Plain = new(7);

    /// <summary>Places round a point, as the share of a label's width and height that lies before it.</summary>
    public static readonly Point[] Above = [(0.5, 1), (0, 1), (1, 1), (0.5, 2.1), (0, 2.1), (1, 2.1), (0.5, 3.2)];
    public static readonly Point[] Below = [(0.5, 0), (0, 0), (1, 0), (0.5, -1.1)];
    public static readonly Point[] Around =
    [
        (-0.06, 1.3),
        (1.06, 1.3),
        (-0.06, -0.3),
        (1.06, -0.3),
        (0.5, 1.4),
        (0.5, -0.4),
        (0.5, 2.5),
    ];
    public static readonly Point[] Right = [(0, 0.5)];
    public static readonly Point[] Left = [(1, 0.5)];

    private readonly List<Graphic> shapes = [];
    private readonly List<Graphic> labels = [];
    private readonly List<(Point Corner, Point Size)> taken = [];

    public double Width => width;

    public double Height => height;

    /// <summary>Cut to a width, with an ellipsis.</summary>
    public static string Fit(string text, Face face, double room)
    {
        text = Marks.Harmless(text.Length > 400 ? text[..400] : text);
        while (text.Length > 1 && Typeface.Measure(text, face) > room)
            text = text[..^2] + "…";
        return text;
    }

    public void Add(Graphic shape) => shapes.Add(shape);

    public void Stroke(Ink ink, double thickness, params Point[] points) =>
        shapes.Add(new Polyline(points, ink, thickness));

    public void Arrow(Point tail, Point head, Ink ink, double thickness = 0.9, double barb = 5)
    {
        if ((head - tail).Length < barb)
            return;
        var along = barb / (head - tail).Length * (head - tail);
        var across = new Point(-along.Y * 0.38, along.X * 0.38);
        Stroke(ink, thickness, tail, head - along);
        shapes.Add(new Polyline([head, head - along + across, head - along - across], Ink.None, Fill: ink));
    }

    /// <summary>Keeps labels off an area.</summary>
    public void Reserve(Point corner, Point size) => taken.Add((corner, size));

    /// <summary>Tries each place in turn.</summary>
    /// <param name="hasBacking">Whether to clear the paper behind it.</param>
    /// <returns>Its width, or 0 if there was no room.</returns>
    public double Write(string text, Point at, Face face, ReadOnlySpan<Point> places, bool hasBacking = false)
    {
        text = Fit(text, face, width);
        var size = new Point(Typeface.Measure(text, face), face.Size * 1.25);
        foreach (var place in text.Length == 0 ? [] : places)
        {
            var corner = new Point(at.X - (place.X * size.X), at.Y - (place.Y * size.Y));
            corner = place.X == 0.5 ? corner with { X = Math.Max(0, Math.Min(corner.X, width - size.X)) } : corner;
            if (
                !(corner.X >= 0 && corner.Y >= 0 && corner.X + size.X <= width + 0.01 && corner.Y + size.Y <= height)
                || taken.Exists(box =>
                    corner.X < box.Corner.X + box.Size.X + 2
                    && box.Corner.X < corner.X + size.X + 2
                    && corner.Y < box.Corner.Y + box.Size.Y
                    && box.Corner.Y < corner.Y + size.Y
                )
            )
            {
                continue;
            }
            Reserve(corner, size);
            if (hasBacking)
                labels.Add(Polyline.Box(corner.X - 1, corner.Y + 0.5, size.X + 2, size.Y - 1, Ink.Paper));
            labels.Add(new Label(text, (corner.X, corner.Y + (0.95 * face.Size)), face));
            return size.X;
        }
        return 0;
    }

    /// <summary>A row of keys to the colours or lines.</summary>
    public void Legend(Point at, IEnumerable<(string Text, Ink Ink, bool IsDashed)> keys)
    {
        foreach (var (text, ink, isDashed) in keys)
        {
            if (Write(text, at + (14, 0), Small, Right) is not (> 0 and var length))
                continue;
            shapes.Add(new Polyline([at, at + (11, 0)], ink, isDashed ? 1 : 1.8, IsDashed: isDashed));
            at += (length + 22, 0);
        }
    }

    public Drawing Finish(string title) => new(title, width, height, [.. shapes, .. labels]);
}
