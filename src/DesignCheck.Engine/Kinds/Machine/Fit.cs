using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Sections;
using DesignCheck.Mechanics.Stress;

namespace DesignCheck.Engine.Kinds.Machine;

/// <summary>An interference fit: two elastic rings in plane stress (Lamé; DIN 7190).</summary>
internal sealed record Fit(Field Source, Seat Seat, Material HubMaterial) : Hub(Source, Seat, HubMaterial)
{
    private const string NoStiffness =
        "A fit needs the elastic_modulus and the poisson_ratio of the shaft and of the hub.";

    // Of steel, for a hub that gives none. It counts only in the loosening by speed.
    private const double UsualDensity = 7850;

    public static readonly Quantity Thrust = new(
        "thrust",
        Measure.Force,
        "F_a",
        "the step in the shaft's axial force there"
    );
    public static readonly Quantity Radial = new(
        "fit.radial_force",
        Measure.Force,
        "F_r",
        "across the shaft, through the fit"
    );
    public static readonly Quantity Couple = new("fit.couple", Measure.Moment, "M_k", "that tilts the hub");
    public static readonly Quantity FitLength = new("fit.length", Measure.Length, "l", "length of the fit");
    public static readonly Quantity HubDiameter = new(
        "fit.hub_diameter",
        Measure.Length,
        "D",
        "outside diameter of the hub"
    );
    public static readonly Quantity Bore = new("fit.bore", Measure.Length, "d_i", "the shaft's bore; 0 if it is solid");
    public static readonly Quantity Friction = new("fit.friction", Measure.Number, "mu", "coefficient of friction");
    public static readonly Quantity LeastInterference = new(
        "fit.least_interference",
        Measure.Length,
        "Z_min",
        "on the diameter"
    );
    public static readonly Quantity GreatestInterference = new(
        "fit.greatest_interference",
        Measure.Length,
        "Z_max",
        "on the diameter"
    );
    public static readonly Quantity LeastPressure = new(
        "least_pressure",
        Measure.Stress,
        "p_min",
        "by Lamé, at the least interference"
    )
    {
        Context = [LeastInterference],
    };
    public static readonly Quantity GreatestPressure = new(
        "greatest_pressure",
        Measure.Stress,
        "p_max",
        "by Lamé, at the greatest interference"
    )
    {
        Context = [GreatestInterference],
    };
    public static readonly Quantity Loosening = new(
        "fit.loosening",
        Measure.Length,
        "Z_omega",
        "the interference that the speed and the temperature take away"
    );
    public static readonly Quantity IsHubBrittle = Quantity.Flag("fit.brittle_hub", "whether the hub is brittle");

    public static readonly SiteType Fits = new(
        "fits",
        "a shaft's interference fits, each with the shaft's material",
        Diameter,
        Torque,
        Strength,
        Thrust,
        Radial,
        Couple,
        FitLength,
        HubDiameter,
        Bore,
        Friction,
        LeastInterference,
        GreatestInterference,
        LeastPressure,
        GreatestPressure,
        Loosening,
        IsHubBrittle
    );
    public static readonly Quantity[] Published =
    [
        LeastPressure.Under("fits.<name>"),
        GreatestPressure.Under("fits.<name>"),
    ];

    public double Outer => Source[HubKeys.HubDiameter].Number;

    private double ShaftBore => Seat.Section.Geometry is TubeShape tube ? Seat.Diameter - (2 * tube.Plates.Wall) : 0;

    public static Fit Read(Spec spec, Field map, Seat seat, Material hub)
    {
        if (map[HubKeys.HubDiameter].Number <= seat.Diameter)
            map[HubKeys.HubDiameter]
                .Error($"this must be more than the shaft's {spec.Show(seat.Diameter, Measure.Length)}");
        if (map[HubKeys.Interference].Items is [var least, var greatest] && least.Number > greatest.Number)
            map[HubKeys.Interference].Error("write the least first");
        return new(map, seat, hub);
    }

    public override void AddTo(Case result, Forces step, Duty duty)
    {
        var interference = Array.ConvertAll(Source[HubKeys.Interference].Items, item => item.Number);
        var compliance = Compliance();
        var values = CommonValues(
                step,
                HubMaterial.IsBrittle ? MaterialQuantities.UltimateStrength : MaterialQuantities.YieldStrength
            )
            .Set(Thrust, step.Axial)
            .Set(Radial, step.Shear)
            .Set(Couple, step.Moment)
            .Set(FitLength, Seat.Length)
            .Set(HubDiameter, Outer)
            .Set(Bore, ShaftBore)
            .Set(Friction, Source[HubKeys.Friction].Number)
            .Set(LeastInterference, interference[0])
            .Set(GreatestInterference, interference[1])
            .Set(LeastPressure, interference[0] / compliance, NoStiffness)
            .Set(GreatestPressure, interference[1] / compliance, NoStiffness)
            .Set(Loosening, (double.IsNaN(duty.Speed) ? 0 : LostAt(duty.Speed)) + LostBy(duty.Heating), NoStiffness)
            .Set(IsHubBrittle, HubMaterial.IsBrittle);
        result.Add(Fits, new PlainSite(values) { Name = Name, Material = Seat.Material });
        result.Values.Set(Published[0], Name, values[LeastPressure]);
        result.Values.Set(Published[1], Name, values[GreatestPressure]);
    }

    private static double Ring(double ratio) => (1 + (ratio * ratio)) / (1 - (ratio * ratio));

    /// <summary>The interference for a unit of pressure.</summary>
    private double Compliance()
    {
        var hub =
            (Ring(Seat.Diameter / Outer) + HubMaterial[MaterialQuantities.PoissonRatio])
            / HubMaterial[MaterialQuantities.ElasticModulus];
        var shaft =
            (Ring(ShaftBore / Seat.Diameter) - Seat.Material[MaterialQuantities.PoissonRatio])
            / Seat.Material[MaterialQuantities.ElasticModulus];
        return Seat.Diameter * (hub + shaft);
    }

    /// <summary>Where the hub expands more than the shaft; 0 where either coefficient is not known.</summary>
    private double LostBy(double heating) =>
        double.MaxNumber(
            0,
            (HubMaterial[MaterialQuantities.Expansion] - Seat.Material[MaterialQuantities.Expansion])
                * heating
                * Seat.Diameter
        );

    /// <summary>The growth of a spinning disc's bore (Timoshenko and Goodier). The shaft's own growth, which helps, is left out.</summary>
    private double LostAt(double speed)
    {
        var poisson = HubMaterial[MaterialQuantities.PoissonRatio];
        var density = double.IsNaN(HubMaterial[MaterialQuantities.Density])
            ? UsualDensity
            : HubMaterial[MaterialQuantities.Density];
        var spread = ((3 + poisson) * Outer * Outer) + ((1 - poisson) * Seat.Diameter * Seat.Diameter);
        return density * speed * speed * Seat.Diameter * spread / (16 * HubMaterial[MaterialQuantities.ElasticModulus]);
    }
}
