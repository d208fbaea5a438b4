using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Results;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Fatigue;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>A spectrum or a history, and its Miner's sum.</summary>
internal sealed class VariableLoad
{
    private const int MostRows = 40;
    private const int MostClasses = 8;

    private static readonly Key Amplitude = Key.AtLeast("amplitude", Measure.Stress, 0, "nominal");
    private static readonly Key Range = Key.AtLeast("range", Measure.Stress, 0, "in place of the amplitude");
    private static readonly Key Mean = Key.Number("mean", Measure.Stress, "by default 0");
    private static readonly Key Cycles = Key.AtLeast("cycles", Measure.Number, 0, "at this level").Required();

    public static readonly Key Spectrum = Key.ListOf(
        "spectrum",
        "levels of stress, each with its cycles",
        Amplitude,
        Range,
        Mean,
        Cycles
    );
    public static readonly Key Repeats = Key.AtLeast(
        "repeats",
        Measure.Number,
        1,
        "how often the spectrum or history runs; a history that repeats is closed into whole cycles"
    );

    private readonly LoadHistory? history;
    private readonly (double Range, double Mean, double Cycles)[] levels;
    private readonly double repeats;

    public VariableLoad(Spec spec)
    {
        var root = spec.Root;
        history = root[LoadHistory.Key].IsMap ? new LoadHistory(spec, root[LoadHistory.Key]) : null;
        repeats = root[Repeats].Or(1);
        levels = Array.ConvertAll(root[Spectrum].Items, level =>
            (
                level.OneOf(Amplitude, Range) is var size && size.Key == Range ? size.Number : 2 * size.Number,
                level[Mean].Or(0),
                level[Cycles].Number
            )
        );
        if (levels.Length == 0)
            root[Spectrum].Error("give at least one level");
    }

    public Values Judge(
        FatigueBlock block,
        Endurance endurance,
        NotchFactors notch,
        Exposure exposure,
        Analysis analysis
    )
    {
        var factor =
            !exposure.Torsion ? notch.Kf
            : endurance.InShear ? notch.Kfs
            : Math.Sqrt(3) * notch.Kfs;
        var miner = new Miner(endurance.Curve, endurance.Correction);
        var peak = 0.0;
        var unknown = double.IsNaN(factor) ? notch.Missing : null;
        factor = unknown is null ? factor : 0;
        // A shear stress has no compressive side.
        double MeanOf(double nominal) => factor * (exposure.Torsion ? Math.Abs(nominal) : nominal);
        var margin = endurance.Curve is null ? null : new StressMargin(endurance.Curve, endurance.Correction);
        void Count(double range, double mean, double cycles)
        {
            miner.Add(factor * range, MeanOf(mean), cycles);
            margin?.Add(factor * range, MeanOf(mean), cycles);
        }

        foreach (var (range, mean, cycles) in levels)
        {
            Count(range, mean, cycles);
            peak = Math.Max(peak, (range / 2) + Math.Abs(mean));
        }
        if (history is not null)
        {
            var counter = new Rainflow(Count);
            var isRead = history.Stream(
                exposure.Material[exposure.Torsion ? Material.ShearModulus : Material.ElasticModulus],
                sample =>
                {
                    counter.Add(sample);
                    peak = Math.Max(peak, Math.Abs(sample));
                }
            );
            counter.Finish(repeats > 1);
            unknown ??= isRead
                ? null
                : exposure.Material.Lacks(exposure.Torsion ? Material.ShearModulus : Material.ElasticModulus)
                    ?? "The history cannot be read.";
            analysis.Assume(
                $"Cycles are counted by rainflow to ASTM E1049; {(repeats > 1 ? "the history repeats, so its residue is closed into whole cycles" : "the residue counts as half cycles")}."
            );
        }
        analysis.Assume(
            endurance.Correction.Line == MeanStressLine.None
                ? "Mean stress is not corrected for."
                : $"Each cycle's mean is allowed for by the {endurance.Correction.Line} line; a compressive mean earns no credit."
        );
        double Known(double value) => unknown is null ? value : double.NaN;
        var leastLife =
            miner.Cycles == 0 ? double.PositiveInfinity : endurance.Curve?.Life(miner.WorstAmplitude) ?? double.NaN;
        var isStressed = peak > 0 && (history is not null || levels.Any(level => level.Cycles > 0));
        analysis.HasLoads &= isStressed || unknown is not null;
        var nominalPeak = exposure.Torsion ? endurance.Equivalent(0, peak) : peak;
        if (unknown is null)
            Describe(miner, endurance, factor, MeanOf, analysis);
        return Cycle
            .Common(block, endurance, notch, true)
            .Set(FatigueQuantities.Peak, Known(factor * peak), unknown)
            .Set(
                FatigueQuantities.NominalPeak,
                Known(
                    exposure.Material.IsBrittle
                        ? (exposure.Torsion ? notch.OnShear(nominalPeak) : notch.OnDirect(nominalPeak))
                        : nominalPeak
                ),
                unknown
            )
            .Set(
                FatigueQuantities.StressMargin,
                Known(margin?.Factor(repeats) ?? double.NaN),
                unknown ?? endurance.WhyNoLife
            )
            .Set(FatigueQuantities.CycleCount, Known(miner.Cycles), unknown)
            .Set(FatigueQuantities.MaxRange, Known(miner.MaxRange), unknown)
            .Set(FatigueQuantities.Damage, Known(repeats * miner.Damage), unknown ?? endurance.WhyNoLife)
            .Set(FatigueQuantities.LeastLife, Known(leastLife), unknown ?? endurance.WhyNoLife)
            .Set(FatigueQuantities.Life, Known(miner.Cycles / miner.Damage));
    }

