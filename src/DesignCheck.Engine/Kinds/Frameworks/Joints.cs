using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Sections;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Frameworks;

/// <summary>Two members that meet end to end at a node.</summary>
/// <param name="Kink">The angle by which the second turns away from the line of the first.</param>
internal readonly record struct Joint(int Node, int First, int Second, double Kink);

/// <summary>What the way that members meet does to their stress: steps in section, and curves made of chords.</summary>
internal sealed class Joints
{
    // A chord that is longer than this many depths has a straight part in which beam theory holds.
    private const double ShortChord = 2;

    private readonly Framework framework;
    private readonly bool hasBrittleStock;
    private readonly List<Joint> steps = [];
    private readonly Dictionary<int, double> depthOverRadius = [];

    public Joints(Framework framework)
    {
        this.framework = framework;
        hasBrittleStock = framework.Stocks.Exists(stock => stock.Start.Material.IsBrittle);
        foreach (var meeting in MemberEnds.ByNode(framework.Members, IsOfInterest))
            NoteMeeting(meeting.Key, [.. meeting]);
    }

    /// <summary>Zero unless the member is a short chord of a curve.</summary>
    public double DepthOverRadius(int member) => depthOverRadius.GetValueOrDefault(member);

    /// <summary>Members have axes of their own, so the smaller section bears its own forces alone.</summary>
    public void AddBrittleSteps(SolvedCase solved, Analysis analysis)
    {
        foreach (var step in steps)
        {
            var smaller = SectionOf(step.First).Area <= SectionOf(step.Second).Area ? step.First : step.Second;
            var station = EndStation(solved.Solution.Fields[smaller], step.Node);
            var material = framework.StockOf(smaller)!.Material;
            var name = $"step at node {framework.NodeNames[step.Node]}";
            BrittleNotch.AddStep(analysis, solved.Case, station, material, name, framework.MemberNames[smaller]);
        }
    }

    private static Station EndStation(MemberField field, int node) =>
        field.Member.From == node
            ? Station.On(field.Pieces[0], 0)
            : Station.On(field.Pieces[^1], field.Pieces[^1].Length);

    private Section SectionOf(int member) => framework.StockOf(member)!.Section;

    private bool IsOfInterest(int member) =>
        framework.StockOf(member) is not null && (hasBrittleStock || IsShortBeam(member));

    private bool IsShortBeam(int member)
    {
        var geometry = SectionOf(member).Geometry;
        var depth = Math.Max(geometry.Height, geometry.Width);
        return framework.Members[member] is { Type: MemberType.Beam } beam && beam.Length < ShortChord * depth;
    }

    private void NoteMeeting(int node, int[] members)
    {
        foreach (var (i, first) in members.Index())
        {
            foreach (var second in members.Skip(i + 1))
                NoteStep(Between(node, first, second));
        }
        if (members is [var one, var other] && IsShortBeam(one) && IsShortBeam(other))
            NoteCurve(Between(node, one, other));
    }

    private Joint Between(int node, int first, int second)
    {
        var cosine = -framework.Members[first].AwayFrom(node).Dot(framework.Members[second].AwayFrom(node));
        return new Joint(node, first, second, Math.Acos(Math.Clamp(cosine, -1, 1)));
    }

    private void NoteStep(Joint joint)
    {
        var isOneBar = joint.Kink < MemberEnds.InLine;
        if (hasBrittleStock && isOneBar && BrittleNotch.IsStep(SectionOf(joint.First), SectionOf(joint.Second)))
            steps.Add(joint);
    }

    /// <summary>The curvature is the kink over the mean length of the two chords.</summary>
    private void NoteCurve(Joint joint)
    {
        var first = framework.Members[joint.First];
        var second = framework.Members[joint.Second];
        var curvature = 2 * joint.Kink / (first.Length + second.Length);
        var normal = first.Axes.X.Cross(second.Axes.X);
        NoteCurvature(joint.First, curvature, normal);
        NoteCurvature(joint.Second, curvature, normal);
    }

    private void NoteCurvature(int member, double curvature, Vector3D normal) =>
        depthOverRadius[member] = Math.Max(DepthOverRadius(member), curvature * DepthInPlane(member, normal));

    /// <summary>The section's extent in the plane of the curve.</summary>
    private double DepthInPlane(int member, Vector3D normal)
    {
        var section = SectionOf(member);
        var axes = framework.Members[member].Axes;
        var curvesAlongY = Math.Abs(normal.Dot(axes.Z)) >= Math.Abs(normal.Dot(axes.Y));
        var profile = (curvesAlongY ? section.Y : section.Z).Profile!;
        return profile.High - profile.Low;
    }
}
