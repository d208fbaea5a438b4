using DesignCheck.Engine.Input;

namespace DesignCheck.Engine.Tables;

/// <summary>
/// Streams delimited text without allocating. A quote opens a quoted cell only at the cell's start, as in spreadsheets:
/// the CSV libraries take the inch mark in <c>2" pipe</c> for an opening quote, and swallow the rows that follow.
/// </summary>
internal sealed class DelimitedRows(TextReader reader, char delimiter) : RowCursor
{
    private readonly char[] buffer = new char[1 << 16];
    private readonly List<int> ends = [];
    private char[] row = new char[256];
    private int at;
    private int filled;
    private int length;
    private int line;

    public override int Count => ends.Count;

    public override ReadOnlySpan<char> this[int column] =>
        column >= ends.Count ? [] : row.AsSpan((column == 0 ? 0 : ends[column - 1])..ends[column]).Trim();

    public override bool MoveNext()
    {
        ends.Clear();
        length = 0;
        Number = ++line;
        if (Peek() < 0)
            return false;
        for (var start = 0; ; )
        {
            while (
                at < filled
                && length < row.Length
                && buffer[at] is > '"' and < '\uFEFF' and var plain
                && plain != delimiter
            )
                row[length++] = buffer[at++];
            var next = Read();
            if (next == '\t' && delimiter == ' ')
                next = ' ';
            if (next is < 0 or '\n' or '\r' || next == delimiter)
            {
                // A run of spaces is one delimiter.
                if (delimiter != ' ' || length > start)
                    ends.Add(start = length);
                at += next == '\r' && Peek() == '\n' ? 1 : 0;
                if (next != delimiter)
                    return true;
                if (ends.Count > Limits.RowCharacters)
                    throw TooLong();
            }
            else if (next == '"' && row.AsSpan(start..length).IsWhiteSpace())
            {
                ReadQuoted();
            }
            else if (next is not ('\u001a' or '\uFEFF'))
            {
                Append((char)next);
            }
        }
    }

    public override void Dispose() => reader.Dispose();

    private void ReadQuoted()
    {
        var start = length;
        for (var next = Read(); next != '"' || Peek() == '"'; next = Read())
        {
            if (next < 0)
                throw new InputException("a quote opens in this row and is never closed", Number, ends.Count + 1);
            at += next == '"' ? 1 : 0;
            line += next == '\n' ? 1 : 0;
            Append((char)next);
        }
        while (Peek() == ' ' && delimiter != ' ')
            at++;
        if (
            Peek() is not (< 0 or '\n' or '\r' or '\u001a')
            && Peek() != delimiter
            && row.AsSpan(start..length).ContainsAny('\n', '\r', delimiter)
        )
            throw new InputException(
                "a quote opens in this row and does not close at the end of a cell",
                Number,
                ends.Count + 1
            );
    }

    private void Append(char next)
    {
        if (length == row.Length)
            Array.Resize(ref row, length < Limits.RowCharacters ? 2 * length : throw TooLong());
        row[length++] = next;
    }

    private InputException TooLong() =>
        new($"the row is longer than the limit of {Limits.RowCharacters} characters", Number);

    private int Peek()
    {
        if (at == filled)
        {
            at = 0;
            filled = reader.Read(buffer);
        }
        return at < filled ? buffer[at] : -1;
    }

    private int Read() => at < filled || Peek() >= 0 ? buffer[at++] : -1;
}
