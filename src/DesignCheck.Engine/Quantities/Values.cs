using System.Runtime.InteropServices;
using DesignCheck.Formulas.Compiling;

namespace DesignCheck.Engine.Quantities;

/// <summary>Quantities with their values. One that is not there reads as NaN.</summary>
/// <param name="expected">How many there will be, where that is known.</param>
internal sealed class Values(int expected = 8)
{
    private readonly List<PlainValue> plain = new(expected);

    /// <summary>A bit for each quantity that it may hold, so that most of those that it lacks need no search.</summary>
    private ulong held;
    private List<QuantityValue>? named;
    private List<Withheld>? withheld;

    /// <summary>The ids of <see cref="plain"/>, once it is complete; else null.</summary>
    private int[]? ids;

    public IReadOnlyList<PlainValue> Plain => plain;

    public int Count => plain.Count + (named?.Count ?? 0);

    public double this[Quantity quantity]
    {
        get
        {
            var id = quantity.Id;
            if ((held & BitOf(id)) == 0)
                return double.NaN;
            if (ids is not null)
                return ids.AsSpan().IndexOf(id) is >= 0 and var position ? plain[position].Value : double.NaN;
            foreach (ref readonly var known in CollectionsMarshal.AsSpan(plain))
            {
                if (known.Quantity.Id == id)
                    return known.Value;
            }
            return double.NaN;
        }
    }

    /// <summary>Makes many values quicker to read. None may be set after it.</summary>
    public Values Complete()
    {
        ids = [.. plain.Select(known => known.Quantity.Id)];
        return this;
    }

    /// <summary>A NaN is left out.</summary>
    public Values Set(Quantity quantity, double value)
    {
        if (double.IsNaN(value))
            return this;
        plain.Add(new PlainValue(quantity, WithoutNegativeZero(value)));
        held |= BitOf(quantity.Id);
        return this;
    }

    public Values Set(Quantity quantity, bool value) => Set(quantity, value ? 1 : 0);

    public Values Set(Quantity quantity, string? text) => text is null ? this : Set(quantity, TextCodes.Of(text));

    /// <summary>A value that ought to exist. If it is NaN, a rule that reads it is unverified for this reason, and cannot skip it by <c>given</c>.</summary>
    public Values Set(Quantity quantity, double value, string? whyMissing)
    {
        if (double.IsNaN(value))
        {
            withheld ??= [];
            withheld.Add(new(quantity.Id, whyMissing ?? $"'{quantity.Name}' could not be computed."));
        }
        return Set(quantity, value);
    }

    /// <summary>Keeps the least of the values that it is given. One that is NaN leaves it withheld.</summary>
    public void Lower(Quantity quantity, double value, string whyMissing)
    {
        if (WhyMissing(quantity) is not null || value >= this[quantity])
            return;
        plain.RemoveAll(known => known.Quantity == quantity);
        Set(quantity, value, whyMissing);
    }

    public void Set(Quantity pattern, string name, double value) => Add(pattern.NameFor(name), value, pattern.Unit);

    public void Add(string name, double value, string unit)
    {
        if (double.IsNaN(value))
            return;
        named ??= new(expected);
        named.Add(new QuantityValue(name, WithoutNegativeZero(value), unit));
    }

    public double Find(string name) =>
        named?.FirstOrDefault(each => each.Name == name, new(name, double.NaN, "")).Value ?? double.NaN;

    public string? WhyMissing(Quantity quantity)
    {
        foreach (var (id, reason) in CollectionsMarshal.AsSpan(withheld))
        {
            if (id == quantity.Id)
                return reason;
        }
        return null;
    }

    /// <summary>Whether it has a value, or ought to have one.</summary>
    public bool IsGiven(Quantity quantity) => !double.IsNaN(this[quantity]) || WhyMissing(quantity) is not null;

    public void Publish(List<QuantityValue> into)
    {
        foreach (var (quantity, value) in plain)
        {
            if (!quantity.IsInternal)
                into.Add(new QuantityValue(quantity.Name, value, quantity.Unit));
        }
        into.AddRange(CollectionsMarshal.AsSpan(named));
    }

    private static ulong BitOf(int id) => 1UL << (id % 64);

    private static double WithoutNegativeZero(double value) => value + 0.0;

    private readonly record struct Withheld(int Id, string Reason);
}
