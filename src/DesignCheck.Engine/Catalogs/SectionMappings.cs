using DesignCheck.Engine.Input;
using DesignCheck.Engine.Schema;
using DesignCheck.Mechanics.Sections;

namespace DesignCheck.Engine.Catalogs;

/// <summary>Where one section is described.</summary>
/// <param name="Map">The one with its shape: a catalogue's, or the spec's own.</param>
/// <param name="Over">The spec's mapping where that has a base. Its values win.</param>
internal readonly record struct SectionMappings(Field Map, Field Over, CatalogEntry? Entry)
{
    private string DefaultSource => Entry is null ? "given in the spec" : $"the catalogue {Entry.Node.Source.File}";

    /// <summary>Null if it has a mistake.</summary>
    /// <param name="errorsBefore">How many the log had before these mappings were found.</param>
    public GivenSection? Read(Log log, int errorsBefore)
    {
        var geometry = SectionReader.Read(Map);
        var stated = SectionReader.ReadStated(Map, Over);
        if (geometry is { IsLayered: false } && log.Errors == errorsBefore)
            UnlikelySection.Refuse(geometry, stated, StatedField);
        if (geometry is null || log.Errors > errorsBefore)
            return null;

        var name = Entry?.Name ?? CrossSection.WordFor(geometry.Shape);
        var source = Get(SectionReader.Source).Text ?? DefaultSource;
        return new GivenSection(
            geometry,
            stated,
            Get(SectionReader.Rotated).IsTrue,
            name,
            source,
            Map[ShapeKeys.Layers]
        );
    }

    private Field Get(Key key) => Over[key].Or(Map[key]);

    private Field StatedField(Quantities.Quantity property) => SectionReader.StatedField(property, Map, Over);
}

/// <summary>A section as it is given, before its material is known.</summary>
/// <param name="Layers">The list of a layered one, whose geometry is empty until that is read.</param>
internal sealed record GivenSection(
    Geometry Geometry,
    Stated Stated,
    bool Rotated,
    string Name,
    string Source,
    Field Layers
)
{
    public CrossSection Build(Geometry geometry) =>
        CrossSection.Of(geometry, Stated, Rotated, Rotated ? $"{Name}, rotated" : Name, Source);
}
