namespace DesignCheck.Tests.Engine;

/// <summary>Changes that look harmless, and must not turn a failure into a pass.</summary>
public class FalsePassTests
{
    private const string Rod = "section: {shape: circle, diameter: 40 mm}";
    private const string Ends = "{at: 0 m, type: pin}, {at: 6 m, type: roller}";
    private const string Rolled = "material: S355\nsection: IPE 300\n";

    [Fact]
    public void An_impact_that_opposes_the_load_does_not_relieve_it() =>
        Near(
            9000 / 4.0 / (Math.PI * 2e-6),
            Solve(
                    $"kind: beam\n{Steel}\n{Rod}\nlength: 1 m\nsupports: [{{at: 0 m, type: pin}}, {{at: 1 m, type: roller}}]\nloads: [{{at: 0.5 m, fy: -9 kN}}, {{impact: {{at: 0.5 m, direction: y, mass: 10 kg, velocity: 1.5 m/s}}}}]"
                )
                .Entry("static.von_mises")
                .Demand
        );

    [Theory]
    [InlineData(
        $"kind: beam\nlength: 6 m\nloads: [{{wy: -9 kN/m}}]\nsupports: [{Ends}, {{at: 3 m, springs: {{y: 1 N/mm}}}}]"
    )]
    [InlineData($"kind: beam\nlength: 6 m\nloads: [{{wy: -9 kN/m}}]\nsupports: [{Ends}, {{at: 3 m, fix: [y]}}]")]
    [InlineData(
        "kind: beam\nlength: 3 m\nloads: [{wy: -9 kN/m}]\nsupports: [{at: 0 m, type: fixed}, {at: 3 m, springs: {y: 1 N/m}}]"
    )]
    [InlineData(
        "kind: frame\nnodes: {A: [0, 0, 0], M: [3 m, 0, 0], B: [6 m, 0, 0]}\nmembers: [{from: A, to: M}, {from: M, to: B}]\nsupports: [{node: A, fix: [x, y, z, rx]}, {node: B, fix: [y, z, rx]}]\nloads: [{node: M, fy: -9 kN}]"
    )]
    [InlineData(
        "kind: frame\nnodes: {A: [0, 0], M: [1 m, 0], B: [3 m, 0]}\nmembers: [{from: A, to: M}, {from: M, to: B}]\nsupports: [{node: A, type: fixed}]\nloads: [{node: B, fy: -9 kN}]"
    )]
    [InlineData(
        "kind: frame\nnodes: {A: [0, 0], M: [3 m, 0], B: [6 m, 0], S: [3 m, -1 cm]}\nmembers: [{from: A, to: M}, {from: M, to: B}, {from: M, to: S}]\nsupports: [{node: A, type: pin}, {node: B, type: roller}]\nloads: [{node: M, fy: -9 kN}]"
    )]
    [InlineData(
        "kind: frame\nnodes: {A: [0, 0], M: [1 m, 0], B: [3 m, 0], S: [1 m, -1 cm]}\nmembers: [{from: M, to: S}, {from: A, to: M}, {from: M, to: B}]\nsupports: [{node: A, type: fixed}]\nloads: [{node: B, fy: -9 kN}]"
    )]
    public void What_does_not_hold_a_beam_sideways_is_no_brace(string model) =>
        Assert.Equal(
            Solve($"kind: beam\n{Rolled}length: 6 m\nloads: [{{wy: -9 kN/m}}]\nsupports: [{Ends}]")
                .Entry("lateral_buckling")
                .Capacity,
            Solve(Rolled + model).Entry("lateral_buckling").Capacity
        );

    [Fact]
    public void A_shallow_pair_of_bars_may_snap_through_in_a_frame_too() =>
        Assert.Equal(
            Status.Unverified,
            Solve(
                "kind: frame\nmaterial: S355\nsection: SHS 100x5\nnodes: {A: [0, 0], B: [2 m, 5 cm], C: [4 m, 0]}\nmembers: [{from: A, to: B, type: bar}, {from: B, to: C, type: bar}]\n"
                    + "supports: [{node: A, type: pin}, {node: C, type: pin}]\nloads: [{node: B, fy: -3.5 kN}]"
            ).Status
        );

