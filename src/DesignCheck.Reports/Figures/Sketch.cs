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

    private Sketch(Figure figure, Charts charts)
    {
        this.figure = figure;
        this.charts = charts;
        isElevation = figure.Layout == Layout.Elevation;
        var points = figure
            .Traces.Where(trace => trace.Stroke is Stroke.Solid or Stroke.Member or Stroke.Line or Stroke.Dashed)
            .SelectMany(trace => trace.Pairs())
            .ToList();
        var left = points.Min(point => point.X);
        var low = points.Min(point => point.Y);
        var width = Math.Max(1e-12, points.Max(point => point.X) - left);
        var height = Math.Max(1e-12, points.Max(point => point.Y) - low);
        if (isElevation)
        {
            var along = (Drawing.Wide - Charts.LeftMargin - Charts.RightMargin) / width;
            var tiers = Math.Min(3, figure.Traces.Count(trace => trace.Stroke == Stroke.Spread));
            body = Math.Clamp(along * height / 2, 3, 16);
            var axis = 46 + body + Math.Max(0, 22 * (tiers - 1));
            canvas = new Canvas(Drawing.Wide, axis + body + 46);
            at = point => new(Charts.LeftMargin + (along * point.X), axis - (2 * body * point.Y / height));
            return;
        }
        var (room, margin) =
            figure.Layout == Layout.Detail
                ? (new Point(Drawing.Narrow - 110, 140), 25)
                : (
                    new Point(Drawing.Wide - 150, 210),
                    figure.Traces.Exists(trace => trace.Stroke is Stroke.Force or Stroke.Spread) ? 46 : 26
                );
        var scale = Math.Min(room.X / width, room.Y / height);
        var drawn = canvas =
            figure.Layout == Layout.Detail
                ? new Canvas(Drawing.Narrow, 190)
                : new Canvas(Drawing.Wide, (scale * height) + (2 * margin) + 8);
        at = point =>
            new(
                (drawn.Width / 2)
                    - (figure.Layout == Layout.Detail ? 14 : 0)
                    + (scale * (point.X - left - (width / 2))),
                (drawn.Height / 2) - 4 - (scale * (point.Y - low - (height / 2)))
            );
    }

    /// <param name="sites">The worst check at each named site.</param>
    public static Drawing Draw(Figure figure, Charts charts, Dictionary<string, CheckResult> sites)
    {
        var sketch = new Sketch(figure, charts);
        var annotator = new Annotator(figure, sketch.canvas, sketch.at, sketch.body);
        foreach (
            var trace in figure
                .Traces.Where(trace => trace.Stroke is not (Stroke.Member or Stroke.Label))
                .OrderBy(trace => trace.Stroke is not (Stroke.Solid or Stroke.Hole or Stroke.Dashed))
                .ThenBy(trace => trace.Stroke == Stroke.Force)
        )
            sketch.Add(trace, annotator);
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
            keys.Where(key => members.Exists(member => InkOf(member.Check) == key.Item2))
                .Select(key => (key.Item1, key.Item2, false))
        );
        foreach (var (trace, check) in members)
            canvas.Add(new Polyline([.. trace.Pairs().Select(at)], InkOf(check), members.Count > 200 ? 0.6 : 2));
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
                $"{Canvas.Fit(trace.Label!, Canvas.Plain, 90)}{(check?.Utilization is null ? "" : $" {Formulas.Printing.Numbers.Utilization(check.Utilization)}")}";
            canvas.Write(
                text,
                0.5 * (line[(line.Count - 1) / 2] + line[line.Count / 2]),
                new Face(6.5, IsBold: i == 0),
                [(0.5, 0.5), (0.5, 1.5), (0.5, -0.5)],
                hasBacking: true
            );
        }
    }

    private void Add(Trace trace, Annotator annotator)
    {
        var point = First(trace);
        var caption = charts.Caption(trace);
        var pairs = trace.Pairs().ToList();
        switch (trace.Stroke)
        {
            case Stroke.Solid or Stroke.Hole:
                canvas.Add(
                    new Polyline(
                        [.. pairs.Select(at)],
                        Ink.Text,
                        0.7,
                        trace.Stroke == Stroke.Hole ? Ink.Paper : Ink.AccentWash
                    )
                );
                break;
            case Stroke.Line or Stroke.Dashed:
                canvas.Add(
                    new Polyline(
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
                canvas.Add(Polyline.Circle(point, 3, Ink.Paper, Ink.Text));
                break;
            case Stroke.Force:
                annotator.Force(point, new(pairs[1].X, -pairs[1].Y), caption);
                break;
            case Stroke.Couple:
                annotator.Couple(point, pairs[1].X, caption);
                break;
            case Stroke.Torque:
                annotator.Torque(point, pairs[1].X, caption);
                break;
            case Stroke.Spread:
                annotator.Spread(
                    point,
                    at(pairs[1]),
                    new(pairs[2].X, -pairs[2].Y),
                    new(pairs[3].X, -pairs[3].Y),
                    caption
                );
                break;
            case Stroke.Dimension:
                annotator.Dimension(point, at(pairs[1]), caption);
                break;
            default:
                annotator.Support(trace.Stroke, point, caption);
                break;
        }
    }
}
