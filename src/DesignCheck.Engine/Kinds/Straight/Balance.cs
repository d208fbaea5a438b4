using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Engine.Schema;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Straight;

/// <summary>
/// A member may slide, spin, or rock on one fulcrum, so long as its loads balance. Each such freedom gets a hold of its
/// own for the solver, and that hold must then carry nothing.
/// </summary>
internal sealed class Balance
{
    /// <summary>How far the loads may be from balance, as rounded figures leave them.</summary>
    private const double Imbalance = 1e-3;

    private readonly StraightMember line;
    private readonly List<Hold> holds = [];

    public Balance(StraightMember line, Freedoms active)
    {
        this.line = line;
        foreach (var freedom in (int[])[0, 3])
        {
            if (active.Has(freedom) && !IsHeld(freedom))
                holds.Add(new Hold(0, freedom));
        }
        AddFulcrum(active, across: 1, turn: 5);
        AddFulcrum(active, across: 2, turn: 4);
    }

    public IEnumerable<Support> Holds => holds.Select(hold => new Support(hold.Node, (Freedoms)(1 << hold.Freedom)));

    /// <summary>Whether a load would move the member with nothing to resist it.</summary>
    public bool IsUpsetBy(Load load) => holds.Exists(hold => Size(load, hold.Freedom) > 0);

    /// <summary>Reports the loads that do not balance.</summary>
    public void Check(Field root, SolvedCase solved)
    {
        foreach (var (i, hold) in holds.Index())
        {
            var left = Math.Abs(solved.Solution.Reactions[line.Supports.Count + i][hold.Freedom]);
            var rocks = FreedomSets.ActOf(hold.Freedom).Bends();
            var scale = rocks
                ? LargestMoment(solved.Solution)
                : (solved.Solution.Loading.Loads.Sum(load => Size(load, hold.Freedom)) + left) / 2;
            if (left > Imbalance * scale * (1 + 1e-9) && solved.Solution.Loading.Loads.Any(IsUpsetBy))
                root[rocks ? StraightKeys.Supports : StraightKeys.Loads]
                    .Error(Complaint(hold.Freedom, solved.Case.Name));
        }
    }

    private static double LargestMoment(Solution solution) =>
        solution
            .Fields.SelectMany(field => field.Pieces)
            .Max(piece => Extremes.Resultant(piece[Act.BendingY].Force, piece[Act.BendingZ].Force, piece.Length).Value);

    private static string Complaint(int freedom, string combination)
    {
        var motion = freedom switch
        {
            0 => "sliding along x, and the axial forces",
            3 => "spinning about x, and the torques",
            _ => "rocking on its one support, and the moments about that",
        };
        var where = combination == Case.Default ? "" : $" in '{combination}'";
        return $"the member is a mechanism: no support holds it against {motion} do not balance within 0.1 %{where}. "
            + $"Add the load that balances them, or a support that holds {StructuralKeys.FreedomNames[freedom]}";
    }

    private bool IsHeld(int freedom) => line.Supports.Exists(each => each.Support.Holds(freedom));

    private void AddFulcrum(Freedoms active, int across, int turn)
    {
        if (!active.Has(across) || IsHeld(turn) || line.Hinges.Count > 0)
            return;
        if (line.Supports.FindAll(each => each.Support.Holds(across)) is [var fulcrum])
            holds.Add(new Hold(fulcrum.Support.Node, turn));
    }

    /// <summary>How much of a load acts in a freedom. A force across the member counts as rocking it.</summary>
    private double Size(Load load, int freedom)
    {
        var size = StraightLoads.Size(load, line);
        return freedom switch
        {
            5 => size[5] + size[1] + (load is Weight ? 1 : 0),
            4 => size[4] + size[2],
            _ => size[freedom],
        };
    }

    private readonly record struct Hold(int Node, int Freedom);
}
