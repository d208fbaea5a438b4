using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using DesignCheck.Engine.Input;
using DesignCheck.Engine.Results;
using DesignCheck.Engine.Schema;

namespace DesignCheck.Engine.Catalogs;

/// <summary>Resolves one component's materials and sections, and notes the catalogue entries that it rests on.</summary>
internal sealed class CatalogResolver(ICatalogs catalogs, Log log)
{
    // A library's components share what has been resolved by name alone, for as long as its catalogues live.
    private static readonly ConditionalWeakTable<ICatalogs, ConcurrentDictionary<string, NamedMaterial>> Materials = [];
    private static readonly ConditionalWeakTable<ICatalogs, ConcurrentDictionary<string, CrossSection>> Sections = [];

    // Each field is read once, so that its mistakes are reported once.
    private Dictionary<Field, Material?>? materialsByField;

    public HashSet<Dependency> Basis { get; } = [];

    /// <summary>Whether the component's packs take its hollow sections as formed cold.</summary>
    public bool FormsCold { get; set; }

    private ConcurrentDictionary<string, CrossSection> SharedSections => Sections.GetOrCreateValue(catalogs);

    /// <summary>Null if it has a mistake; one that is not given has no properties.</summary>
    public Material? MaterialOf(Field field)
    {
        if (!field.IsGiven)
            return Material.None;
        if (field.IsFaulty)
            return null;

        materialsByField ??= [];
        if (materialsByField.TryGetValue(field, out var known))
            return known;
        var material = field.IsMap ? WithBases(new MaterialLink(Name: null, field)) : Named(field.Text!, field);
        materialsByField[field] = material;
        return material;
    }

    /// <param name="at">Where to report a name that cannot be used.</param>
    public Material? Named(string name, Field at)
    {
        var cache = Materials.GetOrCreateValue(catalogs);
        if (cache.TryGetValue(name, out var known))
        {
            Basis.UnionWith(known.Basis);
            return known.Material;
        }

        // A resolver of its own tells which entries this material alone rests on.
        var alone = new CatalogResolver(catalogs, log);
        var material = alone.ReadNamed(name, at);
        Basis.UnionWith(alone.Basis);
        if (material is not null)
            cache[name] = new NamedMaterial(material, [.. alone.Basis]);
        return material;
    }

    /// <summary>Null if either has a mistake, or the section is not given.</summary>
    public Stock? StockOf(Field section, Field materialField)
    {
        var material = MaterialOf(materialField);
        if (!section.IsGiven || section.IsFaulty)
            return null;

        var reference = section.IsMap ? section[SectionReader.Base] : section;
        var name = AsFormed(reference.Text, material);
        var sharedName = section.IsMap ? null : name;
        if (sharedName is not null && material is not null && SharedSections.TryGetValue(sharedName, out var known))
        {
            Basis.Add(catalogs.On(Cause.Section, sharedName));
            return InMaterial(known, material);
        }

        var errorsBefore = log.Errors;
        var given = FindMappings(section, reference, name).Read(log, errorsBefore);
        return given is null || material is null ? null : NewStock(given, material, sharedName);
    }

    private static Stock InMaterial(CrossSection section, Material material) =>
        new(material.At(section.Section.Geometry.Thickest), section);

    /// <param name="reference">The field that names a catalogue's entry, if one does.</param>
    private SectionMappings FindMappings(Field section, Field reference, string? name)
    {
        var over = section.IsMap && reference.IsGiven ? section : Field.Absent;
        SectionReader.RefuseSizes(over);
        var entry = name is null ? null : Find(Cause.Section, name, reference);
        if (entry is null)
            return new SectionMappings(reference.IsGiven ? Field.Absent : section, over, Entry: null);

        var map = Bind(entry, SectionReader.Keys);
        map.Refuse("a catalogue's section cannot be based on another", SectionReader.Base);
        return new SectionMappings(map, over, entry);
    }

    /// <param name="sharedName">Set if the section is given by name alone.</param>
    private Stock? NewStock(GivenSection given, Material material, string? sharedName)
    {
        if (given.Geometry.IsLayered)
            return Laminate.Read(
                given.Layers,
                layer => layer.IsGiven ? MaterialOf(layer) : material,
                material,
                given.Build
            );

        var section = given.Build(given.Geometry);
        return InMaterial(sharedName is null ? section : SharedSections.GetOrAdd(sharedName, section), material);
    }

    /// <summary>A box that is named by its size alone gets the corners of the way that it is made.</summary>
    private string? AsFormed(string? name, Material? material)
    {
        var isCold = FormsCold || material?.IsColdFormed == true;
        if (name is null || !isCold || !Designations.IsHotBox(Catalog.Plain(name)))
            return name;
        Basis.Add(catalogs.On(Cause.Section, name));
        return catalogs.Sections.Find(name) is { Place: null } ? name + Designations.ColdFormedMark : name;
    }

    /// <summary>Only the user's own YAML is written with the library's decimal mark.</summary>
    private Field Bind(CatalogEntry entry, MapForm form)
    {
        var mark = entry.Place is null || entry.IsBuiltIn ? Formulas.Units.DecimalMark.Point : catalogs.Mark;
        return new Binder(log, mark).Bind(entry.Node, form, entry.Name);
    }

    private CatalogEntry? Find(Cause sort, string name, Field at)
    {
        var catalog = sort == Cause.Material ? catalogs.Materials : catalogs.Sections;
        Basis.Add(catalogs.On(sort, name));
        if (catalog.Problem(name) is not { } problem)
            return catalog.Find(name);
        at.Error(problem);
        return null;
    }

    private Material? ReadNamed(string name, Field at) =>
        Find(Cause.Material, name, at) is { } entry ? WithBases(LinkTo(entry)) : null;

    private MaterialLink LinkTo(CatalogEntry entry) => new(entry.Name, Bind(entry, MaterialReader.Keys));

    /// <summary>Null if it, or any of its bases, has a mistake.</summary>
    private Material? WithBases(MaterialLink own)
    {
        var errors = log.Errors;
        List<MaterialLink> chain = [own];
        while (chain[^1].Map[MaterialKeys.Base] is { Text: { } baseName } at && log.Errors == errors)
        {
            var entry = FindBase(chain[^1], baseName, at);
            if (chain.Exists(link => link.Map.Node == entry?.Node) || chain.Count > Limits.ReferenceDepth)
                at.Error("these materials are based on each other in a cycle");
            else if (entry is not null)
                chain.Add(LinkTo(entry));
        }

        var material = MaterialReader.Read(chain);
        var isSound = chain.TrueForAll(link => link.Map.IsMap && link.Map.IsSound);
        return log.Errors == errors && isSound ? material : null;
    }

    /// <summary>The user's own S355 may start from the built-in one.</summary>
    private CatalogEntry? FindBase(MaterialLink link, string baseName, Field at)
    {
        var isOwnName = link.Name is not null && Catalog.Plain(link.Name) == Catalog.Plain(baseName);
        var builtIn = isOwnName ? catalogs.Materials.FindBuiltIn(baseName) : null;
        return builtIn ?? Find(Cause.Material, baseName, at);
    }

    private sealed record NamedMaterial(Material Material, Dependency[] Basis);
}
