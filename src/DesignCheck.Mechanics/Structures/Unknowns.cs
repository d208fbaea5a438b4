using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Mechanics.Structures;

/// <summary>Maps the nodes' freedoms, six a node, to the unknowns that supports and rigid members leave.</summary>
internal sealed class Unknowns
{
    // Below this many, the order of the nodes is as good as any.
    private const int WorthOrdering = 40;
    private readonly int[] number;
    private readonly Dictionary<int, SparseRow> followers;

    public Unknowns(bool[] isFree, Constraints? constraints, IReadOnlyList<SparseRow> rows)
    {
        number = new int[isFree.Length];
        followers = constraints?.Followers ?? [];
        for (var freedom = 0; freedom < number.Length; freedom++)
            number[freedom] = isFree[freedom] && !followers.ContainsKey(freedom) ? Count++ : -1;
        if (Count < WorthOrdering)
            return;
        var order = Ordering.Narrow([.. rows.Select(Reduce)], Count);
        for (var freedom = 0; freedom < number.Length; freedom++)
            number[freedom] = number[freedom] < 0 ? -1 : order[number[freedom]];
    }

    public int Count { get; }

    /// <summary>The same linear form over the unknowns, with fixed freedoms at zero.</summary>
    public SparseRow Reduce(SparseRow row)
    {
        if (followers.Count > 0 && row.Columns.Any(followers.ContainsKey))
        {
            var terms = new Dictionary<int, double>();
            foreach (var (freedom, value) in row.Columns.Zip(row.Values))
                (followers.GetValueOrDefault(freedom) ?? new SparseRow([freedom], [1])).AddTo(terms, value);
            row = SparseRow.Of(terms);
        }
        var count = 0;
        foreach (var freedom in row.Columns)
            count += number[freedom] >= 0 ? 1 : 0;
        var reduced = new SparseRow(new int[count], new double[count]);
        for (var i = row.Columns.Length - 1; i >= 0; i--)
        {
            if (number[row.Columns[i]] >= 0)
            {
                reduced.Columns[--count] = number[row.Columns[i]];
                reduced.Values[count] = row.Values[i];
            }
        }
        return reduced;
    }

    public double[] Gather(double[] forces)
    {
        if (followers.Count > 0)
            forces = [.. forces];
        foreach (var (follower, leaders) in followers)
            leaders.AddTo(forces, forces[follower]);
        var gathered = new double[Count];
        for (var freedom = 0; freedom < number.Length; freedom++)
        {
            if (number[freedom] >= 0)
                gathered[number[freedom]] = forces[freedom];
        }
        return gathered;
    }

    public double[] Scatter(double[] unknowns)
    {
        var motion = new double[number.Length];
        for (var freedom = 0; freedom < number.Length; freedom++)
            motion[freedom] = number[freedom] < 0 ? 0 : unknowns[number[freedom]];
        Follow(motion);
        return motion;
    }

    public void Follow(double[] motion)
    {
        foreach (var (follower, leaders) in followers)
            motion[follower] = leaders.Dot(motion);
    }
}
