using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Shells;

namespace DesignCheck.Engine.Kinds.Vessels;

/// <summary>What a rule finds at a flange.</summary>
internal static class FlangeQuantities
{
    public static readonly Quantity Rating = new(
        "flange.rating",
        Measure.Stress,
        "P_rated",
        "its rating, if it has one"
    );
    public static readonly Quantity IsLoose = Quantity.Flag("flange.loose", "whether it is a loose ring");
    public static readonly Quantity IsLoaded = Quantity.Flag(
        "flange.loaded",
        "whether a force or a moment may pass through it"
    );
    public static readonly Quantity Outer = new("flange.outer_diameter", Measure.Length, "A", "outside diameter");
    public static readonly Quantity Bore = new("flange.bore", Measure.Length, "B", "bore");
    public static readonly Quantity Thickness = new("flange.thickness", Measure.Length, "t", "thickness of the ring");
    public static readonly Quantity Ambient = new(
        "flange.ambient_stress",
        Measure.Stress,
        "S_fa",
        "its allowable stress, cold"
    );
    public static readonly Quantity NeckAllowable = new(
        "flange.neck_allowable",
        Measure.Stress,
        "S_n",
        "the allowable stress of its neck"
    );
    public static readonly Quantity HubSmall = new("hub.small", Measure.Length, "g_0", "the hub at the neck");
    public static readonly Quantity HubLarge = new("hub.large", Measure.Length, "g_1", "the hub at the ring");
    public static readonly Quantity HubLength = new("hub.length", Measure.Length, "h", "length of the hub");
    public static readonly Quantity HubF = new("hub.factor_f", Measure.Number, "F", "table 2-7.1")
    {
        Context = [HubSmall, HubLarge, HubLength],
    };
    public static readonly Quantity HubV = new("hub.factor_v", Measure.Number, "V", "table 2-7.1");
    public static readonly Quantity HubCorrection = new("hub.stress_correction", Measure.Number, "f", "table 2-7.1");

    public static readonly SiteType Flanges = new(
        "flanges",
        "a vessel's flanges, corroded and new, with its internal and its external pressure",
        [
            PartQuantities.Pressure,
            PartQuantities.StaticHead,
            PartQuantities.External,
            Rating,
            IsLoose,
            IsLoaded,
            Outer,
            Bore,
            Thickness,
            Ambient,
            NeckAllowable,
            HubSmall,
            HubLarge,
            HubLength,
            HubF,
            HubV,
            HubCorrection,
            .. BoltingQuantities.All,
        ]
    );

    public static void Set(Values values, Flange flange)
    {
        values
            .Set(Rating, flange.Rating)
            .Set(IsLoaded, flange.IsLoaded)
            .Set(PartQuantities.StaticHead, flange.StaticHead);
        if (flange.Design is not { } design)
            return;
        var allowable = flange.Material[MaterialQuantities.AllowableStress];
        BoltingQuantities.Set(values, design);
        values
            .Set(IsLoose, design.IsLoose)
            .Set(Outer, design.Outer)
            .Set(Bore, design.Bore)
            .Set(Thickness, design.Thickness)
            .Set(
                Ambient,
                double.IsNaN(design.AmbientAllowable) ? allowable : design.AmbientAllowable,
                "The flange's material needs an allowable_stress."
            )
            .Set(
                NeckAllowable,
                flange.NeckMaterial[MaterialQuantities.AllowableStress],
                "The material of the flange's neck needs an allowable_stress."
            );
        if (design.Hub is { } hub)
            SetHub(values, hub, design.Bore);
    }

    private static void SetHub(Values values, FlangeHub hub, double bore)
    {
        var factors = HubFactors.Of(hub.Large / hub.Small, hub.Length / Math.Sqrt(bore * hub.Small));
        values
            .Set(HubSmall, hub.Small)
            .Set(HubLarge, hub.Large)
            .Set(HubLength, hub.Length)
            .Set(HubF, factors.F)
            .Set(HubV, factors.V)
            .Set(HubCorrection, factors.StressCorrection);
    }
}
