using System.Buffers;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;

namespace DesignCheck.Engine.Input;

/// <summary>A SHA-256 digest, as a value.</summary>
internal readonly record struct Hash(UInt128 First, UInt128 Second)
{
    public const int Bytes = SHA256.HashSizeInBytes;

    public static Hash Of(ReadOnlySpan<byte> content)
    {
        Span<byte> digest = stackalloc byte[SHA256.HashSizeInBytes];
        SHA256.HashData(content, digest);
        return From(digest);
    }

    /// <summary>Of the UTF-8 of the texts, joined.</summary>
    public static Hash Of(params ReadOnlySpan<string?> texts)
    {
        var most = 0;
        var length = 0;
        foreach (var text in texts)
            most += Encoding.UTF8.GetMaxByteCount(text?.Length ?? 0);
        var buffer = ArrayPool<byte>.Shared.Rent(most);
        foreach (var text in texts)
            length += Encoding.UTF8.GetBytes(text, buffer.AsSpan(length));
        var hash = Of(buffer.AsSpan(0, length));
        ArrayPool<byte>.Shared.Return(buffer);
        return hash;
    }

    public static Hash Of(Stream content) => From(SHA256.HashData(content));

    public static Hash From(ReadOnlySpan<byte> digest) => MemoryMarshal.Read<Hash>(digest);

    public static Hash Parse(string hex) => From(Convert.FromHexString(hex));

    public byte[] ToArray() => MemoryMarshal.AsBytes(new ReadOnlySpan<Hash>(in this)).ToArray();

    public override string ToString() => Convert.ToHexStringLower(ToArray());
}
