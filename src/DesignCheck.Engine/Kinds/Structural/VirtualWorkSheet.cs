using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Energy;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>Shows a displacement by virtual work, member by member.</summary>
internal sealed class VirtualWorkSheet
{
    private const int MostRows = 60;
    private const int MostNamed = 3;
    private const int MostDrawn = 8;

    private static readonly WorkTerm[] AllTerms =
    [
        new("∫nN/EA", work => work.Axial),
        new("∫mM/EI", work => work.Bending),
        new("∫fs·vV/GA", work => work.Shear),
        new("∫tT/GJ", work => work.Torsion),
        new("Free strain", work => work.Free),
    ];

    private readonly UnitLoadWork found;
    private readonly Measure measure;
    private readonly List<MemberWork> largestFirst;
    private readonly WorkTerm[] terms;

    /// <summary>In a truss the real and the unit force in each bar are the whole working.</summary>
    private readonly bool showsForces;

    public VirtualWorkSheet(UnitLoadWork found, Structure structure)
    {
        this.found = found;
        measure = found.Unit.Measure;
        largestFirst = [.. found.Members.OrderByDescending(member => Math.Abs(member.Work.Total))];
        terms = Array.FindAll(AllTerms, term => found.Members.Exists(member => term.Of(member.Work) != 0));
        showsForces = structure.Members.All(member => member.Type != MemberType.Beam) && !found.Unit.IsRotation;
    }

    public void AddTo(Sheet sheet, string title)
    {
        var contributors = largestFirst.FindAll(member => member.Work.Total != 0);
        var names = string.Join(", ", contributors.Take(MostNamed).Select(member => member.Name));
        var note = contributors.Count == 0 ? null : $"Most is contributed by {names}.";
        string[] forces = showsForces ? ["N", "n"] : [];
        sheet.Tables.Add(
            new Table(
                title,
                ["Member", "Length", .. forces, .. terms.Select(term => term.Title), "Total", "Share"],
                Rows(),
                note
            )
        );
        if (contributors.Count > 1)
            sheet.Figures.Add(new Figure(title, Layout.Shares, [.. contributors.Take(MostDrawn).Select(Bar)]));
    }

    /// <summary>For a row that is no one member, and so has no length or force.</summary>
    private static MemberWork Lumped(string name, Work work = default) =>
        new(name, double.NaN, work, double.NaN, double.NaN);

    private Trace Bar(MemberWork member) =>
        Trace.At(Stroke.Share, member.Work.Total, 0, member.Name, Cell.Of(member.Work.Total, measure));

    private List<Cell[]> Rows()
    {
        var rows = ShownMembers().ConvertAll(member => Row(member, term => term.Of(member.Work), member.Work.Total));
        if (found.AtSupports != 0)
            rows.Add(Row(Lumped("springs and settlements"), _ => double.NaN, found.AtSupports));
        rows.Add(Row(Lumped("Sum"), SumOf, found.Total));
        return rows;
    }

    private double SumOf(WorkTerm term) => found.Members.Sum(member => term.Of(member.Work));

    private List<MemberWork> ShownMembers()
    {
        if (found.Members.Count <= MostRows)
            return found.Members;
        var rest = largestFirst.Skip(MostRows).Aggregate(default(Work), (sum, member) => sum + member.Work);
        return [.. largestFirst.Take(MostRows), Lumped($"{found.Members.Count - MostRows} others", rest)];
    }

    private Cell[] Row(MemberWork member, Func<WorkTerm, double> valueOf, double sum)
    {
        Cell[] forces = showsForces ? [Cell.Of(member.RealForce, Measure.Force), member.UnitForce] : [];
        var parts = terms.Select(term => Cell.Of(valueOf(term), measure));
        var share = found.Total == 0 ? "–" : new Cell("%", 100 * sum / found.Total);
        return [member.Name, Cell.Of(member.Length, Measure.Length), .. forces, .. parts, Cell.Of(sum, measure), share];
    }

    private sealed record WorkTerm(string Title, Func<Work, double> Of);
}
