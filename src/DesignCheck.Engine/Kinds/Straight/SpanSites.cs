using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Engine.Quantities;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Straight;

/// <summary>Gives each span and overhang of a straight member its site, with the limit on its deflection.</summary>
internal sealed class SpanSites
{
    private const Freedoms BothPlanes = Freedoms.Y | Freedoms.Z;

    // An overhang whose own moment is under this share of its neighbour's hardly turns their common support.
    private const double SlightMoment = 0.05;

    private readonly Spec spec;
    private readonly StraightMember line;
    private readonly StructuralModel model;
    private readonly LineBracing bracing;
    private readonly Func<double, double> limitOf;
    private readonly List<SpanSet> sets = [];

    /// <param name="limitOf">The limit on deflection for a length; NaN if there is none.</param>
    public SpanSites(
        Spec spec,
        StraightMember line,
        StructuralModel model,
        LineBracing bracing,
        Func<double, double> limitOf
    )
    {
        this.spec = spec;
        this.line = line;
        this.model = model;
        this.bracing = bracing;
        this.limitOf = limitOf;

        // A support bounds a span only in the planes that it holds, so a sideways brace does not shorten one.
        var bent = model.Structure.Active & BothPlanes;
        var spans = line.Spans(support =>
            bent == Freedoms.None ? Holds(support, Freedoms.Y) || Holds(support, Freedoms.Z) : Holds(support, bent)
        );
        sets.Add(new SpanSet(spans, BothPlanes));
        foreach (var plane in bent == BothPlanes ? [Freedoms.Y, Freedoms.Z] : (Freedoms[])[])
        {
            var own = line.Spans(support => Holds(support, plane));
            if (!own.SequenceEqual(spans))
                sets.Add(new SpanSet(own, plane));
        }
    }

    /// <param name="thrustRatio">The loads over those at which it buckles.</param>
    public void Add(SolvedCase solved, StressScan survey, double thrustRatio)
    {
        var shear = new ShearDeflection(model, solved.Solution);
        foreach (var set in sets)
        {
            var peaks = set.Spans.ConvertAll(span => PeaksOf(solved.Solution, span, set.Planes));
            if (set.Planes == BothPlanes)
                Set(solved.Case.Values, peaks.Aggregate((a, b) => a.Envelope(b)), solved);

            var mostShear = MostShear(solved, shear, set);
            foreach (var (i, span) in set.Spans.Index())
            {
                var limit = limitOf(LimitLength(solved.Solution, set, i, peaks));
                var values = Set(new Values(), peaks[i], solved)
                    .Set(Sites.Length, span.Length)
                    .Set(Sites.DeflectionLimit, limit);

                // Compression multiplies it by at most 1/(1 − α)².
                var room = (limit * Math.Pow(1 - Math.Min(1, thrustRatio), 2)) - peaks[i].Deflection;
                if (mostShear > room)
                    SetWithShear(values, shear, span, set.Planes, peaks[i].Deflection, room);
                AddSite(solved, survey, span, values);
            }
        }
    }

    private static bool Holds(Support support, Freedoms planes) =>
        (!planes.HasFlag(Freedoms.Y) || support.Holds(1)) && (!planes.HasFlag(Freedoms.Z) || support.Holds(2));

    private static Values Set(Values values, SpanPeaks peaks, SolvedCase solved)
    {
        var unknown = solved.WhyNoDeflection;
        return values
            .Set(Sites.MaxMoment, solved.HasForces ? peaks.Moment : double.NaN, unknown)
            .Set(Sites.MaxShearForce, solved.HasForces ? peaks.Shear : double.NaN, unknown)
            .Set(Sites.MaxDeflection, unknown is null ? peaks.Deflection : double.NaN, unknown)
            .Set(Sites.MaxSlope, unknown is null ? peaks.Slope : double.NaN, unknown);
    }

    private void AddSite(SolvedCase solved, StressScan survey, Span span, Values values)
    {
        var within = survey.Stretches.FindAll(stretch => stretch.Start < span.End && stretch.End > span.Start);
        var stock = within.TrueForAll(stretch => stretch.Stock == within[0].Stock && stretch.Stock.End is null)
            ? within[0].Stock.Start
            : null;
        var unbraced = within.Max(stretch => LineBracing.Unbraced(bracing.Lengths[stretch.Group]));
        values.Set(Sites.UnbracedLength, spec.Root[StraightKeys.Unbraced].Or(unbraced));

        string Place() => $"x = {spec.Show(span.Start, Measure.Length)} to {spec.Show(span.End, Measure.Length)}";
        solved.Case.Add(
            Sites.Spans,
            new PlainSite(values, Place) { Material = stock?.Material, Section = stock?.CrossSection }
        );
    }

