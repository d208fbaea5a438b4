using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Mechanics.Stability;

/// <summary>The straight line between two nodes, with the mean compression along it.</summary>
internal readonly record struct Chord(int From, int To, double Compression);

/// <summary>What the turning of members as a whole does to a structure, their own bowing aside.</summary>
internal static class Chords
{
    /// <summary>The factor on the loads at which it buckles in sway alone: the P-Δ effect, without P-δ.</summary>
    public static double SwayFactor(Assembly assembly, IEnumerable<Chord> chords)
    {
        var nodes = assembly.Structure.Nodes;
        var form = new List<(SparseRow Row, double Weight)>();
        foreach (var chord in chords)
        {
            var line = nodes[chord.To] - nodes[chord.From];
            var axes = Axes.Along(line, 0);
            form.Add((Drift(chord, axes.Y), chord.Compression / line.Length));
            form.Add((Drift(chord, axes.Z), chord.Compression / line.Length));
        }
        return 1 / Math.Max(0, assembly.LargestEigenvalue(form));
    }

    /// <summary>
    /// How far a shallow arch has gone towards being flat. A member that turns by ψ spans less by ψ²/2; this is twice
    /// the further turning that this causes, over ψ, in the members that are in compression. In a two-bar truss it is
    /// the first-order deflection over the rise, and that truss snaps through at 0.192. In a frame that sways it is nil.
    /// </summary>
    public static double Flattening(Solution solution)
    {
        var members = solution.Structure.Members;
        var turns = members.Select(member => Turn(member, solution)).ToList();
        var shortening = new List<Load>();
        foreach (var (i, member) in members.Index().Where(each => each.Item.Type != MemberType.Rigid))
            shortening.Add(new FreeStrain(i, member.Start, member.End, 0, -turns[i].Dot(turns[i]) / 2));
        var shortened = Solver.Solve(solution.Assembly, new Loading(shortening, Settling: 0));

        var first = 0.0;
        var further = 0.0;
        foreach (var (i, member) in members.Index())
        {
            var weight = Math.Max(0, MeanCompression(solution.Fields[i])) * member.Length;
            first += weight * turns[i].Dot(turns[i]);
            further += weight * turns[i].Dot(Turn(member, shortened));
        }
        return first == 0 ? 0 : Math.Max(0, 2 * further / first);
    }

    public static double MeanCompression(MemberField field) =>
        -field.Pieces.Sum(piece => piece[Act.Axial].Force.Integral(0).At(piece.Length)) / field.Member.Length;

    /// <summary>The drift of a member's far end across it, over its length.</summary>
    private static Vector Turn(Member member, Solution solution)
    {
        var motion = solution.Displacements[member.To].Linear - solution.Displacements[member.From].Linear;
        return 1 / member.Length * (motion - (motion.Dot(member.Axes.X) * member.Axes.X));
    }

    private static SparseRow Drift(Chord chord, Vector across)
    {
        var from = 6 * chord.From;
        var to = 6 * chord.To;
        return new([from, from + 1, from + 2, to, to + 1, to + 2], [-across.X, -across.Y, -across.Z, across.X, across.Y, across.Z]);
    }
}
