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
    public double Ratio => Demand == 0 ? 0 : Capacity <= 0 ? double.PositiveInfinity : Demand / Capacity;

    public static Outcome Unverified(string why) => new(double.NaN, double.NaN, why);
}

/// <summary>Evaluates one rule of one component, site after site.</summary>
internal sealed class RuleFrame(Rule rule, Pack pack, Brief brief, Analysis analysis) : Frame
{
    private readonly double[] values = new double[rule.Sources.Length];
    private readonly int[] stamps = new int[rule.Sources.Length];
    private List<int>? order;
    private Case current = null!;
    private Site? site;
    private int stamp;

    /// <summary>Whether anything since the last move read the site's own quantities.</summary>
    public bool ReadSite { get; private set; }

    public void MoveTo(Case at, Site? place) => (current, site, Fault, ReadSite, stamp) = (at, place, null, false, stamp + 1);

    /// <summary>A condition that cannot be evaluated counts as holding, so that the check appears, unverified.</summary>
    public bool Applies(Code? gate) => Holds(rule.When) && Holds(gate);

    public Outcome Evaluate()
    {
        if (current.Fault is not null)
            return Outcome.Unverified(current.Fault);
        foreach (var (holds, otherwise) in rule.Requires)
        {
            if (Fault is null && holds(this) != 1)
                Fail(otherwise);
        }
        var demand = Fault is null ? rule.Demand(this) : double.NaN;
        var capacity = Fault is null ? rule.Capacity(this) : double.NaN;
        var problem = Fault
            ?? (!double.IsFinite(demand) ? "The demand is not a finite number."
            : !double.IsFinite(capacity) ? "The capacity is not a finite number."
            : demand < 0 ? "The demand is negative; a rule must take abs() where the sign does not matter." : null);
        return problem is null ? new(demand + 0.0, capacity + 0.0, null) : Outcome.Unverified(problem);
    }

    /// <summary>Evaluates a site again, keeping every value.</summary>
    public Working Record(Case at, Site? place)
    {
        MoveTo(at, place);
        order = [];
        Evaluate();
        var used = order.ConvertAll(slot => (rule.Sources[slot].Term.Name, values[slot]));
        order = null;
        var others = new List<(string, double)>();
        foreach (var (slot, source) in rule.Sources.Index())
        {
            if (stamps[slot] != stamp && source.Origin != Origin.Step && Leaf(source) is var value && !double.IsNaN(value))
                others.Add((source.Term.Name, value));
        }
        foreach (var quantity in rule.Sources.Where((source, slot) => source.Origin == Origin.Site && stamps[slot] == stamp).SelectMany(source => source.Quantity!.Context))
        {
            // Zeros go without saying, and nothing is stored twice.
            if (!Array.Exists(rule.Sources, source => source.Quantity == quantity) && place![quantity] is var value and not (0 or double.NaN))
                others.Add((quantity.Name, value));
        }
        return new(used, others);
    }

    public override double Load(int slot)
    {
        if (stamps[slot] == stamp)
            return values[slot];
        var source = rule.Sources[slot];
        var value = source.Step is { } step ? step(this) : Leaf(source);
        if (double.IsNaN(value) && Fault is null)
            Fail(WhyMissing(source) ?? $"'{source.Term.Name}' is needed, and {(source.Origin is Origin.Input or Origin.Material or Origin.Section ? "not given" : "this component has none")}.");
        (values[slot], stamps[slot]) = (value, stamp);
        if (Fault is null)
            order?.Add(slot);
        return value;
    }

    public override bool IsGiven(int slot) => !double.IsNaN(Leaf(rule.Sources[slot])) || WhyMissing(rule.Sources[slot]) is not null;

    private bool Holds(Code? condition) => condition is null || condition(this) != 0 || Fault is not null;

    private Values? Holder(Source source) => source.Origin switch
    {
        Origin.Material => (site is null ? analysis.Material : site.Material)?.Values,
        Origin.Section => (site is null ? analysis.Section : site.Section)?.Values,
        Origin.Case => current.Values,
        _ => null,
    };

    private double Leaf(Source source)
    {
        ReadSite |= source.Origin == Origin.Site;
        return source.Origin switch
        {
            Origin.Input => brief.Input(pack, source.Term.Name),
            Origin.Site => site![source.Quantity!],
            Origin.Named => current.Values.Find(source.Term.Name),
            _ => Holder(source)?[source.Quantity!] ?? double.NaN,
        };
    }

    private string? WhyMissing(Source source) => source.Origin switch
    {
        Origin.Site => site!.WhyMissing(source.Quantity!),
        Origin.Material or Origin.Section when Holder(source) is null && analysis.IsMixed =>
            $"'{source.Term.Name}' is needed, and this component has more than one; the rule needs a 'for_each' whose sites each have their own.",
        _ => Holder(source)?.WhyMissing(source.Quantity!),
    };
}
