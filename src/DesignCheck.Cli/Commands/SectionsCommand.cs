using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Library;
using DesignCheck.Engine.Schema;

namespace DesignCheck.Cli.Commands;

internal sealed class SectionsCommand()
    : CatalogueCommand(
        "section",
        [
            SectionQuantities.Height,
            SectionQuantities.Width,
            SectionQuantities.Area,
            SectionQuantities.IStrong,
            SectionQuantities.ZStrong,
        ],
        "sections \"HEB *\"",
        "sections \"SHS 100x5\""
    )
{
    protected override Catalog CatalogOf(Definitions definitions) => definitions.Sections;

    protected override CatalogueItem? Read(CatalogResolver resolver, CatalogEntry entry, Field name) =>
        resolver.StockOf(name, Field.Absent) is { CrossSection: var section }
            ? new(entry.Name, entry.Node, section.Source, section.Values)
            : null;
}
