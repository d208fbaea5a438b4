using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Frameworks;

/// <summary>Beams in line, between the nodes that hold their twist.</summary>
/// <param name="HeldEnds">How many of its two ends are held in twist.</param>
/// <param name="IsBuiltIn">Whether an end is held against warping too.</param>
internal sealed record TwistRun(BracedRun Line, int HeldEnds, bool IsBuiltIn)
{
    /// <summary>With one end free to twist and nothing to hold its warping, only Saint-Venant torsion resists.</summary>
    public double EffectiveLength
    {
        get
        {
            if (HeldEnds == 2)
                return Line.Length;
            return IsBuiltIn ? 2 * Line.Length : double.PositiveInfinity;
        }
    }
}

/// <summary>
/// In space, a beam's twist is held by a support that fixes it, or by a beam that is joined to it rigidly at an angle.
/// A bar, a spring or a pin does not hold it.
/// </summary>
internal sealed class TwistRuns
{
    // Members within about 6° are in line.
    private const double InLine = 0.1;

    private readonly Structure structure;
    private readonly ILookup<int, int> beamsAt;
    private readonly Dictionary<int, Support> supportAt;
    private readonly Dictionary<int, TwistRun> runOfMember = [];

    public TwistRuns(Structure structure)
    {
        this.structure = structure;
        var members = structure.Members;
        var stiff = Enumerable
            .Range(0, members.Count)
            .Where(i => members[i].Type is MemberType.Beam or MemberType.Rigid);
        beamsAt = stiff
            .SelectMany(i => new[] { members[i].From, members[i].To }, (i, node) => (i, node))
            .ToLookup(end => end.node, end => end.i);
        supportAt = structure.Supports.ToDictionary(support => support.Node);
    }

    public TwistRun Of(int member)
    {
        if (runOfMember.TryGetValue(member, out var known))
            return known;

        List<int> members = [member];
        var start = Follow(member, structure.Members[member].From, members);
        var end = Follow(member, structure.Members[member].To, members);
        var heldEnds = (start.IsHeld ? 1 : 0) + (end.IsHeld ? 1 : 0);
        var run = new TwistRun(
            new BracedRun(structure, [.. members]),
            heldEnds,
            start.HoldsWarping || end.HoldsWarping
        );
        members.ForEach(each => runOfMember[each] = run);
        return run;
    }

    private RunEnd Follow(int member, int node, List<int> members)
    {
        while (true)
        {
            var axis = structure.Members[member].Axes.X;
            var others = beamsAt[node].Where(other => other != member).ToList();
            var inLine = others.FindAll(other => structure.Members[other].Axes.X.Cross(axis).Length < InLine);
            var held = supportAt.GetValueOrDefault(node)?.Fixed ?? Freedoms.None;
            if (HoldsTurn(held, axis) || others.Except(inLine).Any(other => !IsHingedAt(other, node)))
                return new RunEnd(IsHeld: true, HoldsWarping: held == Freedoms.All || inLine.Count > 0);
            if (inLine is not [var next] || members.Contains(next))
                return new RunEnd(IsHeld: false, HoldsWarping: false);

            members.Add(next);
            member = next;
            node = structure.Members[next].From == node ? structure.Members[next].To : structure.Members[next].From;
        }
    }

    /// <summary>Whether the fixed rotations take in most of a rotation about an axis.</summary>
    private static bool HoldsTurn(Freedoms held, Vector3D axis) =>
        Enumerable.Range(0, 3).Sum(i => held.Has(3 + i) ? axis[i] * axis[i] : 0) > 0.5;

    private bool IsHingedAt(int member, int node) =>
        structure.Members[member] is var it && (it.From == node ? it.HingedStart : it.HingedEnd);

    private readonly record struct RunEnd(bool IsHeld, bool HoldsWarping);
}
