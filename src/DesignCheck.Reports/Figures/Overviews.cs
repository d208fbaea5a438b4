using DesignCheck.Engine;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Printing;
using DesignCheck.Reports.Content;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Reading;

namespace DesignCheck.Reports.Figures;

/// <summary>Charts of whole runs, and of a component over time.</summary>
internal static class Overviews
{
    public const int Classes = 16;
    private static readonly Point Corner = new(Charts.LeftMargin, 16);
    private static readonly Point Size = new(Drawing.Wide - Charts.LeftMargin - Charts.RightMargin, 84);

    /// <param name="counts">By tenths of utilization; the last holds all above.</param>
    public static Drawing Histogram(long[] counts)
    {
        var (canvas, at) = Frame(
            "utilization",
            [Classes / 10.0],
            "components",
            counts.Select(count => Math.Max(4.0, count)),
            Enumerable
                .Range(0, Classes)
                .Select(i => (i / 10.0, Numbers.Round(i / 10.0) + (i == Classes - 1 ? "+" : "")))
        );
        foreach (var (i, count) in counts.Index().Where(each => each.Item > 0))
        {
            var foot = at((i / 10.0, 0));
            var top = at(((i + 1) / 10.0, count));
            canvas.Add(
                Polyline.Box(
                    foot.X + 1,
                    top.Y,
                    top.X - foot.X - 2,
                    foot.Y - top.Y,
                    i >= 10 ? Ink.Fail
                        : i >= 8 ? Ink.Near
                        : Ink.Pass
                )
            );
            canvas.Write(Numbers.Count(count), ((foot.X + top.X) / 2, top.Y), Canvas.Small, Canvas.Above.AsSpan(0, 1));
        }
        canvas.Add(new Polyline([(at((1, 0)).X, Corner.Y), at((1, 0))], Ink.Fail, 0.8, IsDashed: true));
        return canvas.Finish("Utilization of the components");
    }

    /// <summary>How many components did not simply pass, run by run.</summary>
    public static Drawing Trend(IReadOnlyList<Run> runs)
    {
        Status[] shown = [Status.Fail, Status.Invalid, Status.Unverified, Status.Waived];
        var (canvas, at) = Frame(
            "run",
            [runs.Count + 1],
            "components that do not pass",
            runs.Select(run => Math.Max(4.0, run.Total - run.CountOf(Status.Pass))),
            runs.Select((run, i) => (i + 1.0, Numbers.Count(run.Id)))
        );
        canvas.Legend((250, 7), shown.Select(status => (status.Word(), status.Ink(), false)));
        var half = Math.Min(12, 0.36 * Size.X / (runs.Count + 1));
        foreach (var (i, run) in runs.Index())
        {
            var below = 0L;
            foreach (var status in shown.Where(status => run.CountOf(status) > 0))
            {
                var foot = at((i + 1, below));
                var top = at((i + 1, below += run.CountOf(status)));
                canvas.Add(Polyline.Box(foot.X - half, top.Y, 2 * half, foot.Y - top.Y, status.Ink()));
            }
        }
        return canvas.Finish("Trend over runs");
    }

    public static Drawing History(IReadOnlyList<HistoryPoint> points)
    {
        var known = points.Index().Where(each => double.IsFinite(each.Item.Row.Utilization ?? double.NaN)).ToList();
        var (canvas, at) = Frame(
            "run",
            [points.Count + 1],
            "utilization",
            known.Select(each => each.Item.Row.Utilization!.Value).Append(1),
            points.Select((each, i) => (i + 1.0, Numbers.Count(each.Run.Id)))
        );
        canvas.Add(new Polyline([at((0, 1)), at((points.Count + 1, 1))], Ink.Fail, 0.8, IsDashed: true));
        canvas.Stroke(
            Ink.Accent,
            1.1,
            [.. known.Select(each => at((each.Index + 1, each.Item.Row.Utilization!.Value)))]
        );
        foreach (var (i, (_, row, causes, _)) in points.Index())
        {
            var point = at((i + 1, double.IsFinite(row.Utilization ?? double.NaN) ? row.Utilization!.Value : 0));
            if (causes.Count > 0)
                canvas.Add(Polyline.Circle(point, 5, Ink.Paper, Ink.Text));
            canvas.Add(Polyline.Circle(point, 2.6, row.Status.Ink()));
            canvas.Write(string.Join(", ", causes.Select(Summary.Word)), point - (0, 6), Canvas.Plain, Canvas.Above);
        }
        return canvas.Finish("Utilization over time; a ring marks a change of input");
    }

    private static (Canvas Canvas, Func<(double X, double Y), Point> At) Frame(
        string across,
        IEnumerable<double> xs,
        string up,
        IEnumerable<double> ys,
        IEnumerable<(double, string)> ticks
    )
    {
        var canvas = new Canvas(Drawing.Wide, Corner.Y + Size.Y + 22);
        var x = new ChartAxis(new Scale(across, ""), xs, UnitSystem.Si, 0);
        var y = new ChartAxis(new Scale(up, ""), ys, UnitSystem.Si, 0.18);
        Charts.Grid(canvas, x, y, Corner, Size, ticks);
        return (canvas, point =>
            new(Corner.X + (x.Share(point.X) * Size.X), Corner.Y + ((1 - y.Share(point.Y)) * Size.Y))
        );
    }
}
