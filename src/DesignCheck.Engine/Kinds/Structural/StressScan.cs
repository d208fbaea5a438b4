using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Results;
using DesignCheck.Mechanics.Sections;
using DesignCheck.Mechanics.Stress;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>A length of one stock within one span or member. A taper has the effects twice, once with each end's section.</summary>
internal sealed record Stretch(int Group, SegmentStock Stock, double Start, MemberEffects[] Effects)
{
    public double End { get; set; }
}

/// <summary>A section at which stress can peak.</summary>
internal readonly record struct Station(Piece Piece, double S, Forces Forces)
{
    public double X => Piece.Start + S;
}

/// <summary>Goes along every member of a solution: it adds the stress points and joints to the case, and gathers the extremes.</summary>
internal sealed class StressScan
{
    private const string Transformed = "The transformed section";

    private static readonly Quantity JointStress = Sites.JointStress.Under("joints.<n>");
    private static readonly Quantity JointFlow = Sites.JointFlow.Under("joints.<n>");

    public static readonly Quantity[] Quantities = [StressSite.MaxVonMises, JointStress, JointFlow];

    private readonly StructuralModel model;
    private readonly SolvedCase solved;
    private readonly Analysis analysis;
    private readonly List<PointStress> points = [];
    private readonly Dictionary<int, (double Stress, double Flow)> joints = [];

    /// <param name="groupOf">The span or member that a structure's member belongs to.</param>
    /// <param name="nameOf">A member's name, if its sites have one.</param>
    /// <param name="describe">Words a position and a point of the section.</param>
    public StressScan(
        StructuralModel model,
        SolvedCase solved,
        Analysis analysis,
        Func<int, int> groupOf,
        Func<int, string?> nameOf,
        Func<double, string?, string> describe
    )
    {
        this.model = model;
        this.solved = solved;
        this.analysis = analysis;
        Segments = new (double, double)[model.Stocks.Count];
        foreach (var (member, field) in solved.Solution.Fields.Index())
        {
            foreach (var piece in field.Pieces)
            {
                if (piece.Segment is not null)
                    Visit(piece, StretchOf(groupOf(member), piece), nameOf(member), describe);
            }
        }
        if (!solved.HasForces)
            return;
        solved.Case.Values.Set(StressSite.MaxVonMises, VonMises, Unknown);
        foreach (var (number, (stress, flow)) in joints)
        {
            solved.Case.Values.Set(JointStress, Formulas.Printing.Numbers.Count(number), stress);
            solved.Case.Values.Set(JointFlow, Formulas.Printing.Numbers.Count(number), flow);
        }
    }

    public List<Stretch> Stretches { get; } = [];

    public List<Station> Stations { get; } = [];

    /// <summary>By segment index: the axial stress of largest magnitude, and the largest shear stress.</summary>
    public (double Axial, double Shear)[] Segments { get; }

    public double Tension { get; private set; }

    public double Compression { get; private set; }

    public double VonMises { get; private set; }

    /// <summary>Where the von Mises stress is largest.</summary>
    public Station? Worst { get; private set; }

    /// <summary>Why a stress is not known.</summary>
    public string? Unknown { get; private set; }

    private Stretch StretchOf(int group, Piece piece)
    {
        var stock = model.Stocks[piece.Segment!.Index];
        if (
            Stretches is not [.., var last]
            || last.Group != group
            || !(
                ReferenceEquals(last.Stock, stock)
                || (last.Stock.End is null && stock.End is null && last.Stock.Start.IsLike(stock.Start))
            )
        )
            Stretches.Add(
                new Stretch(
                    group,
                    stock,
                    piece.Start,
                    stock.End is null ? [new(stock.Start)] : [new(stock.Start), new(stock.End)]
                )
            );
        Stretches[^1].End = piece.End;
        return Stretches[^1];
    }

