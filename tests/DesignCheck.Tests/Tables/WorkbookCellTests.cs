using DesignCheck.Engine.Input;
using DesignCheck.Engine.Tables;

namespace DesignCheck.Tests.Tables;

/// <summary>The expected texts are what ECMA-376 part 1, 18.8.31, has a spreadsheet show, without its rounding.</summary>
public class WorkbookCellTests
{
    [Theory]
    [InlineData("0.0", 12.345, "12.345")]
    [InlineData("0%", 0.9, "90 %")]
    [InlineData("0.0\"%\"", 90, "90 %")]
    [InlineData("0.00 \"MN\"", 0.45, "0.45 MN")]
    [InlineData(@"0\ \m\m", 20, "20 mm")]
    [InlineData("General\" kN\"", 5, "5 kN")]
    [InlineData("#,##0", 145000, "145000")]
    [InlineData("#,##0.0,\" kN\"", 145000, "145 kN")]
    [InlineData("0.0,", 145000, "#FORMAT (it shows thousands, with no unit; use a plain number format)")]
    [InlineData(@"0.0\ [$ksi]", 10, "10 ksi")]
    [InlineData("[$-409]0.0\" T\";0.0\" C\"", -10, "-10")]
    [InlineData("0.00E+00", 1500, "1500")]
    [InlineData("\"Ø\"0", 50, "Ø50")]
    [InlineData("\"IPE \"0", 200, "IPE 200")]
    [InlineData("0 \"kN\";[Red]\\-0 \"kN\"", -5, "-5 kN")]
    [InlineData("_(* #,##0_);_(* \\(#,##0\\);_(* \"-\"??_);_(@_)", -5, "-5")]
    [InlineData("# ?/?", 1.5, "1.5")]
    [InlineData("d-mmm", 46000, "date 2025-12-09")]
    [InlineData("mm:ss.0", 46000, "date 2025-12-09")]
    [InlineData(
        "[>=1000]0.0,\" kN\";0\" N\"",
        5,
        "#FORMAT (its unit depends on a condition; use a plain number format)"
    )]
    public void A_number_is_what_its_format_shows(string format, double value, string shown) =>
        Assert.Equal(shown, NumberFormat.Of(format).Show(value).Text);

    [Theory]
    [InlineData(
        "<c t='inlineStr'><is><r><t>2×10</t></r><r><rPr><vertAlign val='superscript'/></rPr><t>6</t></r><r><t xml:space='preserve'> N</t></r></is></c>",
        "",
        "2×10⁶ N"
    )]
    [InlineData(
        "<c t='inlineStr'><is><r><t>F</t></r><r><rPr><vertAlign val='subscript'/></rPr><t>1</t></r></is></c>",
        "",
        "F1"
    )]
    [InlineData("<c t='inlineStr'><is><t>梁</t><rPh><t>ハリ</t></rPh></is></c>", "", "梁")]
    [InlineData("<c><f>2*3</f><v>6</v></c>", "<calcPr calcId='191029'/>", "6")]
    [InlineData("<c><f>2*3</f><v>0</v></c>", "<calcPr fullCalcOnLoad='1'/>", "#UNCALCULATED")]
    [InlineData("<c><f>2*3</f><v>4</v></c>", "<calcPr calcMode='manual' calcOnSave='0'/>", "#UNCALCULATED")]
    [InlineData("<c><f>SUM(A2:A7)</f><v>6</v></c>", "", "#TOTAL")]
    [InlineData("<c><f>SUM(B2:B7)</f><v>6</v></c>", "", "6")]
    [InlineData("<c><v>6</v></c>", "<calcPr fullCalcOnLoad='1'/>", "6")]
    public void A_cell_is_what_its_reader_sees(string cell, string calculation, string shown)
    {
        var bytes = Workbook.Of(
            (
                "Rows",
                [
                    ["id"],
                ]
            )
        );
        bytes = Workbook.Edit(bytes, "xl/worksheets/sheet1.xml", _ =>
            $"<worksheet><sheetData><row>{cell}</row></sheetData></worksheet>"
        );
        bytes = Workbook.Edit(bytes, "xl/workbook.xml", xml =>
            xml.Insert(xml.LastIndexOf("</", StringComparison.Ordinal), calculation)
        );
        var file = new InputFile("t.xlsx", bytes.Length, () => new MemoryStream(bytes), Hash.Of(bytes));

        var source = new TableSource(file, Worksheet.Named(null), default, new TableHint(null));

        Assert.Equal(shown, source.Sample.Single()[0].Split(" (")[0]);
    }
}
