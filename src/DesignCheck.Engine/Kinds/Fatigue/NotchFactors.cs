using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Fatigue;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>A notch's factors on direct and on shear stress; NaN where one is not known.</summary>
/// <param name="Basis">Where they come from.</param>
/// <param name="WhyNot">Why one is not known.</param>
internal sealed record NotchFactors(double Kt, double Kts, double Kf, double Kfs, string Basis, string? WhyNot = null)
{
    public static readonly NotchFactors None = new(1, 1, 1, 1, "no notch");

    public static readonly NotchFactors UndeclaredStep = new(
        Notch.SharpShoulder.Kt,
        Notch.SharpShoulder.Kts,
        Notch.SharpShoulder.Kt,
        Notch.SharpShoulder.Kts,
        "no notch is declared, so a sharp shoulder; q = 1"
    );

    public static readonly Key Type = Key.Option(
        "type",
        "takes its factors from its shape",
        "shoulder",
        "keyseat",
        "groove"
    );

    private static readonly Key KfKey = Key.AtLeast("kf", Measure.Number, 1, "fatigue notch factor");
    private static readonly Key KfsKey = Key.AtLeast("kfs", Measure.Number, 1, "the same in shear");
    private static readonly Key KtKey = Key.AtLeast("kt", Measure.Number, 1, "stress concentration factor");
    private static readonly Key KtsKey = Key.AtLeast("kts", Measure.Number, 1, "the same in shear");
    private static readonly Key Radius = Key.Positive(
        "radius",
        Measure.Length,
        "at its root; gives a steel's notch sensitivity"
    );
    private static readonly Key Sensitivity = new(
        "q",
        new NumberForm(Measure.Number, 0, 1),
        "notch sensitivity; without it or a radius, 1"
    );

    public static readonly Key[] Keys = [KfKey, KfsKey, KtKey, KtsKey, Radius, Sensitivity];

    public static void Check(Field map)
    {
        if (map.IsMap && map.IsSound && !map.HasAny(KfKey, KfsKey, KtKey, KtsKey, Type))
            map.Error("give its factors: kf and kfs, or kt and kts, or on a shaft its type");
        foreach (
            var (fatigue, elastic) in new[] { (KfKey, KtKey), (KfsKey, KtsKey) }.Where(pair => map[pair.Item2].IsGiven)
        )
            map[fatigue].Error($"give '{fatigue.Name}' or '{elastic.Name}', not both");
    }

    /// <param name="large">The diameters at a shoulder.</param>
    public static NotchFactors Of(Field map, Material material, double large = double.NaN, double small = double.NaN)
    {
        if (!map.IsGiven)
            return None;
        var radius = map[Radius].Number;
        var (kt, kts, basis, whyNot) = ByShape(map[Type].Text, large, small, radius);
        kt = map[KtKey].Or(map[KfKey].IsGiven ? double.NaN : kt);
        kts = map[KtsKey].Or(map[KfsKey].IsGiven ? double.NaN : kts);
        var shape = map[Type].Text;

        // q at a radius, or 1 where that is not known.
        double Sensitive(double at, bool torsion) =>
            material.IsSteel
            && Notch.Sensitivity(material[Material.UltimateStrength], at, torsion) is >= 0 and var neuber
                ? neuber
                : 1;

        // An estimated Kt does not rise as the notch gets sharper, so q must not fall: a sharper notch never helps.
        double Q(double factor, bool isStated, bool torsion)
        {
            if (map[Sensitivity].IsGiven || isStated || double.IsNaN(radius + factor))
                return map[Sensitivity].Or(Sensitive(radius, torsion));
            return shape switch
            {
                "groove" => 1,
                "keyseat" => Sensitive(Notch.EstimatedFillet * small, torsion),
                _ => Notch.ShoulderSensitivity(large, small, radius, torsion, at => Sensitive(at, torsion)),
            };
        }

        var q = Q(kt, map[KtKey].IsGiven, torsion: false);
        var qs = Q(kts, map[KtsKey].IsGiven, torsion: true);
        var origin = map[Sensitivity].IsGiven || double.IsNaN(radius) || shape == "groove" ? "" : "from the radius, ";
        var how =
            double.IsNaN(kt) && double.IsNaN(kts)
                ? ""
                : $"; {origin}q = {Numbers.Round(q, 3)}, qs = {Numbers.Round(qs, 3)}";
        return new(
            kt,
            kts,
            map[KfKey].Or(Notch.FatigueFactor(kt, q)),
            map[KfsKey].Or(Notch.FatigueFactor(kts, qs)),
            basis + how,
            whyNot
        );
    }

    /// <summary>A steady direct stress with its concentration, as brittle material feels it.</summary>
    public double OnDirect(double stress) => stress == 0 ? 0 : stress * (double.IsNaN(Kt) ? Kf : Kt);

    public double OnShear(double stress) => stress == 0 ? 0 : stress * (double.IsNaN(Kts) ? Kfs : Kts);

    /// <summary>Where only one sort of stress acts, a lone factor is meant for it, whichever name it was given under.</summary>
    public NotchFactors For(Exposure exposure) =>
        WhyNot is null && exposure.IsPureTorsion && double.IsNaN(Kfs) ? this with { Kts = Kt, Kfs = Kf } : this;

    /// <summary>Why the stress cannot be had, if a factor that is needed is not known.</summary>
    public string Missing =>
        WhyNot
        ?? (
            double.IsNaN(Kf)
                ? "The notch has no factor for direct stress; give kf or kt."
                : "The notch has no factor for shear stress; give kfs or kts."
        );

    private static (double Kt, double Kts, string Basis, string? WhyNot) ByShape(
        string? type,
        double large,
        double small,
        double radius
    )
    {
        switch (type)
        {
            case "shoulder" when radius > 0:
                var (kt, (kts, byNorton)) = (
                    Notch.ShoulderInBending(large, small, radius),
                    Notch.ShoulderInTorsion(large, small, radius)
                );
                return (
                    kt,
                    kts,
                    $"shoulder, by Peterson and Pilkey{(byNorton ? "; torsion by Norton" : "")}",
                    double.IsNaN(kt + kts)
                        ? $"This shoulder lies outside the fits for its factor in {(double.IsNaN(kt) ? "bending; give kt" : "torsion; give kts")}."
                        : null
                );
            case "shoulder":
                return (Notch.SharpShoulder.Kt, Notch.SharpShoulder.Kts, "estimate for a sharp shoulder", null);
            case "keyseat" when radius < Notch.EstimatedFillet * small * (1 - 1e-9):
                return (
                    double.NaN,
                    double.NaN,
                    "keyseat",
                    "The factors for a keyseat hold for a fillet of at least 0.02 of the diameter; give kt and kts."
                );
            case "keyseat":
                return (Notch.Keyseat.Kt, Notch.Keyseat.Kts, "estimate for an end-milled keyseat", null);
            case "groove":
                return (Notch.RingGroove.Kt, Notch.RingGroove.Kts, "estimate for a retaining-ring groove", null);
            default:
                return (double.NaN, double.NaN, "given", null);
        }
    }
}
