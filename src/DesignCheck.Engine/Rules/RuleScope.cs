using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Compiling;

namespace DesignCheck.Engine.Rules;

/// <summary>What one rule gave at one site.</summary>
/// <param name="Message">Why there is no verdict, or null.</param>
internal readonly record struct Outcome(double Demand, double Capacity, string? Message)
{
    /// <summary>Before the safety factor.</summary>
    public double Ratio =>
        Demand == 0 ? 0
        : Capacity <= 0 ? double.PositiveInfinity
        : Demand / Capacity;

    public static Outcome Unverified(string why) => new(double.NaN, double.NaN, why);
}

/// <summary>Evaluates one component's rules, one at a time, site after site.</summary>
internal sealed class RuleScope(RuleSelection brief, Analysis analysis) : FormulaScope
{
    // A slot's value holds while its stamp is current: the site's, or the stock's if it does not depend on the site.
    private double[] values = new double[32];
    private int[] stamps = new int[32];
    private List<int>? order;
    private Pack pack = null!;
    private Rule rule = null!;
    private Case? current;
    private Site? site;
    private int stamp;
    private int stockStamp;

    /// <summary>Whether anything since the last move read the site's own quantities.</summary>
    public bool ReadSite { get; private set; }

    public void Take(Pack owner, Rule next)
    {
        pack = owner;
        rule = next;
        current = null;
        if (values.Length < rule.Sources.Length)
        {
            values = new double[2 * rule.Sources.Length];
            stamps = new int[2 * rule.Sources.Length];
        }
    }

    public void MoveTo(Case at, Site? place)
    {
        if (at != current || place?.Material != site?.Material || place?.Section != site?.Section)
            stockStamp = ++stamp;
        current = at;
        site = place;
        Fault = null;
        ReadSite = false;
        stamp = stamp + 1;
    }

    /// <summary>A condition that cannot be evaluated counts as holding, so that the check appears, unverified.</summary>
    public bool Applies(Code? gate) => Holds(rule.When) && Holds(gate);

    public Outcome Evaluate()
    {
        if (current!.Fault is not null)
            return Outcome.Unverified(current.Fault);
        foreach (var (holds, otherwise) in rule.Requires)
        {
            if (Fault is null && holds(this) != 1)
                Fail(otherwise);
        }
        var demand = Fault is null ? rule.Demand(this) : double.NaN;
        var capacity = Fault is null ? rule.Capacity(this) : double.NaN;
        var problem = Fault
            ?? (
                !double.IsFinite(demand) ? "The demand is not a finite number."
                : !double.IsFinite(capacity) ? "The capacity is not a finite number."
                : demand < 0 ? "The demand is negative; a rule must take abs() where the sign does not matter."
                : null
            );
        return problem is null ? new(demand + 0.0, capacity + 0.0, null) : Outcome.Unverified(problem);
    }

    /// <summary>Evaluates a site again, keeping every value.</summary>
    public Working Record(Case at, Site? place)
    {
        current = null;
        MoveTo(at, place);
        order = [];
        Evaluate();
        var used = order.ConvertAll(slot => (rule.Sources[slot].Term.Name, values[slot]));
        var others = new List<(string, double)>();
        order = null;
        for (var slot = 0; slot < rule.Sources.Length; slot++)
        {
            if (
                !IsKnown(slot)
                && rule.Sources[slot] is { Origin: not Origin.Step } source
                && Leaf(source) is var value
                && !double.IsNaN(value)
            )
                others.Add((source.Term.Name, value));
        }
        for (var slot = 0; slot < rule.Sources.Length; slot++)
        {
            foreach (
                var quantity in rule.Sources[slot].Origin == Origin.Site && IsKnown(slot)
                    ? rule.Sources[slot].Quantity!.Context
                    : []
            )
            {
                // Zeros go without saying, and nothing is stored twice.
                if (
                    place![quantity] is var value and not (0 or double.NaN)
                    && !Array.Exists(rule.Sources, source => source.Quantity == quantity)
                )
                    others.Add((quantity.Name, value));
            }
        }
        return new(used, others);
    }

    public override double Load(int slot)
    {
        ReadSite |= stamps[slot] == stamp;
        if (IsKnown(slot))
            return values[slot];
        var source = rule.Sources[slot];
        var readBefore = ReadSite;
        ReadSite = false;
        var value = source.Step is { } step ? step(this) : Leaf(source);
        if (double.IsNaN(value) && Fault is null)
            Fail(
                WhyMissing(source)
                    ?? $"'{source.Term.Name}' is needed, and {(source.Origin is Origin.Input or Origin.Material or Origin.Section ? "not given" : "this component has none")}."
            );
        // A fault must be met again at each site, so its value is never carried over.
        values[slot] = value;
        stamps[slot] = ReadSite || Fault is not null ? stamp : stockStamp;
        ReadSite |= readBefore;
        if (Fault is null)
            order?.Add(slot);
        return value;
    }

    public override bool IsGiven(int slot)
    {
        var source = rule.Sources[slot];
        if (source.Origin == Origin.Factor)
            return brief.States(source.FactorName);
        return !double.IsNaN(Leaf(source)) || WhyMissing(source) is not null;
    }

    private bool IsKnown(int slot) => stamps[slot] == stamp || stamps[slot] == stockStamp;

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

    private double Leaf(Source source)
    {
        ReadSite |= source.Origin == Origin.Site;
        return source.Origin switch
        {
            Origin.Input => brief.Input(pack, source.Term.Name),
            Origin.Factor => brief.Factor(pack, source.FactorName).Value,
            Origin.Site => site?[source.Quantity!] ?? double.NaN,
            Origin.Material when LacksFamily(source) => double.NaN,
            Origin.Named => current!.Values.Find(source.Term.Name),
            _ => Holder(source)?[source.Quantity!] ?? double.NaN,
        };
    }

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
