using System.Globalization;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace DesignCheck.Reports.Pdf;

/// <summary>
/// Writes PDFsharp's output again, for two reasons. Its compressed streams lack their checksums, which strict readers warn of.
/// And it puts the clock and random numbers into every file, while the same run must give the same bytes.
/// </summary>
internal static partial class Repacker
{
    /// <param name="created">As 2026-12-20T02:00:00Z.</param>
    public static byte[] Repack(ReadOnlySpan<byte> pdf, string created)
    {
        var table = pdf.LastIndexOf("\nxref"u8) + 1;
        var tail = Encoding.Latin1.GetString(pdf[table..]);
        var starts = Offset().Matches(tail).Select(NumberIn).ToList();
        var ends = starts.Order().Zip(starts.Append(table).Order().Skip(1)).ToDictionary();
        using var output = new MemoryStream(pdf.Length / 3);
        var positions = new List<long>();
        Write(output, "%PDF-1.7\n%\u00E2\u00E3\u00CF\u00D3\n");
        foreach (var (i, start) in starts.Index())
        {
            positions.Add(output.Position);
            Write(output, FormattableString.Invariant($"{i + 1} 0 obj\n"));
            WriteBody(output, BodyOf(pdf[start..ends[start]]), created);
            Write(output, "\nendobj\n");
        }
        WriteEnding(output, positions, tail);
        return output.ToArray();
    }

    /// <summary>Whether a file is byte for byte as it was written here. Its id is the hash of its content, so it proves that itself.</summary>
    public static bool IsUntouched(ReadOnlySpan<byte> pdf) => OwnLength(pdf) == pdf.Length;

    /// <summary>How many bytes at the start of a file were written here; null if it does not start with such a file.</summary>
    public static int? OwnLength(ReadOnlySpan<byte> pdf)
    {
        const int LongestEnding = 200;
        var trailer = pdf.IndexOf("\ntrailer\n<</Size "u8);
        if (trailer < 0)
            return null;
        var ending = Ending()
            .Match(Encoding.Latin1.GetString(pdf[trailer..Math.Min(pdf.Length, trailer + LongestEnding)]));
        if (
            !ending.Success
            || !int.TryParse(ending.Groups["table"].Value, CultureInfo.InvariantCulture, out var table)
            || table > trailer
        )
            return null;
        return IdOf(pdf[..table]) == ending.Groups["id"].Value ? trailer + ending.Length : null;
    }

    private static string IdOf(ReadOnlySpan<byte> content) => Convert.ToHexString(SHA256.HashData(content))[..32];

    private static int NumberIn(Match match) => int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture);

    private static void Write(Stream output, string text) => output.Write(Encoding.Latin1.GetBytes(text));

    private static ReadOnlySpan<byte> BodyOf(ReadOnlySpan<byte> whole) =>
        whole[(whole.IndexOf("obj"u8) + "obj".Length)..whole.LastIndexOf("endobj"u8)];

    private static void WriteBody(Stream output, ReadOnlySpan<byte> body, string created)
    {
        var isStream = body.TrimEnd("\r\n "u8).EndsWith("endstream"u8);
        var head = Encoding.Latin1.GetString(isStream ? body[..body.IndexOf("stream"u8)] : body).Trim();
        if (!isStream)
            Write(output, Repeatable(head, created));
        else if (head.Contains("/Metadata", StringComparison.Ordinal))
            Write(output, "null");
        else
            WriteStream(output, head, DataOf(body, head));
    }

    /// <summary>Without the metadata, the random tags of fonts and the clock.</summary>
    private static string Repeatable(string head, string created)
    {
        head = Metadata().Replace(head, "");
        head = SubsetTag().Replace(head, "$1/DCHECK+");
        return Date().Replace(head, $"$1(D:{string.Concat(created.Where(char.IsAsciiDigit))}Z)");
    }

    private static ReadOnlySpan<byte> DataOf(ReadOnlySpan<byte> body, string head)
    {
        var rest = body[(body.IndexOf("stream"u8) + "stream".Length)..];
        var lineEnd = rest[0] == '\r' ? 2 : 1;
        return rest.Slice(lineEnd, NumberIn(Length().Match(head)));
    }

    /// <summary>Data under another filter, such as a JPEG, stays as it is.</summary>
    private static void WriteStream(Stream output, string head, ReadOnlySpan<byte> data)
    {
        var isDeflated = head.Contains("/FlateDecode", StringComparison.Ordinal);
        var isPlain = !isDeflated && !head.Contains("/Filter", StringComparison.Ordinal);
        var packed = isDeflated || isPlain ? Deflate(data, isDeflated) : data;
        var filter = isPlain ? "/Filter/FlateDecode" : "";
        Write(output, Length().Replace(head, FormattableString.Invariant($"/Length {packed.Length}{filter}")));
        Write(output, "\nstream\n");
        output.Write(packed);
        Write(output, "\nendstream");
    }

    private static byte[] Deflate(ReadOnlySpan<byte> data, bool isDeflated)
    {
        const int ZLibHeaderBytes = 2;
        using var packed = new MemoryStream();
        using (
            var deflater = new ZLibStream(packed, new ZLibCompressionOptions { CompressionLevel = 3 }, leaveOpen: true)
        )
        {
            using var inflater = isDeflated
                ? new DeflateStream(new MemoryStream(data[ZLibHeaderBytes..].ToArray()), CompressionMode.Decompress)
                : null;
            inflater?.CopyTo(deflater);
            deflater.Write(isDeflated ? [] : data);
        }
        return packed.ToArray();
    }

    /// <summary>The cross-reference table and the trailer, as ISO 32000-1, 7.5.4 and 7.5.5 give them.</summary>
    private static void WriteEnding(MemoryStream output, List<long> positions, string oldTail)
    {
        var references = Reference()
            .Matches(oldTail)
            .ToDictionary(match => match.Groups[1].Value, match => match.Groups[2].Value);
        var table = output.Position;
        var size = positions.Count + 1;
        var id = IdOf(output.GetBuffer().AsSpan(0, (int)output.Length));
        Write(output, FormattableString.Invariant($"xref\n0 {size}\n0000000000 65535 f \n"));
        foreach (var position in positions)
            Write(output, FormattableString.Invariant($"{position:0000000000} 00000 n \n"));
        Write(
            output,
            FormattableString.Invariant(
                $"trailer\n<</Size {size}/Root {references["Root"]}/Info {references["Info"]}/ID[<{id}><{id}>]>>\nstartxref\n{table}\n%%EOF\n"
            )
        );
    }

    [GeneratedRegex(@"([0-9]{10}) [0-9]{5} n")]
    private static partial Regex Offset();

    [GeneratedRegex(@"/(Root|Info)\s+([0-9]+ 0 R)")]
    private static partial Regex Reference();

    [GeneratedRegex(@"/Length\s+([0-9]+)")]
    private static partial Regex Length();

    [GeneratedRegex(@"/Metadata\s+[0-9]+ 0 R")]
    private static partial Regex Metadata();

    [GeneratedRegex(@"(/BaseFont|/FontName)\s*/[A-Z]{6}\+")]
    private static partial Regex SubsetTag();

    [GeneratedRegex(@"(/CreationDate|/ModDate)\s*\([^)]*\)")]
    private static partial Regex Date();

    [GeneratedRegex(
        @"\A\ntrailer\n<<[^<]*/ID\[<(?<id>[0-9A-F]{32})><\k<id>>\]>>\nstartxref\n(?<table>[0-9]+)\n%%EOF\n"
    )]
    private static partial Regex Ending();
}
