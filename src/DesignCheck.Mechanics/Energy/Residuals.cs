using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Mechanics.Energy;

/// <summary>A solution's check on itself, from its final forces and displacements. Both are relative.</summary>
/// <param name="Equilibrium">The worst out-of-balance force on a node.</param>
/// <param name="Energy">External work less internal work.</param>
internal readonly record struct Residuals(double Equilibrium, double Energy)
{
    public const double Allowed = 1e-6;

    public bool AreSmall => Equilibrium <= Allowed && Energy <= Allowed;

    public static Residuals Of(Solution solution, Work strainEnergy) =>
        new(OutOfBalance(solution), WorkLessEnergy(solution, strainEnergy));

    private static double OutOfBalance(Solution solution)
    {
        var sums = new Vector6[solution.Displacements.Length];
        var largest = 1e-4 * solution.LockedForce;
        double Size(Vector6 force) => force.Linear.Length + (force.Angular.Length / solution.Assembly.Reach);
        void Add(int node, Vector6 force) =>
            (sums[node], largest) = (sums[node] + force, Math.Max(largest, Size(force)));

        foreach (var load in solution.Loading.Loads)
        {
            if (load is NodeLoad onNode)
                Add(onNode.Node, onNode.Value);
        }
        for (var i = 0; i < solution.Reactions.Length; i++)
            Add(solution.Structure.Supports[i].Node, solution.Reactions[i]);
        foreach (var field in solution.Fields)
        {
            var (start, end) = field.EndForces();
            Add(field.Member.From, -1 * start);
            Add(field.Member.To, -1 * end);
            // Loads that balance each other inside a member leave nothing at its ends to measure by.
            foreach (var piece in field.Pieces)
                largest = Math.Max(largest, Size(piece.Jump) + Math.Abs(piece[Act.Axial].Force.At(0)));
        }
        return largest == 0 ? 0 : sums.Max(Size) / largest;
    }

    /// <summary>Clapeyron: loads, and reactions through settlements, do twice the strain energy plus the work through free strain.</summary>
    private static double WorkLessEnergy(Solution solution, Work energy)
    {
        var sum = 0.0;
        var size = 1e-6 * solution.LockedEnergy;
        void Add(double work) => (sum, size) = (sum + work, size + Math.Abs(work));

        Add(-2 * energy.Elastic);
        Add(-2 * energy.Free);
        foreach (var load in solution.Loading.Loads)
        {
            if (load is NodeLoad onNode)
                Add(onNode.Value.Dot(solution.Displacements[onNode.Node]));
        }
        // A spring's reaction through its node's motion allows both for the spring's energy and for the settlement of its base.
        for (var i = 0; i < solution.Reactions.Length; i++)
            Add(solution.Reactions[i].Dot(solution.Displacements[solution.Structure.Supports[i].Node]));
        foreach (var field in solution.Fields)
        {
            foreach (var piece in field.Pieces)
            {
                Add(piece.Jump == default ? 0 : piece.Jump.Dot(piece.DisplacementAt(0)));
                for (var act = Act.Axial; act <= Act.BendingZ; act++)
                    Add(piece[act].Load.Dot(piece[act].Displacement, piece.Length));
            }
        }
        return size == 0 ? 0 : Math.Abs(sum) / size;
    }
}
