using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Mechanics.Structures;

/// <summary>
/// Tells a mechanism from a structure that is merely very flexible somewhere. A small pivot only raises the question; it is
/// settled by geometry alone, with every deformation given the same weight, so no contrast of stiffness can decide it.
/// </summary>
internal static class Mechanisms
{
    // A pivot above this share of the largest entry is far from rounding, so the structure is sound.
    private const double Suspicious = 1e-7;

    // With every deformation of equal weight, a column whose pivot is below this has its motion looked at.
    private const double SmallPivot = 1e-5;

    // Each look costs a back-substitution, and a mechanism shows among the first.
    private const int MostLooks = 200;

    // A motion that deforms the structure by less than this share of its own size deforms it by rounding alone.
    private const double Strainless = 1e-11;

    // A translation is easier to picture than the rotation that goes with it, so it is the one reported unless it is minute.
    private const double PreferenceForTranslation = 1e6;

    /// <param name="scale">A typical size of each freedom's motion.</param>
    /// <exception cref="MechanismException">Some motion strains nothing.</exception>
    public static void Refuse(
        EnvelopeQr factor,
        IReadOnlyList<SparseRow> rows,
        Unknowns unknowns,
        Func<int, double> scale
    )
    {
        // Entries for translations and for rotations differ by a length, one way or the other.
        var length = scale(Freedom.X);
        if (SmallestPivot(factor) > Suspicious * LargestEntry(rows) * Math.Max(length, 1 / length))
            return;
        RefuseByGeometry(rows, unknowns, scale);
    }

    private static double LargestEntry(IReadOnlyList<SparseRow> rows)
    {
        var largest = 0.0;
        foreach (var row in rows)
        {
            foreach (var value in row.Values)
                largest = Math.Max(largest, Math.Abs(value));
        }
        return largest;
    }

    private static double SmallestPivot(EnvelopeQr factor)
    {
        var smallest = double.PositiveInfinity;
        for (var column = 0; column < factor.Size; column++)
            smallest = Math.Min(smallest, factor.Pivot(column));
        return smallest;
    }

    private static void RefuseByGeometry(IReadOnlyList<SparseRow> rows, Unknowns unknowns, Func<int, double> scale)
    {
        var even = rows.Where(row => row.Columns.Length > 0).Select(row => unknowns.Reduce(OfUnitSize(row, scale)));
        var geometric = new EnvelopeQr([.. even], unknowns.Count);
        var soft = Enumerable
            .Range(0, geometric.Size)
            .Where(column => geometric.Pivot(column) * Math.Min(1, scale(Freedom.X)) < SmallPivot);
        foreach (var column in soft.Take(MostLooks))
        {
            var motion = unknowns.Scatter(geometric.SoftestVector(column));
            var sizes = motion.Select((value, index) => Math.Abs(value) / scale(index)).ToList();
            if (geometric.Pivot(column) > Strainless * sizes.Max())
                continue;
            throw AtLargestMotion(sizes);
        }
    }

    private static SparseRow OfUnitSize(SparseRow row, Func<int, double> scale)
    {
        var size = row.Columns.Zip(row.Values, (index, value) => Math.Abs(value) * scale(index)).Max();
        return row with { Values = Array.ConvertAll(row.Values, value => value / size) };
    }

    private static MechanismException AtLargestMotion(List<double> sizes)
    {
        double Prominence(int index) =>
            sizes[index] * (NodeFreedoms.IsTranslation(index) ? PreferenceForTranslation : 1);
        var free = Enumerable.Range(0, sizes.Count).MaxBy(Prominence);
        return new(NodeFreedoms.NodeOf(free), NodeFreedoms.FreedomOf(free));
    }
}
