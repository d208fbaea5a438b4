using DesignCheck.Engine.Schema;

namespace DesignCheck.Engine.Kinds.Vessels;

/// <summary>Reads a vessel, whose one part may be written at the top of its spec.</summary>
internal static class VesselReader
{
    public static Vessel Read(Spec spec)
    {
        var parts = ReadParts(spec);
        if (!parts.Any(part => part.Shape == PartShape.Cylinder))
            spec.Root.Refuse("only a cylinder takes this, and the vessel has none", VesselKeys.OnCylinder);
        return new(parts, ReadCases(spec.Root));
    }

    private static VesselPart[] ReadParts(Spec spec)
    {
        var items = spec.Root[VesselKeys.Parts].Items;
        if (items.Length == 0)
            return [new VesselPartReader(spec, spec.Root).Read("shell")];
        spec.Root.Refuse("with 'parts', each part gives this", VesselKeys.Sizes);
        var parts = new Names<VesselPart>();
        foreach (var item in items)
        {
            if (item[VesselKeys.PartName].Text is { } name)
                parts.Add(name, new VesselPartReader(spec, item).Read(name), item[VesselKeys.PartName]);
        }
        return [.. parts.Values];
    }

    private static List<PressureCase> ReadCases(Field root)
    {
        var external = root[VesselKeys.External];
        var hasInternal = root.HasAny(VesselKeys.Pressure, VesselKeys.Head) || !external.IsGiven;
        var cases = new List<PressureCase>();
        if (hasInternal)
            cases.Add(new(Case.Default, root[VesselKeys.Pressure].Or(0), root[VesselKeys.Head].Or(0), External: 0));
        if (external.IsGiven)
            cases.Add(new(hasInternal ? "external" : Case.Default, Gas: 0, Head: 0, external.Number));
        return cases;
    }
}
