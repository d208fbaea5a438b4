using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DesignCheck.Engine.Kinds;
using DesignCheck.Formulas.Compiling;

namespace DesignCheck.Engine.Rules;

/// <summary>
/// Up to eight sites of one stock, at which rules are evaluated together, each site in a lane. A step is worked out once
/// for all the rules that read it; and once for all batches of the stock, if it reads nothing else.
/// </summary>
internal sealed class SiteBatch(RuleSelection selection, Analysis analysis) : LaneScope
{
    private readonly SlotCache<Vector512<double>> cache = SlotCache<Vector512<double>>.OfThisThread;
    private readonly SourceReader reader = new(selection, analysis);
    private readonly SiteOfCase[] sites = new SiteOfCase[Width];

    /// <summary>In the cache, whether each slot is given follows the slots' values.</summary>
    private int slotCount;
    private long stockStamp;
    private long batchStamp;

    public Pack Pack => reader.Pack;

    public ReadOnlySpan<SiteOfCase> Sites => sites.AsSpan(0, Count);

    /// <summary>Starts afresh, for this rule and those that <see cref="Rule.ReadsSitesAs"/> it does.</summary>
    public void Take(Pack owner, Rule rule)
    {
        reader.Take(owner, rule);
        slotCount = owner.Slots.Sources.Count;
        cache.MakeRoom(2 * slotCount);
        stockStamp = cache.NewStamp();
        Clear();
    }

    public void Clear()
    {
        Count = 0;
        batchStamp = cache.NewStamp();
    }

    public bool CanAdd(SiteOfCase site) => Count == 0 || (Count < Width && site.HasStockOf(sites[0]));

    public void Add(SiteOfCase site)
    {
        if (Count == 0 && !site.HasStockOf(sites[0]))
            stockStamp = cache.NewStamp();
        sites[Count] = site;
        Count++;
    }

    /// <summary>1 where a rule applies, 0 where it does not, and NaN where that is not known.</summary>
    public Vector512<double> Applies(Rule rule, CompiledFormula? gate) =>
        And(rule.When?.In(this) ?? Vector512<double>.One, gate);

    /// <summary>NaN where a requirement does not hold.</summary>
    public Vector512<double> Demand(Rule rule)
    {
        var areMet = Vector512<double>.One;
        foreach (var requirement in rule.Requires)
            areMet = And(areMet, requirement.Holds);
        var isInRange = Vector512.Equals(areMet, Vector512<double>.One);
        return Vector512.ConditionalSelect(isInRange, rule.Demand.In(this), Vector512.Create(double.NaN));
    }

    public override Vector512<double> Load(int slot) => IsKnown(slot) ? cache.Values[slot] : Find(slot);

    public override Vector512<double> IsGiven(int slot) => Load(slotCount + slot);

    private Vector512<double> And(Vector512<double> first, CompiledFormula? second) =>
        second is null || first == Vector512<double>.Zero
            ? first
            : Vector512.ConditionalSelect(Vector512.Equals(first, Vector512<double>.One), second.In(this), first);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsKnown(int entry)
    {
        var stamp = cache.Stamps[entry];
        if (stamp != batchStamp)
            return stamp == stockStamp;
        Varies = true;
        return true;
    }

    private Vector512<double> Find(int entry)
    {
        var asksIfGiven = entry >= slotCount;
        var source = reader.Pack.Slots.Sources[asksIfGiven ? entry - slotCount : entry];
        var before = Varies;
        Varies = source.Origin is Origin.Site or Origin.Case or Origin.Named;
        var values = source.Step is { } step ? Run(step) : Read(source, asksIfGiven);
        cache.Values[entry] = values;
        cache.Stamps[entry] = Varies ? batchStamp : stockStamp;
        Varies |= before;
        return values;
    }

    /// <summary>Vectors take more of the stack than numbers do, so very deep steps are left to <see cref="RuleScope"/>.</summary>
    private Vector512<double> Run(CompiledFormula step) =>
        RuntimeHelpers.TryEnsureSufficientExecutionStack() ? step.In(this) : Vector512.Create(double.NaN);

    private Vector512<double> Read(Source source, bool asksIfGiven)
    {
        var first = Vector512.Create(Read(source, asksIfGiven, sites[0]));
        if (!Varies || Count == 1)
            return first;
        Span<double> values = stackalloc double[Width];
        first.CopyTo(values);
        for (var lane = 1; lane < Count; lane++)
            values[lane] = Read(source, asksIfGiven, sites[lane]);
        return Vector512.Create<double>(values);
    }

    private double Read(Source source, bool asksIfGiven, SiteOfCase at)
    {
        if (asksIfGiven)
            return reader.IsGiven(source, at) ? 1 : 0;
        return reader.Value(source, at);
    }
}
