using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Tests.Kinds;

public class FrameworkTests
{
    private const string Rod = "section: {shape: circle, diameter: 20 mm}";
    private const string Corners = "nodes: {A: [0 m, 0 m], B: [3 m, 0 m], C: [3 m, 4 m]}";
    private const double Area = Math.PI * 1e-4;
    private const double Inertia = Math.PI * 1e-8 / 4;

    [Theory]
    [InlineData("truss")]
    [InlineData("frame")]
    public void Work_is_energy_and_virtual_work_is_the_displacement(string kind) => ForAll(25, random =>
        {
            var result = Solve(
                $"{Tower(kind, random, point => point)}loads: [{{node: n7, fx: 3 kN, fy: -2 kN}}]\nunit_loads: [{{name: u, node: n5, direction: -z}}]"
            );
            Near(
                ((3000 * result.Value("nodes.n7.ux")) - (2000 * result.Value("nodes.n7.uy"))) / 2,
                result.Value("strain_energy"),
                1e-8
            );
            Near(-result.Value("nodes.n5.uz"), result.Value("unit_loads.u.displacement"), 1e-8, 1e-15);
        });

    [Theory]
    [InlineData("truss")]
    [InlineData("frame")]
    public void Maxwells_reciprocity_holds(string kind) => ForAll(25, random =>
        {
            var tower = Tower(kind, random, point => point);
            Near(
                Solve($"{tower}loads: [{{node: n8, fx: 1 kN}}]").Value("nodes.n4.uy"),
                Solve($"{tower}loads: [{{node: n4, fy: 1 kN}}]").Value("nodes.n8.ux"),
                1e-8,
                1e-15
            );
        });

    [Fact]
    public void Turning_a_frame_in_space_changes_no_member_force() => ForAll(20, random =>
        {
            var axis = new Vector3D(random.Between(-1, 1), random.Between(-1, 1), 0.5).Direction;
            var angle = random.Between(0, 6);
            var seed = random.Next();
            // Rodrigues' formula.
            Vector3D Turned(Vector3D v) =>
                (Math.Cos(angle) * v)
                + (Math.Sin(angle) * axis.Cross(v))
                + ((1 - Math.Cos(angle)) * axis.Dot(v) * axis);
            ComponentResult Under(Func<Vector3D, Vector3D> turn, Vector3D f) =>
                Solve(
                    $"{Tower("frame", new Random(seed), turn)}loads: [{{node: n7, fx: {f.X} kN, fy: {f.Y} kN, fz: {f.Z} kN}}]"
                );
            var upright = Under(point => point, new(3, -2, 1));
            var turned = Under(Turned, Turned(new(3, -2, 1)));
            foreach (
                var quantity in upright
                    .Quantities["default"]
                    .Where(each =>
                        each.Name.StartsWith("members.", StringComparison.Ordinal)
                        || each.Name is "max_von_mises" or "buckling_factor"
                    )
            )
                Near(quantity.Value, turned.Value(quantity.Name), 1e-6, 1e-6);
        });

    [Fact]
    public void A_heated_bar_of_a_determinate_truss_moves_it_without_force()
    {
        var result = Solve(
            $$"""
            kind: truss
            {{Steel}}
            {{Rod}}
            {{Corners}}
            members: [{name: AC, from: A, to: C}, {name: BC, from: B, to: C}]
            supports: [{node: A, type: pin}, {node: B, type: pin}]
            loads: [{member: AC, temperature_change: 60 K}]
            unit_loads: [{name: u, node: C, direction: x}]
            """
        );
        Near(5 * 60e-5 * 5 / 3, result.Value("unit_loads.u.displacement"));
        Assert.Equal(0, result.Value("members.AC.axial_force"));
    }

    /// <summary>The middle bar yields first, and the outer ones at 45° then take the rest.</summary>
    [Fact]
    public void Three_bars_collapse_when_all_have_yielded()
    {
        var result = Solve(
            $$"""
            kind: truss
            {{Steel}}
            {{Rod}}
            plastic: true
            nodes: {O: [0 m, 0 m], L: [-1 m, 1 m], M: [0 m, 1 m], R: [1 m, 1 m]}
            members: [{name: l, from: O, to: L}, {name: m, from: O, to: M}, {name: r, from: O, to: R}]
            supports: [{node: L, type: pin}, {node: M, type: pin}, {node: R, type: pin}]
            loads: [{node: O, fy: -200 kN}]
            """
        );
        Near(Yield * Area * (1 + Math.Sqrt(2)) / 200e3, result.Value("collapse_factor"));
        var order = result
            .Sheet.Tables.Single(table => table.Title.StartsWith("Yielding", StringComparison.Ordinal))
            .Rows;
        Assert.Equal(["m", "l", "r"], order.Select(row => row[0].Text));
        Near(Yield * Area * (1 + Math.Sqrt(0.5)) / 200e3, order[0][2].Value);
        Near(Yield - (200e3 / Area / (1 + Math.Sqrt(0.5))), result.Value("members.m.residual_stress"));
        Assert.DoesNotContain(result.Checks, check => check.Id.StartsWith("static", StringComparison.Ordinal));
    }

