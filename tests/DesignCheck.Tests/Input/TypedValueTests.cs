using DesignCheck.Formulas.Units;

namespace DesignCheck.Tests.Input;

/// <summary>The factors are NIST SP 811's, appendix B.</summary>
public class TypedValueTests
{
    [Theory]
    [InlineData("6'3\"", "m", 1.905)]
    [InlineData("6'-3''", "m", 1.905)]
    [InlineData("3''", "m", 0.0762)]
    [InlineData("Ø50 mm", "m", 0.05)]
    [InlineData("⌀ 2 in", "m", 0.0508)]
    [InlineData("1.2 Metres", "m", 1.2)]
    [InlineData("5 k-ft", "N*m", 6779.09)]
    [InlineData("5 ft-k", "N*m", 6779.09)]
    [InlineData("2 k/ft", "N/m", 29187.8)]
    [InlineData("5 k", "N", 22241.11)]
    [InlineData("2 tonf", "N", 19613.3)]
    [InlineData("2 tonf-m", "N*m", 19613.3)]
    [InlineData("10 kg/cm²", "Pa", 980665)]
    [InlineData("10 kg/cm2(g)", "Pa", 980665)]
    [InlineData("10 bar(g)", "Pa", 1e6)]
    [InlineData("10 bar g", "Pa", 1e6)]
    [InlineData("200 kPag", "Pa", 2e5)]
    [InlineData("83.56×10⁶ mm⁴", "m^4", 83.56e-6)]
    [InlineData("83.56 x 10^6 mm4", "m^4", 83.56e-6)]
    [InlineData("12·10⁻⁶ K⁻¹", "/K", 12e-6)]
    [InlineData("10⁶", "", 1e6)]
    [InlineData("1500 r/min", "rad/s", 157.0796)]
    [InlineData("150 deg K", "K", 150)]
    [InlineData("150 °K", "K", 150)]
    [InlineData("90 degrees F", "K", 50)]
    [InlineData("90 DEG C", "K", 90)]
    public void A_value_is_read_as_it_is_written(string typed, string unit, double expected)
    {
        Assert.True(
            ValueReader.TryRead(typed, Measure.FromUnit(unit), DecimalMark.Unknown, out var value, out var problem),
            problem
        );
        Assert.Equal(1, value / expected, 1e-6);
    }

    [Theory]
    [InlineData("100 psia", "Pa", "absolute pressure")]
    [InlineData("10 bar(a)", "Pa", "absolute pressure")]
    [InlineData("5 tons", "N", "three sizes")]
    [InlineData("5 deg m", "m", "an angle in it")]
    [InlineData("2×106 N", "N", "not a unit")]
    [InlineData("5 hPa", "Pa", "unknown unit 'hPa'")]
    public void A_doubtful_value_is_refused_and_no_other_unit_is_suggested(string typed, string unit, string says)
    {
        Assert.False(ValueReader.TryRead(typed, Measure.FromUnit(unit), DecimalMark.Unknown, out _, out var problem));
        Assert.Contains(says, problem, StringComparison.Ordinal);
        Assert.DoesNotContain("Did you mean", problem, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("parameters: {hot: 373 K, cold: 20 degC}", "= cold - hot", "mixes degC and K")]
    [InlineData("parameters: {hot: 100 degC, rise: = 2 * hot}", "= rise - 32 degF", "mixes degC and degF")]
    [InlineData("parameters: {hot: 100 degC, cold: 20 degC}", "= cold - hot", "")]
    [InlineData("parameters: {L: \"2,5 m\"}", "-45.000 K", "thousands separator")]
    [InlineData("title: 2,5 m", "-45.000 K", "")]
    [InlineData("parameters: {tf: 10 mm}", "= 300 K * (1 mm/tf)", "")]
    public void One_spec_keeps_to_one_scale_and_one_decimal_mark(string more, string change, string says)
    {
        using var box = new Sandbox();
        box.Write(
            "a.yaml",
            $$"""
            id: a
            kind: bar
            material: S355
            section: {shape: circle, diameter: Ø20 mm}
            length: 1 m
            supports: [{at: 0 m, type: fixed}, {at: 1 m, type: fixed}]
            loads: [{temperature_change: {{change}}}]
            {{more}}
            """
        );
        var ran = box.Check();
        Assert.Equal(says.Length > 0, (string?)ran.Component("a")["status"] == "invalid");
        Assert.Contains(says, ran.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_diameter_sign_is_refused_where_no_diameter_is_wanted()
    {
        using var box = new Sandbox().Write("a.yaml", "{id: a, kind: bar, length: Ø50 mm}");
        Assert.Contains("marked as a diameter", box.Check().Error, StringComparison.Ordinal);
    }
}
