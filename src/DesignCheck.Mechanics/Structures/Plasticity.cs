namespace DesignCheck.Mechanics.Structures;

/// <summary>
/// Elastic-perfectly plastic axial members under proportional load, traced from one yield to the next (the step-by-step method
/// of Neal, The Plastic Methods of Structural Analysis). Between events everything is linear in the load factor. At each,
/// <see cref="PlasticFlow"/> says which sites flow and which unload. Displacements are taken to stay small.
/// </summary>
internal sealed class Plasticity
{
    private const int LoadGrows = 1;
    private const int LoadFalls = -1;

    // A force or a load factor within this share of its target has reached it, so that sites which yield together are one event.
    private const double Reached = 1e-10;

    // Bounds on the events, which let every site yield and unload several times.
    private const int EventsInAnyCase = 20;
    private const int EventsPerSite = 10;

    private readonly IReadOnlyList<YieldSite> sites;
    private readonly YieldInfluences influences;
    private readonly Dictionary<int, FirstYield> firstYields = [];

    private Plasticity(Solution elastic, IReadOnlyList<YieldSite> sites)
    {
        this.sites = sites;
        influences = new YieldInfluences(elastic, sites);
    }

    /// <summary>The collapse factor is NaN if the trace does not settle.</summary>
    public static PlasticHistory Trace(Solution elastic, IReadOnlyList<YieldSite> sites) =>
        new Plasticity(elastic, sites).Trace();

    /// <summary>Up to the full load; and from there both on to collapse, and back to no load.</summary>
    private PlasticHistory Trace()
    {
        var state = new SiteStates(new double[sites.Count], new double[sites.Count]);
        var reached = Advance(state, LoadGrows, from: 0, distance: 1);
        if (reached is < 1 or double.NaN)
            return new(reached, null, null, [.. firstYields.Values]);
        var loaded = Misfits(state);
        var collapse = 1 + Advance(state.Copy(), LoadGrows, from: 1, distance: double.PositiveInfinity);
        var removed = Advance(state, LoadFalls, from: 1, distance: 1);
        return new(collapse, loaded, removed >= 1 ? Misfits(state) : null, [.. firstYields.Values]);
    }

    private List<Load> Misfits(SiteStates state) =>
        [
            .. state
                .Stretch.Index()
                .Where(each => each.Item != 0)
                .Select(each => influences.Misfit(each.Index, each.Item)),
        ];

    /// <summary>Changes the load factor by up to <paramref name="distance"/>, and returns how far it got before collapse.</summary>
    private double Advance(SiteStates state, int direction, double from, double distance)
    {
        var travelled = 0.0;
        List<int> flowing = [];
        for (var events = 0; events < EventsInAnyCase + (EventsPerSite * sites.Count); events++)
        {
            var yielded = Enumerable.Range(0, sites.Count).Where(site => IsAtYield(site, state.Force[site])).ToList();
            if (direction == LoadGrows)
                NoteFirstYields(yielded, state, from + travelled);
            var flow = new PlasticFlow(influences, state.Force, direction);
            if (!flow.TrySolve(yielded, flowing))
                return travelled;

            var forceRates = ForceRates(flow);
            var step = Math.Min(distance - travelled, DistanceToNextYield(state, forceRates));
            if (double.IsInfinity(step))
                return step;
            state.Move(step, flow.Rates, forceRates);
            travelled += step;
            if (travelled >= distance * (1 - Reached))
                return distance;
            flowing = [.. flow.Rates.Keys];
        }
        return double.NaN;
    }

    private bool IsAtYield(int site, double force) =>
        force >= sites[site].Tension * (1 - Reached) || -force >= sites[site].Compression * (1 - Reached);

    private void NoteFirstYields(List<int> yielded, SiteStates state, double factor)
    {
        foreach (var site in yielded)
            firstYields.TryAdd(site, new(sites[site], factor, state.Force[site]));
    }

    /// <summary>Exactly zero where a site flows, or its force changes by rounding alone.</summary>
    private double[] ForceRates(PlasticFlow flow)
    {
        var rates = flow.ForceRates();
        for (var site = 0; site < rates.Length; site++)
        {
            if (Math.Abs(rates[site]) <= influences.NegligibleRate || flow.Rates.ContainsKey(site))
                rates[site] = 0;
        }
        return rates;
    }

    private double DistanceToNextYield(SiteStates state, double[] forceRates)
    {
        var nearest = double.PositiveInfinity;
        for (var site = 0; site < sites.Count; site++)
        {
            var rate = forceRates[site];
            if (rate == 0)
                continue;
            var yieldForce = rate > 0 ? sites[site].Tension : -sites[site].Compression;
            nearest = Math.Min(nearest, Math.Max(0, (yieldForce - state.Force[site]) / rate));
        }
        return nearest;
    }

    /// <summary>By site, the force and the plastic stretch so far.</summary>
    private sealed record SiteStates(double[] Force, double[] Stretch)
    {
        public SiteStates Copy() => new([.. Force], [.. Stretch]);

        public void Move(double step, Dictionary<int, double> flowRates, double[] forceRates)
        {
            foreach (var (site, rate) in flowRates)
                Stretch[site] += step * rate * Math.Sign(Force[site]);
            for (var site = 0; site < Force.Length; site++)
                Force[site] += step * forceRates[site];
        }
    }
}
