using System.Runtime.InteropServices;
using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Mechanics.Fatigue;

/// <summary>
/// The factor on every stress at which Miner's sum reaches 1. Amplitude and mean grow together. It keeps the first
/// few thousand cycles as they are; later ones are merged with their like, taking the worse range and mean of each.
/// </summary>
internal sealed class StressMargin(SnCurve curve, MeanStress correction)
{
    private const int MostExact = 4096;

    // A double's sign, exponent and first 7 bits tell ranges apart to 0.8 %. For a mean, 4 bits do.
    private const int RangeShift = 52 - 7;
    private const int MeanShift = 52 - 4;

    // No part is so lightly loaded that more than this matters.
    private const double GreatestFactor = 1e6;

    private readonly List<Cycles> exact = [];
    private readonly Dictionary<long, Cycles> merged = [];
    private double largestRange;

    public void Add(double range, double mean, double count)
    {
        if (range == 0 || count == 0)
            return;
        largestRange = Math.Max(largestRange, range);
        if (exact.Count < MostExact)
        {
            exact.Add(new Cycles(range, mean, count));
            return;
        }

        // Means that are small beside the largest range share one class.
        var meanClass = correction.Line == MeanStressLine.None ? 0 : Math.Max(mean, largestRange / 64);
        var key =
            (BitConverter.DoubleToInt64Bits(range) >> RangeShift << 24)
            | (BitConverter.DoubleToInt64Bits(meanClass) >> MeanShift);
        ref var alike = ref CollectionsMarshal.GetValueRefOrAddDefault(merged, key, out _);
        alike = new Cycles(Math.Max(alike.Range, range), Math.Max(alike.Mean, mean), alike.Count + count);
    }

    /// <summary>Infinite if there are no cycles, and NaN if a strength that the means need is not known.</summary>
    public double Factor(double repeats)
    {
        Cycles[] all = [.. exact, .. merged.Values];
        if (all.Length == 0)
            return double.PositiveInfinity;
        if (double.IsNaN(Damage(all, 1)))
            return double.NaN;

        // Bisection in the logarithm. The damage only ever rises with the factor, though it may jump.
        var reach = Math.Log(GreatestFactor);
        return Math.Exp(
            Search.Boundary(power => repeats * Damage(all, Math.Exp(power)) <= 1, -reach, reach, steps: 44)
        );
    }

    private double Damage(Cycles[] all, double factor)
    {
        var sum = 0.0;
        var worst = 0.0;
        foreach (var cycles in all)
        {
            var amplitude = correction.Reversed(factor * cycles.Range / 2, factor * cycles.Mean);
            sum += cycles.Count * curve.DamagePerCycle(amplitude);
            worst = Math.Max(worst, amplitude);
        }
        return worst < curve.Threshold ? 0 : sum;
    }

    private readonly record struct Cycles(double Range, double Mean, double Count);
}
