namespace DesignCheck.Mechanics.Fatigue;

/// <summary>Cycles of about one range. They are grouped for display alone: damage is summed from each cycle's own range.</summary>
internal record struct RangeBin(double Low, double High, double Cycles, double Damage);

/// <summary>Miner's sum, in constant memory.</summary>
/// <param name="curve">Null to count only.</param>
internal sealed class Miner(SnCurve? curve, MeanStress correction)
{
    private const int BinCount = 32;
    private readonly (double Cycles, double Damage)[] bins = new (double, double)[BinCount];
    private double binWidth;
    private double sum;

    public double Cycles { get; private set; }

    public double MaxRange { get; private set; }

    /// <summary>The largest equivalent fully reversed amplitude.</summary>
    public double WorstAmplitude { get; private set; }

    public double Damage =>
        curve is null ? double.NaN
        : WorstAmplitude < curve.Threshold ? 0
        : sum;

    public IEnumerable<RangeBin> Bins =>
        bins.Select(
                (bin, i) => new RangeBin(i * binWidth, (i + 1) * binWidth, bin.Cycles, Damage == 0 ? 0 : bin.Damage)
            )
            .Where(bin => bin.Cycles > 0);

    public void Add(double range, double mean, double count)
    {
        if (range == 0 || count == 0)
            return;
        var amplitude = correction.Reversed(range / 2, mean);
        var damage = count * (curve?.DamagePerCycle(amplitude) ?? 0);
        sum = sum + damage;
        Cycles = Cycles + count;
        WorstAmplitude = Math.Max(WorstAmplitude, amplitude);
        if (range > MaxRange)
            Widen(MaxRange = range);
        ref var bin = ref bins[Math.Clamp((int)Math.Ceiling(range / binWidth) - 1, 0, BinCount - 1)];
        bin = (bin.Cycles + count, bin.Damage + damage);
    }

    /// <summary>Widths are 1 MPa times a power of two, so that doubling them merges whole bins.</summary>
    private void Widen(double range)
    {
        if (binWidth == 0)
            binWidth = 1e6 * Math.Pow(2, Math.Ceiling(Math.Log2(range / BinCount / 1e6)));
        for (; range > BinCount * binWidth && binWidth > 0; binWidth *= 2)
        {
            for (var i = 0; i < BinCount; i++)
                bins[i] =
                    2 * i < BinCount
                        ? (bins[2 * i].Cycles + bins[(2 * i) + 1].Cycles, bins[2 * i].Damage + bins[(2 * i) + 1].Damage)
                        : default;
        }
    }
}
