using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Frameworks;

/// <summary>The extremes of a member's axial force, tension positive.</summary>
internal readonly record struct AxialRange(double Least, double Greatest)
{
    public double Magnitude => Math.Max(Greatest, -Least);

    /// <summary>Whichever is the larger in magnitude, with its sign.</summary>
    public double Peak => Greatest >= -Least ? Greatest : Least;

    public static AxialRange Of(MemberField field) => field.Pieces.Select(OfPiece).Aggregate(Envelope);

    private static AxialRange OfPiece(Piece piece)
    {
        var range = Extremes.Range(piece[Act.Axial].Force, piece.Length);
        return new AxialRange(range.Least, range.Greatest);
    }

    private static AxialRange Envelope(AxialRange a, AxialRange b) =>
        new(Math.Min(a.Least, b.Least), Math.Max(a.Greatest, b.Greatest));
}
