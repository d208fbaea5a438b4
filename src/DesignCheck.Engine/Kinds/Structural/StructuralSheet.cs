using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Sections;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>The tables and figures that straight members, trusses and frames share.</summary>
internal static class StructuralSheet
{
    private const int MostYieldRows = 40;

    private static readonly EnergyPart[] EnergyParts =
    [
        new("axial", SolverQuantities.AxialEnergy),
        new("bending", SolverQuantities.BendingEnergy),
        new("shear", SolverQuantities.ShearEnergy),
        new("torsion", SolverQuantities.TorsionEnergy),
    ];

    /// <summary>The combinations, the working of each, and the transformed section if there is one.</summary>
    public static void AddWorking(Sheet sheet, StructuralModel model, List<SolvedCase> cases)
    {
        Combinations.Tabulate(model.Combinations, sheet);
        var firstStruck = cases.Find(solved => solved.Impact is not null);
        foreach (var solved in cases)
        {
            if (ReferenceEquals(solved, firstStruck))
                sheet.Tables.Add(ImpactTable(solved.Impact!));
            if (solved.YieldSequence is { } sequence)
                AddYielding(sheet, model, sequence, solved.Case.Name);
            foreach (var work in solved.UnitLoads)
            {
                var title = Title($"Virtual work: {work.Unit.Name}", solved, namesCase: model.Combinations.Count > 1);
                new VirtualWorkSheet(work, model.Structure).AddTo(sheet, title);
            }
        }
        if (FirstComposite(cases[0].Solution) is { } composite)
            sheet.Tables.Add(TransformedSection(composite));
    }

    /// <summary>The split of the strain energy, if it has enough parts to be worth a figure.</summary>
    public static void AddEnergySplit(Sheet sheet, Case result, int leastParts)
    {
        var shares = new List<Trace>();
        foreach (var part in EnergyParts)
        {
            var energy = result.Values[part.Quantity];
            if (energy > 0)
                shares.Add(Trace.At(Stroke.Share, energy, 0, part.Name, Cell.Of(energy, Measure.Energy)));
        }
        if (shares.Count >= leastParts)
            sheet.Figures.Add(new Figure("Strain energy", Layout.Shares, shares));
    }

    public static string Title(string subject, SolvedCase solved, bool namesCase) =>
        namesCase ? $"{subject}, {solved.Case.Name}" : subject;

    private static Table ImpactTable(EquivalentImpact impact) =>
        new(
            "Impact",
            ["Item", "Basis", "Value"],
            [
                ["Weight W", "m g", Cell.Of(impact.Strike.Weight, Measure.Force)],
                ["Stiffness k at the point", "by virtual work", Cell.Of(1 / impact.Flexibility, Measure.LineLoad)],
                ["Equivalent force", ImpactFormula(impact.Strike), Cell.Of(impact.Force, Measure.Force)],
            ]
        );

    private static string ImpactFormula(Strike strike)
    {
        if (!strike.Falls)
            return "v √(m k)";
        return double.IsNaN(strike.Velocity) ? "W (1 + √(1 + 2 h k / W))" : "W (1 + √(1 + v² k / (g W)))";
    }

    private static void AddYielding(Sheet sheet, StructuralModel model, YieldSequence sequence, string caseName)
    {
        var rows = new List<Cell[]>();
        foreach (var step in sequence.History.Order.TakeLast(MostYieldRows))
        {
            var site = step.Site;
            var piece = sequence.Elastic.Fields[site.Member].PieceAt(site.At, site.Later);
            rows.Add([model.NameOf(site.Member, piece), Cell.Of(step.Force, Measure.Force), step.Factor]);
        }
        if (rows.Count == 0)
            return;
        sheet.Tables.Add(
            new Table(
                $"Yielding on the way to collapse, {caseName}",
                ["Member or segment", "Force A·Sy", "At a load factor of"],
                rows,
                "With the last of these, the rest can carry no more load."
            )
        );
    }

    /// <summary>The first section whose layers differ in stiffness.</summary>
    private static Section? FirstComposite(Solution solution)
    {
        foreach (var field in solution.Fields)
        {
            foreach (var piece in field.Pieces)
            {
                if (piece.Segment?.Section is { } section && IsComposite(section))
                    return section;
            }
        }
        return null;
    }

    private static bool IsComposite(Section section) => section.IsLayered && !section.Geometry.HasOneModulus;

    private static Table TransformedSection(Section section) =>
        new(
            "The transformed section",
            ["Layer, from the bottom", "Width", "Height", "Modular ratio n", "Transformed width"],
            [.. section.Geometry.Layers.Select(LayerRow)],
            "The section's properties are those of these transformed widths. A layer's direct stress is n times N/A and My/I."
        );

    private static Cell[] LayerRow(Layer layer, int index) =>
        [
            index + 1,
            Cell.Of(layer.Width, Measure.Length),
            Cell.Of(layer.Height, Measure.Length),
            layer.Stiffness,
            Cell.Of(layer.Stiffness * layer.Width, Measure.Length),
        ];

    private sealed record EnergyPart(string Name, Quantity Quantity);
}
