using DesignCheck.Engine;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Reports.Figures;

/// <summary>A component's figures: those that its analysis stored, and those that follow from its governing checks.</summary>
internal sealed class Illustrator(ComponentResult result, UnitSystem units)
{
    private const string Amplitude = "stress_amplitude";
    private const string Mean = "mean_stress";
    private static readonly string[] Principals = ["principal_1", "principal_2", "principal_3"];
    private readonly Charts charts = new(units);

    public List<Drawing> All()
    {
        var sites = result
            .Checks.Where(check => check.Site is not null)
            .GroupBy(check => check.Site!)
            .ToDictionary(alike => alike.Key, alike => alike.MaxBy(check => (check.Status, check.Utilization))!);
        return
        [
            .. result
                .Sheet.Figures.Concat(OfStress())
                .Concat(OfFatigue())
                .Select(figure =>
                    figure.Layout switch
                    {
                        Layout.Sketch or Layout.Detail or Layout.Elevation => Sketch.Draw(figure, charts, sites),
                        Layout.Shares => charts.Shares(figure),
                        _ => charts.Draw(figure),
                    }
                )
                .OrderBy(drawing => (!drawing.IsWide, !drawing.IsWide && drawing.Height < 150)),
        ];
    }

    private static Scale Stress(string label) => new(label, Measure.Stress.Unit);

    private static string At(CheckResult check) => check.Site is null ? "" : $" at {check.Site}";

    /// <summary>How far out a ratio reaches a level; NaN if it does not within a reach.</summary>
    private static double Reach(Func<double, double> ratio, double level, double most) =>
        ratio(0) <= level && ratio(most) > level
            ? Search.Boundary(distance => ratio(distance) <= level, 0, most, 22)
            : double.NaN;

    private IEnumerable<CheckResult> Reading(string name) =>
        result
            .Checks.Where(check => check.Utilization > 0 && check.Working.Used.Any(each => each.Name == name))
            .OrderByDescending(check => check.Utilization);

    private IEnumerable<Figure> OfStress()
    {
        if (
            Reading(Principals[0]).FirstOrDefault() is not { } check
            || Array.ConvertAll(Principals, name => check.Working[name] is not double.NaN and var value ? value : 0)
                is var s
                && s.All(value => value == 0)
        )
            yield break;
        static Trace Circle(double a, double b, Stroke stroke) =>
            Trace.Of(
                stroke,
                Enumerable
                    .Range(0, 61)
                    .Select(i => Math.SinCos(i * Math.PI / 30))
                    .Select(turn => (((a + b) / 2) + ((a - b) / 2 * turn.Cos), (a - b) / 2 * turn.Sin))
            );
        static Cell Value(double stress) => Cell.Of(stress, Measure.Stress);
        yield return new Figure(
            $"Mohr's circles{At(check)}",
            Layout.Square,
            [
                Circle(s[0], s[1], Stroke.Dashed),
                Circle(s[1], s[2], Stroke.Dashed),
                Circle(s[0], s[2], Stroke.Line),
                Trace.At(Stroke.Mark, (s[0] + s[2]) / 2, (s[0] - s[2]) / 2, "τ max", Value((s[0] - s[2]) / 2)),
                Trace.At(Stroke.Mark, s[0], 0, "σ₁", Value(s[0])),
                Trace.At(Stroke.Mark, s[2], 0, "σ₃", Value(s[2])),
            ],
            Stress("direct stress σ"),
            Stress("shear stress τ")
        );

        // The envelope is a cut through the failure surface, at the principal stress that is nearest zero.
        var held = Enumerable.Range(0, 3).MinBy(i => (Math.Abs(s[i]), i != 1));
        var free = Enumerable.Range(0, 3).Where(i => i != held).ToList();
        var replay = new Replay(check);
        var most = 8 * s.Max(Math.Abs) / Math.Min(1, check.Demand!.Value / check.Capacity!.Value);
        double Ratio(double a, double b) =>
            Mechanics.Stress.Principals.Sorted(a, b, s[held]) is var p
                ? replay.Ratio((Principals[0], p.First), (Principals[1], p.Second), (Principals[2], p.Third))
                : 0;
        List<(double X, double Y)> Envelope(double level) =>
            [
                .. from turn in Enumerable.Range(0, 121).Select(i => Math.SinCos(i * Math.PI / 60))
                let distance = Reach(r => Ratio(s[held] + (r * turn.Cos), s[held] + (r * turn.Sin)), level, most)
                select (s[held] + (distance * turn.Cos), s[held] + (distance * turn.Sin)),
            ];
        var failure = Envelope(1);
        var allowed = Envelope(1 / check.RequiredFactor);
        if (!failure.TrueForAll(point => double.IsFinite(point.X)))
            yield break;
        yield return new Figure(
            $"Failure envelope: {check.Rule.Title}",
            Layout.Square,
            [
                Trace.Of(Stroke.Line, failure, "capacity"),
                .. check.RequiredFactor > 1
                    ? [Trace.Of(Stroke.Limit, allowed, "with the required factor")]
                    : Array.Empty<Trace>(),
                Trace.At(Stroke.Mark, s[free[0]], s[free[1]], "working point"),
            ],
            Stress(
                $"σ{"₁₂₃"[free[0]]}, with σ{"₁₂₃"[held]} = {DisplayUnits.Show(s[held], Measure.Stress.Unit, units)}"
            ),
            Stress($"σ{"₁₂₃"[free[1]]}")
        );
    }

