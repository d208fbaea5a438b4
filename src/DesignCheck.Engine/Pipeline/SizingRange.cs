using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Pipeline;

/// <summary>
/// The values that sizing may try. They are kept in the unit of <c>--from</c>, so that a scale such as degC, or lb, means
/// what it does in the spec.
/// </summary>
internal sealed class SizingRange
{
    private const int MostSteps = 100_000;

    /// <summary>How many parts a range with no step is scanned in.</summary>
    private const int ScanParts = 400;

    /// <summary>A range wider than this ratio is scanned on a logarithmic scale too, so that its low end is not skimped.</summary>
    private const double WideRatio = 4;

    /// <summary>Keeps the last step in the range, and each step's value clean, against rounding.</summary>
    private const double StepSlack = 1e-9;
    private const int StepFigures = 13;

    private readonly string from;
    private readonly string unitText;
    private readonly DecimalMark mark;
    private double low;
    private double high;
    private double? stride;

    /// <exception cref="DesignCheckException">Its unit cannot be read.</exception>
    public SizingRange(string from, string to, DecimalMark mark)
    {
        this.from = from;
        this.mark = mark;
        // Zero needs no unit.
        var lowUnit = Split(from, "--from").Unit;
        unitText = lowUnit.Length > 0 ? lowUnit : Split(to, "--to").Unit;
        Unit = UnitOf(unitText);
    }

    public Unit Unit { get; }

    public bool IsStepped => stride is not null;

    /// <exception cref="DesignCheckException">The range makes no sense.</exception>
    public void Read(string to, string? step)
    {
        low = InOwnUnit(from, "--from", isDifference: false);
        high = InOwnUnit(to, "--to", isDifference: false);
        stride = step is null ? null : InOwnUnit(step, "--step", isDifference: true);
        if (!(low < high))
            throw new DesignCheckException("--from must be less than --to.");
        if (stride <= 0 || (high - low) / stride > MostSteps)
            throw new DesignCheckException($"--step must be above zero, and give at most {MostSteps} values.");
    }

    public bool Contains(double value) => value >= low && value <= high;

    /// <summary>As it is written into the spec.</summary>
    public string Typed(double value) => $"{Numbers.Exact(value)} {unitText}".TrimEnd();

    /// <summary>In rising order.</summary>
    public IEnumerable<double> Values() => stride is { } step ? Steps(step) : Scan();

    public static double Rounded(double value, int figures) =>
        double.Parse(Numbers.Round(value, figures), System.Globalization.CultureInfo.InvariantCulture);

    private static Unit UnitOf(string text)
    {
        if (text.Length == 0)
            return Unit.One;
        return UnitReader.TryRead(text, null, out var unit, out var problem)
            ? unit
            : throw new DesignCheckException($"The range's unit cannot be read: {problem}.");
    }

    private IEnumerable<double> Steps(double step)
    {
        var count = (int)Math.Floor(((high - low) / step) + StepSlack) + 1;
        return Enumerable.Range(0, count).Select(i => Rounded(low + (i * step), StepFigures));
    }

    private SortedSet<double> Scan()
    {
        SortedSet<double> values = [low, high];
        var isWide = low > 0 && high > WideRatio * low;
        for (var i = 1; i < ScanParts; i++)
        {
            values.Add(low + ((high - low) * i / ScanParts));
            if (isWide)
                values.Add(low * Math.Pow(high / low, (double)i / ScanParts));
        }
        return values;
    }

    private double InOwnUnit(string text, string flag, bool isDifference)
    {
        var typed = Split(text, flag);
        if (typed.Unit == unitText || typed is { Number: 0, Unit: "" })
            return typed.Number;
        if (
            typed.Unit.Length == 0
            || !UnitReader.TryRead(typed.Unit, null, out var other, out _)
            || other.Dimension != Unit.Dimension
        )
            throw new DesignCheckException($"{flag} '{text}' does not have the dimension of '{from}'.");
        var shift = isDifference ? 0 : other.Zero - Unit.Zero;
        return ((typed.Number * other.Factor) + shift) / Unit.Factor;
    }

    private NumberWithUnit Split(string text, string flag)
    {
        var trimmed = text.Trim();
        return NumberReader.TryRead(trimmed, mark, out var number, out var length, out var problem)
            ? new(number, trimmed[length..].Trim())
            : throw new DesignCheckException($"{flag}: {problem}.");
    }

    private sealed record NumberWithUnit(double Number, string Unit);
}
