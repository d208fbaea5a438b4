namespace DesignCheck.Mechanics.Numerics;

/// <summary>One-dimensional searches that allocate nothing and never throw, for inner loops.</summary>
internal static class Search
{
    // (√5 − 1)/2, by which each step of golden section shortens the range (Kiefer's method).
    private const double GoldenRatio = 0.6180339887498949;

    // These leave 10⁻⁵ of the range. A smooth peak is flat, so its height is then good to 10⁻¹⁰.
    private const int GoldenSteps = 24;

    // More halvings than a double has bits.
    private const int Bisections = 56;

    /// <summary>Where a function peaks, if it has one peak in the range, by golden section.</summary>
    public static double Peak(Func<double, double> function, double low, double high, int steps = GoldenSteps)
    {
        var left = Sample.Of(function, high - (GoldenRatio * (high - low)));
        var right = Sample.Of(function, low + (GoldenRatio * (high - low)));
        for (var step = 0; step < steps; step++)
        {
            if (left.Value < right.Value)
            {
                low = left.At;
                left = right;
                right = Sample.Of(function, low + (GoldenRatio * (high - low)));
            }
            else
            {
                high = right.At;
                right = left;
                left = Sample.Of(function, high - (GoldenRatio * (high - low)));
            }
        }
        return left.Value < right.Value ? right.At : left.At;
    }

    /// <summary>The last point at which a condition, true at <paramref name="low"/>, still holds; by bisection.</summary>
    public static double Boundary(Func<double, bool> holds, double low, double high, int steps = Bisections)
    {
        for (var step = 0; step < steps; step++)
        {
            var middle = (low + high) / 2;
            if (holds(middle))
                low = middle;
            else
                high = middle;
        }
        return low;
    }

    private readonly record struct Sample(double At, double Value)
    {
        public static Sample Of(Func<double, double> function, double at) => new(at, function(at));
    }
}
