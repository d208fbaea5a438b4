using System.Buffers.Binary;
using System.Numerics;
using System.Text;

namespace DesignCheck.Reports.Pdf;

/// <summary>
/// A letter such as ầ is a glyph made of others, which may be made of others again. PDFsharp embeds the first level of
/// parts alone, so this rewrites a font with every such glyph made directly of simple ones. The layout is that of
/// OpenType's tables <c>glyf</c> and <c>loca</c>.
/// </summary>
internal sealed class NestedGlyphs
{
    private const int GlyphHeaderBytes = 10;
    private const int LocaFormatOffset = 50;

    /// <summary>Real fonts nest four or five deep; a broken one could nest for ever.</summary>
    private const int Deepest = 8;
    private const int MostParts = 64;

    /// <summary>One, in the 2.14 fixed-point numbers of a part's matrix.</summary>
    private const float One = 16384;

    private readonly byte[] font;
    private readonly Dictionary<string, int> records;

    private NestedGlyphs(byte[] font)
    {
        this.font = font;
        records = Enumerable
            .Range(0, Unsigned(4))
            .Select(i => 12 + (16 * i))
            .ToDictionary(at => Encoding.ASCII.GetString(font, at, 4));
    }

    [Flags]
    private enum PartFlags
    {
        WordArguments = 0x1,
        ArgumentsAreOffsets = 0x2,
        HasScale = 0x8,
        MoreParts = 0x20,
        HasTwoScales = 0x40,
        HasMatrix = 0x80,
    }

    /// <returns>The font itself if it has no such glyphs, or cannot be understood.</returns>
    public static byte[] Flatten(byte[] font)
    {
        try
        {
            return new NestedGlyphs(font).Rewrite();
        }
        catch (Exception problem)
            when (problem
                    is ArgumentException
                        or KeyNotFoundException
                        or InvalidDataException
                        or IndexOutOfRangeException
            )
        {
            return font;
        }
    }

    private static void Write(Stream stream, params ReadOnlySpan<float> values)
    {
        Span<byte> word = stackalloc byte[2];
        foreach (var value in values)
        {
            BinaryPrimitives.WriteUInt16BigEndian(word, (ushort)(int)Math.Round(value));
            stream.Write(word);
        }
    }

    private static void Align(Stream stream) => stream.Write(new byte[-stream.Length & 3]);

    private byte[] Rewrite()
    {
        var count = Unsigned(Table("maxp") + 4);
        var nested = Enumerable
            .Range(0, count)
            .Where(glyph => PartsOf(glyph).Exists(part => IsComposite(part.Glyph)))
            .ToHashSet();
        if (nested.Count == 0)
            return font;

        // The two new tables follow the old font, whose directory is then pointed at them.
        using var output = new MemoryStream(2 * font.Length);
        output.Write(font);
        Align(output);
        var outlines = (int)output.Length;
        var locations = new byte[4 * (count + 1)];
        for (var glyph = 0; glyph < count; glyph++)
        {
            if (nested.Contains(glyph))
                WriteFlat(output, glyph);
            else
                output.Write(font.AsSpan(Start(glyph)..Start(glyph + 1)));
            Align(output);
            BinaryPrimitives.WriteInt32BigEndian(locations.AsSpan(4 * (glyph + 1)), (int)output.Length - outlines);
        }
        var outlinesEnd = (int)output.Length;
        output.Write(locations);
        var flat = output.ToArray();
        PointAt(flat, "glyf", outlines, outlinesEnd - outlines);
        PointAt(flat, "loca", outlinesEnd, locations.Length);
        BinaryPrimitives.WriteInt16BigEndian(flat.AsSpan(Table("head") + LocaFormatOffset), 1);
        return flat;
    }

    private void PointAt(byte[] flat, string table, int start, int length)
    {
        BinaryPrimitives.WriteInt32BigEndian(flat.AsSpan(records[table] + 8), start);
        BinaryPrimitives.WriteInt32BigEndian(flat.AsSpan(records[table] + 12), length);
    }

    private void WriteFlat(Stream output, int glyph)
    {
        output.Write(font.AsSpan(Start(glyph), GlyphHeaderBytes));
        var parts = SimplePartsOf(new(glyph, Matrix3x2.Identity), 0).Take(MostParts).ToList();
        foreach (var (index, (simple, place)) in parts.Index())
        {
            var flags = PartFlags.WordArguments | PartFlags.ArgumentsAreOffsets | PartFlags.HasMatrix;
            if (index < parts.Count - 1)
                flags |= PartFlags.MoreParts;
            Write(output, (int)flags, simple, place.M31, place.M32);
            Write(output, One * place.M11, One * place.M12, One * place.M21, One * place.M22);
        }
    }

    private IEnumerable<GlyphPart> SimplePartsOf(GlyphPart whole, int depth)
    {
        if (depth > Deepest)
            throw new InvalidDataException("a glyph is a part of itself");
        return IsComposite(whole.Glyph)
            ? PartsOf(whole.Glyph)
                .SelectMany(part => SimplePartsOf(part with { Place = part.Place * whole.Place }, depth + 1))
            : [whole];
    }

    private List<GlyphPart> PartsOf(int glyph)
    {
        var parts = new List<GlyphPart>();
        var at = Start(glyph) + GlyphHeaderBytes;
        float Next()
        {
            at += 2;
            return BinaryPrimitives.ReadInt16BigEndian(font.AsSpan(at - 2));
        }
        var hasMore = IsComposite(glyph);
        while (hasMore)
        {
            var flags = (PartFlags)(ushort)(short)Next();
            var part = (ushort)(short)Next();
            var offset = flags.HasFlag(PartFlags.WordArguments)
                ? new Vector2(Next(), Next())
                : new Vector2((sbyte)font[at++], (sbyte)font[at++]);
            var place = Matrix3x2.Identity;
            if (flags.HasFlag(PartFlags.HasScale))
                place = Matrix3x2.CreateScale(Next() / One);
            else if (flags.HasFlag(PartFlags.HasTwoScales))
                place = Matrix3x2.CreateScale(Next() / One, Next() / One);
            else if (flags.HasFlag(PartFlags.HasMatrix))
                place = new Matrix3x2(Next() / One, Next() / One, Next() / One, Next() / One, 0, 0);
            // Otherwise the arguments name two points to join, which hardly any font does.
            if (flags.HasFlag(PartFlags.ArgumentsAreOffsets))
                place.Translation = offset;
            parts.Add(new(part, place));
            hasMore = flags.HasFlag(PartFlags.MoreParts);
        }
        return parts;
    }

    /// <summary>It has a negative number of contours.</summary>
    private bool IsComposite(int glyph) => Start(glyph + 1) > Start(glyph) && (sbyte)font[Start(glyph)] < 0;

    private int Start(int glyph)
    {
        var isShort = Unsigned(Table("head") + LocaFormatOffset) == 0;
        return Table("glyf")
            + (isShort ? 2 * Unsigned(Table("loca") + (2 * glyph)) : Long(Table("loca") + (4 * glyph)));
    }

    private int Table(string name) => Long(records[name] + 8);

    private int Unsigned(int at) => BinaryPrimitives.ReadUInt16BigEndian(font.AsSpan(at));

    private int Long(int at) => BinaryPrimitives.ReadInt32BigEndian(font.AsSpan(at));

    private sealed record GlyphPart(int Glyph, Matrix3x2 Place);
}
