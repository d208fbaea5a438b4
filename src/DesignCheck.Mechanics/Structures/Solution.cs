using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Mechanics.Structures;

/// <summary>A structure under one loading, first-order.</summary>
/// <param name="Displacements">By node.</param>
/// <param name="Reactions">By support: what it exerts on the structure.</param>
/// <param name="LockedEnergy">The strain energy that the loading would cause if no node could move; a scale for rounding.</param>
internal sealed record Solution(
    Assembly Assembly,
    Loading Loading,
    Vector6[] Displacements,
    Vector6[] Reactions,
    MemberField[] Fields,
    double LockedEnergy
)
{
    /// <summary>The largest force that the loading would cause if no node could move.</summary>
    public double LockedForce { get; init; }

    public Structure Structure => Assembly.Structure;

    /// <summary>Whether two solutions have the same internal forces and reactions.</summary>
    public bool HasForcesOf(Solution other)
    {
        Vector6[] All(Solution solution) =>
            [
                .. solution.Reactions,
                .. solution
                    .Fields.Select(field => field.EndForces())
                    .SelectMany(ends => new[] { ends.Start, ends.End }),
            ];
        double Size(Vector6 force) => force.Linear.Length + (force.Angular.Length / Assembly.Reach);
        var mine = All(this);
        var theirs = All(other);
        return mine.Zip(theirs).Max(pair => Size(pair.First + (-1 * pair.Second))) <= 1e-8 * mine.Max(Size);
    }
}

/// <summary>Settlements that a rigid member cannot follow.</summary>
internal sealed class RigidConflictException() : Exception("The settlements would deform a rigid member.");
