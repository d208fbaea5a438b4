namespace DesignCheck.Mechanics.Numerics;

/// <summary>A linear form over a few of many unknowns.</summary>
internal sealed record SparseRow(int[] Columns, double[] Values)
{
    public static SparseRow Of(Dictionary<int, double> terms)
    {
        var kept = terms.Where(term => term.Value != 0).ToArray();
        return new(Array.ConvertAll(kept, term => term.Key), Array.ConvertAll(kept, term => term.Value));
    }

    /// <summary>For the rows of one member, which are short.</summary>
    public SparseRow Plus(SparseRow other, double factor)
    {
        Span<int> columns = stackalloc int[Columns.Length + other.Columns.Length];
        Span<double> values = stackalloc double[columns.Length];
        Columns.CopyTo(columns);
        Values.CopyTo(values);
        var count = Columns.Length;
        for (var i = 0; i < other.Columns.Length; i++)
        {
            var at = columns[..count].IndexOf(other.Columns[i]);
            if (at < 0)
            {
                at = count;
                columns[at] = other.Columns[i];
                count++;
            }
            values[at] += factor * other.Values[i];
        }
        return new(count == Columns.Length ? Columns : [.. columns[..count]], [.. values[..count]]);
    }

    public double Dot(double[] vector)
    {
        var sum = 0.0;
        for (var i = 0; i < Columns.Length; i++)
            sum += Values[i] * vector[Columns[i]];
        return sum;
    }

    public void AddTo(double[] vector, double factor)
    {
        for (var i = 0; i < Columns.Length; i++)
            vector[Columns[i]] += factor * Values[i];
    }

    public void AddTo(Dictionary<int, double> terms, double factor)
    {
        for (var i = 0; i < Columns.Length; i++)
            terms[Columns[i]] = terms.GetValueOrDefault(Columns[i]) + (factor * Values[i]);
    }
}
