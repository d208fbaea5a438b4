using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Frameworks;

/// <summary>Questions about a member and one of the nodes that it ends at.</summary>
internal static class MemberEnds
{
    // In radians, or as a sine. Members within about 6° are one straight bar, as drawn with rounded coordinates.
    public const double InLine = 0.1;

    public static int[] EndNodes(this Member member) => [member.From, member.To];

    public static int OtherEnd(this Member member, int node) => member.From == node ? member.To : member.From;

    /// <summary>The direction in which it leaves a node.</summary>
    public static Vector3D AwayFrom(this Member member, int node) =>
        member.From == node ? member.Axes.X : -member.Axes.X;

    public static bool IsHingedAt(this Member member, int node) =>
        member.From == node ? member.HingedStart : member.HingedEnd;

    public static bool IsInLineWith(this Member member, Member other) =>
        member.Axes.X.Cross(other.Axes.X).Length < InLine;

    /// <summary>Whether it can pass a moment on to a node.</summary>
    public static bool IsStiffInBending(this Member member) => member.Type is MemberType.Beam or MemberType.Rigid;

    /// <summary>Whether it stands for a stiffness, and so has no section or material.</summary>
    public static bool IsLink(this Member member) => member.Type is MemberType.Spring or MemberType.Rigid;

    /// <summary>For each node, the members that end there and that a condition picks.</summary>
    public static ILookup<int, int> ByNode(IReadOnlyList<Member> members, Func<int, bool> counts) =>
        Enumerable
            .Range(0, members.Count)
            .Where(counts)
            .SelectMany(member => members[member].EndNodes(), (member, node) => new { member, node })
            .ToLookup(end => end.node, end => end.member);
}
