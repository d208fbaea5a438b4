using MathNet.Numerics.LinearAlgebra;

namespace DesignCheck.Mechanics.Stress;

/// <summary>Strain gauges at one point. One at θ reads εx cos²θ + εy sin²θ + γxy sin θ cos θ.</summary>
internal static class Rosette
{
    // εx, εy and half of γxy.
    private const int Components = 3;

    // With singular values further apart than this, two directions all but coincide, and the fit would be noise.
    private const double LeastConditioning = 1e-4;

    /// <summary>The in-plane strain by least squares, or null if the gauges have fewer than three directions.</summary>
    public static Tensor? Strain(IReadOnlyList<Gauge> gauges)
    {
        if (gauges.Count < Components)
            return null;

        var directions = Matrix<double>.Build.DenseOfRowArrays(gauges.Select(gauge => Weights(gauge.Angle))).Svd();
        if (directions.S.Minimum() < LeastConditioning * directions.S.Maximum())
            return null;

        var strain = directions.Solve(Vector<double>.Build.DenseOfEnumerable(gauges.Select(gauge => gauge.Strain)));
        return new Tensor(X: strain[0], Y: strain[1], Z: 0, XY: strain[2]);
    }

    private static double[] Weights(double angle)
    {
        var (sin, cos) = Math.SinCos(angle);
        return [cos * cos, sin * sin, 2 * sin * cos];
    }
}
