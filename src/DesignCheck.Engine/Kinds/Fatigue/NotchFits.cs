using DesignCheck.Engine.Catalogs;
using DesignCheck.Mechanics.Fatigue;
using DesignCheck.Mechanics.Sections;
using DesignCheck.Mechanics.Stress;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>Elastic stress concentration factors; NaN where one is not known.</summary>
internal sealed record NotchConcentration(double Kt, double Kts, string Basis, string? WhyUnknown = null);

/// <summary>The shares of a section's greatest direct stress that each force causes. They weight a notch's factors.</summary>
internal readonly record struct StressShares(double Axial, double AlongHeight, double AlongWidth)
{
    public static readonly StressShares Bending = new(0, 1, 0);

    public static StressShares Of(Section section, in Forces forces)
    {
        var axial = Math.Abs(forces.Axial) / section.Area;
        var inY = (section.IsRound ? forces.Moment : Math.Abs(forces.MomentY)) / section.Y.ElasticModulus;
        var inZ = section.IsRound ? 0 : Math.Abs(forces.MomentZ) / section.Z.ElasticModulus;
        var sum = axial + inY + inZ;
        if (!(sum > 0))
            return Bending;
        return section is { Rotated: true, IsRound: false }
            ? new(axial / sum, inZ / sum, inY / sum)
            : new(axial / sum, inY / sum, inZ / sum);
    }

    public double Weigh(double inTension, double alongHeight, double alongWidth) =>
        Cycle.Times(inTension, Axial) + Cycle.Times(alongHeight, AlongHeight) + Cycle.Times(alongWidth, AlongWidth);
}

/// <summary>Picks the fit that a notch's geometry calls for. The fits, with their sources and ranges, are in the mechanics.</summary>
internal sealed class NotchFits(NotchShape shape, Material material, StressShares shares)
{
    // Lets a fillet of just the least size pass, whatever rounding its unit brought.
    private const double Rounding = 1e-9;

    // As a share of the diameter. A standard seat is about 0.12 of it deep, so beyond this it takes most of the wall.
    private const double LargestKeyedBore = 0.6;

    // DIN 743-2: a press fit's notch factor is 2.7 (Rm/1000 MPa)^0.43 in bending, and 0.65 of that in torsion.
    private const double FitFactor = 2.7;
    private const double FitStrength = 1e9;
    private const double FitExponent = 0.43;
    private const double FitInTorsion = 0.65;

    private static readonly NotchConcentration Given = new(double.NaN, double.NaN, "given");

    private bool IsRound => shape.Section is null or { IsRound: true };

    /// <summary>The radius that the estimate for a keyseat was measured with.</summary>
    private double KeyseatFillet => Notch.EstimatedFillet * shape.Size;

    private bool IsRoundGroove => shape is { Type: NotchShape.Groove, Depth: > 0, Radius: > 0, Width: double.NaN };

    /// <summary>Whether its sensitivity comes from its radius.</summary>
    public bool UsesRadius =>
        !double.IsNaN(RootRadius)
        && shape.Type != NotchShape.PressFit
        && (shape.Type != NotchShape.Groove || IsRoundGroove);

    private double RootRadius => shape.HoleDiameter > 0 ? shape.HoleDiameter / 2 : shape.Radius;

    public NotchConcentration Concentration() =>
        shape.Type switch
        {
            NotchShape.Shoulder when shape.Radius > 0 => OfFilletedShoulder(shape.Radius),
            NotchShape.Shoulder => new(
                Notch.SharpShoulder.Kt,
                Notch.SharpShoulder.Kts,
                "estimate for a sharp shoulder"
            ),
            NotchShape.Keyseat when shape.Radius < KeyseatFillet * (1 - Rounding) => new(
                double.NaN,
                double.NaN,
                "keyseat",
                "The factors for a keyseat hold for a fillet of at least 0.02 of the diameter; give kt and kts."
            ),
            NotchShape.Keyseat when shape.Bore > LargestKeyedBore * shape.Size * (1 + Rounding) => new(
                double.NaN,
                double.NaN,
                "keyseat",
                "The factors for a keyseat hold for a bore of up to 0.6 of the diameter; give kt and kts."
            ),
            NotchShape.Keyseat => new(Notch.Keyseat.Kt, Notch.Keyseat.Kts, "estimate for an end-milled keyseat"),
            NotchShape.Groove when IsRoundGroove => OfRoundGroove(shape.Radius),
            NotchShape.Groove => new(Notch.RingGroove.Kt, Notch.RingGroove.Kts, "estimate for a retaining-ring groove"),
            NotchShape.CrossHole => OfCrossHole(),
            NotchShape.Hole => OfPlateHole(),
            NotchShape.PressFit => OfPressFit(),
            _ => Given,
        };

    /// <summary>The notch sensitivity q. An estimated Kt does not rise as the notch gets sharper, so q must not fall: a sharper notch never helps.</summary>
    public double Sensitivity(bool isKtEstimated, bool torsion)
    {
        if (!isKtEstimated || double.IsNaN(shape.Radius) || shape.HoleDiameter > 0)
            return Neuber(RootRadius, torsion);
        if (shape.Type == NotchShape.Keyseat)
            return Neuber(KeyseatFillet, torsion);
        if (!UsesRadius)
            return 1;

        double Factor(double radius)
        {
            var factors = IsRoundGroove ? OfRoundGroove(radius) : OfFilletedShoulder(radius);
            return torsion ? factors.Kts : factors.Kt;
        }

        var step = IsRound ? shape.StepHeight : FlatStep().Height;
        return Notch.SensitivityWhereSharperIsWorse(step, shape.Radius, Factor, radius => Neuber(radius, torsion));
    }

