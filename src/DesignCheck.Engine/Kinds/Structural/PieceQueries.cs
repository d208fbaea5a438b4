using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>Questions that straight members, trusses and frames all ask of a solution's pieces.</summary>
internal static class PieceQueries
{
    public static IEnumerable<Piece> AllPieces(this Solution solution) =>
        solution.Fields.SelectMany(field => field.Pieces);

    public static bool IsBent(this Piece piece) =>
        !piece[Act.BendingY].Force.IsZero || !piece[Act.BendingZ].Force.IsZero;

    public static bool IsTwisted(this Piece piece) => !piece[Act.Torsion].Force.IsZero;

    /// <summary>The largest resultant of the two planes.</summary>
    public static double PeakMoment(this Piece piece) =>
        Extremes.Resultant(piece[Act.BendingY].Force, piece[Act.BendingZ].Force, piece.Length).Value;

    /// <inheritdoc cref="PeakMoment"/>
    public static double PeakSlope(this Piece piece) =>
        Extremes.Resultant(piece[Act.BendingY].Rotation, piece[Act.BendingZ].Rotation, piece.Length).Value;
}
