namespace DesignCheck.Tests.Kinds;

/// <summary>Patterns and moving loads, against trying every one.</summary>
public class ArrangementTests
{
    [Theory]
    [InlineData("general", "static.von_mises deflection lateral_buckling", "false")]
    [InlineData("en1993", "bending shear lateral_buckling deflection", "false")]
    [InlineData("en1993", "bending shear lateral_buckling deflection", "true")]
    public void The_worst_pattern_is_that_of_brute_force(string rules, string checks, string lifts) =>
        ForAll(12, random =>
        {
            var ends = new List<double> { 0 };
            for (var span = random.Next(4, 7); span > 0; span--)
                ends.Add(Math.Round(ends[^1] + random.Between(2, 8), 4));
            var supports = ends.Skip(random.Next(2)).Select(x => $"{{at: {x} m, type: roller, lifts: {lifts}}}");
            var beam = $$"""
                kind: beam
                rules: {{rules}}
                material: S355
                section: HEB 500
                length: {{ends[^1]}} m
                supports: [{{string.Join(", ", supports)}}]
                limits: {deflection: L/300}
                """;
            var spans = Enumerable.Range(0, ends.Count - 1).ToList();
            var each = spans.Select(i => $"{{from: {ends[i]} m, to: {ends[i + 1]} m, wy: -9 kN/m, case: Q{i}}}");
            var all = Enumerable
                .Range(0, 1 << spans.Count)
                .Select(on =>
                    $"{{name: p{on}, factors: {{G: 1{string.Concat(spans.Select(i => $", Q{i}: {(on >> i) & 1}"))}}}}}"
                );
            var brute = Solve(
                $"{beam}\nloads: [{{wy: -2 kN/m, case: G}}, {string.Join(", ", each)}]\ncombinations: [{string.Join(", ", all)}]"
            );
            var found = Solve(
                $$$"""
                {{{beam}}}
                loads: [{wy: -2 kN/m, case: G}, {wy: -9 kN/m, case: Q}]
                cases: {Q: {type: live, pattern: true}}
                combinations: [{name: all, factors: {G: 1, Q: 1}}]
                """
            );
            Assert.All(checks.Split(' '), id =>
                Near(brute.Entry(id).Utilization!.Value, found.Entry(id).Utilization, 1e-9)
            );
        });

    [Theory]
    [InlineData(0.1, Status.Unverified)]
    [InlineData(9, Status.Pass)]
    public void Too_many_spans_to_try_get_no_pass_if_a_support_lifts(double dead, Status status)
    {
        var supports = Enumerable.Range(0, 9).Select(i => $"{{at: {3 * i} m, type: roller, lifts: true}}");
        var result = Solve(
            $$$"""
            kind: beam
            material: S355
            section: HEB 300
            length: 24 m
            supports: [{{{string.Join(", ", supports)}}}]
            loads: [{wy: -{{{dead}}} kN/m, case: G}, {wy: -9 kN/m, case: Q}]
            cases: {Q: {type: live, pattern: true}}
            combinations: [{name: all, factors: {G: 1, Q: 1}}]
            """
        );
        Assert.Equal(status, result.Status);
    }

    [Fact]
    public void A_frame_is_patterned_member_by_member_and_names_its_pattern()
    {
        var entry = Solve(
                $$$"""
                kind: frame
                {{{Steel}}}
                section: {shape: rectangle, width: 100 mm, height: 100 mm}
                nodes: {A: [0 m, 0 m], B: [4 m, 0 m], C: [8 m, 0 m]}
                members: [{name: left, from: A, to: B}, {name: right, from: B, to: C}]
                supports: [{node: A, type: pin}, {node: B, type: roller}, {node: C, type: roller}]
                loads: [{member: left, wy: -1 kN/m, case: Q}, {member: right, wy: -1 kN/m, case: Q}]
                cases: {Q: {type: live, pattern: true}}
                combinations: [{name: all, factors: {Q: 1}}]
                limits: {deflection: L/300}
                """
            )
            .Entry("deflection", "left");
        Assert.Equal("all, Q on left", entry.Combination);

        // Two equal spans with one loaded: 0.00915 wL⁴/EI (AISC Manual, table 3-23).
        Near(0.00915 * 1000 * 256 / (E * 1e-4 / 12), entry.Demand, 1e-3);
    }

