namespace DesignCheck.Mechanics.Structures;

/// <summary>The four independent ways that a straight member carries load. Bending is named for the axis that it deflects along.</summary>
internal enum Act
{
    Axial,
    Torsion,
    BendingY,
    BendingZ,
}
