using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Engine.Quantities;
using DesignCheck.Mechanics.Stability;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Frameworks;

/// <summary>Leaves buckling open where the whole owes its stability to a one-way part that carries next to nothing.</summary>
internal sealed class SlackBracing(FrameworkModel model, Analysis analysis)
{
    // Above this buckling factor, sway does not matter (EN 1993-1-1, 5.2.1).
    private const double Stiff = 10;

    // A factor that keeps this share is as good as unchanged.
    private const double Unchanged = 0.95;

    private OneWaySolver? solver;

    /// <param name="factor">At which the whole buckles, with its parts as they have settled.</param>
    public void Check(SolvedCase solved, double factor)
    {
        if (solved.Method is not null || !solved.Case.Serves(Use.Strength) || double.IsNaN(factor))
            return;
        var first = solved.FirstOrder;
        if (double.IsFinite(factor))
            Check(solved, FailureMode.FlexuralBuckling, OneWayBraces.Nudges(first), loosened =>
                Eigenproblems.BucklingFactor(loosened, first) < Math.Min(Stiff, Unchanged * factor)
            );
        Check(solved, FailureMode.LateralBuckling, NudgesAtFlanges(first), loosened =>
            TippingFactor(loosened, first) is < Stiff and var tipping
            && tipping < Unchanged * TippingFactor(first.Structure, first)
        );
    }

    private static double TippingFactor(Structure structure, Solution solution) =>
        SystemLateralBuckling.Factor(structure, solution, _ => true);

    /// <summary>Of a bent beam, as its moment over its depth.</summary>
    private static double FlangeForce(MemberField beam) =>
        beam.Pieces.Max(piece => piece.PeakMoment() / piece.SectionAt(0).Strong.Profile?.Depth) ?? 0;

    /// <summary>In space, at the nodes where only one-way members meet a straight line of beams.</summary>
    private List<Load> NudgesAtFlanges(Solution solution)
    {
        var nudges = new List<Load>();
        var members = solution.Structure.Members;
        if (model.Framework.IsPlane || members.All(member => member.Acts is null))
            return nudges;
        foreach (var meeting in MemberEnds.ByNode(members, member => !members[member].IsSlack))
        {
            var beams = meeting.Where(member => members[member].Acts is null).ToList();
            var isOneLine = beams.TrueForAll(beam =>
                members[beam].Type == MemberType.Beam && members[beam].IsInLineWith(members[beams[0]])
            );
            if (beams.Count == 0 || !isOneLine || model.Framework.Supports.Any(support => support.Node == meeting.Key))
                continue;
            var force = beams.Max(beam => FlangeForce(solution.Fields[beam]));
            nudges.AddRange(
                meeting
                    .Except(beams)
                    .SelectMany(brace => OneWayBraces.NudgesAsFlangeBrace(solution.Fields[brace], force))
            );
        }
        return nudges;
    }

    /// <param name="isWeaker">Whether a structure that has let some parts go is too near to buckling.</param>
    private void Check(SolvedCase solved, FailureMode mode, List<Load> nudges, Predicate<Structure> isWeaker)
    {
        if (nudges.Count > 0 && PartThatLetsGo(solved, nudges, isWeaker) is { } part)
            analysis.LeftOpen[mode] =
                $"In {solved.Case.Name}, {part} carries too little to brace the structure the other way. Add a member that acts that way, or let it act both ways.";
    }

    /// <summary>Null if the whole is stable enough without the parts that the nudges switch off.</summary>
    private string? PartThatLetsGo(SolvedCase solved, List<Load> nudges, Predicate<Structure> isWeaker)
    {
        solver ??= new OneWaySolver(model.Structural.Structure);
        try
        {
            if (solver.Solve(new Loading([.. solved.Applied.Loads, .. nudges])) is not { } nudged)
                return "a one-way part";
            if (FirstOff(solved.FirstOrder.Structure, nudged.Structure) is not { } part)
                return null;
            var motion = Solver.Solve(solver.Whole, new Loading(nudges, Settling: 0));
            return isWeaker(OneWayBraces.WithSlackTakenUp(nudged.Structure, motion)) ? part : null;
        }
        catch (OneWayException mechanism)
        {
            return mechanism.Member is { } member ? MemberName(member) : SupportName(mechanism.Support!.Value);
        }
    }

    private string? FirstOff(Structure before, Structure after)
    {
        var slack = Enumerable
            .Range(0, after.Members.Count)
            .Where(i => after.Members[i].IsSlack && !before.Members[i].IsSlack);
        var lifted = Enumerable
            .Range(0, after.Supports.Count)
            .Where(i => after.Supports[i].IsLifted && !before.Supports[i].IsLifted);
        return slack.Select(MemberName).Concat(lifted.Select(SupportName)).FirstOrDefault();
    }

    private string MemberName(int member) => $"the member '{model.Framework.MemberNames[member]}'";

    private string SupportName(int support) =>
        $"the support at node {model.Framework.NodeNames[model.Framework.Supports[support].Node]}";
}
