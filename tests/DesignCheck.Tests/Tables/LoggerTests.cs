using System.Text.Json.Nodes;

namespace DesignCheck.Tests.Tables;

/// <summary>Loggers' files as they are written. In each, SG1 runs 0, 50, −10 and the other columns would give another range.</summary>
public class LoggerTests
{
    private const string LabView = """
        LabVIEW Measurement→
        Writer_Version→2
        Separator→Tab
        ***End_of_Header***→
        →
        Channels→2→→
        Samples→3→3→
        Y_Unit_Label→MPa→ksi→
        X0→0.0000E+0→0.0000E+0→
        Delta_X→0.001000→0.001000→
        ***End_of_Header***→→→
        X_Value→SG1→SG2→Comment
        →0.000000→1.000000
        →50.000000→2.000000→struck
        →-10.000000→3.000000
        """;

    private const string Campbell = """
        "TOA5","Bridge","CR6","1"
        "TIMESTAMP","RECORD","SG1","SG2"
        "TS","RN","MPa","ksi"
        "","","Smp","Smp"
        "2024-03-09 00:30:00",0,0,1
        "2024-03-09 00:30:01",1,50,2
        "2024-03-09 00:30:02",2,-10,3
        """;

    private const string Catman = """
        HBM_CATMAN_DATAFILE_40

        13.11.2026
        CHANNELS: 2
        MAXLINES: 3

        Time  1 - default sample rate→SG1
        s→N/mm²
        T0 =05.11.2026 12:13:58→T0 =05.11.2026 12:13:58
        1→900
        dt =5 ms→dt =5 ms

        0,00→0,00→
        0,01→50,00→
        0,02→-10,00→
        """;

    [Theory]
    [InlineData(LabView, 2)]
    [InlineData(Campbell, 3)]
    [InlineData(Catman, 2)]
    [InlineData("# t SG1[MPa] SG2\n0 0 1\n1 50 2\n2 -10 3\n", 2)]
    [InlineData("#t SG1 [MPa] SG2 [ksi]\n0 0 1\n1 50 2\n2 -10 3\n", 2)]
    [InlineData("# rig 4\n# t SG1 SG2\n# s MPa ksi\n0 0 1\n1 50 2\n2 -10 3\n# end\n", 2)]
    [InlineData("# t SG1(MPa) SG2\n0,0,1\n1,50,2\n2,-10,3\n", 2)]
    [InlineData("% t,SG1 (MPa)\n0,0\n1,50\n2,-10\n", 2)]
    [InlineData("#→t→SG1 [MPa]\n0→0\n1→50\n2→-10\n", 2)]
    [InlineData("#,SG1 [MPa],SG2\n1,0,1\n2,50,2\n3,-10,3\n", 2)]
    [InlineData(
        "Time    SG1   SG2\n (s)   (MPa) (ksi)\n0.0 0.0E0 1\n0.1 5.0E+01 2\n0.2 -1.0E+01 3\n\nThis output file was closed.\n",
        2
    )]
    [InlineData("Rate,100\nGain,2\nBits,16\nFilter,20\nt,SG1\ns,MPa\n----,----\n0,0\n1,50\n2,-10\nEnd of file\n", 2)]
    [InlineData("t,SG1 [MPa],note\n0,0,\"a; b\"\n1,50,\"c;\nd\"\n2,-10,\"e; 5\"\n", 2)]
    [InlineData("date time SG1[MPa]\n2026-01-01 10:00:00 0\n2026-01-01 10:00:01 50\n2026-01-01 10:00:02 -10\n", 3)]
    [InlineData("t;SG1 [MPa];\n2026-01-01T10:00:00Z;0;\n2026-01-01T10:00:01Z;50,0;\n2026-01-01T10:00:02Z;-10;\n", 2)]
    [InlineData("t SG1[MPa]\n0 0.0D+00\n1 5.0D+01\n2 -1.0D+01\n", 2)]
    [InlineData("SG1\nMPa\n0\n# moved the load\n50\n-10\nEND\n", 1)]
    public void A_column_is_found_by_its_name_or_its_number_with_its_unit(string table, int number)
    {
        foreach (var column in (string[])["SG1", $"{number}"])
        {
            Assert.Equal(60e6, Quantity(Check(table, $"column: {column}"), "max_range"), 1e-3);
            Assert.Contains("another unit", Refusal(table, $"column: {column}, unit: kPa"), StringComparison.Ordinal);
        }
    }

