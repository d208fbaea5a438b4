using System.Runtime.CompilerServices;
using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;
using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Sections;
using DesignCheck.Mechanics.Stress;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>How a kind groups and names the places in its structure.</summary>
/// <param name="GroupOf">The braced length or member that a structure's member belongs to.</param>
/// <param name="NameOf">A member's name, if its sites have one.</param>
/// <param name="Describe">Words a position and a point of the section.</param>
internal sealed record ScanLabels(
    Func<int, int> GroupOf,
    Func<int, string?> NameOf,
    Func<double, string?, string> Describe
);

/// <param name="Name">Its members', in a frame.</param>
internal sealed record NamedLine(BracedLine Line, string? Name);

/// <summary>The axial stress of largest magnitude in a segment, and its largest shear stress.</summary>
internal record struct SegmentStress(double Axial, double Shear);

/// <summary>Goes along every member of a solution: it adds the stress points and joints to the case, and gathers the extremes.</summary>
internal sealed class StressScan
{
    public static readonly Quantity[] Quantities =
    [
        StressSite.MaxVonMises,
        LayerJointSites.JointStress,
        LayerJointSites.JointFlow,
    ];

    private readonly StructuralModel model;
    private readonly Analysis analysis;
    private readonly ScanLabels labels;
    private readonly List<PointStress> points = [];
    private LayerJointSites? joints;

    private StressScan(StructuralModel model, SolvedCase solved, Analysis analysis, ScanLabels labels)
    {
        this.model = model;
        this.analysis = analysis;
        this.labels = labels;
        Solved = solved;
        Segments = new SegmentStress[model.Stocks.Count];
    }

    public SolvedCase Solved { get; }

    public List<Stretch> Stretches { get; } = [];

    public List<Station> Stations { get; } = [];

    /// <summary>By segment index.</summary>
    public SegmentStress[] Segments { get; }

    public double Tension { get; private set; }

    public double Compression { get; private set; }

    public double VonMises { get; private set; }

    /// <summary>Where the von Mises stress is largest.</summary>
    public Station? Worst { get; private set; }

    /// <summary>Of the lines that have braces, the one with the lowest factor.</summary>
    public NamedLine? FirstToTip { get; private set; }

    /// <summary>Why a stress is not known.</summary>
    public string? Unknown { get; private set; }

    public static StressScan Run(StructuralModel model, SolvedCase solved, Analysis analysis, ScanLabels labels)
    {
        var scan = new StressScan(model, solved, analysis, labels);
        for (var member = 0; member < solved.Solution.Fields.Length; member++)
            scan.VisitMember(member);
        if (solved.HasForces)
            scan.Publish();
        return scan;
    }

    /// <summary>Keeps the line if it is the first to tip, and sets the case's factor.</summary>
    /// <param name="name">Its members', in a frame.</param>
    public void NoteTipping(BracedLine line, string? name)
    {
        if (!line.MayBuckle || double.IsPositiveInfinity(line.Factor))
            return;
        Solved.Case.Values.Lower(StabilityQuantities.LateralFactor, line.Factor, line.WhyUnknown);
        if (line.Factor < (FirstToTip?.Line.Factor ?? double.PositiveInfinity))
            FirstToTip = new(line, name);
    }

    /// <summary>Whether every section of a piece has the same stress.</summary>
    private static bool IsUniform(Piece piece, SegmentStock stock) =>
        !piece.IsBent()
        && piece[Act.Axial].Force.Degree < 1
        && piece[Act.Torsion].Force.Degree < 1
        && stock.IsPrismatic;

    /// <summary>Each force's own peak, which need not be where a stress has one.</summary>
    private static void AddForcePeaks(Piece piece, Stretch stretch)
    {
        var inY = piece[Act.BendingY];
        var inZ = piece[Act.BendingZ];
        AddPeaksOf(piece[Act.Axial].Force, piece, stretch);
        AddPeaksOf(piece[Act.Torsion].Force, piece, stretch);
        AddPeaksOf(inY.Shear, piece, stretch);
        AddPeaksOf(inZ.Shear, piece, stretch);

        // With bending in the x-y plane alone, the peaks of its moment are stations already.
        if (inZ.Force.IsZero)
            return;
        AddPeaksOf(inZ.Force, piece, stretch);
        AddPeaksOf(inY.Force, piece, stretch);
    }

    private static void AddPeaksOf(in Polynomial force, Piece piece, Stretch stretch)
    {
        if (force.Degree < 2)
            return;
        foreach (var s in force.Peaks(piece.Length))
        {
            foreach (var effects in stretch.EffectsBySection)
                effects.Add(piece.ForcesAt(s));
        }
    }

    private static void NoteDeformation(Piece piece, Stretch stretch)
    {
        var twist = Extremes.Range(piece[Act.Torsion].Displacement, piece.Length);
        foreach (var effects in stretch.EffectsBySection)
        {
            effects.SectionTurn = Math.Max(effects.SectionTurn, Math.Max(twist.Greatest, -twist.Least));
            effects.FreeCurvature = Math.Max(effects.FreeCurvature, Math.Abs(piece[Act.BendingY].FreeStrain));
        }
    }

    private static double ModularRatio(Section section, int layer) =>
        section.IsLayered ? section.Geometry.Layers[layer].Stiffness : 1;

