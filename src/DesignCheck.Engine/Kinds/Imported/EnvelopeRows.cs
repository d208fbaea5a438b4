using DesignCheck.Engine.Tables;

namespace DesignCheck.Engine.Kinds.Imported;

/// <summary>What the maxima and minima of an envelope stand for.</summary>
internal static class EnvelopeRows
{
    private static readonly int[] Senses = [1, -1];

    /// <summary>In order along the member. The two sides of a jump, which a run lists in turn, are kept apart.</summary>
    public static List<List<ForceRow>> ByStation(List<ForceRun> runs) =>
        [
            .. from run in runs
            from each in run.Rows.Index()
            let isAfterJump = run.Step != StepType.Coincident
                && each.Index > 0
                && run.Rows[each.Index - 1].At == each.Item.At
            group each.Item by new { each.Item.At, isAfterJump } into station
            orderby station.Key.At, station.Key.isAfterJump
            select station.ToList(),
        ];

    /// <summary>Every choice of the extremes of the axial force and the two moments. Maxima alone, as of a spectrum, act both ways.</summary>
    public static IEnumerable<ForceRow> WorstTogether(List<ForceRow> station, bool hasBothExtremes)
    {
        double Extreme(Func<ForceRow, double> value, int sense) =>
            sense * station.Max(row => hasBothExtremes ? sense * value(row) : Math.Abs(value(row)));
        double Size(Func<ForceRow, double> value) => station.Max(row => Math.Abs(value(row)));
        return from axial in Senses
            from strong in Senses
            from weak in Senses
            from torque in Senses
            select new ForceRow(
                station[0].At,
                Extreme(row => row.Axial, axial),
                Size(row => row.ShearStrong),
                Size(row => row.ShearWeak),
                torque * Size(row => row.Torque),
                Extreme(row => row.MomentStrong, strong),
                Extreme(row => row.MomentWeak, weak)
            );
    }

    /// <summary>The diagram of the greatest moments, and that of the least.</summary>
    public static IEnumerable<List<ForceRow>> Outlines(List<List<ForceRow>> stations) =>
        Senses.Select(sense => stations.ConvertAll(station => Outline(station, sense)));

    private static ForceRow Outline(List<ForceRow> station, int sense) =>
        station[0] with
        {
            ShearStrong = OfOneSign(station, row => row.ShearStrong),
            ShearWeak = OfOneSign(station, row => row.ShearWeak),
            MomentStrong = sense * station.Max(row => sense * row.MomentStrong),
            MomentWeak = sense * station.Max(row => sense * row.MomentWeak),
        };

    /// <summary>The largest in size; 0 where it takes both signs.</summary>
    private static double OfOneSign(List<ForceRow> station, Func<ForceRow, double> value) =>
        station.Min(value) * station.Max(value) < 0 ? 0 : station.Select(value).MaxBy(Math.Abs);
}
