namespace DesignCheck.Tests.Coverage;

/// <summary>What a property test varies in one random part.</summary>
internal sealed record Knobs
{
    /// <summary>The factor on every load.</summary>
    public double Load { get; init; } = 1;

    /// <summary>The factor on every wall's thickness.</summary>
    public double Wall { get; init; } = 1;

    /// <summary>In metres; null to leave the key out.</summary>
    public double? Unbraced { get; init; }

    public int BracesLost { get; init; }

    public string UnbracedKey => Unbraced is null ? "" : $"unbraced_length: {Unbraced} m";
}

/// <summary>Random components of every kind, each as a spec that depends on some knobs.</summary>
internal static class RandomParts
{
    public static Func<Knobs, string> Of(string kind, Random random)
    {
        var section = Section(random);
        var pack = random.Pick("general", "general", "aisc360", "en1993");
        var length = random.Between(1.5, 6);
        var first = random.Between(0.2, 1);
        var second = random.Pick(0, random.Between(-1, 1));
        string Member(Knobs knobs) =>
            $"""
                kind: {kind}
                material: S355
                rules: {pack}
                section: {section(knobs.Wall)}

                """;
        string Part(Knobs knobs) =>
            $"""
                kind: {kind}
                material: S355
                section: {section(knobs.Wall)}

                """;

        return kind switch
        {
            "beam" => knobs =>
                $$"""
                    {{Member(knobs)}}length: {{2 * length}} m
                    supports: [{at: 0 m, type: pin}, {at: {{1.2 * length}} m, type: roller}, {at: {{2
                        * length}} m, type: roller}]
                    loads: [{wy: {{-20 * first * knobs.Load}} kN/m}, {at: {{2 * length}} m, fx: {{60
                        * second
                        * knobs.Load}} kN}]
                    {{knobs.UnbracedKey}}
                    """,
            "bar" => knobs =>
                $$"""
                    {{Member(knobs)}}length: {{length / 3}} m
                    supports: [{at: 0 m, type: fixed}]
                    loads: [{at: {{length / 3}} m, fx: {{(second < 0 ? -300 : 900)
                        * first
                        * knobs.Load}} kN, torque: {{second * knobs.Load / 9}} kN*m}]
                    """,
            "shaft" => knobs =>
                $$"""
                    kind: shaft
                    material: C45
                    section: {shape: circle, diameter: 40 mm}
                    length: {{length / 9}} m
                    speed: 900 rpm
                    supports: [{at: 0 m, type: thrust_bearing}, {at: {{length / 9}} m, type: bearing}]
                    loads:
                      - {at: 0.1 m, fy: {{-9 * first * knobs.Load}} kN, torque: {{second * knobs.Load}} kN*m}
                      - {at: 0 m, torque: {{-second * knobs.Load}} kN*m}
                    notches: [{name: key, at: 0.1 m, type: keyseat}]
                    """,
            "column" => knobs =>
                $$"""
                    {{Member(knobs)}}length: {{length}} m
                    k: 1
                    loads: [{compression: {{400 * first * knobs.Load}} kN, moment: {strong: {{20
                        * second
                        * knobs.Load}} kN*m} }]
                    {{(knobs.Unbraced is null ? "" : $"unbraced_length: {{weak: {knobs.Unbraced} m}}")}}
                    """,
            "truss" => knobs =>
                $$"""
                    {{Member(knobs)}}nodes: {A: [0 m, 0 m], B: [{{length / 2}} m, 1 m], C: [{{length}} m, 0 m]}
                    members: [{from: A, to: B, {{knobs.UnbracedKey}} }, {from: B, to: C}, {from: A, to: C}]
                    supports: [{node: A, type: pin}, {node: C, type: roller}]
                    loads: [{node: B, fy: {{-300 * first * knobs.Load}} kN, fx: {{50 * second * knobs.Load}} kN}]
                    """,
            "frame" => knobs =>
                $$"""
                    {{Member(
                        knobs
                    )}}nodes: {A: [0 m, 0 m], B: [0 m, 2 m], C: [{{length}} m, 2 m], D: [{{length}} m, 0 m]}
                    members: [{from: A, to: B}, {from: B, to: C, {{knobs.UnbracedKey}} }, {from: D, to: C}]
                    supports: [{node: A, type: fixed}, {node: D, type: fixed}]
                    loads: [{member: B-C, wy: {{-40 * first * knobs.Load}} kN/m}, {node: B, fx: {{20
                        * second
                        * knobs.Load}} kN}]
                    """,
            "pressure_vessel" => knobs =>
                $$"""
                    kind: pressure_vessel
                    material: A516-70
                    shape: cylinder
                    inner_diameter: 1 m
                    length: {{length}} m
                    thickness: {{10 * knobs.Wall}} mm
                    {{(length < 3 ? "pressure" : "external_pressure")}}: {{10 * first * knobs.Load / length}} bar
                    bending_moment: {{500 * second * knobs.Load}} kN*m
                    """,
            "fatigue_member" => knobs =>
                $$"""
                    kind: fatigue_member
                    material: C45
                    loading: axial
                    spectrum:
                      - {amplitude: {{200 * first * knobs.Load}} MPa, mean: {{100
                        * second
                        * knobs.Load}} MPa, cycles: 1e4}
                      - {amplitude: {{20 * length * knobs.Load}} MPa, cycles: 1e8}
                    """,
            "stress_point" => knobs =>
                $$"""
                    kind: stress_point
                    material: S355
                    stress: {sx: {{200 * first * knobs.Load}} MPa, txy: {{90 * second * knobs.Load}} MPa}
                    """,
            "compound_bar" => knobs =>
                $$"""
                    kind: compound_bar
                    material: S355
                    parts: [{name: a, length: {{length / 2}} m, count: 2, section: {{section(knobs.Wall)}} }]
                    force: {{(second < 0 ? -600 : 1500) * first * knobs.Load}} kN
                    """,
            _ => knobs =>
                $"""
                    {Part(knobs)}inner_radius: {length} m
                    moment: {30 * first * knobs.Load} kN*m
                    axial_force: {90 * second * knobs.Load} kN
                    """,
        };
    }

