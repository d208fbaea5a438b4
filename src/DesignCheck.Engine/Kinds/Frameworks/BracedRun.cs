using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Stability;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Frameworks;

/// <summary>The members that lie in line between two braces.</summary>
internal sealed class BracedRun
{
    // A member whose depth is within 60° of the vertical has a top flange, which a deck or purlins lie on.
    private const double Upright = 0.5;

    private readonly Structure structure;
    private readonly Vector3D direction;
    private readonly Vector3D depthDirection;
    private readonly int first;
    private readonly int last;

    public BracedRun(Structure structure, int[] members)
    {
        this.structure = structure;
        Members = members;
        direction = structure.Members[members[0]].Axes.X;
        depthDirection = DepthDirection(structure.Members[members[0]]);
        if (depthDirection.Y < 0)
            depthDirection = -depthDirection;

        var ends = members
            .SelectMany(member => new[] { structure.Members[member].From, structure.Members[member].To })
            .ToList();
        first = ends.MinBy(node => structure.Nodes[node].Dot(direction));
        last = ends.MaxBy(node => structure.Nodes[node].Dot(direction));
    }

    public int[] Members { get; }

    public double Length => (structure.Nodes[last] - structure.Nodes[first]).Dot(direction);

    public bool HasTop => depthDirection.Y > Upright;

    /// <summary>From end to end, so that cutting a column in two does not make its bow a sway.</summary>
    public Chord ChordIn(Solution solution)
    {
        var total = Members.Sum(member =>
            Chords.MeanCompression(solution.Fields[member]) * structure.Members[member].Length
        );
        return new Chord(first, last, total / Members.Sum(member => structure.Members[member].Length));
    }

    public IEnumerable<PlacedPiece> Place(Solution solution)
    {
        foreach (var field in Members.Select(member => solution.Fields[member]))
        {
            var start = (structure.Nodes[field.Member.From] - structure.Nodes[first]).Dot(direction);
            var sense = field.Member.Axes.X.Dot(direction) < 0 ? -1 : 1;
            var side = DepthDirection(field.Member).Dot(depthDirection) < 0 ? -1 : 1;
            foreach (var piece in field.Pieces)
                yield return new PlacedPiece(piece, start + (sense * piece.Start), sense, side);
        }
    }

    private static Vector3D DepthDirection(Member member) =>
        member.Segments is [{ Section.IsStrongAlongY: false }] ? member.Axes.Z : member.Axes.Y;
}
