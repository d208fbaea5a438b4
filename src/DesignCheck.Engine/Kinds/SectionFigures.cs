using System.Runtime.CompilerServices;
using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Sections;
using DesignCheck.Mechanics.Stress;

namespace DesignCheck.Engine.Kinds;

/// <summary>Draws a section, and the stress across it.</summary>
internal static class SectionFigures
{
    private static readonly ConditionalWeakTable<CrossSection, Figure> Drawn = [];

    public static Figure Drawing(Stock stock) => Drawn.GetValue(stock.CrossSection, Draw);

    /// <summary>The section, and its direct stress along the axis that it is bent on more. Nothing, if it has no outline.</summary>
    public static IEnumerable<Figure> WithStress(Stock stock, Forces forces, string place)
    {
        var section = stock.Section;
        if (section.Shape == Shape.Properties)
            yield break;
        yield return Drawing(stock);
        var alongY =
            Math.Abs(forces.MomentY / section.Y.ElasticModulus) >= Math.Abs(forces.MomentZ / section.Z.ElasticModulus);
        var moment =
            section.IsRound ? Math.CopySign(forces.Moment, alongY ? forces.MomentY : forces.MomentZ)
            : alongY ? forces.MomentY
            : forces.MomentZ;
        var radius = section.Geometry.Height / 2;
        var fibres = section.IsRound
            ?
            [
                (-radius, (forces.Axial / section.Area) + (moment / section.Y.ElasticModulus)),
                (radius, (forces.Axial / section.Area) - (moment / section.Y.ElasticModulus)),
            ]
            : section
                .Points.OrderBy(point => alongY ? point.Layer : 0)
                .ThenBy(point => alongY ? point.Y : point.Z)
                .Select(point =>
                    (
                        At: alongY ? point.Y : point.Z,
                        Stress: (forces.Axial * point.Axial)
                            - (moment * (alongY ? point.BendY : point.BendZ))
                            + (forces.Heat == 0 ? 0 : forces.Heat * point.Thermal)
                    )
                )
                .Distinct()
                .ToList();
        var peak = fibres.MaxBy(fibre => Math.Abs(fibre.Stress));
        if (!(Math.Abs(peak.Stress) > 0))
            yield break;
        var isBiaxial = !section.IsRound && forces.MomentY != 0 && forces.MomentZ != 0;
        yield return new Figure(
            $"Direct stress at {place}{(isBiaxial ? ", without the other plane's bending" : "")}",
            Layout.Chart,
            [
                Trace.Of(
                    Stroke.Solid,
                    [(0, fibres[0].At), .. fibres.Select(fibre => (fibre.Stress, fibre.At)), (0, fibres[^1].At)]
                ),
                Trace.At(Stroke.Mark, peak.Stress, peak.At, value: Cell.Of(peak.Stress, Measure.Stress)),
            ],
            new("stress, tension positive", Measure.Stress.Unit),
            new(alongY ? "y" : "z", Measure.Length.Unit)
        );
    }

    private static Figure Draw(CrossSection cross)
    {
        var loops = Outline.Of(cross.Section).ToList();
        var all = loops.SelectMany(loop => loop.Points).ToList();
        var left = all.Min(p => p.Z);
        var right = all.Max(p => p.Z);
        var low = all.Min(p => p.Y);
        var high = all.Max(p => p.Y);
        return new Figure(
            $"Section: {cross.Name}",
            Layout.Detail,
            [
                .. loops.Select(loop => Trace.Of(loop.IsHole ? Stroke.Hole : Stroke.Solid, loop.Points)),
                Trace.Of(Stroke.Dashed, [(left, 0), (right, 0)]),
                Trace.Of(Stroke.Dimension, [(left, low), (right, low)], value: Cell.Of(right - left, Measure.Length)),
                Trace.Of(Stroke.Dimension, [(right, low), (right, high)], value: Cell.Of(high - low, Measure.Length)),
            ]
        );
    }
}
