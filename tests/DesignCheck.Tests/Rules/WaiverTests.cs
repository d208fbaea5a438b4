namespace DesignCheck.Tests.Rules;

/// <summary>A waiver accepts what was seen, and no more.</summary>
public class WaiverTests
{
    private static string Waiver(string more = "") =>
        $"waivers: [{{component: a, check: static.von_mises, reason: r, approved_by: me, expires: 2999-01-01, {more}}}]";

    [Fact]
    public void A_waiver_that_names_a_site_leaves_the_others()
    {
        const string Vessel = """
            id: a
            kind: pressure_vessel
            material: S235
            pressure: 9 MPa
            parts:
              - {name: shell, shape: cylinder, inner_diameter: 1 m, thickness: 10 mm}
              - {name: head, shape: hemispherical_head, inner_diameter: 1 m, thickness: 10 mm}
            """;
        using var box = new Sandbox().Write("a.yaml", Vessel).Write("w.yaml", Waiver("site: head"));

        var checks = box.Check().Component("a")["checks"]!.AsArray();
        Assert.Equal(["shell fail", "head waived"], checks.Select(check => $"{check!["site"]} {check["status"]}"));
        Assert.Equal(["head"], box.Sql("SELECT site FROM v_waivers").Single());
        Assert.Equal(0, box.Run("verify").Exit);
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("max_utilization: 1.3", false)]
    public void A_waived_failure_with_no_ceiling_is_warned_of(string ceiling, bool warns)
    {
        using var box = new Sandbox().Write("a.yaml", Sandbox.Point("a", 240)).Write("w.yaml", Waiver(ceiling));

        var ran = box.Run("check", box.Library, "--pdf", "none", "--reports", box.Reports);
        Assert.Equal(0, ran.Exit);
        Assert.Equal(warns, (ran.Out + ran.Error).Contains("no ceiling", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(true, 250, 0)]
    [InlineData(true, 256, 1)]
    [InlineData(false, 250, 0)]
    [InlineData(false, 256, 1)]
    public void A_failure_that_deepens_by_over_five_per_cent_is_a_regression(bool isWaived, int stress, int exit)
    {
        using var box = new Sandbox()
            .Write("a.yaml", Sandbox.Point("a", 240))
            .Write("w.yaml", isWaived ? Waiver() : "waivers: []");
        box.Check();
        box.Write("a.yaml", Sandbox.Point("a", stress)).Check();

        Assert.Equal(exit, box.Run("diff", "--fail-on-regression").Exit);
    }

    [Theory]
    [InlineData(100, 0)]
    [InlineData(240, 1)]
    public void A_component_that_is_removed_while_it_does_not_pass_is_a_regression(int stress, int exit)
    {
        using var box = new Sandbox().Write("a.yaml", Sandbox.Point("a", stress)).Write("b.yaml", Sandbox.Point("b"));
        box.Check();
        File.Delete(Path.Join(box.Library, "a.yaml"));
        box.Check();

        Assert.Equal(exit, box.Run("diff", "--fail-on-regression").Exit);
    }

    [Fact]
    public void Mending_a_broken_file_is_no_regression()
    {
        using var box = new Sandbox().Write("a.yaml", "kind: [");
        box.Check();
        box.Write("a.yaml", Sandbox.Point("a")).Check();

        Assert.Equal(0, box.Run("diff", "--fail-on-regression").Exit);
    }
}
