using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;

namespace DesignCheck.Engine.Kinds.Vessels;

/// <summary>Says what a vessel's analysis assumes, and what its spec leaves outside or open.</summary>
internal static class VesselRemarks
{
    public static void Add(Vessel vessel, Analysis analysis)
    {
        var materials = vessel
            .Parts.Select(part => part.Material)
            .Concat(vessel.Nozzles.Select(nozzle => nozzle.Material))
            .Concat(vessel.Nozzles.Select(nozzle => nozzle.Pad?.Material).OfType<Material>())
            .Concat(vessel.Flanges.Where(flange => flange.Design is not null).Select(flange => flange.Material));
        foreach (var material in materials)
            analysis.Uses(material);
        AddAssumptions(vessel, analysis);
        if (vessel.Nozzles.Length == 0)
            analysis.LeftOutside[FailureMode.Openings] = "Nozzles and other openings: none is described.";

        if (
            vessel.Parts.Length > 1
            && Array.Find(vessel.Parts, part => part.Shape == PartShape.Cone) is { } cone
            && vessel.IsToCode
        )
            analysis.LeftOpen[FailureMode.Junctions] =
                $"The junctions of the cone '{cone.Name}' need appendix 1-5 or 1-8, which are not covered. Check them apart, and waive this.";
        if (analysis.Materials.FirstOrDefault(material => IsWeakened(material, vessel.Temperature)) is { } hot)
            analysis.LeftOpen[FailureMode.Temperature] =
                $"The strengths of {hot.Name} do not hold at this temperature. Give those that do.";
    }

    /// <summary>An allowable stress is the user's own, for the design temperature.</summary>
    private static bool IsWeakened(Material material, double kelvin) =>
        double.IsNaN(material[MaterialQuantities.AllowableStress]) && material.Retention.At(kelvin) != 1;

    private static void AddAssumptions(Vessel vessel, Analysis analysis)
    {
        foreach (var part in vessel.IsToCode ? [] : vessel.Parts)
            analysis.Assume(TheoryOf(part));
        analysis.Assume(
            "The corrosion allowance is taken from the inside. Only a stated tolerance on thickness, or a pipe's, is allowed for."
        );
        if (vessel.Nozzles.Length > 1 && vessel.Nozzles.Any(nozzle => double.IsNaN(nozzle.At)))
            analysis.Assume("A nozzle with no 'at' is taken as clear of the others.");
    }

    private static string TheoryOf(VesselPart part) =>
        part.Shape switch
        {
            PartShape.TorisphericalHead =>
                "A torispherical knuckle has its crown's stress times the larger of (3 + √(L/r))/4 and the factor that its limit pressure implies.",
            PartShape.EllipsoidalHead or PartShape.Cone =>
                "Ellipsoidal heads and cones follow membrane theory on the mid-surface.",
            _ when part.IsThin => "Thin-wall theory: p·r/t on the inner radius, with no radial stress.",
            _ => "Cylinders and spheres follow Lamé's thick-wall solution.",
        };
}
