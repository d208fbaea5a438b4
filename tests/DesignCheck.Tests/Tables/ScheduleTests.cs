namespace DesignCheck.Tests.Tables;

/// <summary>Schedules as programs export them. Each family passes on its default, and fails at 900 MPa.</summary>
public class ScheduleTests
{
    [Theory]
    [InlineData("TABLE:  Stresses\nStory,id,Output Case,load\n,,,MPa\nL2,a,ULS1,900\n", "")]
    [InlineData("id,Case,load\nText,Text,N/mm2\na,ULS1,900\n", "")]
    [InlineData(
        "\"Framing Schedule\"\n\"Mark\"\t\"load\"\n\"\"\t\"\"\n\"a\"\t\"900 MPa\"\n\"Grand total: 1\"\t\"\"\n",
        ", id: Mark"
    )]
    [InlineData("# id,load [MPa]\na,900\n# checked, 3 May, by hand\n", "")]
    [InlineData("id,load\nid,[MPa]\na,900\n", "")]
    [InlineData("#,id,load [MPa]\n1,a,900\n", "")]
    [InlineData("Project:,4711\nid,load [MPa]\n---,---\na,9×10²\nEnd of table\n", "")]
    [InlineData("id,load [MPa],grid,notes\na,900,1N,2 m from the wall\n", "")]
    [InlineData("id;load [MPa]\na;900;;\n", "")]
    public void A_schedule_gives_its_one_component(string table, string keys) =>
        Assert.Equal(["a fail"], Statuses(Check(table, keys)));

    [Theory]
    [InlineData("b,900\nid,load [MPa]\na,1\n", "above the header")]
    [InlineData("id,load [MPa]\na,1\n\nid,load [ksi]\nb,90\n", "second header")]
    [InlineData("id,load [MPa],note\na,1,new\nb,2,\"\nc,900,\"\n", "ditto mark")]
    [InlineData("id,load [MPa]\na,1\nTotal,1\n", "row of totals")]
    [InlineData("id,load [kPa],note\na,900,000,\n", "more cells than the header")]
    [InlineData("id,load [MPa],Material\na,1,S235\n", "named like a key")]
    [InlineData("id,load [MPa],grade\na,1,S235\n", "named like a key")]
    [InlineData("id,load [MPa],sy\na,1,900\n", "named like a key")]
    [InlineData("id,demand\na,900 MPa\n", "has a unit")]
    [InlineData("id,load,V2\n,MPa,kN\na,1,2\n", "has a unit")]
    [InlineData("id,load [MPa]\n,ksi\na,90\n", "in MPa by its header, and in ksi")]
    [InlineData("id;load [kPa];alloy\na;900.000;1.4301\n", "thousands separator")]
    public void A_doubtful_schedule_is_refused(string table, string says)
    {
        var ran = Check(table, "");
        Assert.Equal(1, ran.Exit);
        Assert.Contains(says, ran.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("point", "id,load [kPa],grid\na,\"900,000\",\"1,2\"\n", "a fail")]
    [InlineData("comma", "Pos;id;load [kPa]\n1.1;a;900.000\n", "a invalid")]
    [InlineData("comma", "id;load [kPa]\na;900.000\nb;1.5\n", "a invalid,b pass")]
    [InlineData("point", "id;load [kPa]\na;900,000\nb;1,5\n", "a invalid,b pass")]
    public void No_cell_overrules_the_decimal_setting(string setting, string table, string statuses) =>
        Assert.Equal(statuses.Split(','), Statuses(Check(table, "", $"decimal: {setting}")));

    [Fact]
    public void A_table_past_the_limit_is_refused_before_any_row_is_checked()
    {
        var ran = Check("id,load [MPa]\n" + string.Concat(Enumerable.Repeat("a,1\n", 1_000_001)), "");
        Assert.Equal(["f.yaml invalid"], Statuses(ran));
        Assert.Contains("limit of 1000000 rows", ran.Error, StringComparison.Ordinal);
    }

    private static List<string> Statuses(Ran ran) =>
        [.. ran.All("components").Select(each => $"{each["id"]} {each["status"]}")];

    private static Ran Check(string table, string keys, string settings = "")
    {
        using var box = new Sandbox().Write("t.csv", table).Write("designcheck.yaml", settings);
        box.Write(
            "f.yaml",
            $$"""
            kind: stress_point
            table: {file: t.csv{{keys}}}
            parameters: {load: 10 MPa, alloy: S355}
            material: = alloy
            stress: {sx: = load}
            """
        );
        return box.Check();
    }
}
