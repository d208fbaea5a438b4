namespace DesignCheck.Tests.Kinds;

public class HeatBowTests
{
    [Theory]
    [InlineData("general", 280, true)]
    [InlineData("en1993", 280, true)]
    [InlineData("aisc360", 280, true)]
    [InlineData("en1993", 10, false)]
    public void First_order_theory_passes_no_strut_that_a_gradient_bows(string rules, double thrust, bool isOpen)
    {
        var result = Solve(Strut($"rules: {rules}", thrust));
        Assert.Equal(isOpen, result.Mode("second_order").State == CoverageState.Open);
    }

    /// <summary>Equal end moments EIκ would bend it alike, so M = EIκ (sec u − 1), with u = (L/2) √(N/EI) (Timoshenko and Gere, 1.8).</summary>
    [Fact]
    public void Second_order_theory_finds_the_moment_on_its_bow()
    {
        const double Stiffness = E * 1e-4 / 12;
        var u = 6.5 / 2 * Math.Sqrt(280e3 / Stiffness);
        var result = Solve(Strut("analysis: second_order", 280));
        Near(Stiffness * (1e-5 * 40 / 0.1) * ((1 / Math.Cos(u)) - 1), result.Value("max_moment"), 1e-5);
        Assert.NotEqual(CoverageState.Open, result.Mode("second_order").State);
    }

    /// <summary>The same closed form gives its deflection as κ (sec u − 1) EI / N.</summary>
    [Theory]
    [InlineData("releases: [start, end]", "second_order")]
    [InlineData("type: bar", "second_order")]
    [InlineData("type: bar", "first_order")]
    public void A_pin_ended_member_of_a_frame_bows_further_under_its_thrust(string ends, string analysis)
    {
        const double Stiffness = E * 1e-4 / 12;
        var u = 6.5 / 2 * Math.Sqrt(280e3 / Stiffness);
        var result = Solve(
            $$"""
            kind: frame
            analysis: {{analysis}}
            {{Steel}}
            section: {shape: rectangle, width: 100 mm, height: 100 mm}
            nodes: {A: [0 m, 0 m], B: [6.5 m, 0 m]}
            members: [{name: m, from: A, to: B, {{ends}} }]
            supports: [{node: A, type: pin}, {node: B, type: roller}]
            loads: [{node: B, fx: -280 kN}, {member: m, temperature_gradient: 40 K}]
            limits: {deflection: L/300}
            """
        );
        Near((1e-5 * 40 / 0.1) * ((1 / Math.Cos(u)) - 1) * Stiffness / 280e3, result.Entry("deflection").Demand, 1e-5);
    }

    [Theory]
    [InlineData("first_order", true)]
    [InlineData("second_order", false)]
    public void Layers_that_expand_unequally_bow_a_strut_too(string analysis, bool isOpen)
    {
        var result = Solve(
            $$$"""
            kind: beam
            analysis: {{{analysis}}}
            section:
              shape: layers
              layers:
                - {width: 60 mm, height: 20 mm, material: {elastic_modulus: 200 GPa, yield_strength: 350 MPa, thermal_expansion: 12e-6 /K}}
                - {width: 60 mm, height: 20 mm, material: {elastic_modulus: 70 GPa, yield_strength: 250 MPa, thermal_expansion: 23e-6 /K}}
            length: 2 m
            supports: [{at: 0 m, type: pin}, {at: 2 m, type: roller}]
            loads: [{at: 2 m, fx: -18 kN}, {temperature_change: 40 K}]
            """
        );
        Assert.Equal(isOpen, result.Mode("second_order").State == CoverageState.Open);
    }

    private static string Strut(string choice, double thrust) =>
        $$"""
            kind: beam
            {{choice}}
            {{Steel}}
            section: {shape: rectangle, width: 100 mm, height: 100 mm}
            length: 6.5 m
            supports: [{at: 0 m, type: pin}, {at: 6.5 m, type: roller}]
            loads: [{at: 6.5 m, fx: -{{thrust}} kN}, {temperature_gradient: 40 K}]
            """;
}
