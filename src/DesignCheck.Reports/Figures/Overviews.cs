using DesignCheck.Engine;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Printing;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Reading;

namespace DesignCheck.Reports.Figures;

/// <summary>Charts of whole runs, and of a component over time.</summary>
internal static class Overviews
{
    /// <summary>How many bars a histogram has.</summary>
    public const int Classes = 16;

    private const double ClassesPerUnit = 10;
    private const double PlotHeight = 84;
    private const double BottomMargin = 22;
    private const double MarginUp = 0.18;

    /// <summary>An axis of counts reaches at least this far, so that its ticks are whole numbers.</summary>
    private const double LeastCount = 4;

    private static readonly Status[] Stacked = [Status.Fail, Status.Invalid, Status.Unverified, Status.Waived];

    /// <param name="counts">By tenths of utilization; the last holds all above.</param>
    public static Drawing Histogram(long[] counts)
    {
        var across = Across("utilization", StartOf(Classes));
        var up = Up("components", counts.Select(count => Math.Max(LeastCount, count)));
        var plot = PlotOf(across, up, Enumerable.Range(0, Classes).Select(TickOfClass));
        foreach (var (i, count) in counts.Index().Where(each => each.Item > 0))
            DrawClass(plot, i, count);
        var limit = plot.At(1, 0);
        DrawLimit(plot, (limit.X, plot.Corner.Y), limit);
        return plot.Canvas.Finish("Utilization of the components");
    }

    /// <summary>How many components did not simply pass, run by run.</summary>
    public static Drawing Trend(IReadOnlyList<Run> runs)
    {
        var counts = runs.Select(run => Math.Max(LeastCount, run.Total - run.CountOf(Status.Pass)));
        var plot = PlotOverRuns(runs, Up("components that do not pass", counts));
        plot.Canvas.Legend((250, 7), Stacked.Select(status => new LegendKey(status.Word(), status.Ink())));
        var halfWidth = Math.Min(12, 0.36 * plot.Size.X / (runs.Count + 1));
        foreach (var (i, run) in runs.Index())
            DrawStack(plot, run, i + 1, halfWidth);
        return plot.Canvas.Finish("Trend over runs");
    }

    public static Drawing History(IReadOnlyList<HistoryPoint> history)
    {
        var known = history
            .Select((each, i) => new Point(i + 1, each.Row.Utilization ?? double.NaN))
            .Where(point => double.IsFinite(point.Y))
            .ToList();
        var up = Up("utilization", known.Select(point => point.Y).Append(1));
        var plot = PlotOverRuns([.. history.Select(each => each.Run)], up);
        DrawLimit(plot, plot.At(0, 1), plot.At(history.Count + 1, 1));
        plot.Canvas.Stroke(Ink.Accent, Charts.LineWidth, [.. known.Select(plot.At)]);
        foreach (var (i, each) in history.Index())
            DrawDot(plot, each, i + 1);
        return plot.Canvas.Finish("Utilization over time; a ring marks a change of input");
    }

    private static double StartOf(int index) => index / ClassesPerUnit;

    private static AxisTick TickOfClass(int index) =>
        new(StartOf(index), Numbers.Round(StartOf(index)) + (index == Classes - 1 ? "+" : ""));

    private static void DrawClass(PlotArea plot, int index, long count)
    {
        var foot = plot.At(StartOf(index), 0);
        var top = plot.At(StartOf(index + 1), count);
        var ink = StartOf(index) switch
        {
            >= 1 => Ink.Fail,
            >= Inks.NearLimit => Ink.Near,
            _ => Ink.Pass,
        };
        plot.Canvas.Add(Polyline.Box(foot.X + 1, top.Y, top.X - foot.X - 2, foot.Y - top.Y, ink));
        plot.Canvas.Write(Numbers.Count(count), ((foot.X + top.X) / 2, top.Y), Canvas.Small, Anchors.JustAbove);
    }

    private static void DrawStack(PlotArea plot, Run run, int position, double halfWidth)
    {
        var stacked = 0L;
        foreach (var status in Stacked.Where(status => run.CountOf(status) > 0))
        {
            var foot = plot.At(position, stacked);
            stacked += run.CountOf(status);
            var top = plot.At(position, stacked);
            plot.Canvas.Add(Polyline.Box(foot.X - halfWidth, top.Y, 2 * halfWidth, foot.Y - top.Y, status.Ink()));
        }
    }

    private static void DrawDot(PlotArea plot, HistoryPoint point, int position)
    {
        var utilization = point.Row.Utilization ?? 0;
        var at = plot.At(position, double.IsFinite(utilization) ? utilization : 0);
        if (point.Causes.Count > 0)
            plot.Canvas.Add(Polyline.Circle(at, 5, Ink.Paper, Ink.Text));
        plot.Canvas.Add(Polyline.Circle(at, 2.6, point.Row.Status.Ink()));
        plot.Canvas.Write(string.Join(", ", point.Causes.Select(Marks.Word)), at - (0, 6), Canvas.Plain, Anchors.Above);
    }

    private static void DrawLimit(PlotArea plot, Point from, Point to) =>
        plot.Canvas.Add(new Polyline([from, to], Ink.Fail, 0.8, IsDashed: true));

    private static ChartAxis Across(string label, double end) =>
        new(new Scale(label, ""), [end], UnitSystem.Si, margin: 0);

    private static ChartAxis Up(string label, IEnumerable<double> values) =>
        new(new Scale(label, ""), values, UnitSystem.Si, MarginUp);

    /// <summary>The runs stand at 1, 2 and so on.</summary>
    private static PlotArea PlotOverRuns(IReadOnlyList<Run> runs, ChartAxis up) =>
        PlotOf(Across("run", runs.Count + 1), up, runs.Select((run, i) => new AxisTick(i + 1, Numbers.Count(run.Id))));

    private static PlotArea PlotOf(ChartAxis across, ChartAxis up, IEnumerable<AxisTick> ticks)
    {
        var canvas = new Canvas(Drawing.Wide, PlotArea.TopMargin + PlotHeight + BottomMargin);
        var plot = new PlotArea(
            canvas,
            across,
            up,
            (PlotArea.LeftMargin, PlotArea.TopMargin),
            (PlotArea.WideWidth, PlotHeight)
        );
        plot.DrawAxes(ticks);
        return plot;
    }
}