    [Theory]
    [InlineData(
        "date,time,SG1,SG2\n2026-01-01 10:00,0,1\n2026-01-01 10:01,50,2\n",
        "column: SG1",
        "has 4 cells, and row 3 has 3"
    )]
    [InlineData("SG1 SG2\n0 0 1\n1 50 2\n", "column: SG1", "has 2 cells, and row 3 has 3")]
    [InlineData("t s SG1 MPa\n0 0\n1 50\n", "column: SG1", "has 4 cells, and row 3 has 2")]
    [InlineData("t s SG1 ksi\n0 0\n1 50\n", "column: 2", "another unit, ksi")]
    [InlineData("t,s\n0,12,5\n1,50,5\n", "column: 2", "has 2 cells, and row 3 has 3")]
    [InlineData("0,-40,gauge 1;2\n1,50,gauge 1;3\n", "column: 2", "by ';' or by ','")]
    [InlineData("t a b\n0 0 1\n1 2\n2 -10 3\n3 4 5\n", "column: a", "row 3 has 2 cells")]
    [InlineData("t,s\n0,0\n1,50\n,50\n", "column: s", "has no time")]
    [InlineData("t,s\nMon 10:00,0\nMon 10:01,50\nMon 10:02,9\nRecords,3\n", "column: s", "'Records'")]
    [InlineData("t,s,note\n0,0,run\n1,5,\"\n2,50,\"\n3,1,stop\n", "column: s", "ditto mark")]
    [InlineData("| t | s |\n|---|---|\n| 0 | 0 |\n| 1 | 50 |\n", "column: 2", "start with a bar")]
    [InlineData("0,1\n0.0,899.5\n0.5,1149.5\n", "column: 2", "could be a header")]
    [InlineData("6\n900\n950\n900\n950\n900\n950\n", "column: 1", "could be a header")]
    [InlineData("t,Stress (ksi),\n,G1,G2\n0,0,1\n1,50,2\n", "column: G2", "another unit, ksi")]
    [InlineData("t,G1\n0,0\n1,50\nAll stresses in ksi\n", "column: G1", "another unit, ksi")]
    [InlineData("Vertical Units,V\nTIME,CH1\n0,0\n1,50\n", "column: CH1", "no known unit")]
    [InlineData("Time (s),Force (kN)\nt,CH1\n0,0\n1,50\n", "column: CH1", "another unit, kN")]
    [InlineData("t,StressKsi\n0,0\n1,50\n", "column: 2", "another unit, Ksi")]
    [InlineData("t,stress x1000\n0,0\n1,50\n", "column: 2", "no known unit")]
    [InlineData("t,s\n0,0\n1,50\nTotal,50\n", "column: s", "'Total'")]
    [InlineData("t,s\n0,0\n1,50\nPeak value,50\n", "column: s", "'Peak value'")]
    [InlineData("t,s\n0,0\n1,50\nlogger restarted\n2,1\n", "column: s", "row 4")]
    [InlineData("t,s\n0,0\n1,50\n2\n", "column: s", "row 4 is empty")]
    [InlineData("s\n0\n50\nOVERLOAD\n", "column: s", "'OVERLOAD'")]
    [InlineData("t,s\n0,#N/A\n1,50\n2,1\n", "column: s", "'#N/A'")]
    [InlineData("0,900.5\nt,s\n1,50\n2,1\n", "column: s", "above the header")]
    [InlineData("t,s [tsf]\n0,0\n1,50\n", "column: s", "no known unit")]
    [InlineData("t,s\nsec,mV/V\n0,0\n1,50\n", "column: 2", "no known unit")]
    [InlineData("Units: ksi\n\nt,s\n0,0\n1,50\n", "column: s", "another unit, ksi")]
    [InlineData("t,stress in ksi at the toe\n0,0\n1,50\n", "column: 2", "another unit, ksi")]
    [InlineData("t,s\n0,0\n1,50 ksi\n2,3\n3,4\n", "column: s", "another unit")]
    [InlineData("t→s\n0,5→145.000\n1,5→1\n", "column: s", "thousands separator")]
    [InlineData("t;s\n0.5;145.000\n1.5;1\n", "column: s", "thousands separator")]
    public void A_file_with_two_readings_is_refused(string table, string keys, string says) =>
        Assert.Contains(says, Refusal(table, $"{keys}, unit: MPa"), StringComparison.Ordinal);

