using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Columns;

namespace DesignCheck.Engine.Kinds.Columns;

/// <summary>Draws critical stress against slenderness, with the column's own point.</summary>
internal sealed class ColumnCurve(Strut strut)
{
    // The chart runs to twice the transition, or a little past the column if that is further.
    private const double ReachOverTransition = 2;
    private const double ReachOverSlenderness = 1.2;

    // Euler's curve is dashed back to this share of the transition, where it has just passed the strength.
    private const double DashedFrom = 0.68;

    // Enough for each to look smooth.
    private const int JohnsonChords = 10;
    private const int EulerChords = 16;
    private const int DashedChords = 6;

    private double Modulus => strut.Stock.Material[MaterialQuantities.ElasticModulus];

    /// <summary>Where Johnson's parabola touches Euler's curve, at half the strength (Shigley's Mechanical Engineering Design).</summary>
    private double Transition => Math.PI * Math.Sqrt(2 * Modulus / strut.Strength);

    /// <returns>Null if a property that it needs is not known.</returns>
    public Figure? Draw(double compression)
    {
        if (!double.IsFinite(Transition + strut.Slenderness))
            return null;
        var stress = compression / strut.Area;
        var mark = Trace.At(Stroke.Mark, strut.Slenderness, stress, "P/A", Cell.Of(stress, Measure.Stress));
        return new Figure(
            "Column curve of Euler and Johnson",
            Layout.Chart,
            [CriticalLine(), DashedEuler(), mark],
            new("slenderness KL/r", ""),
            new("stress", Measure.Stress.Unit)
        );
    }

    private static IEnumerable<double> Steps(double from, double to, int count) =>
        Enumerable.Range(0, count + 1).Select(i => from + ((to - from) * i / count));

    private double EulerStress(double slenderness) => Math.PI * Math.PI * Modulus / (slenderness * slenderness);

    private Trace CriticalLine()
    {
        var reach = Math.Max(ReachOverTransition * Transition, ReachOverSlenderness * strut.Slenderness);
        var stocky = Steps(0, Transition, JohnsonChords);
        var slender = Steps(0, 1, EulerChords).Select(part => Transition * Math.Pow(reach / Transition, part));
        var points = stocky
            .Concat(slender)
            .Select(ratio => (ratio, Column.CriticalStress(EulerStress(ratio), strut.Strength)));
        return Trace.Of(Stroke.Line, points, "Johnson, then Euler");
    }

    private Trace DashedEuler()
    {
        var ratios = Steps(DashedFrom * Transition, Transition, DashedChords);
        return Trace.Of(Stroke.Dashed, ratios.Select(ratio => (ratio, EulerStress(ratio))), "Euler");
    }
}