    private SpanPeaks PeaksOf(Solution solution, Span span, Freedoms planes)
    {
        var peaks = default(SpanPeaks);
        foreach (var member in line.MembersOver(span))
        {
            foreach (var piece in solution.Fields[member].Pieces)
            {
                var y = planes.HasFlag(Freedoms.Y) ? piece[Act.BendingY] : default;
                var z = planes.HasFlag(Freedoms.Z) ? piece[Act.BendingZ] : default;
                double Peak(Polynomial inY, Polynomial inZ) => Extremes.Resultant(inY, inZ, piece.Length).Value;
                peaks = peaks.Envelope(
                    new(
                        Peak(y.Force, z.Force),
                        Peak(y.Shear, z.Shear),
                        Peak(y.Displacement, z.Displacement),
                        Peak(y.Rotation, z.Rotation)
                    )
                );
            }
        }
        return peaks;
    }

    /// <summary>The L of a limit L/n. A cantilever with no span beside it has its own length.</summary>
    private double LimitLength(Solution solution, SpanSet set, int index, List<SpanPeaks> peaks)
    {
        var span = set.Spans[index];
        var beside = index == 0 ? 1 : index - 1;
        if (!span.IsOverhang || beside >= set.Spans.Count || set.Spans[beside].IsOverhang)
            return span.Length;

        var follows =
            peaks[index].Moment <= SlightMoment * peaks[beside].Moment
            || IsLifted(solution, span, isAtStart: index == 0);
        return Math.Max(2 * span.Length, follows ? set.Spans[beside].Length : 0);
    }

    /// <summary>Whether an overhang's tip moves against its own bending, and so only by its support's rotation.</summary>
    private bool IsLifted(Solution solution, Span overhang, bool isAtStart)
    {
        Vector6 MotionAt(double x) =>
            line.Find(solution, x, later: x == overhang.Start) is var (piece, s) ? piece.DisplacementAt(s) : default;
        var root = MotionAt(isAtStart ? overhang.End : overhang.Start);
        var tip = MotionAt(isAtStart ? overhang.Start : overhang.End);
        var reach = new Vector3D(isAtStart ? -overhang.Length : overhang.Length, 0, 0);
        var travel = (tip.Linear - root.Linear) with { X = 0 };
        var ownBending = travel - root.Angular.Cross(reach);
        return travel.Dot(ownBending) < 0;
    }

    /// <summary>
    /// A bound on what shear adds anywhere; NaN where that is of no interest. A unit load's shear is at most about 1,
    /// or where it stands on an overhang or a short span's neighbour, the ratio of their lengths.
    /// </summary>
    private double MostShear(SolvedCase solved, ShearDeflection shear, SpanSet set)
    {
        if (
            model.Structure.ShearDeformation
            || double.IsNaN(limitOf(1))
            || solved.WhyNoDeflection is not null
            || !solved.Case.Serves(Use.Service)
        )
            return double.NaN;
        var leverage = set.Spans.Max(span => span.Length) / set.Spans.Min(span => span.Length);
        return leverage * shear.TotalSlip(line.MembersOver(0, line.Length));
    }

    private void SetWithShear(
        Values values,
        ShearDeflection shear,
        Span span,
        Freedoms planes,
        double deflection,
        double room
    )
    {
        if (shear.Solve() is { } solution)
        {
            values.Set(StabilityQuantities.WithShear, PeaksOf(solution, span, planes).Deflection);
            return;
        }

        // Between two supports, half of the slip goes down and half comes up again.
        var estimate = shear.TotalSlip(line.MembersOver(span)) / (span.IsOverhang ? 1 : 2);
        if (estimate > ShearDeflection.Slight * deflection && estimate > room)
            values.Set(StabilityQuantities.WithShear, double.NaN, ShearDeflection.Unknown);
    }

    /// <param name="Planes">Those whose deflection counts.</param>
    private sealed record SpanSet(List<Span> Spans, Freedoms Planes);

    private readonly record struct SpanPeaks(double Moment, double Shear, double Deflection, double Slope)
    {
        public SpanPeaks Envelope(SpanPeaks other) =>
            new(
                Math.Max(Moment, other.Moment),
                Math.Max(Shear, other.Shear),
                Math.Max(Deflection, other.Deflection),
                Math.Max(Slope, other.Slope)
            );
    }
}
