using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Quantities;

namespace DesignCheck.Tests.Rules;

/// <summary>Sites that set their quantities in one order share it. None may see another's values.</summary>
public class ValuesTests
{
    private static readonly Quantity[] Quantities =
    [
        Sites.Length,
        Sites.Tension,
        Sites.Compression,
        Sites.Torque,
        Sites.MaxMoment,
        Sites.EulerLoad,
    ];

    [Fact]
    public void Values_hold_the_least_that_each_quantity_was_given_in_any_order_on_any_thread() => ForAll(10, random =>
        {
            int[] seeds = [.. Enumerable.Range(0, 200).Select(_ => random.Next())];
            Parallel.ForEach(seeds, seed => CompareWithDictionary(new Random(seed)));
        });

    private static void CompareWithDictionary(Random random)
    {
        var values = new Values(expected: random.Next(3));
        var least = new Dictionary<Quantity, double>();
        foreach (var quantity in random.GetItems(Quantities, random.Next(12)))
        {
            var value = random.Between(1, 9);
            values.Lower(quantity, value, "not known");
            least[quantity] = Math.Min(value, least.GetValueOrDefault(quantity, value));
        }

        Assert.Equal(least.Count, values.Count);
        Assert.All(Quantities, quantity =>
            Assert.Equal(least.GetValueOrDefault(quantity, double.NaN), values[quantity])
        );
    }
}
