using DesignCheck.Engine;
using DesignCheck.Engine.Results;

namespace DesignCheck.Reports.Figures;

/// <summary>The Haigh diagram of the governing criterion, with the next other limit at the same site, such as first-cycle yield.</summary>
internal sealed class HaighDiagram(CheckResult check)
{
    public const string Amplitude = "stress_amplitude";
    private const string Mean = "mean_stress";

    /// <summary>100 GPa, which is beyond the strength of any engineering material.</summary>
    private const double HighestStress = 1e11;

    /// <summary>The lines run this many times as far as a compressive mean stress.</summary>
    private const double CompressiveReach = 1.3;

    private const int Steps = 24;

    private readonly double mean = check.Working[Mean];
    private readonly double amplitude = check.Working[Amplitude];

    /// <param name="checks">Those that read the amplitude, worst first.</param>
    /// <returns>One figure, or none.</returns>
    public static IEnumerable<Figure> Of(List<CheckResult> checks)
    {
        var check = checks.Find(IsCriterion) ?? checks.FirstOrDefault();
        if (check is null || double.IsNaN(check.Working[Mean]))
            return [];
        var other = checks.Find(each => each.Site == check.Site && !IsCriterion(each) && each != check);
        return new HaighDiagram(check).With(other);
    }

    /// <summary>A criterion is one of a group, so its id has a dot.</summary>
    private static bool IsCriterion(CheckResult check) => check.Id.Contains('.', StringComparison.Ordinal);

    private static double Ratio(Replay replay, double mean, double amplitude)
    {
        replay.Set(Amplitude, amplitude);
        replay.Set(Mean, mean);
        return replay.Ratio();
    }

    private IEnumerable<Figure> With(CheckResult? other)
    {
        var line = Boundary(check);
        if (line.Count == 0)
            return [];
        var criterion = check.Id[(check.Id.IndexOf('.', StringComparison.Ordinal) + 1)..];
        List<Trace> traces = [StressPlane.Curve(Stroke.Line, line, criterion)];
        if (other is not null)
            traces.Add(StressPlane.Curve(Stroke.Limit, Boundary(other), other.Id.Replace('_', ' ')));
        traces.Add(LoadLine());
        traces.Add(Trace.At(Stroke.Mark, mean, amplitude, "working point"));
        var title = StressPlane.Titled("Haigh diagram", check);
        return [new(title, Layout.Chart, traces, StressPlane.ScaleOf("mean stress"), StressPlane.ScaleOf("amplitude"))];
    }

    private Trace LoadLine()
    {
        var reach = mean < 0 ? CompressiveReach : Math.Max(1, check.SafetyFactor ?? 1);
        return StressPlane.Curve(Stroke.Dashed, [(0, 0), reach * new Point(mean, amplitude)], "load line");
    }

    /// <summary>Where demand equals capacity; empty if no steady stress gets there.</summary>
    private List<Point> Boundary(CheckResult limit)
    {
        var replay = new Replay(limit);
        var end = StressPlane.Reach(steady => Ratio(replay, steady, amplitude: 0), level: 1, HighestStress);
        if (double.IsNaN(end))
            return [];
        double AmplitudeAt(double steady) =>
            StressPlane.Reach(alternating => Ratio(replay, steady, alternating), level: 1, HighestStress);
        var means = Enumerable
            .Range(0, Steps + 1)
            .Select(i => end * i / Steps)
            .Prepend(Math.Min(0, CompressiveReach * mean));
        return [.. means.Select(steady => new Point(steady, AmplitudeAt(steady)))];
    }
}
