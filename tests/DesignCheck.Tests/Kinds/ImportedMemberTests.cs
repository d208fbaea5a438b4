using static DesignCheck.Tests.Support.ForcesTable;

namespace DesignCheck.Tests.Kinds;

public class ImportedMemberTests
{
    /// <summary>A portal's column has straight diagrams, so its reactions give its forces at every station.</summary>
    [Theory]
    [InlineData("general", "static.von_mises")]
    [InlineData("en1993", "compression bending shear combined buckling lateral_buckling")]
    [InlineData("aisc360", "compression shear")]
    public void A_frames_own_member_and_its_exported_forces_agree(string rules, string checks) => ForAll(8, random =>
        {
            var common =
                $"rules: {rules}\nmaterial: S355\nsection: {random.Pick("IPE 300", "HEB 200", "UB 305x165x40")}";
            var frame = Solve(
                $$$"""
                kind: frame
                {{{common}}}
                nodes: {A: [0 m, 0 m], B: [0 m, 4 m], C: [6 m, 4 m], D: [6 m, 0 m]}
                members: [{name: post, from: A, to: B, buckling_length: 4 m, braces: supports}, {name: beam, from: B, to: C}, {from: D, to: C}]
                supports: [{node: A, type: pin}, {node: D, type: pin}]
                loads: [{member: beam, wy: -{{{random.Between(2, 9)}}} kN/m}, {node: C, fx: -{{{random.Between(
                    1,
                    9
                )}}} kN}]
                """
            );
            var shear = frame.Value("reactions.A.fx") / 1000;
            var rows = Enumerable
                .Range(0, 5)
                .Select(x =>
                    $"7,{x},U,Combination,,{-frame.Value("reactions.A.fy") / 1000:F9},{shear:F9},0,0,0,{-shear * x:F9}\n"
                );
            using var box = new Sandbox();
            var member = Member(box, string.Concat(rows), $"kind: member\n{common}\nbraces: supports").Component("m");
            foreach (var id in checks.Split(' '))
                Near(
                    frame.Entry(id, "post").Utilization!.Value,
                    member["checks"]!
                        .AsArray()
                        .Where(check => (string?)check!["id"] == id)
                        .Max(check => (double?)check!["utilization"]),
                    1e-6
                );
        });

    /// <summary>No rule reads its stress points, so it has only one. The second station is at three times its ultimate strength.</summary>
    [Theory]
    [InlineData("")]
    [InlineData(", covers: [torsion]")]
    public void A_pack_that_judges_no_strength_does_not_pass_a_member_that_breaks(string covers)
    {
        var result = Solve(
            $$"""
            {{Bar}}
            length: 1 m
            forces: [{at: 0 m, torque: 1 N*m}, {at: 1 m, moment_strong: 1000 kN*m}]
            rules: mine
            ---
            pack: mine
            rules: [{id: twist, for_each: members, demand: torque, capacity: 1 kN*m{{covers}}}]
            """
        );
        Assert.Equal(Status.Pass, result.Entry("twist").Status);
        Assert.Equal(Status.Unverified, result.Status);
        Assert.Equal(CoverageState.Open, result.Mode("strength").State);
    }

    [Fact]
    public void The_extremes_of_an_envelope_are_taken_together()
    {
        using var box = new Sandbox();
        var ran = Member(
            box,
            """
            7,0,ENV,Combination,Max,400,0,0,0,0,5
            7,0,ENV,Combination,Min,20,0,0,0,0,-60
            7,2,ENV,Combination,Max,400,0,0,0,0,0
            """
        );
        Near((400e3 / 0.02) + (60e3 / (0.1 * 0.04 / 6)), (double?)ran.Component("m")["checks"]![0]!["demand"]);
    }

    [Theory]
    [InlineData("StepType", false)]
    [InlineData("Note", true)]
    public void A_name_that_ends_in_Max_is_an_envelopes_only_where_no_column_says(string heading, bool actsBothWays)
    {
        using var box = new Sandbox();
        box.Write(
                "f.csv",
                $"Frame,Station,OutputCase,{heading},P,V2,V3,T,M2,M3\n,m,,,kN,kN,kN,kNm,kNm,kNm\n7,2,U Max,,9,0,0,0,0,0"
            )
            .Write("m.yaml", $"id: m\n{Bar}\nforces: {{file: f.csv, member: 7}}");
        var checks = box.Check().Component("m")["checks"]!.AsArray();
        Assert.Equal(actsBothWays, checks.Any(check => (string?)check!["id"] == "buckling"));
    }

    [Fact]
    public void Only_a_member_whose_rows_change_is_rechecked_and_diff_names_them()
    {
        using var box = new Sandbox();
        box.Write("n.yaml", $"id: n\n{Bar}\nforces: {{file: forces.csv, member: 8}}");
        Assert.Equal(
            2,
            Member(box, "7,2,U,Combination,,100,0,0,0,0,5\n8,2,U,Combination,,100,0,0,0,0,5").Count("evaluated")
        );
        var again = Member(
            box,
            "9,2,U,Combination,,1,0,0,0,0,0\n8,2,U,Combination,,100,0,0,0,0,5\n7,2,U,Combination,,100,0,0,0,0,50"
        );
        Assert.Equal(1, again.Count("evaluated"));
        Assert.Single(again.Error.Split('\n'), line =>
            line.Contains("no component checks 1 of the 3 members of this table: 9", StringComparison.Ordinal)
        );
        Assert.Contains(
            "forces.csv, member 7: U at 2 m, moment_strong",
            box.Query("diff").Out,
            StringComparison.Ordinal
        );
        box.Remove("forces.csv");
        Assert.Equal(0, box.Run("verify").Exit);
        Assert.Equal(0, box.Run("db", "check").Exit);
    }

