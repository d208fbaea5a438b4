using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Printing;

namespace DesignCheck.Reports.Figures;

/// <summary>One axis of a chart: its range in SI, its display unit and its ticks.</summary>
internal sealed class ChartAxis
{
    private readonly Scale scale;
    private readonly DisplayUnit unit;

    /// <param name="margin">The share of the range to add at each end that is not zero.</param>
    public ChartAxis(Scale scale, IEnumerable<double> values, UnitSystem units, double margin)
    {
        var all = values
            .Where(value => double.IsFinite(value) && (!scale.Logarithmic || value > 0))
            .Select(value => scale.Logarithmic ? Math.Log10(value) : value)
            .ToList();
        if (!scale.Logarithmic || all.Count == 0)
            all.Add(0);
        var low = all.Min();
        var high = all.Max();
        var pad =
            scale.Logarithmic ? margin * Math.Max(1, high - low)
            : high > low ? margin * (high - low)
            : 1;
        this.scale = scale;
        Low = low == 0 && !scale.Logarithmic ? 0 : low - pad;
        High = high == 0 && low < 0 && !scale.Logarithmic ? 0 : high + pad;
        High = High > Low ? High : Low + 1;
        unit = DisplayUnits.For(scale.Unit, scale.Logarithmic ? Math.Pow(10, high) : Math.Max(high, -low), units);
    }

    /// <summary>Logarithms, on such a scale.</summary>
    public double Low { get; private set; }

    public double High { get; private set; }

    public string Title => unit.Text.Length == 0 ? scale.Label : $"{scale.Label} [{unit.Pretty}]";

    /// <summary>0 at the low end, 1 at the high one.</summary>
    public double Share(double value) =>
        (
            (
                scale.Logarithmic
                    ? value > 0
                        ? Math.Log10(value)
                        : Low
                    : value
            ) - Low
        ) / (High - Low);

    public void Widen(double range) =>
        (Low, High) = (Low - ((range - High + Low) / 2), High + ((range - High + Low) / 2));

    public IEnumerable<(double Value, string Text)> Ticks(int about)
    {
        if (scale.Logarithmic)
        {
            int[] digits =
                High - Low > 3 ? [1]
                : High - Low > 1.2 ? [1, 2, 5]
                : [1, 2, 3, 4, 6, 8];
            return from power in Enumerable.Range((int)Math.Floor(Low - Math.Log10(unit.Factor)), (int)(High - Low) + 2)
                from digit in digits
                let shown = digit * Math.Pow(10, power)
                where Share(shown * unit.Factor) is >= -1e-6 and <= 1 + 1e-6
                select (
                    shown * unit.Factor,
                    digits.Length == 1 && power > 0
                        ? "10"
                            + string.Concat(Formulas.Printing.Numbers.Count(power).Select(c => "⁰¹²³⁴⁵⁶⁷⁸⁹"[c - '0']))
                        : Formulas.Printing.Numbers.Round(shown)
                );
        }
        var rough = (High - Low) / unit.Factor / about;
        var magnitude = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        var step =
            magnitude
            * (rough / magnitude) switch
            {
                < 1.5 => 1,
                < 3.5 => 2,
                < 7.5 => 5,
                _ => 10,
            };
        var first = (int)Math.Ceiling((Low / unit.Factor / step) - 1e-6);
        return Enumerable
            .Range(first, 3 * about)
            .TakeWhile(i => i * step * unit.Factor <= High + (1e-6 * (High - Low)))
            .Select(i => (i * step * unit.Factor, Formulas.Printing.Numbers.Round(i * step).Replace('-', '−')));
    }
}
