using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Mechanics.Stability;

/// <summary>
/// The work of one element's strong-axis moment as it twists by φ and deflects sideways by w. By parts, it is
/// ½[M φ w′] − ∫(M φ′ + V φ) w′.
/// </summary>
/// <param name="addSquare">Takes a row and the weight of its square. The squares sum to twice the work.</param>
internal sealed class TippingWork(Mesh mesh, Element element, Action<SparseRow, double> addSquare)
{
    private readonly Member member = element.Member;
    private readonly Vector6 twist = element.Member.Axes.Along(Act.Torsion);
    private readonly Freedoms active = mesh.Assembly.Structure.Active;
    private readonly bool isStrongAlongY = element.Member.Segments[0].Section.IsStrongAlongY;

    private Act Loaded => isStrongAlongY ? Act.BendingY : Act.BendingZ;

    private Act Sideways => isStrongAlongY ? Act.BendingZ : Act.BendingY;

    /// <summary>Turning the section takes y to z, but z to −y.</summary>
    private int Sense => isStrongAlongY ? 1 : -1;

    /// <param name="field">The forces in the member that the element is part of.</param>
    public void Add(MemberField field)
    {
        if (!element.Moves[(int)Sideways])
            return;

        foreach (var piece in field.Pieces)
        {
            var start = Math.Max(piece.Start, member.Start);
            var end = Math.Min(piece.End, member.End);
            if (end <= start || piece[Loaded].Force.IsZero)
                continue;

            AddIntegral(piece, start, end);
            AddEndTerm(piece, start, -1);
            AddEndTerm(piece, end, 1);
        }
    }

    private void AddIntegral(Piece piece, double start, double end)
    {
        var line = piece[Loaded];
        var twistGained = element.Row(-1 * twist, twist, active);
        foreach (var (at, weight) in Gauss.Four)
        {
            var x = start + (at * (end - start));
            var length = weight * (end - start);
            var slope = SlopeAt(x);
            AddProduct(twistGained, slope, -length * line.Force.At(x - piece.Start) / member.Length);
            AddProduct(TwistAt(x), slope, -length * line.Shear.At(x - piece.Start));
        }
    }

    /// <summary>Between the pieces and the elements of a member these cancel, unless a couple acts there.</summary>
    private void AddEndTerm(Piece piece, double x, int sign) =>
        AddProduct(TwistAt(x), SlopeAt(x), sign * piece[Loaded].Force.At(x - piece.Start) / 2);

    /// <summary>A product of two rows is a difference of two squares.</summary>
    private void AddProduct(SparseRow first, SparseRow second, double work)
    {
        addSquare(first.Plus(second, 1), Sense * work / 2);
        addSquare(first.Plus(second, -1), -Sense * work / 2);
    }

    private SparseRow TwistAt(double x) => element.Row((1 - PartAt(x)) * twist, PartAt(x) * twist, active);

    private SparseRow SlopeAt(double x) => mesh.Deflection(element, Sideways, PartAt(x), slope: true);

    private double PartAt(double x) => (x - member.Start) / member.Length;
}
