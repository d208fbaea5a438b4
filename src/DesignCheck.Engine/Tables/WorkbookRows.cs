using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml;
using DesignCheck.Engine.Input;

namespace DesignCheck.Engine.Tables;

/// <summary>What a workbook's cell shows.</summary>
/// <param name="IsNumber">Whether the number in it is the workbook's own, written here with a decimal point.</param>
internal readonly record struct WorkbookCell(string? Text, bool IsNumber = false);

/// <summary>Streams one sheet of an xlsx workbook.</summary>
internal sealed partial class WorkbookRows(InputFile file, Worksheet sheet) : RowCursor
{
    private const string Uncalculated = "#UNCALCULATED (open the workbook, recalculate it and save it)";

    private const string Total = "#TOTAL (a formula over its own column; delete the row)";

    private readonly List<WorkbookCell> cells = [];
    private readonly List<MergedCell> merging = [];
    private ZipArchive? archive;
    private XmlReader? xml;

    public override int Count => cells.Count;

    public override ReadOnlySpan<char> this[int column] =>
        column < cells.Count ? cells[column].Text.AsSpan().Trim() : [];

    public override bool IsNumber(int column) => column < cells.Count && cells[column].IsNumber;

    public override bool MoveNext() => Worksheet.Guarded(Number + 1, ReadRow);

    public override void Dispose()
    {
        xml?.Dispose();
        archive?.Dispose();
    }

    private static bool SumsUpColumn(string formula, int column) =>
        Aggregate().Match(formula) is { Success: true } match
        && CellAddress.Of(match.Groups["first"].Value).Column == column;

    [GeneratedRegex(
        @"^(?:SUM|SUBTOTAL|MAX|MIN|AVERAGE|COUNT|STDEV)\((?:[0-9]+,)?(?<first>\$?(?<column>[A-Z]{1,3})\$?[0-9]+):\$?\k<column>\$?[0-9]+\)"
    )]
    private static partial Regex Aggregate();

    private bool ReadRow()
    {
        archive ??= new ZipArchive(file.Open(), ZipArchiveMode.Read);
        xml ??= Worksheet.Read(archive, sheet.Part);
        if (!XmlElements.Next(xml, "row"))
            return false;
        Number = xml.GetAttribute("r") is { } number ? XmlConvert.ToInt32(number) : Number + 1;
        cells.Clear();
        var column = 0;
        foreach (var _ in XmlElements.Within(xml).Where(name => name == "c"))
        {
            column = xml.GetAttribute("r") is { } reference ? CellAddress.Of(reference).Column : column + 1;
            Place(column, ReadCell(xml, column));
        }
        FillMerged();
        return true;
    }

    private WorkbookCell ReadCell(XmlReader xml, int column)
    {
        var type = xml.GetAttribute("t");
        var style = XmlConvert.ToInt32(xml.GetAttribute("s") ?? "0");
        string? formula = null;
        string? stored = null;
        foreach (var name in XmlElements.Within(xml))
        {
            if (name == "f")
                formula = XmlElements.Text(xml);
            else if (name == "v")
                stored = XmlElements.Text(xml);
            else if (name == "is")
                stored = RichText.Read(xml);
        }
        if (formula is not null && !IsCalculated(stored, type))
            return new(Uncalculated);
        if (formula is not null && SumsUpColumn(formula, column))
            return new(Total);
        return string.IsNullOrEmpty(stored) ? default : Shown(stored, type, style);
    }

    /// <summary>A formula may rightly give empty text.</summary>
    private bool IsCalculated(string? stored, string? type) =>
        !sheet.HasUntrustedResults && stored is not null && (stored.Length > 0 || type is "str" or "inlineStr");

    private WorkbookCell Shown(string stored, string? type, int style) =>
        type switch
        {
            "s" => new(sheet.SharedStrings[XmlConvert.ToInt32(stored)]),
            "b" => new(stored is "1" or "true" ? "True" : "False"),
            "d" => new($"date {stored.Split('T')[0]}"),
            null
            or "n" when double.TryParse(stored, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) => (
                sheet.Formats.ElementAtOrDefault(style) ?? NumberFormat.General
            ).Show(number),
            _ => new(RichText.Unescape(stored)),
        };

    private void Place(int column, WorkbookCell cell)
    {
        if (cell.Text is null)
            return;
        while (cells.Count < column)
            cells.Add(default);
        cells[column - 1] = cell;
    }

    /// <summary>A merged value holds in each of its rows. Only a number holds in each of its columns, since text across columns is a title.</summary>
    private void FillMerged()
    {
        merging.RemoveAll(merged => merged.Range.Last.Row < Number);
        merging.AddRange(
            sheet
                .Merged[Number]
                .Select(range => new MergedCell(range, cells.ElementAtOrDefault(range.First.Column - 1)))
        );
        foreach (var (range, cell) in merging)
        {
            var last = cell.IsNumber ? range.Last.Column : range.First.Column;
            for (var column = range.First.Column; column <= last; column++)
                Place(column, cell);
        }
    }

    private sealed record MergedCell(CellRange Range, WorkbookCell Cell);
}
