using DesignCheck.Engine.Quantities;

namespace DesignCheck.Engine.Rules;

/// <summary>
/// Numbers the values that a pack's rules read. A name that means the same in several rules has one slot, so that it is
/// worked out once for a site. It is filled while the pack is read, and only read after that.
/// </summary>
internal sealed class SlotTable
{
    private readonly Dictionary<SlotMeaning, int> slots = [];

    /// <summary>By slot.</summary>
    public List<Source> Sources { get; } = [];

    /// <summary>Comes first, so that inherited rules keep their slots.</summary>
    public void Inherit(SlotTable parent)
    {
        Sources.AddRange(parent.Sources);
        foreach (var (meaning, slot) in parent.slots)
            slots.Add(meaning, slot);
    }

    /// <summary>Gives a source its slot.</summary>
    /// <param name="reads">Of a step, the slots of the names in its formula, in order.</param>
    public Source Place(Source source, IEnumerable<int> reads)
    {
        var term = source.Term;
        var meaning = new SlotMeaning(source.Origin, term.Name, source.Quantity, term.Formula, string.Join(' ', reads));
        if (slots.TryGetValue(meaning, out var slot))
            return source with { Slot = slot };
        slots.Add(meaning, Sources.Count);
        Sources.Add(source with { Slot = Sources.Count });
        return Sources[^1];
    }

    /// <summary>Two steps are one only if they have the same formula, and its names mean the same in both.</summary>
    private sealed record SlotMeaning(Origin Origin, string Name, Quantity? Quantity, string? Formula, string Reads);
}
