using DesignCheck.Engine.Quantities;

namespace DesignCheck.Engine.Kinds;

/// <summary>What a pack may declare under <c>analysis</c>.</summary>
internal enum AnalysisTerm
{
    /// <summary>The loads are multiplied by it for the analysis, and the results divided.</summary>
    LoadFactor,

    /// <summary>The share of every stiffness that is kept.</summary>
    Stiffness,

    /// <summary>The share of that which a member keeps in bending.</summary>
    BendingStiffness,

    /// <summary>The sideways load at each node, over its gravity load.</summary>
    Imperfection,

    /// <summary>The stress in tension that <c>first_yield_factor</c> is found for.</summary>
    FirstYieldTension,
    FirstYieldCompression,
}

/// <summary>What one of a component's packs asks of its analysis.</summary>
internal interface IPackAnalysis
{
    string PackName { get; }

    /// <summary>Whether it judges a second-order structure on an analysis of its own.</summary>
    bool HasOwnMethod { get; }

    /// <summary>Each term that it declares, in words, with its clause.</summary>
    IEnumerable<string> Clauses { get; }

    /// <summary>Whether anything that it runs could read sites of this sort.</summary>
    bool Reads(SiteType type);

    /// <summary>Null if the pack does not declare the term, and NaN if something that it reads is not given.</summary>
    double? Value(AnalysisTerm term, Case whole, Site? member = null);
}
