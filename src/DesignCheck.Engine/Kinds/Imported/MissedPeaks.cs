using DesignCheck.Mechanics.Sections;

namespace DesignCheck.Engine.Kinds.Imported;

/// <summary>Finds where a member's shear forces show that its moment peaks between two stations, well above them all.</summary>
internal static class MissedPeaks
{
    // A peak that the stations miss by less than this share is within what an export is trusted to.
    private const double SlightPeak = 0.05;

    /// <summary>The middle of the first interval that hides one; null if none does.</summary>
    public static double? Find(ImportedCombination combination, Section section)
    {
        if (combination.IsEnvelope)
            return InEnvelope(combination.Outlines, section);
        return Find(combination.Stations, section, combination.Stations);
    }

    private static double? InEnvelope(List<LoadedStation>[] outlines, Section section) =>
        outlines
            .Select(outline => Find(outline, section, [.. outlines.SelectMany(each => each)]))
            .FirstOrDefault(x => x is not null);

    /// <param name="judged">All the stations that the checks see.</param>
    private static double? Find(List<LoadedStation> stations, Section section, List<LoadedStation> judged)
    {
        if (!ShearTurns(stations))
            return null;
        var largestInY = judged.Max(each => Math.Abs(each.Forces.MomentY));
        var largestInZ = judged.Max(each => Math.Abs(each.Forces.MomentZ));

        // A moment about the weak axis counts for more, as it does in the stress.
        var weightOfZ = section.Y.ElasticModulus / section.Z.ElasticModulus is > 0 and var ratio ? ratio : 1;
        var slight = SlightPeak * (largestInY + (weightOfZ * largestInZ));
        return Above(largestInY + slight, StationInterval.Between(stations, inY: true))
            ?? Above(largestInZ + (slight / weightOfZ), StationInterval.Between(stations, inY: false));
    }

    private static bool ShearTurns(List<LoadedStation> stations)
    {
        for (var i = 1; i < stations.Count; i++)
        {
            var before = stations[i - 1].Forces;
            var after = stations[i].Forces;
            if (before.ShearY * after.ShearY < 0 || before.ShearZ * after.ShearZ < 0)
                return true;
        }
        return false;
    }

    private static double? Above(double bound, List<StationInterval> intervals)
    {
        var agreement = StationInterval.Agreement(intervals);
        var hiding = intervals.Find(each => each.ShearTurns && each.Peak(agreement) > bound);
        return hiding is null ? null : hiding.Start.At + (hiding.Length / 2);
    }
}
