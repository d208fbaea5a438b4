using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Mechanics.Structures;

/// <summary>The lowest buckling load and the lowest bending frequency. Both are NaN if a stiffness is not known.</summary>
internal static class Eigenproblems
{
    private static readonly Act[] Planes = [Act.BendingY, Act.BendingZ];

    /// <summary>
    /// The factor on a solution's axial forces at which the structure buckles by bending; infinite if it never does.
    /// Bars stay straight: their own buckling is judged one by one.
    /// </summary>
    /// <param name="structure">The solution's, with the freedoms that may buckle active.</param>
    /// <exception cref="MechanismException">The structure can move freely in those freedoms.</exception>
    public static double BucklingFactor(Structure structure, Solution solution)
    {
        var beams = structure.Members.Count(member => member.Type == MemberType.Beam);
        var divisions =
            beams <= 40 ? 16
            : beams <= 400 ? 8
            : 4;
        var mesh = new Mesh(structure, divisions, member => Steps(solution.Fields[member]));
        if (mesh.Assembly.Gaps.Missing.Count > 0)
            return double.NaN;
        var softening =
            from each in mesh.Elements
            let member = each.Element.Member
            from piece in solution.Fields[each.Parent].Pieces
            let start = Math.Max(piece.Start, member.Start)
            let length = Math.Min(piece.End, member.End) - start
            where length > 0 && !piece[Act.Axial].Force.IsZero
            from act in Planes
            where each.Element.Moves[(int)act]
            from point in member.Type == MemberType.Beam ? Gauss.Four : [(At: 0.5, Weight: 1)]
            let x = start + (point.At * length)
            select (
                Row: mesh.Deflection(each.Element, act, (x - member.Start) / member.Length, slope: true),
                Weight: -piece[Act.Axial].Force.At(x - piece.Start) * point.Weight * length
            );
        var largest = mesh.Assembly.LargestEigenvalue(softening);
        // Slender ties can swamp the iteration. Leaving out the stiffening that tension gives is safe.
        largest = double.IsNaN(largest)
            ? mesh.Assembly.LargestEigenvalue(softening.Where(term => term.Weight > 0))
            : largest;
        // Cubic elements are too stiff, by 0.75 % for four of them between fixed ends and falling with the fourth power.
        var allowance = divisions == 16 ? 1 : 1 + (0.0085 * Math.Pow(4.0 / divisions, 4));
        return 1 / (allowance * Math.Max(0, largest));
    }

    /// <summary>In rad/s, for a line of members along x. Rotary inertia and gyroscopic effects are left out.</summary>
    /// <exception cref="MechanismException">The structure can move freely.</exception>
    public static double LowestFrequency(Structure line, IReadOnlyList<(double At, double Mass)> masses, bool ownMass)
    {
        var mesh = new Mesh(line, 12, member =>
            masses.Select(mass => mass.At).Concat(line.Members[member].Segments.Select(segment => segment.Start))
        );
        if (mesh.Assembly.Gaps.Missing.Count > 0)
            return double.NaN;
        var elements = mesh.Assembly.Elements;
        var lumps = masses.Select(mass =>
            (Element: Array.Find(elements, element => mass.At < element.Member.End) ?? elements[^1], mass.At, mass.Mass)
        );
        var spread =
            from element in ownMass ? elements : []
            from slice in element.Slices
            from point in Gauss.Four
            let x = slice.Start + (point.At * (slice.End - slice.Start))
            select (
                Element: element,
                At: x,
                Mass: slice.Segment!.MassPerLength(x) * point.Weight * (slice.End - slice.Start)
            );
        var inertia =
            from each in lumps.Concat(spread)
            from act in Planes
            where each.Element.Moves[(int)act]
            select (
                mesh.Deflection(
                    each.Element,
                    act,
                    (each.At - each.Element.Member.Start) / each.Element.Member.Length,
                    slope: false
                ),
                each.Mass
            );
        return 1 / Math.Sqrt(mesh.Assembly.LargestEigenvalue(inertia));
    }

    /// <summary>Where the section or the axial force steps.</summary>
    private static IEnumerable<double> Steps(MemberField field) =>
        field
            .Pieces.Where(
                (piece, i) =>
                    i > 0
                    && (
                        piece.Jump.Linear.X != 0
                        || piece.Segment != field.Pieces[i - 1].Segment
                        || piece.Segment?.EndSection is not null
                    )
            )
            .Select(piece => piece.Start);
}
