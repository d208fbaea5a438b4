namespace DesignCheck.Engine.Rules;

/// <summary>
/// The values that rules have worked out, each with the stamp that it holds under. Each thread has one, which its
/// components use in turn; no stamp is given twice.
/// </summary>
internal sealed class SlotCache<T>
    where T : struct
{
    [ThreadStatic]
    private static SlotCache<T>? ofThread;

    private long lastStamp;

    public static SlotCache<T> OfThisThread => ofThread ??= new();

    public T[] Values { get; private set; } = [];

    public long[] Stamps { get; private set; } = [];

    public void MakeRoom(int count)
    {
        if (Values.Length >= count)
            return;
        Values = new T[count];
        Stamps = new long[count];
    }

    public long NewStamp() => ++lastStamp;
}
