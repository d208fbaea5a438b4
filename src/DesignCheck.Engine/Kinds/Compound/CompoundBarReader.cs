using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Kinds.Compound;

/// <summary>The keys of a compound bar, and the mistakes that can be made with them.</summary>
internal static class CompoundBarReader
{
    private static readonly Key PartName = Key.Reference("name", "what results call it").Required();
    private static readonly Key Length = Key.Positive("length", Measure.Length, "unloaded").Required();
    private static readonly Key Count = Key.AtLeast(
        "count",
        Measure.Number,
        1,
        "how many there are alike; by default 1"
    );
    private static readonly Key Parts = Key.ListOf(
            "parts",
            "bars side by side, which share one elongation",
            PartName,
            Length,
            Spec.SectionKey,
            Spec.MaterialKey,
            Count
        )
        .Required();
    private static readonly Key Force = Key.Number("force", Measure.Force, "on all together, tension positive");
    private static readonly Key Heating = Key.Number(
        "temperature_change",
        Measure.TemperatureChange,
        "of all the parts"
    );

    public static readonly Key[] Keys = [Parts, Force, Heating];

    public static CompoundBar Read(Spec spec)
    {
        var root = spec.Root;
        if (root[Parts].Items.Length == 0)
            root[Parts].Error("give at least one part");
        var parts = new Names<CompoundPart>();
        foreach (var item in root[Parts].Items)
            ReadPart(spec, item, parts);
        return new([.. parts.Values], root[Force].Or(0), root[Heating].Or(0));
    }

    /// <summary>A part whose stock has a mistake still takes its name, so that a repeated name is reported too.</summary>
    private static void ReadPart(Spec spec, Field item, Names<CompoundPart> parts)
    {
        var stock = item.Require(Spec.SectionKey).IsGiven ? spec.StockOf(item) : null;
        if (stock is { Section.IsLayered: true })
            item[Spec.SectionKey].Error("give each layer as a part of its own");
        if (item[Count].Number % 1 > 0)
            item[Count].Error("this must be a whole number");
        if (item[PartName].Text is { } name)
            parts.Add(name, new CompoundPart(name, stock!, item[Length].Number, item[Count].Or(1)), item[PartName]);
    }
}
