using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Library;
using DesignCheck.Engine.Schema;

namespace DesignCheck.Cli.Commands;

internal sealed class MaterialsCommand()
    : CatalogueCommand(
        "material",
        [MaterialQuantities.ElasticModulus, MaterialQuantities.YieldStrength, MaterialQuantities.UltimateStrength],
        "materials",
        "materials S355"
    )
{
    protected override Catalog CatalogOf(Definitions definitions) => definitions.Materials;

    protected override CatalogueItem? Read(CatalogResolver resolver, CatalogEntry entry, Field name) =>
        resolver.MaterialOf(name) is { } material
            ? new(entry.Name, entry.Node, material.Source, material.Values)
            : null;
}
