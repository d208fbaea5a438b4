using DesignCheck.Engine.Input;

namespace DesignCheck.Engine.Catalogs;

internal static class BuiltInCatalogs
{
    public static readonly Lazy<CatalogEntry[]> Materials = new(() => Read("materials"));
    public static readonly Lazy<CatalogEntry[]> Sections = new(() => Read("sections"));

    private static CatalogEntry[] Read(string key) =>
        [
            .. Document
                .BuiltIn($"Catalogs/{key}")
                .SelectMany(document => Catalog.Entries(YamlReader.Read(document, new Log())![key])),
        ];
}
