using Simd = System.Numerics.Vector<double>;

namespace DesignCheck.Mechanics.Numerics;

/// <summary>
/// The factor R of a sparse matrix A = QR, by Givens rotations inside the envelope. RᵀR is the stiffness matrix AᵀA,
/// which is never formed: that halves the digits lost, so a long truss or a very short member is not taken for a mechanism.
/// </summary>
internal sealed class EnvelopeQr
{
    // Row i holds the columns from i to the edge of the envelope.
    private readonly double[][] factor;

    public EnvelopeQr(IReadOnlyList<SparseRow> rows, int columns)
    {
        var first = new int[rows.Count];
        var order = new int[rows.Count];
        var last = new int[columns];
        for (var i = 0; i < rows.Count; i++)
        {
            first[i] = columns;
            order[i] = i;
            foreach (var column in rows[i].Columns)
                first[i] = Math.Min(first[i], column);
            foreach (var column in rows[i].Columns)
                last[first[i]] = Math.Max(last[first[i]], column);
        }
        factor = new double[columns][];
        for (var i = 0; i < columns; i++)
        {
            last[i] = Math.Max(Math.Max(last[i], i), i > 0 ? last[i - 1] : 0);
            factor[i] = new double[last[i] - i + 1];
        }
        Array.Sort(first, order);
        var work = new double[columns];
        for (var i = 0; i < order.Length && first[i] < columns; i++)
        {
            rows[order[i]].AddTo(work, 1);
            Absorb(work, first[i], last[first[i]]);
        }
    }

    public int Size => factor.Length;

    public double Pivot(int column) => Math.Abs(factor[column][0]);

    /// <summary>Overwrites x with R⁻ᵀx.</summary>
    public void Forward(double[] x)
    {
        for (var i = 0; i < factor.Length; i++)
        {
            var row = factor[i];
            var value = x[i] /= row[0];
            for (var j = 1; j < row.Length; j++)
                x[i + j] -= row[j] * value;
        }
    }

    /// <summary>Overwrites x with R⁻¹x.</summary>
    public void Backward(double[] x) => Backward(x, factor.Length - 1);

    /// <summary>The vector with a 1 in this column, and nothing after it, that A shortens most: |Av| is the pivot.</summary>
    public double[] SoftestVector(int column)
    {
        var vector = new double[Size];
        vector[column] = 1;
        Backward(vector, column - 1);
        return vector;
    }

    private void Backward(double[] x, int from)
    {
        for (var i = from; i >= 0; i--)
        {
            var row = factor[i];
            var sum = x[i];
            for (var j = 1; j < row.Length; j++)
                sum -= row[j] * x[i + j];
            x[i] = sum / row[0];
        }
    }

    private void Absorb(double[] work, int first, int last)
    {
        for (var i = first; i <= last; i++)
        {
            if (work[i] == 0)
                continue;
            var row = factor[i].AsSpan(0, last - i + 1);
            var rest = work.AsSpan(i, row.Length);
            var radius = double.Hypot(row[0], rest[0]);
            var cos = row[0] / radius;
            var sin = rest[0] / radius;
            var j = 0;
            for (; j + Simd.Count <= row.Length; j += Simd.Count)
            {
                var a = new Simd(row[j..]);
                var b = new Simd(rest[j..]);
                ((cos * a) + (sin * b)).CopyTo(row[j..]);
                ((cos * b) - (sin * a)).CopyTo(rest[j..]);
            }
            for (; j < row.Length; j++)
                (row[j], rest[j]) = ((cos * row[j]) + (sin * rest[j]), (cos * rest[j]) - (sin * row[j]));
            rest[0] = 0;
        }
    }
}
