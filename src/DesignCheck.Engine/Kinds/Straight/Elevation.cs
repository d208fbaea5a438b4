using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Sections;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Straight;

/// <summary>Sketches a straight member with its supports and its unfactored loads.</summary>
internal static class Elevation
{
    private const int MostLoads = 40;

    public static Figure Draw(StraightMember line, StructuralModel model)
    {
        static double Half(Section section) =>
            (section.Rotated ? section.Geometry.Width : section.Geometry.Height) is > 0 and var depth
                ? depth / 2
                : 1e-6;
        var traces = new List<Trace>();
        foreach (var segment in line.Segments)
        {
            var start = Half(segment.Section);
            var end = Half(segment.EndSection ?? segment.Section);
            traces.Add(
                Trace.Of(
                    Stroke.Solid,
                    [(segment.Start, start), (segment.End, end), (segment.End, -end), (segment.Start, -start)]
                )
            );
        }
        traces.AddRange(line.Supports.Select(each => Trace.At(SupportSymbols.Of(each.Support), each.At, 0, each.Name)));
        traces.AddRange(line.Hinges.Select(x => Trace.At(Stroke.Hinge, x, 0)));
        traces.AddRange(
            line.Nodes.Zip(line.Nodes.Skip(1), (start, end) =>
                Trace.Of(Stroke.Dimension, [(start, 0), (end, 0)], value: Cell.Of(end - start, Measure.Length))
            )
        );
        foreach (var applied in model.Loads.Take(MostLoads))
        {
            foreach (var load in applied.Loads.DistinctBy(load => load.GetType()))
                Add(load, line, traces, null);
            if (applied.Strike is { } strike)
                Add(strike.Unit, line, traces, strike);
        }
        return new Figure("Supports and loads", Layout.Elevation, traces, new("x", Measure.Length.Unit));
    }

    private static void Add(Load load, StraightMember line, List<Trace> traces, Strike? strike)
    {
        var (x, value) = load switch
        {
            NodeLoad node => (line.Nodes[node.Node], node.Value),
            PointLoad point => (point.At, point.Value),
            _ => (0, default(Vector6)),
        };
        for (var freedom = 0; freedom < 6; freedom++)
        {
            var size = Math.Abs(value[freedom]);
            var sign = Math.Sign(value[freedom]);
            var name =
                freedom is 0 or 1 or 5 ? null
                : freedom == 3 ? "T"
                : StructuralKeys.ForceNames[freedom];
            if (sign != 0 && freedom < 3)
                traces.Add(
                    Trace.Of(
                        Stroke.Force,
                        [
                            (x, 0),
                            freedom == 0 ? (sign, 0)
                            : freedom == 1 ? (0, sign)
                            : (-0.6 * sign, -0.8 * sign),
                        ],
                        strike is null ? name : "impact",
                        strike is null ? Cell.Of(size, Measure.Force) : Cell.Of(strike.Mass, Measure.Mass)
                    )
                );
            else if (sign != 0)
                traces.Add(
                    Trace.Of(
                        freedom == 3 ? Stroke.Torque : Stroke.Couple,
                        [(x, 0), (sign, 0)],
                        name,
                        Cell.Of(size, Measure.Moment)
                    )
                );
            if (
                load is LineLoad spread
                && (spread.Start[freedom], spread.End[freedom]) is var (start, end)
                && Math.Max(Math.Abs(start), Math.Abs(end)) is > 0 and var most
            )
                traces.Add(
                    Trace.Of(
                        Stroke.Spread,
                        [(spread.From, 0), (spread.To, 0), (0, start / most), (0, end / most)],
                        freedom == 1 ? null : StraightKeys.Lines[freedom].Name,
                        Cell.Of(most, freedom == 3 ? Measure.LineTorque : Measure.LineLoad)
                    )
                );
        }
        if (load is Weight)
            traces.Add(Trace.Of(Stroke.Spread, [(0, 0), (line.Length, 0), (0, -0.5), (0, -0.5)], "self-weight"));
        if (load is FreeStrain { Heating: not 0 } heat)
            traces.Add(
                Trace.At(
                    Stroke.Label,
                    (heat.From + heat.To) / 2,
                    0,
                    "ΔT",
                    Cell.Of(heat.Heating, Measure.TemperatureChange)
                )
            );
    }
}
