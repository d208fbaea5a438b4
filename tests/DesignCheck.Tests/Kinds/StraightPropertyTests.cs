namespace DesignCheck.Tests.Kinds;

/// <summary>What must hold of any beam, tried on random ones: stepped, tapered, sprung and redundant.</summary>
public class StraightPropertyTests
{
    private const double Length = 6;

    [Fact]
    public void The_reactions_balance_the_loads() => ForAll(80, random =>
        {
            var (beam, supports) = Beam(random);
            var x = random.Between(0, Length);
            var force = random.Between(-9, 9);
            var couple = random.Between(-9, 9);
            var from = random.Between(0, 3);
            var start = random.Between(-5, 5);
            var end = random.Between(-5, 5);
            var result = Solve(
                $"{beam}loads: [{{at: {x} m, fy: {force} N, mz: {couple} N*m}}, {{from: {from} m, to: {from + 2} m, wy: [{start} N/m, {end} N/m]}}]"
            );
            double Reaction(int i, string name) => result.Value($"reactions.{i + 1}.{name}");
            Near(-force - start - end, supports.Select((_, i) => Reaction(i, "fy")).Sum(), absolute: 1e-8);
            Near(
                -(force * x) - couple - (start * (from + (2.0 / 3))) - (end * (from + (4.0 / 3))),
                supports.Select((at, i) => (Reaction(i, "fy") * at) + Reaction(i, "mz")).Sum(),
                absolute: 1e-7
            );
        });

    [Fact]
    public void Loads_superpose() => ForAll(60, random =>
        {
            var result = Solve(
                $$$"""
                {{{Beam(random).Spec}}}probes: {p: {{{random.Between(0, Length)}}} m}
                loads: [{at: {{{random.Between(0, Length)}}} m, fy: -3 kN, fz: 1 kN, case: a}, {to: {{{random.Between(
                    1,
                    Length
                )}}} m, wy: [1 kN/m, -4 kN/m], wt: 5 N*m/m, case: b}]
                combinations: [{name: a, factors: {a: 1}}, {name: b, factors: {b: 1}}, {name: both, factors: {a: 2, b: -0.5}}]
                """
            );
            foreach (
                var name in "probes.p.uy probes.p.uz probes.p.rz probes.p.rx reactions.1.fy reactions.2.fz".Split(' ')
            )
                Near(
                    (2 * result.Value(name, "a")) - (0.5 * result.Value(name, "b")),
                    result.Value(name, "both"),
                    1e-4,
                    1e-9
                );
        });

    [Fact]
    public void A_load_at_one_point_deflects_another_as_much_as_the_reverse() => ForAll(60, random =>
        {
            var beam = Beam(random).Spec;
            var a = random.Between(0, Length);
            var b = random.Between(0, Length);
            double Deflection(double loaded, double probed) =>
                Solve($"{beam}probes: {{p: {probed} m}}\nloads: [{{at: {loaded} m, fy: 1 kN}}]").Value("probes.p.uy");
            Near(Deflection(a, b), Deflection(b, a), 1e-6, 1e-12);
        });

    [Fact]
    public void Work_is_energy_and_virtual_work_is_the_displacement() => ForAll(60, random =>
        {
            var x = random.Between(0, Length);
            var other = random.Between(0, Length);
            var result = Solve(
                $$"""
                {{Beam(random, springs: false).Spec}}probes: {p: {{x}} m, q: {{other}} m}
                loads: [{at: {{x}} m, fy: -2 kN}]
                unit_loads: [{name: q, at: {{other}} m, direction: y}]
                """
            );
            Near(-1000 * result.Value("probes.p.uy"), result.Value("strain_energy"), 1e-6, 1e-12);
            Near(result.Value("probes.q.uy"), result.Value("unit_loads.q.displacement"), 1e-6, 1e-12);
        });

    [Fact]
    public void No_point_deflects_more_than_the_greatest_deflection() => ForAll(30, random =>
        {
            var result = Solve(
                $"{Beam(random).Spec}probes: {{{string.Join(", ", Enumerable.Range(0, 601).Select(i => $"p{i}: {i} cm"))}}}\nloads: [{{wy: [-3 kN/m, 2 kN/m]}}, {{at: {random.Between(0, Length)} m, fz: 2 kN}}]"
            );
            var sampled = Enumerable
                .Range(0, 601)
                .Max(i => double.Hypot(result.Value($"probes.p{i}.uy"), result.Value($"probes.p{i}.uz")));
            Assert.InRange(result.Value("max_deflection") / sampled, 1 - 1e-9, 1.01);
        });

    [Fact]
    public void The_verdict_is_the_same_in_SI_and_US_units() => ForAll(60, random =>
        {
            var span = random.Between(60, 200);
            var depth = random.Between(4, 12);
            var force = random.Between(0.5, 9);
            var line = random.Between(0.1, 1);
            ComponentResult In(
                Func<double, string> inches,
                Func<double, string> kips,
                Func<double, string> kipsAFoot,
                string strength
            ) =>
                Solve(
                    $$"""
                    kind: beam
                    material: {elastic_modulus: 200 GPa, poisson_ratio: 0.3, yield_strength: {{strength}}}
                    length: {{inches(span)}}
                    section: {shape: rectangle, width: {{inches(1)}}, height: {{inches(depth)}}}
                    supports: [{at: 0, type: pin}, {at: {{span / 12}} ft, type: roller}]
                    loads: [{at: {{inches(span / 3)}}, fy: {{kips(-force)}}}, {wy: {{kipsAFoot(-line)}}}]
                    limits: {deflection: L/360}
                    """
                );
            const double Kip = 4.4482216152605;
            var us = In(v => $"{v} in", v => $"{v} kip", v => $"{v} kip/ft", "36 ksi");
            var si = In(
                v => $"{v * 25.4} mm",
                v => $"{v * Kip} kN",
                v => $"{v * Kip / 0.3048} kN/m",
                $"{36e3 * Kip / 645.16} MPa"
            );
            Assert.Equal(
                us.Checks.Select(check => (check.Id, check.Status)),
                si.Checks.Select(check => (check.Id, check.Status))
            );
            Near(us.Utilization!.Value, si.Utilization);
        });

    private static (string Spec, double[] Supports) Beam(Random random, bool springs = true)
    {
        string Section() => $"{{shape: rectangle, width: {random.Next(40, 90)} mm, height: {random.Next(80, 200)} mm}}";
        var count = random.Pick(1, 2, 3, 6);
        double[] supports =
        [
            .. Enumerable.Range(0, random.Next(2, 5)).Select(i => Math.Round((1.5 * i) + random.Between(0, 1.4), 1)),
        ];
        var segments = Enumerable
            .Range(0, count)
            .Select(_ =>
                $"{{length: {Length / count} m, section: {Section()}{(random.Next(4) == 0 ? $", end_section: {Section()}" : "")}}}"
            );
        var held = supports.Select(
            (at, i) =>
                $"{{at: {at} m, {(i > 0 && springs && random.Next(3) == 0 ? "fix: [z], springs: {y: 2 kN/mm}" : $"type: {(i == 0 ? random.Pick("pin", "fixed") : "roller")}")}}}"
        );
        return (
            $"""
            kind: beam
            {Steel}
            shear_deformation: {random.Next(2) == 0}
            segments: [{string.Join(", ", segments)}]
            supports: [{string.Join(", ", held)}]

            """,
            supports
        );
    }
}
