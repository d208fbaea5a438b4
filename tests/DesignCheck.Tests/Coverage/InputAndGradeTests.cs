namespace DesignCheck.Tests.Coverage;

/// <summary>Values that no real part has, and strengths beyond the size and the temperature of their source.</summary>
public class InputAndGradeTests
{
    private const string Point = "kind: stress_point\nstress: {sx: 100 MPa}\n";
    private const string Cycled = """
        kind: fatigue_member
        material: C45
        stress: {amplitude: 50 MPa}

        """;

    [Theory]
    [InlineData($"{Point}material: {{elastic_modulus: 210 MPa, yield_strength: 355 MPa}}", "MPa written for GPa")]
    [InlineData($"{Point}material: {{yield_strength: 355 GPa}}", "GPa written for MPa")]
    [InlineData($"{Point}material: {{base: S355, density: 7.85 kg/m^3}}", "g/cm^3")]
    [InlineData($"{Point}material: {{base: S355, shear_modulus: 81000 GPa}}", "units")]
    [InlineData($"{Point}material: {{base: S355, allowable_stress: 160 ksi}}", "ksi written for MPa")]
    [InlineData($"{Cycled}fatigue: {{factors: {{surface: 85}}}}", "percentage")]
    [InlineData($"{Cycled}fatigue: {{sn_curve: {{detail_category: 71 ksi}}, cycles: 1e6}}", "ksi written for MPa")]
    [InlineData(
        $"{Cycled}fatigue: {{sn_curve: {{amplitude: 90 MPa, cycles: 1e6, slope: 0.085}}, cycles: 1e6}}",
        "Basquin"
    )]
    [InlineData($"{Cycled}section: {{base: IPE 200, area: 285 cm^2}}", "10 times")]
    [InlineData(
        $"{Cycled}section: {{shape: properties, area: 28.5 cm^2, i_strong: 1943 cm^4, s_strong: 1943 cm^3}}",
        "so large a modulus"
    )]
    [InlineData(
        """
            kind: column
            material: S355
            section: IPE 200
            length: 8 m
            k: 1
            unbraced_length: 8 mm
            """,
        "mm written for m"
    )]
    public void A_value_that_no_part_has_is_refused_with_the_likely_slip(string spec, string says)
    {
        var result = Check(spec);

        Assert.Equal(Status.Invalid, result.Status);
        Assert.Contains(says, result.Says(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(
        $$"""
            kind: stress_point
            {{Steel}}
            stress: {sx: 0 MPa}
            """
    )]
    [InlineData(
        $$"""
            kind: fatigue_member
            {{Steel}}
            stress: {amplitude: 0 MPa}
            """
    )]
    [InlineData(
        $$"""
            kind: fatigue_member
            {{Steel}}
            loading: axial
            history: {values: [0, 0, 0], unit: MPa}
            """
    )]
    [InlineData(
        $$"""
            kind: fatigue_member
            {{Steel}}
            loading: axial
            spectrum: [{amplitude: 90 MPa, cycles: 0}]
            """
    )]
    [InlineData(
        $"""
            kind: pressure_vessel
            {Steel}
            shape: sphere
            inner_diameter: 1 m
            thickness: 9 mm
            pressure: 0 bar
            """
    )]
    [InlineData(
        $$"""
            kind: curved_beam
            {{Steel}}
            section: {shape: circle, diameter: 2 cm}
            inner_radius: 3 cm
            moment: 0 N*m
            """
    )]
    [InlineData(
        $$"""
            kind: compound_bar
            {{Steel}}
            parts: [{name: a, length: 1 m, section: CHS 60.3x4}]
            force: 0 kN
            """
    )]
    [InlineData(
        $$"""
            kind: beam
            {{Steel}}
            section: IPE 200
            length: 1 m
            supports: [{at: 0 m, type: fixed}]
            loads: [{wy: 0 kN/m}]
            """
    )]
    public void Only_zeros_are_no_pass(string spec) => Assert.Equal(Status.Unverified, Solve(spec).Status);

    [Theory]
    [InlineData("", 550e6)]
    [InlineData("stock_diameter: 40 mm", 750e6)]
    [InlineData("stock_diameter: 200 mm", 500e6)]
    public void A_journal_has_the_strength_of_the_bar_that_it_is_cut_from(string stock, double strength)
    {
        var result = Solve(
            $$"""
            kind: shaft
            material: 42CrMo4
            segments:
              - {length: 100 mm, section: {shape: circle, diameter: 110 mm} }
              - {length: 100 mm, section: {shape: circle, diameter: 40 mm} }
            supports: [{at: 0 mm, type: fixed}]
            loads: [{at: 200 mm, fy: -9 kN}]
            {{stock}}
            """
        );

        Near(strength, result.Entry("static.von_mises").Capacity);
    }

    [Theory]
    [InlineData("S355", 180, 0.69 * 355e6)]
    [InlineData("S355", 400, double.NaN)]
    public void A_hot_part_keeps_only_a_share_of_its_catalogue_strength(string material, int heating, double strength)
    {
        var result = Solve($"{Point}material: {material}\ntemperature_change: {heating} K");

        Assert.Equal(strength, result.Entry("hot_strength").Capacity ?? double.NaN, 1.0);
    }

    [Fact]
    public void A_stated_strength_is_taken_to_hold_at_the_parts_temperature() =>
        Assert.Equal(
            Status.Pass,
            Solve($"{Point}material: {{base: S355, yield_strength: 170 MPa}}\ntemperature_change: 400 K").Status
        );

    [Theory]
    [InlineData("", Status.Invalid)]
    [InlineData("apart: [C]", Status.Pass)]
    public void Two_nodes_at_one_place_are_refused_unless_they_are_said_to_be_apart(string apart, Status status)
    {
        var result = Check(
            $$"""
            kind: frame
            material: S355
            section: SHS 100x5
            nodes: {A: [0 m, 0 m], B: [1 m, 0 m], C: [1 m, 0 m], D: [2 m, 0 m]}
            members: [{from: A, to: B}, {from: C, to: D}]
            supports: [{node: A, type: fixed}, {node: D, type: fixed}]
            loads: [{node: B, fy: -1 kN}]
            {{apart}}
            """
        );

        Assert.Equal(status, result.Status);
    }

    /// <summary>On N = 10⁶ (100 MPa/σ)⁵, these levels do a damage of 0.5 + 0.25/32, which grows as the fifth power.</summary>
    [Fact]
    public void The_margin_on_stress_is_where_the_damage_reaches_one()
    {
        var result = Solve(
            $$"""
            kind: fatigue_member
            {{Steel}}
            spectrum: [{amplitude: 100 MPa, cycles: 5e5}, {amplitude: 50 MPa, cycles: 2.5e5}]
            fatigue: {sn_curve: {amplitude: 100 MPa, cycles: 1e6, slope: 5} }
            """
        );

        Near(Math.Pow(0.5 + (0.25 / 32), -0.2), result.Entry("damage_margin").SafetyFactor);
    }

    [Fact]
    public void A_liquids_head_does_not_offset_the_weight_on_a_wall()
    {
        var result = Solve(
            $$"""
            kind: pressure_vessel
            {{Steel}}
            shape: cylinder
            theory: thin
            inner_diameter: 2 m
            thickness: 10 mm
            length: 4 m
            static_head: 1 MPa
            axial_force: -{{50e6 * Math.PI * 2.01 * 0.01}} N
            """
        );

        // A hoop stress of 100 MPa, with 50 MPa of compression along the axis.
        Near(Math.Sqrt(17_500) * 1e6, result.Entry("static.von_mises").Demand);
    }

    /// <summary>Boresi and Schmidt, 9.3: the flange's force F turns through the web as F/(t r).</summary>
    [Fact]
    public void A_thin_web_of_a_curved_beam_carries_radial_stress()
    {
        var result = Solve(
            $$"""
            kind: curved_beam
            {{Steel}}
            section: {shape: i, height: 100 mm, width: 40 mm, web_thickness: 2 mm, flange_thickness: 20 mm}
            inner_radius: 40 mm
            moment: 1 kN*m
            """
        );

        var neutral = result.Value("neutral_radius");
        var force = 1e3 * 0.04 * ((neutral * Math.Log(1.5)) - 0.02) / (1720e-6 * (0.09 - neutral));
        Assert.InRange(result.Entry("static.von_mises").Demand!.Value / (force / (0.002 * 0.06)), 0.85, 1);
    }
}
