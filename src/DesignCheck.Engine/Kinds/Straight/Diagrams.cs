using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Straight;

/// <summary>The diagrams of force and displacement along a straight member.</summary>
internal static class Diagrams
{
    private const int Points = 36;
    private static readonly Scale Along = new("x", Measure.Length.Unit);

    /// <param name="named">Whether titles name the combination.</param>
    public static IEnumerable<Figure> Draw(SolvedCase forces, SolvedCase motions, double length, bool named)
    {
        var active = forces.Solution.Structure.Active;
        var figures = new List<Figure>();
        void Add(
            SolvedCase solved,
            string title,
            string symbol,
            Measure measure,
            Stroke stroke,
            Func<Mechanics.Structures.PieceDiagram, Polynomial> of,
            params ReadOnlySpan<Act> acts
        )
        {
            var traces = new List<Trace>(2);
            foreach (var act in acts)
            {
                if ((active & act.Moves()) != 0 && (stroke == Stroke.Area || solved.Unknown[(int)act] is null))
                    Plot(
                        solved.Solution,
                        act,
                        of,
                        length,
                        act == Act.BendingZ && traces.Count > 0 ? Stroke.Dashed : stroke,
                        active.Has(2) && act.Bends()
                            ? act == Act.BendingY
                                ? "x-y plane"
                                : "x-z plane"
                            : null,
                        measure,
                        traces
                    );
            }
            if (traces.Count > 0)
                figures.Add(
                    new Figure(
                        named ? $"{title}, {solved.Case.Name}" : title,
                        Layout.Diagram,
                        traces,
                        Along,
                        new Scale(symbol, measure.Unit)
                    )
                );
        }

        Add(forces, "Axial force, tension positive", "N", Measure.Force, Stroke.Area, line => line.Force, Act.Axial);
        Add(forces, "Shear force", "V", Measure.Force, Stroke.Area, line => line.Shear, Act.BendingY, Act.BendingZ);
        Add(
            forces,
            "Bending moment, sagging positive",
            "M",
            Measure.Moment,
            Stroke.Area,
            line => line.Force,
            Act.BendingY,
            Act.BendingZ
        );
        Add(forces, "Torque", "T", Measure.Moment, Stroke.Area, line => line.Force, Act.Torsion);
        Add(
            motions,
            "Deflection",
            "δ",
            Measure.Length,
            Stroke.Line,
            line => line.Displacement,
            Act.BendingY,
            Act.BendingZ
        );
        if (!active.Has(1) && !active.Has(2))
        {
            Add(motions, "Axial displacement", "u", Measure.Length, Stroke.Line, line => line.Displacement, Act.Axial);
            Add(motions, "Angle of twist", "φ", Measure.Angle, Stroke.Line, line => line.Displacement, Act.Torsion);
        }
        return figures;
    }

    private static void Plot(
        Solution solution,
        Act act,
        Func<Mechanics.Structures.PieceDiagram, Polynomial> of,
        double length,
        Stroke stroke,
        string? label,
        Measure measure,
        List<Trace> traces
    )
    {
        var points = new List<float>(4 * Points);
        var peak = (Size: 0.0, X: 0.0, Value: 0.0);
        foreach (var field in solution.Fields)
        {
            foreach (var piece in field.Pieces)
            {
                var curve = of(piece[act]);
                var steps = curve.Degree < 2 ? 1 : (int)Math.Ceiling(Points * piece.Length / length);
                for (var i = 0; i <= steps; i++)
                    points.AddRange(
                        (float)(piece.Start + (i * piece.Length / steps)),
                        (float)curve.At(i * piece.Length / steps)
                    );
                if (Extremes.Resultant(curve, default, piece.Length) is var (size, s) && size > peak.Size * (1 + 1e-9))
                    peak = (size, piece.Start + s, curve.At(s));
            }
        }
        if (peak.Size > 0)
            traces.AddRange(
                new Trace(stroke, [.. points], label),
                Trace.At(Stroke.Mark, peak.X, peak.Value, value: Cell.Of(peak.Value, measure))
            );
    }
}
