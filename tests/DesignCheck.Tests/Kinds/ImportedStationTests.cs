using static DesignCheck.Tests.Support.ForcesTable;

namespace DesignCheck.Tests.Kinds;

/// <summary>What an imported member's stations show, and what they hide.</summary>
public class ImportedStationTests
{
    private const string Braced = "kind: member\nrules: en1993\nmaterial: S355\nsection: IPE 300\nbraces: supports";

    private const string Strong = $$"""
        kind: member
        {{Steel}}
        section: {shape: rectangle, width: 300 mm, height: 300 mm}
        length: 6 m
        """;

    /// <summary>One storey is in uniform bending. Joined to the other, it would seem to be in double curvature.</summary>
    [Theory]
    [InlineData("0 110, 6 110, 0 -20, 6 -20")]
    [InlineData("0 -20, 0 110, 6 -20, 6 110")]
    [InlineData("0 -20, 5 -20, 0 110, 6 110")]
    [InlineData("0.2 -20, 5.7 -20, 0 110, 6 110")]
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

    /// <summary>A span of 6 m under 40 kN/m, whose moment is 180 kN·m at its middle and 160 at its third points.</summary>
    [Theory]
    [InlineData("0 6", "peaks between two stations")]
    [InlineData("6 0", "peaks between two stations")]
    [InlineData("0 2 4 6", "peaks between two stations")]
    [InlineData("2 4", "peaks between two stations")]
    [InlineData("0 1 2", "stop at x = 2")]
    [InlineData("4 5 6", "stop at x = 4")]
    [InlineData("0 1 2 3", null)]
    [InlineData("0 3 6", null)]
    public void A_peak_that_the_stations_miss_is_no_pass(string stations, string? says)
    {
        var rows = stations
            .Split(' ')
            .Select(int.Parse)
            .Select(x => $"7,{x},U,Combination,,0,{40 * (x - 3)},0,0,0,{20 * x * (6 - x)}\n");
        using var box = new Sandbox();
        var member = Member(box, string.Concat(rows), Strong).Component("m");
        Assert.Equal(says is null ? "pass" : "unverified", (string?)member["status"]);
        Assert.Contains(says ?? "", member.ToJsonString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Hogging_ends_above_the_span_moment_hide_no_peak()
    {
        using var box = new Sandbox();
        var ran = Member(box, "7,0,U,Combination,,0,-120,0,0,0,-120\n7,6,U,Combination,,0,120,0,0,0,-120", Strong);
        Assert.Equal("pass", (string?)ran.Component("m")["status"]);
    }

    /// <summary>Each row is a step type, a station, a shear force and a moment. In the last the shear is that of sway.</summary>
    [Theory]
    [InlineData("Max 0 -30 0, Max 6 120 0, Min 0 -120 0, Min 6 30 0", "unverified")]
    [InlineData("Max 0 20 0, Max 6 120 0, Min 0 -120 0, Min 6 -20 0", "unverified")]
    [InlineData("Max 0 120 0, Max 6 120 0", "unverified")]
    [InlineData("Max 0 50 150, Max 6 50 150, Min 0 -50 -150, Min 6 -50 -150", "pass")]
    public void An_envelope_hides_a_peak_if_its_moments_do_not_explain_its_shear(string envelope, string status)
    {
        var rows = envelope
            .Split(", ")
            .Select(row => row.Split(' '))
            .Select(row => $"7,{row[1]},U,Combination,{row[0]},0,{row[2]},0,0,0,{row[3]}\n");
        using var box = new Sandbox();
        Assert.Equal(status, (string?)Member(box, string.Concat(rows), Strong).Component("m")["status"]);
    }

    /// <summary>Each case is a load along 6 m, and a moment at each end.</summary>
    [Theory]
    [InlineData("46 190 -190, 46 -190 190", 3, true)]
    [InlineData("46 230 -230, 46 -230 230", 3, true)]
    [InlineData("54 0 0, -10 0 0", 4, true)]
    [InlineData("54 0 0, -10 0 0", 5, false)]
    [InlineData("40 -100 -100, 8 -66 -66", 3, false)]
    [InlineData("0 150 -150, 0 -150 150", 4, false)]
    [InlineData("1e-15 0 0, 0 0 0", 2, false)]
    public void An_envelope_is_unverified_where_its_stations_miss_a_peak(string cases, int stations, bool isMissed)
    {
        using var box = new Sandbox();
        var member = Member(box, EnvelopeOf(cases, stations), Strong).Component("m");
        Assert.Equal(isMissed ? "unverified" : "pass", (string?)member["status"]);
    }

    /// <summary>Both its outlines are nearly flat, though gravity pushes on its top flange.</summary>
    [Fact]
    public void An_envelope_of_gravity_and_uplift_tips_no_later_than_gravity_alone()
    {
        static double Utilization(string rows)
        {
            using var box = new Sandbox();
            return (double)Member(box, rows, Braced).Component("m")["utilization"]!;
        }

        var gravity = Utilization(
            EnvelopeOf("20 -45 -45", 3).Split("7,0,U,Combination,Min")[0].Replace("Max", "", StringComparison.Ordinal)
        );
        Assert.InRange(Utilization(EnvelopeOf("20 -45 -45, -20 45 45", 3)), gravity, 2 * gravity);
    }

    [Fact]
    public void An_envelope_keeps_the_two_sides_of_a_point_load_apart()
    {
        static string Rows(string step, int load) =>
            string.Concat(
                new[] { (0, -1, 0), (2, -1, 2), (2, 0, 2), (3, 0, 2), (4, 0, 2), (4, 1, 2), (6, 1, 0) }.Select(row =>
                    $"7,{row.Item1},U,Combination,{step},0,{load * row.Item2},0,0,0,{load * row.Item3}\n"
                )
            );
        using var box = new Sandbox();
        Assert.Equal("pass", (string?)Member(box, Rows("Max", 90) + Rows("Min", 30), Strong).Component("m")["status"]);
    }

    private static string EnvelopeOf(string cases, int stations)
    {
        var spans = cases.Split(", ").Select(each => Array.ConvertAll(each.Split(' '), double.Parse)).ToList();
        double Moment(double[] span, double x) => (span[0] * x * (6 - x) / 2) + double.Lerp(span[1], span[2], x / 6);
        double Shear(double[] span, double x) => (span[0] * (x - 3)) - ((span[2] - span[1]) / 6);
        IEnumerable<string> Rows(string step, Func<IEnumerable<double>, double> extreme) =>
            from i in Enumerable.Range(0, stations)
            let x = 6.0 * i / (stations - 1)
            let shear = extreme(spans.Select(span => Shear(span, x)))
            select $"7,{x},U,Combination,{step},0,{shear},0,0,0,{extreme(spans.Select(span => Moment(span, x)))}\n";
        return string.Concat(Rows("Max", Enumerable.Max).Concat(Rows("Min", Enumerable.Min)));
    }
}
