using System.Runtime.CompilerServices;
using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Compiling;

namespace DesignCheck.Engine.Rules;

/// <summary>Evaluates one rule at one site. It says why there is no verdict, and keeps the working that is printed.</summary>
internal sealed class RuleScope(RuleSelection selection, Analysis analysis) : FormulaScope
{
    [ThreadStatic]
    private static List<NamedValue>? recordedOnThread;

    private readonly SlotCache<double> cache = SlotCache<double>.OfThisThread;
    private readonly SourceReader reader = new(selection, analysis);

    /// <summary>While a site is recorded, the values in the order that they were evaluated.</summary>
    private readonly List<NamedValue> recorded = recordedOnThread ??= [];
    private bool isRecording;
    private Rule rule = null!;
    private SiteOfCase at;
    private long stamp;

    /// <summary>A value that stands in for the sites' own, while a limit on it is sought.</summary>
    public PlainValue? Supposed
    {
        get => reader.Supposed;
        set => reader.Supposed = value;
    }

    public double RequiredFactor => selection.Factor(reader.Pack, rule).Value;

    public void Take(Pack owner, Rule next)
    {
        rule = next;
        reader.Take(owner, next);
        cache.MakeRoom(owner.Slots.Sources.Count);
    }

    public void MoveTo(Case result, Site? site)
    {
        at = new(result, site);
        stamp = cache.NewStamp();
        Fault = null;
    }

    /// <summary>A condition that cannot be evaluated counts as holding, so that the check appears, unverified.</summary>
    public bool Applies(CompiledFormula? gate) => Holds(rule.When) && Holds(gate);

    public Outcome Evaluate()
    {
        if (at.Case.Fault is not null && !rule.HoldsDespiteFault)
            return Outcome.Unverified(at.Case.Fault);
        foreach (var (holds, otherwise) in rule.Requires)
        {
            if (Fault is null && holds.In(this) != 1)
                Fail(otherwise);
        }
        var demand = Fault is null ? rule.Demand.In(this) : double.NaN;
        var capacity = Fault is null ? rule.Capacity.In(this) : double.NaN;
        return Fault is null ? Outcome.Of(demand, capacity) : Outcome.Unverified(Fault);
    }

    /// <summary>Evaluates a site, keeping every value.</summary>
    public Working Record(Pack owner, Rule judged, Case result, Site? site)
    {
        Take(owner, judged);
        MoveTo(result, site);
        recorded.Clear();
        isRecording = true;
        Evaluate();
        isRecording = false;
        var used = TakeRecorded();
        AddUnreadValues();
        foreach (var source in rule.Sources)
        {
            if (source is { Origin: Origin.Site, Quantity: { } quantity } && IsKnown(source.Slot))
                AddContext(quantity);
        }
        return new(used, TakeRecorded());
    }

    public override double Load(int slot) => IsKnown(slot) ? cache.Values[slot] : Find(reader.Pack.Slots.Sources[slot]);

    public override bool IsGiven(int slot) => reader.IsGiven(reader.Pack.Slots.Sources[slot], at);

    private static string NotGiven(Source source)
    {
        var isStated = source.Origin is Origin.Input or Origin.Material or Origin.Section;
        return $"'{source.Term.Name}' is needed, and {(isStated ? "not given" : "this component has none")}.";
    }

    private double Find(Source source)
    {
        var value = source.Step is { } step ? step.In(this) : reader.Value(source, at);
        if (double.IsNaN(value) && Fault is null)
            Fail(reader.WhyMissing(source, at) ?? NotGiven(source));
        cache.Values[source.Slot] = value;
        cache.Stamps[source.Slot] = stamp;
        if (isRecording && Fault is null)
            recorded.Add(new(source.Term.Name, value));
        return value;
    }

    private NamedValue[] TakeRecorded()
    {
        var values = recorded.ToArray();
        recorded.Clear();
        return values;
    }

    /// <summary>The values in branches that were not taken, which the sheet still substitutes.</summary>
    private void AddUnreadValues()
    {
        foreach (var source in rule.Sources)
        {
            var value = source.Origin == Origin.Step || IsKnown(source.Slot) ? double.NaN : reader.Value(source, at);
            if (!double.IsNaN(value))
                recorded.Add(new(source.Term.Name, value));
        }
    }

    /// <summary>The site's values that explain one that was read. Zeros go without saying, and nothing is stored twice.</summary>
    private void AddContext(Quantity read)
    {
        foreach (var quantity in read.Context)
        {
            var value = at.Site![quantity];
            if (value is not (0 or double.NaN) && !Reads(quantity))
                recorded.Add(new(quantity.Name, value));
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsKnown(int slot) => cache.Stamps[slot] == stamp;

    private bool Holds(CompiledFormula? condition) => condition is null || condition.In(this) != 0 || Fault is not null;
}
