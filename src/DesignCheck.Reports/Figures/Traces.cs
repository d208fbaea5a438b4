using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Printing;

namespace DesignCheck.Reports.Figures;

/// <summary>Reads a stored trace for drawing.</summary>
internal static class Traces
{
    /// <summary>In the figure's own coordinates: SI, with y up.</summary>
    public static IEnumerable<Point> Vertices(this Trace trace) =>
        trace.Pairs().Select(pair => new Point(pair.X, pair.Y));

    public static string Caption(this Trace trace, UnitSystem units)
    {
        var value = trace.Value is { } cell ? Show(cell, units).Replace('-', '−') : null;
        return Marks.JoinPresent(" ", trace.Label, value).Replace("e−", "e-", StringComparison.Ordinal);
    }

    public static string Show(Cell cell, UnitSystem units) =>
        cell.Value is { } value ? DisplayUnits.Show(value, cell.Text, units) : cell.Text;
}
