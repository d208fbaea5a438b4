using System.Collections.Frozen;

namespace DesignCheck.Formulas.Units;

/// <param name="Instead">What to write where nothing says which is meant.</param>
internal sealed record AmbiguousUnit(Unit[] Readings, string Instead);

/// <summary>The named units, with the factors of NIST SP 811. The inch, the pound and standard gravity are exact by definition.</summary>
internal static class UnitTable
{
    public const double Gravity = 9.80665;
    private const double Inch = 0.0254;
    private const double Pound = 0.45359237;
    private const double PoundForce = Pound * Gravity;
    private const double Psi = PoundForce / (Inch * Inch);

    private static readonly UnitGroup[] Groups =
    [
        new(
            Measure.Length.Dimension,
            new()
            {
                ["um"] = 1e-6,
                ["mm"] = 1e-3,
                ["cm"] = 1e-2,
                ["dm"] = 0.1,
                ["m"] = 1,
                ["km"] = 1e3,
                ["in inch inches"] = Inch,
                ["ft foot feet"] = 12 * Inch,
            }
        ),
        new(
            Measure.Mass.Dimension,
            new()
            {
                ["g"] = 1e-3,
                ["kg"] = 1,
                ["t tonne tonnes"] = 1e3,
                ["lbm"] = Pound,
            }
        ),
        new(
            Dimension.Of(time: 1),
            new()
            {
                ["s sec"] = 1,
                ["min"] = 60,
                ["h"] = 3600,
            }
        ),
        new(
            Measure.Force.Dimension,
            new()
            {
                ["N"] = 1,
                ["daN"] = 10,
                ["kN"] = 1e3,
                ["MN"] = 1e6,
                ["kgf"] = Gravity,
                ["lbf"] = PoundForce,
                ["kip kips"] = 1e3 * PoundForce,
            }
        ),
        new(
            Measure.LineLoad.Dimension,
            new() { ["plf"] = PoundForce / (12 * Inch), ["klf"] = 1e3 * PoundForce / (12 * Inch) }
        ),
        new(
            Measure.Stress.Dimension,
            new()
            {
                ["Pa"] = 1,
                ["kPa"] = 1e3,
                ["MPa"] = 1e6,
                ["GPa"] = 1e9,
                ["bar barg"] = 1e5,
                ["mbar"] = 100,
                ["psi psig"] = Psi,
                ["ksi kpsi"] = 1e3 * Psi,
                ["psf"] = Psi / 144,
            }
        ),
        new(
            Measure.Energy.Dimension,
            new()
            {
                ["J"] = 1,
                ["kJ"] = 1e3,
                ["MJ"] = 1e6,
            }
        ),
        // The mechanical horsepower, of 550 ft·lbf/s.
        new(
            Measure.Power.Dimension,
            new()
            {
                ["W"] = 1,
                ["kW"] = 1e3,
                ["MW"] = 1e6,
                ["hp"] = 550 * 12 * Inch * PoundForce,
            }
        ),
        new(
            Dimension.None,
            new()
            {
                ["rad"] = 1,
                ["mrad"] = 1e-3,
                ["deg degree degrees"] = Math.PI / 180,
                ["rev"] = 2 * Math.PI,
            },
            AnglePower: 1
        ),
        new(Measure.Speed.Dimension, new() { ["rpm"] = Math.PI / 30 }, AnglePower: 1),
        new(Dimension.None, new() { ["microstrain"] = 1e-6, ["%"] = 0.01 }),
    ];

    /// <summary>Units with one meaning.</summary>
    public static readonly FrozenDictionary<string, Unit> Exact = Build();

    /// <summary>Units whose meaning depends on the key that they are given for, with what to write instead.</summary>
    public static readonly FrozenDictionary<string, AmbiguousUnit> Ambiguous = new Dictionary<string, AmbiguousUnit>
    {
        ["lb"] = new([Exact["lbf"], Exact["lbm"]], "lbf or lbm"),
        ["lbs"] = new([Exact["lbf"], Exact["lbm"]], "lbf or lbm"),
        ["Hz"] = new([new Unit(2 * Math.PI, Measure.Speed.Dimension, 1)], "rpm, rad/s or 1/s"),
    }.ToFrozenDictionary();

    /// <summary>Real SI units that are nearly always a slip of the shift key, and wrong by 10⁹.</summary>
    public static readonly FrozenDictionary<string, string> Slips = new Dictionary<string, string>
    {
        ["mPa"] = "MPa",
        ["mN"] = "MN",
        ["mW"] = "MW",
        ["Mm"] = "mm",
        ["Mbar"] = "mbar",
    }.ToFrozenDictionary();

    /// <summary>
    /// Further names, in any letter case. They stand apart since a formula's <c>2 mm/tf</c> divides by a parameter.
    /// </summary>
    public static readonly FrozenDictionary<string, Unit> Spelled = BuildSpelled();

    /// <summary>Real units that are not read, with the reason.</summary>
    public static readonly FrozenDictionary<string, string> Refused = new Dictionary<string, string>
    {
        ["ton"] = "has three sizes; write tonne, tonf (both metric) or kip",
        ["tons"] = "has three sizes; write tonne, tonf (both metric) or kip",
        ["C"] = "is not read alone; write degC",
        ["F"] = "is not read alone; write degF",
    }.ToFrozenDictionary();

    private static FrozenDictionary<string, Unit> BuildSpelled()
    {
        var units = new Dictionary<string, Unit>();
        void Add(string names, string of, double times = 1)
        {
            foreach (var name in names.Split(' '))
                units.Add(name, Exact[of] with { Factor = Exact[of].Factor * times });
        }
        Add("metre metres meter meters", "m");
        Add("centimetre centimetres centimeter centimeters", "cm");
        Add("millimetre millimetres millimeter millimeters", "mm");
        Add("kilogram kilograms", "kg");
        Add("newton newtons", "N");
        Add("kilonewton kilonewtons", "kN");
        Add("kp", "kgf");
        // The metric tonne-force, as analysis programs write it.
        Add("tonf tf tonnef", "kgf", 1000);
        Add("ksf", "psf", 1000);
        Add("kelvin", "K");
        Add("celsius", "degC");
        Add("fahrenheit", "degF");
        Add("microstrains ustrain ue ppm", "microstrain");
        Add("millistrain mstrain", "microstrain", 1000);
        return units.ToFrozenDictionary(StringComparer.OrdinalIgnoreCase);
    }

    private static FrozenDictionary<string, Unit> Build()
    {
        var temperature = Measure.Temperature.Dimension;
        var units = new Dictionary<string, Unit>
        {
            ["K"] = new(1, temperature),
            ["degC"] = new(1, temperature, Zero: 273.15),
            ["degF"] = new(5.0 / 9, temperature, Zero: 459.67 * 5 / 9),
        };
        foreach (var group in Groups)
        {
            foreach (var (names, factor) in group.Factors)
            {
                foreach (var name in names.Split(' '))
                    units.Add(name, new Unit(factor, group.Dimension, group.AnglePower));
            }
        }
        return units.ToFrozenDictionary();
    }

    /// <param name="Factors">By a unit's names, with spaces between them.</param>
    private sealed record UnitGroup(Dimension Dimension, Dictionary<string, double> Factors, int AnglePower = 0);
}
