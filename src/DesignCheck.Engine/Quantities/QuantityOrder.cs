namespace DesignCheck.Engine.Quantities;

/// <summary>
/// Which quantities some <see cref="Values"/> hold, and where. A library has millions of sites, but its quantities are
/// set in few orders, so each order is made once and shared. Safe on any thread.
/// </summary>
internal sealed class QuantityOrder
{
    public const int Absent = -1;

    public static readonly QuantityOrder Empty = new([]);

    private readonly Lock growth = new();

    /// <summary>The orders that add one quantity to this one. The array is replaced, and never changed.</summary>
    private Extension[] extensions = [];

    /// <summary>By a quantity's id; null until one is sought.</summary>
    private int[]? positions;

    private QuantityOrder(Quantity[] quantities) => Quantities = quantities;

    public Quantity[] Quantities { get; }

    public QuantityOrder With(Quantity next) => Known(next) ?? Extend(next);

    /// <summary>The first, if it was set twice.</summary>
    public int PositionOf(Quantity quantity)
    {
        var byId = positions ??= Positions();
        return quantity.Id < byId.Length ? byId[quantity.Id] : Absent;
    }

    private QuantityOrder? Known(Quantity next)
    {
        foreach (var extension in extensions)
        {
            if (extension.Next == next)
                return extension.Order;
        }
        return null;
    }

    private QuantityOrder Extend(Quantity next)
    {
        lock (growth)
        {
            if (Known(next) is { } madeMeanwhile)
                return madeMeanwhile;
            var order = new QuantityOrder([.. Quantities, next]);
            Volatile.Write(ref extensions, [.. extensions, new Extension(next, order)]);
            return order;
        }
    }

    private int[] Positions()
    {
        var lastId = Quantities.Select(quantity => quantity.Id).DefaultIfEmpty().Max();
        var byId = new int[lastId + 1];
        Array.Fill(byId, Absent);
        for (var position = Quantities.Length - 1; position >= 0; position--)
            byId[Quantities[position].Id] = position;
        return byId;
    }

    private readonly record struct Extension(Quantity Next, QuantityOrder Order);
}