    [Theory]
    [InlineData("Stress (max principal)", "")]
    [InlineData("Ch 1 (0°)", "")]
    [InlineData("Torsion bar", "")]
    [InlineData("strain [µm/m]", ", scale: 1")]
    public void A_remark_in_a_heading_is_no_unit(string heading, string keys) =>
        Assert.Equal(
            50e6,
            Quantity(Check($"t,{heading}\n0,0\n1,50\n", $"column: 2, unit: MPa{keys}"), "max_range"),
            1e-3
        );

    [Theory]
    [InlineData("unit: MPa, offset: first", 30)]
    [InlineData("unit: MPa, offset: mean", 0)]
    [InlineData("unit: MPa, offset: 100", 50)]
    [InlineData("unit: MPa, offset: 0.1 GPa", 50)]
    [InlineData("unit: MPa, offset: 100, scale: 2", 100)]
    public void The_offset_is_taken_from_every_sample(string keys, double mean)
    {
        // The samples average 150, and their one large cycle lies about 150 too.
        const string Shifted = "s\n120\n250\n50\n180\n";
        var ran = Check(Shifted, keys, "fatigue: {endurance_limit: 150 MPa}");
        var expected = string.Join(
            '\n',
            Shifted
                .Split('\n')[1..^1]
                .Select(sample =>
                    (
                        (double.Parse(sample, System.Globalization.CultureInfo.InvariantCulture) - 150)
                        * (keys.Contains("scale", StringComparison.Ordinal) ? 2 : 1)
                    ) + mean
                )
        );
        var byHand = Check($"s\n{expected}\n", "unit: MPa", "fatigue: {endurance_limit: 150 MPa}");
        Assert.NotEmpty(ran["checks"]!.AsArray());
        Assert.Equal((double)byHand["utilization"]!, (double)ran["utilization"]!, 1e-9);
    }

    [Theory]
    [InlineData("offset: last", "neither a value")]
    [InlineData("offset: 5 microstrain", "the samples are in stress")]
    public void An_offset_that_is_no_reading_is_refused(string keys, string says) =>
        Assert.Contains(says, Refusal("s [MPa]\n1\n2\n", keys), StringComparison.Ordinal);

    private static double Quantity(JsonNode component, string name) =>
        (double?)component["quantities"]?["default"]?[name]?["value"]
        ?? throw new InvalidOperationException(component["diagnostics"]!.ToJsonString());

    private static string Refusal(string table, string keys)
    {
        var component = Check(table, keys);
        Assert.Equal("invalid", (string?)component["status"]);
        return (string)component["diagnostics"]![0]!["message"]!;
    }

    /// <param name="table">With an arrow for each tab.</param>
    private static JsonNode Check(
        string table,
        string keys,
        string fatigue = "fatigue: {sn_curve: {detail_category: 71 MPa}}"
    )
    {
        using var box = new Sandbox();
        box.Write("h.txt", table.Replace('→', '\t'));
        box.Write(
            "h.yaml",
            $$"""
            id: h
            kind: fatigue_member
            material: S355
            history: {file: h.txt, {{keys}}}
            {{fatigue}}
            """
        );
        return box.Check().Component("h");
    }
}
