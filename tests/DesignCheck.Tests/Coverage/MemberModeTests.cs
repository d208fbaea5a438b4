namespace DesignCheck.Tests.Coverage;

/// <summary>The checks of thin walls, twisting and bracing, each against a closed form.</summary>
public class MemberModeTests
{
    private const string PlateGirder =
        "{shape: i, height: 410 mm, width: 200 mm, web_thickness: 4 mm, flange_thickness: 10 mm}";

    private const string OnForks = """
        kind: beam
        length: 6 m
        supports: [{at: 0 m, type: pin}, {at: 6 m, type: roller}]

        """;

    /// <summary>π²E/12(1 − ν²), for ν = 0.25.</summary>
    private const double PlateModulus = Math.PI * Math.PI * E / 11.25;

    private static string Column(string section, double length, string load = "compression: 10 kN") =>
        $$"""
            kind: column
            {{Steel}}
            section: {{section}}
            length: {{length}} m
            k: 1
            loads: [{{{load}}}]
            """;

    [Fact]
    public void A_web_buckles_as_a_plate_held_on_both_edges()
    {
        var result = Solve(Column(PlateGirder, 2, "compression: 100 kN"));

        Near(4 * PlateModulus / Math.Pow(390 / 4.0, 2) * 5560e-6 / 100e3, result.Entry("local_buckling").SafetyFactor);
    }

    [Fact]
    public void The_same_plates_as_layers_buckle_alike()
    {
        const string Layers =
            "{shape: layers, layers: [{width: 200 mm, height: 10 mm}, {width: 4 mm, height: 390 mm}, {width: 200 mm, height: 10 mm}]}";

        Near(
            Solve(Column(PlateGirder, 2, "compression: 100 kN")).Entry("local_buckling").Demand!.Value,
            Solve(Column(Layers, 2, "compression: 100 kN")).Entry("local_buckling").Demand
        );
    }

    [Fact]
    public void A_tube_takes_the_classical_stress_with_its_knock_down()
    {
        var result = Solve(Column("{shape: tube, outer_diameter: 513 mm, thickness: 1 mm}", 2, "compression: 100 kN"));

        var classical = E / 256 / Math.Sqrt(3 * 0.9375);
        var knockDown = 1 - (0.901 * (1 - Math.Exp(-1)));
        Near(knockDown * classical * Math.PI * 512e-6 / 100e3, result.Entry("local_buckling").SafetyFactor);
    }

    [Theory]
    [InlineData(-1, false)]
    [InlineData(1, true)]
    public void A_stem_buckles_only_when_its_tip_is_compressed(int sign, bool buckles)
    {
        var result = Solve(
            $$"""
            {{OnForks}}{{Steel}}
            section: {shape: tee, height: 200 mm, width: 150 mm, web_thickness: 4 mm, flange_thickness: 14 mm}
            unbraced_length: 0 m
            loads: [{at: 0 m, mz: {{sign * 3}} kN*m}, {at: 6 m, mz: {{-sign * 3}} kN*m}]
            """
        );

        Assert.Equal(buckles, result.Status == Status.Fail);
    }

    /// <summary>Timoshenko and Gere, 5.4: the load is a root of (P − Pe)(P − Pz) = P² y0²/r0².</summary>
    [Fact]
    public void A_tee_buckles_by_twisting_and_bending_together()
    {
        var result = Solve(
            Column("{shape: tee, height: 100 mm, width: 100 mm, web_thickness: 5 mm, flange_thickness: 5 mm}", 2.5)
        );
        double Of(string name) => result.Value($"section.{name}");

        var offset = 0.0975 - Of("centroid");
        var polar = ((Of("i_strong") + Of("i_weak")) / Of("area")) + (offset * offset);
        var waves = Math.Pow(Math.PI / 2.5, 2);
        var twist = ((G * Of("torsion_constant")) + (waves * E * Of("warping_constant"))) / polar;
        var flexural = waves * E * Of("i_weak");
        var load = result.Entry("torsional_buckling").Capacity!.Value;
        Assert.True(load < Math.Min(twist, flexural));
        Near(load * load * offset * offset / polar, (load - flexural) * (load - twist));
    }

