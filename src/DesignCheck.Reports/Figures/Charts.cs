using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Printing;
using DesignCheck.Reports.Content;

namespace DesignCheck.Reports.Figures;

/// <summary>Draws traces against labelled axes.</summary>
internal sealed class Charts(UnitSystem units)
{
    /// <summary>The margins of wide charts, which an elevation shares so that it lines up with its diagrams.</summary>
    public const double LeftMargin = 44;
    public const double RightMargin = 22;

    private readonly ResultBlocks results = new(units);

    public static void Grid(
        Canvas canvas,
        ChartAxis x,
        ChartAxis y,
        Point corner,
        Point size,
        IEnumerable<(double Value, string Text)>? xTicks = null
    )
    {
        var bottom = corner.Y + size.Y;
        canvas.Write(y.Title, (0, corner.Y - 9), Canvas.Small, Canvas.Right);
        canvas.Write(x.Title, (corner.X + (size.X / 2), bottom + 11), Canvas.Small, Canvas.Below.AsSpan(0, 1));
        foreach (var (value, text) in y.Ticks(Math.Max(3, (int)(size.Y / 26))))
        {
            var at = bottom - (y.Share(value) * size.Y);
            canvas.Stroke(
                value == 0 ? Ink.Muted : Ink.Rule,
                value == 0 ? 0.6 : 0.3,
                (corner.X, at),
                (corner.X + size.X, at)
            );
            canvas.Write(text, (corner.X - 4, at), Canvas.Small, Canvas.Left);
        }
        foreach (var (value, text) in xTicks ?? x.Ticks(Math.Max(3, (int)(size.X / 48))))
        {
            var at = corner.X + (x.Share(value) * size.X);
            canvas.Stroke(value == 0 ? Ink.Muted : Ink.Rule, value == 0 ? 0.6 : 0.3, (at, corner.Y), (at, bottom));
            canvas.Write(text, (at, bottom + 2), Canvas.Small, Canvas.Below.AsSpan(0, 1));
        }
    }

    public string Caption(Trace trace) =>
        string.Join(
                ' ',
                new[]
                {
                    trace.Label,
                    trace.Value is { } value ? results.Show(value).Replace('-', '−') : null,
                }.OfType<string>()
            )
            .Replace("e−", "e-", StringComparison.Ordinal);

    public Drawing Draw(Figure figure)
    {
        var isWide = figure.Layout == Layout.Diagram;
        var canvas = isWide ? new Canvas(Drawing.Wide, 104) : new Canvas(Drawing.Narrow, 190);
        var keys = figure
            .Traces.Where(trace => trace is { Label: not null, Stroke: not Stroke.Mark })
            .DistinctBy(trace => trace.Label)
            .ToList();
        var corner = new Point(isWide ? LeftMargin : 36, 16);
        var right = isWide ? RightMargin : 8;
        var size = new Point(
            canvas.Width - corner.X - right,
            canvas.Height - corner.Y - 21 - (keys.Count > 0 && !isWide ? 11 : 0)
        );
        var points = figure.Traces.SelectMany(trace => trace.Pairs()).ToList();
        var x = new ChartAxis(
            figure.X!,
            points.Select(point => point.X),
            units,
            isWide || figure.X!.Logarithmic ? 0 : 0.06
        );
        var y = new ChartAxis(figure.Y!, points.Select(point => point.Y), units, 0.1);
        if (
            figure.Layout == Layout.Square
            && Math.Max((x.High - x.Low) / size.X, (y.High - y.Low) / size.Y) is var perPoint
        )
        {
            x.Widen(perPoint * size.X);
            y.Widen(perPoint * size.Y);
        }
        Point At((double X, double Y) point) =>
            new(corner.X + (x.Share(point.X) * size.X), corner.Y + ((1 - y.Share(point.Y)) * size.Y));
        foreach (var trace in figure.Traces.Where(trace => trace.Stroke is Stroke.Area or Stroke.Solid))
        {
            var line = trace.Pairs().ToList();
            canvas.Add(
                new Polyline(
                    [
                        .. (
                            trace.Stroke == Stroke.Area ? line.Prepend((line[0].X, 0)).Append((line[^1].X, 0)) : line
                        ).Select(At),
                    ],
                    Ink.None,
                    Fill: Ink.AccentWash
                )
            );
        }
        Grid(canvas, x, y, corner, size);
        canvas.Legend(
            isWide ? (size.X - 110, 7) : (corner.X, canvas.Height - 5),
            keys.Select(key => (key.Label!, InkOf(key), key.Stroke is Stroke.Dashed or Stroke.Limit))
        );
        foreach (var trace in figure.Traces.OrderBy(trace => trace.Stroke == Stroke.Mark))
        {
            Point[] line = [.. trace.Pairs().Where(point => double.IsFinite(point.X + point.Y)).Select(At)];
            if (trace.Stroke == Stroke.Bars)
                line.Chunk(2)
                    .ToList()
                    .ForEach(bar =>
                        canvas.Add(
                            Polyline.Box(
                                bar[0].X,
                                bar[1].Y,
                                bar[1].X - bar[0].X,
                                bar[0].Y - bar[1].Y,
                                Ink.AccentWash,
                                Ink.Accent
                            )
                        )
                    );
            else if (trace.Stroke == Stroke.Mark && line.Length > 0)
                Mark(canvas, line[0], Caption(trace));
            else if (line.Length > 1)
                canvas.Add(
                    new Polyline(line, InkOf(trace), 1.1, IsDashed: trace.Stroke is Stroke.Dashed or Stroke.Limit)
                );
        }
        return canvas.Finish(figure.Title);
    }

    public static void Mark(Canvas canvas, Point at, string caption)
    {
        canvas.Add(Polyline.Circle(at, 2.4, Ink.Text, Ink.Paper));
        canvas.Write(caption, at, Canvas.Plain with { IsBold = true }, Canvas.Around, hasBacking: true);
    }

    /// <summary>Signed parts of a whole, as bars.</summary>
    public Drawing Shares(Figure figure)
    {
        var canvas = new Canvas(Drawing.Narrow, 8 + (15 * figure.Traces.Count));
        var low = Math.Min(0, figure.Traces.Min(trace => trace.Points[0]));
        var high = Math.Max(0, figure.Traces.Max(trace => trace.Points[0]));
        double X(double value) => 62 + (high > low ? 116 * (value - low) / (high - low) : 0);
        foreach (var (i, trace) in figure.Traces.Index())
        {
            var y = 11.0 + (15 * i);
            var value = trace.Points[0];
            canvas.Add(
                Polyline.Box(X(Math.Min(0, value)), y - 4.5, Math.Max(0.4, Math.Abs(X(value) - X(0))), 9, Ink.Accent)
            );
            canvas.Write(Canvas.Fit(trace.Label!, Canvas.Plain, 56), (58, y), Canvas.Plain, Canvas.Left);
            canvas.Write(
                Caption(trace with { Label = null }),
                (X(Math.Max(0, value)) + 4, y),
                Canvas.Plain,
                Canvas.Right
            );
        }
        return canvas.Finish(figure.Title);
    }

    private static Ink InkOf(Trace trace) =>
        trace.Stroke switch
        {
            Stroke.Dashed => Ink.Muted,
            Stroke.Limit => Ink.Unverified,
            _ => Ink.Accent,
        };
}
