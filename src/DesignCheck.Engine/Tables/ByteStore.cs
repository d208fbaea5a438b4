namespace DesignCheck.Engine.Tables;

/// <summary>Keeps many short runs of bytes in a few arrays, so large that the collector never copies them.</summary>
/// <param name="expected">About how many bytes it will keep.</param>
internal sealed class ByteStore(long expected)
{
    private const int LeastBytes = 1 << 12;
    private const int MostBytes = 1 << 26;

    private byte[] array = [];
    private int used;

    public ArraySegment<byte> Keep(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length > array.Length - used)
        {
            var usual = Math.Clamp(expected, LeastBytes, MostBytes);
            array = GC.AllocateUninitializedArray<byte>((int)Math.Max(usual, bytes.Length));
            used = 0;
        }
        var kept = new ArraySegment<byte>(array, used, bytes.Length);
        bytes.CopyTo(kept);
        used += bytes.Length;
        return kept;
    }
}
