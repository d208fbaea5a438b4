namespace DesignCheck.Tests.Tables;

public class StressTableTests
{
    [Theory]
    [InlineData("")]
    [InlineData("S.")]
    [InlineData("S-")]
    public void Numbered_stresses_are_read_under_any_programs_prefix(string prefix)
    {
        var ran = CheckTable(
            "Node,S11,S22,S33,S12,S13,S23\n5,100,-100,0,0,0,0".Replace(",S", $",{prefix}S", StringComparison.Ordinal)
        );
        Near(Math.Sqrt(3) * 100e6, (double?)ran.Component("p")["checks"]![0]!["demand"]);
    }

    [Fact]
    public void The_rows_of_an_envelope_are_refused()
    {
        var ran = CheckTable("Joint,StepType,S11,S22,S33,S12,S13,S23\n5,Max,220,0,0,0,0,0\n5,Min,0,-220,0,0,0,0");
        Assert.Equal("invalid", (string?)ran.Component("p")["status"]);
        Assert.Contains("s.csv:2:2: the stresses of an envelope", ran.Error, StringComparison.Ordinal);
    }

    private static Ran CheckTable(string table)
    {
        using var box = new Sandbox();
        return box.Write("s.csv", table)
            .Write("p.yaml", $"id: p\nkind: stress_point\n{Steel}\nstresses: {{file: s.csv, unit: MPa}}")
            .Check();
    }
}
