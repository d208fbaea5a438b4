using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Compiling;

namespace DesignCheck.Engine.Rules;

/// <summary>Evaluates one component's rules, site after site.</summary>
internal sealed class RuleScope(RuleSelection selection, Analysis analysis) : FormulaScope
{
    private readonly SlotCache cache = SlotCache.OfThisThread;

    /// <summary>While a site is recorded, the values in the order that they were evaluated.</summary>
    private List<NamedValue>? recorded;
    private Pack pack = null!;
    private Rule rule = null!;
    private Case? current;
    private Site? site;
    private Reach reach;

    /// <summary>Whether the rule has read the site's own quantities.</summary>
    public bool ReadSite => reach >= Reach.Site;

    /// <summary>A value that stands in for the sites' own, while a limit on it is sought.</summary>
    public PlainValue? Supposed { get; set; }

    public double RequiredFactor => selection.Factor(pack, rule).Value;

    /// <summary>Starts afresh. <see cref="MoveTo"/> comes next.</summary>
    public void Take(Pack owner, Rule next)
    {
        pack = owner;
        rule = next;
        current = null;
        cache.MakeRoom(owner.Slots.Sources.Count);
    }

    public void MoveTo(Case at, Site? place)
    {
        var isOtherStock =
            current is null
            || (place is null) != (site is null)
            || place?.Material != site?.Material
            || place?.Section != site?.Section;
        var changed = at == current ? Reach.Site : Reach.Case;
        cache.Forget(isOtherStock ? Reach.Stock : changed);
        current = at;
        site = place;
        Fault = null;
        reach = Reach.Stock;
    }

    /// <summary>Goes on to another rule at this site, with the values that are known there.</summary>
    /// <param name="next">Of the same pack, and one that <see cref="Rule.ReadsSitesAs"/> the last.</param>
    public void TurnTo(Rule next)
    {
        rule = next;
        if (Fault is not null)
            cache.Forget(Reach.Trial);
        Fault = null;
        reach = Reach.Stock;
    }

    /// <summary>A condition that cannot be evaluated counts as holding, so that the check appears, unverified.</summary>
    public bool Applies(Code? gate) => Holds(rule.When) && Holds(gate);

    public Outcome Evaluate()
    {
        if (current!.Fault is not null && !rule.HoldsDespiteFault)
            return Outcome.Unverified(current.Fault);
        foreach (var (holds, otherwise) in rule.Requires)
        {
            if (Fault is null && holds(this) != 1)
                Fail(otherwise);
        }
        var demand = Fault is null ? rule.Demand(this) : double.NaN;
        var capacity = Fault is null ? rule.Capacity(this) : double.NaN;
        var problem = Fault ?? WhyMeaningless(demand, capacity);
        // Adding zero turns −0 into 0.
        return problem is null ? new(demand + 0.0, capacity + 0.0, null) : Outcome.Unverified(problem);
    }

    /// <summary>Evaluates a site again, keeping every value.</summary>
    public Working Record(Pack owner, Rule judged, Case at, Site? place)
    {
        Take(owner, judged);
        MoveTo(at, place);
        var used = new List<NamedValue>(rule.Sources.Length);
        recorded = used;
        Evaluate();
        recorded = null;

        var others = new List<NamedValue>();
        AddUnreadValues(others);
        foreach (var source in rule.Sources)
        {
            if (source is { Origin: Origin.Site, Quantity: { } quantity } && IsKnown(source))
                AddContext(quantity, others);
        }
        return new(used, others);
    }

    public override double Load(int slot)
    {
        ref readonly var known = ref cache.Values[slot];
        if (!cache.Holds(known))
            return Find(pack.Slots.Sources[slot]);
        Narrow(known.Reach);
        return known.Value;
    }

    public override bool IsGiven(int slot)
    {
        ref var known = ref cache.Givens[slot];
        if (!cache.Holds(known))
        {
            var source = pack.Slots.Sources[slot];
            known = cache.Stamped(IsGiven(source) ? 1 : 0, ReachOf(source));
        }
        Narrow(known.Reach);
        return known.Value == 1;
    }

    /// <summary>A step starts at the widest, and is narrowed by what it reads.</summary>
    private static Reach ReachOf(Source source) =>
        source.Origin switch
        {
            Origin.Site => Reach.Site,
            Origin.Case or Origin.Named => Reach.Case,
            _ => Reach.Stock,
        };

