using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Results;

namespace DesignCheck.Engine.Kinds.Vessels;

internal sealed class VesselKind()
    : Kind<Vessel, VesselSolution>(
        "pressure_vessel",
        "Cylinders, spheres, heads and cones under pressure.",
        VesselKeys.All,
        VesselCaseSolver.Quantities
    )
{
    public override IReadOnlyList<ModeDeclaration> Modes { get; } =
    [
        CommonModes.Strength,
        AtParts(
            FailureMode.ExternalCollapse,
            part => part[PartQuantities.External] > 0,
            "No external pressure or vacuum is given."
        ),
        AtParts(
            FailureMode.LocalBuckling,
            part => part[PartQuantities.AxialCompression] > 0 || part[PartQuantities.Torque] != 0,
            "No force, moment or torque compresses a wall."
        ),
        AtParts(
            FailureMode.FlexuralBuckling,
            part => part[PartQuantities.AxialForce] < 0,
            "No axial force compresses it."
        ),
        ModeDeclaration.Outside(FailureMode.Openings, "Nozzles and other openings, flanges, bolting and flat covers."),
        ModeDeclaration.Outside(FailureMode.Junctions, "Junctions between parts, and stiffening rings."),
        ModeDeclaration.Outside(FailureMode.Connections, "Supports and attachments."),
        ModeDeclaration.Outside(
            FailureMode.Temperature,
            "Thermal stress, and strength above the temperature that the material's values hold for."
        ),
        CommonModes.SteadyLoads,
        .. CommonModes.Surroundings,
    ];

    public override SiteType[] SiteTypes => [Sites.StressPoints, PartQuantities.Parts];

    public override Vessel Read(Spec spec) => VesselReader.Read(spec);

    public override VesselSolution Solve(Vessel model, Analysis analysis)
    {
        analysis.HasLoads = model.HasLoads;
        foreach (var part in model.Parts)
        {
            analysis.Uses(part.Material);
            analysis.Assume(TheoryOf(part));
        }
        analysis.Assume("The corrosion allowance is taken from the inside. No tolerance on thickness is allowed for.");
        var stresses = new List<StressedPart>();
        foreach (var pressures in model.Cases)
            stresses.AddRange(new VesselCaseSolver(model, pressures, analysis.NewCase(pressures.Name)).Solve());
        return new(model, stresses);
    }

    public override void Present(VesselSolution solution, Sheet sheet)
    {
        sheet.Tables.Add(VesselTable.Of(solution.Stresses));
        sheet.Figures.Add(VesselOutline.Draw(solution.Vessel.Parts));
    }

    private static ModeDeclaration AtParts(FailureMode mode, Func<Site, bool> arises, string whyNot) =>
        ModeDeclaration.At(mode, PartQuantities.Parts, arises, whyNot);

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