    private void Visit(Piece piece, Stretch stretch, string? name, Func<double, string?, string> describe)
    {
        var stock = stretch.Stock.Start;
        var index = piece.Segment!.Index;
        var isUniform =
            piece[Act.BendingY].Force.IsZero
            && piece[Act.BendingZ].Force.IsZero
            && piece[Act.Axial].Force.Degree < 1
            && piece[Act.Torsion].Force.Degree < 1
            && stretch.Stock.End is null;
        foreach (var s in isUniform ? [0] : Extremes.StressStations(piece))
        {
            var forces = piece.ForcesAt(s);
            var section = piece.SectionAt(s);
            var bending = 0.0;
            var station = new Station(piece, s, forces);
            var shared = new System.Runtime.CompilerServices.StrongBox<Forces>(forces);
            Stations.Add(station);
            points.Clear();
            SectionStress.Collect(section, forces, points);
            foreach (var point in points)
            {
                var principals = point.Principals;
                var unknown = double.IsNaN(point.Direct + point.Shear) ? StressSite.WhyUnknown(section, forces) : null;
                solved.Case.Add(
                    Sites.StressPoints,
                    new StressSite(
                        principals,
                        isUniform && forces.Torque == 0 && stock.Joints.Length == 0 ? null : point.Name,
                        isUniform && name is not null ? null : describe,
                        station.X
                    )
                    {
                        Name = name,
                        Material = stock.MaterialOf(point.Layer),
                        Section = stretch.Stock.End is null ? stock.CrossSection : null,
                        Cause = (shared, point.Direct, point.Shear),
                        Unknown = unknown,
                    }
                );
                Worst = Worst is null || point.Severity(0) > VonMises ? station : Worst;
                Tension = Math.Max(Tension, point.Direct);
                Compression = Math.Max(Compression, -point.Direct);
                VonMises = Math.Max(VonMises, point.Severity(0));
                Unknown = Unknown ?? unknown;
                bending = Math.Max(
                    bending,
                    Math.Abs(point.Bending)
                        / (section.Shape == Shape.Layers ? section.Geometry.Layers[point.Layer].Stiffness : 1)
                );
                Segments[index].Shear = Math.Max(Segments[index].Shear, point.Shear);
            }
            var axial = forces.Axial == 0 ? 0 : forces.Axial / section.Area;
            Segments[index].Axial = Math.Abs(axial) <= Math.Abs(Segments[index].Axial) ? Segments[index].Axial : axial;
            foreach (var effects in stretch.Effects)
            {
                effects.Add(forces);
                effects.BendingStress = Math.Max(effects.BendingStress, bending);
                effects.ShearStress = Math.Max(effects.ShearStress, Segments[index].Shear);
            }
            NoteLimits(section, forces);
        }
        AddPeaks(piece, stretch);
        NoteTurn(piece, stretch);
        foreach (var material in piece.Heating > 0 ? stock.Materials : [])
            Heat.Note(solved.Case, material, Heat.RoomTemperature + piece.Heating);
        if (stock.Joints.Length > 0)
            AddJoints(piece, stock, name, describe);
    }

    /// <summary>Each force's own peak, which need not be where a stress has one.</summary>
    private static void AddPeaks(Piece piece, Stretch stretch)
    {
        foreach (
            var line in (ReadOnlySpan<Mechanics.Numerics.Polynomial>)
                [
                    piece[Act.Axial].Force,
                    piece[Act.Torsion].Force,
                    piece[Act.BendingY].Shear,
                    piece[Act.BendingZ].Shear,
                    piece[Act.BendingZ].Force,
                    piece[Act.BendingZ].Force.IsZero ? default : piece[Act.BendingY].Force,
                ]
        )
        {
            foreach (var s in line.Degree < 2 ? [] : line.Derivative().Roots(piece.Length))
                Array.ForEach(stretch.Effects, effects => effects.Add(piece.ForcesAt(s)));
        }
    }