    [Theory]
    [InlineData("first_order", "")]
    [InlineData("second_order", ", {at: 9 m, fx: -200 kN, case: P}")]
    public void No_sampled_position_is_worse_than_the_one_that_is_found(string theory, string thrust) =>
        ForAll(5, random =>
        {
            var offset = random.Between(0.5, 3);
            var beam = $$"""
                kind: beam
                rules: aisc360
                material: S355
                section: IPE 400
                length: 9 m
                analysis: {{theory}}
                supports: [{at: 0 m, type: pin}, {at: {{random.Between(
                    3,
                    6
                )}} m, type: roller}, {at: 9 m, type: roller}]
                limits: {deflection: L/600}
                """;
            var positions = Enumerable.Range(0, 101).Select(i => Math.Round((9 - offset) * i / 100, 6)).ToList();
            var axles = positions.Select(
                (x, i) =>
                    $"{{at: {x} m, fy: -50 kN, case: c{i}}}, {{at: {Math.Round(x + offset, 6)} m, fy: -30 kN, case: c{i}}}"
            );
            var combinations = positions.Select(
                (_, i) => $"{{name: c{i}, factors: {{c{i}: 1{(thrust.Length > 0 ? ", P: 1" : "")}}}}}"
            );
            var sampled = Solve(
                $"{beam}\nloads: [{string.Join(", ", axles)}{thrust}]\ncombinations: [{string.Join(", ", combinations)}]"
            );
            var found = Solve(
                $"{beam}\nloads: [{{moving: [{{fy: -50 kN}}, {{fy: -30 kN, offset: {offset} m}}], from: 0 m, to: 9 m}}{thrust}]"
            );
            string[] checks = ["flexure", "shear", "deflection"];

            // Positions are found by first-order theory. Steps of 80 mm can miss a few per cent of a shear force.
            Assert.All(checks, id =>
                Assert.InRange(
                    found.Entry(id).Utilization / sampled.Entry(id).Utilization ?? 0,
                    thrust.Length > 0 ? 0.9999 : 1 - 1e-6,
                    1.04
                )
            );
        });

    [Fact]
    public void Each_wheel_bears_on_the_web() =>
        Near(
            40e3,
            Solve(
                    """
                    kind: beam
                    rules: en1993
                    material: S355
                    section: IPE 400
                    length: 5 m
                    supports: [{at: 0 m, type: pin}, {at: 5 m, type: roller}]
                    loads: [{moving: [{fy: -40 kN}, {fy: -25 kN, offset: 2 m}], bearing_length: 50 mm}]
                    """
                )
                .Entry("web_bearing", "an axle")
                .Demand
        );

    /// <summary>With the wheel on the notch its moment is P a b / L, and Kt times that is more than P L / 4.</summary>
    [Fact]
    public void A_wheel_stands_on_each_notch() =>
        Near(
            2.5 * (13e3 * 0.6 * 1.4 / 2) / (0.06 * 0.12 * 0.12 / 6),
            Solve(
                    """
                    kind: beam
                    material: {elastic_modulus: 100 GPa, ultimate_strength: 200 MPa, behavior: brittle}
                    criteria: {static: [rankine]}
                    section: {shape: rectangle, width: 60 mm, height: 120 mm}
                    length: 2 m
                    supports: [{at: 0 m, type: pin}, {at: 2 m, type: roller}]
                    notches: [{name: n, at: 0.6 m, kt: 2.5}]
                    loads: [{moving: [{fy: -13 kN}]}]
                    """
                )
                .Entry("static.rankine")
                .Demand,
            1e-5
        );

    [Fact]
    public void The_heaviest_wheel_stands_on_a_point_load() =>
        Near(
            580e3,
            Solve(
                    """
                    kind: beam
                    rules: en1993
                    material: S355
                    section: IPE 500
                    length: 5 m
                    supports: [{at: 0 m, type: pin}, {at: 5 m, type: roller}]
                    loads:
                      - {at: 0.6 m, fy: -400 kN, bearing_length: 50 mm}
                      - {moving: [{fy: -60 kN}, {fy: -180 kN, offset: 3.5 m}], bearing_length: 50 mm}
                    """
                )
                .Entry("web_bearing")
                .Demand
        );
}
