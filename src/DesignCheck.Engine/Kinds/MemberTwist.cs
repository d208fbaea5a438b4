using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;
using DesignCheck.Mechanics.Sections;
using DesignCheck.Mechanics.Stability;
using DesignCheck.Mechanics.Stress;
using static DesignCheck.Engine.Kinds.StabilityQuantities;

namespace DesignCheck.Engine.Kinds;

/// <summary>Works out what rules read of a member's twisting: under thrust, under torque, and about a held flange.</summary>
internal static class MemberTwist
{
    private const string UniformMoment =
        "Unless an input says otherwise, lateral buckling is worked out for a uniform moment, with the loads at the shear centre. "
        + "Give 'braces' for the real moments and load heights.";

    // With no outline: rolled I shapes and channels have a peak sectorial coordinate of 2 to 3.2 times √(Cw/A).
    private const double SectorialBound = 4;

    // A closed or a solid section's torsion constant is a far larger share of its polar moment than this.
    private const double OpenSection = 0.05;

    public static void Set(Values values, MemberEffects effects, Restraint restraint, Analysis analysis)
    {
        if (effects.Compression > 0)
            SetTorsionalLoad(values, effects, restraint, analysis);
        if (effects.Torque > 0)
            SetTorsion(values, effects, restraint);

        SetFreeFlange(values, effects, restraint, analysis);
        if (restraint.UnbracedParts.Count == 0 && effects.CanTip && restraint.Unbraced > 0)
            analysis.Assume(UniformMoment);
        if (restraint.UnbracedParts.Count > 0 && effects.CanTip)
            NoteShearModulus(effects.Stock.Material, analysis);
    }

    private static void SetFreeFlange(Values values, MemberEffects effects, Restraint restraint, Analysis analysis)
    {
        values.Set(FreeFlangeMoment, restraint.FreeFlange?.Moment ?? 0);
        if (restraint.FreeFlange is not { } flange || effects.Stock.Section.HasEqualAxes)
            return;

        NoteShearModulus(effects.Stock.Material, analysis);
        values.Set(
            FreeFlangeCritical,
            flange.CriticalMoment(effects.Twisting),
            "The moment reverses, and unbraced_length 0 holds only one flange. To check the other, give the section's "
                + "i_weak, s_strong and torsion_constant, and the material's elastic_modulus."
        );
    }

    private static void SetTorsionalLoad(Values values, MemberEffects effects, Restraint restraint, Analysis analysis)
    {
        var section = effects.Stock.Section;
        if (!section.Geometry.CanBuckleByTwisting)
            return;
        if (double.IsNaN(section.TorsionConstant))
        {
            analysis.LeftOutside[FailureMode.TorsionalBuckling] =
                "Torsional buckling: a 'properties' section gives no torsion_constant.";
            return;
        }

        var strong = effects.EulerLoad(true, restraint.Strong);
        var weak = effects.EulerLoad(false, restraint.Weak);

        // Where the Euler load is not known, the check of flexural buckling says what to add.
        if (double.IsNaN(strong + weak) || restraint.Twist == 0)
            return;
        NoteShearModulus(effects.Stock.Material, analysis);
        values.Set(TwistLength, restraint.Twist);
        var load = Math.Min(effects.Twisting.TorsionalLoad(restraint.Twist, strong, weak), restraint.FaceTwistLoad);
        values.Set(TorsionalLoad, load, null);
    }

    /// <summary>The flanges carry the warping torque as a couple of shear forces, each of which peaks as in a rectangle.</summary>
    /// <param name="bound">On the warping stress. A cantilever reaches it, and the elements may pass it by their error.</param>
    private static void SetAnalysedTorsion(Values values, Section section, WarpingPeaks peaks, double bound)
    {
        var geometry = section.Geometry;
        var flangeShear = peaks.WarpingTorque / (geometry.Height - geometry.Plates.Flange);
        var warpingShear = RectangleShape.PeakOverMeanShear * flangeShear / (geometry.Width * geometry.Plates.Flange);
        values
            .Set(TorsionStress, (peaks.SaintVenantTorque * SectionStress.ShearPerTorque(section)) + warpingShear)
            .Set(SectionTurn, peaks.Twist)
            .Set(
                WarpingStress,
                Math.Min(bound, peaks.Bimoment * geometry.PeakSectorialCoordinate / section.WarpingConstant)
            );
    }

    private static void SetTorsion(Values values, MemberEffects effects, Restraint restraint)
    {
        var section = effects.Stock.Section;
        if (restraint.AnalysedWarping is { } peaks)
        {
            SetAnalysedTorsion(values, section, peaks, WarpingBound(effects, restraint.Warping));
            return;
        }
        values.Set(
            TorsionStress,
            effects.Torque * SectionStress.ShearPerTorque(section),
            "The shear stress is not known."
        );
        values.Set(SectionTurn, effects.SectionTurn, effects.Stock.Material.Lacks(MaterialQuantities.ShearModulus));
        values.Set(
            WarpingStress,
            restraint.Warping == 0 ? 0 : WarpingBound(effects, restraint.Warping),
            "The warping stress needs the material's elastic_modulus, and the section's area and torsion_constant."
        );
    }

    // The bimoment grows with E/G, so it is largest with the least shear modulus.
    private static double WarpingBound(MemberEffects effects, double length)
    {
        var section = effects.Stock.Section;
        var member = effects.Twisting;
        var sectorial = section.Geometry.PeakSectorialCoordinate;
        if (!double.IsNaN(sectorial) && section.WarpingConstant > 0)
            return member.GreatestBimoment(effects.Torque, length) * sectorial / section.WarpingConstant;
        if (section.HasOutline || !MayWarp(section))
            return 0;

        // T √(ECw/GJ) × the sectorial bound / Cw, in which the warping constant cancels.
        return SectorialBound
            * effects.Torque
            * Math.Sqrt(member.ElasticModulus / (member.SaintVenantStiffness * section.Area));
    }

    /// <summary>For a section with no outline: it states a warping constant, or states none and looks open.</summary>
    private static bool MayWarp(Section section)
    {
        if (!double.IsNaN(section.WarpingConstant))
            return section.WarpingConstant > 0;
        var weak = section.Weak.SecondMoment > 0 ? section.Weak.SecondMoment : 0;
        return section.TorsionConstant < OpenSection * (section.Strong.SecondMoment + weak);
    }

    private static void NoteShearModulus(Material material, Analysis analysis)
    {
        if (double.IsNaN(material[MaterialQuantities.ShearModulus]))
            analysis.Assume(
                "With no shear modulus given, twisting takes a low one: E/2.8 for a metal, and E/20 below E = 40 GPa."
            );
    }
}
