using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Mechanics.Structures;

/// <summary>A set of the six ways that a node can move. Bit n is freedom n of <see cref="Vector6"/>.</summary>
[Flags]
internal enum Freedoms
{
    None = 0,
    X = 1,
    Y = 2,
    Z = 4,
    Rx = 8,
    Ry = 16,
    Rz = 32,
    Translations = X | Y | Z,
    Rotations = Rx | Ry | Rz,
    InPlane = X | Y | Rz,
    All = Translations | Rotations,
}

internal static class FreedomSets
{
    /// <summary>How many acts there are, for arrays that are indexed by act.</summary>
    public const int ActCount = 4;

    public static bool Has(this Freedoms set, int freedom) => (((int)set >> freedom) & 1) != 0;

    /// <summary>The freedoms that an act moves, in a member along x.</summary>
    public static Freedoms Moves(this Act act) =>
        act switch
        {
            Act.Axial => Freedoms.X,
            Act.Torsion => Freedoms.Rx,
            Act.BendingY => Freedoms.Y | Freedoms.Rz,
            _ => Freedoms.Z | Freedoms.Ry,
        };

    /// <summary>The act that moves a freedom, in a member along x.</summary>
    public static Act ActOf(int freedom) =>
        freedom switch
        {
            Freedom.X => Act.Axial,
            Freedom.Rx => Act.Torsion,
            Freedom.Y or Freedom.Rz => Act.BendingY,
            _ => Act.BendingZ,
        };

    public static bool Bends(this Act act) => act >= Act.BendingY;
}