    private void Publish()
    {
        Solved.Case.Values.Set(StressSite.MaxVonMises, VonMises, Unknown);
        joints?.Publish();
    }

    private void VisitMember(int member)
    {
        foreach (var piece in Solved.Solution.Fields[member].Pieces)
        {
            if (piece.Segment is not null)
                VisitPiece(piece, StretchOf(member, piece), labels.NameOf(member));
        }
    }

    private Stretch StretchOf(int member, Piece piece)
    {
        var group = labels.GroupOf(member);
        var stock = model.StockOf(piece);
        if (Stretches.Count == 0 || !Stretches[^1].IsContinuedBy(group, stock))
            Stretches.Add(
                new Stretch(group, stock, piece.Start)
                {
                    FirstMember = member,
                    IsUnturned = piece.Segment!.Unturned != 0,
                }
            );
        Stretches[^1].LastMember = member;
        Stretches[^1].End = piece.End;
        return Stretches[^1];
    }

    private void VisitPiece(Piece piece, Stretch stretch, string? name)
    {
        var stock = stretch.Stock.Start;
        var isUniform = IsUniform(piece, stretch.Stock);
        foreach (var s in isUniform ? [0] : Extremes.StressStations(piece))
            VisitStation(Station.On(piece, s), stretch, name, isUniform);
        AddForcePeaks(piece, stretch);
        NoteDeformation(piece, stretch);
        if (piece.Heating > 0)
            NoteHeat(stock, piece.Heating);
        if (stock.Joints.Length == 0)
            return;
        joints ??= new LayerJointSites(Solved.Case, analysis, labels.Describe);
        joints.Add(piece, stock, name);
    }

    private void VisitStation(in Station station, Stretch stretch, string? name, bool isUniform)
    {
        var section = station.Section;
        Stations.Add(station);
        points.Clear();
        SectionStress.Collect(section, station.Forces, points);
        AddSites(station, section, stretch.Stock, name, isUniform);
        NoteExtremes(station);
        NoteEffects(station, section, stretch);
        NoteLimits(section, station.Forces);
    }

    /// <summary>A site names its position, and its point of the section, only where the stress depends on them.</summary>
    private void AddSites(in Station station, Section section, SegmentStock stock, string? name, bool isUniform)
    {
        var forces = new StrongBox<Forces>(station.Forces);
        var isAlikeAcross = isUniform && station.Forces.Torque == 0 && stock.Start.Joints.Length == 0;
        var describe = isUniform && name is not null ? null : labels.Describe;
        foreach (var point in points)
        {
            var unknown = double.IsNaN(point.Direct + point.Shear)
                ? StressSite.WhyUnknown(section, station.Forces)
                : null;
            var site = new StressSite(point.Principals, isAlikeAcross ? null : point.Name, describe, station.X)
            {
                Name = name,
                Material = stock.Start.MaterialOf(point.Layer),
                Section = stock.CrossSection,
                Cause = new(forces, point.Direct, point.Shear),
                Unknown = unknown,
            };
            Solved.Case.Add(Sites.StressPoints, site);
            Unknown ??= unknown;
        }
    }

    private void NoteExtremes(in Station station)
    {
        foreach (var point in points)
        {
            var vonMises = point.VonMises;
            if (Worst is null || vonMises > VonMises)
                Worst = station;
            VonMises = Math.Max(VonMises, vonMises);
            Tension = Math.Max(Tension, point.Direct);
            Compression = Math.Max(Compression, -point.Direct);
        }
    }

    /// <summary>Raises the peaks of the station's segment, and of its stretch.</summary>
    private void NoteEffects(in Station station, Section section, Stretch stretch)
    {
        ref var segment = ref Segments[station.Piece.Segment!.Index];
        var bending = 0.0;
        var shear = 0.0;
        foreach (var point in points)
        {
            bending = Math.Max(bending, Math.Abs(point.Bending) / ModularRatio(section, point.Layer));
            shear = Math.Max(shear, point.Shear);
        }
        segment.Shear = Math.Max(segment.Shear, shear);
        var axial = station.Forces.Axial == 0 ? 0 : station.Forces.Axial / section.Area;
        segment.Axial = Math.Abs(axial) <= Math.Abs(segment.Axial) ? segment.Axial : axial;
        foreach (var effects in stretch.EffectsBySection)
        {
            effects.Add(station.Forces);
            effects.BendingStress = Math.Max(effects.BendingStress, bending);
            effects.ShearStress = Math.Max(effects.ShearStress, shear);
        }
    }

    private void NoteHeat(Stock stock, double heating)
    {
        foreach (var material in stock.Materials)
            Heat.Note(Solved.Case, material, Heat.RoomTemperature + heating);
    }

    private void NoteLimits(Section section, in Forces forces)
    {
        if (forces.Torque != 0 && section.IsOpen)
            analysis.Assume(
                "The twist and the shear stress of an open section are those of Saint-Venant torsion alone."
            );
        if (forces.Shear != 0 && !section.HasOutline && double.IsNaN(section.Stated.WebArea))
            analysis.Assume(
                "The section gives no web_area, so its transverse shear stress is not computed; its web is taken to be at least a tenth of its area."
            );
    }
}
