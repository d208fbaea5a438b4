using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using DesignCheck.Engine.Input;
using DesignCheck.Engine.Results;
using DesignCheck.Engine.Schema;
using DesignCheck.Mechanics.Sections;

namespace DesignCheck.Engine.Catalogs;

/// <summary>Resolves one component's materials and sections, and notes the catalogue entries that it rests on.</summary>
internal sealed class CatalogResolver(ICatalogs catalogs, Log log)
{
    private static readonly ConditionalWeakTable<
        ICatalogs,
        ConcurrentDictionary<string, (Material Material, Dependency[] Basis)>
    > Resolved = [];
    private static readonly ConditionalWeakTable<ICatalogs, ConcurrentDictionary<string, CrossSection>> Sections = [];
    private Dictionary<Field, Material?>? read;

    public HashSet<Dependency> Basis { get; } = [];

    /// <summary>Whether the component's packs take its hollow sections as formed cold.</summary>
    public bool FormsCold { get; set; }

    /// <summary>Null if it has a mistake; one that is not given has no properties.</summary>
    public Material? MaterialOf(Field field)
    {
        if (!field.IsGiven || field.IsFaulty)
            return field.IsGiven ? null : Material.None;
        if (!(read ??= []).TryGetValue(field, out var material))
            read[field] = material = field.IsMap ? Chained(null, field) : Named(field.Text!, field);
        return material;
    }

    public Material? Named(string name, Field at)
    {
        var cache = Resolved.GetOrCreateValue(catalogs);
        if (!cache.TryGetValue(name, out var known))
        {
            var alone = new CatalogResolver(catalogs, log);
            var material = alone.Find(Cause.Material, name, at) is { } entry
                ? alone.Chained(entry.Name, alone.Bind(entry, MaterialReader.Keys))
                : null;
            Basis.UnionWith(alone.Basis);
            return material is null ? null : (cache[name] = (material, [.. alone.Basis])).Material;
        }
        Basis.UnionWith(known.Basis);
        return known.Material;
    }

    /// <summary>Null if either has a mistake, or the section is not given.</summary>
    public Stock? StockOf(Field section, Field materialField)
    {
        var material = MaterialOf(materialField);
        var errors = log.Errors;
        if (!section.IsGiven || section.IsFaulty)
            return null;
        var reference = section.IsMap ? section[SectionReader.Base] : section;
        var name = AsFormed(reference.Text, material);
        if (
            !section.IsMap
            && material is not null
            && Sections.GetOrCreateValue(catalogs).TryGetValue(name!, out var known)
        )
        {
            Basis.Add(catalogs.On(Cause.Section, name!));
            return new Stock(material.At(known.Section.Geometry.Thickest), known);
        }

        var over = section.IsMap && reference.IsGiven ? section : Field.Absent;
        SectionReader.RefuseSizes(over);
        var entry = name is null ? null : Find(Cause.Section, name, reference);
        var map =
            entry is not null ? Bind(entry, SectionReader.Keys)
            : reference.IsGiven ? Field.Absent
            : section;
        if (entry is not null)
            map.Refuse("a catalogue's section cannot be based on another", SectionReader.Base);
        var geometry = SectionReader.Read(map);
        var stated = SectionReader.ReadStated(map, over);
        if (geometry is { Shape: not Shape.Layers } && log.Errors == errors)
            UnlikelySection.Refuse(geometry, stated, property => SectionReader.StatedField(property, map, over));
        if (geometry is null || material is null || log.Errors > errors)
            return null;
        var source = over[SectionReader.Source].Or(map[SectionReader.Source]).Text
            ?? (entry is null ? "given in the spec" : $"the catalogue {entry.Node.Source.File}");
        var rotated = over[SectionReader.Rotated].Or(map[SectionReader.Rotated]).IsTrue;
        var label = entry?.Name ?? CrossSection.ShapeName.Type.Options![(int)geometry.Shape];
        CrossSection Build(Geometry shape) =>
            CrossSection.Of(shape, stated, rotated, rotated ? $"{label}, rotated" : label, source);
        return geometry.Shape == Shape.Layers
            ? Laminate.Read(
                map[ShapeKeys.Layers],
                layer => layer.IsGiven ? MaterialOf(layer) : material,
                material,
                Build
            )
            : new Stock(
                material.At(geometry.Thickest),
                section.IsMap ? Build(geometry) : Sections.GetOrCreateValue(catalogs).GetOrAdd(name!, Build(geometry))
            );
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

    private Field Bind(Catalog.Entry entry, MapForm form) =>
        new Binder(log, entry.Place is null || entry.IsBuiltIn ? Formulas.Units.DecimalMark.Point : catalogs.Mark).Bind(
            entry.Node,
            form,
            entry.Name
        );

    private Catalog.Entry? Find(Cause sort, string name, Field at)
    {
        var catalog = sort == Cause.Material ? catalogs.Materials : catalogs.Sections;
        Basis.Add(catalogs.On(sort, name));
        if (catalog.Problem(name) is not { } problem)
            return catalog.Find(name);
        at.Error(problem);
        return null;
    }

    private Material? Chained(string? name, Field map)
    {
        var errors = log.Errors;
        List<(string? Name, Field Map)> chain = [(name, map)];
        while (chain[^1].Map[MaterialReader.Base] is { Text: { } basis } at && log.Errors == errors)
        {
            // The user's own S355 may start from the built-in one.
            var isOwnName = chain[^1].Name is { } own && Catalog.Plain(own) == Catalog.Plain(basis);
            var entry = (isOwnName ? catalogs.Materials.FindBuiltIn(basis) : null) ?? Find(Cause.Material, basis, at);
            if (chain.Exists(link => link.Map.Node == entry?.Node) || chain.Count > Limits.ReferenceDepth)
                at.Error("these materials are based on each other in a cycle");
            else if (entry is not null)
                chain.Add((entry.Name, Bind(entry, MaterialReader.Keys)));
        }
        var material = MaterialReader.Read(chain);
        var isSound = chain.TrueForAll(link => link.Map.IsMap && link.Map.IsSound);
        return log.Errors == errors && isSound ? material : null;
    }
}