    /// <summary>A section, by the factor on its walls.</summary>
    public static Func<double, string> Section(Random random)
    {
        var shape = random.Pick("i", "i", "box", "tube", "channel", "tee");
        var height = random.Between(120, 300);
        var width = Math.Round(height * random.Between(0.4, 0.9));
        var wall = random.Between(5, 9);
        return factor =>
            shape switch
            {
                "tube" => $"{{shape: tube, outer_diameter: {height} mm, thickness: {wall * factor} mm}}",
                "box" => $"{{shape: box, height: {height} mm, width: {width} mm, thickness: {wall * factor} mm}}",
                _ =>
                    $"{{shape: {shape}, height: {height} mm, width: {width} mm, web_thickness: {wall * factor} mm, flange_thickness: {1.5 * wall * factor} mm}}",
            };
    }

    /// <summary>A girder with three braces, as a beam or as a space frame. They are lost in a random order.</summary>
    public static Func<Knobs, string> BracedGirder(Random random)
    {
        int[] order = [1, 2, 3];
        random.Shuffle(order);
        var common = $"""
            material: S355
            rules: {random.Pick("general", "aisc360", "en1993")}
            section: IPE {random.Pick(300, 400, 500)}

            """;
        var hold = random.Pick("fix: [z, rx]", "fix: [z]", "fix: [rx]");
        var load = random.Between(10, 90);
        var isFrame = random.Next(2) == 0;
        return knobs =>
        {
            var braces = string.Concat(
                order
                    .Skip(knobs.BracesLost)
                    .Select(i => isFrame ? $", {{node: N{i}, {hold}}}" : $", {{at: {2.5 * i} m, {hold}}}")
            );
            return isFrame
                ? $$"""
                    kind: frame
                    {{common}}nodes: {N0: [0, 0, 0], N1: [2.5 m, 0, 0], N2: [5 m, 0, 0], N3: [7.5 m, 0, 0], N4: [10 m, 0, 0]}
                    members: [{from: N0, to: N1}, {from: N1, to: N2}, {from: N2, to: N3}, {from: N3, to: N4}]
                    supports: [{node: N0, fix: [x, y, z, rx]}, {node: N4, fix: [y, z, rx]}{{braces}}]
                    loads: [{node: N2, fy: -{{load}} kN}]
                    """
                : $$"""
                    kind: beam
                    {{common}}length: 10 m
                    supports: [{at: 0 m, type: pin}, {at: 10 m, type: roller}{{braces}}]
                    loads: [{at: 5 m, fy: -{{load}} kN}]
                    """;
        };
    }

    /// <summary>A turning shaft, by its notch's radius in millimetres.</summary>
    public static Func<double, string> NotchedShaft(string type, Random random)
    {
        var small = random.Between(15, 40);
        var large = type == "shoulder" ? Math.Round(small * random.Between(1.1, 1.5), 2) : small;
        var material = random.Pick("C45", "42CrMo4", "S355");
        return radius =>
            $$"""
                kind: shaft
                material: {{material}}
                speed: 500 rpm
                segments:
                  - {length: 100 mm, section: {shape: circle, diameter: {{large}} mm} }
                  - {length: 100 mm, section: {shape: circle, diameter: {{small}} mm} }
                supports: [{at: 0 mm, type: thrust_bearing}, {at: 200 mm, type: bearing}]
                loads: [{at: 50 mm, fy: -1 kN}]
                notches: [{name: n, at: 100 mm, type: {{type}}, radius: {{radius}} mm}]
                """;
    }
}
