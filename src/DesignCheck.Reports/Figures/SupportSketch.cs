using DesignCheck.Engine.Results;

namespace DesignCheck.Reports.Figures;

/// <summary>Draws the usual symbols of supports.</summary>
internal sealed class SupportSketch(SketchView view)
{
    private const double Height = 12;
    private const double HalfWidth = 8;
    private const double LineWidth = 0.7;
    private const double NameWidth = 80;
    private const int HatchSpaces = 5;

    private static readonly Point[] Zigzag = [(0, 2), (4, 3), (-4, 5), (4, 7), (-4, 9), (0, 10), (0, Height)];
    private static readonly Point[] Wheels = [(-3, 10.2), (3, 10.2)];

    private readonly Canvas canvas = view.Canvas;

    public void Draw(Stroke sort, Point point, string name)
    {
        var top = view.IsElevation ? Underside(point) : point;
        if (sort != Stroke.Fixed)
            DrawStand(sort, top);
        else if (view.IsElevation)
            DrawWall(point);
        else
            DrawFloor(top, drop: 0);
        canvas.Reserve(top + (-HalfWidth, 0), (2 * HalfWidth, Height + 3));
        canvas.Write(
            Canvas.Fit(name, Canvas.Small, NameWidth),
            top + (0, Height + 4),
            Canvas.Small,
            Anchors.CloseBelow
        );
    }

    private static bool Spans(Point[] corners, double x) =>
        corners.Min(corner => corner.X) <= x + Canvas.Slack && corners.Max(corner => corner.X) >= x - Canvas.Slack;

    private Point Underside(Point point)
    {
        var corners = view.Lines(Stroke.Solid).Where(solid => Spans(solid, point.X)).SelectMany(solid => solid);
        return new(point.X, corners.Select(corner => corner.Y).DefaultIfEmpty(point.Y).Max());
    }

    private void DrawStand(Stroke sort, Point top)
    {
        DrawFloor(top, Height);
        if (sort == Stroke.Spring)
            canvas.Stroke(Ink.Text, LineWidth, [top, .. Zigzag.Select(offset => top + offset)]);
        else
            DrawTriangle(top, sort == Stroke.Pin ? Height : 8.5);
        if (sort == Stroke.Roller)
            Array.ForEach(Wheels, wheel => canvas.Add(Polyline.Circle(top + wheel, 1.6, Ink.Paper, Ink.Text)));
    }

    private void DrawTriangle(Point top, double height) =>
        canvas.Add(new Polyline([top, top + (5.5, height), top + (-5.5, height)], Ink.Text, LineWidth, Ink.Paper));

    private void DrawWall(Point point)
    {
        var reach = new Point(0, view.Body + 9);
        var outward = point.X > canvas.Width / 2 ? 4 : -4;
        DrawGround(point - reach, point + reach, hatch: (outward, 3));
    }

    private void DrawFloor(Point top, double drop) =>
        DrawGround(top + (-HalfWidth, drop), top + (HalfWidth, drop), hatch: (-3, 3.5));

    private void DrawGround(Point from, Point to, Point hatch)
    {
        canvas.Stroke(Ink.Text, 0.9, from, to);
        for (var i = 0; i <= HatchSpaces; i++)
        {
            var root = from + ((double)i / HatchSpaces * (to - from));
            canvas.Stroke(Ink.Muted, 0.5, root, root + hatch);
        }
    }
}
