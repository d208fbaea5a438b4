using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Energy;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>A displacement by virtual work, member by member.</summary>
internal static class VirtualWorkSheet
{
    private const int MostRows = 60;

    private static readonly Quantity Displacement = new(
        "unit_loads.<name>.displacement",
        Measure.Length,
        "delta",
        "by virtual work, along the unit load"
    );
    private static readonly Quantity Share = new(
        "unit_loads.<name>.members.<member>",
        Measure.Length,
        "delta",
        "one member's share; in a straight member, one segment's"
    );

    public static readonly Quantity[] Quantities = [Displacement, Share];

    public static void Add(StructuralModel model, SolvedCase solved, UnitLoad unit, Analysis analysis)
    {
        var work = VirtualWork.Of(solved.Solution, unit.Load);
        var measure = unit.IsRotation ? Measure.Angle : Measure.Length;
        var values = solved.Case.Values;
        var total = work.Displacement;
        var members = work
            .Shares.GroupBy(share => model.NameOf(share.Member, share.Piece))
            .Select(shares => new WorkRow(
                shares.Key,
                shares.Sum(share => share.Piece.Length),
                shares.Aggregate(default(Work), (sum, share) => sum + share.Work),
                shares.First().Piece[Act.Axial].Force.At(0),
                work.Unit.Fields[shares.First().Member].PieceAt(shares.First().Piece.Start)[Act.Axial].Force.At(0)
            ))
            .ToList();
        values.Add(Displacement.NameFor(unit.Name), total, measure.Unit);
        foreach (var member in members)
            values.Add(Share.NameFor(unit.Name, member.Name), member.Work.Total, measure.Unit);
        var ranked = members.OrderByDescending(member => Math.Abs(member.Work.Total)).ToList();
        var shown =
            members.Count <= MostRows
                ? members
                :
                [
                    .. ranked.Take(MostRows),
                    new WorkRow(
                        $"{members.Count - MostRows} others",
                        double.NaN,
                        ranked.Skip(MostRows).Aggregate(default(Work), (sum, row) => sum + row.Work),
                        double.NaN,
                        double.NaN
                    ),
                ];
        var terms = new (string Title, Func<Work, double> Of)[]
        {
            ("∫nN/EA", w => w.Axial),
            ("∫mM/EI", w => w.Bending),
            ("∫fs·vV/GA", w => w.Shear),
            ("∫tT/GJ", w => w.Torsion),
            ("Free strain", w => w.Free),
        }
            .Where(term => members.Exists(member => term.Of(member.Work) != 0))
            .ToList();
        var isTruss = model.Structure.Members.All(member => member.Type != MemberType.Beam) && !unit.IsRotation;
        Cell[] Line(string name, double length, double real, double dummy, IEnumerable<double> parts, double sum) =>
            [
                name,
                Cell.Of(length, Measure.Length),
                .. isTruss ? new[] { Cell.Of(real, Measure.Force), dummy } : [],
                .. parts.Select(part => Cell.Of(part, measure)),
                Cell.Of(sum, measure),
                total == 0 ? "–" : new Cell("%", 100 * sum / total),
            ];
        var rows = shown.ConvertAll(row =>
            Line(row.Name, row.Length, row.Real, row.Unit, terms.Select(term => term.Of(row.Work)), row.Work.Total)
        );
        if (work.Supports != 0)
            rows.Add(
                Line(
                    "springs and settlements",
                    double.NaN,
                    double.NaN,
                    double.NaN,
                    terms.Select(_ => double.NaN),
                    work.Supports
                )
            );
        rows.Add(
            Line(
                "Sum",
                double.NaN,
                double.NaN,
                double.NaN,
                terms.Select(term => members.Sum(member => term.Of(member.Work))),
                total
            )
        );
        var title = $"Virtual work: {unit.Name}{(model.Combinations.Count > 1 ? $", {solved.Case.Name}" : "")}";
        var most = ranked.FindAll(row => row.Work.Total != 0);
        analysis.Sheet.Tables.Add(
            new Table(
                title,
                [
                    "Member",
                    "Length",
                    .. isTruss ? ["N", "n"] : Array.Empty<string>(),
                    .. terms.Select(term => term.Title),
                    "Total",
                    "Share",
                ],
                rows,
                most.Count == 0
                    ? null
                    : $"Most is contributed by {string.Join(", ", most.Take(3).Select(row => row.Name))}."
            )
        );
        if (most.Count > 1)
            analysis.Sheet.Figures.Add(
                new Figure(
                    title,
                    Layout.Shares,
                    [
                        .. most.Take(8)
                            .Select(row =>
                                Trace.At(Stroke.Share, row.Work.Total, 0, row.Name, Cell.Of(row.Work.Total, measure))
                            ),
                    ]
                )
            );
    }

    /// <param name="Real">The axial force from the loads, as <paramref name="Unit"/> is from the unit load.</param>
    private sealed record WorkRow(string Name, double Length, Work Work, double Real, double Unit);
}
