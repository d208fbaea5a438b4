using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Results;

namespace DesignCheck.Engine.Kinds.Fatigue;

internal sealed class FatigueMemberKind()
    : Kind<FatigueMember, FatigueMemberSolution>(
        "fatigue_member",
        "One section under a constant amplitude, a spectrum or a measured history.",
        FatigueMemberReader.Keys,
        [.. FatigueQuantities.Published, Heat.StrengthRetention]
    )
{
    public override IReadOnlyList<ModeDeclaration> Modes { get; } =
    [
        ModeDeclaration.At(
            FailureMode.Strength,
            FatigueQuantities.Notches,
            site => site.Material!.HasStrength,
            "It is not stressed."
        ),
        ModeDeclaration.At(FailureMode.Fatigue, FatigueQuantities.Notches, _ => true, "It is not stressed."),
        CommonModes.Temperature,
        ModeDeclaration.Outside(
            FailureMode.Elsewhere,
            "Other sections of the part, its buckling, fretting and residual stress."
        ),
        .. CommonModes.Surroundings,
    ];

    public override SiteType[] SiteTypes => [FatigueQuantities.Notches];

    public override FatigueMember? Read(Spec spec) => FatigueMemberReader.Read(spec);

    public override FatigueMemberSolution Solve(FatigueMember model, Analysis analysis) =>
        new FatigueMemberSolver(model, analysis).Solve();

    public override void Present(FatigueMemberSolution solution, Sheet sheet)
    {
        if (solution.Damage is { WhyUnknown: null } damage)
            new DamageSheet(damage).AddTo(sheet);
        FatigueSheet.Describe(sheet, "", solution.Endurance, solution.Notch, solution.Worst);
    }
}
