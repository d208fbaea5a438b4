namespace DesignCheck.Mechanics.Numerics;

/// <summary>A linear form over a few of many unknowns.</summary>
internal sealed record SparseRow(int[] Columns, double[] Values)
{
    public static SparseRow Of(Dictionary<int, double> terms)
    {
        var kept = terms.Where(term => term.Value != 0).ToArray();
        return new(Array.ConvertAll(kept, term => term.Key), Array.ConvertAll(kept, term => term.Value));
    }

    public SparseRow Plus(SparseRow other, double factor)
    {
        var (columns, values) = (new List<int>(Columns), new List<double>(Values));
        for (var i = 0; i < other.Columns.Length; i++)
        {
            if (columns.IndexOf(other.Columns[i]) is >= 0 and var at)
            {
                values[at] += factor * other.Values[i];
                continue;
            }
            columns.Add(other.Columns[i]);
            values.Add(factor * other.Values[i]);
        }
        return new([.. columns], [.. values]);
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
