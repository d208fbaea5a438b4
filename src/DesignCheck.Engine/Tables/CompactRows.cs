using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DesignCheck.Engine.Tables;

/// <summary>
/// Stores the rows of a run of forces briefly, and exactly. Each row starts with a bit for each value that differs from
/// the row before, and holds only those; a run starts from zeros. It is part of the database's format.
/// </summary>
/// <param name="factors">From each column's unit to SI, in the order of <see cref="ForceRow"/>.</param>
internal sealed class CompactRows(double[] factors)
{
    public const int ValuesInRow = 7;

    // A value is a whole number of millionths of its column's unit, where that gives it back to the last bit.
    private const double Million = 1e6;
    private const double MostMillionths = 1e15;

    // In place of that number: the value's own eight bytes follow.
    private const long Whole = 1;

    // A code takes seven bits of each byte, lowest first. The eighth says that more follow.
    private const int CodeBits = 7;
    private const int More = 1 << CodeBits;

    // The marks, and for each value at most nine bytes.
    private const int LongestRow = 1 + (ValuesInRow * (1 + sizeof(double)));

    public static CompactRows ReadFactors(BinaryReader reader)
    {
        var factors = new double[ValuesInRow];
        reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(factors.AsSpan()));
        return new(factors);
    }

    public void WriteFactors(BinaryWriter writer) => writer.Write(MemoryMarshal.AsBytes(factors.AsSpan()));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(BinaryWriter writer, ReadOnlySpan<ForceRow> rows)
    {
        var values = MemoryMarshal.Cast<ForceRow, double>(rows);
        ReadOnlySpan<double> before = stackalloc double[ValuesInRow];
        Span<byte> bytes = stackalloc byte[LongestRow];
        for (var start = 0; start < values.Length; start += ValuesInRow)
        {
            var row = values.Slice(start, ValuesInRow);
            writer.Write(bytes[..Encode(before, row, bytes)]);
            before = row;
        }
    }

    /// <returns>How many bytes they took.</returns>
    public int Read(ReadOnlySpan<byte> bytes, Span<ForceRow> rows)
    {
        Span<double> values = stackalloc double[ValuesInRow];
        var at = 0;
        foreach (ref var row in rows)
        {
            var changed = bytes[at++];
            for (var i = 0; i < ValuesInRow; i++)
            {
                if ((changed & (1 << i)) != 0)
                    values[i] = ReadValue(bytes, ref at, factors[i]);
            }
            row = MemoryMarshal.Cast<double, ForceRow>(values)[0];
        }
        return at;
    }

    private static bool AreSame(double a, double b) =>
        BitConverter.DoubleToInt64Bits(a) == BitConverter.DoubleToInt64Bits(b);

    private static double ValueOf(long millionths, double factor) => factor * (millionths / Million);

    private static double ReadValue(ReadOnlySpan<byte> bytes, ref int at, double factor)
    {
        var code = ReadCode(bytes, ref at);
        if (code == Whole)
        {
            at += sizeof(double);
            return BinaryPrimitives.ReadDoubleLittleEndian(bytes[(at - sizeof(double))..]);
        }
        // Its lowest bit is the sign.
        var size = code >> 1;
        return ValueOf(long.IsOddInteger(code) ? -size : size, factor);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long ReadCode(ReadOnlySpan<byte> bytes, ref int at)
    {
        var code = 0L;
        for (var shift = 0; ; shift += CodeBits)
        {
            var next = bytes[at++];
            code |= (long)(next % More) << shift;
            if (next < More)
                return code;
        }
    }

    /// <summary>The code 1 would be minus zero, and so is free to stand for <see cref="Whole"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long CodeOf(double value, double factor)
    {
        var rounded = Math.Round(value / factor * Million);
        if (!(Math.Abs(rounded) <= MostMillionths) || !AreSame(ValueOf((long)rounded, factor), value))
            return Whole;
        return (2 * (long)Math.Abs(rounded)) + (rounded < 0 ? 1 : 0);
    }

    /// <returns>How many bytes it takes.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteCode(long code, Span<byte> bytes)
    {
        var length = 0;
        for (; code >= More; code >>= CodeBits)
            bytes[length++] = (byte)(code | More);
        bytes[length] = (byte)code;
        return length + 1;
    }

    /// <returns>How many bytes it takes.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Encode(ReadOnlySpan<double> before, ReadOnlySpan<double> row, Span<byte> bytes)
    {
        bytes[0] = 0;
        var length = 1;
        for (var i = 0; i < ValuesInRow; i++)
        {
            if (AreSame(row[i], before[i]))
                continue;
            bytes[0] |= (byte)(1 << i);
            var code = CodeOf(row[i], factors[i]);
            length += WriteCode(code, bytes[length..]);
            if (code != Whole)
                continue;
            BinaryPrimitives.WriteDoubleLittleEndian(bytes[length..], row[i]);
            length += sizeof(double);
        }
        return length;
    }
}
