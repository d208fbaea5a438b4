using DesignCheck.Engine;
using DesignCheck.Engine.Results;
using DesignCheck.Reports.Content;

namespace DesignCheck.Reports.Figures;

/// <summary>Draws a part: a straight member's elevation, a section, a vessel, a truss or a frame.</summary>
internal sealed class Sketch
{
    private const int MostNamed = 45;
    private readonly Figure figure;
    private readonly Charts charts;
    private readonly Canvas canvas;
    private readonly Func<(double X, double Y), Point> at;
    private readonly bool isElevation;

    /// <summary>How far an elevation's body reaches above and below its axis.</summary>
    private readonly double body;

    private int spreads;

    private Sketch(Figure figure, Charts charts)
    {
        (this.figure, this.charts, isElevation) = (figure, charts, figure.Layout == Layout.Elevation);
        var points = figure
            .Traces.Where(trace => trace.Stroke is Stroke.Solid or Stroke.Member or Stroke.Line or Stroke.Dashed)
            .SelectMany(trace => trace.Pairs())
            .ToList();
        var (left, low) = (points.Min(point => point.X), points.Min(point => point.Y));
        var (width, height) = (Math.Max(1e-12, points.Max(point => point.X) - left), Math.Max(1e-12, points.Max(point => point.Y) - low));
        if (isElevation)
        {
            var along = (Drawing.Wide - Charts.LeftMargin - Charts.RightMargin) / width;
            var tiers = Math.Min(3, figure.Traces.Count(trace => trace.Stroke == Stroke.Spread));
            body = Math.Clamp(along * height / 2, 3, 16);
            var axis = 46 + body + Math.Max(0, 22 * (tiers - 1));
            (canvas, at) = (new Canvas(Drawing.Wide, axis + body + 46), point =>
                new(Charts.LeftMargin + (along * point.X), axis - (2 * body * point.Y / height))
            );
            return;
        }
        var (room, margin) =
            figure.Layout == Layout.Detail
                ? (new Point(Drawing.Narrow - 110, 140), 25)
                : (new Point(Drawing.Wide - 150, 210), figure.Traces.Exists(trace => trace.Stroke is Stroke.Force or Stroke.Spread) ? 46 : 26);
        var scale = Math.Min(room.X / width, room.Y / height);
        var drawn = canvas =
            figure.Layout == Layout.Detail ? new Canvas(Drawing.Narrow, 190) : new Canvas(Drawing.Wide, (scale * height) + (2 * margin) + 8);
        at = point =>
            new(
                (drawn.Width / 2) - (figure.Layout == Layout.Detail ? 14 : 0) + (scale * (point.X - left - (width / 2))),
                (drawn.Height / 2) - 4 - (scale * (point.Y - low - (height / 2)))
            );
    }

    /// <param name="sites">The worst check at each named site.</param>
    public static Drawing Draw(Figure figure, Charts charts, Dictionary<string, CheckResult> sites)
    {
        var sketch = new Sketch(figure, charts);
        foreach (
            var trace in figure
                .Traces.Where(trace => trace.Stroke is not (Stroke.Member or Stroke.Label))
                .OrderBy(trace => trace.Stroke is not (Stroke.Solid or Stroke.Hole or Stroke.Dashed))
                .ThenBy(trace => trace.Stroke == Stroke.Force)
        )
            sketch.Add(trace);
        sketch.Members(sites);
        foreach (var label in figure.Traces.Where(trace => trace.Stroke == Stroke.Label))
            sketch.canvas.Write(
                charts.Caption(label),
                sketch.First(label) - (0, sketch.body + 2),
                Canvas.Small,
                sketch.isElevation ? Canvas.Above : [(-0.5, 1), (1.5, 1), (-0.5, -0.5), (1.5, -0.5)]
            );
        return sketch.canvas.Finish(figure.Title);
    }

    private static Ink InkOf(CheckResult? check) =>
        check is null ? Ink.Muted
        : check.Status != Status.Pass ? check.Status.Ink()
        : check.Utilization > 0.8 ? Ink.Near
        : check.Utilization > 0.4 ? Ink.Pass
        : Ink.Accent;

    private Point First(Trace trace) => at(trace.Pairs().First());

    private void Members(Dictionary<string, CheckResult> sites)
    {
        var members = figure
            .Traces.Where(trace => trace.Stroke == Stroke.Member)
            .Select(trace => (Trace: trace, Check: sites.GetValueOrDefault(trace.Label!)))
            .ToList();
        if (members.Count == 0)
            return;
        (string, Ink)[] keys =
        [
            ("up to 0.4", Ink.Accent),
            ("up to 0.8", Ink.Pass),
            ("up to 1", Ink.Near),
            ("fail", Ink.Fail),
            ("waived", Ink.Waived),
            ("unverified", Ink.Unverified),
            ("no check of its own", Ink.Muted),
        ];
        canvas.Legend(
            (4, canvas.Height - 5),
            keys.Where(key => members.Exists(member => InkOf(member.Check) == key.Item2)).Select(key => (key.Item1, key.Item2, false))
        );
        foreach (var (trace, check) in members)
            canvas.Add(new Line([.. trace.Pairs().Select(at)], InkOf(check), members.Count > 200 ? 0.6 : 2));
        foreach (
            var (i, (trace, check)) in members
                .DistinctBy(member => member.Trace.Label)
                .OrderByDescending(member => (member.Check?.Status, member.Check?.Utilization))
                .Take(members.Count > MostNamed ? 3 : MostNamed)
                .Index()
        )
        {
            var line = trace.Pairs().Select(at).ToList();
            var text =
                $"{Canvas.Fit(trace.Label!, Canvas.Plain, 90)}{(check?.Utilization is null ? "" : $" {Formulas.Printing.Figures.Utilization(check.Utilization)}")}";
            canvas.Write(
                text,
                0.5 * (line[(line.Count - 1) / 2] + line[line.Count / 2]),
                new Face(6.5, IsBold: i == 0),
                [(0.5, 0.5), (0.5, 1.5), (0.5, -0.5)],
                hasBacking: true
            );
        }
    }

