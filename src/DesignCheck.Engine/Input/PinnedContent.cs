using System.Buffers;
using System.IO.Hashing;
using Microsoft.Win32.SafeHandles;

namespace DesignCheck.Engine.Input;

/// <summary>What a file held when it was first read: a checksum of each block, to test later reads by.</summary>
internal sealed record PinnedContent(long Length, IReadOnlyList<ulong> Blocks)
{
    public const int BlockBytes = 1 << 16;

    public static readonly PinnedContent Empty = new(0, []);

    public static PinnedContent Of(string fullPath)
    {
        using var file = OpenShared(fullPath);
        var buffer = ArrayPool<byte>.Shared.Rent(BlockBytes);
        var blocks = new List<ulong>();
        var length = 0L;
        var count = BlockBytes;
        while (count == BlockBytes && length <= Limits.DataBytes)
        {
            count = Fill(file, buffer.AsSpan(0, BlockBytes), length);
            blocks.Add(ChecksumOf(buffer.AsSpan(0, count)));
            length += count;
        }
        ArrayPool<byte>.Shared.Return(buffer);
        return new(length, blocks);
    }

    /// <summary>It has only to notice a file that is saved during a run, so it is a quick one.</summary>
    public static ulong ChecksumOf(ReadOnlySpan<byte> block) => XxHash64.HashToUInt64(block);

    /// <summary>A spreadsheet program or a logger may have the file open.</summary>
    public static SafeFileHandle OpenShared(string fullPath) =>
        File.OpenHandle(fullPath, share: FileShare.ReadWrite | FileShare.Delete);

    /// <returns>Less than the buffer's length only at the end of the file.</returns>
    public static int Fill(SafeFileHandle file, Span<byte> buffer, long offset)
    {
        var filled = 0;
        while (filled < buffer.Length)
        {
            var count = RandomAccess.Read(file, buffer[filled..], offset + filled);
            if (count == 0)
                break;
            filled += count;
        }
        return filled;
    }
}
