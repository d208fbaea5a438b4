using DesignCheck.Engine;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Reports.Figures;

/// <summary>What the diagrams of one stress against another have in common.</summary>
internal static class StressPlane
{
    /// <summary>They place a boundary to one part in four million of the range that is searched.</summary>
    private const int Bisections = 22;

    public static Scale ScaleOf(string label) => new(label, Measure.Stress.Unit);

    public static string Titled(string title, CheckResult check) =>
        check.Site is null ? title : $"{title} at {check.Site}";

    public static Trace Curve(Stroke stroke, IEnumerable<Point> points, string? label = null) =>
        Trace.Of(stroke, points.Select(point => (point.X, point.Y)), label);

    /// <summary>How far out a ratio reaches a level; NaN if it starts above it, or does not get there.</summary>
    public static double Reach(Func<double, double> ratio, double level, double farthest) =>
        ratio(0) <= level && ratio(farthest) > level
            ? Search.Boundary(distance => ratio(distance) <= level, 0, farthest, Bisections)
            : double.NaN;
}
