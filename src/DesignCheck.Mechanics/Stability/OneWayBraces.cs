using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Mechanics.Stability;

/// <summary>A one-way member or a lifting support braces both ways only while its own force is more than bracing asks of it.</summary>
internal static class OneWayBraces
{
    // A brace at a point must hold this share of the compression (EN 1993-1-1, 5.3.3(4); AISC 360, appendix 6.2.2).
    private const double BraceShare = 0.01;

    // The initial sway φ0 of EN 1993-1-1, 5.3.2(3).
    private const double Lean = 1.0 / 200;

    /// <summary>Its structure, with the supports lifted that bear too little to brace it.</summary>
    public static Structure WithLightSupportsLifted(Solution solution)
    {
        var structure = solution.Structure;
        if (!structure.Supports.Any(support => support.Lifts))
            return structure;
        return structure with
        {
            Supports =
            [
                .. structure.Supports.Select((each, i) => LiftingForce(solution, i) > 0 ? each.Lifted() : each),
            ],
        };
    }

    /// <summary>Loads that push each part the wrong way, where bracing could ask more of it than it carries.</summary>
    public static List<Load> Nudges(Solution solution)
    {
        var structure = solution.Structure;
        var nudges = new List<Load>();
        foreach (var (index, support) in structure.Supports.Index())
        {
            var force = Math.Max(LiftingForce(solution, index), LiftingForceFromAfar(solution, index));
            if (force > 0)
                nudges.Add(new NodeLoad(support.Node, Upwards(support, force)));
        }
        foreach (
            var (index, member) in structure
                .Members.Index()
                .Where(each => each.Item is { Acts: not null, IsSlack: false })
        )
        {
            var force = BracingForce(solution, member);
            if (force > Math.Abs(Chords.MeanCompression(solution.Fields[index])))
                nudges.AddRange(Slackening(member, force));
        }
        return nudges;
    }

    /// <summary>Loads that slacken a member which carries less than it would need to brace a flange with this force.</summary>
    public static Load[] NudgesAsFlangeBrace(MemberField brace, double flangeForce) =>
        BraceShare * flangeForce > Math.Abs(Chords.MeanCompression(brace))
            ? Slackening(brace.Member, BraceShare * flangeForce)
            : [];

    /// <summary>A structure in which the slack members act that a motion would take up, as the other of two crossed rods does.</summary>
    /// <param name="motion">With every member acting.</param>
    public static Structure WithSlackTakenUp(Structure structure, Solution motion)
    {
        bool IsTakenUp(Member member, MemberField field) =>
            member.Acts == OneWay.TensionOnly ? Chords.MeanCompression(field) < 0 : Chords.MeanCompression(field) > 0;
        return structure with
        {
            Members =
            [
                .. structure.Members.Zip(motion.Fields, (member, field) =>
                    member.IsSlack && IsTakenUp(member, field) ? member with { IsSlack = false } : member
                ),
            ],
        };
    }

    /// <summary>What bracing asks of a support that may lift; 0 where it bears more than that.</summary>
    private static double LiftingForce(Solution solution, int index)
    {
        var support = solution.Structure.Supports[index];
        if (!support.Lifts || support.IsLifted)
            return 0;
        var compression = solution
            .Fields.Where(field => field.Member.From == support.Node || field.Member.To == support.Node)
            .Select(Chords.MeanCompression)
            .Append(0)
            .Max();
        var force = BraceShare * compression;
        return force > support.Upwards(solution.Reactions[index]) ? force : 0;
    }

    /// <summary>The same for what stands on it through a post or a bracket.</summary>
    private static double LiftingForceFromAfar(Solution solution, int index)
    {
        var structure = solution.Structure;
        var support = structure.Supports[index];
        if (!support.Lifts || support.IsLifted)
            return 0;
        var reaction = support.Upwards(solution.Reactions[index]);
        if (reaction > BraceShare * solution.Fields.Sum(field => Math.Max(0, Chords.MeanCompression(field))))
            return 0;
        try
        {
            var lifted = structure with
            {
                Supports = [.. structure.Supports.Select((each, i) => i == index ? each.Lifted() : each)],
            };
            var push = new Loading([new NodeLoad(support.Node, Upwards(support, 1))], Settling: 0);
            var motions = Solver.Solve(new Assembly(lifted, solution.Assembly.Gaps), push).Displacements;
            var force = WorkOfLean(solution, motions) / support.Upwards(motions[support.Node]);
            return force > reaction ? force : 0;
        }
        catch (MechanismException)
        {
            // The whole would overturn about its other supports, which is no question of bracing.
            return 0;
        }
    }

    private static double BracingForce(Solution solution, Member member)
    {
        var motions = Solver.Solve(solution.Assembly, new Loading(Slackening(member, 1), Settling: 0)).Displacements;
        return WorkOfLean(solution, motions) / Math.Abs(Drift(member, motions).Dot(member.Axes.X));
    }

    /// <summary>
    /// The virtual work Σ P L θ ψ of a structure that leans in the shape of a motion, where the leans θ are its turns ψ
    /// scaled to φ0. It is negative where tension steadies that shape.
    /// </summary>
    private static double WorkOfLean(Solution solution, Vector6[] motions)
    {
        double Turn(Member each) => Drift(each, motions).Cross(each.Axes.X).Length / each.Length;
        var work = solution.Fields.Sum(field =>
            Chords.MeanCompression(field) * field.Member.Length * Math.Pow(Turn(field.Member), 2)
        );
        return Lean * work / solution.Structure.Members.Max(Turn);
    }

    private static Vector3D Drift(Member member, Vector6[] motions) =>
        motions[member.To].Linear - motions[member.From].Linear;

    private static Vector6 Upwards(Support support, double force) =>
        new(force * (support.Normal ?? Vector3D.UnitY), default);

    private static Load[] Slackening(Member member, double force)
    {
        var atEnd = (member.Acts == OneWay.TensionOnly ? -force : force) * member.Axes.X;
        return [new NodeLoad(member.From, new(-atEnd, default)), new NodeLoad(member.To, new(atEnd, default))];
    }
}
