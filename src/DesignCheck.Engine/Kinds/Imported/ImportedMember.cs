using DesignCheck.Engine.Catalogs;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Stress;
using DesignCheck.Mechanics.Tipping;

namespace DesignCheck.Engine.Kinds.Imported;

/// <summary>The forces at one station, in the axes of the section.</summary>
/// <param name="At">NaN where they act all along.</param>
internal readonly record struct LoadedStation(double At, Forces Forces);

/// <param name="Envelope">Null if its stations, which are then in order, show one diagram.</param>
internal sealed record ImportedCombination(string Name, List<LoadedStation> Stations, Envelope? Envelope = null)
{
    /// <summary>Whether the rows under its name run along the member more than once.</summary>
    public bool HasSeveralDiagrams { get; init; }
}

/// <summary>A prismatic member, with the forces that another program found in it.</summary>
/// <param name="Braces">Null if it gives none.</param>
internal sealed record ImportedMember(
    Spec Spec,
    Stock Stock,
    Restraint Restraint,
    List<LineHold>? Braces,
    List<ImportedCombination> Combinations
)
{
    /// <summary>−1 if its shear is known to be the opposite of the moment's slope, as in SAP2000 and ETABS; else 0.</summary>
    public int ShearSense { get; init; }

    public double Length => Restraint.Length;

    /// <summary>Whether one flange is held all along.</summary>
    public bool HasHeldFlange => Restraint.Unbraced == 0;

    public string Show(double x) => Spec.Show(x, Measure.Length);
}