    private void Add(Trace trace)
    {
        var (point, caption, pairs) = (First(trace), charts.Caption(trace), trace.Pairs().ToList());
        switch (trace.Stroke)
        {
            case Stroke.Solid or Stroke.Hole:
                canvas.Add(new Line([.. pairs.Select(at)], Ink.Text, 0.7, trace.Stroke == Stroke.Hole ? Ink.Paper : Ink.AccentWash));
                break;
            case Stroke.Line or Stroke.Dashed:
                canvas.Add(
                    new Line(
                        [.. pairs.Select(at)],
                        trace.Stroke == Stroke.Line ? Ink.Accent : Ink.Muted,
                        trace.Stroke == Stroke.Line ? 1.2 : 0.5,
                        IsDashed: trace.Stroke == Stroke.Dashed
                    )
                );
                break;
            case Stroke.Mark:
                Charts.Mark(canvas, point, caption);
                break;
            case Stroke.Hinge:
                canvas.Add(Line.Circle(point, 3, Ink.Paper, Ink.Text));
                break;
            case Stroke.Force:
                Force(point, new(pairs[1].X, -pairs[1].Y), caption);
                break;
            case Stroke.Couple:
                Couple(point, pairs[1].X, caption);
                break;
            case Stroke.Torque:
                Torque(point, pairs[1].X, caption);
                break;
            case Stroke.Spread:
                Spread(point, at(pairs[1]), new(pairs[2].X, -pairs[2].Y), new(pairs[3].X, -pairs[3].Y), caption);
                break;
            case Stroke.Dimension:
                Dimension(point, at(pairs[1]), caption);
                break;
            default:
                Support(trace.Stroke, point, caption);
                break;
        }
    }

    private void Support(Stroke sort, Point point, string name)
    {
        var solid = figure
            .Traces.Where(trace => isElevation && trace.Stroke == Stroke.Solid)
            .Select(trace => trace.Pairs().Select(at).ToList())
            .Where(corners => corners.Min(corner => corner.X) <= point.X + 0.01 && corners.Max(corner => corner.X) >= point.X - 0.01);
        var top = point with { Y = solid.SelectMany(corners => corners).Select(corner => corner.Y).DefaultIfEmpty(point.Y).Max() };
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
            canvas.Stroke(Ink.Text, 0.7, top, top + (0, 2), top + (4, 3), top + (-4, 5), top + (4, 7), top + (-4, 9), top + (0, 10), top + (0, 12));
        else if (sort != Stroke.Fixed)
            canvas.Add(
                new Line([top, top + (5.5, sort == Stroke.Pin ? 12 : 8.5), top + (-5.5, sort == Stroke.Pin ? 12 : 8.5)], Ink.Text, 0.7, Ink.Paper)
            );
        if (sort == Stroke.Roller)
            Array.ForEach([top + (-3, 10.2), top + (3, 10.2)], wheel => canvas.Add(Line.Circle(wheel, 1.6, Ink.Paper, Ink.Text)));
        canvas.Reserve(top + (-8, 0), (16, 15));
        canvas.Write(Canvas.Fit(name, Canvas.Small, 80), top + (0, 16), Canvas.Small, Canvas.Below.AsSpan(0, 3));
    }

    private void Force(Point point, Point direction, string caption)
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
                    && ends.Exists(end => (end - point - ((end - point).Length * way)).Length < 0.25 * (end - point).Length)
                );
        var pulls =
            isElevation ? unit.Y < 0
            : IsTaken(unit) != IsTaken(-1 * unit) ? IsTaken(-1 * unit)
            : unit.Y < -0.5;
        var near = isElevation ? point - (0, unit.Y == 0 ? 0 : body) : point + ((pulls ? 2 : -2) * unit);
        var far =
            near + ((pulls ? 1 : -1) * (isElevation && unit.Y != 0 ? near.Y - 14 : 28) / (isElevation && unit.Y != 0 ? Math.Abs(unit.Y) : 1) * unit);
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

    private void Couple(Point point, double sense, string caption)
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
        canvas.Write(caption, point - (0, radius + 1), Canvas.Plain, [(-0.1, 1), (1.1, 1), .. Canvas.Above], hasBacking: true);
    }

    /// <summary>A vector with two heads, by the right-hand rule.</summary>
    private void Torque(Point point, double sense, string caption)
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

    private void Spread(Point from, Point to, Point start, Point end, string caption)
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

    private void Dimension(Point from, Point to, string caption)
    {
        var isLevel = Math.Abs(to.X - from.X) > Math.Abs(to.Y - from.Y);
        var (offset, tick) = isLevel ? (new Point(0, isElevation ? body + 36 : 12), new Point(0, 3)) : (new Point(12, 0), new Point(3, 0));
        (from, to) = (from + offset, to + offset);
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
