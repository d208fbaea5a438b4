namespace DesignCheck.Formulas.Units;

/// <summary>A unit as a multiple of the coherent SI one.</summary>
/// <param name="AnglePower">How often an angle enters. Radians have no dimension, but 1/min is not rpm.</param>
/// <param name="Zero">The absolute temperature of the scale's zero, in kelvin.</param>
internal readonly record struct Unit(double Factor, Dimension Dimension, int AnglePower = 0, double Zero = 0)
{
    public static Unit One => new(1, Dimension.None);

    public static Unit operator *(Unit a, Unit b) =>
        new(a.Factor * b.Factor, a.Dimension * b.Dimension, a.AnglePower + b.AnglePower);

    /// <summary>Null where the result is not a simple fraction of the base dimensions.</summary>
    public Unit? Power(double exponent)
    {
        if (exponent == 1)
            return this;
        return Dimension.Power(exponent) is { } dimension
            ? new Unit(Math.Pow(Factor, exponent), dimension, (int)(AnglePower * exponent))
            : null;
    }
}
