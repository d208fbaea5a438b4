using DesignCheck.Engine.Results;

namespace DesignCheck.Reports.Figures;

/// <summary>Draws supports, loads and dimensions on a sketch.</summary>
/// <param name="at">Where a point of the figure falls on the canvas.</param>
/// <param name="body">How far an elevation's body reaches above and below its axis.</param>
internal sealed class Annotator(Figure figure, Canvas canvas, Func<(double X, double Y), Point> at, double body)
{
    private readonly bool isElevation = figure.Layout == Layout.Elevation;
    private int spreads;

    public void Support(Stroke sort, Point point, string name)
    {
        var solid = figure
            .Traces.Where(trace => isElevation && trace.Stroke == Stroke.Solid)
            .Select(trace => trace.Pairs().Select(at).ToList())
            .Where(corners =>
                corners.Min(corner => corner.X) <= point.X + 0.01 && corners.Max(corner => corner.X) >= point.X - 0.01
            );
        var top = point with
        {
            Y = solid.SelectMany(corners => corners).Select(corner => corner.Y).DefaultIfEmpty(point.Y).Max(),
        };
        void Ground(Point from, Point to, Point hatch)
        {
            canvas.Stroke(Ink.Text, 0.9, from, to);
            for (var i = 0; i <= 5; i++)
                canvas.Stroke(Ink.Muted, 0.5, from + (i / 5.0 * (to - from)), from + (i / 5.0 * (to - from)) + hatch);
        }

        if (sort == Stroke.Fixed && isElevation)
            Ground(point - (0, body + 9), point + (0, body + 9), (point.X > canvas.Width / 2 ? 4 : -4, 3));
        else
            Ground(top + (-8, sort == Stroke.Fixed ? 0 : 12), top + (8, sort == Stroke.Fixed ? 0 : 12), (-3, 3.5));
        if (sort == Stroke.Spring)
            canvas.Stroke(
                Ink.Text,
                0.7,
                top,
                top + (0, 2),
                top + (4, 3),
                top + (-4, 5),
                top + (4, 7),
                top + (-4, 9),
                top + (0, 10),
                top + (0, 12)
            );
        else if (sort != Stroke.Fixed)
            canvas.Add(
                new Polyline(
                    [top, top + (5.5, sort == Stroke.Pin ? 12 : 8.5), top + (-5.5, sort == Stroke.Pin ? 12 : 8.5)],
                    Ink.Text,
                    0.7,
                    Ink.Paper
                )
            );
        if (sort == Stroke.Roller)
            Array.ForEach([top + (-3, 10.2), top + (3, 10.2)], wheel =>
                canvas.Add(Polyline.Circle(wheel, 1.6, Ink.Paper, Ink.Text))
            );
        canvas.Reserve(top + (-8, 0), (16, 15));
        canvas.Write(Canvas.Fit(name, Canvas.Small, 80), top + (0, 16), Canvas.Small, Canvas.Below.AsSpan(0, 3));
    }

    public void Force(Point point, Point direction, string caption)
    {
        if (!(direction.Length > 0))
            return;
        var unit = 1 / direction.Length * direction;
        // On an elevation the arrow stands above the member, so an upward force pulls and a downward one pushes.
        // Elsewhere it keeps to the side of the node that no member lies along.
        bool IsTaken(Point way) =>
            figure
                .Traces.Where(trace => trace.Stroke == Stroke.Member)
                .Select(trace => trace.Pairs().Select(at).ToList())
                .Any(ends =>
                    ends.Exists(end => (end - point).Length < 0.5)
                    && ends.Exists(end =>
                        (end - point - ((end - point).Length * way)).Length < 0.25 * (end - point).Length
                    )
                );
        var pulls =
            isElevation ? unit.Y < 0
            : IsTaken(unit) != IsTaken(-1 * unit) ? IsTaken(-1 * unit)
            : unit.Y < -0.5;
        var near = isElevation ? point - (0, unit.Y == 0 ? 0 : body) : point + ((pulls ? 2 : -2) * unit);
        var far =
            near
            + (
                (pulls ? 1 : -1)
                * (isElevation && unit.Y != 0 ? near.Y - 14 : 28)
                / (isElevation && unit.Y != 0 ? Math.Abs(unit.Y) : 1)
                * unit
            );
        canvas.Arrow(pulls ? near : far, pulls ? far : near, Ink.Text, 1.1, 6);
        var hangs = far.Y > near.Y + 10;
        canvas.Write(
            caption,
            far
                - (
                    0,
                    hangs ? -1
                    : unit.Y == 0 ? body + 2
                    : 1
                ),
            Canvas.Plain,
            [.. hangs ? Canvas.Below : Canvas.Above, (-0.06, 0), (1.06, 0), (-0.06, -1.1), (1.06, -1.1)],
            hasBacking: true
        );
    }

