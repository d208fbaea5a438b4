using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Fatigue;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>Shows where the damage of a spectrum or a history comes from.</summary>
internal sealed class DamageSheet(DamageSum sum)
{
    // As many as a reader will look through; the most damaging come first.
    private const int MostLevels = 40;
    private const int MostClasses = 8;

    private readonly List<RangeBin> bins = [.. sum.Miner.Bins];
    private readonly double total = sum.Miner.Damage;

    private bool IsSpectrum => sum.Load.History is null;

    public void AddTo(Sheet sheet)
    {
        if (sum.Endurance.Curve is { } curve)
            sheet.Tables.Add(CurveTable(curve));
        if (IsSpectrum)
            sheet.Tables.Add(LevelTable());
        else if (bins.Count > 0)
            sheet.Tables.Add(ClassTable());
        if (bins.Count > 0)
            sheet.Figures.Add(Histogram());
    }

    private static Cell Stress(double value) => Cell.Of(value, Measure.Stress);

    private static IComparable DamageThenRange(RangeBin bin) => (bin.Damage, bin.High);

    private static Table CurveTable(SnCurve curve)
    {
        Cell[] row =
        [
            Stress(2 * curve.Knee),
            curve.KneeCycles,
            curve.Slope,
            double.IsFinite(curve.SlopeAfter) ? curve.SlopeAfter : "no damage",
            curve.CutOff > 0 ? Stress(2 * curve.CutOff) : "",
        ];
        var threshold = curve.Threshold > 0 ? " If no range reaches the knee, there is no damage." : "";
        return new Table(
            "The S-N curve, in ranges",
            ["Knee", "At cycles", "Slope above", "Slope below", "Cut-off"],
            [row],
            $"N = cycles × (knee / range)^slope, with any partial factor in the knee.{threshold}"
        );
    }

    private Cell Share(double damage) =>
        total > 0 && double.IsFinite(total) ? new Cell("%", 100 * damage / total) : "–";

    private Table LevelTable()
    {
        var ranked = sum.Load.Levels.OrderByDescending(level => level.Cycles / LifeAt(level));
        return new Table(
            "Miner's sum, most damaging first",
            ["Amplitude", "Mean", "Fully reversed", "Cycles n", "Life N", "n/N", "Share"],
            [.. ranked.Take(MostLevels).Select(LevelRow)],
            "Stresses include the notch."
        );
    }

    private double Amplitude(SpectrumLevel level) => sum.AtNotch(level.Range) / 2;

    private double Reversed(SpectrumLevel level) =>
        sum.Endurance.Correction.Reversed(Amplitude(level), sum.MeanAtNotch(level.Mean));

    /// <summary>Where no range reaches a curve's threshold, none does damage, though the curve gives each a life.</summary>
    private double LifeAt(SpectrumLevel level) =>
        total == 0 ? double.PositiveInfinity : sum.Endurance.LifeAt(Reversed(level));

    private Cell[] LevelRow(SpectrumLevel level)
    {
        var cycles = sum.Load.Passes * level.Cycles;
        var life = LifeAt(level);
        return
        [
            Stress(Amplitude(level)),
            Stress(sum.MeanAtNotch(level.Mean)),
            Stress(Reversed(level)),
            cycles,
            life,
            cycles / life,
            Share(level.Cycles / life),
        ];
    }

    private Table ClassTable()
    {
        var ranked = bins.OrderByDescending(DamageThenRange).ToList();
        var rows = ranked
            .Take(MostClasses)
            .Select(bin => ClassRow(Stress(bin.Low), Stress(bin.High), bin.Cycles, bin.Damage))
            .ToList();
        var rest = ranked.Skip(MostClasses).ToList();
        if (rest.Count > 0)
            rows.Add(ClassRow("the rest", "", rest.Sum(bin => bin.Cycles), rest.Sum(bin => bin.Damage)));
        return new Table(
            "The ranges that do most of the damage",
            ["Range above", "Up to", "Cycles", "Damage", "Share"],
            rows,
            "Damage is summed from each cycle's own range; the classes are for display."
        );
    }

    private Cell[] ClassRow(Cell low, Cell high, double cycles, double damage) =>
        [low, high, sum.Load.Passes * cycles, sum.Load.Passes * damage, Share(damage)];

    private Figure Histogram()
    {
        var worst = bins.MaxBy(DamageThenRange);
        var bars = Trace.Of(Stroke.Bars, bins.SelectMany(bin => new[] { (bin.Low, 0), (bin.High, bin.Cycles) }));
        var mark = Trace.At(
            Stroke.Mark,
            (worst.Low + worst.High) / 2,
            worst.Cycles,
            total > 0 ? "most damage" : "largest"
        );
        return new Figure(
            IsSpectrum ? "Spectrum" : "Rainflow count",
            Layout.Chart,
            [bars, mark],
            new("stress range", Measure.Stress.Unit),
            new("cycles in one pass", "", Logarithmic: true)
        );
    }
}
