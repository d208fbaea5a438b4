using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using DesignCheck.Engine.Input;
using DesignCheck.Formulas;

namespace DesignCheck.Engine.Tables;

/// <summary>A cell's row and column, each from 1.</summary>
internal readonly record struct Address(int Row, int Column);

/// <summary>One sheet of a workbook, with the cells that would read as empty and are not: merged ones, and formulas that were never calculated.</summary>
internal sealed class Worksheet
{
    // Shared strings are held in memory, at several times their size on disk.
    private const long SharedStringBytes = Limits.UnpackedWorkbookBytes / 4;

    /// <param name="choose">Picks the sheet from the workbook's names, of which the hidden ones come last.</param>
    public Worksheet(Stream stream, Func<List<string>, string> choose)
    {
        using var archive = new ZipArchive(stream, ZipArchiveMode.Read);
        // A stream never yields more than the length that its entry declares.
        if (
            archive.Entries.Sum(entry => (double)entry.Length) > Limits.UnpackedWorkbookBytes
            || archive.Entries.Any(entry => entry.Length > SharedStringBytes && !entry.FullName.Contains("worksheets/", StringComparison.Ordinal))
        )
            throw new InputException(
                $"unpacked, the workbook passes the limit of {Limits.UnpackedWorkbookBytes >> 20} MiB, or its text that of {SharedStringBytes >> 20} MiB; save the sheet as CSV"
            );
        XmlReader Part(string path) =>
            XmlReader.Create(
                (archive.GetEntry(path) ?? throw new InvalidDataException($"it has no part {path}")).Open(),
                new() { CloseInput = true }
            );
        List<XElement> Elements(string path, string name)
        {
            using var part = Part(path);
            return [.. XDocument.Load(part).Descendants().Where(element => element.Name.LocalName == name)];
        }

        static string? Attribute(XElement element, string name) =>
            element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;
        var sheets = Elements("xl/workbook.xml", "sheet").OrderBy(sheet => Attribute(sheet, "state") is "hidden" or "veryHidden").ToList();
        Name = choose(sheets.ConvertAll(sheet => Attribute(sheet, "name")!));
        var link = Attribute(sheets.First(sheet => Attribute(sheet, "name") == Name), "id");
        var target = Attribute(Elements("xl/_rels/workbook.xml.rels", "Relationship").First(each => Attribute(each, "Id") == link), "Target")!;
        using var cells = Part(target.StartsWith('/') ? target[1..] : $"xl/{target}");
        Survey(cells);
    }

    public string Name { get; }

    public HashSet<Address> Uncalculated { get; } = [];

    public List<(Address First, Address Last)> Merged { get; } = [];

    /// <summary>The named sheet, or else the first that is not hidden.</summary>
    public static Func<List<string>, string> Named(string? sheet) =>
        names =>
            sheet is null
                ? names[0]
                : names.Find(name => name.Equals(sheet, StringComparison.OrdinalIgnoreCase))
                    ?? throw new InputException($"the workbook has no sheet '{sheet}'.{Spelling.SuggestOrList(sheet, names)}");

    private static Address AddressOf(string reference) =>
        new(
            int.Parse(string.Concat(reference.Where(char.IsAsciiDigit)), CultureInfo.InvariantCulture),
            reference.Where(char.IsAsciiLetter).Aggregate(0, (column, letter) => (26 * column) + char.ToUpperInvariant(letter) - 'A' + 1)
        );

    private void Survey(XmlReader xml)
    {
        for (var (cell, type, isFormula) = ((string?)null, (string?)null, false); xml.Read();)
        {
            if (xml is { NodeType: XmlNodeType.EndElement, LocalName: "c" } && isFormula)
                Uncalculated.Add(AddressOf(cell ?? throw new InputException("a formula has no value; open the workbook and save it")));
            if (xml.NodeType != XmlNodeType.Element)
                continue;
            if (xml.LocalName == "c")
                (cell, type, isFormula) = (xml.GetAttribute("r"), xml.GetAttribute("t"), false);
            else if (xml.LocalName == "f")
                isFormula = true;
            // A formula may rightly give empty text.
            else if (isFormula && xml.LocalName is "v" or "is")
                isFormula = type is not ("str" or "inlineStr") && (xml.IsEmptyElement || (xml.Read() && xml.NodeType != XmlNodeType.Text));
            else if (xml.LocalName == "mergeCell" && xml.GetAttribute("ref")?.Split(':') is [var first, var last])
                Merged.Add((AddressOf(first), AddressOf(last)));
        }
    }
}
