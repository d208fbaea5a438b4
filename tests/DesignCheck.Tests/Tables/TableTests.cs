using System.Text;

namespace DesignCheck.Tests.Tables;

/// <summary>Families and histories, which share one reader of tables.</summary>
public class TableTests
{
    private const string Family = """
        kind: stress_point
        material: = grade
        parameters: {grade: S355}
        stress: {sx: = s}

        """;

    [Theory]
    [InlineData("id,s [MPa]\na,12.5\n")]
    [InlineData("ID;S (MPa)\r\na;12,5\r\n;\r\n")]
    [InlineData("\uFEFFid\ts\na\t12.5 MPa")]
    [InlineData("Stresses of 3 May\n\nid,s [N/mm²],note\n\na,\"12.5\",2\" pipe\n")]
    [InlineData("id,s [kPa],grade\na,12.5 MPa,\n")]
    public void A_family_is_read_however_it_was_saved(string table)
    {
        foreach (
            var encoding in (Encoding[])
                [Encoding.UTF8, Encoding.Unicode, CodePagesEncodingProvider.Instance.GetEncoding(1252)!]
        )
            Assert.Equal(
                12.5e6,
                StressOf(Rows(encoding.GetBytes(encoding.CodePage == 1252 ? table.TrimStart('\uFEFF') : table)))
            );
    }

    [Fact]
    public void A_family_is_read_from_a_named_sheet() =>
        Assert.Equal(
            12.5e6,
            StressOf(
                Rows(
                    Workbook.Of(
                        (
                            "Notes",
                            [
                                ["none"],
                            ]
                        ),
                        (
                            "Rows",
                            [
                                ["Title"],
                                ["id", "s [MPa]"],
                                ["a", 12.5],
                                ["b", "7"],
                            ]
                        )
                    ),
                    "t.xlsx, sheet: rows"
                )
            )
        );