    public void Couple(Point point, double sense, string caption)
    {
        var radius = body + 7;
        Point[] arc =
        [
            .. Enumerable
                .Range(0, 13)
                .Select(i => sense * (i - 6) * Math.PI / 9)
                .Select(angle => point + (radius * new Point(-Math.Sin(angle), -Math.Cos(angle)))),
        ];
        canvas.Stroke(Ink.Text, 0.9, arc[..^1]);
        canvas.Arrow(arc[^1] + (2 * (arc[^2] - arc[^1])), arc[^1], Ink.Text);
        canvas.Write(
            caption,
            point - (0, radius + 1),
            Canvas.Plain,
            [(-0.1, 1), (1.1, 1), .. Canvas.Above],
            hasBacking: true
        );
    }

    /// <summary>A vector with two heads, by the right-hand rule.</summary>
    public void Torque(Point point, double sense, string caption)
    {
        var tail = point + (-sense * 11, body / 2);
        Array.ForEach([17, 22], length => canvas.Arrow(tail, tail + (sense * length, 0), Ink.Text, 0.9, 5));
        canvas.Write(
            caption,
            point + (0, body + 2),
            Canvas.Plain,
            [.. Canvas.Below.AsSpan(0, 1), (1.25, 0), (-0.25, 0), .. Canvas.Below],
            hasBacking: true
        );
    }

    public void Spread(Point from, Point to, Point start, Point end, string caption)
    {
        var lift = new Point(0, isElevation ? body + 1 + (22 * (spreads++ % 3)) : 2);
        var count = Math.Clamp((int)((to - from).Length / 16), 2, 40);
        var outline = new Point[count + 1];
        for (var i = 0; i <= count; i++)
        {
            var foot = from + ((double)i / count * (to - from)) - lift;
            var push = (isElevation ? 11 : 18) * (start + ((double)i / count * (end - start)));
            var pulls = push.Y < 0;
            outline[i] = pulls ? foot + push : foot - push;
            canvas.Arrow(pulls ? foot : outline[i], pulls ? outline[i] : foot, Ink.Accent, 0.5, 3.5);
        }
        canvas.Stroke(Ink.Accent, 0.7, outline);
        // The caption is the greatest intensity, so on a load that varies it stands at that end.
        canvas.Write(
            caption,
            outline[
                Math.Abs(start.Length - end.Length) < 1e-6 ? count / 4
                : start.Length > end.Length ? 0
                : count
            ] - (0, 0.5),
            Canvas.Plain with
            {
                Ink = Ink.Accent,
            },
            Canvas.Above
        );
    }

    public void Dimension(Point from, Point to, string caption)
    {
        var isLevel = Math.Abs(to.X - from.X) > Math.Abs(to.Y - from.Y);
        var (offset, tick) = isLevel
            ? (new Point(0, isElevation ? body + 36 : 12), new Point(0, 3))
            : (new Point(12, 0), new Point(3, 0));
        from = from + offset;
        to = to + offset;
        canvas.Stroke(Ink.Muted, 0.4, from - tick, from + tick, from, to, to - tick, to + tick);
        if (!isLevel || Typeface.Measure(caption, Canvas.Small) < to.X - from.X + (isElevation ? 0 : 60))
            canvas.Write(
                caption,
                (0.5 * (from + to)) + (isLevel ? (0, 0) : (4, 0)),
                Canvas.Small,
                isLevel ? [(0.5, 0.5)] : Canvas.Right,
                hasBacking: true
            );
    }
}
