using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Printing;

namespace DesignCheck.Reports.Figures;

/// <param name="Value">In SI.</param>
internal readonly record struct AxisTick(double Value, string Text);

/// <summary>One axis of a chart: its range in SI, its display unit and its ticks.</summary>
internal sealed class ChartAxis
{
    /// <summary>A tick that rounding puts this share beyond an end is still drawn.</summary>
    private const double EndTolerance = 1e-6;

    private const string RaisedDigits = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private readonly Scale scale;
    private readonly DisplayUnit unit;

    // Logarithms, on such a scale.
    private double low;
    private double high;

    /// <param name="margin">The share of the range to add at each end that is not zero.</param>
    public ChartAxis(Scale scale, IEnumerable<double> values, UnitSystem units, double margin)
    {
        this.scale = scale;
        var finite = values.Where(double.IsFinite);
        var largest = scale.Logarithmic ? FitLogarithmic(finite, margin) : FitLinear(finite, margin);
        high = high > low ? high : low + 1;
        unit = DisplayUnits.For(scale.Unit, largest, units);
    }

    public double Range => high - low;

    public string Title => unit.Text.Length == 0 ? scale.Label : $"{scale.Label} [{unit.Pretty}]";

    /// <summary>0 at the low end, 1 at the high one.</summary>
    public double Share(double value) => (Coordinate(value) - low) / Range;

    /// <summary>Keeps the middle where it is.</summary>
    public void Widen(double range)
    {
        var growth = (range - high + low) / 2;
        low -= growth;
        high += growth;
    }

    /// <param name="about">Roughly how many a linear scale has.</param>
    public IEnumerable<AxisTick> Ticks(int about) => scale.Logarithmic ? LogarithmicTicks() : LinearTicks(about);

    /// <summary>1, 2 or 5 times a power of ten, after Heckbert's "Nice Numbers for Graph Labels" in Graphics Gems.</summary>
    private static double RoundStep(double rough)
    {
        var magnitude = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        var digit = (rough / magnitude) switch
        {
            < 1.5 => 1,
            < 3.5 => 2,
            < 7.5 => 5,
            _ => 10,
        };
        return magnitude * digit;
    }

    private static int[] DigitsAcross(double decades) =>
        decades switch
        {
            > 3 => [1],
            > 1.2 => [1, 2, 5],
            _ => [1, 2, 3, 4, 6, 8],
        };

    private static string PowerOfTen(int power) =>
        "10" + string.Concat(Numbers.Count(power).Select(digit => RaisedDigits[digit - '0']));

    /// <returns>The largest magnitude, which chooses the unit.</returns>
    private double FitLogarithmic(IEnumerable<double> values, double margin)
    {
        var logarithms = values.Where(value => value > 0).Select(Math.Log10).DefaultIfEmpty(0).ToList();
        var least = logarithms.Min();
        var most = logarithms.Max();
        var pad = margin * Math.Max(1, most - least);
        low = least - pad;
        high = most + pad;
        return Math.Pow(10, most);
    }

    /// <summary>A linear axis always takes in zero.</summary>
    /// <returns>The largest magnitude, which chooses the unit.</returns>
    private double FitLinear(IEnumerable<double> values, double margin)
    {
        var all = values.Append(0).ToList();
        var least = all.Min();
        var most = all.Max();
        var pad = most > least ? margin * (most - least) : 1;
        low = least == 0 ? 0 : least - pad;
        high = most == 0 && least < 0 ? 0 : most + pad;
        return Math.Max(most, -least);
    }

    private double Coordinate(double value)
    {
        if (!scale.Logarithmic)
            return value;
        return value > 0 ? Math.Log10(value) : low;
    }

    private IEnumerable<AxisTick> LogarithmicTicks()
    {
        var digits = DigitsAcross(Range);
        var firstPower = (int)Math.Floor(low - Math.Log10(unit.Factor));
        return from power in Enumerable.Range(firstPower, (int)Range + 2)
            from digit in digits
            let shown = digit * Math.Pow(10, power)
            where Share(shown * unit.Factor) is >= -EndTolerance and <= 1 + EndTolerance
            let text = digits.Length == 1 && power > 0 ? PowerOfTen(power) : Numbers.Round(shown)
            select new AxisTick(shown * unit.Factor, text);
    }

    private IEnumerable<AxisTick> LinearTicks(int about)
    {
        var step = RoundStep(Range / unit.Factor / about);
        var first = (int)Math.Ceiling((low / unit.Factor / step) - EndTolerance);
        return Enumerable
            .Range(first, 3 * about)
            .Select(i => i * step)
            .TakeWhile(shown => shown * unit.Factor <= high + (EndTolerance * Range))
            .Select(shown => new AxisTick(shown * unit.Factor, Numbers.Round(shown).Replace('-', '−')));
    }
}
