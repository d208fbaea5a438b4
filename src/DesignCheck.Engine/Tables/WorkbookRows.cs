using System.Globalization;
using System.IO.Compression;
using System.Xml;
using DesignCheck.Engine.Input;

namespace DesignCheck.Engine.Tables;

/// <summary>What a workbook's cell shows.</summary>
/// <param name="IsNumber">Whether the number in it is the workbook's own, written here with a decimal point.</param>
internal readonly record struct WorkbookCell(string? Text, bool IsNumber = false);

/// <summary>Streams one sheet of an xlsx workbook.</summary>
internal sealed class WorkbookRows(InputFile file, Worksheet sheet) : RowCursor
{
    private const string Uncalculated = "#UNCALCULATED (open the workbook, recalculate it and save it)";

    private readonly List<WorkbookCell> cells = [];
    private readonly List<(CellRange Range, WorkbookCell Cell)> merging = [];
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

    private static string ReadValue(XmlReader xml) =>
        !xml.IsEmptyElement && xml.Read() && xml.NodeType != XmlNodeType.EndElement ? xml.Value : "";

    private bool ReadRow()
    {
        archive ??= new ZipArchive(file.Open(), ZipArchiveMode.Read);
        xml ??= Worksheet.Read(archive, sheet.Part);
        do
        {
            if (!xml.Read())
                return false;
        } while (xml is not { NodeType: XmlNodeType.Element, LocalName: "row" });

        Number = xml.GetAttribute("r") is { } number ? XmlConvert.ToInt32(number) : Number + 1;
        cells.Clear();
        var depth = xml.Depth;
        var column = 0;
        var isOpen = !xml.IsEmptyElement;
        while (isOpen && xml.Read() && xml.Depth > depth)
        {
            if (xml is not { NodeType: XmlNodeType.Element, LocalName: "c" })
                continue;
            column = xml.GetAttribute("r") is { } reference ? CellAddress.Of(reference).Column : column + 1;
            Place(column, ReadCell(xml));
        }
        FillMerged();
        return true;
    }

    private WorkbookCell ReadCell(XmlReader xml)
    {
        var type = xml.GetAttribute("t");
        var style = xml.GetAttribute("s") is { } index ? XmlConvert.ToInt32(index) : 0;
        var depth = xml.Depth;
        var isOpen = !xml.IsEmptyElement;
        var isFormula = false;
        string? stored = null;
        while (isOpen && xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType != XmlNodeType.Element)
                continue;
            if (xml.LocalName == "f")
                isFormula = true;
            else if (xml.LocalName == "v")
                stored = ReadValue(xml);
            else if (xml.LocalName == "is")
                stored = RichText.Read(xml);
        }
        // A formula may rightly give empty text.
        var hasResult = stored is not null && (stored.Length > 0 || type is "str" or "inlineStr");
        if (isFormula && (!hasResult || sheet.HasUntrustedResults))
            return new(Uncalculated);
        return string.IsNullOrEmpty(stored) ? default : Shown(stored, type, style);
    }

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
            sheet.Merged[Number].Select(range => (range, cells.ElementAtOrDefault(range.First.Column - 1)))
        );
        foreach (var (range, cell) in merging)
        {
            var last = cell.IsNumber ? range.Last.Column : range.First.Column;
            for (var column = range.First.Column; column <= last; column++)
                Place(column, cell);
        }
    }
}
