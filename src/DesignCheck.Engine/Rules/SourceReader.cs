using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Quantities;

namespace DesignCheck.Engine.Rules;

/// <summary>A site of one combination.</summary>
/// <param name="Site">Null for a rule of the whole component.</param>
internal readonly record struct SiteOfCase(Case Case, Site? Site)
{
    /// <summary>Whether a rule reads the same material and section at both.</summary>
    public bool HasStockOf(SiteOfCase other) =>
        (Site is null) == (other.Site is null)
        && Site?.Material == other.Site?.Material
        && Site?.Section == other.Site?.Section;
}

/// <summary>Finds the values that one pack's rules read of a component, other than their steps.</summary>
internal sealed class SourceReader(RuleSelection selection, Analysis analysis)
{
    private bool needsKnownFamily;

    public Pack Pack { get; private set; } = null!;

    /// <summary>A value that stands in for the sites' own, while a limit on it is sought.</summary>
    public PlainValue? Supposed { get; set; }

    public void Take(Pack owner, Rule rule)
    {
        Pack = owner;
        needsKnownFamily = rule.NeedsKnownFamily;
    }

    /// <summary>NaN if there is none.</summary>
    public double Value(Source source, SiteOfCase at) =>
        source.Origin switch
        {
            Origin.Site when Supposed is { } supposed && supposed.Quantity.Id == source.Quantity!.Id => supposed.Value,
            Origin.Site => at.Site?[source.Quantity!] ?? double.NaN,
            Origin.Input => selection.Input(Pack, source.Term.Name),
            Origin.StatedInput => selection.StatedInput(Pack, source.Term.Name[Source.StatedPrefix.Length..]),
            Origin.Factor => selection.Factor(Pack, source.FactorName).Value,
            Origin.Material when LacksFamily(source, at) => double.NaN,
            Origin.Named => at.Case.Values.Find(source.Term.Name),
            _ => Holder(source, at)?[source.Quantity!] ?? double.NaN,
        };

    /// <summary>Whether it has a value, or ought to have one.</summary>
    public bool IsGiven(Source source, SiteOfCase at) =>
        source.Origin == Origin.Factor
            ? selection.States(source.FactorName)
            : !double.IsNaN(Value(source, at)) || WhyMissing(source, at) is not null;

    /// <summary>Null unless it ought to have a value.</summary>
    public string? WhyMissing(Source source, SiteOfCase at) =>
        source.Origin switch
        {
            Origin.Site => at.Site?.WhyMissing(source.Quantity!),
            Origin.Material when LacksFamily(source, at) =>
                "The rule depends on the material's family, which is not known; give it as material.family.",
            Origin.Material or Origin.Section when Holder(source, at) is null && analysis.IsMixed =>
                $"'{source.Term.Name}' is needed, and this component has more than one; the rule needs a 'for_each' whose sites each have their own.",
            _ => Holder(source, at)?.WhyMissing(source.Quantity!),
        };

    private Material? MaterialAt(Site? site) => site is null ? analysis.Material : site.Material;

    private Values? Holder(Source source, SiteOfCase at) =>
        source.Origin switch
        {
            Origin.Material => MaterialAt(at.Site)?.Values,
            Origin.Section => (at.Site is null ? analysis.Section : at.Site.Section)?.Values,
            Origin.Case => at.Case.Values,
            _ => null,
        };

    private bool LacksFamily(Source source, SiteOfCase at) =>
        needsKnownFamily
        && source.Quantity == MaterialQuantities.Family
        && MaterialAt(at.Site)?.FamilyName == Material.UnknownFamily;
}