    private static void NoteTurn(Piece piece, Stretch stretch)
    {
        var (least, greatest) = Extremes.Range(piece[Act.Torsion].Displacement, piece.Length);
        foreach (var effects in stretch.Effects)
            effects.SectionTurn = Math.Max(effects.SectionTurn, Math.Max(greatest, -least));
    }

    private static Cell Length(double value) => Cell.Of(value, Formulas.Units.Measure.Length);

    private void NoteLimits(Section section, in Forces forces)
    {
        if (forces.Torque != 0 && section.Shape is Shape.I or Shape.Channel or Shape.Tee)
            analysis.Assume(
                "The twist and the shear stress of an open section are those of Saint-Venant torsion alone."
            );
        if (
            section.Shape == Shape.Layers
            && section.Geometry.Layers.Any(layer => layer.Stiffness != 1)
            && !analysis.Sheet.Tables.Exists(table => table.Title == Transformed)
        )
        {
            analysis.Sheet.Tables.Add(
                new Table(
                    Transformed,
                    ["Layer, from the bottom", "Width", "Height", "Modular ratio n", "Transformed width"],
                    [
                        .. section.Geometry.Layers.Select(
                            (layer, i) =>
                                new Cell[]
                                {
                                    i + 1,
                                    Length(layer.Width),
                                    Length(layer.Height),
                                    layer.Stiffness,
                                    Length(layer.Stiffness * layer.Width),
                                }
                        ),
                    ],
                    "The section's properties are those of these transformed widths. A layer's direct stress is n times N/A and My/I."
                )
            );
        }
        if (forces.Shear != 0 && section.Shape == Shape.Properties && double.IsNaN(section.Stated.WebArea))
            analysis.Assume(
                "The section gives no web_area, so its transverse shear stress is not computed; its web is taken to be at least a tenth of its area."
            );
    }

    private void AddJoints(Piece piece, Stock stock, string? name, Func<double, string?, string> describe)
    {
        var (shear, at) = Extremes.Resultant(
            piece[stock.Section.Rotated ? Act.BendingZ : Act.BendingY].Shear,
            default,
            piece.Length
        );
        var profile = stock.Section.AlongHeight.Profile!;
        var uncovered =
            !piece[Act.Torsion].Force.IsZero ? "The shear that torsion puts on a joint is not covered."
            : piece.Heating != 0 && stock.Section.Geometry.Layers.DistinctBy(layer => layer.Expansion).Skip(1).Any()
                ? "The shear that unequal expansion puts on the ends of a joint is not covered."
            : null;
        foreach (var (i, joint) in stock.Joints.Index())
        {
            var flow = uncovered is null ? shear * Math.Abs(profile.ShearFlow(profile.Low + joint.Height)) : double.NaN;
            var known = joints.GetValueOrDefault(i + 1);
            joints[i + 1] = (Math.Max(known.Stress, flow / joint.Width), Math.Max(known.Flow, flow));
            var values = new Values()
                .Set(Sites.JointStress, flow / joint.Width, uncovered)
                .Set(Sites.JointFlow, flow, uncovered)
                .Set(Sites.JointStrength, joint.GlueStrength)
                .Set(Sites.FastenerCapacity, joint.FastenerCapacity)
                .Set(Sites.FastenerSpacing, joint.FastenerSpacing);
            solved.Case.Add(
                Sites.Joints,
                new PlainSite(values, () => describe(piece.Start + at, $"joint {i + 1}"))
                {
                    Name = name,
                    Material = stock.LayerMaterials[i],
                    Section = stock.CrossSection,
                }
            );
        }
        analysis.Assume("The layers act as one, with no slip between them.");
        if (!Array.TrueForAll(stock.Joints, joint => joint.GlueStrength > 0 || joint.FastenerCapacity > 0))
            analysis.LeftOutside[FailureMode.LayerJoints] =
                "Shear between layers that give no joint_strength or fasteners.";
    }
}
