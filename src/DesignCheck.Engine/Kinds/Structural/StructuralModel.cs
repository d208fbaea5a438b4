using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Schema;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>A mass that strikes: from a height, or else with a velocity.</summary>
/// <param name="Unit">A unit force along its direction.</param>
internal sealed record Strike(Load Unit, double Mass, double Height, double Velocity, Field At);

/// <summary>One entry of <c>loads</c>.</summary>
internal sealed record Applied(Field Source, List<Load> Loads, Strike? Strike = null);

/// <summary>A displacement or a rotation that is asked for by virtual work.</summary>
internal sealed record UnitLoad(string Name, Load Load, bool IsRotation, Field At);

/// <summary>The stock of a segment at its start, and at its end if it tapers.</summary>
internal sealed record SegmentStock(Stock Start, Stock? End = null);

/// <summary>What straight members, trusses and frames have in common once they are read.</summary>
/// <param name="Stocks">By segment index.</param>
/// <param name="NameOf">Names a piece of a member in the table of virtual work.</param>
internal sealed record StructuralModel(
    Structure Structure,
    IReadOnlyList<SegmentStock> Stocks,
    List<Applied> Loads,
    List<Combination> Combinations,
    List<UnitLoad> UnitLoads,
    bool IsPlastic,
    Func<int, Piece, string> NameOf
);
