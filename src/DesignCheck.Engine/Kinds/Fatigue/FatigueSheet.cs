using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Fatigue;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>Puts the working of a fatigue strength on the sheet, with its S-N curve.</summary>
internal static class FatigueSheet
{
    // The chart starts where the stress-life method does, and ends beyond any curve's knee and cut-off.
    private const double FewestCycles = 1e3;
    private const double MostCycles = 1e9;

    /// <param name="where">Ends the titles.</param>
    public static void Describe(
        Sheet sheet,
        string where,
        Endurance endurance,
        NotchFactors notch,
        Values values,
        bool draw = true
    )
    {
        List<Cell[]> rows = [.. endurance.Lines, .. NotchRows(notch)];
        if (rows.Count > 0)
            sheet.Tables.Add(new Table($"Fatigue strength{where}", ["Item", "Basis", "Value"], rows));
        if (draw && endurance.Curve is { } curve)
            sheet.Figures.Add(Chart($"S-N curve{where}", curve, endurance.Correction, values));
    }

    private static IEnumerable<Cell[]> NotchRows(NotchFactors notch)
    {
        if (notch == NotchFactors.None)
            yield break;
        if (!double.IsNaN(notch.Kt))
            yield return ["Stress concentration Kt", notch.Basis, notch.Kt];
        if (!double.IsNaN(notch.Kts))
            yield return ["Stress concentration Kts", notch.Basis, notch.Kts];
        if (!double.IsNaN(notch.Kf))
            yield return ["Notch factor Kf", double.IsNaN(notch.Kt) ? "given" : "1 + q (Kt − 1)", notch.Kf];
        if (!double.IsNaN(notch.Kfs))
            yield return ["Notch factor Kfs", double.IsNaN(notch.Kts) ? "given" : "1 + qs (Kts − 1)", notch.Kfs];
    }

    private static Figure Chart(string title, SnCurve curve, MeanStress correction, Values values)
    {
        List<Trace> traces = [Line(curve)];
        var life = values[FatigueQuantities.LeastLife];
        var amplitude = WorstReversedAmplitude(curve, correction, values);
        if (amplitude > 0 && double.IsFinite(amplitude) && life >= 1)
            traces.Add(Mark(life, amplitude));
        return new Figure(
            title,
            Layout.Chart,
            traces,
            new("cycles", "", Logarithmic: true),
            new("fully reversed amplitude", Measure.Stress.Unit, Logarithmic: true)
        );
    }

    private static Trace Line(SnCurve curve)
    {
        var cutOffCycles = curve.CutOff > 0 ? curve.Life(curve.CutOff) : MostCycles;
        double[] corners = [FewestCycles, curve.KneeCycles, cutOffCycles, MostCycles];
        var lives = corners.Where(life => life is >= FewestCycles and <= MostCycles).Distinct().Order();
        return Trace.Of(Stroke.Line, lives.Select(life => (life, curve.Strength(life))));
    }

    private static Trace Mark(double life, double amplitude) =>
        Trace.At(
            Stroke.Mark,
            Math.Min(life, MostCycles),
            amplitude,
            double.IsFinite(life) ? "worst cycle" : "infinite life",
            Cell.Of(amplitude, Measure.Stress)
        );

    /// <summary>A spectrum or a history has no one amplitude, so its worst is read back from the least life.</summary>
    private static double WorstReversedAmplitude(SnCurve curve, MeanStress correction, Values values)
    {
        var amplitude = values[FatigueQuantities.Amplitude];
        if (!double.IsNaN(amplitude))
            return correction.Reversed(amplitude, values[FatigueQuantities.Mean]);
        var life = values[FatigueQuantities.LeastLife];
        return double.IsFinite(life) ? curve.Strength(life) : values[FatigueQuantities.MaxRange] / 2;
    }
}
