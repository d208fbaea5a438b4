using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Kinds.Curved;

/// <summary>The table and the chart of a curved beam's stress.</summary>
internal static class CurvedBeamSheet
{
    // Enough for the hyperbola to look smooth.
    private const int ChartSteps = 24;

    public static Table StressTable(CurvedBeamSolution solution) =>
        new(
            "Stress by Winkler's theory",
            ["Fibre", "N", "M", "Radius r", "Centroid rc", "Neutral rn", "e", "Stress σ"],
            [Row(solution, "inner", solution.Model.InnerRadius), Row(solution, "outer", solution.Beam.OuterRadius)],
            "σ = N/A + M (rn − r) / (A e r), where rn = A / ∫dA/r and e = rc − rn."
        );

    public static Figure StressChart(CurvedBeamSolution solution)
    {
        var inner = solution.Model.InnerRadius;
        var outer = solution.Beam.OuterRadius;
        var radii = Enumerable.Range(0, ChartSteps + 1).Select(step => inner + (step * (outer - inner) / ChartSteps));
        var worstRadius = Math.Abs(solution.InnerStress) >= Math.Abs(solution.OuterStress) ? inner : outer;
        var worstStress = solution.StressAt(worstRadius);
        return new Figure(
            "Stress across the section",
            Layout.Chart,
            [
                Trace.Of(Stroke.Area, radii.Select(radius => (radius, solution.StressAt(radius)))),
                Trace.At(Stroke.Mark, worstRadius, worstStress, value: Cell.Of(worstStress, Measure.Stress)),
            ],
            new("radius", Measure.Length.Unit),
            new("stress", Measure.Stress.Unit)
        );
    }

    private static Cell[] Row(CurvedBeamSolution solution, string fibre, double radius)
    {
        var beam = solution.Beam;
        return
        [
            fibre,
            Cell.Of(solution.Model.AxialForce, Measure.Force),
            Cell.Of(solution.Model.Moment, Measure.Moment),
            Cell.Of(radius, Measure.Length),
            Cell.Of(beam.CentroidRadius, Measure.Length),
            Cell.Of(beam.NeutralRadius, Measure.Length),
            Cell.Of(beam.CentroidRadius - beam.NeutralRadius, Measure.Length),
            Cell.Of(solution.StressAt(radius), Measure.Stress),
        ];
    }
}
