using System.Text.RegularExpressions;
using DesignCheck.Engine.Input;
using DesignCheck.Engine.Library;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Tables;

/// <summary>
/// The one reader of users' tables: families, histories and catalogues. It works out the delimiter, the decimal mark and the
/// header from the start of the file, and then streams the rows.
/// </summary>
internal sealed partial class TableReader : IDisposable
{
    private const int Sampled = 500;
    private static readonly char[] Delimiters = ['\t', ';', '|', ','];
    private readonly int skipped,
        width;

    /// <param name="findHeader">Picks the header among the first rows, blank ones left out; −1 if there is none.</param>
    /// <exception cref="InputException">The file cannot be read, or can be read in two ways.</exception>
    public TableReader(InputFile file, Func<List<string>, string> sheet, DecimalMark mark, Func<List<string[]>, int> findHeader)
    {
        var delimiter = IsWorkbook(file) ? '\0' : FindDelimiter(file, mark);
        var worksheet = delimiter == '\0' ? WorkbookRows.Guarded(1, () => new Worksheet(file.Open(), sheet)) : null;
        Rows Open() => worksheet is not null ? new WorkbookRows(file.Open(), worksheet) : new DelimitedRows(TextDecoder.Open(file.Open), delimiter);
        List<(int Number, string[] Cells)> sample = [];
        using (var start = Open())
            Sample(start, sample);
        var header = findHeader([.. sample.Select(row => row.Cells)]);
        (HeaderRow, Header) = header < 0 ? (0, []) : (sample[header].Number, Array.ConvertAll(sample[header].Cells, Heading.Of));
        skipped = HeaderRow;
        Width = header >= 0 ? Header.Length : sample.FirstOrDefault().Cells?.Length ?? 0;
        // A title may stand above a narrower table only where there is one column; a row wider than its header has lost its meaning.
        width = delimiter is '\0' or ' ' ? int.MaxValue : Width;
        // Semicolons are what spreadsheets write where the decimal mark is a comma.
        Mark = FindMark(file, Open, mark == DecimalMark.Unknown && delimiter == ';' ? DecimalMark.Doubtful : mark);
        Rows = Open();
    }

    public Heading[] Header { get; }

    /// <summary>0 if there is none.</summary>
    public int HeaderRow { get; }

    /// <summary>How many columns the header has, or else the first row.</summary>
    public int Width { get; }

    public DecimalMark Mark { get; }

    public Rows Rows { get; }

    /// <summary>Whether the row has cells that no column accounts for, as when a decimal comma has split one.</summary>
    public bool Overflows
    {
        get
        {
            for (var column = width; column < Rows.Count; column++)
            {
                if (!Rows[column].IsEmpty)
                    return true;
            }
            return false;
        }
    }

    public static bool IsNumber(string cell) =>
        (
            NumberReader.TryRead(cell, DecimalMark.Unknown, out _, out var length, out _)
            || NumberReader.TryRead(cell, DecimalMark.Comma, out _, out length, out _)
        )
        && length == cell.Length;

    /// <summary>Moves to the next row below the header that is not blank.</summary>
    public bool MoveNext()
    {
        while (Rows.MoveNext())
        {
            if (Rows.Number > skipped && !Rows.IsBlank)
                return true;
        }
        return false;
    }

    public DecimalMark MarkOf(int column) => Rows.IsNumber(column) ? DecimalMark.Point : Mark;

    public void Dispose() => Rows.Dispose();

    private static void Sample(Rows rows, List<(int Number, string[] Cells)> sample)
    {
        for (var cells = 0; sample.Count < Sampled && cells < 500_000 && rows.MoveNext(); cells += rows.Count)
        {
            if (!rows.IsBlank)
                sample.Add((rows.Number, rows.ToArray()));
        }
    }

