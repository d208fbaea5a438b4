using Microsoft.Win32.SafeHandles;

namespace DesignCheck.Engine.Input;

/// <summary>
/// Reads a file, and hands on no block that differs from when it was pinned. What a logger appends later is not seen.
/// </summary>
/// <param name="path">For messages.</param>
internal sealed class PinnedStream(PinnedContent content, string fullPath, string path) : Stream
{
    private readonly byte[] block = new byte[Math.Min(content.Length, PinnedContent.BlockBytes)];
    private SafeFileHandle? file;
    private long loaded = -1;

    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    public override long Length => content.Length;

    public override long Position { get; set; }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    /// <exception cref="DesignCheckException">The file has changed, which ends the run.</exception>
    public override int Read(Span<byte> buffer)
    {
        if (Position >= Length)
            return 0;
        var index = Position / PinnedContent.BlockBytes;
        var start = index * PinnedContent.BlockBytes;
        var bytes = block.AsSpan(0, (int)Math.Min(block.Length, Length - start));
        if (index != loaded && !TryLoad(bytes, index))
            throw new DesignCheckException(
                $"Nothing was stored, because '{path}' changed during the run. Run the check again."
            );
        var rest = bytes[(int)(Position - start)..];
        var count = Math.Min(rest.Length, buffer.Length);
        rest[..count].CopyTo(buffer);
        Position += count;
        return count;
    }

    public override long Seek(long offset, SeekOrigin origin)
    {
        var from = origin switch
        {
            SeekOrigin.Begin => 0,
            SeekOrigin.Current => Position,
            _ => Length,
        };
        Position = from + offset >= 0 ? from + offset : throw new IOException("it is shorter than its own index says");
        return Position;
    }

    public override void Flush() { }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        file?.Dispose();
        base.Dispose(disposing);
    }

    private bool TryLoad(Span<byte> bytes, long index)
    {
        try
        {
            file ??= PinnedContent.OpenShared(fullPath);
            var count = PinnedContent.Fill(file, bytes, index * PinnedContent.BlockBytes);
            loaded = PinnedContent.ChecksumOf(bytes[..count]) == content.Blocks[(int)index] ? index : -1;
            return loaded == index;
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
