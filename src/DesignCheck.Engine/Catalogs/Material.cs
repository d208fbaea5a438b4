using System.Collections.Concurrent;
using DesignCheck.Engine.Quantities;
using DesignCheck.Formulas.Printing;
using DesignCheck.Mechanics.Shells;
using DesignCheck.Mechanics.Structures;
using static DesignCheck.Engine.Catalogs.MaterialQuantities;

namespace DesignCheck.Engine.Catalogs;

/// <summary>The strengths of products up to a thickness.</summary>
/// <param name="Ultimate">NaN where the material states its own.</param>
internal readonly record struct ThicknessGrade(double UpTo, double Yield, double Ultimate);

/// <summary>A material's properties in SI; NaN where one is not given.</summary>
internal sealed class Material
{
    public const string UnknownFamily = "unknown";

    /// <summary>Magnesium, the softest structural metal, has 45 GPa.</summary>
    public const double LeastMetalModulus = 40e9;

    /// <summary>An isotropic material is stable only with a Poisson's ratio above this, and up to the next.</summary>
    public const double LeastPoissonRatio = -1;
    public const double GreatestPoissonRatio = 0.5;

    private const string SteelFamily = "steel";

    // The elastic moduli of steels. Few other structural materials lie between them.
    private const double LeastSteelModulus = 190e9;
    private const double GreatestSteelModulus = 220e9;

    // E/G. Metals have a Poisson's ratio under 0.4; timber and fibre composites reach about 20.
    private const double GreatestModulusRatioOfMetal = 2.8;
    private const double GreatestModulusRatio = 20;

    // A plate that is drawn at a row's thickness must not pass it by rounding.
    private const double SameThickness = 1e-9;
    private const double MillimetresPerMetre = 1e3;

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

        SetElasticConstants();
        SetStrengths(whyNoStrength);
        foreach (
            var property in (ReadOnlySpan<Quantity>)[Density, Expansion, AllowableStress, AllowableShear, CreepStrength]
        )
            Values.Set(property, given(property));

        FamilyName = family?.ToLowerInvariant() ?? FamilyByModulus(this[ElasticModulus]);
        SetDerived();
        Substance = new(this[ElasticModulus], this[ShearModulus], given(Expansion), given(Density));
    }

    public string Name { get; }

    public string Source { get; }

    public bool IsBrittle { get; }

    public string FamilyName { get; }

    public bool HasStrength => Values.IsGiven(YieldStrength) || Values.IsGiven(UltimateStrength);

    public bool IsSteel => FamilyName == SteelFamily;

    public Values Values { get; } = new();

    public Substance Substance { get; }

    /// <summary>The strengths up to each thickness, if they fall with it.</summary>
    public ThicknessGrade[] Grades { get; init; } = [];

    public Retention Retention { get; init; } = Retention.Whole;

    /// <summary>Of its chart for external pressure; none if it gives none.</summary>
    public ChartPoint[] ChartPoints { get; init; } = [];

    /// <summary>Itself, before any thickness is allowed for.</summary>
    public Material Nominal
    {
        get => field ?? this;
        private init;
    }

    public StrainChart Chart => new(ChartPoints, this[ElasticModulus]);

    /// <summary>Whether hollow sections of it are always formed cold.</summary>
    public bool IsColdFormed { get; init; }

    /// <summary>Its shear modulus, or one that is too low for any material of its stiffness.</summary>
    public double LeastShearModulus
    {
        get
        {
            var modulus = this[ElasticModulus];
            return Or(
                this[ShearModulus],
                modulus / (modulus >= LeastMetalModulus ? GreatestModulusRatioOfMetal : GreatestModulusRatio)
            );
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

        byThickness ??= new();
        var row = Array.FindIndex(Grades, grade => thickness <= grade.UpTo * (1 + SameThickness));
        return byThickness.GetOrAdd(row, AtRow);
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

    private static string FamilyByModulus(double modulus) =>
        modulus is >= LeastSteelModulus and <= GreatestSteelModulus ? SteelFamily : UnknownFamily;

    /// <summary>Timber and composites are not isotropic: their two moduli imply no Poisson's ratio.</summary>
    private static double ImpliedPoissonRatio(double e, double g)
    {
        var nu = (e / (2 * g)) - 1;
        return nu is > LeastPoissonRatio and <= GreatestPoissonRatio ? nu : double.NaN;
    }

    /// <summary>Any two give the third, by E = 2G(1 + ν).</summary>
    private void SetElasticConstants()
    {
        var e = given(ElasticModulus);
        var nu = given(PoissonRatio);
        var g = given(ShearModulus);
        Values.Set(ElasticModulus, Or(e, 2 * g * (1 + nu)));
        Values.Set(PoissonRatio, Or(nu, ImpliedPoissonRatio(e, g)));
        Values.Set(ShearModulus, Or(g, e / (2 * (1 + nu))));
    }

    /// <summary>Those in compression are by default those in tension.</summary>
    private void SetStrengths(string? whyUnknown)
    {
        Set(YieldStrength, given(YieldStrength));
        Set(UltimateStrength, given(UltimateStrength));
        Set(CompressiveYield, Or(given(CompressiveYield), given(YieldStrength)));
        Set(CompressiveStrength, Or(given(CompressiveStrength), given(UltimateStrength)));

        void Set(Quantity strength, double value)
        {
            if (whyUnknown is null)
                Values.Set(strength, value);
            else
                Values.Set(strength, double.NaN, whyUnknown);
        }
    }

    private void SetDerived() =>
        Values
            .Set(BulkModulus, this[ElasticModulus] / (3 * (1 - (2 * this[PoissonRatio]))))
            .Set(Resilience, Math.Pow(this[YieldStrength], 2) / (2 * this[ElasticModulus]))
            .Set(Toughness, given(Toughness))
            .Set(GradeStrength, given(GradeStrength))
            .Set(Behavior, IsBrittle ? "brittle" : "ductile")
            .Set(Family, FamilyName);

    /// <param name="row">Of <see cref="Grades"/>; negative beyond the last, where the strengths are not known.</param>
    private Material AtRow(int row)
    {
        var isTabled = row >= 0;
        var grade = isTabled ? Grades[row] : Grades[^1];
        var range = $"{(isTabled ? "up to" : "over")} {Numbers.Round(grade.UpTo * MillimetresPerMetre)} mm thick";
        var wanted = IsBrittle ? "ultimate_strength" : "yield_strength";
        var whyNoStrength = isTabled ? null : $"The strength of {Name} is not tabled {range}; give its {wanted}.";
        return new Material(
            Name,
            $"{Source}; {range}",
            property => GivenIn(grade, property),
            IsBrittle,
            statedFamily,
            whyNoStrength
        )
        {
            Retention = Retention,
            ChartPoints = ChartPoints,
            Nominal = this,
        };
    }

    /// <summary>A brittle material has no yield strength, and its strength in compression falls as that in tension does.</summary>
    private double GivenIn(ThicknessGrade grade, Quantity property)
    {
        if (property == YieldStrength && !IsBrittle)
            return grade.Yield;
        if (property == UltimateStrength)
            return Or(grade.Ultimate, given(property));
        if (property == CompressiveStrength && IsBrittle)
            return given(property) * Or(grade.Ultimate / Grades[0].Ultimate, 1);
        return given(property);
    }
}
