using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Mechanics.Structures;

/// <summary>
/// A rotation of a node that nothing resists and that moves nothing, as where every member is hinged to it. It is no
/// mechanism unless a moment acts about it.
/// </summary>
/// <param name="Axis">Of unit length.</param>
internal readonly record struct IdleRotation(int Node, Vector3D Axis)
{
    // A held axis that leaves the span of the others by less than this angle adds nothing to it but rounding.
    private const double InSpan = 1e-9;

    // A global axis must stand out of the span by this much to give an idle axis accurately. One always does, by 1/√3.
    private const double ClearOfSpan = 0.3;

    private static readonly int[] GlobalAxes = [Freedom.X, Freedom.Y, Freedom.Z];

    public int NearestFreedom => Freedom.Rx + NearestGlobalAxis(Axis);

    public bool IsAboutGlobalAxis => Math.Abs(Axis[NearestGlobalAxis(Axis)]) == 1;

    /// <summary>Adds those of an assembly that has its members and supports.</summary>
    public static void FindAll(Assembly assembly, List<IdleRotation> found)
    {
        var isWelded = WeldedNodes(assembly.Structure);
        if (Array.IndexOf(isWelded, false) >= 0)
            found.AddRange(AtHingedNodes(assembly, isWelded));
    }

    /// <summary>The row of a spring that resists this rotation alone.</summary>
    public SparseRow Spring(double rootStiffness) =>
        new(
            [
                NodeFreedoms.Index(Node, Freedom.Rx),
                NodeFreedoms.Index(Node, Freedom.Ry),
                NodeFreedoms.Index(Node, Freedom.Rz),
            ],
            [rootStiffness * Axis.X, rootStiffness * Axis.Y, rootStiffness * Axis.Z]
        );

    private static int NearestGlobalAxis(Vector3D direction) => GlobalAxes.MaxBy(axis => Math.Abs(direction[axis]));

    /// <summary>By node, whether some member is joined to it without a hinge.</summary>
    private static bool[] WeldedNodes(Structure structure)
    {
        var isWelded = new bool[structure.Nodes.Count];
        foreach (var member in structure.Members)
        {
            isWelded[member.From] |= !member.HingedStart;
            isWelded[member.To] |= !member.HingedEnd;
        }
        return isWelded;
    }

    private static IEnumerable<IdleRotation> AtHingedNodes(Assembly assembly, bool[] isWelded)
    {
        var twistAxes = TwistAxesByNode(assembly.Structure);
        var sprung = assembly.Springs.Select(spring => spring.Index).ToHashSet();
        bool IsHeld(int index) => !assembly.IsFree[index] || sprung.Contains(index);
        foreach (var node in Enumerable.Range(0, isWelded.Length).Where(node => !isWelded[node]))
        {
            var supported = GlobalAxes
                .Where(axis => IsHeld(NodeFreedoms.Index(node, Freedom.Rx + axis)))
                .Select(Vector3D.Unit);
            foreach (var axis in AxesSquareTo(supported.Concat(twistAxes[node])))
                yield return new(node, axis);
        }
    }

    /// <summary>A hinge frees bending, but a member still resists a rotation about its own axis.</summary>
    private static ILookup<int, Vector3D> TwistAxesByNode(Structure structure) =>
        structure
            .Members.Where(member => member.CarriesTorsion)
            .SelectMany(
                member => new[] { member.From, member.To },
                (member, node) => new { Node = node, Axis = member.Axes.X }
            )
            .ToLookup(end => end.Node, end => end.Axis);

    /// <summary>By Gram-Schmidt: a basis of the held axes is completed from the global ones.</summary>
    private static List<Vector3D> AxesSquareTo(IEnumerable<Vector3D> held)
    {
        var basis = new List<Vector3D>(GlobalAxes.Length);
        foreach (var axis in held)
            Extend(basis, axis, InSpan);
        var heldCount = basis.Count;
        foreach (var axis in GlobalAxes)
            Extend(basis, Vector3D.Unit(axis), ClearOfSpan);
        return basis[heldCount..];
    }

    private static void Extend(List<Vector3D> basis, Vector3D axis, double leastRemainder)
    {
        var rest = basis.Aggregate(axis.Direction, (left, known) => left - (left.Dot(known) * known));
        if (rest.Length <= leastRemainder)
            return;
        basis.Add(rest.Direction);
    }
}