    /// <summary>Under a rigid beam, a column with a pinned foot sways as half of a pinned one of twice its height.</summary>
    [Fact]
    public void A_portal_buckles_by_sway()
    {
        var result = Solve(
            $$"""
            kind: frame
            {{Steel}}
            {{Rod}}
            nodes: {A: [0 m, 0 m], B: [0 m, 2 m], C: [4 m, 2 m], D: [4 m, 0 m]}
            members: [{name: l, from: A, to: B}, {name: top, from: B, to: C, type: rigid}, {name: r, from: D, to: C}]
            supports: [{node: A, type: pin}, {node: D, type: pin}]
            loads: [{node: B, fy: -100 N}, {node: C, fy: -100 N}]
            """
        );
        Near(Math.PI * Math.PI * E * Inertia / 16, result.Entry("buckling", "l").Capacity, 1e-4);
    }

    [Theory]
    [InlineData("{name: heavy, from: A, to: B}, {name: light, from: A, to: C}")]
    [InlineData("{name: light, from: A, to: C}, {name: heavy, from: A, to: B}")]
    public void A_member_has_its_own_peak_shear_stress(string members)
    {
        var result = Solve(
            $$"""
            kind: frame
            {{Steel}}
            {{Rod}}
            nodes: {A: [0 m, 0 m], B: [0.1 m, 0 m], C: [-0.1 m, 0 m]}
            members: [{{members}}]
            supports: [{node: A, type: fixed}]
            loads: [{node: B, fy: -900 N}, {node: C, fy: -30 N}]
            rules: mine
            ---
            pack: mine
            rules:
              - {id: peak, for_each: members, when: max_moment < 10 N*m, demand: peak_shear_stress, capacity: 100 MPa}
            """
        );

        // A round bar's peak is 4V/3A.
        Near(4 * 30 / (3 * Area), result.Entry("peak", "light").Demand);
    }

    [Fact]
    public void A_long_truss_is_solved()
    {
        const int Bays = 500;
        var all = Enumerable.Range(0, Bays + 1).ToList();
        var members = all.Skip(1)
            .SelectMany(i =>
                new[] { $"b{i - 1}, to: b{i}", $"t{i - 1}, to: t{i}", $"t{i - 1}, to: b{i}", $"b{i}, to: t{i}" }
            );
        var result = Solve(
            $$"""
            kind: truss
            {{Steel}}
            {{Rod}}
            nodes: {{{string.Join(", ", all.Select(i => $"b{i}: [{i} m, 0 m], t{i}: [{i} m, 1 m]"))}}}
            members: [{{string.Join(", ", members.Select(ends => $"{{from: {ends}}}"))}}]
            supports: [{node: b0, type: pin}, {node: t0, type: pin}]
            loads: [{node: b{{Bays}}, fy: -1 N}]
            """
        );
        Near(-Bays, result.Value("members.b0-b1.axial_force"), 1e-7);
    }

    [Theory]
    [InlineData("members: [{from: A, to: C}, {from: B, to: D}]", "unknown node 'D'")]
    [InlineData("members: [{from: A, to: B}]", "no member meets")]
    [InlineData("members: [{from: A, to: C}, {from: B, to: C}, {from: C, to: C}]", "zero length")]
    [InlineData(
        """
            members: [{from: A, to: B}, {from: B, to: C}]
            loads: [{node: C, fy: -1 N}]
            """,
        "node C is free to move along x"
    )]
    [InlineData(
        """
            members: [{from: A, to: C}, {from: B, to: C}]
            loads: [{node: C, fz: 1 N}]
            """,
        "out of the plane"
    )]
    [InlineData(
        """
            members: [{from: A, to: C}, {from: B, to: C}]
            loads: [{impact: {node: A, direction: -y, mass: 1 kg, height: 1 m}}]
            """,
        "strikes a support"
    )]
    public void A_structure_that_makes_no_sense_is_refused_at_its_place(string keys, string says)
    {
        var result = Check(
            $$"""
            kind: truss
            {{Steel}}
            {{Rod}}
            {{Corners}}
            supports: [{node: A, type: pin}, {node: B, type: pin}]
            {{keys}}
            """
        );
        Assert.Contains(says, result.Says(), StringComparison.Ordinal);
        Assert.InRange(result.Diagnostics[0].Line, 5, 8);
    }

    /// <summary>Three storeys of three nodes, each node tied to all those below it and to its neighbour.</summary>
    private static string Tower(string kind, Random random, Func<Vector3D, Vector3D> turn)
    {
        var points = Enumerable
            .Range(0, 9)
            .Select(i =>
                turn(
                    new Vector3D(
                        (i % 3) + random.Between(-0.2, 0.2),
                        (i / 3 * 2) + random.Between(-0.2, 0.2),
                        (i % 3 == 1 ? 2 : 0) + random.Between(-0.2, 0.2)
                    )
                )
            );
        var members =
            from node in Enumerable.Range(3, 6)
            from other in Enumerable.Range((node / 3 * 3) - 3, 3).Append((node / 3 * 3) + ((node + 1) % 3))
            select $"{{from: n{other}, to: n{node}, section: {{shape: tube, outer_diameter: {random.Next(40, 90)} mm, thickness: 4 mm}}{(kind == "frame" && other < 3 && random.Next(4) == 0 ? ", releases: [start]" : "")}}}";
        return $$"""
            kind: {{kind}}
            {{Steel}}
            shear_deformation: {{random.Next(2) == 0}}
            nodes: {{{string.Join(", ", points.Select((p, i) => $"n{i}: [{p.X} m, {p.Y} m, {p.Z} m]"))}}}
            members: [{{string.Join(", ", members)}}]
            supports: [{node: n0, type: fixed}, {node: n1, type: fixed}, {node: n2, type: fixed}]

            """;
    }
}
