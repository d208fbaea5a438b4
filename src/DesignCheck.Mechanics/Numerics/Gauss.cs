using MathNet.Numerics.Integration;

namespace DesignCheck.Mechanics.Numerics;

internal readonly record struct GaussPoint(double At, double Weight);

/// <summary>Gauss-Legendre rules on [0, 1]. One of n points is exact for polynomials up to degree 2n − 1.</summary>
internal static class Gauss
{
    public static readonly GaussPoint[] One = [new(0.5, 1)];
    public static readonly GaussPoint[] Four = Rule(4);
    private static readonly GaussPoint[] Twenty = Rule(20);

    /// <summary>The points crowd to the ends by a cosine, which removes the square-root ends of an arc.</summary>
    public static double Integrate(Func<double, double> function, double from, double to)
    {
        var sum = 0.0;
        foreach (var (at, weight) in Twenty)
        {
            var (sin, cos) = Math.SinCos(Math.PI * at);
            sum += weight * sin * function(from + ((to - from) * (1 - cos) / 2));
        }
        return sum * (to - from) * Math.PI / 2;
    }

    private static GaussPoint[] Rule(int order)
    {
        var rule = new GaussLegendreRule(0, 1, order);
        return [.. rule.Abscissas.Zip(rule.Weights, (at, weight) => new GaussPoint(at, weight))];
    }
}
