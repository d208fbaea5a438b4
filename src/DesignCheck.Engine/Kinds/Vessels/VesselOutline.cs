using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Kinds.Vessels;

/// <summary>Draws a vessel's parts along its axis: the shells in order, with the heads at the ends.</summary>
internal sealed class VesselOutline
{
    private readonly List<Trace> traces = [];

    /// <summary>How far along the axis the drawing has got.</summary>
    private double end;

    public static Figure Draw(VesselPart[] parts)
    {
        var outline = new VesselOutline();
        var leftHead = LeftHead(parts);
        foreach (var part in parts.OrderBy(part => part != leftHead).ThenBy(part => part.IsHead))
            outline.Append(part, facesLeft: part == leftHead);
        outline.Dimension(parts.Max(part => part.InnerDiameter) / 2);
        return new Figure("Parts by utilization; their arrangement is schematic", Layout.Sketch, outline.traces);
    }

    /// <summary>A lone head stays on the right, unless it is listed first.</summary>
    private static VesselPart? LeftHead(VesselPart[] parts)
    {
        var heads = Array.FindAll(parts, part => part.IsHead);
        return parts.Length > 1 && (heads.Length > 1 || parts[0].IsHead) ? heads[0] : null;
    }

    private void Append(VesselPart part, bool facesLeft)
    {
        var meridian = Meridian.Of(part).ToList();
        var depth = meridian.Max(point => point.Along);
        var start = end;
        end += depth;
        var placed = meridian.ConvertAll(point =>
            point with
            {
                Along = start + (facesLeft ? depth - point.Along : point.Along),
            }
        );
        traces.Add(Trace.Of(Stroke.Member, placed.Select(point => (point.Along, point.Radius)), part.Name));
        traces.Add(Trace.Of(Stroke.Member, placed.Select(point => (point.Along, -point.Radius)), part.Name));
        Seam(facesLeft ? end : start, meridian[0].Radius);
    }

    private void Seam(double at, double radius) => traces.Add(Trace.Of(Stroke.Dashed, [(at, -radius), (at, radius)]));

    private void Dimension(double radius) =>
        traces.Add(
            Trace.Of(Stroke.Dimension, [(end, -radius), (end, radius)], "inside", Cell.Of(2 * radius, Measure.Length))
        );
}
