using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Frameworks;

/// <summary>Two members that meet end to end at a node.</summary>
/// <param name="Kink">The angle by which the second turns away from the line of the first.</param>
internal readonly record struct Joint(int Node, int First, int Second, double Kink);

/// <summary>What the way that members meet does to their stress: steps in section, and curves made of chords.</summary>
internal sealed class Joints
{
    // Members within about 6° are one bar, so a change of section between them is a step in it.
    private const double InLine = 0.1;

    // A chord that is longer than this many depths has a straight part in which beam theory holds.
    private const double ShortChord = 2;

    private readonly Framework framework;
    private readonly List<Joint> steps = [];
    private readonly Dictionary<int, double> depthOverRadius = [];

    public Joints(Framework framework)
    {
        this.framework = framework;
        var members = Enumerable.Range(0, framework.Members.Count).Where(IsOfInterest);
        var ends = members.SelectMany(
            member => new[] { framework.Members[member].From, framework.Members[member].To },
            (member, node) => (member, node)
        );
        foreach (var meeting in ends.GroupBy(end => end.node, end => end.member))
        {
            var here = meeting.ToList();
            foreach (var (i, first) in here.Index())
            {
                foreach (var second in here.Skip(i + 1))
                    Note(Between(meeting.Key, first, second), isAlone: here.Count == 2);
            }
        }
    }

    /// <summary>Zero unless the member is a short chord of a curve.</summary>
    public double DepthOverRadius(int member) => depthOverRadius.GetValueOrDefault(member);

    public void AddBrittleSteps(SolvedCase solved, Analysis analysis, Func<int, string> nodeName)
    {
        foreach (var step in steps)
        {
            var small =
                framework.StockOf(step.First)!.Section.Area <= framework.StockOf(step.Second)!.Section.Area
                    ? step.First
                    : step.Second;
            var field = solved.Solution.Fields[small];
            var isAtStart = field.Member.From == step.Node;
            var piece = isAtStart ? field.Pieces[0] : field.Pieces[^1];
            var at = isAtStart ? 0 : piece.Length;
            var station = new Station(piece, at, piece.ForcesAt(at));
            var material = framework.StockOf(small)!.Material;
            BrittleNotch.AddStep(
                analysis,
                solved.Case,
                [station],
                _ => material,
                $"step at node {nodeName(step.Node)}",
                framework.MemberNames[small]
            );
        }
    }

    private bool IsOfInterest(int member) =>
        framework.StockOf(member) is not null && (HasBrittleStock || IsShortBeam(member));

    private bool HasBrittleStock =>
        hasBrittleStock ??= framework.Stocks.Exists(stock => stock.Start.Material.IsBrittle);

    private bool? hasBrittleStock;

    private double Depth(int member) =>
        framework.StockOf(member)!.Section.Geometry is var shape ? Math.Max(shape.Height, shape.Width) : 0;

    private bool IsShortBeam(int member) =>
        framework.Members[member].Type == MemberType.Beam
        && framework.Members[member].Length < ShortChord * Depth(member);

    private Joint Between(int node, int first, int second)
    {
        Mechanics.Numerics.Vector3D Away(int member) =>
            framework.Members[member].From == node
                ? framework.Members[member].Axes.X
                : -framework.Members[member].Axes.X;
        return new Joint(node, first, second, Math.Acos(Math.Clamp(-Away(first).Dot(Away(second)), -1, 1)));
    }

    private void Note(Joint joint, bool isAlone)
    {
        var first = framework.StockOf(joint.First)!;
        var second = framework.StockOf(joint.Second)!;
        if (HasBrittleStock && joint.Kink < InLine && BrittleNotch.IsStep(first.Section, second.Section))
            steps.Add(joint);
        if (!isAlone || !IsShortBeam(joint.First) || !IsShortBeam(joint.Second))
            return;

        var a = framework.Members[joint.First];
        var b = framework.Members[joint.Second];
        var curvature = 2 * joint.Kink / (a.Length + b.Length);
        var normal = a.Axes.X.Cross(b.Axes.X);
        foreach (var member in (int[])[joint.First, joint.Second])
            depthOverRadius[member] = Math.Max(DepthOverRadius(member), curvature * DepthInPlane(member, normal));
    }

    /// <summary>The section's extent in the plane of the curve.</summary>
    private double DepthInPlane(int member, Mechanics.Numerics.Vector3D normal)
    {
        var section = framework.StockOf(member)!.Section;
        var axes = framework.Members[member].Axes;
        var profile = (Math.Abs(normal.Dot(axes.Z)) >= Math.Abs(normal.Dot(axes.Y)) ? section.Y : section.Z).Profile!;
        return profile.High - profile.Low;
    }
}
