using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using DesignCheck.Engine.Input;
using DesignCheck.Formulas;

namespace DesignCheck.Engine.Tables;

/// <summary>
/// One sheet of an xlsx workbook (ECMA-376), with what its cells refer to. It is read here since the libraries give a
/// cell's stored value, and drop what changes its meaning: raised digits, and whether a formula was ever calculated.
/// </summary>
internal sealed class Worksheet
{
    // Shared strings are held in memory, at several times their size on disk.
    private const long SharedStringBytes = Limits.UnpackedWorkbookBytes / 4;

    private Worksheet(ZipArchive archive, Func<List<string>, string> choose)
    {
        RefuseLarge(archive);
        var workbook = Load(archive, "xl/workbook.xml");
        var links = Named(Load(archive, "xl/_rels/workbook.xml.rels"), "Relationship").ToList();
        Part = ChosenPart(workbook, links, choose);
        HasUntrustedResults = Named(workbook, "calcPr").Any(IsUncalculated);
        SharedStrings = ReadSharedStrings(archive, PartOfType(links, "sharedStrings"));
        Formats = ReadFormats(archive, PartOfType(links, "styles"));
        Merged = ReadMerged(archive).ToLookup(range => range.First.Row);
    }

    /// <summary>The sheet's path in the archive.</summary>
    public string Part { get; }

    /// <summary>Whether the program that wrote it left its formulas for a spreadsheet to calculate.</summary>
    public bool HasUntrustedResults { get; }

    public List<string> SharedStrings { get; }

    /// <summary>By a cell's style.</summary>
    public List<NumberFormat> Formats { get; }

    /// <summary>By their first row.</summary>
    public ILookup<int, CellRange> Merged { get; }

    /// <param name="choose">Picks the sheet from the workbook's names, of which the hidden ones come last.</param>
    public static Worksheet Open(InputFile file, Func<List<string>, string> choose) => Guarded(1, () =>
        {
            using var archive = new ZipArchive(file.Open(), ZipArchiveMode.Read);
            return new Worksheet(archive, choose);
        });

    /// <summary>The named sheet, or else the first that is not hidden.</summary>
    public static Func<List<string>, string> Named(string? sheet) =>
        names =>
            sheet is null
                ? names[0]
                : names.Find(name => name.Equals(sheet, StringComparison.OrdinalIgnoreCase))
                    ?? throw new InputException(
                        $"the workbook has no sheet '{sheet}'.{Spelling.SuggestOrList(sheet, names)}"
                    );

    /// <summary>A malformed file shows as exceptions of every sort.</summary>
    public static T Guarded<T>(int row, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception problem) when (problem is not (InputException or DesignCheckException))
        {
            throw new InputException($"this is not an xlsx workbook that can be read: {problem.Message}", row);
        }
    }

    public static XmlReader Read(ZipArchive archive, string path)
    {
        var entry = archive.GetEntry(path) ?? throw new InvalidDataException($"it has no part {path}");
        return XmlReader.Create(entry.Open(), new XmlReaderSettings { CloseInput = true });
    }

    /// <summary>A stream never yields more than the length that its entry declares.</summary>
    private static void RefuseLarge(ZipArchive archive)
    {
        var isLarge = archive.Entries.Sum(entry => (double)entry.Length) > Limits.UnpackedWorkbookBytes;
        var heldWhole = archive.Entries.Where(entry =>
            !entry.FullName.Contains("worksheets/", StringComparison.Ordinal)
        );
        if (isLarge || heldWhole.Any(entry => entry.Length > SharedStringBytes))
        {
            throw new InputException(
                $"unpacked, the workbook passes the limit of {Limits.UnpackedWorkbookBytes >> 20} MiB, or its text that of {SharedStringBytes >> 20} MiB; save the sheet as CSV"
            );
        }
    }

    private static string ChosenPart(XDocument workbook, List<XElement> links, Func<List<string>, string> choose)
    {
        var sheets = Named(workbook, "sheet")
            .OrderBy(sheet => Attribute(sheet, "state") is "hidden" or "veryHidden")
            .ToList();
        var name = choose(sheets.ConvertAll(sheet => Attribute(sheet, "name")!));
        var id = Attribute(sheets.First(sheet => Attribute(sheet, "name") == name), "id");
        return TargetOf(links.Find(link => Attribute(link, "Id") == id))
            ?? throw new InvalidDataException($"it has no part for '{name}'");
    }

    private static string PartOfType(List<XElement> links, string type) =>
        TargetOf(links.Find(link => Attribute(link, "Type")?.EndsWith($"/{type}", StringComparison.Ordinal) == true))
        ?? $"xl/{type}.xml";

    private static string? TargetOf(XElement? link)
    {
        if (link is null || Attribute(link, "Target") is not { } target)
            return null;
        return target.StartsWith('/') ? target[1..] : $"xl/{target}";
    }

    private static bool IsUncalculated(XElement calculation) =>
        Attribute(calculation, "fullCalcOnLoad") is "1" or "true"
        || Attribute(calculation, "calcCompleted") is "0" or "false"
        || (Attribute(calculation, "calcMode") == "manual" && Attribute(calculation, "calcOnSave") is "0" or "false");

    private static XDocument Load(ZipArchive archive, string path)
    {
        using var part = Read(archive, path);
        return XDocument.Load(part);
    }

    private static IEnumerable<XElement> Named(XContainer within, string name) =>
        within.Descendants().Where(element => element.Name.LocalName == name);

    private static string? Attribute(XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;

    private static List<string> ReadSharedStrings(ZipArchive archive, string path)
    {
        var strings = new List<string>();
        if (archive.GetEntry(path) is null)
            return strings;
        using var xml = Read(archive, path);
        while (XmlElements.Next(xml, "si"))
            strings.Add(RichText.Read(xml));
        return strings;
    }

    private static List<NumberFormat> ReadFormats(ZipArchive archive, string path)
    {
        if (archive.GetEntry(path) is null)
            return [];
        var styles = Load(archive, path);
        var custom = Named(styles, "numFmts")
            .SelectMany(list => list.Elements())
            .ToLookup(
                format => Attribute(format, "numFmtId"),
                format => NumberFormat.Of(Attribute(format, "formatCode") ?? "")
            );
        var ids = Named(styles, "cellXfs")
            .SelectMany(list => list.Elements())
            .Select(style => Attribute(style, "numFmtId") ?? "0");
        return [.. ids.Select(id => custom[id].FirstOrDefault() ?? NumberFormat.BuiltIn(XmlConvert.ToInt32(id)))];
    }

    private List<CellRange> ReadMerged(ZipArchive archive)
    {
        var ranges = new List<CellRange>();
        using var xml = Read(archive, Part);
        while (xml.Read())
        {
            if (
                xml is { NodeType: XmlNodeType.Element, LocalName: "mergeCell" }
                && xml.GetAttribute("ref")?.Split(':') is [var first, var last]
            )
                ranges.Add(new(CellAddress.Of(first), CellAddress.Of(last)));
        }
        return ranges;
    }
}
