using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>The sorts of load effect that checks read.</summary>
internal enum Effect
{
    Axial,
    Torque,
    MomentY,
    MomentZ,
    ShearY,
    ShearZ,
    DeflectionY,
    DeflectionZ,
    SlopeY,
    SlopeZ,
    Stretch,
    Twist,
}

/// <summary>A length of one member over which the section and the bracing do not change.</summary>
internal readonly record struct Zone(int Member, double Start, double End);

/// <summary>Divides a structure into the zones whose worst effects are sought, and reads those effects.</summary>
internal static class EffectZones
{
    public static List<Zone> Of(StructuralModel model) =>
        [
            .. model.Structure.Members.SelectMany(
                (member, index) =>
                {
                    var cuts = member
                        .Segments.Select(segment => segment.Start)
                        .Concat(model.Cuts)
                        .Where(x => x > member.Start && x < member.End);
                    var ends = cuts.Append(member.Start).Append(member.End).Distinct().Order().ToList();
                    return ends.Zip(ends.Skip(1), (start, end) => new Zone(index, start, end));
                }
            ),
        ];

    /// <summary>Forces are for strength, and displacements for service.</summary>
    public static Effect[] For(Use use) =>
        [
            .. Enum.GetValues<Effect>()
                .Where(effect => use == Use.Both || (effect >= Effect.DeflectionY) == (use == Use.Service)),
        ];

    public static Polynomial Curve(Piece piece, Effect effect) =>
        effect switch
        {
            Effect.Axial => piece[Act.Axial].Force,
            Effect.Torque => piece[Act.Torsion].Force,
            Effect.MomentY => piece[Act.BendingY].Force,
            Effect.MomentZ => piece[Act.BendingZ].Force,
            Effect.ShearY => piece[Act.BendingY].Shear,
            Effect.ShearZ => piece[Act.BendingZ].Shear,
            Effect.DeflectionY => piece[Act.BendingY].Displacement,
            Effect.DeflectionZ => piece[Act.BendingZ].Displacement,
            Effect.SlopeY => piece[Act.BendingY].Rotation,
            Effect.SlopeZ => piece[Act.BendingZ].Rotation,
            Effect.Stretch => piece[Act.Axial].Displacement,
            _ => piece[Act.Torsion].Displacement,
        };

    /// <summary>Its least and greatest values in a zone, with 0 among them.</summary>
    public static ValueBounds Range(Solution solution, Zone zone, Effect effect)
    {
        var bounds = default(ValueBounds);
        foreach (var piece in solution.Fields[zone.Member].Pieces)
        {
            var start = Math.Max(zone.Start, piece.Start);
            var length = Math.Min(zone.End, piece.End) - start;
            var curve = Curve(piece, effect);
            if (length <= 0 || curve.IsZero)
                continue;
            var own = Extremes.Range(start == piece.Start ? curve : curve.From(start - piece.Start), length);
            bounds = new(Math.Min(bounds.Least, own.Least), Math.Max(bounds.Greatest, own.Greatest));
        }
        return bounds;
    }
}
