using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace DesignCheck.Engine.Input;

/// <summary>The one place where users' bytes become text: by the byte-order mark, else UTF-8 if valid, else Windows-1252.</summary>
internal static class TextDecoder
{
    private const int Sniffed = 1 << 16;

    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        var encoding = Detect(bytes, whole: true);
        // A DOS end-of-file mark, or the marks of files that were joined together.
        return encoding.GetString(bytes).Replace("\uFEFF", "", StringComparison.Ordinal).TrimEnd('\u001a');
    }

    /// <summary>A file of known length, in one system call. One that has changed since is read again, whole.</summary>
    public static string Read(string path, int length)
    {
        using var file = File.OpenHandle(path);
        var buffer = ArrayPool<byte>.Shared.Rent(length + 1);
        var text = Decode(RandomAccess.Read(file, buffer, 0) == length ? buffer.AsSpan(0, length) : File.ReadAllBytes(path));
        ArrayPool<byte>.Shared.Return(buffer);
        return text;
    }

    /// <summary>For files too large to hold. The encoding is judged by the start.</summary>
    public static StreamReader Open(Func<Stream> open)
    {
        var head = new byte[Sniffed];
        using (var stream = open())
            head = head[..stream.ReadAtLeast(head, Sniffed, throwOnEndOfStream: false)];
        return new StreamReader(open(), Detect(head, head.Length < Sniffed), detectEncodingFromByteOrderMarks: true, Sniffed);
    }

    private static Encoding Detect(ReadOnlySpan<byte> bytes, bool whole) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, _, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, _, ..] => Encoding.BigEndianUnicode,
            _ when Utf8.IsValid(whole ? bytes : bytes[..(bytes.LastIndexOfAnyInRange((byte)0, (byte)127) + 1)]) => Encoding.UTF8,
            _ => CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
        };
}
