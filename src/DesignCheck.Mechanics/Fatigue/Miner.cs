namespace DesignCheck.Mechanics.Fatigue;

/// <summary>Cycles of about one range. They are grouped for display alone: damage is summed from each cycle's own range.</summary>
internal record struct RangeBin(double Low, double High, double Cycles, double Damage);

/// <summary>The Palmgren-Miner sum Σ n/N, in constant memory. The order of the cycles has no effect on it.</summary>
/// <param name="curve">Null to count only.</param>
internal sealed class Miner(SnCurve? curve, MeanStress correction)
{
    // Enough for a histogram; it must be even, so that bins merge in pairs.
    private const int BinCount = 32;
    private const double Megapascal = 1e6;

    private readonly BinTotal[] bins = new BinTotal[BinCount];
    private double binWidth;
    private double sum;

    public double Cycles { get; private set; }

    public double MaxRange { get; private set; }

    /// <summary>The largest equivalent fully reversed amplitude.</summary>
    public double WorstAmplitude { get; private set; }

    public double Damage
    {
        get
        {
            if (curve is null)
                return double.NaN;
            return WorstAmplitude < curve.Threshold ? 0 : sum;
        }
    }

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
        sum += damage;
        Cycles += count;
        WorstAmplitude = Math.Max(WorstAmplitude, amplitude);
        if (range > MaxRange)
        {
            MaxRange = range;
            WidenBins();
        }

        var bin = Math.Clamp((int)Math.Ceiling(range / binWidth) - 1, 0, BinCount - 1);
        bins[bin] += new BinTotal(count, damage);
    }

    /// <summary>Widths are 1 MPa times a power of two, so that doubling them merges whole bins.</summary>
    private void WidenBins()
    {
        if (binWidth == 0)
            binWidth = Megapascal * Math.Pow(2, Math.Ceiling(Math.Log2(MaxRange / BinCount / Megapascal)));
        while (binWidth > 0 && MaxRange > BinCount * binWidth)
            DoubleBinWidth();
    }

    private void DoubleBinWidth()
    {
        for (var i = 0; i < BinCount; i++)
            bins[i] = 2 * i < BinCount ? bins[2 * i] + bins[(2 * i) + 1] : default;
        binWidth *= 2;
    }

    private readonly record struct BinTotal(double Cycles, double Damage)
    {
        public static BinTotal operator +(BinTotal a, BinTotal b) => new(a.Cycles + b.Cycles, a.Damage + b.Damage);
    }
}
