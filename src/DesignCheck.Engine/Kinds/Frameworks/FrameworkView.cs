using DesignCheck.Engine.Results;
using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Frameworks;

/// <summary>Puts a truss or a frame on the page; one in space is seen from above and to the right.</summary>
internal sealed class FrameworkView(Framework framework)
{
    // An axonometric view, turned 30° about y and tilted 20°: the page's right and up, in the model's axes.
    private static readonly Vector3D Right = new(0.866, 0, -0.5);
    private static readonly Vector3D Up = new(-0.171, 0.94, -0.296);

    public Trace Through(Stroke stroke, IEnumerable<Vector3D> points, string? label = null, Cell? value = null) =>
        Trace.Of(stroke, points.Select(point => (PageX(point), PageY(point))), label, value);

    public Trace Along(Stroke stroke, Member member, string? label = null) =>
        Through(stroke, [framework.Points[member.From], framework.Points[member.To]], label);

    /// <param name="sense">1 for anticlockwise on the page, and −1 for clockwise.</param>
    public Trace Couple(Vector3D at, int sense, Cell value) =>
        Trace.Of(Stroke.Couple, [new(PageX(at), PageY(at)), new(sense, 0)], value: value);

    private double PageX(Vector3D v) => framework.IsPlane ? v.X : (Right.X * v.X) + (Right.Z * v.Z);

    private double PageY(Vector3D v) => framework.IsPlane ? v.Y : (Up.Y * v.Y) + (Up.X * v.X) + (Up.Z * v.Z);
}
