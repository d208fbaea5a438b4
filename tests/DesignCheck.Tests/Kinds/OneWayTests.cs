namespace DesignCheck.Tests.Kinds;

public class OneWayTests
{
    private const string Bay = $$"""
        kind: truss
        {{Steel}}
        section: {shape: circle, diameter: 120 mm}
        nodes: {A: [0 m, 0 m], B: [0 m, 3 m], C: [4 m, 3 m], D: [4 m, 0 m]}
        supports: [{node: A, type: pin}, {node: D, type: pin}]
        members:
          - {from: A, to: B}
          - {from: B, to: C}
          - {from: D, to: C}
          - {name: up, from: A, to: C, acts: tension_only, section: {shape: circle, diameter: 16 mm} }
        """;

    private const string Crossed =
        Bay + "\n  - {name: down, from: B, to: D, acts: tension_only, section: {shape: circle, diameter: 16 mm}}";

    [Theory]
    [InlineData(20, 25e3, 0)]
    [InlineData(-20, 0, 25e3)]
    [InlineData(0, 0, 0)]
    public void Gravity_slackens_both_ties_until_sway_takes_one_up(double sideways, double up, double down)
    {
        var result = Solve(
            $"{Crossed}\nloads: [{{node: B, fx: {sideways} kN, fy: -200 kN}}, {{node: C, fy: -200 kN}}]"
        );
        Near(up, result.Value("members.up.axial_force"), absolute: 1e-3);
        Near(down, result.Value("members.down.axial_force"), absolute: 1e-3);
    }

    [Theory]
    [InlineData("general")]
    [InlineData("en1993")]
    public void At_second_order_a_slack_tie_is_as_good_as_none(string rules)
    {
        var loads = $"rules: {rules}\nanalysis: second_order\nloads: [{{node: B, fx: 20 kN, fy: -300 kN}}]";
        var crossed = Solve($"{Crossed}\n{loads}");
        var single = Solve($"{Bay.Replace(" acts: tension_only,", "", StringComparison.Ordinal)}\n{loads}");
        Near(single.Value("nodes.B.ux"), crossed.Value("nodes.B.ux"), 1e-7);
        Near(single.Value("buckling_factor"), crossed.Value("buckling_factor"), 1e-7);
        Near(
            single.Checks.Where(check => check.Site == "up").Max(check => check.Utilization)!.Value,
            crossed.Checks.Where(check => check.Site == "up").Max(check => check.Utilization),
            1e-7
        );
    }

    [Fact]
    public void A_slack_members_weight_still_reaches_the_supports()
    {
        var result = Solve($"{Crossed}\nloads: [{{node: B, fx: 20 kN}}, {{member: down, wy: -100 N/m}}]");
        Near(500, result.Value("reactions.A.fy") + result.Value("reactions.D.fy"), 1e-7);
    }

    [Fact]
    public void A_mechanism_names_the_member_that_went_slack() =>
        Assert.Contains(
            "'up' goes slack",
            Check($"{Bay}\nloads: [{{node: B, fx: -20 kN}}]").Says(),
            StringComparison.Ordinal
        );

    [Fact]
    public void A_beam_that_tips_off_its_support_is_refused() =>
        Assert.Contains(
            "'A' lifts off",
            Check(
                    $$"""
                    kind: beam
                    {{Steel}}
                    section: IPE 200
                    length: 3 m
                    supports: [{name: A, at: 0 m, type: roller, lifts: true}, {at: 2 m, type: pin}]
                    loads: [{at: 3 m, fy: -1 kN}]
                    """
                )
                .Says(),
            StringComparison.Ordinal
        );

    [Fact]
    public void Supports_that_lift_never_pull_and_are_never_pushed_through() => ForAll(40, random =>
        {
            var places = Enumerable.Range(1, 6).ToList();
            var result = Solve(
                $$"""
                kind: beam
                {{Steel}}
                section: IPE 200
                length: 7 m
                supports: [{at: 0 m, type: pin}, {at: 7 m, type: roller}{{string.Concat(
                    places.Select(x => $", {{name: s{x}, at: {x} m, type: roller, lifts: true}}")
                )}}]
                probes: {{{string.Join(", ", places.Select(x => $"s{x}: {x} m"))}}}
                loads: [{{string.Join(
                    ", ",
                    places.Select(_ => $"{{at: {random.Between(0, 7)} m, fy: {random.Between(-9, 4)} kN}}")
                )}}]
                """
            );
            foreach (var x in places)
            {
                Assert.True(result.Value($"reactions.s{x}.fy") >= -1e-3);
                Assert.True(result.Value($"probes.s{x}.uy") >= -1e-10);
                Near(0, result.Value($"reactions.s{x}.fy") * result.Value($"probes.s{x}.uy"), absolute: 1e-9);
            }
        });

