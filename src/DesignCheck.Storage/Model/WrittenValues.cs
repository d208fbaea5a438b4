using System.Runtime.CompilerServices;

namespace DesignCheck.Storage.Model;

/// <summary>
/// Numbers the values that one body writes out, since a pack's rules share most of their steps. Of two values that fall
/// in one slot it forgets the earlier, which is then only written out again.
/// </summary>
internal sealed class WrittenValues
{
    private const int SlotBits = 9;

    // 2^64 over the golden ratio: multiplicative hashing (Knuth, The Art of Computer Programming, vol. 3, 6.4).
    private const ulong Scatter = 0x9E3779B97F4A7C15;

    private readonly Slot[] slots = new Slot[1 << SlotBits];
    private int body;
    private int count;

    public void Clear()
    {
        body++;
        count = 0;
    }

    /// <returns>The number that it was written under; null if it must be written now.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int? NumberOrAdd(string name, double value, bool isText)
    {
        var bits = BitConverter.DoubleToUInt64Bits(value);
        // A text's code differs from one process to the next, and a body's bytes must not.
        ref var slot = ref slots[SlotOf(name, isText ? 0 : bits)];
        if (slot.Body == body && slot.Bits == bits && slot.IsText == isText && slot.Name == name)
            return slot.Number;
        slot = new(name, bits, isText, body, count++);
        return null;
    }

    /// <summary>Many values are 0 or 1, so a little of the name counts too. To hash all of it would be slow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SlotOf(string name, ulong bits)
    {
        var sample = (uint)((name.Length << 24) ^ (name[0] << 16) ^ (name[name.Length / 2] << 8) ^ name[^1]);
        return (int)(((bits ^ sample) * Scatter) >> (64 - SlotBits));
    }

    private readonly record struct Slot(string Name, ulong Bits, bool IsText, int Body, int Number);
}