    private void Describe(
        Miner miner,
        Endurance endurance,
        double factor,
        Func<double, double> meanOf,
        Analysis analysis
    )
    {
        var bins = miner.Bins.ToList();
        var total = miner.Damage;
        Cell Share(double damage) => total > 0 && double.IsFinite(total) ? new Cell("%", 100 * damage / total) : "–";
        if (endurance.Curve is { } curve)
        {
            analysis.Sheet.Tables.Add(
                new Table(
                    "The S-N curve, in ranges",
                    ["Knee", "At cycles", "Slope above", "Slope below", "Cut-off"],
                    [
                        [
                            Cell.Of(2 * curve.Knee, Measure.Stress),
                            curve.KneeCycles,
                            curve.Slope,
                            double.IsFinite(curve.SlopeAfter) ? curve.SlopeAfter : "no damage",
                            curve.CutOff > 0 ? Cell.Of(2 * curve.CutOff, Measure.Stress) : "",
                        ],
                    ],
                    $"N = cycles × (knee / range)^slope, with any partial factor in the knee.{(curve.Threshold > 0 ? " If no range reaches the knee, there is no damage." : "")}"
                )
            );
        }
        if (history is null)
        {
            var rows =
                from level in levels
                let reversed = endurance.Correction.Reversed(factor * level.Range / 2, meanOf(level.Mean))
                let life = total == 0 ? double.PositiveInfinity : endurance.Curve?.Life(reversed) ?? double.NaN
                orderby level.Cycles / life descending
                select new Cell[]
                {
                    Cell.Of(factor * level.Range / 2, Measure.Stress),
                    Cell.Of(meanOf(level.Mean), Measure.Stress),
                    Cell.Of(reversed, Measure.Stress),
                    repeats * level.Cycles,
                    life,
                    repeats * level.Cycles / life,
                    Share(level.Cycles / life),
                };
            analysis.Sheet.Tables.Add(
                new Table(
                    "Miner's sum, most damaging first",
                    ["Amplitude", "Mean", "Fully reversed", "Cycles n", "Life N", "n/N", "Share"],
                    [.. rows.Take(MostRows)],
                    "Stresses include the notch."
                )
            );
        }
        else if (bins.Count > 0)
        {
            var ranked = bins.OrderByDescending(bin => (bin.Damage, bin.High)).ToList();
            Cell[] Row(Cell low, Cell high, double cycles, double damage) =>
                [low, high, repeats * cycles, repeats * damage, Share(damage)];
            var rows = ranked
                .Take(MostClasses)
                .Select(bin =>
                    Row(Cell.Of(bin.Low, Measure.Stress), Cell.Of(bin.High, Measure.Stress), bin.Cycles, bin.Damage)
                )
                .ToList();
            if (ranked.Count > MostClasses)
                rows.Add(
                    Row(
                        "the rest",
                        "",
                        ranked.Skip(MostClasses).Sum(bin => bin.Cycles),
                        ranked.Skip(MostClasses).Sum(bin => bin.Damage)
                    )
                );
            analysis.Sheet.Tables.Add(
                new Table(
                    "The ranges that do most of the damage",
                    ["Range above", "Up to", "Cycles", "Damage", "Share"],
                    rows,
                    "Damage is summed from each cycle's own range; the classes are for display."
                )
            );
        }
        if (bins.Count == 0)
            return;
        var worst = bins.MaxBy(bin => (bin.Damage, bin.High));
        analysis.Sheet.Figures.Add(
            new Figure(
                history is null ? "Spectrum" : "Rainflow count",
                Layout.Chart,
                [
                    Trace.Of(Stroke.Bars, bins.SelectMany(bin => new[] { (bin.Low, 0), (bin.High, bin.Cycles) })),
                    Trace.At(
                        Stroke.Mark,
                        (worst.Low + worst.High) / 2,
                        worst.Cycles,
                        total > 0 ? "most damage" : "largest"
                    ),
                ],
                new("stress range", Measure.Stress.Unit),
                new("cycles in one pass", "", Logarithmic: true)
            )
        );
    }
}
