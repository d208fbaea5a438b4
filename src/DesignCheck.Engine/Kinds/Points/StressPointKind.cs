using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Results;

namespace DesignCheck.Engine.Kinds.Points;

/// <summary>Its quantities say all that there is to show, so the point stands as its own solution.</summary>
internal sealed class StressPointKind()
    : Kind<PointState, PointState>(
        "stress_point",
        "The stress at one point, from a stress tensor, from strains or from a rosette.",
        StressPointReader.Keys,
        StressPointQuantities.All
    )
{
    public override IReadOnlyList<ModeDeclaration> Modes { get; } =
    [
        CommonModes.Strength,
        CommonModes.Temperature,
        CommonModes.SteadyLoads,
        ModeDeclaration.Outside(FailureMode.Elsewhere, "Every other point of the part, and its buckling."),
        .. CommonModes.Surroundings,
    ];

    public override PointState? Read(Spec spec) => StressPointReader.Read(spec);

    public override PointState Solve(PointState model, Analysis analysis)
    {
        analysis.Uses(model.Material);
        analysis.HasLoads = model.HasLoads;
        var result = analysis.NewCase();
        Heat.Note(result, model.Material, Heat.RoomTemperature + model.Heating);
        StressPointQuantities.AddTo(result, model);
        if (model.IsStrain)
            analysis.Assume("Stress follows from strain by Hooke's law for an isotropic material.");
        if (model.IsLeastSquaresFit)
            analysis.Assume("With more than three gauges, the strain is their least-squares fit.");
        return model;
    }

    public override void Present(PointState solution, Sheet sheet) { }
}
