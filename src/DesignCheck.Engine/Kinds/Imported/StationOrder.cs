namespace DesignCheck.Engine.Kinds.Imported;

/// <summary>What the order of a combination's rows tells of its diagram.</summary>
internal static class StationOrder
{
    public static bool Rises(List<LoadedStation> stations)
    {
        for (var i = 1; i < stations.Count; i++)
        {
            if (!(stations[i].At > stations[i - 1].At))
                return false;
        }
        return true;
    }

    /// <summary>
    /// One diagram repeats a station only in the next row, where its forces jump. Rows that come back to a station, or
    /// repeat both ends, are those of several members or combinations.
    /// </summary>
    public static bool IsOneDiagram(List<LoadedStation> stations)
    {
        var positions = stations.ConvertAll(station => station.At);
        var visits = positions.Where((x, i) => i == 0 || !x.Equals(positions[i - 1])).Count();
        var comesBack = visits > positions.Distinct().Count();
        bool Repeats(double x) => positions.Count(x.Equals) > 1;
        return !comesBack && !(Repeats(positions.Min()) && Repeats(positions.Max()));
    }

    /// <summary>The rows of each pass, if they run most of the way along the member several times in turn; else none.</summary>
    public static List<List<LoadedStation>> Passes(List<LoadedStation> stations, double length)
    {
        const double MostOfTheWay = 0.5;
        List<List<LoadedStation>> passes =
        [
            [stations[0]],
        ];
        foreach (var (before, station) in stations.Zip(stations.Skip(1)))
        {
            if (station.At < before.At)
                passes.Add([]);
            passes[^1].Add(station);
        }
        return passes.Count > 1 && passes.TrueForAll(pass => pass[^1].At - pass[0].At > MostOfTheWay * length)
            ? passes
            : [];
    }

    /// <summary>The two sides of a jump stay in their order along the member.</summary>
    public static List<LoadedStation> Sorted(List<LoadedStation> stations)
    {
        var forwards = stations[0].At > stations[^1].At ? stations.AsEnumerable().Reverse() : stations;
        return [.. forwards.OrderBy(station => station.At)];
    }
}