    private static NotchConcentration Fitted(double kt, double kts, string notch, string basis)
    {
        if (!double.IsNaN(kt + kts))
            return new(kt, kts, basis);
        var missing = double.IsNaN(kt) ? "bending; give kt" : "torsion; give kts";
        return new(kt, kts, basis, $"This {notch} lies outside the fits for its factor in {missing}.");
    }

    /// <summary>Neuber's q, which is fitted for steel; full sensitivity, the safe side, where that is not known.</summary>
    private double Neuber(double radius, bool torsion)
    {
        if (!material.IsSteel)
            return 1;
        var q = Notch.Sensitivity(material[MaterialQuantities.UltimateStrength], radius, torsion);
        return q >= 0 ? q : 1;
    }

    private NotchConcentration OfFilletedShoulder(double radius)
    {
        if (!IsRound)
            return OfFlatShoulder(radius);
        var large = shape.Size + (2 * shape.StepHeight);
        var inTension = shares.Axial > 0 ? CubicFit.ShoulderInTension.At(large, shape.Size, radius) : double.NaN;
        var kt = shares.Weigh(inTension, Notch.ShoulderInBending(large, shape.Size, radius), double.NaN);
        var (kts, byNorton) = Notch.ShoulderInTorsion(large, shape.Size, radius);
        return Fitted(
            kt,
            kts,
            "shoulder",
            byNorton ? "shoulder, by Peterson and Pilkey; torsion by Norton" : "shoulder, by Peterson and Pilkey"
        );
    }

    /// <summary>Bent out of its plane, it takes the factor of tension, which is the higher.</summary>
    private NotchConcentration OfFlatShoulder(double radius)
    {
        var (small, height, isAlongHeight) = FlatStep();
        var inTension = CubicFit.FlatInTension.At(small + (2 * height), small, radius);
        var inPlane = CubicFit.FlatInBending.At(small + (2 * height), small, radius);
        var kt = isAlongHeight
            ? shares.Weigh(inTension, inPlane, inTension)
            : shares.Weigh(inTension, inTension, inPlane);
        return Fitted(kt, double.NaN, "shoulder", "flat fillet, by Peterson and Pilkey");
    }

    /// <summary>Its height is NaN unless two rectangles differ in just one of their sizes.</summary>
    private (double Small, double Height, bool IsAlongHeight) FlatStep()
    {
        if (shape is not { Section.Geometry: RectangleShape small, Larger.Geometry: RectangleShape large })
            return (double.NaN, double.NaN, true);
        if (Math.Abs(large.Width - small.Width) <= Rounding * small.Width)
            return (small.Height, (large.Height - small.Height) / 2, true);
        var isSameHeight = Math.Abs(large.Height - small.Height) <= Rounding * small.Height;
        return (small.Width, isSameHeight ? (large.Width - small.Width) / 2 : double.NaN, false);
    }

    private NotchConcentration OfRoundGroove(double radius)
    {
        double By(CubicFit fit) => fit.At(shape.Size, shape.Root, radius);
        var kt = shares.Weigh(By(CubicFit.GrooveInTension), By(CubicFit.GrooveInBending), double.NaN);
        return Fitted(kt, By(CubicFit.GrooveInTorsion), "groove", "U groove, by Peterson and Pilkey, on its root");
    }

    /// <summary>In torsion its peak is a direct stress. That breaks brittle material, and half of it is the shear that yields a ductile one.</summary>
    private NotchConcentration OfCrossHole()
    {
        var share = shape.HoleDiameter / shape.Size;
        var kt = shares.Weigh(HoleFactors.CrossHoleInTension(share), HoleFactors.CrossHoleInBending(share), double.NaN);
        var peak = HoleFactors.CrossHoleInTorsion(share, shape.Bore / shape.Size) * shape.Left().Torsion;
        return Fitted(
            kt,
            material.IsBrittle ? peak : peak / 2,
            "hole",
            "cross-hole, by DIN 743 and Pilkey, on the net section"
        );
    }

    private NotchConcentration OfPlateHole()
    {
        var share = shape.HoleDiameter / shape.Size;
        var inTension = HoleFactors.PlateInTension(share);
        return Fitted(
            shares.Weigh(inTension, HoleFactors.PlateInBending(share), inTension),
            double.NaN,
            "hole",
            "hole in a plate, by Pilkey, on the net section"
        );
    }

    private NotchConcentration OfPressFit()
    {
        var factor = FitFactor * Math.Pow(material[MaterialQuantities.UltimateStrength] / FitStrength, FitExponent);
        var whyUnknown = material.IsSteel
            ? material.Lacks(MaterialQuantities.UltimateStrength)
            : "The factors of a press fit are known only for steel; give kf and kfs.";
        return whyUnknown is null
            ? new(factor, Math.Max(1, FitInTorsion * factor), "press fit, as tested for DIN 743")
            : new(double.NaN, double.NaN, "press fit", whyUnknown);
    }
}
