using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Mechanics.Structures;

/// <summary>
/// Exact constraints Cu = 0, by Gaussian elimination: each independent one makes a freedom the follower of others.
/// </summary>
internal sealed class Constraints
{
    private readonly List<(int Pivot, Dictionary<int, double> Terms, List<(int Row, double Factor)> Earlier)> rows = [];
    private readonly Dictionary<int, int> rowOfPivot = [];

    /// <param name="scale">The size of a typical value of each freedom, so that rotations and translations compare.</param>
    public Constraints(IEnumerable<SparseRow> constraints, bool[] isFree, Func<int, double> scale)
    {
        foreach (var constraint in constraints)
            Eliminate(constraint, isFree, scale);
        foreach (var (pivot, terms, _) in Enumerable.Reverse(rows).Where(row => row.Pivot >= 0))
        {
            var leaders = new Dictionary<int, double>();
            foreach (var (freedom, value) in terms.Where(term => term.Key != pivot))
                (Followers.GetValueOrDefault(freedom) ?? new SparseRow([freedom], [1])).AddTo(
                    leaders,
                    -value / terms[pivot]
                );
            Followers[pivot] = SparseRow.Of(leaders);
        }
    }

    /// <summary>Each follower, in terms of freedoms that are free or fixed.</summary>
    public Dictionary<int, SparseRow> Followers { get; } = [];

    /// <summary>Constraints that share a force with others in a way that rigidity leaves open.</summary>
    public HashSet<int> OpenRows { get; } = [];

    /// <summary>Relations among fixed freedoms that rigid members impose. Their reactions are open in the same way.</summary>
    public List<SparseRow> AmongSupports { get; } = [];

    /// <summary>The force in each constraint. What they carry is taken out of <paramref name="unbalanced"/>.</summary>
    public double[] Forces(double[] unbalanced)
    {
        var forces = new double[rows.Count];
        foreach (var (k, (pivot, terms, _)) in rows.Index().Where(row => row.Item.Pivot >= 0))
        {
            forces[k] = unbalanced[pivot] / terms[pivot];
            foreach (var (freedom, value) in terms)
                unbalanced[freedom] -= forces[k] * value;
        }
        for (var k = rows.Count - 1; k >= 0; k--)
        {
            foreach (var (row, factor) in rows[k].Earlier)
                forces[row] -= factor * forces[k];
        }
        return forces;
    }

    private void Eliminate(SparseRow constraint, bool[] isFree, Func<int, double> scale)
    {
        var terms = new Dictionary<int, double>();
        var earlier = new List<(int Row, double Factor)>();
        constraint.AddTo(terms, 1);
        double Size(KeyValuePair<int, double> term) => Math.Abs(term.Value) * scale(term.Key);
        var noise = 1e-11 * terms.Select(Size).DefaultIfEmpty().Max();
        while (
            terms.Keys.Where(rowOfPivot.ContainsKey).Select(freedom => rowOfPivot[freedom]).DefaultIfEmpty(-1).Min()
                is >= 0
                    and var k
        )
        {
            var factor = terms[rows[k].Pivot] / rows[k].Terms[rows[k].Pivot];
            foreach (var (freedom, value) in rows[k].Terms)
                terms[freedom] = terms.GetValueOrDefault(freedom) - (factor * value);
            terms = terms.Where(term => term.Key != rows[k].Pivot && Size(term) > noise).ToDictionary();
            earlier.Add((k, factor));
        }
        var pivot = terms
            .Where(term => isFree[term.Key])
            .OrderByDescending(Size)
            .Select(term => term.Key)
            .FirstOrDefault(-1);
        rows.Add((pivot, terms, earlier));
        if (pivot >= 0)
        {
            rowOfPivot[pivot] = rows.Count - 1;
            return;
        }
        AmongSupports.Add(SparseRow.Of(terms));
        var selfStress = new double[rows.Count];
        selfStress[^1] = 1;
        for (var k = rows.Count - 1; k >= 0; k--)
        {
            if (Math.Abs(selfStress[k]) <= 1e-9)
                continue;
            OpenRows.Add(k);
            rows[k].Earlier.ForEach(step => selfStress[step.Row] -= step.Factor * selfStress[k]);
        }
    }
}
