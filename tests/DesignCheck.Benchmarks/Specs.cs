using System.Text;

namespace DesignCheck.Benchmarks;

/// <summary>Seeded specs. No two have the same dimensions and loads.</summary>
internal static class Specs
{
    private static readonly string[] Grades = ["S235", "S275", "S355"];
    private static readonly string[] Profiles = ["IPE 240", "IPE 300", "IPE 360", "HEA 200", "HEB 220"];

    private static readonly Func<Random, string>[] Kinds =
    [
        Beam,
        Shaft,
        Bar,
        Column,
        Vessel,
        Fatigue,
        Point,
        Truss,
        Frame,
        Compound,
        Curved,
        Custom,
    ];

    public static string Mixed(Random random, int index) => Kinds[index % Kinds.Length](random);

    /// <summary>A file each, a thousand to a folder.</summary>
    public static string Library(string folder, int count, Func<Random, int, string> spec)
    {
        var random = new Random(20);
        for (var i = 0; i < count; i++)
        {
            var place = Directory.CreateDirectory(Path.Join(folder, $"{i / 1000:D3}")).FullName;
            File.WriteAllText(
                Path.Join(place, $"part-{i:D6}.yaml"),
                $"id: part-{i:D6}\ntitle: Part {i}\ntags: [line-{i % 40}]\n{spec(random, i)}\n"
            );
        }
        File.WriteAllText(
            Path.Join(folder, "pins.yaml"),
            """
            pack: pins
            inputs: {force: {unit: N}, diameter: {unit: m}}
            rules:
              - {id: shear, kinds: [custom], demand: 2 * force / (pi * diameter^2), capacity: 0.577 * material.yield_strength, safety_factor: 2}
            """
        );
        return folder;
    }

    /// <summary>Two spans, three loads.</summary>
    public static string Beam(Random r) =>
        (r.Next(3000, 6000), r.Next(3000, 6000)) is var (first, second)
            ? $$"""
                kind: beam
                material: {{Grades[r.Next(3)]}}
                section: {{Profiles[r.Next(5)]}}
                length: {{first + second}} mm
                supports:
                  - {at: 0 m, type: pin}
                  - {at: {{first}} mm, type: roller}
                  - {at: {{first + second}} mm, type: roller}
                loads:
                  - {wy: -{{Some(r, 2)}} kN/m}
                  - {at: {{r.Next(500, first - 500)}} mm, fy: -{{Some(r, 6)}} kN}
                  - {at: {{first + r.Next(500, second - 500)}} mm, fy: -{{Some(r, 6)}} kN}
                limits: {deflection: L/360}
                """
            : "";

    /// <summary>A Pratt girder of four members a bay, on a support at every tenth.</summary>
    public static string LongTruss(int bays, double load = 5)
    {
        var nodes = new StringBuilder();
        var members = new StringBuilder();
        var rest = new StringBuilder("supports:\n  - {node: b0, type: pin}\n");
        for (var i = 0; i <= bays; i++)
        {
            nodes.Append(null, $"  b{i}: [{2 * i} m, 0 m]\n  t{i}: [{2 * i} m, 2 m]\n");
            foreach (
                var (from, to) in new[]
                {
                    ($"b{i}", $"t{i}"),
                    ($"b{i - 1}", $"b{i}"),
                    ($"t{i - 1}", $"t{i}"),
                    ($"t{i - 1}", $"b{i}"),
                }.Take(i == 0 ? 1 : 4)
            )
                members.Append(null, $"  - {{name: {from}{to}, from: {from}, to: {to}}}\n");
            if (i > 0 && (i % 10 == 0 || i == bays))
                rest.Append(null, $"  - {{node: b{i}, type: roller}}\n");
        }
        return $"kind: truss\nmaterial: S355\nsection: SHS 80x5\nnodes:\n{nodes}members:\n{members}{rest}loads:\n{string.Concat(Enumerable.Range(1, bays).Select(i => $"  - {{node: t{i}, fy: -{load} kN}}\n"))}";
    }

    /// <summary>From the usual value to twice it.</summary>
    private static double Some(Random r, double usual) => Math.Round(usual * (1 + r.NextDouble()), 3);

