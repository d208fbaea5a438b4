using DesignCheck.Engine.Catalogs;

namespace DesignCheck.Engine.Kinds.Imported;

/// <summary>Finds where a member's shear forces show a moment that is well above those at all its stations.</summary>
internal sealed class MissedPeaks(ImportedMember member, ImportedCombination combination)
{
    // A peak that the stations miss by less than this share is within what an export is trusted to.
    private const double SlightPeak = 0.05;

    // So is one whose strain is under this. In steel it is a stress of 2 MPa.
    private const double SlightStrain = 1e-5;

    // As a share of the length. The stations may stop this short of an end, at the face of a deep joint.
    private const double DeepestJoint = 1.0 / 3;

    private static readonly bool[] Planes = [true, false];

    private readonly List<LoadedStation> stations = combination.Stations;

    /// <summary>Says where, and what to do; null if none is missed.</summary>
    public string? Describe()
    {
        if ((combination.Envelope is { } envelope ? InEnvelope(envelope) : Between(stations)) is { } x)
            return $"In {combination.Name}, the shear forces show that the moment peaks between two stations, near x = {member.Show(x)}. Export more stations.";
        if (combination.Envelope is null && Beyond() is { } last)
            return $"In {combination.Name}, the stations stop at x = {member.Show(last)}, and the shear forces show a larger moment beyond. Export stations all along it.";
        return null;
    }

    private static bool ShearTurns(List<LoadedStation> along)
    {
        for (var i = 1; i < along.Count; i++)
        {
            var before = along[i - 1].Forces;
            var after = along[i].Forces;
            if (before.ShearY * after.ShearY < 0 || before.ShearZ * after.ShearZ < 0)
                return true;
        }
        return false;
    }

    /// <summary>The middle of the first interval that hides a peak.</summary>
    private double? Between(List<LoadedStation> along) =>
        ShearTurns(along) ? Between(along, inY: true) ?? Between(along, inY: false) : null;

    private double? Between(List<LoadedStation> along, bool inY)
    {
        var intervals = StationInterval.Between(along, inY);
        var agreement = StationInterval.Agreement(intervals);
        var bound = Bound(inY);
        return intervals.Find(each => each.ShearTurns && each.Peak(agreement, member.ShearSense) > bound)?.Middle;
    }

    private double? InEnvelope(Envelope envelope) =>
        envelope
            .Outlines.Select(Between)
            .Concat(Planes.Select(inY => envelope.PeakAbove(Bound(inY), inY)))
            .FirstOrDefault(x => x is not null);

    /// <summary>The first or the last station, if the moment grows beyond it.</summary>
    private double? Beyond()
    {
        var first = stations[0].At;
        var last = stations[^1].At;
        var joint = DeepestJoint * member.Length;
        if (first > joint && Grows(Index.Start, 0, first))
            return first;
        return member.Length - last > joint && Grows(^1, last, member.Length) ? last : null;
    }

    /// <param name="nearest">Of the intervals.</param>
    private bool Grows(Index nearest, double from, double to) =>
        Planes.Any(inY =>
            StationInterval.Between(stations, inY) is [_, ..] intervals
            && intervals[nearest].LargestIfContinued(from, to) > Bound(inY)
        );

    /// <summary>The largest moment in one plane that the checks may be taken to have seen.</summary>
    private double Bound(bool inY)
    {
        var largestInY = stations.Max(each => Math.Abs(each.Forces.MomentY));
        var largestInZ = stations.Max(each => Math.Abs(each.Forces.MomentZ));

        // A moment about the weak axis counts for more, as it does in the stress.
        var section = member.Stock.Section;
        var weightOfZ = section.Y.ElasticModulus / section.Z.ElasticModulus is > 0 and var ratio ? ratio : 1;
        var negligible =
            SlightStrain * member.Stock.Material[MaterialQuantities.ElasticModulus] * section.Y.ElasticModulus;
        var slight = double.MaxNumber(SlightPeak * (largestInY + (weightOfZ * largestInZ)), negligible);
        return inY ? largestInY + slight : largestInZ + (slight / weightOfZ);
    }
}
