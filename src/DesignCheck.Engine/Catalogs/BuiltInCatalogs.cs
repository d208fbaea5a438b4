using DesignCheck.Engine.Input;

namespace DesignCheck.Engine.Catalogs;

internal static class BuiltInCatalogs
{
    public static readonly Lazy<Catalog.Entry[]> Materials = new(() => Read("materials"));
    public static readonly Lazy<Catalog.Entry[]> Sections = new(() => Read("sections"));

    private static Catalog.Entry[] Read(string key) =>
        [
            .. Document
                .BuiltIn($"Catalogs/{key}")
                .SelectMany(document => Catalog.Entries(YamlReader.Read(document, new Log())![key])),
        ];
}
