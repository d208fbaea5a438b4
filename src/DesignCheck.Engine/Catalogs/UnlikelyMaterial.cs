using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Schema;

namespace DesignCheck.Engine.Catalogs;

/// <summary>Refuses properties that no real material has, which are nearly always a slip of the unit.</summary>
internal static class UnlikelyMaterial
{
    // Diamond has about 1200 GPa.
    private const double GreatestModulus = 1300e9;

    // A fifth or so above the stiffest alloy of each family.
    private static readonly Dictionary<string, double> GreatestModulusOf = new(StringComparer.OrdinalIgnoreCase)
    {
        ["steel"] = 250e9,
        ["stainless steel"] = 250e9,
        ["cast iron"] = 220e9,
        ["titanium"] = 150e9,
        ["aluminium"] = 100e9,
        ["aluminum"] = 100e9,
    };

    // Cold work or heat treatment can treble a grade's yield strength; ten times is a slip of a digit.
    private const double GreatestOverGrade = 5;

    // The strongest carbon fibres reach 7 GPa.
    private const double GreatestStrength = 7e9;

    // Osmium has 22,590 kg/m³.
    private const double GreatestDensity = 23_000;

    // Nothing as stiff as a metal is lighter than carbon composite, at about 1500 kg/m³.
    private const double LeastStiffDensity = 1000;

    // Rubbers and waxes expand by up to about 500e-6 /K.
    private const double GreatestExpansion = 2e-3;

    private static readonly Quantity[] Strengths =
    [
        MaterialQuantities.YieldStrength,
        MaterialQuantities.UltimateStrength,
        MaterialQuantities.CompressiveYield,
        MaterialQuantities.CompressiveStrength,
        MaterialQuantities.AllowableStress,
        MaterialQuantities.AllowableShear,
        MaterialQuantities.CreepStrength,
    ];

    /// <param name="values">NaN where a property is not given.</param>
    /// <param name="fieldOf">Where a property was given.</param>
    public static void Refuse(Dictionary<Quantity, double> values, string? family, Func<Quantity, Field> fieldOf)
    {
        RefuseModuli(values, family, fieldOf);
        RefuseStrengths(values, fieldOf);

        var density = values[MaterialQuantities.Density];
        var isStiff = values[MaterialQuantities.ElasticModulus] >= Material.LeastMetalModulus;
        if (density > GreatestDensity)
            fieldOf(MaterialQuantities.Density)
                .Error("no material is this dense; is it a weight per volume, or g/cm^3 written for kg/m^3?");
        if (isStiff && density < LeastStiffDensity)
            fieldOf(MaterialQuantities.Density)
                .Error("no material this stiff is this light; is kg/m^3 written for g/cm^3?");
        if (Math.Abs(values[MaterialQuantities.Expansion]) > GreatestExpansion)
            fieldOf(MaterialQuantities.Expansion).Error("no solid expands this much; is a factor of 1e-6 missing?");
    }

    private static void RefuseModuli(Dictionary<Quantity, double> values, string? family, Func<Quantity, Field> fieldOf)
    {
        var modulus = values[MaterialQuantities.ElasticModulus];
        var what = family is not null && GreatestModulusOf.ContainsKey(family) ? family : "material";
        if (modulus > GreatestModulusOf.GetValueOrDefault(what, GreatestModulus))
            fieldOf(MaterialQuantities.ElasticModulus)
                .Error($"no {what} is this stiff; check its digits, and whether GPa is written for MPa or ksi for psi");

        var shearModulus = values[MaterialQuantities.ShearModulus];
        if (shearModulus > GreatestModulus || shearModulus > modulus)
            fieldOf(MaterialQuantities.ShearModulus)
                .Error("this is above the elastic_modulus, or that of any material; check the units of both");

        // A rubber may break above its modulus, but nothing yields there.
        if (
            values[MaterialQuantities.YieldStrength] >= modulus
            || values[MaterialQuantities.AllowableStress] >= modulus
        )
            fieldOf(MaterialQuantities.ElasticModulus)
                .Error("this is not above the material's strength; is MPa written for GPa, or psi for ksi?");
    }

    private static void RefuseStrengths(Dictionary<Quantity, double> values, Func<Quantity, Field> fieldOf)
    {
        foreach (var strength in Strengths.Where(strength => values[strength] > GreatestStrength))
            fieldOf(strength).Error("no material is this strong; is GPa written for MPa, or ksi for psi?");

        if (values[MaterialQuantities.YieldStrength] > GreatestOverGrade * values[MaterialQuantities.GradeStrength])
            fieldOf(MaterialQuantities.YieldStrength)
                .Error(
                    "this is over five times that of its grade; check its digits, and whether ksi is written for MPa"
                );

        var fracture = double.MaxNumber(
            values[MaterialQuantities.UltimateStrength],
            values[MaterialQuantities.CompressiveStrength]
        );
        foreach (var allowable in (Quantity[])[MaterialQuantities.AllowableStress, MaterialQuantities.AllowableShear])
        {
            if (values[allowable] > fracture)
                fieldOf(allowable).Error("this is above the material's ultimate strength; is ksi written for MPa?");
        }
    }
}
