namespace DesignCheck.Engine.Rules;

/// <summary>What a value depends on, and so how long it holds. Each is narrower than the one before.</summary>
internal enum Reach
{
    Stock,
    Case,
    Site,

    /// <summary>One rule at one site. A fault must be met again by each, so its value is never carried over.</summary>
    Trial,
}

/// <summary>A value that holds while the stamp of its reach is the one that it was found under.</summary>
internal readonly record struct SlotValue(double Value, long Stamp, Reach Reach);

/// <summary>The values that rules have worked out so far. Each thread has one, which its components use in turn.</summary>
internal sealed class SlotCache
{
    [ThreadStatic]
    private static SlotCache? ofThread;

    private readonly long[] stamps = new long[(int)Reach.Trial + 1];
    private long lastStamp;

    public static SlotCache OfThisThread => ofThread ??= new();

    /// <summary>By slot.</summary>
    public SlotValue[] Values { get; private set; } = [];

    /// <summary>By slot: 1 where it is given, and else 0.</summary>
    public SlotValue[] Givens { get; private set; } = [];

    public void MakeRoom(int slots)
    {
        if (Values.Length >= slots)
            return;
        Values = new SlotValue[slots];
        Givens = new SlotValue[slots];
    }

    /// <summary>Forgets the values of this reach, and of the narrower ones.</summary>
    public void Forget(Reach widest)
    {
        lastStamp++;
        for (var reach = widest; reach <= Reach.Trial; reach++)
            stamps[(int)reach] = lastStamp;
    }

    public bool Holds(in SlotValue known) => known.Stamp == stamps[(int)known.Reach];

    public SlotValue Stamped(double value, Reach reach) => new(value, stamps[(int)reach], reach);
}
