using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Mechanics.Stability;

/// <summary>
/// Lateral-torsional buckling of a whole structure under its strong-axis moments, with every brace and support as
/// stiff as it really is. The loads act at the shear centres. A moment M does the work ∫M φ w″ − ½[M φ w′] through
/// a twist φ and a sideways deflection w; the second term balances the joints (Yang and McGuire, 1986).
/// </summary>
internal static class SystemLateralBuckling
{
    // Two elements whose axes differ by less than this sine pass warping from one to the other.
    private const double InLine = 0.02;

    // Twist is linear in an element, so n of them between braces are too stiff by about (π/n)²/24.
    private const double LinearTwistError = Math.PI * Math.PI / 24;

    // A structure of more beams than this is divided coarsely, to bound the time. The allowance keeps it safe.
    private const int MostFinelyDivided = 400;
    private const int FineDivisions = 12;
    private const int CoarseDivisions = 4;

    /// <summary>The factor on the loads; infinite if it never buckles, and NaN if a stiffness is not known.</summary>
    /// <param name="structure">The solution's, with the freedoms that may buckle active.</param>
    /// <param name="canTip">Whether a member's moments count.</param>
    /// <exception cref="MechanismException">The structure can move freely in those freedoms.</exception>
    public static double Factor(Structure structure, Solution solution, Func<int, bool> canTip)
    {
        var beams = structure.Members.Count(member => member.Type == MemberType.Beam);
        var divisions = beams <= MostFinelyDivided ? FineDivisions : CoarseDivisions;
        IEnumerable<double> Steps(int member) => structure.Members[member].Segments.Select(segment => segment.Start);
        var mesh = new Mesh(structure, divisions, Steps, WarpingRows);
        if (mesh.Assembly.Gaps.Missing.Count > 0)
            return double.NaN;

        var form = new List<WeightedRow>();
        foreach (var (element, parent) in mesh.Elements)
        {
            if (element.Member.Type == MemberType.Beam && canTip(parent))
                new TippingWork(mesh, element, (row, weight) => form.Add(new WeightedRow(row, weight))).Add(
                    solution.Fields[parent]
                );
        }

        // The lesser of the loads as they are and reversed, so that no convention of signs can make it unsafe.
        var forward = mesh.Assembly.LargestEigenvalue(form);
        var reversed = mesh.Assembly.LargestEigenvalue(form.Select(term => term with { Weight = -term.Weight }));
        var allowance = 1 + (LinearTwistError / (divisions * divisions));
        return 1 / (allowance * Math.Max(0, Math.Max(forward, reversed)));
    }

    /// <summary>The energy ECw φ″², from the change in the rate of twist between elements in line.</summary>
    private static IEnumerable<SparseRow> WarpingRows(IReadOnlyList<Element> elements, Freedoms active)
    {
        var beams = elements.Where(element => element.Member.Type == MemberType.Beam).ToList();
        var starts = beams.Where(beam => !beam.Member.HingedStart).Select(beam => (Node: beam.Member.From, Beam: beam));
        var ends = beams.Where(beam => !beam.Member.HingedEnd).Select(beam => (Node: beam.Member.To, Beam: beam));
        return starts
            .Concat(ends)
            .GroupBy(end => end.Node, end => end.Beam)
            .SelectMany(meeting => WarpingRowsAt([.. meeting], active));
    }

    private static IEnumerable<SparseRow> WarpingRowsAt(List<Element> meeting, Freedoms active)
    {
        foreach (var (i, first) in meeting.Index())
        {
            foreach (var second in meeting.Skip(i + 1))
            {
                var root = Math.Sqrt(WarpingSpring(first.Member, second.Member));
                if (root > 0)
                    yield return RateOfTwist(first, root, active).Plus(RateOfTwist(second, root, active), -1);
            }
        }
    }

    /// <summary>ECw over the distance between two elements' middles; nil unless they are in line.</summary>
    private static double WarpingSpring(Member first, Member second)
    {
        if (first.Axes.X.Cross(second.Axes.X).Length > InLine)
            return 0;
        return 2 * Math.Min(WarpingStiffness(first), WarpingStiffness(second)) / (first.Length + second.Length);
    }

    private static double WarpingStiffness(Member member) =>
        member.Segments.Min(segment =>
            new TwistingMember(segment.SectionAt(member.Start), segment.Substance.ElasticModulus, 0).WarpingStiffness
        );

    private static SparseRow RateOfTwist(Element element, double factor, Freedoms active)
    {
        var twist = factor / element.Member.Length * element.Member.Axes.Along(Act.Torsion);
        return element.Row(-1 * twist, twist, active);
    }
}
