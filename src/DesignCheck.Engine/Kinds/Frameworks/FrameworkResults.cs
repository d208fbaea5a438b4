using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Frameworks;

/// <summary>Turns the solutions of a truss or a frame into quantities and sites.</summary>
internal sealed class FrameworkResults
{
    private readonly FrameworkModel model;
    private readonly Framework framework;
    private readonly Analysis analysis;
    private readonly ScanLabels labels;
    private readonly Joints joints;
    private readonly WholeStability stability;
    private readonly SlackBracing slackBracing;
    private readonly FrameMemberSites members;
    private readonly FirstYieldFactors firstYield;

    public FrameworkResults(FrameworkModel model, IReadOnlyList<SolvedCase> cases, Analysis analysis)
    {
        this.model = model;
        this.analysis = analysis;
        framework = model.Framework;
        labels = new ScanLabels(GroupOf: member => member, NameOf: member => framework.MemberNames[member], Describe);
        joints = new Joints(framework);
        stability = new WholeStability(framework, model.Structural.IsSecondOrder);
        slackBracing = new SlackBracing(model, analysis);
        firstYield = new FirstYieldFactors(analysis);
        members = new FrameMemberSites(model, joints, cases, analysis);
    }

    public StressScan Add(SolvedCase solved)
    {
        var scan = StressScan.Run(model.Structural, solved, analysis, labels);
        var axial = Array.ConvertAll(solved.Solution.Fields, AxialRange.Of);
        var buckling = stability.Add(solved, axial, members.Runs);
        slackBracing.Check(solved, buckling.Factor);
        var amplification = AmplificationOf(scan, buckling);
        amplification.SetFirstYield(scan, firstYield);
        members.Add(scan, buckling);
        joints.AddBrittleSteps(solved, analysis);
        SetTravel(solved, amplification);
        if (model.DeflectionLimit.IsGiven && solved.Case.Serves(Use.Service))
        {
            analysis.Assume(
                "Deflection is from the chord of each straight line of members. To limit the movement of a corner or an apex, give limits.displacement."
            );
            new ChordDeflections(model, solved, amplification).AddSites(members.Runs, members.Bracing);
        }
        SetOverall(solved);
        if (!solved.HasForces || solved.Method is not null)
            return scan;
        SetReactions(solved);
        SetMemberForces(solved, axial);
        if (solved.Unknown.Any is null)
            SetNodeMotions(solved);
        return scan;
    }

    private static double Travel(Solution solution) => solution.AllPieces().Max(Extremes.Travel);

    private string Describe(double x, string? point) => $"{model.Spec.Show(x, Measure.Length)} from its start, {point}";

    /// <summary>Sets what the limit on displacement reads.</summary>
    private void SetTravel(SolvedCase solved, Amplification amplification)
    {
        var travel = solved.Unknown.Any is null ? Travel(solved.Solution) : double.NaN;
        solved.Case.Values.Set(FrameworkQuantities.MaxTravel, travel, solved.Unknown.Any);
        if (double.IsNaN(model.DisplacementLimit + travel) || !solved.Case.Serves(Use.Service))
            return;
        amplification.SetGrown(solved.Case.Values, StabilityQuantities.GrownDeflection, Travel);
        if (!model.Structural.Structure.ShearDeformation)
            SetTravelWithShear(solved, travel, amplification);
    }

    /// <summary>The buckling of the whole takes bars as straight, so one that is bent may come nearer to its own.</summary>
    private Amplification AmplificationOf(StressScan scan, WholeBuckling whole)
    {
        var ratio = scan.Stretches.Where(IsBentBar).Select(BowRatio).Append(1 / whole.Factor).Aggregate(Math.Max);
        var why = double.IsNaN(whole.Factor) ? whole.WhyUnknown : "The bow of a bar needs its second moments.";
        return new Amplification(model.Structural, scan.Solved, ratio, why);
    }

    private bool IsBentBar(Stretch stretch) =>
        framework.Members[stretch.Group].Type == MemberType.Bar
        && (stretch.Effects.Moment > 0 || stretch.Effects.FreeCurvature > 0);

    /// <summary>Its compression over its Euler load, about the weak axis if it is bent about that at all.</summary>
    private double BowRatio(Stretch bar)
    {
        var effects = bar.Effects;
        var length = framework.Members[bar.Group].Length;
        var isBowedFlat = effects.FreeCurvature > 0 && !effects.Stock.Section.IsStrongAlongY;
        return effects.Compression > 0
            ? effects.Compression / effects.EulerLoad(strong: effects.MomentWeak == 0 && !isBowedFlat, length)
            : 0;
    }

    private void SetTravelWithShear(SolvedCase solved, double travel, Amplification amplification)
    {
        var shear = new ShearDeflection(model.Structural, solved.FirstOrder, amplification);
        var slip = Enumerable.Range(0, framework.Members.Count).Max(member => shear.TotalSlip([member]));
        if (slip == 0)
            return;
        if (shear.Solve() is { } withShear)
            solved.Case.Values.Set(StabilityQuantities.WithShear, Travel(withShear));
        else if (slip > ShearDeflection.Slight * travel && travel + slip > model.DisplacementLimit)
            solved.Case.Values.Set(StabilityQuantities.WithShear, double.NaN, ShearDeflection.Unknown);
    }

    private void SetOverall(SolvedCase solved)
    {
        var solution = solved.Solution;
        var unknown = solved.Unknown.Any;
        var displacement = unknown is null ? solution.Displacements.Max(motion => motion.Linear.Length) : double.NaN;
        var slope = unknown is null ? solution.AllPieces().Max(piece => piece.PeakSlope()) : double.NaN;
        var values = solved.Case.Values;
        values
            .Set(FrameworkQuantities.DisplacementLimit, model.DisplacementLimit)
            .Set(Sites.IsPlastic, model.Structural.IsPlastic)
            .Set(FrameworkQuantities.MaxDisplacement, displacement, unknown)
            .Set(Sites.MaxSlope, slope, unknown);
    }

    private void SetReactions(SolvedCase solved)
    {
        foreach (var (i, support) in framework.Supports.Index())
        {
            var node = framework.NodeNames[support.Node];
            Components.Publish(solved.Case.Values, FrameworkQuantities.Reactions, node, solved.Solution.Reactions[i]);
        }
    }

    private void SetMemberForces(SolvedCase solved, AxialRange[] axial)
    {
        var values = solved.Case.Values;
        foreach (var (member, field) in solved.Solution.Fields.Index())
        {
            var name = framework.MemberNames[member];
            values.Set(FrameworkQuantities.AxialForce, name, axial[member].Peak);
            values.Set(FrameworkQuantities.MaxMoment, name, field.Pieces.Max(piece => piece.PeakMoment()));
            if (solved.Residual is { } residual && framework.StockOf(member) is { } stock)
            {
                var force = residual.Fields[member].Pieces[0].ForcesAt(0).Axial;
                values.Set(FrameworkQuantities.ResidualStress, name, force / stock.Section.Area);
            }
        }
    }

    private void SetNodeMotions(SolvedCase solved)
    {
        var values = solved.Case.Values;
        foreach (var (node, name) in framework.NodeNames.Index())
        {
            Components.Publish(values, FrameworkQuantities.Motions, name, solved.Solution.Displacements[node]);
            if (solved.Residual is not { } residual)
                continue;
            foreach (var (axis, quantity) in FrameworkQuantities.PermanentSet.Index())
                values.Set(quantity, name, residual.Displacements[node][axis]);
        }
    }
}
