using DesignCheck.Mechanics.Sections;
using DesignCheck.Mechanics.Stress;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>A section at which stress can peak.</summary>
/// <param name="S">From the piece's start.</param>
internal readonly record struct Station(Piece Piece, double S, Forces Forces)
{
    public double X => Piece.Start + S;

    public Section Section => Piece.SectionAt(S);

    public static Station On(Piece piece, double s) => new(piece, s, piece.ForcesAt(s));
}
