using DesignCheck.Engine.Input;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Tables;

/// <summary>What the reader of a table expects of it, which helps to tell its delimiter.</summary>
/// <param name="IsWantedHeading">Whether a cell is the heading that is looked for; null if none is.</param>
internal sealed record TableHint(Func<string, bool>? IsWantedHeading, int LeastColumns = 1);

/// <summary>A user's table, as delimited text or as one sheet of a workbook: its first rows, and a way to stream them all.</summary>
internal sealed class TableSource
{
    private readonly InputFile file;
    private readonly Worksheet? worksheet;

    /// <param name="chooseSheet">Picks from a workbook's sheets, of which the hidden ones come last.</param>
    /// <exception cref="InputException">The file cannot be read, or can be read in two ways.</exception>
    public TableSource(InputFile file, Func<List<string>, string> chooseSheet, DecimalMark setting, TableHint hint)
    {
        this.file = file;
        if (IsWorkbook(file))
            worksheet = Worksheet.Open(file, chooseSheet);
        else
            Delimiter = Delimiters.Find(file, setting, hint);
        using var rows = Open();
        rows.TakeSample(Sample);
    }

    /// <summary>Null in a workbook.</summary>
    public char? Delimiter { get; }

    public bool IsSpaced => Delimiter == ' ';

    public long Length => file.Length;

    /// <summary>The first rows that are not blank.</summary>
    public List<TableRow> Sample { get; } = [];

    public RowCursor Open() =>
        worksheet is null
            ? new DelimitedRows(TextDecoder.Open(file.Open), Delimiter!.Value)
            : new WorkbookRows(file, worksheet);

    private static bool IsWorkbook(InputFile file)
    {
        using var stream = file.Open();
        Span<byte> magic = stackalloc byte[4];
        stream.ReadAtLeast(magic, magic.Length, throwOnEndOfStream: false);
        if (magic is [0xD0, 0xCF, 0x11, 0xE0])
            throw new InputException("this is an old or a password-protected Excel file; save it as xlsx or CSV");
        return magic is [(byte)'P', (byte)'K', 3, 4] || file.Path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase);
    }
}