    [Fact]
    public void A_members_rows_may_lie_among_those_of_others()
    {
        const string First = "7,0,U,Combination,,100,0,0,0,0,5\n7,2,U,Combination,,100,0,0,0,0,5\n";
        const string Second = "7,2,V,Combination,,300,0,0,0,0,0\n";
        const string Other = "8,2,U,Combination,,900,0,0,0,0,50\n";
        using var box = new Sandbox();
        Member(box, First + Second + Other);

        Assert.Equal(0, Member(box, Other + First + Other + Second).Count("evaluated"));
    }

    [Theory]
    [InlineData("7,0,U,Combination,,1,0,0,0,0,0\n7,5,U,Combination,,1,0,0,0,0,0", "forces.csv:5", "off the member")]
    [InlineData(
        "7,0,U,Combination,,1,0,0,0,0,0\n8,0,U,Combination,,1,0,0,0,0,0\n\n7,5,U,Combination,,1,0,0,0,0,0",
        "forces.csv:7",
        "off the member"
    )]
    [InlineData("7,0,U,Combination,,1,0,0,0,0,", "forces.csv:4", "the cell is empty")]
    [InlineData("7,0,U,Combination,,1,0,0,0,0,#N/A", "forces.csv:4", "is no number")]
    [InlineData("7,0,U,Combination,,1,5,0,0,0,0,0", "forces.csv:4", "more cells than the header")]
    [InlineData("8,0,U,Combination,,1,0,0,0,0,0", "m.yaml", "no member '7'")]
    public void A_bad_table_is_refused_at_its_row(string rows, string place, string says)
    {
        using var box = new Sandbox();
        var ran = Member(box, rows, $"{Bar}\nlength: 4 m");
        Assert.Equal("invalid", (string?)ran.Component("m")["status"]);
        Assert.Contains(ran.Error.Split('\n'), line =>
            line.Contains(place, StringComparison.Ordinal) && line.Contains(says, StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("Bar,N\n7,100", "has no unit")]
    [InlineData("Bar,x,N,V\n,m,Ton,Ton\n7,0,100,0", "'N' is not a force")]
    [InlineData("Bar,N [kN],M [kNm]\n7,100,900", "does not name it")]
    public void Nothing_of_another_layout_is_guessed_or_left_out(string table, string says)
    {
        using var box = new Sandbox();
        box.Write("f.csv", table)
            .Write(
                "m.yaml",
                $"id: m\n{Bar}\nlength: 1 m\nforces: {{file: f.csv, member: 7, columns: {{member: Bar, axial: N}}}}"
            );
        Assert.Contains(says, box.Check().Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Combinations_are_picked_in_one_place()
    {
        using var box = new Sandbox();
        Member(box, "7,2,ULS,Combination,,900,0,0,0,0,0\n7,2,SLS,Combination,,1,0,0,0,0,0");
        box.Write(
            "m.yaml",
            $"id: m\n{Bar}\ncombinations: SLS\nforces: {{file: forces.csv, member: 7, combinations: ULS}}"
        );
        Assert.Contains("give these once", box.Check().Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Load_cases_are_warned_of_unless_combinations_are_picked()
    {
        const string Rows = "7,2,DEAD,LinStatic,,100,0,0,0,0,5\n7,2,ULS1,Combination,,135,0,0,0,0,7";
        using var box = new Sandbox();
        Assert.Contains("probably not factored: DEAD", Member(box, Rows).Error, StringComparison.Ordinal);
        Assert.DoesNotContain(
            "warning",
            Member(box, Rows, $"{Bar}\ncombinations: ULS*").Error,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("en1993", "supports", false)]
    [InlineData("aisc360", "supports", false)]
    [InlineData("en1993", "[{from: 0 m, flange: top}]", true)]
    [InlineData("aisc360", "[{from: 0 m, flange: top}]", true)]
    public void An_envelope_is_no_kinder_than_its_worst_case(string rules, string braces, bool isDecked)
    {
        static string Rows(string step, double load) =>
            string.Concat(
                Enumerable
                    .Range(0, 7)
                    .Select(x => $"7,{x},U,Combination,{step},0,{load * (x - 3)},0,0,0,{load * x * (6 - x) / 2}\n")
            );
        double Utilization(string rows)
        {
            using var box = new Sandbox();
            var spec = $"kind: member\nrules: {rules}\nmaterial: S355\nsection: IPE 300\nbraces: {braces}";
            return (double)Member(box, rows, spec).Component("m")["utilization"]!;
        }

        var worstCase = Utilization(Rows("", 16));
        var envelope = Utilization(Rows("Max", 16) + Rows("Min", 6));
        if (isDecked)
            Near(worstCase, envelope);
        else
            Assert.InRange(envelope, worstCase, 1.2 * worstCase);
    }

    // F1-1 gives Cb = 12.5/11 for a parabola, and 12.5/9.5 for a triangle.
    [Theory]
    [InlineData(0, 11)]
    [InlineData(-48, 9.5)]
    public void The_shear_forces_give_a_diagram_its_shape(int shearAtMiddle, double sum)
    {
        const string Beam =
            "kind: member\nrules: aisc360\nmaterial: S355\nsection: IPE 300\nlength: 6 m\nbraces: supports\n";
        var peak = 3 * (48 - shearAtMiddle) / 2;
        var result = Solve(
            Beam
                + $$"""
                forces:
                  - {at: 0 m, shear_strong: -48 kN}
                  - {at: 3 m, shear_strong: {{shearAtMiddle}} kN, moment_strong: {{peak}} kN*m}
                  - {at: 6 m, shear_strong: 48 kN}
                """
        );
        Near(12.5 / sum, result.Entry("flexure").Working["C_b"], 0.005);
    }
}
