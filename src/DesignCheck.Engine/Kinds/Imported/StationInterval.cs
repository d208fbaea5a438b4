using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Imported;

/// <summary>The moment and the shear force in one plane, at a station.</summary>
internal readonly record struct Bent(double At, double Moment, double Shear);

/// <summary>What the shear forces at two stations tell of the moment between them.</summary>
internal sealed record StationInterval(Bent Start, Bent End)
{
    // The change in the moment is the area under the shear to this share, if the load between two stations is uniform.
    private const double Consistent = 0.02;

    public double Length => End.At - Start.At;

    public double Middle => (Start.At + End.At) / 2;

    public bool ShearTurns => Start.Shear * End.Shear < 0;

    private double MomentChange => End.Moment - Start.Moment;

    private double ShearArea => Length * (Start.Shear + End.Shear) / 2;

    public static StationInterval Of(LoadedStation start, LoadedStation end, bool inY) =>
        new(BentAt(start, inY), BentAt(end, inY));

    public static List<StationInterval> Between(List<LoadedStation> stations, bool inY) =>
        [.. stations.Zip(stations.Skip(1), (start, end) => Of(start, end, inY)).Where(each => each.Length > 0)];

    /// <summary>
    /// Programs differ in the sign of shear. This is positive if the shear is the moment's slope, negative if it is the
    /// opposite, and 0 if that is not known.
    /// </summary>
    public static double Agreement(List<StationInterval> intervals) =>
        intervals.Where(each => !each.ShearTurns).Sum(each => each.MomentChange * each.ShearArea);

    /// <summary>Under a uniform load if that fits, else under a point load; NaN if neither does.</summary>
    /// <param name="convention">Stands in for an agreement of 0 between equal moments, where a uniform load fits either way.</param>
    public double Peak(double agreement, int convention)
    {
        var isAgreed = agreement is > 0 or < 0;
        var sense = isAgreed ? Math.Sign(agreement) : convention;
        if (sense != 0 && !double.IsNaN(Apex(sense)))
            return Apex(sense);
        var apex = double.MinNumber(Apex(1), Apex(-1));
        if (!double.IsNaN(apex))
            return apex;
        return isAgreed ? Corner(sense) : double.MinNumber(Corner(1), Corner(-1));
    }

    /// <summary>
    /// Where only the sizes of the forces are known: the least peak that a uniform load would leave with such shear
    /// forces, if it turned them.
    /// </summary>
    public double LeastPeakOfSizes()
    {
        double PeakFrom(Bent end) => (Length * end.Shear * end.Shear / (Start.Shear + End.Shear) / 2) - end.Moment;
        return Math.Min(PeakFrom(Start), PeakFrom(End));
    }

    /// <summary>The most that the moment reaches in one sense, if a uniform load bows it that way.</summary>
    public double PeakUnder(double load, int sense)
    {
        var slope = (sense * MomentChange / Length) + (load * Length / 2);
        return Extremes.Range(new Polynomial(sense * Start.Moment, slope, -load / 2), Length).Greatest;
    }

    /// <summary>The largest moment between two positions, if its uniform load went on there; NaN if none fits in just one way.</summary>
    public double LargestIfContinued(double from, double to)
    {
        if (Fits(1) == Fits(-1))
            return double.NaN;
        var sense = Fits(1) ? 1 : -1;
        var moment = new Polynomial(Start.Moment, sense * Start.Shear, sense * (End.Shear - Start.Shear) / Length / 2);
        var range = Extremes.Range(moment.From(from - Start.At), to - from);
        return Math.Max(range.Greatest, -range.Least);
    }

    /// <summary>How far the moment at the middle lies above the straight line, under a uniform load; 0 if none fits.</summary>
    public double Bulge(double agreement)
    {
        var sense = agreement is > 0 or < 0 ? Math.Sign(agreement) : Math.Sign(MomentChange * ShearArea);
        return Fits(sense) ? sense * Length * (Start.Shear - End.Shear) / 8 : 0;
    }

    private static Bent BentAt(LoadedStation station, bool inY) =>
        inY
            ? new(station.At, station.Forces.MomentY, station.Forces.ShearY)
            : new(station.At, station.Forces.MomentZ, station.Forces.ShearZ);

    /// <summary>Whether a uniform load explains it, with the shear in this sense.</summary>
    private bool Fits(int sense)
    {
        var tolerance = Consistent * Length * Math.Max(Math.Abs(Start.Shear), Math.Abs(End.Shear)) / 2;
        return Math.Abs(MomentChange - (sense * ShearArea)) <= tolerance;
    }

    private double Apex(int sense)
    {
        var rise = Length * Start.Shear * Start.Shear / (Start.Shear - End.Shear) / 2;
        var fits = Math.Abs(MomentChange - (sense * ShearArea)) <= Consistent * Math.Abs(rise);
        return fits ? Math.Abs(Start.Moment + (sense * rise)) : double.NaN;
    }

    /// <summary>Where the tangents at the two ends meet.</summary>
    private double Corner(int sense)
    {
        var at = ((sense * MomentChange) - (End.Shear * Length)) / (Start.Shear - End.Shear);
        return at >= 0 && at <= Length ? Math.Abs(Start.Moment + (sense * Start.Shear * at)) : double.NaN;
    }
}
