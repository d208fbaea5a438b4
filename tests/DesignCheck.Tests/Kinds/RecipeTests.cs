namespace DesignCheck.Tests.Kinds;

public class RecipeTests
{
    [Fact]
    public void En1990_has_each_variable_case_leading_accompanying_and_absent()
    {
        string[] expected =
        [
            "1.35 G",
            "1.35 G + 1.5 Q",
            "1.35 G + 1.5 S",
            "1.35 G + 1.5 Q + 0.75 S",
            "1.35 G + 1.05 Q + 1.5 S",
            "G",
            "G + 1.5 Q",
            "G + 1.5 S",
            "G + 1.5 Q + 0.75 S",
            "G + 1.05 Q + 1.5 S",
            "G + Q",
            "G + S",
            "G + Q + 0.5 S",
            "G + 0.7 Q + S",
        ];
        var result = Solve(Bar("G: dead, Q: {type: live, category: B}, S: snow", "en1990", "G", "Q", "S"));
        Assert.Equal(expected.Order(), result.Quantities.Keys.Order());
    }

    [Theory]
    [InlineData("en1990")]
    [InlineData("en1990-6.10ab")]
    [InlineData("asce7-lrfd")]
    [InlineData("asce7-16-asd")]
    public void Winds_and_the_cases_of_a_group_never_act_together(string recipe)
    {
        var names = Solve(
            Bar(
                "G: dead, W1: wind, W2: wind, A: {type: live, group: crane}, B: {type: live, group: crane}",
                recipe,
                "G",
                "W1",
                "W2",
                "A",
                "B"
            )
        ).Quantities.Keys;
        Assert.DoesNotContain(names, name => name.Count(c => c == 'W') > 1 || name.Count(c => c is 'A' or 'B') > 1);
        Assert.Contains(names, name =>
            name.Contains('A', StringComparison.Ordinal) && name.Contains("W2", StringComparison.Ordinal)
        );
    }

    /// <summary>Each load is 1 kN on 1000 mm², so the stress in MPa is the sum of the factors.</summary>
    [Theory]
    [InlineData("asce7-22-lrfd", 1.2 + 1 + 1)]
    [InlineData("asce7-16-lrfd", 1.2 + 1.6 + 1)]
    [InlineData("asce7-22-asd", 1 + 0.75 + (0.75 * 0.7))]
    [InlineData("asce7-16-asd", 2.5)]
    [InlineData("en1990-6.10ab", (0.85 * 1.35) + 1.5 + 1.5)]
    public void The_worst_sum_is_the_codes(string recipe, double sum) =>
        Near(
            sum * 1e6,
            Solve(Bar("D: dead, L: live, S: snow", recipe, "D", "L", "S")).Entry("static.von_mises").Demand
        );

    [Theory]
    [InlineData("asce7-lrfd", "", "asce7-22-lrfd or asce7-16-lrfd")]
    [InlineData("asce7-22-asd", "rules: aisc360", "are for ASD, and this component is judged by LRFD")]
    [InlineData("asce7-22-asd", "rules: en1993", "are for ASD")]
    [InlineData("asce7-22-lrfd", "rules: aisc360\ninputs: {method: asd}", "are for LRFD")]
    [InlineData("en1991", "", "Did you mean 'en1990'")]
    public void A_recipe_that_does_not_fit_is_refused(string recipe, string more, string says)
    {
        var result = Check($"{Bar("D: dead, S: snow", recipe, "D", "S")}\n{more}");
        Assert.Equal(Status.Invalid, result.Status);
        Assert.Contains(says, result.Says(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_library_has_its_own_recipe_and_is_rechecked_when_that_changes()
    {
        using var box = new Sandbox();
        string Recipe(double factor) => $"recipe: house\nextends: en1990\nstrength: [{{dead: {factor}, leading: 2}}]";
        double Stress() => (double)box.Check().Component("a")["checks"]![0]!["demand"]!;
        box.Write("designcheck.yaml", "combinations: house").Write("house.yaml", Recipe(1.5));
        box.Write("a.yaml", "id: a\n" + Bar("G: dead, Q: live", "", "G", "Q"));
        Near(3.5e6, Stress());
        box.Write("house.yaml", Recipe(1.25));
        Near(3.25e6, Stress());
        Assert.Contains("psi:", box.Run("rules", "house", "--library", box.Library).Out, StringComparison.Ordinal);
    }

    private static string Bar(string cases, string recipe, params string[] loaded) =>
        $$"""
            kind: bar
            material: S355
            section: {shape: rectangle, width: 20 mm, height: 50 mm}
            length: 1 m
            supports: [{at: 0 m, type: fixed}]
            loads: [{{string.Join(", ", loaded.Select(name => $"{{at: 1 m, fx: 1 kN, case: {name}}}"))}}]
            cases: {{{cases}}}
            combinations: {{recipe}}
            """;

    /// <summary>The wind relieves it. A propped cantilever whose prop settles by δ has the moment 3 E I δ / L².</summary>
    [Fact]
    public void A_settlement_is_checked_alone_where_no_load_is_dead()
    {
        var result = Solve(
            $$$"""
            kind: beam
            {{{Steel}}}
            section: {shape: rectangle, width: 100 mm, height: 100 mm}
            length: 6 m
            supports: [{at: 0 m, type: fixed}, {at: 6 m, type: roller, displacement: {y: -100 mm}}]
            loads: [{wy: 1 kN/m, case: W}]
            cases: {W: wind}
            combinations: en1990
            """
        );
        Near(3 * E * (1e-4 / 12) * 0.1 / 36, result.Value("max_moment", "the settlement alone"));
    }
}
