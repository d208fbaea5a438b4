using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Printing;
using DesignCheck.Mechanics.Sections;

namespace DesignCheck.Engine.Catalogs;

/// <summary>Refuses stated properties that the section cannot have. A slip of a digit or a unit is tenfold or more.</summary>
internal static class UnlikelySection
{
    // Fillets, sloping flanges and rounding move a tabled area or modulus by well under this.
    private const double MostStrength = 1.5;

    // A stiffness may also be stated for composite action, and thin-wall torsion constants are rough.
    private const double MostStiffness = 4;

    // Holes and corrosion may take a good part of a section, but not this much.
    private const double LeastShare = 0.2;

    // Hand estimates of a section's properties need not agree with each other more closely than this.
    private const double Slack = 1.5;

    /// <param name="fieldOf">Where a property was stated.</param>
    public static void Refuse(Geometry geometry, Stated stated, Func<Quantity, Field> fieldOf)
    {
        if (stated == Stated.Nothing)
            return;
        if (!geometry.HasOutline)
            RefuseImpossible(stated, fieldOf);
        else
            RefuseFarFromShape(CrossSection.Of(geometry, Stated.Nothing, false, "", "").Values, fieldOf);
    }

    private static void RefuseFarFromShape(Values computed, Func<Quantity, Field> fieldOf)
    {
        foreach (var property in SectionQuantities.Statable)
        {
            var ratio = fieldOf(property).Number / computed[property];
            var isTooLarge = computed[property] > 0 && ratio > GreatestRatio(property);
            var isTooSmall = !MayBeFarLess(property) && ratio < LeastShare;
            if (isTooLarge || isTooSmall)
            {
                fieldOf(property)
                    .Error(
                        $"this is {Numbers.Round(ratio, 2)} times that of the shape; check its digits and its unit, or use 'shape: properties'"
                    );
            }
        }
    }

    private static double GreatestRatio(Quantity property) =>
        MayBeFarLess(property) || property == SectionQuantities.IStrong ? MostStiffness : MostStrength;

    /// <summary>A slit or a web opening takes most of these stiffnesses and little else.</summary>
    private static bool MayBeFarLess(Quantity property) =>
        property == SectionQuantities.TorsionConstant
        || property == SectionQuantities.WarpingConstant
        || property == SectionQuantities.ShearArea;

    // By the Cauchy-Schwarz inequality no outline has a modulus above √(IA), and by Saint-Venant none has J above Ix + Iy.
    private static void RefuseImpossible(Stated stated, Func<Quantity, Field> fieldOf)
    {
        const string Advice = "check the digits and the units of each";
        void Bound(Quantity modulus, double secondMoment)
        {
            if (fieldOf(modulus).Number > Slack * Math.Sqrt(secondMoment * stated.Area))
                fieldOf(modulus).Error($"no section with this area and second moment has so large a modulus; {Advice}");
        }

        Bound(SectionQuantities.SStrong, stated.IStrong);
        Bound(SectionQuantities.ZStrong, stated.IStrong);
        Bound(SectionQuantities.SWeak, stated.IWeak);
        Bound(SectionQuantities.ZWeak, stated.IWeak);
        if (stated.TorsionConstant > Slack * (stated.IStrong + stated.IWeak))
            fieldOf(SectionQuantities.TorsionConstant).Error($"this is above the sum of the second moments; {Advice}");
        if (stated.WebArea > Slack * stated.Area)
            fieldOf(SectionQuantities.WebArea).Error($"this is above the whole area; {Advice}");

        // Of all outlines of one area, the circle has the least product of second moments: (A²/4π)².
        if (Slack * Slack * stated.IStrong < stated.Area * stated.Area / (4 * Math.PI))
            fieldOf(SectionQuantities.Area).Error($"no section with this second moment has so large an area; {Advice}");
    }
}
