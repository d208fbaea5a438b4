using DesignCheck.Engine.Quantities;

namespace DesignCheck.Engine.Kinds.Custom;

internal sealed class CustomKind : ClosureKind
{
    public CustomKind()
        : base(
            "custom",
            "No analysis: inputs, an optional material and section, and your own pack. For pins, bolts, welds and springs.",
            [Spec.SectionKey],
            []
        ) { }

    public override IReadOnlyList<ModeDeclaration> Modes { get; } =
    [
        ModeDeclaration.Outside(FailureMode.Strength, "Strength: no rule says that it covers this."),
        ModeDeclaration.Outside(FailureMode.Fatigue, "Fatigue: no rule says that it covers this."),
        ModeDeclaration.Outside(FailureMode.Elsewhere, "Anything else that its packs have no rule for."),
    ];

    public override SiteType[] SiteTypes => [];

    public override Action<Analysis> Read(Spec spec)
    {
        var material = spec.MaterialOf(spec.Root);
        var stock = spec.StockOf(spec.Root);
        return analysis =>
        {
            if (stock is null)
                analysis.Uses(material!);
            else
                analysis.Uses(stock);
            analysis.NewCase();
        };
    }
}
