using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>Puts the working of a fatigue strength on the sheet, with its S-N curve.</summary>
internal static class FatigueSheet
{
    /// <param name="where">Ends the titles.</param>
    public static void Describe(
        Analysis analysis,
        string where,
        Endurance endurance,
        NotchFactors notch,
        Values values,
        bool draw = true
    )
    {
        List<Cell[]> rows = [.. endurance.Lines];
        if (notch != NotchFactors.None)
        {
            foreach (
                var (name, factor) in new[] { ("Kt", notch.Kt), ("Kts", notch.Kts) }.Where(each =>
                    !double.IsNaN(each.Item2)
                )
            )
                rows.Add([$"Stress concentration {name}", notch.Basis, factor]);
            foreach (
                var (name, elastic, factor, formula) in new[]
                {
                    ("Kf", notch.Kt, notch.Kf, "1 + q (Kt − 1)"),
                    ("Kfs", notch.Kts, notch.Kfs, "1 + qs (Kts − 1)"),
                }.Where(each => !double.IsNaN(each.Item3))
            )
                rows.Add([$"Notch factor {name}", double.IsNaN(elastic) ? "given" : formula, factor]);
        }
        if (rows.Count > 0)
            analysis.Sheet.Tables.Add(new Table($"Fatigue strength{where}", ["Item", "Basis", "Value"], rows));
        if (!draw || endurance.Curve is not { } curve)
            return;
        double[] lives = [1e3, curve.KneeCycles, curve.CutOff > 0 ? curve.Life(curve.CutOff) : 1e9, 1e9];
        List<Trace> traces =
        [
            Trace.Of(
                Stroke.Line,
                lives
                    .Where(life => life is >= 1e3 and <= 1e9)
                    .Distinct()
                    .Order()
                    .Select(life => (life, curve.Strength(life)))
            ),
        ];
        var life = values[FatigueQuantities.LeastLife];
        var amplitude = double.IsNaN(values[FatigueQuantities.Amplitude])
            ? double.IsFinite(life)
                ? curve.Strength(life)
                : values[FatigueQuantities.MaxRange] / 2
            : endurance.Correction.Reversed(values[FatigueQuantities.Amplitude], values[FatigueQuantities.Mean]);
        if (amplitude > 0 && double.IsFinite(amplitude) && life >= 1)
            traces.Add(
                Trace.At(
                    Stroke.Mark,
                    Math.Min(life, 1e9),
                    amplitude,
                    double.IsFinite(life) ? "worst cycle" : "infinite life",
                    Cell.Of(amplitude, Measure.Stress)
                )
            );
        analysis.Sheet.Figures.Add(
            new Figure(
                $"S-N curve{where}",
                Layout.Chart,
                traces,
                new("cycles", "", Logarithmic: true),
                new("fully reversed amplitude", Measure.Stress.Unit, Logarithmic: true)
            )
        );
    }
}