    /// <summary>Vlasov: B = T a tanh(L/a) at the built-in end, and σ = B (b h/4)/Cw.</summary>
    [Fact]
    public void A_built_in_I_shape_has_Vlasovs_warping_stress()
    {
        var result = Solve(
            $$"""
            kind: beam
            {{Steel}}
            section: {{PlateGirder}}
            length: 2 m
            supports: [{at: 0 m, type: fixed}]
            loads: [{at: 2 m, torque: 500 N*m}]
            """
        );

        var warping = result.Value("section.warping_constant");
        var decay = Math.Sqrt(E * warping / (G * result.Value("section.torsion_constant")));
        Near(500 * decay * Math.Tanh(2 / decay) * 0.02 / warping, result.Entry("warping").Demand);
    }

    [Theory]
    [InlineData("general")]
    [InlineData("aisc360")]
    [InlineData("en1993")]
    public void A_slight_torque_is_ruled_out_in_every_pack(string pack)
    {
        var result = Solve(
            $$"""
            {{OnForks}}rules: {{pack}}
            material: S355
            section: HEB 300
            loads: [{at: 3 m, fy: -50 kN, torque: 20 N*m}]
            """
        );

        Assert.Equal(Status.Pass, result.Status);
        Assert.Equal(CoverageState.RuledOut, result.Mode("warping").State);
    }

    /// <summary>About a held flange, a uniform moment is critical at (GJ + π²(ECw + EIz a²)/L²)/2a.</summary>
    [Fact]
    public void The_free_flange_buckles_about_the_held_one()
    {
        var result = Solve(
            $$"""
            {{OnForks}}{{Steel}}
            section: {{PlateGirder}}
            unbraced_length: 0 m
            loads: [{at: 0 m, mz: -9 kN*m, case: c}, {at: 6 m, mz: 9 kN*m, case: c}]
            combinations: [{name: down, factors: {c: 1} }, {name: up, factors: {c: -1} }]
            """
        );
        double Of(string name) => result.Value($"section.{name}", "up");

        var warping = E * (Of("warping_constant") + (Of("i_weak") * 0.205 * 0.205));
        var critical = ((G * Of("torsion_constant")) + (Math.Pow(Math.PI / 6, 2) * warping)) / 0.41;
        Near(critical / 9e3, result.Entry("free_flange").SafetyFactor, 1e-6);
        Assert.Equal("up", result.Entry("free_flange").Combination);
    }

    [Theory]
    [InlineData("general", 18)]
    [InlineData("aisc360", 40)]
    [InlineData("en1993", 36)]
    public void An_ordinary_continuous_beam_under_a_deck_passes(string pack, int load)
    {
        var result = Solve(
            $$"""
            kind: beam
            rules: {{pack}}
            material: S355
            section: IPE 300
            length: 10 m
            unbraced_length: 0 m
            supports: [{at: 0 m, type: pin}, {at: 5 m, type: roller}, {at: 10 m, type: roller}]
            loads: [{wy: -{{load}} kN/m}]
            """
        );

        Assert.True(result.Status == Status.Pass, result.Says());
    }

    /// <summary>With twist free at one end, a narrow beam under uniform moment buckles at π√(EI GJ)/2L, or a little above.</summary>
    [Fact]
    public void A_support_that_frees_twist_holds_none()
    {
        const string Beam = $$"""
            kind: beam
            {{Steel}}
            section: {shape: rectangle, width: 10 mm, height: 200 mm}
            length: 4 m
            loads: [{at: 0 m, mz: -100 N*m}, {at: 4 m, mz: 100 N*m}]

            """;
        double Critical(string near, string far) =>
            Solve($"{Beam}supports: [{{at: 0 m, type: {near}}}, {{at: 4 m, type: {far}}}]")
                .Entry("lateral_buckling")
                .Capacity
            ?? double.NaN;

        Assert.InRange(Critical("pin", "bearing") / Critical("pin", "roller"), 0.3, 0.99);
        Assert.True(double.IsNaN(Critical("thrust_bearing", "bearing")));
    }

