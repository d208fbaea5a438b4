using MathNet.Numerics.LinearAlgebra;

namespace DesignCheck.Mechanics.Numerics;

/// <summary>The largest eigenvalue of a symmetric operator, by Lanczos with full reorthogonalisation.</summary>
internal static class Lanczos
{
    private const int MostSteps = 384;

    /// <summary>The residual is added, so the result errs high. It is NaN if the iteration does not settle.</summary>
    public static double Largest(Func<double[], double[]> apply, int size)
    {
        if (size == 0)
            return 0;
        var basis = new List<double[]>();
        var diagonal = new List<double>();
        var beside = new List<double>();
        // A fixed, patternless start: a smooth one could be orthogonal to the mode, and a random one would vary from run to run.
        var next = Enumerable.Range(1, size).Select(i => (i * (i * 0.7548776662466927 % 1) % 1) - 0.45).ToArray();
        var norm = Math.Sqrt(Dot(next, next));
        var scale = 0.0;
        for (var checkAt = 12; ; )
        {
            basis.Add(Array.ConvertAll(next, value => value / norm));
            next = apply(basis[^1]);
            diagonal.Add(Dot(next, basis[^1]));
            Orthogonalise(next, basis);
            Orthogonalise(next, basis);
            beside.Add(norm = Math.Sqrt(Dot(next, next)));
            scale = Math.Max(scale, Math.Abs(diagonal[^1]) + norm);
            if (!double.IsFinite(scale))
                return double.NaN;
            var spent = basis.Count == size || norm <= 1e-14 * scale;
            if (basis.Count < checkAt && !spent)
                continue;
            var (value, residual) = TopRitz(diagonal, beside);
            if (spent || residual <= 1e-7 * value || (basis.Count == MostSteps && residual <= 1e-2 * value))
                return value + (spent ? 0 : residual);
            if ((checkAt *= 2) > MostSteps)
                return double.NaN;
        }
    }

    private static (double Value, double Residual) TopRitz(List<double> diagonal, List<double> beside)
    {
        var size = diagonal.Count;
        var modes = Matrix<double>
            .Build.Dense(size, size, (i, j) => i == j ? diagonal[i]
                : Math.Abs(i - j) == 1 ? beside[Math.Min(i, j)]
                : 0)
            .Evd(Symmetricity.Symmetric);
        return (modes.EigenValues[size - 1].Real, Math.Abs(beside[^1] * modes.EigenVectors[size - 1, size - 1]));
    }

    private static void Orthogonalise(double[] vector, List<double[]> basis)
    {
        foreach (var other in basis)
        {
            var overlap = Dot(vector, other);
            for (var i = 0; i < vector.Length; i++)
                vector[i] -= overlap * other[i];
        }
    }

    private static double Dot(double[] a, double[] b)
    {
        var sum = 0.0;
        for (var i = 0; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }
}
