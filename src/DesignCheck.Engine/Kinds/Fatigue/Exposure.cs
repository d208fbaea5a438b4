using DesignCheck.Engine.Catalogs;
using DesignCheck.Mechanics.Fatigue;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>Which loads act at a place, and how large the part is there.</summary>
/// <param name="Diameter">Of the turning bar that is as large in fatigue; NaN if that is not known.</param>
internal readonly record struct Exposure(Material Material, bool Bending, bool Axial, bool Torsion, double Diameter)
{
    public bool IsPureTorsion => Torsion && !Bending && !Axial;

    public bool IsPureAxial => Axial && !Bending && !Torsion;

    /// <summary>Of mixed loads, the one whose fractions of the ultimate strength are lowest in direct stress.</summary>
    public LoadType GoverningLoad
    {
        get
        {
            if (IsPureTorsion)
                return LoadType.Torsion;
            return Axial ? LoadType.Axial : LoadType.Bending;
        }
    }
}
