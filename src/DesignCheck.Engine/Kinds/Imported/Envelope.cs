using DesignCheck.Mechanics.Stress;

namespace DesignCheck.Engine.Kinds.Imported;

/// <summary>What the extremes of several diagrams tell of the loads on a member. It takes one plane at a time.</summary>
/// <param name="byStation">The worst forces at each, in order.</param>
/// <param name="outlines">Its greatest moments and its least, with the shear forces where their sign is certain; or none.</param>
internal sealed class Envelope(List<List<LoadedStation>> byStation, List<LoadedStation>[] outlines)
{
    private readonly List<LoadedStation> sizes = byStation.ConvertAll(LargestSizes);

    public List<LoadedStation>[] Outlines => outlines;

    /// <summary>The load across the member is the change in the size of the shear, which a sway either way leaves alone.</summary>
    public IEnumerable<(double At, double Force)> Loads(bool inY) =>
        sizes
            .Zip(sizes.Skip(1), (start, end) => StationInterval.Of(start, end, inY))
            .Select(interval => (interval.Middle, Math.Abs(interval.Start.Shear - interval.End.Shear)));

    /// <summary>The middle of the first interval in which such a load would lift the moment above a bound.</summary>
    public double? PeakAbove(double bound, bool inY)
    {
        var intervals = StationInterval.Between(sizes, inY);
        if (intervals is [var only])
            return only.LeastPeakOfSizes() > bound ? only.Middle : null;
        var loads = intervals.ConvertAll(each => Math.Abs(each.Start.Shear - each.End.Shear) / each.Length);
        var sense = outlines.Length == 0 || Sags(inY) ? 1 : -1;
        var outline = outlines.Length == 0 ? sizes : outlines[sense > 0 ? 0 : 1];
        return StationInterval
            .Between(outline, inY)
            .Where((interval, i) => interval.PeakUnder(LoadIn(i, loads), sense) > bound)
            .FirstOrDefault()
            ?.Middle;
    }

    /// <summary>Where the shear turns, its size changes by less than the load, so the lighter neighbour's load counts too.</summary>
    private static double LoadIn(int interval, List<double> loads) =>
        Math.Max(loads[interval], loads.Where((_, other) => Math.Abs(other - interval) == 1).Min());

    private static LoadedStation LargestSizes(List<LoadedStation> station) =>
        new(
            station[0].At,
            new Forces(
                MomentY: station.Max(each => Math.Abs(each.Forces.MomentY)),
                ShearY: station.Max(each => Math.Abs(each.Forces.ShearY)),
                MomentZ: station.Max(each => Math.Abs(each.Forces.MomentZ)),
                ShearZ: station.Max(each => Math.Abs(each.Forces.ShearZ))
            )
        );

    /// <summary>Whether its outlines together lie above the straight lines between their ends.</summary>
    private bool Sags(bool inY) => outlines.Sum(outline => AreaAboveChord(StationInterval.Between(outline, inY))) >= 0;

    private static double AreaAboveChord(List<StationInterval> intervals)
    {
        if (intervals.Count == 0)
            return 0;
        var chord = (intervals[0].Start.Moment + intervals[^1].End.Moment) / 2;
        return intervals.Sum(each => each.Length * (((each.Start.Moment + each.End.Moment) / 2) - chord));
    }
}