    [Fact]
    public void A_box_of_crossed_rods_settles_under_gravity()
    {
        const string Rod = "acts: tension_only, section: {shape: circle, diameter: 20 mm}";
        string[] corners = ["A", "B", "C", "D"];
        var sides = corners.Zip([.. corners[1..], "A"], (from, to) => $$"""
                  - {from: {{from}}0, to: {{from}}1, section: HEA 160}
                  - {name: b{{from}}, from: {{from}}1, to: {{to}}1, releases: [start, end], braces: [{from: 0 m, flange: top}]}
                  - {from: {{from}}0, to: {{to}}1, {{Rod}} }
                  - {from: {{to}}0, to: {{from}}1, {{Rod}} }
                """);
        var result = Solve(
            $$"""
            kind: frame
            rules: en1993
            analysis: second_order
            material: S355
            section: IPE 270
            nodes: {A0: [0 m, 0 m, 0 m], A1: [0 m, 4 m, 0 m], B0: [6 m, 0 m, 0 m], B1: [6 m, 4 m, 0 m],
                    C0: [6 m, 0 m, 5 m], C1: [6 m, 4 m, 5 m], D0: [0 m, 0 m, 5 m], D1: [0 m, 4 m, 5 m]}
            members:
            {{string.Join('\n', sides)}}
              - {from: A1, to: C1, {{Rod}} }
              - {from: B1, to: D1, {{Rod}} }
            supports: [{{string.Join(", ", corners.Select(corner => $"{{node: {corner}0, fix: [x, y, z, ry]}}"))}}]
            loads:
              - {self_weight: true, case: G}
            {{string.Join('\n', corners.Select(corner => $"  - {{member: b{corner}, wy: -6 kN/m, case: G}}"))}}
            {{string.Join('\n', corners.Select(corner => $"  - {{member: b{corner}, wy: -5 kN/m, case: Q}}"))}}
            cases: {G: dead, Q: {type: live, pattern: false} }
            combinations: en1990
            """
        );
        Assert.Equal(Status.Pass, result.Status);
    }

    /// <summary>It is then a cantilever, whose tip rises by w L⁴ / 8 E I.</summary>
    [Theory]
    [InlineData("", "", "{node: B, type: roller, lifts: true}")]
    [InlineData(", C: [6 m, -3 m]", ", {from: C, to: B, acts: compression_only}", "{node: C, type: pin}")]
    public void A_prop_that_lets_go_holds_no_chord(string node, string prop, string support)
    {
        var result = Solve(
            $$"""
            kind: frame
            {{Steel}}
            section: {shape: rectangle, width: 100 mm, height: 200 mm}
            nodes: {A: [0 m, 0 m], B: [6 m, 0 m]{{node}}}
            members: [{name: m, from: A, to: B}{{prop}}]
            supports: [{node: A, type: fixed}, {{support}}]
            loads: [{member: m, wy: 6 kN/m}]
            limits: {deflection: L/300}
            """
        );
        Near(6e3 * Math.Pow(6, 4) / (8 * E * 0.1 * 0.008 / 12), result.Entry("deflection", "m, off its prop").Demand);
    }

    /// <summary>It can buckle upwards over its whole length, unless its load holds it down on the middle support.</summary>
    [Theory]
    [InlineData(0, 8)]
    [InlineData(0.1, 8)]
    [InlineData(1, 4)]
    public void A_support_that_lifts_braces_a_strut_only_if_it_bears_enough(double weight, double length)
    {
        var result = Solve(
            $$"""
            kind: beam
            {{Steel}}
            section: {shape: rectangle, width: 100 mm, height: 100 mm}
            length: 8 m
            supports: [{at: 0 m, type: pin}, {at: 4 m, type: roller, lifts: true}, {at: 8 m, type: roller}]
            loads: [{at: 8 m, fx: -200 kN}, {wy: -{{weight}} kN/m}]
            """
        );
        Near(Math.PI * Math.PI * E * (1e-4 / 12) / (length * length), result.Entry("buckling").Capacity, 1e-3);
    }

    /// <summary>Out of plumb by 1/200, its 400 kN push it aside with 2 kN.</summary>
    [Theory]
    [InlineData(false, 0, true)]
    [InlineData(false, 1.5, true)]
    [InlineData(false, 2.5, false)]
    [InlineData(true, 0, false)]
    [InlineData(true, 1.5, false)]
    public void One_tie_braces_a_bay_only_while_it_is_well_stretched(bool isCrossed, double wind, bool isOpen)
    {
        var result = Solve(
            $"{(isCrossed ? Crossed : Bay)}\nloads: [{{node: B, fx: {wind} kN, fy: -200 kN}}, {{node: C, fy: -200 kN}}]"
        );
        Assert.Equal(isOpen ? Status.Unverified : Status.Pass, result.Status);
        Assert.Equal(isOpen, result.Says().Contains("'up' carries too little", StringComparison.Ordinal));
    }