    [Fact]
    public void Thrust_lowers_the_critical_speed_and_amplifies_the_bending_that_acts_with_torsion()
    {
        var inertia = Math.PI * Math.Pow(0.04, 4) / 64;
        var area = Math.PI * 4e-4;
        var thrust = 0.3 * Math.PI * Math.PI * E * inertia / 36;
        var shaft = Solve(
            $"kind: shaft\n{Steel}\n{Rod}\nlength: 6 m\nspeed: 60 rpm\nsupports: [{{at: 0 m, type: pin}}, {{at: 6 m, type: bearing}}]\nloads: [{{at: 6 m, fx: -{thrust} N, torque: 500 N*m, mz: 90 N*m}}, {{at: 0 m, mz: -90 N*m}}]"
        );
        Near(
            Math.Pow(Math.PI / 6, 2) * Math.Sqrt(0.7 * E * inertia / (8000 * area)),
            shaft.Entry("critical_speed_with_thrust").Capacity,
            1e-4
        );
        Near(
            double.Hypot(
                (thrust / area) + (90 * 0.02 / inertia * (1 + (0.273 * 0.45)) / (1 - 0.45)),
                Math.Sqrt(3) * 500 * 0.01 / inertia
            ),
            shaft.Entry("beam_column_torsion").Demand,
            1e-4
        );
    }

    [Fact]
    public void Compression_and_bending_tip_a_beam_together()
    {
        var beam = Solve(
            $"kind: beam\n{Rolled}length: 6 m\nsupports: [{Ends}]\nloads: [{{at: 6 m, fx: -100 kN, mz: 25 kN*m}}, {{at: 0 m, mz: -25 kN*m}}]"
        );
        double Of(string name) => beam.Value($"section.{name}");
        var factor = 1 / beam.Entry("lateral_buckling_with_thrust").Demand!.Value;
        var polar = (Of("i_strong") + Of("i_weak")) / Of("area");
        var flexural = Math.PI * Math.PI * 210e9 * Of("i_weak") / 36;
        var torsional =
            ((210e9 / 2.6 * Of("torsion_constant")) + (Math.PI * Math.PI * 210e9 * Of("warping_constant") / 36))
            / polar;
        Near(polar * (flexural - (factor * 1e5)) * (torsional - (factor * 1e5)), Math.Pow(factor * 25e3, 2));
        Assert.Equal(
            (Status.Pass, Status.Pass, Status.Fail),
            (beam.Entry("buckling").Status, beam.Entry("lateral_buckling").Status, beam.Status)
        );
    }

