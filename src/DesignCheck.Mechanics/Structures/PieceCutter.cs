using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Mechanics.Structures;

/// <summary>Cuts a member into pieces wherever a slice or a load starts or ends, and puts the loads on them.</summary>
internal readonly struct PieceCutter(Element element, List<MemberLoad> loads)
{
    public List<Piece> Cut(bool shearDeformation, Gaps gaps)
    {
        var pieces = new List<Piece>();
        var cuts = LoadEnds();
        var next = 0;
        foreach (var slice in Slices(shearDeformation, gaps))
        {
            var start = slice.Start;
            while (start < slice.End)
            {
                while (next < cuts.Count && cuts[next] <= start)
                    next++;
                var end = next < cuts.Count ? Math.Min(cuts[next], slice.End) : slice.End;
                pieces.Add(LoadedPiece(slice, start, end));
                start = end;
            }
        }
        return pieces;
    }

    /// <param name="along">The translation in a plane of bending.</param>
    /// <param name="about">The rotation in that plane.</param>
    private static bool Bends(MemberLoad load, int along, int about) =>
        load switch
        {
            LineLoad line => line.Start[along] != 0 || line.End[along] != 0,
            PointLoad point => point.Value[along] != 0 || point.Value[about] != 0,
            Weight weight => weight.Gravity[along] != 0,
            _ => false,
        };

    /// <summary>Heat that curves it gives no moment, until a thrust acts on that bow.</summary>
    private static bool Bows(MemberLoad load, Member member) =>
        load is FreeStrain free
        && (
            free.Gradient != 0
            || (free.Heating != 0 && member.Segments.Any(each => each.Section.Y.ThermalCurvature != 0))
        );

    private static void Spread(MemberLoad load, Piece piece, Slice slice)
    {
        if (load is LineLoad line)
            AddLineLoad(line, piece);
        else if (load is Weight weight)
            AddWeight(weight, piece, slice);
        else if (load is FreeStrain free)
            AddFreeStrain(free, piece);
        else if (load is Lean lean)
            piece[lean.Plane].Lean += lean.Shear.From(piece.Start - lean.From);
    }

    private static void AddLineLoad(LineLoad load, Piece piece)
    {
        for (var act = Act.Axial; act <= Act.BendingZ; act++)
        {
            var along = Axes.Global.Along(act);
            var first = along.Dot(load.Start);
            var slope = (along.Dot(load.End) - first) / (load.To - load.From);
            piece[act].Load = piece[act].Load.PlusLine(first + (slope * (piece.Start - load.From)), slope);
        }
    }

    private static void AddWeight(Weight weight, Piece piece, Slice slice)
    {
        for (var act = Act.Axial; act <= Act.BendingZ; act++)
        {
            var gravity = Axes.Global.Along(act).Linear.Dot(weight.Gravity);
            if (gravity != 0)
                piece[act].Load = piece[act].Load.Plus(slice.MassPerLength().From(piece.Start - slice.Start), gravity);
        }
    }

    /// <summary>Heating stretches a section by α ΔT, and curves one whose layers expand unequally.</summary>
    private static void AddFreeStrain(FreeStrain free, Piece piece)
    {
        piece[Act.Axial].FreeStrain += free.Strain;
        if (free.Gradient != 0 && piece.Segment is { } bent)
        {
            // The hotter face lengthens, and so lies outside a curve of α ΔT / h.
            var depth = piece.SectionAt(piece.Length / 2).Y.DrawnProfile.Depth;
            piece[Act.BendingY].FreeStrain -= bent.Substance.Expansion * free.Gradient / depth;
        }
        if (free.Heating == 0 || piece.Segment is not { } segment)
            return;
        var section = segment.Section;
        var expansion = section.IsLayered ? section.Expansion : segment.Substance.Expansion;
        piece.Heating += free.Heating;
        piece[Act.Axial].FreeStrain += free.Heating * expansion;
        piece[Act.BendingY].FreeStrain += free.Heating * section.Y.ThermalCurvature;
        piece[Act.BendingZ].FreeStrain += free.Heating * section.Z.ThermalCurvature;
    }

    private List<double> LoadEnds()
    {
        var ends = new List<double>(2 * loads.Count);
        foreach (var load in loads)
            ends.AddRange(load.From, load.To);
        ends.Sort();
        return ends;
    }

    /// <summary>A pin-ended member needs no bending stiffness until a load bends it, so its element has none.</summary>
    private List<Slice> Slices(bool shearDeformation, Gaps gaps)
    {
        var member = element.Member;
        var isPinEnded = member is { HingedStart: true, HingedEnd: true };
        if (!isPinEnded || loads.TrueForAll(load => load is FreeStrain or Lean && !Bows(load, member)))
            return element.Slices;
        var bent = new bool[FreedomSets.ActCount];
        bent[(int)Act.BendingY] = loads.Exists(load => Bends(load, Freedom.Y, Freedom.Rz) || Bows(load, member));
        bent[(int)Act.BendingZ] = loads.Exists(load => Bends(load, Freedom.Z, Freedom.Ry));
        return Slice.Of(member, bent, shearDeformation, gaps);
    }

    private Piece LoadedPiece(Slice slice, double start, double end)
    {
        var piece = new Piece(start, end, slice.Segment);
        SetCompliances(piece, slice);
        foreach (var load in loads)
        {
            if (load is PointLoad point && point.At == start)
                piece.Jump += point.Value;
            else if (load.From <= start && load.To >= end)
                Spread(load, piece, slice);
        }
        return piece;
    }

    /// <summary>A slice that was made for bending alone takes stretch and twist from the element's own.</summary>
    private void SetCompliances(Piece piece, Slice slice)
    {
        var lacksStretch = slice.Compliance[(int)Act.Axial].IsZero && element.Slices[0] != slice;
        var own = lacksStretch ? OwnSliceAt(piece.Start) : slice;
        var offset = piece.Start - slice.Start;
        for (var act = Act.Axial; act <= Act.BendingZ; act++)
        {
            var source = act.Bends() ? slice : own;
            piece[act].Compliance = source.Compliance[(int)act].From(offset);
            piece[act].ShearCompliance = slice.ShearCompliance[(int)act].From(offset);
        }
    }

    private Slice OwnSliceAt(double x) => element.Slices.Find(slice => slice.End > x)!;
}
