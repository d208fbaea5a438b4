namespace DesignCheck.Mechanics.Fatigue;

/// <param name="count">1 for a whole cycle, 0.5 for a half.</param>
internal delegate void CycleSink(double range, double mean, double count);

/// <summary>
/// Counts cycles as samples arrive, and keeps only the residue. The four-point rule, with the residue counted as half cycles,
/// gives the totals of ASTM E1049 5.4.4; closing the residue gives those of 5.4.5, for a history that repeats.
/// </summary>
internal sealed class Rainflow(CycleSink sink)
{
    private const double WholeCycle = 1;
    private const double HalfCycle = 0.5;

    // The residue: the peaks and valleys that no cycle has closed yet. It grows as needed.
    private double[] peaks = new double[64];
    private int count;

    public void Add(double sample)
    {
        if (count >= 1 && sample == peaks[count - 1])
            return;

        if (ContinuesSlope(sample))
            peaks[count - 1] = sample;
        else
            Push(sample);
        CloseCycles(sample);
    }

    public void Finish(bool repeats)
    {
        var residue = TakeResidue();
        if (repeats && residue.Length > 1)
        {
            // From the highest peak round to itself, everything closes but the largest cycle.
            var top = Array.IndexOf(residue, residue.Max());
            for (var i = 0; i <= residue.Length; i++)
                Add(residue[(top + i) % residue.Length]);
            residue = TakeResidue();
        }

        for (var i = 1; i < residue.Length; i++)
            sink(Math.Abs(residue[i] - residue[i - 1]), (residue[i] + residue[i - 1]) / 2, HalfCycle);
    }

    private bool ContinuesSlope(double sample)
    {
        if (count < 2)
            return false;
        var wasRising = peaks[count - 1] > peaks[count - 2];
        var isRising = sample > peaks[count - 1];
        return isRising == wasRising;
    }

    private void Push(double peak)
    {
        if (count == peaks.Length)
            Array.Resize(ref peaks, 2 * count);
        peaks[count] = peak;
        count++;
    }

    /// <summary>Of the last four peaks, the middle two are a cycle if neither range beside theirs is smaller.</summary>
    private void CloseCycles(double latest)
    {
        while (count >= 4)
        {
            var before = peaks[count - 4];
            var start = peaks[count - 3];
            var end = peaks[count - 2];
            var range = Math.Abs(start - end);
            if (range > Math.Abs(before - start) || range > Math.Abs(latest - end))
                return;

            sink(range, (start + end) / 2, WholeCycle);
            count -= 2;
            peaks[count - 1] = latest;
        }
    }

    private double[] TakeResidue()
    {
        var residue = peaks[..count];
        count = 0;
        return residue;
    }
}
