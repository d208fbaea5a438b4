using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Kinds.Vessels;

/// <summary>Draws a vessel's parts along its axis: the shells in order, with the heads at the ends.</summary>
internal static class VesselOutline
{
    public static Figure Draw(VesselPart[] parts)
    {
        static bool IsHead(VesselPart part) =>
            part.Shape is PartShape.HemisphericalHead or PartShape.EllipsoidalHead or PartShape.TorisphericalHead;
        var heads = parts.Where(IsHead).ToList();
        var traces = new List<Trace>();
        var x = 0.0;
        var first = parts.Length > 1 && (heads.Count > 1 || IsHead(parts[0])) ? heads[0] : null;
        foreach (var part in parts.Where(part => !IsHead(part)).Concat(heads).OrderBy(part => part != first))
        {
            var meridian = Meridian(part).ToList();
            var start = x;
            var depth = meridian.Max(point => point.X);
            meridian = meridian.ConvertAll(point => (start + (part == first ? depth - point.X : point.X), point.Y));
            traces.Add(Trace.Of(Stroke.Member, meridian, part.Name));
            traces.Add(Trace.Of(Stroke.Member, meridian.Select(point => (point.X, -point.Y)), part.Name));
            x += depth;
            traces.Add(
                Trace.Of(
                    Stroke.Dashed,
                    [(part == first ? x : start, -meridian[0].Y), (part == first ? x : start, meridian[0].Y)]
                )
            );
        }
        var radius = parts.Max(part => part.InnerDiameter) / 2;
        traces.Add(
            Trace.Of(Stroke.Dimension, [(x, -radius), (x, radius)], "inside", Cell.Of(2 * radius, Measure.Length))
        );
        return new Figure("Parts by utilization; their arrangement is schematic", Layout.Sketch, traces);
    }

    private static IEnumerable<(double X, double Y)> Meridian(VesselPart part)
    {
        var r = part.InnerDiameter / 2;
        static IEnumerable<(double Sin, double Cos)> Arc(double from, double to) =>
            Enumerable.Range(0, 11).Select(i => Math.SinCos(from + ((to - from) * i / 10)));
        var turn =
            part.Crown > part.Knuckle ? Math.Acos(Math.Min(1, (r - part.Knuckle) / (part.Crown - part.Knuckle))) : 0;
        return part.Shape switch
        {
            PartShape.Cylinder => [(0, r), (Math.Min(12 * r, part.Length > 0 ? part.Length : 4 * r), r)],
            PartShape.Cone =>
            [
                (0, r),
                (
                    Math.Min(4 * r, r / 2 / Math.Tan(part.HalfAngle)),
                    r - Math.Min(r / 2, 4 * r * Math.Tan(part.HalfAngle))
                ),
            ],
            PartShape.Sphere => Arc(0, Math.PI / 2)
                .Concat(Arc(Math.PI / 2, Math.PI))
                .Select(a => (r * (1 - a.Cos), r * a.Sin)),
            PartShape.TorisphericalHead => Arc(0, turn)
                .Select(a => (part.Knuckle * a.Sin, r - part.Knuckle + (part.Knuckle * a.Cos)))
                .Concat(
                    Arc(turn, Math.PI / 2)
                        .Select(a =>
                            ((part.Crown * a.Sin) - ((part.Crown - part.Knuckle) * Math.Sin(turn)), part.Crown * a.Cos)
                        )
                ),
            _ => Arc(0, Math.PI / 2).Select(a => (r * a.Sin / (part.AxisRatio > 0 ? part.AxisRatio : 1), r * a.Cos)),
        };
    }
}
