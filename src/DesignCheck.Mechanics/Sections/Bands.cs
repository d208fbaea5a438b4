namespace DesignCheck.Mechanics.Sections;

/// <summary>The bands of the figures that shapes are made of.</summary>
internal static class Bands
{
    /// <summary>The sign of a figure that adds to a section.</summary>
    public const int Solid = 1;

    /// <summary>The sign of a figure that is cut from it.</summary>
    public const int Hole = -1;

    public static Arc Disc(double radius, int sign) => new(-radius, radius, 0, radius, 2 * sign);

    public static Band[] RoundedRectangle(double halfHeight, double width, double radius, int sign) =>
        [
            new Strip(-halfHeight, halfHeight, sign * width),
            .. Fillets(halfHeight, -radius, -2 * sign),
            .. Fillets(-halfHeight, radius, -2 * sign),
        ];

    /// <summary>Fillets that are widest at a face and run out at <paramref name="face"/> + <paramref name="reach"/>.</summary>
    /// <param name="count">Negative to cut them away.</param>
    public static Band[] Fillets(double face, double reach, int count)
    {
        var low = Math.Min(face, face + reach);
        var high = Math.Max(face, face + reach);
        var radius = Math.Abs(reach);
        return [new Strip(low, high, count * radius), new Arc(low, high, face + reach, radius, -count)];
    }
}
