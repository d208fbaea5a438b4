using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Mechanics.Structures;

/// <summary>
/// The forces and displacements along one member. It starts as the simply supported member under its own loads;
/// the solver then adds the end forces, and the displacements are integrated.
/// </summary>
internal sealed class MemberField
{
    private readonly Element element;

    public MemberField(Element element, List<MemberLoad> loads, bool shearDeformation, Gaps gaps)
    {
        this.element = element;
        // A pin-ended member needs no bending stiffness, until a load bends it.
        var bent = Member is { HingedStart: true, HingedEnd: true } && loads.Exists(load => load is not FreeStrain);
        var slices = bent ? Slice.Of(Member, Loaded(loads), shearDeformation, gaps) : element.Slices;
        var cuts = new List<double>(2 * loads.Count);
        foreach (var load in loads)
            cuts.AddRange(load.From, load.To);
        cuts.Sort();
        var next = 0;
        foreach (var slice in slices)
        {
            for (var start = slice.Start; start < slice.End; start = Pieces[^1].End)
            {
                while (next < cuts.Count && cuts[next] <= start)
                    next++;
                Pieces.Add(
                    NewPiece(slice, start, next < cuts.Count ? Math.Min(cuts[next], slice.End) : slice.End, loads)
                );
            }
        }
        for (var act = Act.Axial; act <= Act.BendingZ && loads.Count > 0; act++)
        {
            if (element.Moves[(int)act])
                CarryLoads(act);
        }
    }

    public Member Member => element.Member;

    public List<Piece> Pieces { get; } = [];

    /// <summary>What the nodes exert on the member's two ends, in global axes.</summary>
    public (Vector6 Start, Vector6 End) EndForces()
    {
        var first = Pieces[0];
        var last = Pieces[^1];
        var start = default(Vector6);
        var end = default(Vector6);
        for (var act = Act.Axial; act <= Act.BendingZ; act++)
        {
            if (!element.Moves[(int)act])
                continue;
            var force = act.Bends() ? Member.Axes.Turn(act) : Member.Axes.Along(act);
            var along = Member.Axes.Along(act);
            start += (-first[act].Force.At(0) * force) + (first[act].Shear.At(0) * along);
            end += (last[act].Force.At(last.Length) * force) + (-last[act].Shear.At(last.Length) * along);
        }
        return (start, end);
    }

    /// <summary>How far the member, as it stands, is deformed in a mode.</summary>
    public double Deformation(Mode mode)
    {
        var sum = 0.0;
        foreach (var piece in Pieces)
        {
            ref var line = ref piece[mode.Act];
            sum +=
                line.Strain.Dot(element.Shape(mode, piece.Start), piece.Length)
                + (line.Shear.Dot(line.ShearCompliance, piece.Length) * (mode.AtEnd ? 1 : -1) / Member.Length);
        }
        return sum;
    }

    public void Complete(ReadOnlySpan<double> modeForces, Vector6 start, Vector6 end)
    {
        Span<double> atStart = stackalloc double[4];
        Span<double> atEnd = stackalloc double[4];
        for (var i = 0; i < modeForces.Length; i++)
            (element.Modes[i].AtEnd ? atEnd : atStart)[(int)element.Modes[i].Act] = modeForces[i];
        for (var act = Act.Axial; act <= Act.BendingZ; act++)
        {
            if (!element.Moves[(int)act])
                continue;
            AddForce(act, atStart[(int)act], act.Bends() ? (atEnd[(int)act] - atStart[(int)act]) / Member.Length : 0);
            Integrate(act, Member.Axes.Along(act).Dot(start), Member.Axes.Along(act).Dot(end));
        }
    }

    /// <summary>The piece that holds a position; at a joint between two, the later or the earlier.</summary>
    public Piece PieceAt(double x, bool later = true) =>
        Pieces.Find(piece => later ? x < piece.End : x <= piece.End) ?? Pieces[^1];

    private static bool[] Loaded(List<MemberLoad> loads)
    {
        bool Along(int axis) =>
            loads.Exists(load =>
                load switch
                {
                    LineLoad line => line.Start[axis] != 0 || line.End[axis] != 0,
                    PointLoad point => point.Value[axis] != 0 || point.Value[6 - axis] != 0,
                    Weight weight => weight.Gravity[axis] != 0,
                    _ => false,
                }
            );
        return [false, false, Along(1), Along(2)];
    }

