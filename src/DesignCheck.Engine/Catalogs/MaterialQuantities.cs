using DesignCheck.Engine.Quantities;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Catalogs;

/// <summary>What a rule may read of a material.</summary>
internal static class MaterialQuantities
{
    public static readonly Quantity ElasticModulus = new(
        "material.elastic_modulus",
        Measure.Stress,
        "E",
        "Young's modulus"
    );
    public static readonly Quantity PoissonRatio = new(
        "material.poisson_ratio",
        Measure.Number,
        "nu",
        "Poisson's ratio"
    );
    public static readonly Quantity ShearModulus = new("material.shear_modulus", Measure.Stress, "G", "shear modulus");
    public static readonly Quantity YieldStrength = new(
        "material.yield_strength",
        Measure.Stress,
        "S_y",
        "yield strength in tension"
    );
    public static readonly Quantity UltimateStrength = new(
        "material.ultimate_strength",
        Measure.Stress,
        "S_ut",
        "ultimate strength in tension"
    );
    public static readonly Quantity CompressiveYield = new(
        "material.compressive_yield_strength",
        Measure.Stress,
        "S_yc",
        "yield strength in compression"
    );
    public static readonly Quantity CompressiveStrength = new(
        "material.compressive_strength",
        Measure.Stress,
        "S_uc",
        "ultimate strength in compression"
    );
    public static readonly Quantity Density = new("material.density", Measure.Density, "rho", "density");
    public static readonly Quantity Expansion = new(
        "material.thermal_expansion",
        Measure.Expansion,
        "alpha",
        "coefficient of thermal expansion"
    );
    public static readonly Quantity AllowableStress = new(
        "material.allowable_stress",
        Measure.Stress,
        "S_allow",
        "allowable direct stress"
    );
    public static readonly Quantity AllowableShear = new(
        "material.allowable_shear",
        Measure.Stress,
        "tau_allow",
        "allowable shear stress"
    );
    public static readonly Quantity CreepStrength = new(
        "material.creep_strength",
        Measure.Stress,
        "S_creep",
        "stress allowed for creep"
    );
    public static readonly Quantity BulkModulus = new("material.bulk_modulus", Measure.Stress, "K", "bulk modulus");
    public static readonly Quantity Resilience = new(
        "material.resilience",
        Measure.EnergyDensity,
        "u_r",
        "modulus of resilience"
    );
    public static readonly Quantity Toughness = new(
        "material.toughness",
        Measure.EnergyDensity,
        "u_t",
        "area under the stress-strain curve"
    );
    public static readonly Quantity GradeStrength = new(
        "material.grade_strength",
        Measure.Stress,
        "S_y_grade",
        "the yield strength that its grade is named by"
    )
    {
        IsInternal = true,
    };
    public static readonly Quantity Behavior = Quantity.Word("material.behavior", "how it fails", "ductile", "brittle");
    public static readonly Quantity Family = Quantity.Word(
        "material.family",
        "steel, aluminium and so on; \"unknown\" if it cannot be told"
    );

    /// <summary>Those that a spec gives.</summary>
    public static readonly Quantity[] Given =
    [
        ElasticModulus,
        PoissonRatio,
        ShearModulus,
        YieldStrength,
        UltimateStrength,
        CompressiveYield,
        CompressiveStrength,
        Density,
        Expansion,
        AllowableStress,
        AllowableShear,
        CreepStrength,
    ];

    public static readonly Quantity[] All =
    [
        .. Given,
        BulkModulus,
        Resilience,
        Toughness,
        GradeStrength,
        Behavior,
        Family,
    ];
}
