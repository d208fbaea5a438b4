using static DesignCheck.Tests.Support.ForcesTable;

namespace DesignCheck.Tests.Kinds;

/// <summary>What an imported member's stations show, and what they hide.</summary>
public class ImportedStationTests
{
    private const string Braced = "kind: member\nrules: en1993\nmaterial: S355\nsection: IPE 300\nbraces: supports";

    /// <summary>One storey is in uniform bending. Joined to the other, it would seem to be in double curvature.</summary>
    [Theory]
    [InlineData("0 110, 6 110, 0 -20, 6 -20")]
    [InlineData("0 -20, 0 110, 6 -20, 6 110")]
    [InlineData("0 -20, 5 -20, 0 110, 6 110")]
    public void Two_members_under_one_name_are_no_kinder_than_the_worse(string moments)
    {
        static Ran Check(string pairs)
        {
            using var box = new Sandbox();
            var rows = pairs
                .Split(", ")
                .Select(pair => pair.Split(' '))
                .Select(pair => $"7,{pair[0]},U,Combination,,0,0,0,0,0,{pair[1]}\n");
            return Member(box, string.Concat(rows), Braced);
        }

        var both = Check(moments);
        var worse = (double)Check("0 110, 6 110").Component("m")["utilization"]!;
        Assert.InRange((double)both.Component("m")["utilization"]!, worse, 1.2 * worse);
        Assert.Contains("more than one set of forces", both.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Rows_may_run_from_the_far_end_with_a_jump_among_them()
    {
        string[] rows =
        [
            "7,0,U,Combination,,0,10,0,0,0,0\n",
            "7,2,U,Combination,,0,10,0,0,0,-20\n",
            "7,2,U,Combination,,0,10,0,0,0,40\n",
            "7,6,U,Combination,,0,10,0,0,0,0\n",
        ];
        using var box = new Sandbox();
        var forwards = Member(box, string.Concat(rows), Braced);
        var backwards = Member(box, string.Concat(rows.Reverse()), Braced);
        Near((double)forwards.Component("m")["utilization"]!, (double?)backwards.Component("m")["utilization"]);
        Assert.DoesNotContain("warning", backwards.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_row_that_acts_all_along_is_refused_beside_rows_at_stations()
    {
        var result = Check($"{Bar}\nforces: [{{axial: 1000 kN}}, {{at: 1 m, moment_strong: 110 kN*m}}]");
        Assert.Equal(Status.Invalid, result.Status);
        Assert.Contains("this row has no 'at'", result.Says(), StringComparison.Ordinal);
    }
}
