using DesignCheck.Engine.Input;

namespace DesignCheck.Engine.Tables;

/// <summary>
/// Streams delimited text without allocating. A quote opens a quoted cell only at the cell's start, as in spreadsheets:
/// the CSV libraries take the inch mark in <c>2" pipe</c> for an opening quote, and swallow the rows that follow.
/// </summary>
internal sealed class DelimitedRows(TextReader reader, char delimiter) : RowCursor
{
    private const int EndOfFile = -1;
    private const char DosEndMark = '\u001a';
    private const char ByteOrderMark = '\uFEFF';

    private readonly char[] buffer = new char[1 << 16];

    /// <summary>Where each cell ends in <see cref="row"/>.</summary>
    private readonly List<int> ends = [];
    private char[] row = new char[256];
    private int at;
    private int filled;
    private int length;
    private int line;

    public override int Count => ends.Count;

    private int CellStart => ends.Count == 0 ? 0 : ends[^1];

    public override ReadOnlySpan<char> this[int column]
    {
        get
        {
            if (column >= ends.Count)
                return [];
            var start = column == 0 ? 0 : ends[column - 1];
            return row.AsSpan(start..ends[column]).Trim();
        }
    }

    public override bool MoveNext()
    {
        ends.Clear();
        length = 0;
        line++;
        Number = line;
        if (Peek() == EndOfFile)
            return false;
        int last;
        do
        {
            last = ReadCell();
            EndCell();
        } while (IsDelimiter(last));
        if (last == '\r' && Peek() == '\n')
            at++;
        return true;
    }

    public override void Dispose() => reader.Dispose();

    private static bool EndsRow(int next) => next is EndOfFile or '\n' or '\r';

    private bool IsDelimiter(int next) => next == delimiter || (next == '\t' && delimiter == ' ');

    /// <returns>What ended it.</returns>
    private int ReadCell()
    {
        while (true)
        {
            CopyPlainRun();
            var next = Read();
            if (EndsRow(next) || IsDelimiter(next))
                return next;
            if (next == '"' && row.AsSpan(CellStart..length).IsWhiteSpace())
                ReadQuoted();
            else if (next is not (DosEndMark or ByteOrderMark))
                Append((char)next);
        }
    }

    /// <summary>The quick way through characters that mean nothing here.</summary>
    private void CopyPlainRun()
    {
        while (at < filled && length < row.Length && buffer[at] is > '"' and < ByteOrderMark && buffer[at] != delimiter)
        {
            row[length] = buffer[at];
            length++;
            at++;
        }
    }

    private void EndCell()
    {
        // A run of spaces is one delimiter.
        if (delimiter != ' ' || length > CellStart)
            ends.Add(length);
        if (ends.Count > Limits.RowCharacters)
            throw TooLong();
    }

    private void ReadQuoted()
    {
        var start = length;
        for (var next = Read(); next != '"' || Peek() == '"'; next = Read())
        {
            if (next == EndOfFile)
                throw new InputException("a quote opens in this row and is never closed", Number, ends.Count + 1);
            // Two quotes stand for one.
            if (next == '"')
                at++;
            if (next == '\n')
                line++;
            Append((char)next);
        }
        RefuseStrayQuote(start);
    }

    /// <summary>A quote that ends within a cell, and has swallowed a delimiter or a line, was no quote.</summary>
    private void RefuseStrayQuote(int start)
    {
        while (Peek() == ' ' && delimiter != ' ')
            at++;
        if (IsBetweenDittoMarks(row.AsSpan(start..length)))
            throw new InputException(
                "a lone quote, such as a ditto mark, joins this row to the next ones; write the cell out",
                Number,
                ends.Count + 1
            );
        var endsCell = EndsRow(Peek()) || Peek() == DosEndMark || Peek() == delimiter;
        if (!endsCell && row.AsSpan(start..length).ContainsAny('\n', '\r', delimiter))
            throw new InputException(
                "a quote opens in this row and does not close at the end of a cell",
                Number,
                ends.Count + 1
            );
    }

    private bool IsBetweenDittoMarks(ReadOnlySpan<char> quoted) =>
        quoted.ContainsAny('\n', '\r')
        && quoted.Contains(delimiter)
        && delimiter != ' '
        && IsCellEdge(quoted[0])
        && IsCellEdge(quoted[^1]);

    private bool IsCellEdge(char c) => EndsRow(c) || c == delimiter;

    private void Append(char next)
    {
        if (length == row.Length)
            Array.Resize(ref row, length < Limits.RowCharacters ? 2 * length : throw TooLong());
        row[length] = next;
        length++;
    }

    private InputException TooLong() =>
        new($"the row is longer than the limit of {Limits.RowCharacters} characters", Number);

    private int Peek()
    {
        if (at == filled)
        {
            filled = reader.Read(buffer);
            at = 0;
        }
        return at < filled ? buffer[at] : EndOfFile;
    }

    private int Read()
    {
        var next = Peek();
        if (next != EndOfFile)
            at++;
        return next;
    }
}
