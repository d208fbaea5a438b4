using MathNet.Numerics.LinearAlgebra;

namespace DesignCheck.Mechanics.Structures;

/// <summary>
/// How fast each yielded site flows as the load changes. A site flows only in the sense of its force, no force may grow past
/// yield, and a site that flows keeps its force: a linear complementarity problem (Maier's formulation of elastoplastic
/// structures). It is solved by an active-set method, in which one overloaded site at a time enters the set that flows, and
/// pushes out any whose flow would reverse.
/// </summary>
/// <param name="force">By site.</param>
/// <param name="direction">+1 while the load grows, and −1 while it comes off.</param>
internal sealed class PlasticFlow(YieldInfluences influences, double[] force, int direction)
{
    // A stiffness below this share of a site's own between fixed nodes is rounding: the flowing sites form a mechanism.
    private const double NoStiffness = 1e-9;

    // A flow that changes by less than this for a unit of the entering site's does not change.
    private const double NoChange = 1e-9;

    // Bounds on the pivots, far above what a problem takes unless it cycles.
    private const int PivotsInAnyCase = 100;
    private const int PivotsPerSite = 20;

    /// <summary>By flowing site, its stretch or shortening per unit of load factor; all are positive.</summary>
    public Dictionary<int, double> Rates { get; } = [];

    /// <param name="yielded">The sites that are at their yield force.</param>
    /// <param name="flowedBefore">Those that flowed up to now, which is the first guess.</param>
    /// <returns>False if no flow keeps the forces within yield, so that the structure collapses.</returns>
    public bool TrySolve(List<int> yielded, List<int> flowedBefore)
    {
        StartFrom(flowedBefore);
        int? entering = null;
        for (var pivot = 0; pivot < PivotsInAnyCase + (PivotsPerSite * yielded.Count); pivot++)
        {
            var forceRates = ForceRates();
            entering ??= MostOverloaded(yielded, forceRates);
            if (entering is not { } site)
                return true;
            var move = PlanMove(site, Overload(site, forceRates));
            if (double.IsInfinity(move.Amount))
                return false;
            Make(move);
            if (move.Leaving is null)
                entering = null;
        }
        return false;
    }

    /// <summary>By site, the change of force per unit of load factor, with the present flow.</summary>
    public double[] ForceRates()
    {
        var forceRates = Array.ConvertAll(influences.OfLoad, value => direction * value);
        foreach (var (site, rate) in Rates)
        {
            var influence = influences.OfStretch(site);
            var stretchRate = rate * Sense(site);
            for (var i = 0; i < forceRates.Length; i++)
                forceRates[i] += stretchRate * influence[i];
        }
        return forceRates;
    }

    private int Sense(int site) => Math.Sign(force[site]);

    /// <summary>How fast the size of a site's force grows.</summary>
    private double Overload(int site, double[] forceRates) => Sense(site) * forceRates[site];

    /// <summary>How much a unit of flow at one site lowers the size of the force at another.</summary>
    private double Relief(int at, int flowing) => -Sense(at) * Sense(flowing) * influences.OfStretch(flowing)[at];

    /// <summary>The flows of a set of sites that just take away an overload of each.</summary>
    private double[] FlowsThatRelieve(List<int> set, Func<int, double> overload)
    {
        if (set.Count == 0)
            return [];
        var reliefs = Matrix<double>.Build.Dense(set.Count, set.Count, (row, column) => Relief(set[row], set[column]));
        var overloads = Vector<double>.Build.Dense(set.Count, row => overload(set[row]));
        return [.. reliefs.Solve(overloads)];
    }

    /// <summary>The guess is kept only if all its sites go on flowing forwards.</summary>
    private void StartFrom(List<int> guess)
    {
        var rates = FlowsThatRelieve(guess, site => direction * Sense(site) * influences.OfLoad[site]);
        if (!rates.All(rate => rate > 0))
            return;
        foreach (var (site, rate) in guess.Zip(rates))
            Rates[site] = rate;
    }

    private int? MostOverloaded(List<int> yielded, double[] forceRates) =>
        yielded
            .Where(site => !Rates.ContainsKey(site) && Overload(site, forceRates) > influences.NegligibleRate)
            .OrderByDescending(site => Overload(site, forceRates))
            .Cast<int?>()
            .FirstOrDefault();

    /// <summary>Raises the entering site's flow until its overload is gone, while the other flowing sites keep their forces.</summary>
    private Move PlanMove(int entering, double overload)
    {
        var others = Rates.Keys.Where(site => site != entering).ToList();
        var changes = FlowsThatRelieve(others, site => -Relief(site, entering));
        var stiffness =
            Relief(entering, entering) + others.Select((site, i) => Relief(entering, site) * changes[i]).Sum();
        var isMechanism = !(stiffness > NoStiffness * influences.LockedStiffness(entering));
        var amount = isMechanism ? double.PositiveInfinity : overload / stiffness;
        return StopAtFirstReversal(new Move(entering, amount, others, changes));
    }

    private Move StopAtFirstReversal(Move move)
    {
        foreach (var (site, change) in move.Others.Zip(move.Changes))
        {
            var untilStill = Rates[site] / -change;
            if (change < -NoChange && untilStill < move.Amount)
                move = move with { Amount = untilStill, Leaving = site };
        }
        return move;
    }

    private void Make(Move move)
    {
        foreach (var (site, change) in move.Others.Zip(move.Changes))
            Rates[site] += move.Amount * change;
        Rates[move.Entering] = Rates.GetValueOrDefault(move.Entering) + move.Amount;
        if (move.Leaving is { } leaving)
            Rates.Remove(leaving);
    }

    /// <param name="Amount">What is added to the entering site's flow; infinite if nothing stops it.</param>
    /// <param name="Changes">In the flow of each of the others, per unit of that.</param>
    /// <param name="Leaving">The site whose flow falls to zero first, and cuts the move short.</param>
    private sealed record Move(int Entering, double Amount, List<int> Others, double[] Changes, int? Leaving = null);
}
