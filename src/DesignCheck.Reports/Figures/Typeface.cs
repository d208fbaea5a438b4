using System.Buffers.Binary;
using System.Text;

namespace DesignCheck.Reports.Figures;

/// <summary>A TrueType font's characters and their widths, which is all that laying out a page needs of it.</summary>
internal sealed class Typeface
{
    private static readonly Lazy<Typeface> BuiltInRegular = new(() => BuiltIn("DejaVuSans"));
    private static readonly Lazy<Typeface> BuiltInBold = new(() => BuiltIn("DejaVuSans-Bold"));
    private readonly float[] widths = new float[0x10000];

    /// <exception cref="FormatException">It is not a TrueType font.</exception>
    public Typeface(string name, byte[] bytes)
    {
        Name = name;
        Bytes = bytes;
        Array.Fill(widths, -1);
        int Short(int at) => BinaryPrimitives.ReadUInt16BigEndian(bytes.AsSpan(at));
        int Long(int at) => BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(at));
        try
        {
            var tables = Enumerable
                .Range(0, Short(4))
                .ToDictionary(i => Encoding.ASCII.GetString(bytes, 12 + (16 * i), 4), i => Long(20 + (16 * i)));
            var em = Short(tables["head"] + 18);
            var metrics = Short(tables["hhea"] + 34);
            var cmap = tables["cmap"];
            // The Unicode map of format 4: segments of characters, each with an offset to its glyphs.
            var map = Enumerable
                .Range(0, Short(cmap + 2))
                .Where(i => Short(cmap + 4 + (8 * i)) is 0 or 3)
                .Select(i => cmap + Long(cmap + 8 + (8 * i)))
                .First(at => Short(at) == 4);
            for (var (size, i) = (Short(map + 6), 0); i < size; i += 2)
            {
                var start = Short(map + 16 + size + i);
                var delta = Short(map + 16 + (2 * size) + i);
                var offsetAt = map + 16 + (3 * size) + i;
                for (var c = start; c <= Short(map + 14 + i) && c < 0xFFFF; c++)
                {
                    var glyph =
                        Short(offsetAt) == 0 ? (c + delta) & 0xFFFF
                        : Short(offsetAt + Short(offsetAt) + (2 * (c - start))) is not 0 and var found
                            ? (found + delta) & 0xFFFF
                        : 0;
                    widths[c] =
                        glyph == 0 ? -1 : (float)Short(tables["hmtx"] + (4 * Math.Min(glyph, metrics - 1))) / em;
                }
            }
        }
        catch (Exception problem)
            when (problem is ArgumentException or KeyNotFoundException or InvalidOperationException)
        {
            throw new FormatException("it is not a TrueType font", problem);
        }
    }

    public static Typeface Regular => BuiltInRegular.Value;

    public static Typeface Bold => BuiltInBold.Value;

    public string Name { get; }

    public byte[] Bytes { get; }

    /// <summary>A character that the built-in font lacks counts as one em, which a fallback font's does not exceed.</summary>
    public static double Measure(ReadOnlySpan<char> text, Face face)
    {
        var font = face.IsBold ? Bold : Regular;
        var sum = 0.0;
        foreach (var c in text)
            sum += font.Advance(c);
        return sum * face.Size;
    }

    public bool Has(char c) => widths[c] >= 0 && !char.IsSurrogate(c);

    public double Advance(char c) => Has(c) ? widths[c] : 1;

    private static Typeface BuiltIn(string name)
    {
        using var stream = typeof(Typeface).Assembly.GetManifestResourceStream($"Fonts/{name}.ttf")!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return new(name, bytes);
    }
}
