using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Results;
using DesignCheck.Engine.Tables;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Kinds.Imported;

/// <summary>The combination and the station with the largest stress.</summary>
internal sealed record ImportedSolution(
    ImportedMember Member,
    ImportedCombination Combination,
    LoadedStation Station,
    double VonMises
);

internal sealed class ImportedKind()
    : Kind<ImportedMember, ImportedSolution>(
        "member",
        "A prismatic member, on the forces that an analysis program found in it.",
        ImportedKeys.All,
        [.. ImportedSolver.Quantities, Sites.Mass]
    )
{
    private const int MostRows = 40;

    public override SiteType[] SiteTypes => [Sites.StressPoints, Sites.Members, Sites.Walls];

    public override IReadOnlyList<ModeDeclaration> Modes { get; } =
    [
        .. MemberModes.OfAnyMember,
        ModeDeclaration.At(
            FailureMode.SecondOrder,
            Sites.Members,
            IsAmplified,
            "Nothing is both compressed and bent, or its moments include the effect."
        ),
        ModeDeclaration.Outside(
            FailureMode.OverallBuckling,
            "The analysis of the frame that it is part of, its loads, and its stability as a whole."
        ),
        CommonModes.SteadyLoads,
        CommonModes.Connections,
        ModeDeclaration.Outside(FailureMode.Deflection, "Deflection: only forces are given."),
        ModeDeclaration.Outside(FailureMode.WebBearing, "Crushing of a web at a support or a point load."),
        .. CommonModes.Surroundings,
    ];

    public override ForceSource? TableOf(Spec spec) => ImportedForces.TableOf(spec);

    public override ImportedMember? Read(Spec spec) => ImportedReader.Read(spec);

    public override ImportedSolution Solve(ImportedMember model, Analysis analysis) =>
        new ImportedSolver(model, analysis).Solve();

    public override void Present(ImportedSolution solution, Sheet sheet)
    {
        var (member, combination, station, _) = solution;
        var isAlongY = member.Stock.Section.IsStrongAlongY;
        var count = member.Combinations.Count;
        sheet.Tables.Add(
            new Table(
                $"Forces in {combination.Name}",
                ["x", "N", "V strong", "V weak", "T", "M strong", "M weak"],
                [.. combination.Stations.Take(MostRows).Select(each => Row(each, isAlongY))],
                count > 1
                    ? $"It has the largest stress of the {count} combinations. Tension is positive."
                    : "Tension is positive."
            )
        );
        if (
            new StationDiagram(member, combination) is { IsWhole: true } diagram
            && combination.Stations.Exists(each => diagram.Moment(each.Forces) != 0)
        )
            sheet.Figures.Add(
                new Figure(
                    $"Strong-axis moment, {combination.Name}",
                    Layout.Diagram,
                    [
                        Trace.Of(
                            Stroke.Area,
                            combination
                                .Stations.OrderBy(each => each.At)
                                .Select(each => (each.At, diagram.Moment(each.Forces)))
                        ),
                    ],
                    new Scale("x", Measure.Length.Unit),
                    new Scale("M", Measure.Moment.Unit)
                )
            );
        sheet.Figures.AddRange(
            SectionFigures.WithStress(
                member.Stock,
                station.Forces,
                double.IsNaN(station.At) ? "any section" : $"x = {member.Show(station.At)}"
            )
        );
    }

    private static bool IsAmplified(Site site) =>
        site[Sites.Compression] > 0 && site[Sites.MaxMoment] > 0 && site[Sites.IsSecondOrder] == 0;

    private static Cell[] Row(LoadedStation station, bool isAlongY)
    {
        var forces = station.Forces;
        return
        [
            Cell.Of(station.At, Measure.Length),
            Cell.Of(forces.Axial, Measure.Force),
            Cell.Of(isAlongY ? forces.ShearY : forces.ShearZ, Measure.Force),
            Cell.Of(isAlongY ? forces.ShearZ : forces.ShearY, Measure.Force),
            Cell.Of(forces.Torque, Measure.Moment),
            Cell.Of(isAlongY ? forces.MomentY : forces.MomentZ, Measure.Moment),
            Cell.Of(isAlongY ? forces.MomentZ : forces.MomentY, Measure.Moment),
        ];
    }

    protected override double MassOf(ImportedMember model) => model.Stock.MassPerLength * model.Length;
}
