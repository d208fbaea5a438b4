using System.Collections.Concurrent;
using DesignCheck.Engine.Quantities;
using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Catalogs;

/// <summary>A material's properties in SI; NaN where one is not given.</summary>
internal sealed class Material
{
    public const string UnknownFamily = "unknown";

    /// <summary>Magnesium, the softest structural metal, has 45 GPa.</summary>
    public const double LeastMetalModulus = 40e9;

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

    public static readonly Quantity[] Quantities =
    [
        .. Given,
        BulkModulus,
        Resilience,
        Toughness,
        GradeStrength,
        Behavior,
        Family,
    ];

    /// <summary>Stands in where a component gives none.</summary>
    public static readonly Material None = new("none", "", _ => double.NaN, false, null);

    private readonly Func<Quantity, double> given;
    private readonly string? statedFamily;
    private ConcurrentDictionary<int, Material>? byThickness;

    /// <param name="whyNoStrength">Set if the grade's strength is not known at this thickness.</param>
    public Material(
        string name,
        string source,
        Func<Quantity, double> given,
        bool isBrittle,
        string? family,
        string? whyNoStrength = null
    )
    {
        Name = name;
        Source = source;
        this.given = given;
        IsBrittle = isBrittle;
        statedFamily = family;
        var e = given(ElasticModulus);
        var nu = given(PoissonRatio);
        var g = given(ShearModulus);
        // Timber and composites are not isotropic: their two moduli imply no Poisson's ratio.
        (e, nu, g) = (
            Or(e, 2 * g * (1 + nu)),
            Or(nu, (e / (2 * g)) - 1 is > -1 and <= 0.5 and var implied ? implied : double.NaN),
            Or(g, e / (2 * (1 + nu)))
        );
        var yield = given(YieldStrength);
        var ultimate = given(UltimateStrength);
        FamilyName = family?.ToLowerInvariant() ?? (e is >= 190e9 and <= 220e9 ? "steel" : UnknownFamily);
        Values.Set(ElasticModulus, e).Set(PoissonRatio, nu).Set(ShearModulus, g);
        foreach (
            var (strength, value) in new[]
            {
                (YieldStrength, yield),
                (UltimateStrength, ultimate),
                (CompressiveYield, Or(given(CompressiveYield), yield)),
                (CompressiveStrength, Or(given(CompressiveStrength), ultimate)),
            }
        )
        {
            _ = whyNoStrength is null ? Values.Set(strength, value) : Values.Set(strength, double.NaN, whyNoStrength);
        }
        foreach (var other in Given.AsSpan(Array.IndexOf(Given, Density)))
            Values.Set(other, given(other));
        Values
            .Set(BulkModulus, e / (3 * (1 - (2 * nu))))
            .Set(Resilience, Math.Pow(this[YieldStrength], 2) / (2 * e))
            .Set(Toughness, given(Toughness))
            .Set(GradeStrength, given(GradeStrength))
            .Set(Behavior, isBrittle ? "brittle" : "ductile")
            .Set(Family, FamilyName);
        Substance = new(e, g, given(Expansion), given(Density));
    }

    public string Name { get; }

    public string Source { get; }

    public bool IsBrittle { get; }

    public string FamilyName { get; }

    public bool HasStrength => Values.IsGiven(YieldStrength) || Values.IsGiven(UltimateStrength);

    public bool IsSteel => FamilyName == "steel";

    public Values Values { get; } = new();

    public Substance Substance { get; }

    /// <summary>The strengths up to each thickness, if they fall with it.</summary>
    public (double UpTo, double Yield, double Ultimate)[] Grades { get; init; } = [];

    public Retention Retention { get; init; } = Retention.Whole;

    /// <summary>Whether hollow sections of it are always formed cold.</summary>
    public bool IsColdFormed { get; init; }

    /// <summary>Its shear modulus, or one that is too low for any material of its stiffness.</summary>
    public double LeastShearModulus
    {
        get
        {
            // Metals have a Poisson's ratio under 0.4. Timber and fibre composites have E/G of up to about 20.
            var modulus = this[ElasticModulus];
            return Or(this[ShearModulus], modulus / (modulus >= LeastMetalModulus ? 2.8 : 20));
        }
    }

    /// <summary>What it can carry in compression: at yield, or at fracture if it is brittle.</summary>
    public Quantity Crushing => IsBrittle ? CompressiveStrength : CompressiveYield;

    public double this[Quantity quantity] => Values[quantity];

    /// <summary>The material in a plate of this thickness. NaN gives its nominal strengths.</summary>
    public Material At(double thickness)
    {
        if (Grades.Length == 0 || double.IsNaN(thickness))
            return this;
        return (byThickness ??= new()).GetOrAdd(
            Array.FindIndex(Grades, grade => thickness <= grade.UpTo * (1 + 1e-9)),
            row =>
            {
                var (upTo, yield, ultimate) = Grades[row < 0 ? ^1 : row];
                var range = $"{(row < 0 ? "over" : "up to")} {Numbers.Round(upTo * 1e3)} mm thick";
                // A brittle material has no yield strength, and its strength in compression falls as that in tension does.
                double Property(Quantity quantity)
                {
                    if (quantity == YieldStrength && !IsBrittle)
                        return yield;
                    if (quantity == UltimateStrength)
                        return Or(ultimate, given(quantity));
                    if (quantity == CompressiveStrength && IsBrittle)
                        return given(quantity) * Or(ultimate / Grades[0].Ultimate, 1);
                    return given(quantity);
                }

                var wanted = IsBrittle ? "ultimate_strength" : "yield_strength";
                var whyNoStrength =
                    row < 0 ? $"The strength of {Name} is not tabled {range}; give its {wanted}." : null;
                return new Material(Name, $"{Source}; {range}", Property, IsBrittle, statedFamily, whyNoStrength)
                {
                    Retention = Retention,
                };
            }
        );
    }

    /// <summary>The message for a rule or an analysis that needs what is not given; null if all are.</summary>
    public string? Lacks(params ReadOnlySpan<Quantity> needed)
    {
        foreach (var quantity in needed)
        {
            if (double.IsNaN(this[quantity]))
                return Values.WhyMissing(quantity) ?? $"'{quantity.Name}' is needed, and not given.";
        }
        return null;
    }

    private static double Or(double value, double otherwise) => double.IsNaN(value) ? otherwise : value;
}
