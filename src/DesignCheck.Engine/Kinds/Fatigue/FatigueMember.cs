using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Schema;
using DesignCheck.Mechanics.Fatigue;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>One section and its cyclic loading, which is of one sort: nominal stresses, forces, or a variable load.</summary>
/// <param name="Stock">Null if it has no section.</param>
/// <param name="Notch">The <c>notch</c> block, which may not be given.</param>
internal sealed record FatigueMember(Material Material, Stock? Stock, FatigueBlock Block, Field Notch)
{
    public Swing Stress { get; init; }

    public Swing Shear { get; init; }

    public Swing Axial { get; init; }

    public Swing Moment { get; init; }

    public Swing Torque { get; init; }

    public VariableLoad? Variable { get; init; }

    /// <summary>What causes <see cref="Stress"/> or <see cref="Variable"/>.</summary>
    public LoadType Cause { get; init; }

    /// <summary>Whether the loading is given as forces, even if they are zero.</summary>
    public bool IsGivenForces { get; init; }

    public bool Rotates { get; init; }

    public bool HasLoads =>
        Variable is not null || Stress.Acts || Shear.Acts || Axial.Acts || Moment.Acts || Torque.Acts;

    public Exposure ExposureAt(double diameter) =>
        new(
            Material,
            Bending: Moment.Acts || IsStressedBy(LoadType.Bending),
            Axial: Axial.Acts || IsStressedBy(LoadType.Axial),
            Torsion: Shear.Acts || Torque.Acts || IsStressedBy(LoadType.Torsion),
            diameter
        );

    private bool IsStressedBy(LoadType type) => Cause == type && (Variable is not null || Stress.Acts);
}
