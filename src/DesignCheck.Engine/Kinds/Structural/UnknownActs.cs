using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>For each act, why its displacements are not known; null where they are.</summary>
internal readonly record struct UnknownActs(string? Axial, string? Torsion, string? BendingY, string? BendingZ)
{
    /// <summary>The first reason that there is.</summary>
    public string? Any => Axial ?? Torsion ?? BendingY ?? BendingZ;

    public string? Bending => BendingY ?? BendingZ;

    public string? this[Act act] =>
        act switch
        {
            Act.Axial => Axial,
            Act.Torsion => Torsion,
            Act.BendingY => BendingY,
            _ => BendingZ,
        };

    public static UnknownActs All(string? why) => new(why, why, why, why);

    /// <summary>Each act has the first stiffness that it was found to lack.</summary>
    public static UnknownActs Of(Gaps gaps) =>
        new(
            WhyUnknown(gaps, Act.Axial),
            WhyUnknown(gaps, Act.Torsion),
            WhyUnknown(gaps, Act.BendingY),
            WhyUnknown(gaps, Act.BendingZ)
        );

    private static string? WhyUnknown(Gaps gaps, Act act)
    {
        foreach (var gap in gaps.Missing)
        {
            if (gap.Act == act)
                return $"{KeyOf(gap.Property)} is needed, and not given.";
        }
        return null;
    }

    private static string KeyOf(Stiffness property) =>
        property switch
        {
            Stiffness.ElasticModulus => "'material.elastic_modulus'",
            Stiffness.ShearModulus => "'material.shear_modulus' or 'material.poisson_ratio'",
            Stiffness.Area => "'section.area'",
            Stiffness.StrongSecondMoment => "'section.i_strong'",
            Stiffness.WeakSecondMoment => "'section.i_weak'",
            Stiffness.TorsionConstant => "'section.torsion_constant'",
            _ => "'section.shear_area'",
        };
}
