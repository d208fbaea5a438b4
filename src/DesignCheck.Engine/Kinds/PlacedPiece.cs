using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds;

/// <summary>A piece of a member, placed in the span that it belongs to.</summary>
/// <param name="Start">Where the piece starts, from the span's start.</param>
/// <param name="Direction">−1 where the piece runs against the span.</param>
/// <param name="Side">−1 where the piece's own top is the span's bottom.</param>
internal readonly record struct PlacedPiece(Piece Piece, double Start, int Direction, int Side)
{
    /// <summary>The strong-axis moment, positive where it compresses the span's top.</summary>
    public Polynomial Moment =>
        Piece.Segment is not { Section: { HasEqualAxes: false } section }
            ? default
            : Side * Piece[section.IsStrongAlongY ? Act.BendingY : Act.BendingZ].Force;
}
