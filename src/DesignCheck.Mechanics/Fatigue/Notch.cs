namespace DesignCheck.Mechanics.Fatigue;

/// <summary>Stress concentration and notch sensitivity. Outside the range of its fit a factor is NaN.</summary>
internal static class Notch
{
    /// <summary>First estimates in bending and torsion, where no radius is known.</summary>
    public static readonly (double Kt, double Kts) SharpShoulder = (2.7, 2.2);
    public static readonly (double Kt, double Kts) Keyseat = (2.14, 3.0);
    public static readonly (double Kt, double Kts) RingGroove = (5, 3);

    /// <summary>The fillet, over the diameter, that the figures for a keyseat and a sharp shoulder hold for.</summary>
    public const double EstimatedFillet = 0.02;

    // Peterson and Pilkey: four coefficients, each p + q·√(h/r) + s·h/r.
    private static readonly double[] BendingBlunt =
    [
        0.947,
        1.206,
        -0.131,
        0.022,
        -3.405,
        0.915,
        0.869,
        1.777,
        -0.555,
        -0.810,
        0.422,
        -0.260,
    ];
    private static readonly double[] BendingSharp =
    [
        1.232,
        0.832,
        -0.008,
        -3.813,
        0.968,
        -0.260,
        7.423,
        -4.868,
        0.869,
        -3.839,
        3.070,
        -0.600,
    ];
    private static readonly double[] Twisting =
    [
        0.905,
        0.783,
        -0.075,
        -0.437,
        -1.969,
        0.553,
        1.557,
        1.073,
        -0.578,
        -1.061,
        0.171,
        0.086,
    ];

    // Norton: A·(r/d)^b by D/d.
    private static readonly (double Ratio, double A, double B)[] Norton =
    [
        (1.09, 0.90337, -0.12692),
        (1.2, 0.83425, -0.21649),
        (1.33, 0.84897, -0.23161),
        (2, 0.86331, -0.23865),
    ];

    public static double ShoulderInBending(double large, double small, double radius)
    {
        var sharpness = (large - small) / 2 / radius;
        return Within(sharpness, 0.1, 20)
            ? Fit(sharpness <= 2 ? BendingBlunt : BendingSharp, sharpness, 1 - (small / large))
            : double.NaN;
    }

    public static (double Kts, bool ByNorton) ShoulderInTorsion(double large, double small, double radius)
    {
        var sharpness = (large - small) / 2 / radius;
        var ratio = large / small;
        if (Within(sharpness, 0.25, 4))
            return (Fit(Twisting, sharpness, 1 - (small / large)), false);
        foreach (
            var (low, high) in Norton
                .Zip(Norton.Skip(1))
                .Where(rows => Within(ratio, rows.First.Ratio, rows.Second.Ratio) && radius / small <= 0.3)
        )
        {
            var a = low.A * Math.Pow(radius / small, low.B);
            var b = high.A * Math.Pow(radius / small, high.B);
            return (a + ((b - a) * (ratio - low.Ratio) / (high.Ratio - low.Ratio)), true);
        }
        return (double.NaN, false);
    }

    /// <summary>Neuber's q for steel, fitted in inches and ksi.</summary>
    public static double Sensitivity(double ultimate, double radius, bool torsion)
    {
        var s = ultimate / 6.894757293168361e6;
        var root = torsion
            ? 0.190 + (s * (-2.51e-3 + (s * (1.35e-5 - (s * 2.67e-8)))))
            : 0.246 + (s * (-3.08e-3 + (s * (1.51e-5 - (s * 2.67e-8)))));
        return Within(s, 50, torsion ? 220 : 250) ? 1 / (1 + (root / Math.Sqrt(radius / 0.0254))) : double.NaN;
    }

    /// <summary>
    /// The q that gives a shoulder the greatest Kf of its own radius and of any larger one. Neuber's q falls faster
    /// than the fits for Kt rise as the radius goes to nothing, which would make the sharpest shoulders the best.
    /// </summary>
    /// <param name="sensitivity">q at a radius.</param>
    public static double ShoulderSensitivity(
        double large,
        double small,
        double radius,
        bool torsion,
        Func<double, double> sensitivity
    )
    {
        double Excess(double at) =>
            (torsion ? ShoulderInTorsion(large, small, at).Kts : ShoulderInBending(large, small, at)) - 1;

        // From h/r = 0.125 upwards, in steps of 2^(1/8). They take in 2 and 4, where the fits change.
        var step = (large - small) / 2;
        var worst = sensitivity(radius) * Excess(radius);
        for (var i = -24; step / Math.Pow(2, i / 8.0) > radius; i++)
        {
            var blunter = step / Math.Pow(2, i / 8.0);
            worst = double.MaxNumber(worst, sensitivity(blunter) * Excess(blunter));
        }
        return Excess(radius) > 0 ? worst / Excess(radius) : sensitivity(radius);
    }

    public static double FatigueFactor(double kt, double sensitivity) => 1 + (sensitivity * (kt - 1));

    private static bool Within(double value, double low, double high) =>
        value >= low * (1 - 1e-9) && value <= high * (1 + 1e-9);

    private static double Fit(double[] table, double sharpness, double x) =>
        Math.Max(
            1,
            table
                .Chunk(3)
                .Select((c, power) => (c[0] + (c[1] * Math.Sqrt(sharpness)) + (c[2] * sharpness)) * Math.Pow(x, power))
                .Sum()
        );
}
