namespace DesignCheck.Mechanics.Shells;

/// <summary>The stress in the knuckle of a dished head.</summary>
internal static class Shell
{
    // The thickness over the crown radius below which a knuckle buckles under internal pressure.
    private const double ThinnestHead = 0.002;

    // A head that is drawn at that limit must not fall below it by rounding.
    private const double Rounding = 1e-9;

    /// <summary>
    /// The stress in a torispherical knuckle over that in its crown: the larger of the design codes' factor and what the
    /// limit pressure implies, which governs thin heads. NaN below t/L = 0.002, where they buckle.
    /// </summary>
    public static double KnuckleFactor(double crown, double knuckle, double diameter, double thickness)
    {
        var thinness = thickness / crown;
        var limit = LimitPressureOverYield(thinness, knuckle / diameter);
        if (thinness < ThinnestHead * (1 - Rounding) || limit <= 0)
            return double.NaN;
        return Math.Max(CodeFactor(crown, knuckle), 2 * thinness / limit);
    }

    /// <summary>M = (3 + √(L/r))/4, of ASME VIII-1, appendix 1-4.</summary>
    private static double CodeFactor(double crown, double knuckle) => (3 + Math.Sqrt(crown / knuckle)) / 4;

    /// <summary>The fit of Drucker and Shield (1959), for thin heads.</summary>
    /// <param name="t">The thickness over the crown radius.</param>
    /// <param name="r">The knuckle radius over the diameter.</param>
    private static double LimitPressureOverYield(double t, double r) =>
        ((0.33 + (5.5 * r)) * t) + (28 * Math.Max(0, 1 - (2.2 * r)) * t * t) - 0.0006;
}