    [Theory]
    [InlineData(
        "rules: [{id: r, kinds: [stress_point], for_each: parts, demand: 2, capacity: 1}]",
        Status.Invalid,
        "can never run"
    )]
    [InlineData("let: {S_t: 1 MPa}", Status.Invalid, "keep their own 'S_t'")]
    [InlineData("let: {S_t: 1 MPa}\nrules: [{id: r, demand: 1, capacity: 2}]", Status.Invalid, "keep their own 'S_t'")]
    [InlineData("functions: {at_seam(S): S / 100}", Status.Invalid, "keep their own 'at_seam'")]
    [InlineData("let: {S_t: 1 MPa}\nrules: [{id: r, demand: principal_1, capacity: S_t}]", Status.Fail, "")]
    public void What_a_pack_asks_for_is_never_dropped_in_silence(string keys, Status status, string says)
    {
        var result = Check(
            $"kind: stress_point\nmaterial: S355\nrules: mine\nstress: {{sx: 50 MPa}}\n---\npack: mine\nextends: general\n{keys}"
        );
        Assert.Equal(status, result.Status);
        Assert.Contains(says, result.Says(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_side_load_does_not_lengthen_a_span() =>
        Near(
            3.0 / 360,
            Solve(
                    $"kind: beam\n{Rolled}length: 6 m\nsupports: [{Ends}, {{at: 3 m, fix: [y]}}]\nloads: [{{wy: -9 kN/m}}, {{at: 1 m, fz: 1 N}}]\nlimits: {{deflection: L/360}}"
                )
                .Entry("deflection")
                .Capacity
        );

    [Fact]
    public void A_free_post_in_a_plane_frame_buckles_out_of_the_plane_as_a_column_does() =>
        Near(
            Solve($"kind: column\n{Rolled}length: 3 m\nends: fixed-free\nloads: [{{compression: 9 kN}}]")
                .Entry("buckling")
                .Capacity!.Value,
            Solve(
                    $"kind: frame\n{Rolled}nodes: {{A: [0, 0], B: [0, 3 m]}}\nmembers: [{{from: A, to: B}}]\nsupports: [{{node: A, type: fixed}}]\nloads: [{{node: B, fy: -9 kN}}]"
                )
                .Entry("buckling")
                .Capacity
        );

    [Fact]
    public void A_strut_buckles_before_it_can_take_what_a_yielding_tie_sheds() =>
        Near(
            ((Yield * Math.PI * 1e-4) + (Math.PI * Math.PI * E * Math.PI * 4e-8 / 4)) / 90e3,
            Solve(
                    $"kind: truss\n{Steel}\n{Rod}\nplastic: true\nnodes: {{A: [0, 2 cm], B: [0, -2 m], D: [0, 0]}}\nmembers: [{{from: A, to: D, section: {{shape: circle, diameter: 2 cm}}}}, {{from: B, to: D}}]\n"
                        + "supports: [{node: A, type: pin}, {node: B, type: pin}, {node: D, fix: [x]}]\nloads: [{node: D, fy: -90 kN}]"
                )
                .Entry("collapse_by_buckling")
                .Capacity
        );

    [Fact]
    public void A_shafts_curve_does_not_become_one_of_shear_where_the_moment_is_zero() =>
        Near(
            Math.Sqrt(3) * 3 * 500 / (Math.PI * 4e-6),
            Solve(
                    $"kind: shaft\n{Steel}\n{Rod}\nlength: 1.2 m\nspeed: 9 rpm\nsupports: [{{at: 0, type: bearing}}, {{at: 1 m, type: bearing}}]\nnotches: [{{name: n, at: 1.1 m, kf: 2, kfs: 3}}]\n"
                        + "loads: [{at: 0.5 m, fy: -100 N, torque: 500 N*m}, {at: 1.2 m, torque: -500 N*m}]\nfatigue: {method: simple, torque_ratio: -1}"
                )
                .Value("notches.n.stress_amplitude")
        );

    [Fact]
    public void A_keyseat_at_a_step_does_not_round_the_step() =>
        Near(
            2.7,
            Solve(
                    $"kind: shaft\n{Steel}\nspeed: 9 rpm\nsegments: [{{length: 1 m, {Rod}}}, {{length: 1 m, section: {{shape: circle, diameter: 5 cm}}}}]\nsupports: [{{at: 0, type: fixed}}]\n"
                        + "loads: [{at: 2 m, fy: 9 N}]\nnotches: [{name: key, at: 1 m, type: keyseat}]"
                )
                .Value("notches.step at 1000 mm.kt")
        );

    [Fact]
    public void A_hole_never_strengthens_a_twisted_bar() => ForAll(40, random =>
        {
            static double Stress(string shape) =>
                Solve(
                        $"kind: shaft\n{Steel}\nlength: 1 m\nsection: {{width: 10 cm, {shape}}}\nsupports: [{{at: 0, type: fixed}}]\nloads: [{{at: 1 m, torque: 9 kN*m}}]"
                    )
                    .Value("max_shear_stress");
            var height = random.Between(10, 30);
            Assert.True(
                Stress($"shape: box, height: {height} cm, thickness: {random.Between(0.1, 4.9)} cm")
                    >= Stress($"shape: rectangle, height: {height} cm") * (1 - 1e-12)
            );
        });

    /// <summary>Away from its ends a thin strip has its full torsional stress, so the worst point is near the edge and not at the middle.</summary>
    [Fact]
    public void A_twisted_and_bent_rectangle_is_judged_along_its_sides()
    {
        var worst = Solve(
                $"kind: beam\n{Steel}\nlength: 0.1 m\nsection: {{shape: rectangle, width: 10 mm, height: 100 mm}}\nsupports: [{{at: 0, type: fixed}}]\nloads: [{{at: 0.1 m, torque: 290 N*m, mz: 1.8 kN*m}}]"
            )
            .Value("max_von_mises");
        // Two thicknesses in from the edge, the torsional stress is within 0.2 % of T/(0.312 b t²).
        var direct = 1800 / (0.01 * 0.01 / 6);
        var shear = 290 / (0.3123 * 0.1 * 1e-4);
        Assert.InRange(
            worst,
            Math.Sqrt(Math.Pow(0.6 * direct, 2) + (3 * Math.Pow(0.998 * shear, 2))),
            Math.Sqrt((direct * direct) + (3 * shear * shear))
        );
    }

    [Theory]
    [InlineData(
        $"kind: pressure_vessel\n{Steel}\nshape: cylinder\ninner_diameter: 2 m\nthickness: 2 mm\ntorque: 1000 kN*m",
        "torsion"
    )]
    [InlineData(
        $"kind: pressure_vessel\n{Steel}\naxial_force: 9 kN\nparts: [{{name: a, shape: cylinder, inner_diameter: 1 m, thickness: 9 mm}}, {{name: b, shape: cone, half_angle: 30 deg, inner_diameter: 1 m, thickness: 6 mm}}]",
        "cone"
    )]
    [InlineData(
        $"kind: truss\n{Steel}\nsection: {{shape: circle, diameter: 60 mm}}\nnodes: {{A: [0, 0], B: [1 m, 3 cm], C: [2 m, 0]}}\nmembers: [{{from: A, to: B}}, {{from: B, to: C}}]\n"
            + "supports: [{node: A, type: pin}, {node: C, type: pin}]\nloads: [{node: B, fy: -9 kN}]",
        "snaps through"
    )]
    [InlineData(
        "kind: fatigue_member\nrules: en1993\nmaterial: 6061-T6\nspectrum: [{range: 60 MPa, cycles: 1e6}]\nfatigue: {sn_curve: {detail_category: 71 MPa}}",
        "steel"
    )]
    [InlineData(
        "kind: column\nrules: en1993\nmaterial: S235\nsection: {shape: box, width: 448 mm, height: 448 mm, thickness: 10 mm}\nlength: 3 m\nk: 1\nloads: [{compression: 9 kN}]",
        "class 4"
    )]
    [InlineData(
        $"kind: shaft\n{Steel}\n{Rod}\nspeed: 9 rpm\nsegments: [{{length: 5 m}}, {{length: 1 m, material: {{elastic_modulus: 200 GPa, yield_strength: 300 MPa, ultimate_strength: 500 MPa}}}}]\n"
            + $"supports: [{Ends}]\nloads: [{{wy: 1 N/m}}]",
        "density"
    )]
    [InlineData(
        "kind: beam\nmaterial: S355\nlength: 1 m\nsection: {shape: layers, layers: [{width: 9 cm, height: 1 cm, joint_strength: 1 kPa}, {width: 9 cm, height: 1 cm, material: 6061-T6}]}\n"
            + "supports: [{at: 0, type: fixed}]\nloads: [{temperature_change: 9 K}]",
        "unequal expansion"
    )]
    public void A_way_to_fail_that_is_not_covered_is_named(string spec, string says)
    {
        var result = Solve(spec);
        Assert.Equal(Status.Unverified, result.Status);
        Assert.Contains(says, result.Says(), StringComparison.Ordinal);
    }
}
