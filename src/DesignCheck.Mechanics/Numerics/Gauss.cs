using MathNet.Numerics.Integration;

namespace DesignCheck.Mechanics.Numerics;

/// <summary>Gauss-Legendre rules on [0, 1].</summary>
internal static class Gauss
{
    public static readonly (double At, double Weight)[] Four = Rule(4);
    private static readonly (double At, double Weight)[] Twenty = Rule(20);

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

    private static (double, double)[] Rule(int order)
    {
        var rule = new GaussLegendreRule(0, 1, order);
        return [.. rule.Abscissas.Zip(rule.Weights)];
    }
}
