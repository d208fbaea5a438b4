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
        if (solved.Method is not null || !solved.Case.Serves(Use.Strength) || !double.IsFinite(factor))
            return;
        var nudges = OneWayBraces.Nudges(solved.FirstOrder);
        if (nudges.Count > 0 && PartThatLetsGo(solved, nudges, factor) is { } part)
            analysis.LeftOpen[FailureMode.FlexuralBuckling] =
                $"In {solved.Case.Name}, {part} carries too little to brace the structure the other way. Add a member that acts that way, or let it act both ways.";
    }

    /// <summary>Null if the whole is stable enough without the parts that the nudges switch off.</summary>
    private string? PartThatLetsGo(SolvedCase solved, List<Load> nudges, double factor)
    {
        solver ??= new OneWaySolver(model.Structural.Structure);
        try
        {
            if (solver.Solve(new Loading([.. solved.Applied.Loads, .. nudges])) is not { } nudged)
                return "a one-way part";
            var taken = OneWayBraces.WithSlackTakenUp(
                nudged.Structure,
                Solver.Solve(solver.Whole, new Loading(nudges, Settling: 0))
            );
            var loosened = Eigenproblems.BucklingFactor(taken, solved.FirstOrder);
            return loosened < Math.Min(Stiff, Unchanged * factor)
                ? FirstOff(solved.FirstOrder.Structure, nudged.Structure)
                : null;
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
