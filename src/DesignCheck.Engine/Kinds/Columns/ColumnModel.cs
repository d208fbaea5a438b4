using DesignCheck.Engine.Catalogs;
using DesignCheck.Mechanics.Stress;

namespace DesignCheck.Engine.Kinds.Columns;

/// <summary>What one combination puts on a column. The moments are equal at both ends, and first-order unless said otherwise.</summary>
internal readonly record struct ColumnLoads(double Compression, double Heating, double StrongMoment, double WeakMoment)
{
    public bool IsBent => StrongMoment != 0 || WeakMoment != 0;

    /// <summary>With the moments growing in step with the compression.</summary>
    public ColumnLoads Times(double factor) =>
        new(factor * Compression, Heating, factor * StrongMoment, factor * WeakMoment);
}

/// <summary>A column as its spec describes it.</summary>
/// <param name="Loads">One for each combination.</param>
internal sealed record ColumnModel(
    Stock Stock,
    Restraint Restraint,
    List<Combination> Combinations,
    List<ColumnLoads> Loads
)
{
    /// <summary>Whether one flange is held all along, so that the column cannot buckle about its weak axis.</summary>
    public bool HasHeldFlange { get; init; }

    /// <summary>Whether the spec gives a tension, even of zero, and so shows that its signs are meant.</summary>
    public bool StatesTension { get; init; }

    /// <summary>Whether the moment about the strong axis has both signs, so that it must at times compress the flange that is not held.</summary>
    public bool HasFreeFlange =>
        HasHeldFlange && Loads.Exists(each => each.StrongMoment > 0) && Loads.Exists(each => each.StrongMoment < 0);
}

/// <param name="Loads">Their compression includes that from heating.</param>
/// <param name="Peak">At mid-height, with the moments amplified.</param>
/// <param name="YieldLoad">NaN unless it is both bent and compressed.</param>
internal sealed record SolvedColumnCase(Case Case, ColumnLoads Loads, Forces Peak, double YieldLoad);

internal sealed record ColumnSolution(List<Combination> Combinations, Strut Strut, List<SolvedColumnCase> Cases);
