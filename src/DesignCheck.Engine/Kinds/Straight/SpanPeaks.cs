using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Engine.Quantities;
using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Straight;

/// <summary>The largest resultants within a span.</summary>
internal readonly record struct SpanPeaks(double Moment, double Shear, double Deflection, double Slope)
{
    /// <param name="planes">Those that count.</param>
    public static SpanPeaks Of(StraightMember line, Solution solution, Span span, Freedoms planes)
    {
        var peaks = default(SpanPeaks);
        foreach (var member in line.MembersOver(span))
        {
            foreach (var piece in solution.Fields[member].Pieces)
                peaks = peaks.Envelope(Of(piece, planes));
        }
        return peaks;
    }

    public SpanPeaks Envelope(SpanPeaks other) =>
        new(
            Math.Max(Moment, other.Moment),
            Math.Max(Shear, other.Shear),
            Math.Max(Deflection, other.Deflection),
            Math.Max(Slope, other.Slope)
        );

    /// <summary>Sets those that are known, and says why the rest are not.</summary>
    public void Publish(Values values, SolvedCase solved)
    {
        var unknown = solved.Unknown.Bending;
        values
            .Set(Sites.MaxMoment, solved.HasForces ? Moment : double.NaN, unknown)
            .Set(Sites.MaxShearForce, solved.HasForces ? Shear : double.NaN, unknown)
            .Set(Sites.MaxDeflection, unknown is null ? Deflection : double.NaN, unknown)
            .Set(Sites.MaxSlope, unknown is null ? Slope : double.NaN, unknown);
    }

    private static SpanPeaks Of(Piece piece, Freedoms planes)
    {
        var y = planes.HasFlag(Freedoms.Y) ? piece[Act.BendingY] : default;
        var z = planes.HasFlag(Freedoms.Z) ? piece[Act.BendingZ] : default;
        double Peak(Polynomial inY, Polynomial inZ) => Extremes.Resultant(inY, inZ, piece.Length).Value;
        return new(
            Peak(y.Force, z.Force),
            Peak(y.Shear, z.Shear),
            Peak(y.Displacement, z.Displacement),
            Peak(y.Rotation, z.Rotation)
        );
    }
}