    private static bool IsWorkbook(InputFile file)
    {
        using var stream = file.Open();
        Span<byte> magic = stackalloc byte[4];
        stream.ReadAtLeast(magic, 4, throwOnEndOfStream: false);
        return magic is [0xD0, 0xCF, 0x11, 0xE0]
            ? throw new InputException("this is an old or a password-protected Excel file; save it as xlsx or CSV")
            : magic is [(byte)'P', (byte)'K', 3, 4] || file.Path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>The first delimiter, in order of how seldom it is anything else, that splits most rows.</summary>
    private static char FindDelimiter(InputFile file, DecimalMark mark)
    {
        List<string[]> Split(char delimiter)
        {
            using var rows = new DelimitedRows(TextDecoder.Open(file.Open), delimiter);
            List<(int Number, string[] Cells)> sample = [];
            try
            {
                Sample(rows, sample);
            }
            catch (InputException)
            {
                // The rows before the fault still show the delimiter. If it is the right one, reading meets the fault again.
            }
            return sample.ConvertAll(row => row.Cells);
        }

        const char OneColumn = '\u0001';
        foreach (var delimiter in Delimiters)
        {
            var rows = Split(delimiter);
            var body = rows.Skip(rows.Count / 2).ToList();
            if (body.Count == 0 || 2 * body.Count(row => row.Length > 1) < body.Count)
                continue;
            // 12,5 is one number or two. A header, or rows of both one and two cells, can tell; else only the settings can.
            var couldBeDecimal =
                delimiter == ','
                && rows.SkipWhile(row => !IsNumber(row[0])).ToList() is { Count: > 0 } numbers
                && numbers.TrueForAll(row => row.Length <= 2 && DecimalCommaNumber().IsMatch(string.Join(',', row)));
            if (!couldBeDecimal)
                return delimiter;
            var header = rows.TakeWhile(row => !IsNumber(row[0])).LastOrDefault();
            return header is not null
                ? header.Length > 1
                    ? delimiter
                    : OneColumn
                : mark == DecimalMark.Comma || rows.Exists(row => row.Length == 1)
                    ? OneColumn
                    : mark == DecimalMark.Point
                        ? delimiter
                        : throw new InputException(
                            "the comma in these rows could part two columns or be a decimal comma; add a header, or give 'decimal: point' or 'decimal: comma' in the settings"
                        );
        }
        // Columns of numbers may be parted by spaces, unless the space could be grouping thousands.
        var spaced = Split(' ').SkipWhile(row => !IsNumber(row[0])).ToList();
        return
            spaced.Count > 0
            && spaced.TrueForAll(row => row.Length > 1 && row.All(IsNumber))
            && !spaced.TrueForAll(row => IsNumber(string.Join(' ', row)))
            ? ' '
            : OneColumn;
    }

    /// <summary>The table's own mark, if a number in it shows one. One decimal comma anywhere puts every <c>1.500</c> in doubt.</summary>
    private DecimalMark FindMark(InputFile file, Func<Rows> open, DecimalMark library)
    {
        // A history of millions of rows is judged by its start; a decimal comma after that is refused where it stands.
        var (found, rowsLeft) = (library, file.Length < 32 << 20 ? Limits.FamilyRows : 20 * Sampled);
        using var rows = open();
        for (var seenPoint = false; rowsLeft-- > 0 && rows.MoveNext();)
        {
            for (var column = 0; column < rows.Count && rows.Number > skipped; column++)
            {
                var cell = rows[column];
                if (
                    rows.IsNumber(column)
                    || (seenPoint && !cell.Contains(','))
                    || NumberReader.Evidence(cell) is not (not DecimalMark.Unknown and var evidence)
                )
                    continue;
                if (evidence == DecimalMark.Comma)
                    return evidence;
                (found, seenPoint) = (library == DecimalMark.Comma ? DecimalMark.Unknown : evidence, true);
            }
        }
        return found;
    }

    [GeneratedRegex(@"^[-+−]?(?:[0-9]+|[0-9]{1,3}(?:[. ][0-9]{3})+)(?:,[0-9]+)?(?:[eE][-+]?[0-9]+)?$")]
    private static partial Regex DecimalCommaNumber();
}
