using System.Globalization;

namespace DesignCheck.Formulas.Units;

/// <summary>Powers of length, mass, time and temperature. They are kept in sixtieths, so that roots stay exact.</summary>
internal readonly record struct Dimension
{
    private const int Whole = 60;
    private const int HighestPower = 100;

    /// <summary>A third, as a double, times sixty is twenty only so nearly.</summary>
    private const double Rounding = 1e-9;
    private readonly int length;
    private readonly int mass;
    private readonly int time;
    private readonly int temperature;

    private Dimension(int length, int mass, int time, int temperature)
    {
        this.length = length;
        this.mass = mass;
        this.time = time;
        this.temperature = temperature;
    }

    public static Dimension None => default;

    public bool IsNone => this == default;

    public static Dimension Of(int length = 0, int mass = 0, int time = 0, int temperature = 0) =>
        new(length * Whole, mass * Whole, time * Whole, temperature * Whole);

    public static Dimension operator *(Dimension a, Dimension b) =>
        new(a.length + b.length, a.mass + b.mass, a.time + b.time, a.temperature + b.temperature);

    public static Dimension operator /(Dimension a, Dimension b) =>
        new(a.length - b.length, a.mass - b.mass, a.time - b.time, a.temperature - b.temperature);

    /// <summary>Null where the result is not a simple fraction of the base dimensions.</summary>
    public Dimension? Power(double exponent)
    {
        Span<int> powers = [length, mass, time, temperature];
        foreach (ref var power in powers)
        {
            var exact = power == 0 ? 0 : power * exponent;
            if (!(Math.Abs(exact - Math.Round(exact)) < Rounding && Math.Abs(exact) <= HighestPower * Whole))
                return null;
            power = (int)Math.Round(exact);
        }
        return new Dimension(powers[0], powers[1], powers[2], powers[3]);
    }

    /// <summary>The coherent SI unit, in newtons wherever that reads better.</summary>
    public override string ToString() =>
        time != 0 && mass != 0
            ? Spell(
                new UnitPower("N", mass),
                new("m", length - mass),
                new("s", time + (2 * mass)),
                new("K", temperature)
            )
            : Spell(new UnitPower("kg", mass), new("m", length), new("s", time), new("K", temperature));

    private static string Spell(params UnitPower[] parts)
    {
        static string Raise(string unit, int power) =>
            power == Whole ? unit : $"{unit}^{((double)power / Whole).ToString(CultureInfo.InvariantCulture)}";

        return string.Join('*', parts.Where(part => part.Power > 0).Select(part => Raise(part.Unit, part.Power)))
            + string.Concat(parts.Where(part => part.Power < 0).Select(part => "/" + Raise(part.Unit, -part.Power)));
    }

    private readonly record struct UnitPower(string Unit, int Power);
}
