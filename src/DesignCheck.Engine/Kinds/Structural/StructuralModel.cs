using DesignCheck.Engine.Catalogs;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>What straight members, trusses and frames have in common, ready for the solver.</summary>
/// <param name="Stocks">By segment index.</param>
/// <param name="NameOf">Names a piece of a member, in virtual work and in yielding.</param>
internal sealed record StructuralModel(
    Structure Structure,
    IReadOnlyList<SegmentStock> Stocks,
    List<LoadEntry> Loads,
    List<Combination> Combinations,
    List<UnitLoad> UnitLoads,
    bool IsPlastic,
    Func<int, Piece, string> NameOf
)
{
    public bool IsSecondOrder { get; init; }

    /// <summary>Whether it stands under gravity, as a frame does, so that a sway imperfection has a meaning.</summary>
    public bool CanSway { get; init; }

    /// <summary>The span, member or node that a pattern turns a load on and off with.</summary>
    public required Func<Load, string> PatternPartOf { get; init; }

    /// <summary>Further positions along a straight member between which each effect has its own worst arrangement.</summary>
    public IReadOnlyList<double> Cuts { get; init; } = [];

    /// <summary>Where point loads stand on the web of a straight member.</summary>
    public IReadOnlyList<double> WebLoads { get; init; } = [];

    /// <summary>Told of each solution that a moving load is tried with.</summary>
    public Action<Solution>? OnRolled { get; init; }

    public SegmentStock StockOf(Piece piece) => Stocks[piece.Segment!.Index];
}

/// <summary>The stock of a segment at its start, and at its end if it tapers.</summary>
internal sealed record SegmentStock(Stock Start, Stock? End = null)
{
    public bool IsPrismatic => End is null;

    /// <summary>Null on a taper, which has no one section.</summary>
    public CrossSection? CrossSection => IsPrismatic ? Start.CrossSection : null;

    public SegmentStock MadeOf(Material material) =>
        new(Start with { Material = material }, End is null ? null : End with { Material = material });
}