    /// <summary>Its joints alone would let it sway at under ten times these loads. A little wind just takes up one rod.</summary>
    [Theory]
    [InlineData(", {from: B, to: D, acts: tension_only, section: {shape: circle, diameter: 16 mm}}", false)]
    [InlineData("", true)]
    public void A_crossed_rod_takes_over_in_a_frame_with_stiff_joints(string other, bool isOpen)
    {
        var result = Solve(
            $$$"""
            kind: frame
            {{{Steel}}}
            section: {shape: circle, diameter: 150 mm}
            nodes: {A: [0 m, 0 m], B: [0 m, 3 m], C: [4 m, 3 m], D: [4 m, 0 m]}
            supports: [{node: A, type: pin}, {node: D, type: pin}]
            members: [{from: A, to: B}, {from: B, to: C}, {from: D, to: C},
              {from: A, to: C, acts: tension_only, section: {shape: circle, diameter: 16 mm}}{{{other}}}]
            loads: [{node: B, fx: 0.2 kN, fy: -180 kN}, {node: C, fy: -180 kN}]
            """
        );
        Assert.Equal(isOpen, result.Says().Contains("carries too little", StringComparison.Ordinal));
    }

    [Fact]
    public void An_idle_hanger_on_a_stretched_chord_is_no_alarm() =>
        Assert.Equal(
            Status.Pass,
            Solve(
                $$"""
                kind: truss
                {{Steel}}
                section: {shape: circle, diameter: 120 mm}
                nodes: {A: [0 m, 0 m], B: [3 m, 0 m], C: [6 m, 0 m], T: [3 m, 2 m]}
                supports: [{node: A, type: pin}, {node: C, type: roller}]
                members: [{from: A, to: B}, {from: B, to: C}, {from: A, to: T}, {from: T, to: C}, {from: B, to: T, acts: tension_only}]
                loads: [{node: T, fy: -100 kN}]
                """
            ).Status
        );

    [Theory]
    [InlineData("", "", "B")]
    [InlineData(", D: [4 m, -0.5 m]", ", {from: B, to: D}", "D")]
    public void A_frames_strut_is_not_braced_by_an_idle_support(string node, string post, string supported)
    {
        var result = Solve(
            $$"""
            kind: frame
            {{Steel}}
            section: {shape: rectangle, width: 100 mm, height: 100 mm}
            nodes: {A: [0 m, 0 m], B: [4 m, 0 m], C: [8 m, 0 m]{{node}}}
            members: [{from: A, to: B}, {from: B, to: C}{{post}}]
            supports: [{node: A, type: pin}, {node: {{supported}}, type: roller, lifts: true}, {node: C, type: roller}]
            loads: [{node: C, fx: -300 kN}]
            """
        );
        Assert.Contains($"the support at node {supported} carries too little", result.Says(), StringComparison.Ordinal);
    }

    /// <summary>It hangs from its top, and is still a span between two ends that are held sideways: 5 w L⁴ / 384 E I.</summary>
    [Fact]
    public void A_base_that_lifts_still_holds_its_post_sideways()
    {
        var entry = Solve(
                $$"""
                kind: frame
                {{Steel}}
                section: {shape: rectangle, width: 100 mm, height: 100 mm}
                nodes: {A: [0 m, 0 m], B: [0 m, 6 m]}
                members: [{name: m, from: A, to: B}]
                supports: [{node: A, type: pin, lifts: true}, {node: B, type: pin}]
                loads: [{member: m, wx: 1 kN/m, wy: 1 kN/m}]
                limits: {deflection: L/300}
                """
            )
            .Entry("deflection");
        Near(5e3 * Math.Pow(6, 4) / (384 * E * 1e-4 / 12), entry.Demand, 1e-2);
        Near(6.0 / 300, entry.Capacity);
    }

    /// <summary>It can tip towards the anchor of a single rod, over its whole 8 m.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_rod_braces_a_flange_only_with_another_opposite_it(bool isOpposed)
    {
        const string Rod = "acts: tension_only, section: {shape: circle, diameter: 20 mm}";
        var result = Solve(
            $$"""
            kind: frame
            rules: en1993
            material: S355
            section: IPE 300
            nodes: {A: [0 m, 0 m, 0 m], B: [4 m, 0 m, 0 m], C: [8 m, 0 m, 0 m], D: [4 m, 0 m, 3 m], E: [4 m, 0 m, {{(
                isOpposed ? -3 : 6
            )}} m]}
            members: [{name: a, from: A, to: B}, {name: b, from: B, to: C}, {from: B, to: D, {{Rod}} }, {from: {{(
                isOpposed ? "B" : "D"
            )}}, to: E, {{Rod}} }]
            supports: [{node: A, fix: [x, y, z, rx]}, {node: C, fix: [y, z, rx]}, {node: D, type: pin}, {node: E, type: pin}]
            loads: [{member: a, wy: -10 kN/m}, {member: b, wy: -10 kN/m}]
            """
        );
        Assert.Equal(isOpposed ? Status.Pass : Status.Unverified, result.Status);
    }
}