    private Piece NewPiece(Slice slice, double start, double end, List<MemberLoad> loads)
    {
        var piece = new Piece(start, end, slice.Segment);
        var stiff =
            slice.Compliance[(int)Act.Axial].IsZero && element.Slices[0] != slice
                ? element.Slices.Find(own => own.End > start)!
                : slice;
        for (var act = Act.Axial; act <= Act.BendingZ; act++)
        {
            piece[act].Compliance = (act.Bends() ? slice : stiff).Compliance[(int)act].From(start - slice.Start);
            piece[act].ShearCompliance = slice.ShearCompliance[(int)act].From(start - slice.Start);
        }
        foreach (var load in loads)
        {
            if (load is PointLoad point && point.At == start)
                piece.Jump += point.Value;
            else if (load.From <= start && load.To >= end)
                Apply(load, piece, slice);
        }
        return piece;
    }

    private static void Apply(MemberLoad load, Piece piece, Slice slice)
    {
        for (var act = Act.Axial; act <= Act.BendingZ; act++)
        {
            var along = Axes.Global.Along(act);
            if (
                load is LineLoad line
                && (along.Dot(line.End) - along.Dot(line.Start)) / (line.To - line.From) is var slope
            )
                piece[act].Load = piece[act]
                    .Load.PlusLine(along.Dot(line.Start) + (slope * (piece.Start - line.From)), slope);
            else if (load is Weight weight && along.Linear.Dot(weight.Gravity) is not 0 and var gravity)
                piece[act].Load = piece[act].Load.Plus(slice.MassPerLength().From(piece.Start - slice.Start), gravity);
        }
        if (load is not FreeStrain free)
            return;
        piece[Act.Axial].FreeStrain += free.Strain;
        if (free.Heating == 0 || slice.Segment is not { Section: var section } segment)
            return;
        piece.Heating += free.Heating;
        piece[Act.Axial].FreeStrain +=
            free.Heating * (section.Shape == Sections.Shape.Layers ? section.Expansion : segment.Substance.Expansion);
        piece[Act.BendingY].FreeStrain += free.Heating * section.Y.ThermalCurvature;
        piece[Act.BendingZ].FreeStrain += free.Heating * section.Z.ThermalCurvature;
    }

    private void CarryLoads(Act act)
    {
        var force = 0.0;
        var shear = 0.0;
        foreach (var piece in Pieces)
        {
            ref var line = ref piece[act];
            var jump = Axes.Global.Along(act).Dot(piece.Jump);
            if (act.Bends())
            {
                line.Shear = line.Load.Integral(shear + jump);
                line.Force = line.Shear.Integral(force - Axes.Global.Turn(act).Dot(piece.Jump));
            }
            else
            {
                line.Force = (-1 * line.Load).Integral(force - jump);
            }
            force = line.Force.At(piece.Length);
            shear = line.Shear.At(piece.Length);
        }
        if (act.Bends())
            AddForce(act, 0, -force / Member.Length);
    }

    private void AddForce(Act act, double atStart, double slope)
    {
        if (atStart == 0 && slope == 0)
            return;
        foreach (var piece in Pieces)
        {
            ref var line = ref piece[act];
            // Where the end forces cancel the simply supported ones, as beyond the last load of an overhang, leave an exact zero.
            var force = atStart + (slope * (piece.Start - Member.Start));
            var shear = line.Shear.At(0);
            var cancelled = Math.Abs(force + line.Force.At(0)) < 1e-11 * (Math.Abs(atStart) + Math.Abs(force));
            slope = Math.Abs(slope + shear) < 1e-11 * Math.Abs(slope) ? -shear : slope;
            line.Force = line.Force.PlusLine(cancelled ? -line.Force.At(0) : force, slope);
            line.Shear = act.Bends() ? line.Shear.PlusLine(slope, 0) : default;
        }
    }

    /// <summary>In bending, integrates from a level start and then turns the whole member to meet its far node.</summary>
    private void Integrate(Act act, double start, double end)
    {
        var displacement = start;
        var rotation = 0.0;
        foreach (var piece in Pieces)
        {
            ref var line = ref piece[act];
            line.Rotation = act.Bends() ? line.Strain.Integral(rotation) : default;
            line.Displacement = (
                act.Bends() ? line.Rotation - (line.Shear * line.ShearCompliance) : line.Strain
            ).Integral(displacement);
            displacement = line.Displacement.At(piece.Length);
            rotation = line.Rotation.At(piece.Length);
        }
        var turn = (end - displacement) / Member.Length;
        foreach (var piece in act.Bends() ? Pieces : [])
        {
            ref var line = ref piece[act];
            line.Rotation = line.Rotation.PlusLine(turn, 0);
            line.Displacement = line.Displacement.PlusLine(turn * (piece.Start - Member.Start), turn);
        }
    }
}