    private static string? WhyMeaningless(double demand, double capacity)
    {
        if (!double.IsFinite(demand))
            return "The demand is not a finite number.";
        if (!double.IsFinite(capacity))
            return "The capacity is not a finite number.";
        return demand < 0 ? "The demand is negative; a rule must take abs() where the sign does not matter." : null;
    }

    private static string NotGiven(Source source)
    {
        var isStated = source.Origin is Origin.Input or Origin.Material or Origin.Section;
        return $"'{source.Term.Name}' is needed, and {(isStated ? "not given" : "this component has none")}.";
    }

    private void Narrow(Reach further)
    {
        if (further > reach)
            reach = further;
    }

    private double Find(Source source)
    {
        var before = reach;
        reach = ReachOf(source);
        var value = source.Step is { } step ? step(this) : Leaf(source);
        if (double.IsNaN(value) && Fault is null)
            Fail(WhyMissing(source) ?? NotGiven(source));
        cache.Values[source.Slot] = cache.Stamped(value, Fault is null ? reach : Reach.Trial);
        Narrow(before);
        if (Fault is null)
            recorded?.Add(new(source.Term.Name, value));
        return value;
    }

    private bool IsGiven(Source source) =>
        source.Origin == Origin.Factor
            ? selection.States(source.FactorName)
            : !double.IsNaN(Leaf(source)) || WhyMissing(source) is not null;

    /// <summary>The values in branches that were not taken, which the sheet still substitutes.</summary>
    private void AddUnreadValues(List<NamedValue> others)
    {
        foreach (var source in rule.Sources)
        {
            var value = IsKnown(source) || source.Origin == Origin.Step ? double.NaN : Leaf(source);
            if (!double.IsNaN(value))
                others.Add(new(source.Term.Name, value));
        }
    }

    /// <summary>The site's values that explain one that was read. Zeros go without saying, and nothing is stored twice.</summary>
    private void AddContext(Quantity read, List<NamedValue> others)
    {
        foreach (var quantity in read.Context)
        {
            var value = site![quantity];
            if (value is not (0 or double.NaN) && !Reads(quantity))
                others.Add(new(quantity.Name, value));
        }
    }

    private bool Reads(Quantity quantity)
    {
        foreach (var source in rule.Sources)
        {
            if (source.Quantity == quantity)
                return true;
        }
        return false;
    }

    private bool IsKnown(Source source) => cache.Holds(cache.Values[source.Slot]);

    private bool Holds(Code? condition) => condition is null || condition(this) != 0 || Fault is not null;

    private Values? Holder(Source source) =>
        source.Origin switch
        {
            Origin.Material => (site is null ? analysis.Material : site.Material)?.Values,
            Origin.Section => (site is null ? analysis.Section : site.Section)?.Values,
            Origin.Case => current!.Values,
            _ => null,
        };

    private bool LacksFamily(Source source) =>
        rule.NeedsKnownFamily
        && source.Quantity == Material.Family
        && (site is null ? analysis.Material : site.Material)?.FamilyName == Material.UnknownFamily;

    private double Leaf(Source source) =>
        source.Origin switch
        {
            Origin.Input => selection.Input(pack, source.Term.Name),
            Origin.StatedInput => selection.StatedInput(pack, source.Term.Name[Source.StatedPrefix.Length..]),
            Origin.Factor => selection.Factor(pack, source.FactorName).Value,
            Origin.Site when Supposed is { } supposed && supposed.Quantity.Id == source.Quantity!.Id => supposed.Value,
            Origin.Site => site?[source.Quantity!] ?? double.NaN,
            Origin.Material when LacksFamily(source) => double.NaN,
            Origin.Named => current!.Values.Find(source.Term.Name),
            _ => Holder(source)?[source.Quantity!] ?? double.NaN,
        };

    private string? WhyMissing(Source source) =>
        source.Origin switch
        {
            Origin.Site => site?.WhyMissing(source.Quantity!),
            Origin.Material when LacksFamily(source) =>
                "The rule depends on the material's family, which is not known; give it as material.family.",
            Origin.Material or Origin.Section when Holder(source) is null && analysis.IsMixed =>
                $"'{source.Term.Name}' is needed, and this component has more than one; the rule needs a 'for_each' whose sites each have their own.",
            _ => Holder(source)?.WhyMissing(source.Quantity!),
        };
}
