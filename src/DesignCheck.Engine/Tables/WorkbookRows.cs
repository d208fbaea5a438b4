using System.Globalization;
using System.IO.Compression;
using DesignCheck.Engine.Input;
using DesignCheck.Formulas;
using MiniExcelLibs;
using MiniExcelLibs.OpenXml;

namespace DesignCheck.Engine.Tables;

/// <summary>Streams one sheet of an xlsx workbook.</summary>
internal sealed class WorkbookRows : Rows
{
    // Shared strings are held in memory, at several times their size on disk.
    private const long SharedStringBytes = Limits.UnpackedWorkbookBytes / 4;
    private readonly Stream stream;
    private readonly IEnumerator<object> rows;
    private object?[] cells = [];
    private string[] texts = [];

    /// <param name="choose">Picks the sheet from the workbook's names.</param>
    public WorkbookRows(Stream stream, Func<List<string>, string> choose)
    {
        this.stream = stream;
        try
        {
            rows = Guarded(() =>
            {
                RefuseOversize();
                var sheet = choose(stream.GetSheetNames());
                var options = new OpenXmlConfiguration { EnableSharedStringCache = false };
                return stream.Query(useHeaderRow: false, sheet, ExcelType.XLSX, configuration: options).GetEnumerator();
            });
        }
        catch (InputException)
        {
            stream.Dispose();
            throw;
        }
    }

    public override int Count => texts.Length;

    public override ReadOnlySpan<char> this[int column] => column < texts.Length ? texts[column].AsSpan().Trim() : [];

    /// <summary>The named sheet, or else the first.</summary>
    public static Func<List<string>, string> Named(string? sheet) => names =>
        sheet is null ? names[0]
        : names.Find(name => name.Equals(sheet, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException($"the workbook has no sheet '{sheet}'.{Spelling.SuggestOrList(sheet, names)}");

    public override bool IsNumber(int column) => column < cells.Length && cells[column] is double;

    public override bool MoveNext()
    {
        if (!Guarded(rows.MoveNext))
            return false;
        Number++;
        cells = [.. ((IDictionary<string, object?>)rows.Current).Values];
        texts = Array.ConvertAll(cells, cell => cell switch
        {
            // A spreadsheet shows 15 figures; the 17 in the file would turn 0.3 into 0.30000000000000004.
            double number => number.ToString("G15", CultureInfo.InvariantCulture),
            DateTime date => date.ToString("'date 'yyyy-MM-dd", CultureInfo.InvariantCulture),
            _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
        });
        return true;
    }

    public override void Dispose()
    {
        rows.Dispose();
        stream.Dispose();
    }

    private void RefuseOversize()
    {
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true))
        {
            // A stream never yields more than the length that its entry declares.
            if (archive.Entries.Sum(entry => (double)entry.Length) > Limits.UnpackedWorkbookBytes
                || archive.Entries.Any(entry => entry.Length > SharedStringBytes && !entry.FullName.Contains("worksheets/", StringComparison.Ordinal)))
                throw new InputException($"unpacked, the workbook passes the limit of {Limits.UnpackedWorkbookBytes >> 20} MiB, or its text that of {SharedStringBytes >> 20} MiB; save the sheet as CSV");
        }
        stream.Position = 0;
    }

    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        // The library has no exception of its own for a malformed file.
        catch (Exception problem) when (problem is not InputException)
        {
            throw new InputException($"this is not an xlsx workbook that can be read: {problem.Message}", Number + 1);
        }
    }
}
