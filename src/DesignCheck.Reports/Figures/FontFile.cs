using System.Buffers.Binary;
using System.Text;

namespace DesignCheck.Reports.Figures;

/// <summary>Reads the widths of a TrueType font's characters. The offsets are those of the OpenType specification.</summary>
internal sealed class FontFile
{
    public const float NoGlyph = -1;

    private const int TableCountOffset = 4;
    private const int DirectoryOffset = 12;
    private const int DirectoryEntryBytes = 16;
    private const int TableStartOffset = 8;
    private const int UnitsPerEmOffset = 18;
    private const int MetricCountOffset = 34;
    private const int MetricBytes = 4;
    private const int UnicodePlatform = 0;
    private const int WindowsPlatform = 3;
    private const int SegmentFormat = 4;

    private readonly byte[] bytes;
    private readonly Dictionary<string, int> tables;
    private readonly int unitsPerEm;
    private readonly int metricCount;

    public FontFile(byte[] bytes)
    {
        this.bytes = bytes;
        tables = Enumerable
            .Range(0, Short(TableCountOffset))
            .Select(i => DirectoryOffset + (DirectoryEntryBytes * i))
            .ToDictionary(entry => Encoding.ASCII.GetString(bytes, entry, 4), entry => Long(entry + TableStartOffset));
        unitsPerEm = Short(tables["head"] + UnitsPerEmOffset);
        metricCount = Short(tables["hhea"] + MetricCountOffset);
    }

    /// <summary>In ems, for each UTF-16 code unit.</summary>
    public float[] Widths()
    {
        var widths = new float[char.MaxValue + 1];
        Array.Fill(widths, NoGlyph);
        foreach (var segment in Segments(UnicodeMap()))
        {
            for (var c = segment.First; c <= segment.Last && c < char.MaxValue; c++)
                widths[c] = WidthOf(GlyphOf(c, segment));
        }
        return widths;
    }

    /// <summary>The table <c>cmap</c> lists its maps in records of eight bytes: platform, encoding and offset.</summary>
    private int UnicodeMap()
    {
        var cmap = tables["cmap"];
        return Enumerable
            .Range(0, Short(cmap + 2))
            .Select(i => cmap + 4 + (8 * i))
            .Where(record => Short(record) is UnicodePlatform or WindowsPlatform)
            .Select(record => cmap + Long(record + 4))
            .First(map => Short(map) == SegmentFormat);
    }

    /// <summary>A map of format 4 has four arrays of equal length, with two bytes of padding after the first.</summary>
    private IEnumerable<CharacterRange> Segments(int map)
    {
        var arrayBytes = Short(map + 6);
        var lasts = map + 14;
        var firsts = lasts + arrayBytes + 2;
        var deltas = firsts + arrayBytes;
        var offsets = deltas + arrayBytes;
        for (var i = 0; i < arrayBytes; i += 2)
            yield return new(Short(firsts + i), Short(lasts + i), Short(deltas + i), offsets + i);
    }

    /// <returns>0 if there is none.</returns>
    private int GlyphOf(int c, CharacterRange segment)
    {
        var offset = Short(segment.OffsetAt);
        if (offset == 0)
            return (c + segment.Delta) & 0xFFFF;
        var listed = Short(segment.OffsetAt + offset + (2 * (c - segment.First)));
        return listed == 0 ? 0 : (listed + segment.Delta) & 0xFFFF;
    }

    /// <summary>Glyphs beyond the last metric share it.</summary>
    private float WidthOf(int glyph) =>
        glyph == 0
            ? NoGlyph
            : (float)Short(tables["hmtx"] + (MetricBytes * Math.Min(glyph, metricCount - 1))) / unitsPerEm;

    private int Short(int at) => BinaryPrimitives.ReadUInt16BigEndian(bytes.AsSpan(at));

    private int Long(int at) => BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(at));

    private readonly record struct CharacterRange(int First, int Last, int Delta, int OffsetAt);
}
