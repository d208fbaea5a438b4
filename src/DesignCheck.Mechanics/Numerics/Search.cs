namespace DesignCheck.Mechanics.Numerics;

/// <summary>One-dimensional searches that allocate nothing and never throw, for inner loops.</summary>
internal static class Search
{
    /// <summary>The peak of a function that has one in the range, by golden section.</summary>
    public static double Peak(Func<double, double> function, double low, double high, int steps = 24)
    {
        const double Ratio = 0.6180339887498949;
        var a = high - (Ratio * (high - low));
        var b = low + (Ratio * (high - low));
        var fa = function(a);
        var fb = function(b);
        for (var step = 0; step < steps; step++)
        {
            if (fa < fb)
            {
                low = a;
                a = b;
                fa = fb;
                fb = function(b = low + (Ratio * (high - low)));
            }
            else
            {
                high = b;
                b = a;
                fb = fa;
                fa = function(a = high - (Ratio * (high - low)));
            }
        }
        return fa < fb ? b : a;
    }

    /// <summary>The last point at which a condition, true at <paramref name="low"/>, still holds.</summary>
    public static double Boundary(Func<double, bool> holds, double low, double high, int steps = 56)
    {
        for (var step = 0; step < steps; step++)
        {
            var middle = (low + high) / 2;
            (low, high) = holds(middle) ? (middle, high) : (low, middle);
        }
        return low;
    }
}