    [Theory]
    [InlineData("id;s [MPa]\na;1.500\nb;2,5\n", "t.csv:2:2", "point")]
    [InlineData("id,s [MPa]\na,12,5\n", "t.csv:2:3", "more cells")]
    [InlineData("id,s [MPa]\na,\n", "t.csv:2:2", "empty")]
    [InlineData("id,s [MPa]\na,#N/A\n", "t.csv:2:2", "#N/A")]
    [InlineData("id,s [MPa],F [kN]\na,1,2\n", "t.csv:1:3", "table.ignore")]
    [InlineData("id,s [MPa],grde\na,1,S235\n", "t.csv:1:3", "'grade'")]
    [InlineData("id,s [MPa],s [ksi]\na,1,2\n", "t.csv:1:3", "repeated")]
    [InlineData("id,s [MPa]\na,1\na,2\n", "t.csv:3:1", "t.csv:2, t.csv:3")]
    [InlineData("id;s [MPa]\na;1.500\n", "t.csv:2:2", "decimal: point")]
    [InlineData("id,title,s [MPa]\na,\"2 inch,900\nb,x,900\nc,3\" pipe,1\n", "t.csv:2:2", "quote")]
    [InlineData("name,s [MPa]\na,1\n", "t.csv:1:1", "'id'")]
    public void A_doubtful_table_is_refused_at_its_cell(string table, string place, string says)
    {
        var ran = Rows(Encoding.UTF8.GetBytes(table));
        Assert.Equal(1, ran.Exit);
        Assert.Contains(ran.Error.Split('\n'), line =>
            line.StartsWith(place, StringComparison.Ordinal) && line.Contains(says, StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("load MPa")]
    [InlineData("load_MPa")]
    [InlineData("Load / MPa")]
    [InlineData("load{MPa}")]
    [InlineData("load（MPa）")]
    [InlineData("load [MPa] *")]
    [InlineData("design load")]
    [InlineData("sigma N/mm2")]
    [InlineData("[MPa]")]
    [InlineData("")]
    public void A_column_that_is_nearly_read_never_leaves_the_default_in_force(string header) =>
        Assert.All(Loads("t.csv", Encoding.UTF8.GetBytes($"id,{header}\na,900\n")), status =>
            Assert.Equal("invalid", status)
        );

    [Theory]
    [InlineData("<c r='B2'><f>450*2</f><v/></c>", "", "invalid pass")]
    [InlineData("<c r='B2'><f>450*2</f></c>", "", "invalid pass")]
    [InlineData("<c r='B2'><f>450*2</f><v>900</v></c>", "", "fail pass")]
    [InlineData("<c r='B2' t='str'><f>\"\"</f><v></v></c>", "", "pass pass")]
    [InlineData("<c r='B2'><v>900</v></c>", "<mergeCells><mergeCell ref='B2:B3'/></mergeCells>", "fail fail")]
    public void A_cell_that_only_looks_empty_is_not_taken_for_empty(string cell, string merges, string statuses)
    {
        static string Text(string at, string text) => $"<c r='{at}' t='inlineStr'><is><t>{text}</t></is></c>";
        var sheet =
            "<worksheet xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'><dimension ref='A1:B3'/><sheetData>"
            + $"<row r='1'>{Text("A1", "id")}{Text("B1", "load [MPa]")}</row><row r='2'>{Text("A2", "a")}{cell}</row><row r='3'>{Text("A3", "b")}</row></sheetData>{merges}</worksheet>";
        Assert.Equal(
            statuses.Split(' '),
            Loads(
                "t.xlsx",
                Workbook.Edit(
                    Workbook.Of(
                        (
                            "Rows",
                            [
                                ["id"],
                            ]
                        )
                    ),
                    "xl/worksheets/sheet1.xml",
                    _ => sheet
                )
            )
        );
    }

    [Fact]
    public void A_hidden_sheet_is_not_the_first()
    {
        var both = Workbook.Of(
            (
                "Old",
                [
                    ["id", "load [MPa]"],
                    ["a", 1],
                ]
            ),
            (
                "New",
                [
                    ["id", "load [MPa]"],
                    ["a", 900],
                ]
            )
        );
        Assert.Equal(
            ["fail"],
            Loads(
                "t.xlsx",
                Workbook.Edit(both, "xl/workbook.xml", xml =>
                    xml.Split("\"visible\"", 2) is [var before, var after] ? $"{before}\"hidden\"{after}" : ""
                )
            )
        );
    }

    [Fact]
    public void Other_columns_become_the_title_the_tags_and_meta()
    {
        var row = Rows(
                "id,title,tags,s [MPa],bay,mass [kg]\na,Rod,\"x, y\",1,North,4\n"u8.ToArray(),
                "t.csv, ignore: [mass]"
            )
            .Component("a");
        Assert.Equal(
            "Rod x y North 4",
            string.Join(
                ' ',
                row["title"],
                row["tags"]![0],
                row["tags"]![1],
                row["meta"]!["bay"],
                row["meta"]!["mass [kg]"]
            )
        );
    }

    [Fact]
    public void Editing_a_row_rechecks_that_row_alone()
    {
        using var box = new Sandbox()
            .Write("f.yaml", Family + "table: {file: t.csv}")
            .Write("t.csv", "id,s [MPa]\na,1\nb,2\nc,3\n");
        box.Check();
        var ran = box.Write("t.csv", "id,s [MPa]\nnew,9\na,1\nb,5\nc,3\n").Check();
        Assert.Equal((2, 2), (ran.Count("evaluated"), ran.Count("reused")));
    }

    [Theory]
    [InlineData("t,stress\n0,0\n1,50.5\n2,-10\n", "column: Stress, unit: MPa")]
    [InlineData("Rig 4\nRate,100\n\nt;s [MPa]\n0;0\n1;50,5\n\n2;-10\n", "column: s")]
    [InlineData("0\t0\n1\t50.5\n2\t-10\n", "column: 2, unit: MPa")]
    [InlineData("Test 7\ntime,load\n0,0\n1,50.5\n2,-10\n", "column: 2, unit: MPa")]
    [InlineData("Rig 4\nstress\n0\n50.5\n-10\n", "unit: MPa")]
    [InlineData("t,stress\ns,MPa\n0,0\n1,50.5\n2,-10\n", "column: 2, unit: MPa")]
    [InlineData("load [kN]\n0\n101\n-20\n", "unit: MPa, scale: 0.5")]
    [InlineData("stress\n0\n50,5\n-10\n", "unit: MPa")]
    [InlineData("time,s\n10:00,0\n10:01,101\n10:02,-20\n", "column: 2, unit: MPa, scale: 0.5")]
    public void A_history_is_read_however_it_was_saved(string table, string keys) =>
        Near(60.5e6, (double?)History(table, keys).Component("h")["quantities"]!["default"]!["max_range"]!["value"]);

    [Theory]
    [InlineData("s\n#N/A\n1\n2\n", "unit: MPa", "h.csv:2:1")]
    [InlineData("t,s\n0,oops\n1,1\n2,2\n", "column: 2, unit: MPa", "h.csv:2:2")]
    [InlineData("t,s\n0,1\n1,\n2,2\n", "column: s, unit: MPa", "h.csv:3:2")]
    [InlineData("t,s\n0,1\n1,2\n", "column: x, unit: MPa", "The columns are: t, s")]
    [InlineData("t,s\n0,1\n1,2\n", "unit: MPa", "several columns")]
    [InlineData("s [ksi]\n1\n2\n", "unit: MPa", "another unit")]
    [InlineData("t,stress\ns,ksi\n0,0\n1,90\n", "column: 2, unit: MPa", "another unit")]
    [InlineData("t,stress\n[s],[ksi]\n0,0\n1,90\n", "column: 2, unit: MPa", "another unit")]
    [InlineData("t,stress / ksi\n0,0\n1,90\n", "column: 2, unit: MPa", "another unit")]
    [InlineData("load [kN]\n0\n90\n", "unit: MPa", "'scale'")]
    [InlineData("s [mPa]\n0\n90\n", "unit: Pa", "another unit")]
    [InlineData("stress\n9O0\n0\n50\n", "unit: MPa", "'9O0'")]
    [InlineData("900 MPa\n0\n50\n", "unit: MPa", "'900 MPa'")]
    [InlineData("stress\nOVERLOAD\n0\n50\n", "unit: MPa", "'OVERLOAD'")]
    [InlineData(
        "2026-01-01T00:00:00,9O0\n2026-01-01T00:00:01,0\n2026-01-01T00:00:02,50\n",
        "column: 2, unit: MPa",
        "'9O0'"
    )]
    [InlineData("time,1,2\n0,900,5\n1,0,4\n", "column: 2, unit: MPa", "another's number")]
    public void A_doubtful_history_is_refused_and_no_cell_is_skipped(string table, string keys, string says)
    {
        var ran = History(table, keys);
        Assert.Equal("invalid", (string?)ran.Component("h")["status"]);
        Assert.Contains(says, ran.Error, StringComparison.Ordinal);
    }

    private static double? StressOf(Ran ran) =>
        (double?)ran.Component("a")["quantities"]?["default"]?["principal_1"]?["value"];

    private static Ran Rows(byte[] table, string file = "t.csv")
    {
        using var box = new Sandbox()
            .Write("f.yaml", $"{Family}table: {{file: {file}}}")
            .Write(file.Split(',')[0], table);
        return box.Check();
    }

    /// <summary>A family that passes on its default, and fails at 900 MPa.</summary>
    private static List<string?> Loads(string file, byte[] table)
    {
        using var box = new Sandbox()
            .Write(
                "f.yaml",
                $$"""
                kind: stress_point
                material: S355
                parameters: {load: 10 MPa}
                stress: {sx: = load}
                table: {file: {{file}}}
                """
            )
            .Write(file, table);
        return [.. box.Check().All("components").Select(each => (string?)each["status"])];
    }

    private static Ran History(string table, string keys)
    {
        using var box = new Sandbox()
            .Write("h.csv", table)
            .Write(
                "h.yaml",
                $$$"""
                id: h
                kind: fatigue_member
                material: S355
                history: {file: h.csv, {{{keys}}}}
                fatigue: {sn_curve: {detail_category: 71 MPa}}
                """
            );
        return box.Check();
    }
}
