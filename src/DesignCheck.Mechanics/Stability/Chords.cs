using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Mechanics.Stability;

/// <summary>The straight line between two nodes, with the mean compression along it.</summary>
internal readonly record struct Chord(int From, int To, double Compression);

/// <summary>What the turning of members as a whole does to a structure, their own bowing aside.</summary>
internal static class Chords
{
    // Two struts that meet at a kink between these angles, in radians, are a shallow arch.
    private const double Straight = 1e-5;
    private const double Shallow = 0.7;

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

        var further = members.Select(member => Turn(member, shortened)).ToList();
        var thrusts = Array.ConvertAll(solution.Fields, field =>
            Math.Max(0, MeanCompression(field)) * field.Member.Length
        );

        double Feedback(IReadOnlyList<int> some)
        {
            var first = some.Sum(i => thrusts[i] * turns[i].Dot(turns[i]));
            return first == 0 ? 0 : Math.Max(0, 2 * some.Sum(i => thrusts[i] * turns[i].Dot(further[i])) / first);
        }

        // One arch in a large structure would be lost in the mean, so each shallow joint is taken by itself too.
        var worst = Feedback([.. Enumerable.Range(0, members.Count)]);
        var struts = Enumerable.Range(0, members.Count).Where(i => thrusts[i] > 0);
        var ends = struts.SelectMany(i =>
            new[] { new StrutEnd(i, members[i].From, 1), new StrutEnd(i, members[i].To, -1) }
        );
        foreach (var joint in ends.GroupBy(end => end.Node))
        {
            foreach (
                var (a, b) in joint
                    .SelectMany(_ => joint, (a, b) => (a, b))
                    .Where(pair => pair.a.Member < pair.b.Member)
            )
            {
                var kink = (a.Away * members[a.Member].Axes.X) + (b.Away * members[b.Member].Axes.X);
                if (kink.Length is < Straight or > Shallow)
                    continue;
                var change = (a.Away * turns[a.Member]) + (b.Away * turns[b.Member]);
                var riseLost = -change.Dot(kink) / kink.Dot(kink);
                worst = Math.Max(worst, Math.Min(riseLost, Feedback([a.Member, b.Member])));
            }
        }
        return worst;
    }

    public static double MeanCompression(MemberField field) =>
        -field.Pieces.Sum(piece => piece[Act.Axial].Force.Integral(0).At(piece.Length)) / field.Member.Length;

    /// <summary>The drift of a member's far end across it, over its length.</summary>
    private static Vector3D Turn(Member member, Solution solution)
    {
        var motion = solution.Displacements[member.To].Linear - solution.Displacements[member.From].Linear;
        return 1 / member.Length * (motion - (motion.Dot(member.Axes.X) * member.Axes.X));
    }

    private static SparseRow Drift(Chord chord, Vector3D across)
    {
        var from = 6 * chord.From;
        var to = 6 * chord.To;
        return new(
            [from, from + 1, from + 2, to, to + 1, to + 2],
            [-across.X, -across.Y, -across.Z, across.X, across.Y, across.Z]
        );
    }

    /// <param name="Away">1 if the member's x points away from the node, else −1.</param>
    private readonly record struct StrutEnd(int Member, int Node, int Away);
}
