using DesignCheck.Engine.Rules;

namespace DesignCheck.Tests.Rules;

public class RuleTests
{
    private const string Point = $$"""
        kind: stress_point
        {{Steel}}
        stress: {sx: 100 MPa}

        """;

    [Theory]
    [InlineData("general")]
    [InlineData("aisc360")]
    [InlineData("en1993")]
    [InlineData("asme-viii-1")]
    public void A_built_in_pack_loads_and_cites_every_rule(string name)
    {
        var pack = new PackRegistry(default).Find(name)!;
        Assert.Empty(pack.Log.Diagnostics);
        Assert.All(pack.Rules, rule => Assert.NotNull(rule.Text.Reference));
    }

    [Fact]
    public void A_factor_comes_from_the_component_else_the_settings_else_the_pack()
    {
        using var box = new Sandbox()
            .Write("a.yaml", Sandbox.Point("a"))
            .Write("b.yaml", Sandbox.Point("b") + "safety_factors: {static: 2.5}");
        (double, string) Factor(string id) =>
            box.Check().Component(id)["checks"]![0] is var check
                ? ((double)check!["required_factor"]!, (string)check["factor_origin"]!)
                : default;
        Assert.Equal((1.5, "'static' from pack general"), Factor("a"));
        box.Write("designcheck.yaml", "safety_factors: {static: 2}");
        Assert.Equal((2, "'static' from the settings"), Factor("a"));
        Assert.Equal((2.5, "'static' from the component"), Factor("b"));
        box.Write("designcheck.yaml", "safety_factors: {statik: 2}");
        Assert.Equal(2, (int)box.Check().Json["run"]!["counts"]!["invalid"]!);
    }

    [Fact]
    public void A_rule_of_the_same_id_replaces_its_parents() =>
        Near(
            0.25,
            Solve(
                $$"""
                {{Point}}rules: mine
                ---
                pack: mine
                extends: general
                rules: [{id: static.von_mises, default_when: 'true', demand: 1, capacity: 4}]
                """
            )
                .Checks.Single()
                .Utilization
        );

    [Fact]
    public void Steps_and_functions_are_shared_and_lazy() =>
        Near(
            Math.PI / 4,
            Solve(
                """
                kind: custom
                rules: p
                ---
                pack: p
                functions: {area(d): pi * d^2 / 4}
                let: {A: area(1 m), bad: sqrt(-1) * 1 m^2}
                ---
                pack: p
                part: two
                rules: [{id: r, demand: 'if(A > 0, A, bad)', capacity: 1 m^2}]
                """
            ).Utilization
        );

    [Theory]
    [InlineData("demand: 0, capacity: 0", Status.Pass)]
    [InlineData("demand: 1.0000000005, capacity: 1", Status.Pass)]
    [InlineData("demand: 1.000000002, capacity: 1", Status.Fail)]
    [InlineData("demand: 1, capacity: -1", Status.Fail)]
    [InlineData("demand: 1, capacity: 1 / 0", Status.Unverified)]
    [InlineData("demand: 0, capacity: 1, when: x > 0", Status.Unverified)]
    [InlineData("demand: 0, capacity: 1, when: given(x)", Status.Unverified)]
    [InlineData("demand: 0, capacity: 1, safety_factor: 0.9", Status.Invalid)]
    [InlineData("demand: 0, capacity: 1, safety_factor: unnamed", Status.Invalid)]
    [InlineData("demand: a, capacity: 1, let: {a: b, b: a}", Status.Invalid)]
    [InlineData("demand: 0, capacity: 1, let: {unused: 1 m + 1 s}", Status.Invalid)]
    [InlineData("demand: 1 m, capacity: 1 kN", Status.Invalid)]
    public void A_verdict_follows_the_table(string rule, Status status) =>
        Assert.Equal(
            status,
            Check(
                $$$"""
                kind: custom
                rules: p
                ---
                pack: p
                inputs: {x: {}}
                rules: [{id: r, {{{rule}}}}]
                """
            ).Status
        );

    [Fact]
    public void A_mistake_in_a_pack_is_shown_in_the_pack()
    {
        var diagnostic = Check(
            """
            kind: custom
            rules: p
            ---
            pack: p
            rules:
              - id: r
                demand: 2 * material.yeld_strength
                capacity: 1 MPa
            """
        )
            .Diagnostics.Single();
        Assert.Equal((8, 17), (diagnostic.Line, diagnostic.Column));
        Assert.Contains("material.yield_strength", diagnostic.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Packs_that_extend_each_other_are_refused() =>
        Assert.Contains(
            "cycle",
            Check(
                    $"""
                    {Point}rules: a
                    ---
                    pack: a
                    extends: b
                    ---
                    pack: b
                    extends: a
                    """
                )
                .Says(),
            StringComparison.Ordinal
        );

    [Fact]
    public void Choosing_a_criterion_that_does_not_apply_passes_nothing() =>
        Assert.Equal(
            Status.Unverified,
            Solve(
                $$"""
                {{Point}}rules: p
                criteria: {static: other}
                ---
                pack: p
                extends: general
                rules: [{id: static.other, kinds: [beam], demand: 0, capacity: 1}, {id: easy, demand: 0, capacity: 1}]
                """
            ).Status
        );

    [Fact]
    public void Limits_are_checked_whatever_the_packs_and_alone_pass_nothing()
    {
        static ComponentResult With(string limit) =>
            Solve(
                $$"""
                kind: bar
                {{Steel}}
                length: 1 m
                section: {shape: circle, diameter: 9 mm}
                supports: [{at: 0 m, type: fixed}]
                loads: [{at: 1 m, fx: 1 kN}]
                limits: {elongation: {{limit}}}
                rules: asme-viii-1
                """
            );
        Assert.Equal((Status.Fail, Status.Unverified), (With("1 um").Status, With("1 m").Status));
    }

    [Theory]
    [InlineData("criteria: {static: []}")]
    [InlineData("safety_factors: {static: 0.99}")]
    [InlineData("inputs: {force: 1 N}")]
    [InlineData("rules: genral")]
    public void A_choice_that_means_nothing_is_refused(string keys) =>
        Assert.Equal(Status.Invalid, Check(Point + keys).Status);
}
