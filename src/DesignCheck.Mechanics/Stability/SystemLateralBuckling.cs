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

    /// <summary>The factor on the loads; infinite if it never buckles, and NaN if a stiffness is not known.</summary>
    /// <param name="structure">The solution's, with the freedoms that may buckle active.</param>
    /// <param name="canTip">Whether a member's moments count.</param>
    /// <exception cref="MechanismException">The structure can move freely in those freedoms.</exception>
    public static double Factor(Structure structure, Solution solution, Func<int, bool> canTip)
    {
        var beams = structure.Members.Count(member => member.Type == MemberType.Beam);
        var divisions = beams <= 400 ? 12 : 4;
        IEnumerable<double> Steps(int member) => structure.Members[member].Segments.Select(segment => segment.Start);
        var mesh = new Mesh(structure, divisions, Steps, WarpingRows);
        if (mesh.Assembly.Gaps.Missing.Count > 0)
            return double.NaN;

        var form = new List<(SparseRow Row, double Weight)>();
        foreach (var (element, parent) in mesh.Elements)
        {
            if (element.Member.Type == MemberType.Beam && canTip(parent))
                AddWork(mesh, element, solution.Fields[parent], form);
        }

        // The lesser of the loads as they are and reversed, so that no convention of signs can make it unsafe.
        var forward = mesh.Assembly.LargestEigenvalue(form);
        var reversed = mesh.Assembly.LargestEigenvalue(form.Select(term => (term.Row, -term.Weight)));
        var allowance = 1 + (LinearTwistError / (divisions * divisions));
        return 1 / (allowance * Math.Max(0, Math.Max(forward, reversed)));
    }

    /// <summary>By parts, the work is ½[M φ w′] − ∫(M φ′ + V φ) w′.</summary>
    private static void AddWork(Mesh mesh, Element element, MemberField field, List<(SparseRow, double)> form)
    {
        var member = element.Member;
        var isStrongAlongY = member.Segments[0].Section.IsStrongAlongY;
        var loaded = isStrongAlongY ? Act.BendingY : Act.BendingZ;
        var sideways = isStrongAlongY ? Act.BendingZ : Act.BendingY;
        if (!element.Moves[(int)sideways])
            return;

        // Turning the section takes y to z, but z to −y.
        var sense = isStrongAlongY ? 1 : -1;
        var twist = member.Axes.Along(Act.Torsion);
        var active = mesh.Assembly.Structure.Active;
        var twistGained = element.Row(-1 * twist, twist, active);
        SparseRow TwistAt(double part) => element.Row((1 - part) * twist, part * twist, active);

        // The form holds twice the work, and a product of two rows is a difference of two squares.
        void AddProduct(SparseRow first, SparseRow second, double work)
        {
            form.Add((first.Plus(second, 1), sense * work / 2));
            form.Add((first.Plus(second, -1), -sense * work / 2));
        }

        foreach (var piece in field.Pieces)
        {
            var start = Math.Max(piece.Start, member.Start);
            var end = Math.Min(piece.End, member.End);
            var line = piece[loaded];
            if (end <= start || line.Force.IsZero)
                continue;

            foreach (var (at, weight) in Gauss.Four)
            {
                var x = start + (at * (end - start));
                var part = (x - member.Start) / member.Length;
                var slope = mesh.Deflection(element, sideways, part, slope: true);
                var share = weight * (end - start);
                AddProduct(twistGained, slope, -share * line.Force.At(x - piece.Start) / member.Length);
                AddProduct(TwistAt(part), slope, -share * line.Shear.At(x - piece.Start));
            }

            // Between the pieces and the elements of a member these cancel, unless a couple acts there.
            foreach (var (x, sign) in (ReadOnlySpan<(double, int)>)[(start, -1), (end, 1)])
            {
                var part = (x - member.Start) / member.Length;
                var slope = mesh.Deflection(element, sideways, part, slope: true);
                AddProduct(TwistAt(part), slope, sign * line.Force.At(x - piece.Start) / 2);
            }
        }
    }

    /// <summary>The energy ECw φ″², from the change in the rate of twist between elements in line.</summary>
    private static IEnumerable<SparseRow> WarpingRows(IReadOnlyList<Element> elements, Freedoms active)
    {
        var beams = elements.Where(element => element.Member.Type == MemberType.Beam).ToList();
        var starts = beams.Where(beam => !beam.Member.HingedStart).Select(beam => (Node: beam.Member.From, Beam: beam));
        var ends = beams.Where(beam => !beam.Member.HingedEnd).Select(beam => (Node: beam.Member.To, Beam: beam));
        foreach (var node in starts.Concat(ends).GroupBy(end => end.Node, end => end.Beam))
        {
            var meeting = node.ToList();
            foreach (var (i, first) in meeting.Index())
            {
                foreach (var second in meeting.Skip(i + 1))
                {
                    if (first.Member.Axes.X.Cross(second.Member.Axes.X).Length > InLine)
                        continue;
                    var stiffness = Math.Min(WarpingStiffness(first.Member), WarpingStiffness(second.Member));
                    var root = Math.Sqrt(2 * stiffness / (first.Member.Length + second.Member.Length));
                    if (root > 0)
                        yield return RateOfTwist(first, root, active).Plus(RateOfTwist(second, root, active), -1);
                }
            }
        }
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
