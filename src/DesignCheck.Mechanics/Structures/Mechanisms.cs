using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Mechanics.Structures;

/// <summary>
/// Tells a mechanism from a structure that is merely very flexible somewhere. A small pivot only raises the question; it is
/// settled by geometry alone, with every deformation given the same weight, so no contrast of stiffness can decide it.
/// </summary>
internal static class Mechanisms
{
    private const double Suspicious = 1e-7;
    private const double Strainless = 1e-11;

    /// <param name="scale">A typical size of each freedom's motion.</param>
    /// <exception cref="MechanismException">Some motion strains nothing.</exception>
    public static void Refuse(
        EnvelopeQr factor,
        IReadOnlyList<SparseRow> rows,
        Unknowns unknowns,
        Func<int, double> scale
    )
    {
        var largest = 0.0;
        var smallest = double.PositiveInfinity;
        foreach (var row in rows)
        {
            foreach (var value in row.Values)
                largest = Math.Max(largest, Math.Abs(value));
        }
        for (var column = 0; column < factor.Size; column++)
            smallest = Math.Min(smallest, factor.Pivot(column));
        if (smallest > Suspicious * largest * Math.Max(scale(0), 1 / scale(0)))
            return;
        var even = rows.Where(row => row.Columns.Length > 0)
            .Select(row =>
            {
                var size = row.Columns.Zip(row.Values).Max(term => Math.Abs(term.Second) * scale(term.First));
                return unknowns.Reduce(row with { Values = Array.ConvertAll(row.Values, value => value / size) });
            });
        var geometric = new EnvelopeQr([.. even], unknowns.Count);
        foreach (
            var column in Enumerable
                .Range(0, geometric.Size)
                .Where(column => geometric.Pivot(column) * Math.Min(1, scale(0)) < 1e-5)
                .Take(200)
        )
        {
            var motion = unknowns
                .Scatter(geometric.SoftestVector(column))
                .Select((value, freedom) => Math.Abs(value) / scale(freedom))
                .ToList();
            var size = motion.Max();
            if (geometric.Pivot(column) > Strainless * size)
                continue;
            // A translation is easier to picture than the rotation that goes with it.
            var free = motion.Index().MaxBy(each => each.Item * (each.Index % 6 < 3 ? 1e6 : 1)).Index;
            throw new MechanismException(free / 6, free % 6);
        }
    }

    /// <summary>
    /// The axes about which nothing turns with a node, as where every member is hinged to it. Such a rotation is no mechanism
    /// unless a moment acts about it.
    /// </summary>
    public static List<Vector3D> IdleAxes(List<Vector3D> held)
    {
        var basis = new List<Vector3D>(3);
        var idle = new List<Vector3D>();
        foreach (var (index, axis) in held.Concat([Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ]).Index())
        {
            var rest = basis.Aggregate(axis.Direction, (left, known) => left - (left.Dot(known) * known));
            if (rest.Length <= (index < held.Count ? 1e-9 : 0.3))
                continue;
            basis.Add(rest.Direction);
            if (index >= held.Count)
                idle.Add(rest.Direction);
        }
        return idle;
    }
}
