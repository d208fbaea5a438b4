namespace DesignCheck.Tests.Cli;

public class SizeTests
{
    [Theory]
    [InlineData("demand: 3, capacity: x", "", 3)]
    [InlineData("demand: 'min(abs(x - 2.0101) * 1000, 99 / x^2)', capacity: 1", "", 2.0091)]
    [InlineData("demand: 'if(x < 4, 2, x < 5, 0.5, x < 50, 2, 0.5)', capacity: 1", "", 4)]
    [InlineData("demand: 'if(x < 4, 2, x < 5, 0.5, 2)', capacity: 1", "--largest", 5)]
    [InlineData("demand: 0, capacity: 1, requires: [{that: x >= 7}]", "", 7)]
    [InlineData("demand: 3.1, capacity: x", "--step 0.25", 3.25)]
    [InlineData("demand: 3, capacity: x}, {id: never, demand: 2, capacity: 1", "--check r", 3)]
    public void The_first_value_that_passes_is_found_whatever_the_curve(string rule, string more, double expected) =>
        Near(expected, (double?)Size(rule, more).Json["value"], 1e-4);

    [Fact]
    public void When_nothing_passes_it_says_so_and_a_waiver_does_not_help()
    {
        var ran = Size("demand: 999, capacity: x", "");
        Assert.Equal((1, null), (ran.Exit, ran.Json["value"]));
        Assert.Contains("nothing in the range passes", ran.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_row_of_a_family_is_sized_in_mixed_units()
    {
        using var box = new Sandbox().WithExamples();
        var ran = box.Query(
            "size",
            Path.Join(box.Library, "structures", "tie-rods.yaml"),
            "--id",
            "tie-rod-1",
            "--vary",
            "d",
            "--from",
            "0.25 in",
            "--to",
            "16.5 cm"
        );
        Near(Math.Sqrt(4 * 58e3 * 1.5 / (Math.PI * 345e6)), (double?)ran.Json["value"], 1e-4);
        Assert.Equal(("m", "static.von_mises"), ((string?)ran.Json["unit"], (string?)ran.Json["governing"]));
        Assert.Equal(
            2,
            box.Run(
                "size",
                Path.Join(box.Library, "structures", "tie-rods.yaml"),
                "--id",
                "tie-rod-1",
                "--vary",
                "d",
                "--from",
                "1 kN",
                "--to",
                "9 kN"
            ).Exit
        );
    }

    private static Ran Size(string rule, string more)
    {
        using var box = new Sandbox().Write(
            "a.yaml",
            $$$"""
            id: a
            kind: custom
            rules: p
            parameters: {x: 1}
            inputs: {x: = x}
            ---
            pack: p
            inputs: {x: {}}
            rules: [{id: r, {{{rule}}}}]
            ---
            waivers: [{component: a, check: r, reason: r, approved_by: a, expires: 2999-01-01}]
            """
        );
        var ran = box.Query([
            "size",
            Path.Join(box.Library, "a.yaml"),
            "--vary",
            "x",
            "--from",
            "1",
            "--to",
            "100",
            .. more.Split(' ', StringSplitOptions.RemoveEmptyEntries),
        ]);
        Assert.False(File.Exists(box.Database));
        return ran;
    }
}
