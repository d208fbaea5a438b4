using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Units;
using U = UnitsNet;

namespace DesignCheck.Tests.Formulas;

public class UnitTests
{
    public static TheoryData<string, double> Factors =>
        new()
        {
            { "in", U.Length.FromInches(1).Meters },
            { "ft", U.Length.FromFeet(1).Meters },
            { "um", U.Length.FromMicrometers(1).Meters },
            { "dm", U.Length.FromDecimeters(1).Meters },
            { "lbm", U.Mass.FromPounds(1).Kilograms },
            { "t", U.Mass.FromTonnes(1).Kilograms },
            { "h", U.Duration.FromHours(1).Seconds },
            { "lbf", U.Force.FromPoundsForce(1).Newtons },
            { "kip", U.Force.FromKilopoundsForce(1).Newtons },
            { "kgf", U.Force.FromKilogramsForce(1).Newtons },
            { "psi", U.Pressure.FromPoundsForcePerSquareInch(1).Pascals },
            { "ksi", U.Pressure.FromKilopoundsForcePerSquareInch(1).Pascals },
            { "mbar", U.Pressure.FromMillibars(1).Pascals },
            { "hp", 550 * U.Energy.FromFootPounds(1).Joules },
            { "rpm", U.RotationalSpeed.FromRevolutionsPerMinute(1).RadiansPerSecond },
            { "deg", U.Angle.FromDegrees(1).Radians },
            { "kip*ft", U.Torque.FromKilopoundForceFeet(1).NewtonMeters },
            { "in^4", U.AreaMomentOfInertia.FromInchesToTheFourth(1).MetersToTheFourth },
            { "degF", U.TemperatureDelta.FromDegreesFahrenheit(1).Kelvins },
            { "lbm/in^3", U.Density.FromPoundsPerCubicInch(1).KilogramsPerCubicMeter },
        };

    [Theory]
    [MemberData(nameof(Factors))]
    public void A_unit_has_the_factor_that_UnitsNet_gives(string unit, double factor) =>
        Near(factor, Read($"1 {unit}", null), 1e-6);

    [Theory]
    [InlineData("6m", "m", 6)]
    [InlineData("2 500 mm", "m", 2.5)]
    [InlineData("2\u00A0500\u00A0mm", "m", 2.5)]
    [InlineData("12,5 mm", "m", 0.0125)]
    [InlineData("3/8 in", "m", 0.009525)]
    [InlineData("1-1/2 in", "m", 0.0381)]
    [InlineData("8 ft 6 in", "m", 2.5908)]
    [InlineData("100 MM", "m", 0.1)]
    [InlineData("355 N/mm2", "Pa", 355e6)]
    [InlineData("355 N/mm²", "Pa", 355e6)]
    [InlineData("355 Mpa", "Pa", 355e6)]
    [InlineData("2 kNm", "N*m", 2000)]
    [InlineData("2 kN.m", "N*m", 2000)]
    [InlineData("2 kN·m", "N*m", 2000)]
    [InlineData("2 N-m", "N*m", 2)]
    [InlineData("2 N m", "N*m", 2)]
    [InlineData("1 ft-lb", "N*m", 0.3048 * 4.4482216152605)]
    [InlineData("−2 KN", "N", -2000)]
    [InlineData("–2 kips", "N", -8896.443230521)]
    [InlineData("1 lb", "N", 4.4482216152605)]
    [InlineData("1 lb", "kg", 0.45359237)]
    [InlineData("25 Hz", "rad/s", 50 * Math.PI)]
    [InlineData("30 °C", "K", 30)]
    [InlineData("12e-6 /K", "/K", 12e-6)]
    public void A_value_is_read_as_people_type_it(string text, string unit, double expected) =>
        Near(expected, Read(text, Measure.FromUnit(unit)));

    [Fact]
    public void A_temperature_is_absolute() => Near(373.15, Read("212 degF", Measure.Temperature));

    [Theory]
    [InlineData("2,500 mm", "m", "2,500")]
    [InlineData("355 mPa", "Pa", "MPa")]
    [InlineData("5 mN", "N", "MN")]
    [InlineData("5 Mm", "m", "mm")]
    [InlineData("6", "m", "unit")]
    [InlineData("6 kN", "m", "length")]
    [InlineData("NaN m", "m", "number")]
    [InlineData("1e999 m", "m", "finite")]
    public void What_could_be_misread_is_refused(string text, string unit, string says)
    {
        Assert.False(ValueReader.TryRead(text, Measure.FromUnit(unit), DecimalMark.Unknown, out _, out var problem));
        Assert.Contains(says, problem, StringComparison.Ordinal);
    }

    [Fact]
    public void The_settings_decide_a_comma_before_three_digits()
    {
        Near(2.5, Read("2,500 mm", Measure.Length, DecimalMark.Point));
        Near(0.0025, Read("2,500 mm", Measure.Length, DecimalMark.Comma));
        Assert.False(ValueReader.TryRead("1.500 mm", Measure.Length, DecimalMark.Comma, out _, out _));
    }

    [Theory]
    [InlineData(1.0003, "1.0003")]
    [InlineData(1.0000002, "1.0000002")]
    [InlineData(1, "1.000")]
    [InlineData(0.0000123, "1.23e-5")]
    public void A_utilization_hides_neither_a_failure_nor_a_small_value(double value, string expected) =>
        Assert.Equal(expected, Numbers.Utilization(value));

    private static double Read(string text, Measure? measure, DecimalMark mark = DecimalMark.Unknown)
    {
        Assert.True(ValueReader.TryRead(text, measure, mark, out var value, out _, out var problem), problem);
        return value;
    }
}
