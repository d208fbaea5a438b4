using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Fatigue;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>One level of a spectrum, in nominal stress.</summary>
internal readonly record struct SpectrumLevel(double Range, double Mean, double Cycles);

/// <summary>A spectrum or a history, and how often it runs.</summary>
internal sealed class VariableLoad
{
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

    public VariableLoad(Spec spec)
    {
        var root = spec.Root;
        History = root[LoadHistory.Key].IsMap ? new LoadHistory(spec, root[LoadHistory.Key]) : null;
        Passes = root[Repeats].Or(1);
        Levels = Array.ConvertAll(root[Spectrum].Items, ReadLevel);
        if (Levels.Length == 0)
            root[Spectrum].Error("give at least one level");
    }

    /// <summary>Null for a spectrum.</summary>
    public LoadHistory? History { get; }

    /// <summary>Empty for a history.</summary>
    public SpectrumLevel[] Levels { get; }

    public double Passes { get; }

    /// <summary>Counts every cycle. Mistakes in a history's file show only now, and go to the log.</summary>
    public DamageSum Sum(Endurance endurance, NotchFactors notch, Exposure exposure, Analysis analysis)
    {
        var sum = new DamageSum(this, endurance, notch, exposure);
        if (History is not null)
        {
            var residue =
                Passes > 1
                    ? "the history repeats, so its residue is closed into whole cycles"
                    : "the residue counts as half cycles";
            analysis.Assume($"Cycles are counted by rainflow to ASTM E1049; {residue}.");
        }
        analysis.Assume(
            endurance.Correction.Line == MeanStressLine.None
                ? "Mean stress is not corrected for."
                : $"Each cycle's mean is allowed for by the {endurance.Correction.Line} line; a compressive mean earns no credit."
        );
        return sum;
    }

    private static SpectrumLevel ReadLevel(Field level)
    {
        var size = level.OneOf(Amplitude, Range);
        var range = size.Key == Range ? size.Number : 2 * size.Number;
        return new(range, level[Mean].Or(0), level[Cycles].Number);
    }
}
