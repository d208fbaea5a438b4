namespace DesignCheck.Mechanics.Structures;

/// <summary>
/// The axial force at each yield site, from the load and from plastic stretch at any site. Plastic stretch acts on the
/// elastic structure as a misfit, so its one factorisation serves throughout.
/// </summary>
internal sealed class YieldInfluences
{
    // As a share of the largest elastic force: above what rounding leaves in a sum of influences.
    private const double Rounding = 1e-9;

    private readonly Assembly assembly;
    private readonly IReadOnlyList<YieldSite> sites;
    private readonly Dictionary<int, Influence> known = [];

    public YieldInfluences(Solution elastic, IReadOnlyList<YieldSite> sites)
    {
        assembly = elastic.Assembly;
        this.sites = sites;
        OfLoad = ForcesIn(elastic);
        NegligibleRate = Rounding * OfLoad.Select(Math.Abs).DefaultIfEmpty().Max();
    }

    /// <summary>By site, the force at a load factor of 1, if nothing yields.</summary>
    public double[] OfLoad { get; }

    /// <summary>A force that changes no faster than this with the load factor is steady.</summary>
    public double NegligibleRate { get; }

    /// <summary>By site, the force from a unit stretch of one.</summary>
    public double[] OfStretch(int site) => InfluenceOf(site).Forces;

    /// <summary>The force that a unit stretch of a site would cause in it between fixed nodes.</summary>
    public double LockedStiffness(int site) => InfluenceOf(site).LockedStiffness;

    public FreeStrain Misfit(int site, double stretch)
    {
        var place = sites[site];
        return new(place.Member, place.From, place.To, Heating: 0, Strain: stretch / (place.To - place.From));
    }

    private static double ForceAt(YieldSite site, Solution solution)
    {
        var piece = solution.Fields[site.Member].PieceAt(site.At, site.Later);
        return piece[Act.Axial].Force.At(site.At - piece.Start);
    }

    private double[] ForcesIn(Solution solution) => [.. sites.Select(site => ForceAt(site, solution))];

    private Influence InfluenceOf(int site)
    {
        if (!known.TryGetValue(site, out var influence))
        {
            var solution = Solver.Solve(assembly, new Loading([Misfit(site, 1)], Settling: 0));
            influence = new(ForcesIn(solution), 2 * solution.LockedEnergy);
            known[site] = influence;
        }
        return influence;
    }

    private sealed record Influence(double[] Forces, double LockedStiffness);
}
