using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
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
    private const int UsualCells = 64;

    // An array of this many is not yet a large object, which only a full collection frees.
    private const int BufferLength = 1 << 15;

    private static readonly SearchValues<char> EndsPlainText = SearchValues.Create([
        '\n',
        '\r',
        '"',
        DosEndMark,
        ByteOrderMark,
    ]);

    /// <summary>With room for a vector that starts at its last character.</summary>
    private readonly char[] buffer = new char[BufferLength + Vector256<ushort>.Count];

    /// <summary>Where each cell lies in <see cref="text"/>.</summary>
    private Range[] cells = new Range[UsualCells];
    private int count;

    /// <summary>The cells of a row that cannot be read where it stands, end to end.</summary>
    private char[] row = new char[256];

    /// <summary>A part of <see cref="buffer"/>, or all of <see cref="row"/>.</summary>
    private ArraySegment<char> text;
    private int at;
    private int filled;
    private int length;
    private int line;

    public override int Count => count;

    private int CellStart => count == 0 ? 0 : cells[count - 1].End.Value;

    public override ReadOnlySpan<char> this[int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        get
        {
            if (column >= count)
                return [];
            var start = cells[column].Start.Value;
            return new ReadOnlySpan<char>(text.Array, text.Offset + start, cells[column].End.Value - start).Trim();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool MoveNext()
    {
        line++;
        Number = line;
        count = 0;
        if (Peek() == EndOfFile)
            return false;
        if (!TryReadPlainRow())
            ReadRow();
        return true;
    }

    public override void Dispose() => reader.Dispose();

    private static bool EndsRow(int next) => next is EndOfFile or '\n' or '\r';

    private bool IsDelimiter(int next) => next == delimiter || (next == '\t' && delimiter == ' ');

    /// <summary>The quick way through a row that has no quotes or marks, and lies whole in the buffer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryReadPlainRow()
    {
        var rest = buffer.AsSpan(at..filled);
        var end = rest.IndexOfAny(EndsPlainText);
        // A line feed may follow in the next buffer.
        if (delimiter == ' ' || end < 0 || end + 1 == rest.Length || !EndsRow(rest[end]))
            return false;
        if (!TrySplit(end))
            return false;
        text = new(buffer, at, end);
        at += end + (rest[end..] is ['\r', '\n', ..] ? 2 : 1);
        return true;
    }

    /// <summary>Finds the cells of the next so many characters, a vector of them at a time. False if there are too many.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TrySplit(int end)
    {
        var letters = MemoryMarshal.Cast<char, ushort>(buffer.AsSpan(at));
        var sought = Vector256.Create((ushort)delimiter);
        var found = 0;
        var start = 0;
        for (var first = 0; first < end; first += Vector256<ushort>.Count)
        {
            if (found + Vector256<ushort>.Count >= cells.Length)
                return false;
            var marks = Vector256.Equals(Vector256.Create(letters[first..]), sought).ExtractMostSignificantBits();
            for (; marks != 0 && first + BitOperations.TrailingZeroCount(marks) < end; marks &= marks - 1)
            {
                var stop = first + BitOperations.TrailingZeroCount(marks);
                cells[found++] = start..stop;
                start = stop + 1;
            }
        }
        cells[found] = start..end;
        count = found + 1;
        return true;
    }

    private void ReadRow()
    {
        length = 0;
        int last;
        do
        {
            last = ReadCell();
            EndCell();
        } while (IsDelimiter(last));
        if (last == '\r' && Peek() == '\n')
            at++;
        text = row;
    }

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
        if (delimiter == ' ' && length == CellStart)
            return;
        if (count == cells.Length)
            Array.Resize(ref cells, 2 * count);
        cells[count] = CellStart..length;
        count++;
        if (count > Limits.RowCharacters)
            throw TooLong();
    }

    private void ReadQuoted()
    {
        var start = length;
        for (var next = Read(); next != '"' || Peek() == '"'; next = Read())
        {
            if (next == EndOfFile)
                throw new InputException("a quote opens in this row and is never closed", Number, count + 1);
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
                count + 1
            );
        var endsCell = EndsRow(Peek()) || Peek() == DosEndMark || Peek() == delimiter;
        if (!endsCell && row.AsSpan(start..length).ContainsAny('\n', '\r', delimiter))
            throw new InputException(
                "a quote opens in this row and does not close at the end of a cell",
                Number,
                count + 1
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
            filled = reader.Read(buffer, 0, BufferLength);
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
