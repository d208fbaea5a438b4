using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Frameworks;

/// <summary>Draws a truss or a frame; one in space is seen from above and to the right.</summary>
internal sealed class FrameworkSketch(Framework framework, string[] nodeNames)
{
    private const int MostLabels = 40;
    private const int MostDiagrams = 200;

    private double Size => framework.Points.Max(point => (point - framework.Points[0]).Length);

    public Figure Members(List<Applied> loads)
    {
        var traces = framework
            .Members.Select(
                (member, i) => Trace.Of(Stroke.Member, [Node(member.From), Node(member.To)], framework.MemberNames[i])
            )
            .ToList();
        traces.AddRange(
            framework.Supports.Select(support => Trace.Of(Structural.SupportSymbols.Of(support), [Node(support.Node)]))
        );
        if (nodeNames.Length <= MostLabels)
            traces.AddRange(nodeNames.Select((name, i) => Trace.Of(Stroke.Label, [Node(i)], name)));
        foreach (var applied in loads.Take(MostLabels))
        {
            foreach (var load in applied.Loads.Take(1))
                Add(load, traces);
            if (applied.Strike is { Unit: NodeLoad blow } strike)
                traces.Add(
                    Trace.Of(
                        Stroke.Force,
                        [Node(blow.Node), Project(blow.Value.Linear)],
                        "impact",
                        Cell.Of(strike.Mass, Measure.Mass)
                    )
                );
        }
        return new Figure("Members by utilization, with supports and loads", Layout.Sketch, traces);
    }

    public IEnumerable<Figure> Deflected(SolvedCase solved, bool named)
    {
        var lines = solved
            .Solution.Fields.Select(field =>
            {
                var member = field.Member;
                var steps = field.Pieces.TrueForAll(piece =>
                    piece[Act.BendingY].Force.IsZero && piece[Act.BendingZ].Force.IsZero
                )
                    ? 1
                    : 8;
                return Enumerable
                    .Range(0, steps + 1)
                    .Select(i => i * member.Length / steps)
                    .Select(x =>
                        (
                            At: framework.Points[member.From] + (x * member.Axes.X),
                            Motion: member.Axes.ToGlobal(
                                field.PieceAt(x).DisplacementAt(x - field.PieceAt(x).Start).Linear
                            )
                        )
                    )
                    .ToList();
            })
            .ToList();
        var peak = lines.SelectMany(line => line).MaxBy(point => point.Motion.Length);
        if (!(peak.Motion.Length > 0))
            yield break;
        var scale = double.Parse(
            Numbers.Round(0.06 * Size / peak.Motion.Length, 2),
            System.Globalization.CultureInfo.InvariantCulture
        );
        yield return new Figure(
            $"Deflected shape{(named ? $", {solved.Case.Name}" : "")}, magnified {Numbers.Round(scale)} times",
            Layout.Sketch,
            [
                .. framework.Members.Select(member => Trace.Of(Stroke.Dashed, [Node(member.From), Node(member.To)])),
                .. lines.Select(line =>
                    Trace.Of(Stroke.Line, line.Select(point => Project(point.At + (scale * point.Motion))))
                ),
                Trace.Of(
                    Stroke.Mark,
                    [Project(peak.At + (scale * peak.Motion))],
                    value: Cell.Of(peak.Motion.Length, Measure.Length)
                ),
            ]
        );
    }

    /// <summary>Each moment is drawn out from the side that it stretches.</summary>
    public IEnumerable<Figure> Moments(SolvedCase solved, bool named)
    {
        var lines = solved
            .Solution.Fields.Where(field => field.Member.Type == MemberType.Beam)
            .Select(field =>
                field
                    .Pieces.SelectMany(
                        piece =>
                            Enumerable
                                .Range(0, 9)
                                .Select(i => i * piece.Length / 8)
                                .Append(
                                    Extremes
                                        .Resultant(piece[Act.BendingY].Force, piece[Act.BendingZ].Force, piece.Length)
                                        .At
                                )
                                .Order(),
                        (piece, s) =>
                            (
                                At: framework.Points[field.Member.From] + ((piece.Start + s) * field.Member.Axes.X),
                                Moment: field.Member.Axes.ToGlobal(
                                    new Vector3D(0, -piece[Act.BendingY].Force.At(s), -piece[Act.BendingZ].Force.At(s))
                                )
                            )
                    )
                    .ToList()
            )
            .ToList();
        if (
            lines.Count is 0 or > MostDiagrams
            || lines.SelectMany(line => line).MaxBy(point => point.Moment.Length) is not { Moment.Length: > 0 } peak
        )
            yield break;
        var scale = 0.1 * Size / peak.Moment.Length;
        yield return new Figure(
            $"Bending moment, on the side in tension{(named ? $", {solved.Case.Name}" : "")}",
            Layout.Sketch,
            [
                .. lines.Select(line =>
                    Trace.Of(
                        Stroke.Solid,
                        [
                            Project(line[0].At),
                            .. line.Select(point => Project(point.At + (scale * point.Moment))),
                            Project(line[^1].At),
                        ]
                    )
                ),
                .. framework.Members.Select(member => Trace.Of(Stroke.Line, [Node(member.From), Node(member.To)])),
                Trace.Of(
                    Stroke.Mark,
                    [Project(peak.At + (scale * peak.Moment))],
                    value: Cell.Of(peak.Moment.Length, Measure.Moment)
                ),
            ]
        );
    }

    private (double X, double Y) Node(int node) => Project(framework.Points[node]);

    private (double X, double Y) Project(Vector3D v) =>
        framework.IsPlane ? (v.X, v.Y) : ((0.866 * v.X) - (0.5 * v.Z), (0.94 * v.Y) - (0.171 * v.X) - (0.296 * v.Z));

    private void Add(Load load, List<Trace> traces)
    {
        if (load is NodeLoad { Value.Linear.Length: > 0 } force)
            traces.Add(
                Trace.Of(
                    Stroke.Force,
                    [Node(force.Node), Project(force.Value.Linear.Direction)],
                    value: Cell.Of(force.Value.Linear.Length, Measure.Force)
                )
            );
        if (load is NodeLoad { Value.Angular.Length: > 0 } moment)
            traces.Add(
                Trace.Of(
                    Stroke.Couple,
                    [Node(moment.Node), (moment.Value[5] < 0 ? -1 : 1, 0)],
                    value: Cell.Of(moment.Value.Angular.Length, Measure.Moment)
                )
            );
        if (
            load is LineLoad line
            && Math.Max(line.Start.Linear.Length, line.End.Linear.Length) is > 0 and var most
            && framework.Members[line.Member] is var member
        )
        {
            (double, double) Arrow(Vector6 end) => Project(1 / most * member.Axes.ToGlobal(end.Linear));
            traces.Add(
                Trace.Of(
                    Stroke.Spread,
                    [Node(member.From), Node(member.To), Arrow(line.Start), Arrow(line.End)],
                    value: Cell.Of(most, Measure.LineLoad)
                )
            );
        }
    }
}