    private static string Shaft(Random r) =>
        (r.Next(30, 45), Some(r, 6)) is var (d, power)
            ? $$$"""
                kind: shaft
                material: AISI 1045 CD
                speed: 960 rpm
                segments:
                  - {length: 80 mm, section: {shape: circle, diameter: {{{d}}} mm}}
                  - {length: 320 mm, section: {shape: circle, diameter: {{{d + 6}}} mm}}
                supports:
                  - {at: 20 mm, type: thrust_bearing}
                  - {at: 320 mm, type: bearing}
                loads:
                  - {at: 160 mm, fy: -{{{Some(r, 1)}}} kN, fz: {{{Some(r, 2)}}} kN, power: {{{power}}} kW}
                  - {at: 400 mm, fy: -{{{Some(r, 1)}}} kN, power: -{{{power}}} kW}
                notches: [{name: shoulder, at: 80 mm, type: shoulder, radius: 1.5 mm}]
                """
            : "";

    private static string Bar(Random r) =>
        $$"""
            kind: bar
            material: {{Grades[r.Next(3)]}}
            section: {shape: circle, diameter: {{r.Next(16, 40)}} mm}
            length: 3 m
            supports: [{at: 0 m, type: fixed}]
            loads: [{at: 3 m, fx: {{Some(r, 20)}} kN}]
            """;

    private static string Column(Random r) =>
        $$$"""
            kind: column
            material: {{{Grades[r.Next(3)]}}}
            section: {{{Profiles[r.Next(5)]}}}
            length: {{{Some(r, 2)}}} m
            ends: pinned-pinned
            loads: [{compression: {{{Some(r, 60)}}} kN, eccentricity: {strong: 20 mm}}]
            """;

    private static string Vessel(Random r) =>
        $$"""
            kind: pressure_vessel
            material: {{Grades[r.Next(3)]}}
            pressure: {{Some(r, 8)}} bar
            corrosion_allowance: 1 mm
            parts:
              - {name: shell, shape: cylinder, inner_diameter: 800 mm, thickness: {{r.Next(6, 12)}} mm}
              - {name: head, shape: ellipsoidal_head, inner_diameter: 800 mm, thickness: {{r.Next(6, 12)}} mm}
            """;

    private static string Fatigue(Random r) =>
        $$"""
            kind: fatigue_member
            material: AISI 1045 CD
            section: {shape: circle, diameter: {{r.Next(18, 30)}} mm}
            axial_force: {min: 0 kN, max: {{Some(r, 20)}} kN}
            notch: {kt: 1.8, radius: 2 mm}
            """;

    private static string Point(Random r) =>
        $"kind: stress_point\nmaterial: S355\nstress: {{sx: {Some(r, 70)} MPa, sy: -{Some(r, 20)} MPa, txy: {Some(r, 30)} MPa}}";

    private static string Truss(Random r) => LongTruss(2, Some(r, 20));

    private static string Frame(Random r) =>
        $$"""
            kind: frame
            material: S355
            section: SHS 150x8
            nodes: {A: [0 m, 0 m], B: [0 m, 3 m], C: [5 m, 3 m], D: [5 m, 0 m]}
            members:
              - {name: left, from: A, to: B}
              - {name: beam, from: B, to: C}
              - {name: right, from: D, to: C}
            supports: [{node: A, type: fixed}, {node: D, type: fixed}]
            loads: [{member: beam, wy: -{{Some(r, 8)}} kN/m}, {node: B, fx: {{Some(r, 4)}} kN}]
            """;

    private static string Compound(Random r) =>
        $$$"""
            kind: compound_bar
            force: {{{Some(r, 20)}}} kN
            parts:
              - {name: core, length: 1 m, material: S355, section: {shape: circle, diameter: 16 mm}}
              - {name: sleeve, length: 1 m, material: 6082-T6, section: {shape: tube, outer_diameter: 30 mm, thickness: 4 mm}}
            """;

    private static string Curved(Random r) =>
        $"kind: curved_beam\nmaterial: 42CrMo4\ninner_radius: {r.Next(30, 60)} mm\nsection: {{shape: rectangle, width: 30 mm, height: 60 mm}}\nmoment: {Some(r, 2)} kN*m";

    private static string Custom(Random r) =>
        $"kind: custom\nrules: pins\nmaterial: AISI 1045 CD\ninputs: {{force: {Some(r, 30)} kN, diameter: {r.Next(14, 24)} mm}}";
}
