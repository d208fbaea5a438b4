using System.Runtime.InteropServices;
using DesignCheck.Formulas.Compiling;

namespace DesignCheck.Engine.Quantities;

/// <summary>Quantities with their values. One that is not there reads as NaN.</summary>
/// <param name="expected">How many there will be, where that is known.</param>
internal sealed class Values(int expected = 8)
{
    private QuantityOrder order = QuantityOrder.Empty;

    /// <summary>In that order, with room for more.</summary>
    private double[] numbers = new double[expected];
    private List<QuantityValue>? named;
    private List<Withheld>? withheld;

    public IEnumerable<PlainValue> Plain =>
        order.Quantities.Zip(numbers, (quantity, value) => new PlainValue(quantity, value));

    public int Count => order.Quantities.Length + (named?.Count ?? 0);

    public double this[Quantity quantity] =>
        order.PositionOf(quantity) is not QuantityOrder.Absent and var position ? numbers[position] : double.NaN;

    /// <summary>A NaN is left out.</summary>
    public Values Set(Quantity quantity, double value)
    {
        if (double.IsNaN(value))
            return this;
        var position = order.Quantities.Length;
        if (position == numbers.Length)
            Array.Resize(ref numbers, (2 * position) + 1);
        numbers[position] = WithoutNegativeZero(value);
        order = order.With(quantity);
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
        if (order.PositionOf(quantity) != QuantityOrder.Absent)
            Remove(quantity);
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
        for (var position = 0; position < order.Quantities.Length; position++)
        {
            var quantity = order.Quantities[position];
            if (!quantity.IsInternal)
                into.Add(new QuantityValue(quantity.Name, numbers[position], quantity.Unit));
        }
        into.AddRange(CollectionsMarshal.AsSpan(named));
    }

    private static double WithoutNegativeZero(double value) => value + 0.0;

    private void Remove(Quantity quantity)
    {
        var others = Plain.Where(known => known.Quantity != quantity).ToList();
        order = QuantityOrder.Empty;
        foreach (var (other, value) in others)
            Set(other, value);
    }

    private readonly record struct Withheld(int Id, string Reason);
}
