using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Mechanics.Energy;

/// <summary>The work of a unit load's forces through the strains of one piece of the real solution.</summary>
internal readonly record struct PieceWork(int Member, Piece Piece, Work Work);

/// <summary>A displacement by the unit-load method: integrated from the internal forces, not read off the stiffness solution.</summary>
/// <param name="Supports">The share of springs and settlements.</param>
internal sealed record VirtualWork(Solution Unit, IReadOnlyList<PieceWork> Shares, double Supports)
{
    public double Displacement => Shares.Sum(share => share.Work.Total) + Supports;

    public static VirtualWork Of(Solution real, Load unitLoad)
    {
        var unit = Solver.Solve(real.Assembly, new Loading([unitLoad], 0));
        return new(unit, [.. InPieces(real, unit)], InSupports(real, unit).Sum());
    }

    private static IEnumerable<PieceWork> InPieces(Solution real, Solution unit) =>
        real.Fields.SelectMany(
            (field, member) =>
                field.Pieces.Select(piece => new PieceWork(member, piece, Through(piece, unit.Fields[member])))
        );

    private static Work Through(Piece strains, MemberField unit) =>
        unit.Pieces.Aggregate(default(Work), (sum, forces) => sum + Work.Between(forces, strains));

    /// <summary>Each unit reaction, through its spring's real stretch less its support's settlement.</summary>
    private static IEnumerable<double> InSupports(Solution real, Solution unit)
    {
        foreach (var (index, support) in real.Structure.Supports.Index())
        {
            for (var freedom = 0; freedom < Freedom.Count; freedom++)
            {
                var spring = support.Fixed.Has(freedom) ? 0 : support.Springs[freedom];
                var stretch = spring > 0 ? real.Reactions[index][freedom] / spring : 0;
                var settlement = real.Loading.Settling * support.Settlement[freedom];
                yield return unit.Reactions[index][freedom] * (stretch - settlement);
            }
        }
    }
}
