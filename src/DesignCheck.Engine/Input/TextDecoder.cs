using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace DesignCheck.Engine.Input;

/// <summary>The one place where users' bytes become text: by the byte-order mark, else as UTF-8 if most of it is, else as Windows-1252.</summary>
internal static class TextDecoder
{
    private const int Sniffed = 1 << 16;

    // A reader with a longer one would hold a large object, which only a full collection frees.
    private const int BufferBytes = 1 << 15;

    private static readonly Encoding Western = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    private static readonly Encoding Utf8WithStrayBytes = Encoding.GetEncoding(
        "utf-8",
        EncoderFallback.ReplacementFallback,
        new StrayByteFallback(Western)
    );

    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        var encoding = Detect(bytes);
        // A DOS end-of-file mark, or the marks of files that were joined together.
        return encoding.GetString(bytes).Replace("\uFEFF", "", StringComparison.Ordinal).TrimEnd('\u001a');
    }

    /// <summary>A file of known length, in one system call. One that has changed since is read again, whole.</summary>
    public static string Read(string path, int length)
    {
        using var file = File.OpenHandle(path);
        var buffer = ArrayPool<byte>.Shared.Rent(length + 1);
        var text = Decode(
            RandomAccess.Read(file, buffer, 0) == length ? buffer.AsSpan(0, length) : File.ReadAllBytes(path)
        );
        ArrayPool<byte>.Shared.Return(buffer);
        return text;
    }

    /// <summary>For files too large to hold. The encoding is judged by the start.</summary>
    public static StreamReader Open(Func<Stream> open)
    {
        var head = new byte[Sniffed];
        using (var stream = open())
            head = head[..stream.ReadAtLeast(head, Sniffed, throwOnEndOfStream: false)];
        return new StreamReader(open(), Detect(head), detectEncodingFromByteOrderMarks: true, BufferBytes);
    }

    private static Encoding Detect(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, _, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, _, ..] => Encoding.BigEndianUnicode,
            _ when Utf8.IsValid(bytes) || IsMostlyUtf8(bytes) => Utf8WithStrayBytes,
            _ => Western,
        };

    /// <summary>Another code page seldom makes a valid sequence by chance, and makes many that are not.</summary>
    private static bool IsMostlyUtf8(ReadOnlySpan<byte> bytes)
    {
        var valid = 0;
        var stray = 0;
        while (!bytes.IsEmpty)
        {
            if (Rune.DecodeFromUtf8(bytes, out _, out var length) != OperationStatus.Done)
                stray++;
            else if (length > 1)
                valid++;
            bytes = bytes[length..];
        }
        return valid >= stray;
    }
}
