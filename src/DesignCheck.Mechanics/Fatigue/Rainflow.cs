namespace DesignCheck.Mechanics.Fatigue;

/// <param name="count">1 for a whole cycle, 0.5 for a half.</param>
internal delegate void CycleSink(double range, double mean, double count);

/// <summary>
/// Counts cycles as samples arrive, and keeps only the residue. The four-point rule, with the residue counted as half cycles,
/// gives the totals of ASTM E1049 5.4.4; closing the residue gives those of 5.4.5, for a history that repeats.
/// </summary>
internal sealed class Rainflow(CycleSink sink)
{
    private double[] peaks = new double[64];
    private int count;

    public void Add(double sample)
    {
        if (count >= 1 && sample == peaks[count - 1])
            return;
        if (count >= 2 && sample > peaks[count - 1] == peaks[count - 1] > peaks[count - 2])
            count--;
        else if (count == peaks.Length)
            Array.Resize(ref peaks, 2 * count);
        peaks[count++] = sample;
        while (count >= 4)
        {
            var b = peaks[count - 3];
            var c = peaks[count - 2];
            var range = Math.Abs(b - c);
            if (range > Math.Abs(peaks[count - 4] - b) || range > Math.Abs(sample - c))
                break;
            sink(range, (b + c) / 2, 1);
            count -= 2;
            peaks[count - 1] = sample;
        }
    }

    public void Finish(bool repeats)
    {
        var residue = peaks[..count];
        count = 0;
        if (repeats && residue.Length > 1)
        {
            // From the highest peak round to itself, everything closes but the largest cycle.
            var top = Array.IndexOf(residue, residue.Max());
            for (var i = 0; i <= residue.Length; i++)
                Add(residue[(top + i) % residue.Length]);
            residue = peaks[..count];
            count = 0;
        }
        for (var i = 1; i < residue.Length; i++)
            sink(Math.Abs(residue[i] - residue[i - 1]), (residue[i] + residue[i - 1]) / 2, 0.5);
    }
}