    /// <summary>The Haigh diagram of the governing criterion, with the next other limit at the same site, such as first-cycle yield.</summary>
    private IEnumerable<Figure> OfFatigue()
    {
        var checks = Reading(Amplitude).ToList();
        if (
            (checks.Find(each => each.Id.Contains('.', StringComparison.Ordinal)) ?? checks.FirstOrDefault())
                is not { } check
            || check.Working[Mean] is var mean && double.IsNaN(mean)
        )
            yield break;
        var amplitude = check.Working[Amplitude];
        List<(double, double)> Boundary(CheckResult of, double level)
        {
            var replay = new Replay(of);
            var most = 1e11;
            var start = Math.Min(0, 1.3 * mean);
            var end = Reach(m => replay.Ratio((Amplitude, 0), (Mean, m)), level, most);
            return double.IsNaN(end)
                ? []
                :
                [
                    .. Enumerable
                        .Range(0, 25)
                        .Select(i => end * i / 24)
                        .Prepend(start)
                        .Select(m => (m, Reach(a => replay.Ratio((Amplitude, a), (Mean, m)), level, most))),
                ];
        }

        var other = checks.Find(each =>
            each.Site == check.Site && !each.Id.Contains('.', StringComparison.Ordinal) && each != check
        );
        var line = Boundary(check, 1);
        var factor = Math.Max(1, check.SafetyFactor ?? 1);
        if (line.Count == 0)
            yield break;
        yield return new Figure(
            $"Haigh diagram{At(check)}",
            Layout.Chart,
            [
                Trace.Of(Stroke.Line, line, check.Id[(check.Id.IndexOf('.', StringComparison.Ordinal) + 1)..]),
                .. other is null
                    ? Array.Empty<Trace>()
                    : [Trace.Of(Stroke.Limit, Boundary(other, 1), other.Id.Replace('_', ' '))],
                Trace.Of(
                    Stroke.Dashed,
                    [(0, 0), (mean < 0 ? 1.3 * mean : factor * mean, (mean < 0 ? 1.3 : factor) * amplitude)],
                    "load line"
                ),
                Trace.At(Stroke.Mark, mean, amplitude, "working point"),
            ],
            Stress("mean stress"),
            Stress("amplitude")
        );
    }
}
