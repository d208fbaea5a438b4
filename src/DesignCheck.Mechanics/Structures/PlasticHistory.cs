namespace DesignCheck.Mechanics.Structures;

/// <summary>A place that can yield axially, with the forces at which it does.</summary>
/// <param name="From">Plastic stretch is spread from here to <paramref name="To"/>; the force is read at <paramref name="At"/>.</param>
internal sealed record YieldSite(
    int Member,
    double From,
    double To,
    double At,
    bool Later,
    double Tension,
    double Compression
);

/// <summary>The load factor at which a site first yields on the way to collapse, and its force then.</summary>
internal sealed record FirstYield(YieldSite Site, double Factor, double Force);

/// <param name="Loaded">The plastic strain at full load, or null if the structure collapses before it.</param>
/// <param name="Unloaded">What is left of it once the load is off.</param>
internal sealed record PlasticHistory(
    double CollapseFactor,
    IReadOnlyList<Load>? Loaded,
    IReadOnlyList<Load>? Unloaded,
    IReadOnlyList<FirstYield> Order
);