    /// <summary>A central load on forks is critical at about 1.36 times the uniform moment (NCCI SN003).</summary>
    [Theory]
    [InlineData("fix: [z, rx]", 6, 1.0)]
    [InlineData("springs: {z: 1e6 kN/m, rx: 1e6 kN*m}", 6, 1.0)]
    [InlineData("springs: {z: 1 N/m}", 12, 1.36)]
    [InlineData("fix: [x]", 12, 1.36)]
    public void In_space_a_node_braces_only_if_it_is_really_held(string hold, double length, double gradient)
    {
        var result = Solve(
            $$"""
            kind: frame
            material: S355
            section: IPE 400
            nodes: {A: [0 m, 0 m, 0 m], M: [6 m, 0 m, 0 m], B: [12 m, 0 m, 0 m]}
            members: [{from: A, to: M}, {from: M, to: B}]
            supports: [{node: A, fix: [x, y, z, rx]}, {node: B, fix: [y, z, rx]}, {node: M, {{hold}}}]
            loads: [{node: M, fy: -10 kN}]
            """
        );
        double Of(string name) => result.Value($"section.{name}");

        var waves = Math.Pow(Math.PI / length, 2);
        var uniform =
            210e9
            * Math.Sqrt(waves * Of("i_weak") * ((Of("torsion_constant") / 2.6) + (waves * Of("warping_constant"))));
        Near(gradient * uniform, result.Entry("lateral_buckling").Capacity, 0.01);
    }

    [Theory]
    [InlineData(0.15, Status.Unverified)]
    [InlineData(1.5, Status.Pass)]
    public void A_shallow_rigid_arch_may_snap_and_a_steep_one_does_not(double rise, Status status)
    {
        var result = Solve(
            $$"""
            kind: frame
            material: S355
            section: SHS 60x4
            nodes: {A: [0 m, 0 m], B: [3 m, {{rise}} m], C: [6 m, 0 m]}
            members: [{from: A, to: B}, {from: B, to: C}]
            supports: [{node: A, type: pin}, {node: C, type: pin}]
            loads: [{node: B, fy: -8 kN}]
            """
        );

        Assert.Equal(
            status == Status.Pass ? CoverageState.RuledOut : CoverageState.Open,
            result.Mode("snap_through").State
        );
    }

    [Fact]
    public void A_frames_limit_holds_along_its_members()
    {
        var result = Solve(
            $$"""
            kind: frame
            {{Steel}}
            section: {shape: rectangle, width: 100 mm, height: 100 mm}
            nodes: {A: [0 m, 0 m], B: [4 m, 0 m]}
            members: [{from: A, to: B}]
            supports: [{node: A, type: pin}, {node: B, type: roller}]
            loads: [{member: A-B, wy: -1 kN/m}]
            limits: {displacement: 5 mm}
            """
        );

        Near(5 * 1e3 * 256 / (384 * E * 1e-4 / 12), result.Entry("displacement").Demand, 1e-7);
    }

    [Theory]
    [InlineData("{at: 6.5 m, fy: -10 kN}", 1.0)]
    [InlineData("{at: 3 m, fy: -10 kN}", 6.0)]
    public void An_overhang_is_held_to_twice_its_length_or_to_the_span_that_turns_it(string load, double length)
    {
        var result = Solve(
            $$"""
            kind: beam
            material: S355
            section: SHS 200x8
            length: 6.5 m
            supports: [{at: 0 m, type: pin}, {at: 6 m, type: roller}]
            loads: [{{load}}]
            limits: {deflection: L/100}
            rules: mine
            ---
            pack: mine
            extends: general
            rules: [{id: tip, for_each: spans, when: length < 1 m, demand: max_deflection, capacity: limits.deflection}]
            """
        );

        Near(length / 100, result.Entry("tip").Capacity);
    }

    [Fact]
    public void A_beam_that_does_not_balance_on_its_fulcrum_is_a_mechanism() =>
        Assert.Contains(
            "rocking on its one support",
            Check(
                    $$"""
                    kind: beam
                    {{Steel}}
                    section: SHS 100x5
                    length: 2 m
                    supports: [{at: 0.9 m, type: pin}]
                    loads: [{wy: -1 kN/m}]
                    """
                )
                .Says(),
            StringComparison.Ordinal
        );

    [Fact]
    public void A_step_in_a_brittle_frame_has_its_concentration()
    {
        var result = Solve(
            """
            kind: frame
            material: {elastic_modulus: 90 GPa, poisson_ratio: 0.2, behavior: brittle, ultimate_strength: 200 MPa}
            nodes: {A: [0 m, 0 m], B: [0.1 m, 0 m], C: [0.3 m, 0 m]}
            members:
              - {from: A, to: B, section: {shape: circle, diameter: 60 mm}}
              - {from: B, to: C, section: {shape: circle, diameter: 20 mm}}
            supports: [{node: A, type: fixed}]
            loads: [{node: C, fx: 10 kN}]
            """
        );

        Near(2.7 * 10e3 / (Math.PI * 1e-4), result.Entry("static.modified_mohr").Demand);
        Assert.Equal(CoverageState.Checked, result.Mode("stress_concentration").State);
    }
}
