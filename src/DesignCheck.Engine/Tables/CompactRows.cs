using System.Buffers.Binary;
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

    // The marks, and for each value at most nine bytes.
    private const int LongestRow = 1 + (ValuesInRow * (1 + sizeof(double)));

    public static CompactRows ReadFactors(BinaryReader reader)
    {
        var factors = new double[ValuesInRow];
        reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(factors.AsSpan()));
        return new(factors);
    }

    public void WriteFactors(BinaryWriter writer) => writer.Write(MemoryMarshal.AsBytes(factors.AsSpan()));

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

    public void Read(BinaryReader reader, Span<ForceRow> rows)
    {
        Span<double> values = stackalloc double[ValuesInRow];
        foreach (ref var row in rows)
        {
            var changed = reader.ReadByte();
            for (var i = 0; i < ValuesInRow; i++)
            {
                if ((changed & (1 << i)) != 0)
                    values[i] = ReadValue(reader, factors[i]);
            }
            row = MemoryMarshal.Cast<double, ForceRow>(values)[0];
        }
    }

    private static bool AreSame(double a, double b) =>
        BitConverter.DoubleToInt64Bits(a) == BitConverter.DoubleToInt64Bits(b);

    private static double ValueOf(long millionths, double factor) => factor * (millionths / Million);

    private static double ReadValue(BinaryReader reader, double factor)
    {
        var code = reader.Read7BitEncodedInt64();
        if (code == Whole)
            return reader.ReadDouble();
        // Its lowest bit is the sign.
        var size = code >> 1;
        return ValueOf(long.IsOddInteger(code) ? -size : size, factor);
    }

    /// <summary>The code 1 would be minus zero, and so is free to stand for <see cref="Whole"/>.</summary>
    private static long CodeOf(double value, double factor)
    {
        var rounded = Math.Round(value / factor * Million);
        if (!(Math.Abs(rounded) <= MostMillionths) || !AreSame(ValueOf((long)rounded, factor), value))
            return Whole;
        return (2 * (long)Math.Abs(rounded)) + (rounded < 0 ? 1 : 0);
    }

    /// <summary>As <see cref="BinaryWriter.Write7BitEncodedInt64"/>, which is slow for millions.</summary>
    /// <returns>How many bytes it takes.</returns>
    private static int WriteCode(long code, Span<byte> bytes)
    {
        const int More = 1 << 7;
        var length = 0;
        for (; code >= More; code >>= 7)
            bytes[length++] = (byte)(code | More);
        bytes[length] = (byte)code;
        return length + 1;
    }

    /// <returns>How many bytes it takes.</returns>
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
