using DesignCheck.Engine.Catalogs;
using DesignCheck.Mechanics.Fatigue;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>Elastic stress concentration factors; NaN where one is not known.</summary>
internal sealed record NotchConcentration(double Kt, double Kts, string Basis, string? WhyUnknown = null);

/// <summary>What follows from a notch's geometry. The fits, with their sources and ranges, are in <see cref="Notch"/>.</summary>
/// <param name="Type">Null if the spec gives factors alone.</param>
/// <param name="Large">The diameters on either side.</param>
/// <param name="Radius">At its root; NaN if it is not given.</param>
internal readonly record struct NotchShape(string? Type, double Large, double Small, double Radius)
{
    public const string Shoulder = "shoulder";
    public const string Keyseat = "keyseat";
    public const string Groove = "groove";

    // Lets a fillet of just the least size pass, whatever rounding its unit brought.
    private const double Rounding = 1e-9;

    /// <summary>The radius that the estimate for a keyseat was measured with.</summary>
    private double KeyseatFillet => Notch.EstimatedFillet * Small;

    public NotchConcentration Concentration() =>
        Type switch
        {
            Shoulder when Radius > 0 => OfFilletedShoulder(),
            Shoulder => new(Notch.SharpShoulder.Kt, Notch.SharpShoulder.Kts, "estimate for a sharp shoulder"),
            Keyseat when Radius < KeyseatFillet * (1 - Rounding) => new(
                double.NaN,
                double.NaN,
                "keyseat",
                "The factors for a keyseat hold for a fillet of at least 0.02 of the diameter; give kt and kts."
            ),
            Keyseat => new(Notch.Keyseat.Kt, Notch.Keyseat.Kts, "estimate for an end-milled keyseat"),
            Groove => new(Notch.RingGroove.Kt, Notch.RingGroove.Kts, "estimate for a retaining-ring groove"),
            _ => new(double.NaN, double.NaN, "given"),
        };

    /// <summary>
    /// The notch sensitivity q. An estimated Kt does not rise as the notch gets sharper, so q must not fall: a sharper notch
    /// never helps.
    /// </summary>
    public double Sensitivity(Material material, bool isKtEstimated, bool torsion)
    {
        if (!isKtEstimated || double.IsNaN(Radius))
            return Neuber(material, Radius, torsion);
        return Type switch
        {
            Groove => 1,
            Keyseat => Neuber(material, KeyseatFillet, torsion),
            _ => Notch.ShoulderSensitivity(Large, Small, Radius, torsion, radius => Neuber(material, radius, torsion)),
        };
    }

    /// <summary>Neuber's q, which is fitted for steel; full sensitivity, the safe side, where that is not known.</summary>
    private static double Neuber(Material material, double radius, bool torsion)
    {
        if (!material.IsSteel)
            return 1;
        var q = Notch.Sensitivity(material[Material.UltimateStrength], radius, torsion);
        return q >= 0 ? q : 1;
    }

    private NotchConcentration OfFilletedShoulder()
    {
        var kt = Notch.ShoulderInBending(Large, Small, Radius);
        var (kts, byNorton) = Notch.ShoulderInTorsion(Large, Small, Radius);
        var basis = $"shoulder, by Peterson and Pilkey{(byNorton ? "; torsion by Norton" : "")}";
        if (!double.IsNaN(kt + kts))
            return new(kt, kts, basis);
        var missing = double.IsNaN(kt) ? "bending; give kt" : "torsion; give kts";
        return new(kt, kts, basis, $"This shoulder lies outside the fits for its factor in {missing}.");
    }
}
