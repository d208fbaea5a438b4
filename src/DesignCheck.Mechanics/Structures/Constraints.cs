using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Mechanics.Structures;

/// <summary>
/// Exact constraints Cu = 0, by Gaussian elimination: each independent one makes a freedom the follower of others. This is
/// the transformation method (Cook, Concepts and Applications of Finite Element Analysis), which needs no penalty stiffness.
/// </summary>
internal sealed class Constraints
{
    // What elimination leaves below this share of a constraint's largest term is rounding.
    private const double Cancelled = 1e-11;

    // A constraint with less than this share in a set of forces that balance one another takes no part in it.
    private const double NoShare = 1e-9;

    private const int None = -1;

    private readonly List<ReducedRow> rows = [];
    private readonly Dictionary<int, int> rowOfPivot = [];
    private readonly bool[] isFree;
    private readonly Func<int, double> scale;

    /// <param name="scale">The size of a typical value of each freedom, so that rotations and translations compare.</param>
    public Constraints(IEnumerable<SparseRow> constraints, bool[] isFree, Func<int, double> scale)
    {
        this.isFree = isFree;
        this.scale = scale;
        foreach (var constraint in constraints)
            Add(Reduce(constraint));
        foreach (var row in Enumerable.Reverse(rows).Where(row => row.HasPivot))
            Followers[row.Pivot] = LeadersOf(row);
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
        for (var k = 0; k < rows.Count; k++)
            forces[k] = rows[k].TakeForceFrom(unbalanced);
        for (var k = rows.Count - 1; k >= 0; k--)
            PassToEarlierRows(k, forces);
        return forces;
    }

    /// <summary>A freedom in terms of those that are free or fixed, which is itself unless it follows.</summary>
    public SparseRow Expand(int freedom) => Followers.GetValueOrDefault(freedom) ?? new SparseRow([freedom], [1]);

    private double Size(KeyValuePair<int, double> term) => Math.Abs(term.Value) * scale(term.Key);

    /// <summary>Eliminates the pivots of earlier rows, and takes the largest free term that is left as its own.</summary>
    private ReducedRow Reduce(SparseRow constraint)
    {
        var terms = new Dictionary<int, double>();
        constraint.AddTo(terms, 1);
        var noise = Cancelled * terms.Select(Size).DefaultIfEmpty().Max();
        var steps = new List<Subtraction>();
        while (FirstRowPivotingOn(terms) is { } k)
        {
            var earlier = rows[k];
            var factor = earlier.SubtractFrom(terms);
            terms = terms.Where(term => term.Key != earlier.Pivot && Size(term) > noise).ToDictionary();
            steps.Add(new(k, factor));
        }
        var free = terms.Where(term => isFree[term.Key]).OrderByDescending(Size);
        return new(free.Select(term => term.Key).FirstOrDefault(None), terms, steps);
    }

    private int? FirstRowPivotingOn(Dictionary<int, double> terms) =>
        terms.Keys.Where(rowOfPivot.ContainsKey).Min(freedom => (int?)rowOfPivot[freedom]);

    private void Add(ReducedRow row)
    {
        rows.Add(row);
        if (row.HasPivot)
        {
            rowOfPivot[row.Pivot] = rows.Count - 1;
            return;
        }
        AmongSupports.Add(SparseRow.Of(row.Terms));
        OpenRowsBehindLast();
    }

    /// <summary>A redundant row, with those that it was reduced by, can carry forces that balance with no load.</summary>
    private void OpenRowsBehindLast()
    {
        var selfStress = new double[rows.Count];
        selfStress[^1] = 1;
        for (var k = rows.Count - 1; k >= 0; k--)
        {
            if (Math.Abs(selfStress[k]) <= NoShare)
                continue;
            OpenRows.Add(k);
            PassToEarlierRows(k, selfStress);
        }
    }

    /// <summary>A force in a reduced row is also one in each row that was subtracted from it.</summary>
    private void PassToEarlierRows(int k, double[] forces)
    {
        foreach (var (row, factor) in rows[k].Steps)
            forces[row] -= factor * forces[k];
    }

    private SparseRow LeadersOf(ReducedRow row)
    {
        var leaders = new Dictionary<int, double>();
        foreach (var (freedom, value) in row.Terms.Where(term => term.Key != row.Pivot))
            Expand(freedom).AddTo(leaders, -value / row.Terms[row.Pivot]);
        return SparseRow.Of(leaders);
    }

    private readonly record struct Subtraction(int Row, double Factor);

    /// <param name="Pivot">The freedom that it makes a follower; none if it is redundant.</param>
    private sealed record ReducedRow(int Pivot, Dictionary<int, double> Terms, List<Subtraction> Steps)
    {
        public bool HasPivot => Pivot != None;

        /// <returns>The multiple of this row that clears its pivot from the other.</returns>
        public double SubtractFrom(Dictionary<int, double> other)
        {
            var factor = other[Pivot] / Terms[Pivot];
            foreach (var (freedom, value) in Terms)
                other[freedom] = other.GetValueOrDefault(freedom) - (factor * value);
            return factor;
        }

        /// <returns>The force in this row that balances its pivot.</returns>
        public double TakeForceFrom(double[] unbalanced)
        {
            if (!HasPivot)
                return 0;
            var force = unbalanced[Pivot] / Terms[Pivot];
            foreach (var (freedom, value) in Terms)
                unbalanced[freedom] -= force * value;
            return force;
        }
    }
}
