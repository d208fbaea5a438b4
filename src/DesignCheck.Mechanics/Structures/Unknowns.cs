using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Mechanics.Structures;

/// <summary>Maps the nodes' freedoms, six a node, to the unknowns that supports and rigid members leave.</summary>
internal sealed class Unknowns
{
    // Below this many, the order of the nodes is as good as any.
    private const int WorthOrdering = 40;

    private const int NotUnknown = -1;

    /// <summary>By freedom, its number among the unknowns.</summary>
    private readonly int[] number;
    private readonly Constraints? constraints;
    private readonly Dictionary<int, SparseRow> followers;

    public Unknowns(bool[] isFree, Constraints? constraints, IReadOnlyList<SparseRow> rows)
    {
        this.constraints = constraints;
        followers = constraints?.Followers ?? [];
        number = new int[isFree.Length];
        Array.Fill(number, NotUnknown);
        for (var freedom = 0; freedom < number.Length; freedom++)
        {
            if (!isFree[freedom] || followers.ContainsKey(freedom))
                continue;
            number[freedom] = Count;
            Count++;
        }
        if (Count >= WorthOrdering)
            Renumber(Ordering.Narrow([.. rows.Select(Reduce)], Count));
    }

    public int Count { get; }

    /// <summary>The same linear form over the unknowns, with fixed freedoms at zero.</summary>
    public SparseRow Reduce(SparseRow row)
    {
        row = WithoutFollowers(row);
        var count = 0;
        foreach (var freedom in row.Columns)
            count += IsUnknown(freedom) ? 1 : 0;
        var reduced = new SparseRow(new int[count], new double[count]);
        var next = 0;
        for (var i = 0; i < row.Columns.Length; i++)
        {
            if (!IsUnknown(row.Columns[i]))
                continue;
            reduced.Columns[next] = number[row.Columns[i]];
            reduced.Values[next] = row.Values[i];
            next++;
        }
        return reduced;
    }

    /// <summary>The forces on the unknowns, from those on all the freedoms. A follower passes its own to its leaders.</summary>
    public double[] Gather(double[] forces)
    {
        if (followers.Count > 0)
            forces = [.. forces];
        foreach (var (follower, leaders) in followers)
            leaders.AddTo(forces, forces[follower]);
        var gathered = new double[Count];
        for (var freedom = 0; freedom < number.Length; freedom++)
        {
            if (IsUnknown(freedom))
                gathered[number[freedom]] = forces[freedom];
        }
        return gathered;
    }

    /// <summary>The motion of all the freedoms, from that of the unknowns.</summary>
    public double[] Scatter(double[] unknowns)
    {
        var motion = new double[number.Length];
        for (var freedom = 0; freedom < number.Length; freedom++)
            motion[freedom] = IsUnknown(freedom) ? unknowns[number[freedom]] : 0;
        Follow(motion);
        return motion;
    }

    /// <summary>Moves each follower as its leaders have moved.</summary>
    public void Follow(double[] motion)
    {
        foreach (var (follower, leaders) in followers)
            motion[follower] = leaders.Dot(motion);
    }

    private bool IsUnknown(int freedom) => number[freedom] != NotUnknown;

    private void Renumber(int[] newNumbers)
    {
        for (var freedom = 0; freedom < number.Length; freedom++)
        {
            if (IsUnknown(freedom))
                number[freedom] = newNumbers[number[freedom]];
        }
    }

    private SparseRow WithoutFollowers(SparseRow row)
    {
        if (constraints is null || !row.Columns.Any(followers.ContainsKey))
            return row;
        var terms = new Dictionary<int, double>();
        foreach (var (freedom, value) in row.Columns.Zip(row.Values))
            constraints.Expand(freedom).AddTo(terms, value);
        return SparseRow.Of(terms);
    }
}
