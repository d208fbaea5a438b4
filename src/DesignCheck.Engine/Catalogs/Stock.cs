using DesignCheck.Mechanics.Sections;

namespace DesignCheck.Engine.Catalogs;

/// <summary>The joint on top of a layer; NaN where no strength is given.</summary>
internal sealed record LayerJoint(
    double Height,
    double Width,
    double GlueStrength,
    double FastenerCapacity,
    double FastenerSpacing
);

/// <summary>A section in a material.</summary>
/// <param name="Material">At the section's thickness. For layers it stands for them all, with the strength of the one that fails first.</param>
internal sealed record Stock(Material Material, CrossSection CrossSection)
{
    public Section Section => CrossSection.Section;

    public Material[] LayerMaterials { get; init; } = [];

    public LayerJoint[] Joints { get; init; } = [];

    /// <summary>Whether the two are the same section of the same material, however each was written.</summary>
    public bool IsLike(Stock other) =>
        (Material == other.Material || Material.Values.Plain.SequenceEqual(other.Material.Values.Plain))
        && (
            CrossSection == other.CrossSection
            || (Section.Geometry, Section.Stated, Section.Rotated)
                == (other.Section.Geometry, other.Section.Stated, other.Section.Rotated)
        );

    /// <summary>Its own, or those of its layers.</summary>
    public Material[] Materials => LayerMaterials.Length > 0 ? LayerMaterials : [Material];

    public Material MaterialOf(int layer) => LayerMaterials.Length == 0 ? Material : LayerMaterials[layer];
}
