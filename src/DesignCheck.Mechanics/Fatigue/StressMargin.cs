using System.Runtime.InteropServices;
using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Mechanics.Fatigue;

/// <summary>
/// The factor on every stress at which Miner's sum reaches 1. Amplitude and mean grow together. It keeps the first
/// few thousand cycles as they are; later ones are merged with their like, taking the worse range and mean of each.
/// </summary>
internal sealed class StressMargin(SnCurve curve, MeanStress correction)
{
    // Any spectrum that is typed in has fewer; a log may have millions.
    private const int MostExact = 4096;

    // A double's sign, exponent and first 7 bits tell ranges apart to 0.8 %. For a mean, 4 bits do.
    private const int RangeShift = 52 - 7;
    private const int MeanShift = 52 - 4;

    // A mean's class fits in this many bits, below the range's.
    private const int MeanBits = 24;

    // Means under this share of the largest range matter little, and share one class.
    private const double SmallMean = 1.0 / 64;

    // Halving the search this often leaves the factor right to about twelve figures.
    private const int Bisections = 44;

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
            exact.Add(new Cycles(range, mean, count));
        else
            Merge(range, mean, count);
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
            Search.Boundary(power => repeats * Damage(all, Math.Exp(power)) <= 1, -reach, reach, Bisections)
        );
    }

    private void Merge(double range, double mean, double count)
    {
        ref var alike = ref CollectionsMarshal.GetValueRefOrAddDefault(merged, ClassOf(range, mean), out _);
        alike = new Cycles(Math.Max(alike.Range, range), Math.Max(alike.Mean, mean), alike.Count + count);
    }

    private long ClassOf(double range, double mean)
    {
        var countedMean = correction.Line == MeanStressLine.None ? 0 : Math.Max(mean, largestRange * SmallMean);
        var rangeClass = BitConverter.DoubleToInt64Bits(range) >> RangeShift;
        var meanClass = BitConverter.DoubleToInt64Bits(countedMean) >> MeanShift;
        return (rangeClass << MeanBits) | meanClass;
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
