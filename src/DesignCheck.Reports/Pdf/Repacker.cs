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
        var starts = Offset()
            .Matches(tail)
            .Select(match => int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture))
            .ToList();
        var ends = starts.Order().Zip(starts.Append(table).Order().Skip(1)).ToDictionary();
        using var output = new MemoryStream(pdf.Length / 3);
        void Write(string text) => output.Write(Encoding.Latin1.GetBytes(text));
        var index = new StringBuilder(
            FormattableString.Invariant($"xref\n0 {starts.Count + 1}\n0000000000 65535 f \n")
        );
        var info = Reference()
            .Matches(tail)
            .ToDictionary(match => match.Groups[1].Value, match => match.Groups[2].Value);
        Write("%PDF-1.7\n%\u00E2\u00E3\u00CF\u00D3\n");
        foreach (var (i, start) in starts.Index())
        {
            var body = pdf[start..ends[start]];
            body = body[(body.IndexOf("obj"u8) + 3)..body.LastIndexOf("endobj"u8)];
            var isStream = body.TrimEnd("\r\n "u8).EndsWith("endstream"u8);
            var head = Encoding.Latin1.GetString(isStream ? body[..body.IndexOf("stream"u8)] : body).Trim();
            index.Append(CultureInfo.InvariantCulture, $"{output.Position:0000000000} 00000 n \n");
            Write(FormattableString.Invariant($"{i + 1} 0 obj\n"));
            if (!isStream)
            {
                head = Date()
                    .Replace(
                        SubsetTag().Replace(Metadata().Replace(head, ""), "$1/DCHECK+"),
                        $"$1(D:{string.Concat(created.Where(char.IsAsciiDigit))}Z)"
                    );
                Write($"{head}\nendobj\n");
            }
            else if (head.Contains("/Metadata", StringComparison.Ordinal))
            {
                Write("null\nendobj\n");
            }
            else
            {
                var data = body[(body.IndexOf("stream"u8) + 6)..];
                var (packed, filter) = Pack(
                    head,
                    data[(data[0] == '\r' ? 2 : 1)..][
                        ..int.Parse(Length().Match(head).Groups[1].Value, CultureInfo.InvariantCulture)
                    ]
                );
                Write(
                    $"{Length().Replace(head, FormattableString.Invariant($"/Length {packed.Length}{filter}"))}\nstream\n"
                );
                output.Write(packed);
                Write("\nendstream\nendobj\n");
            }
        }
        var at = output.Position;
        var id = IdOf(output.GetBuffer().AsSpan(0, (int)output.Length));
        Write(
            FormattableString.Invariant(
                $"{index}trailer\n<</Size {starts.Count + 1}/Root {info["Root"]}/Info {info["Info"]}/ID[<{id}><{id}>]>>\nstartxref\n{at}\n%%EOF\n"
            )
        );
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

    private static (byte[] Data, string Filter) Pack(string head, ReadOnlySpan<byte> data)
    {
        var isDeflated = head.Contains("/FlateDecode", StringComparison.Ordinal);
        if (!isDeflated && head.Contains("/Filter", StringComparison.Ordinal))
            return (data.ToArray(), "");
        using var packed = new MemoryStream();
        using (
            var deflater = new ZLibStream(packed, new ZLibCompressionOptions { CompressionLevel = 3 }, leaveOpen: true)
        )
        {
            using var inflater = isDeflated
                ? new DeflateStream(new MemoryStream(data[2..].ToArray()), CompressionMode.Decompress)
                : null;
            inflater?.CopyTo(deflater);
            deflater.Write(isDeflated ? [] : data);
        }
        return (packed.ToArray(), isDeflated ? "" : "/Filter/FlateDecode");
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
