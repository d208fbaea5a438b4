using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;
using DesignCheck.Mechanics.Sections;
using static DesignCheck.Engine.Kinds.StabilityQuantities;

namespace DesignCheck.Engine.Kinds;

/// <summary>Works out what rules read of a member's twisting: under thrust, under torque, and about a held flange.</summary>
internal static class MemberTwist
{
    // With no outline: rolled I shapes and channels have a peak sectorial coordinate of 2 to 3.2 times √(Cw/A).
    private const double SectorialBound = 4;

    public static void Set(Values values, MemberEffects effects, Restraint restraint, Analysis analysis)
    {
        if (effects.Compression > 0)
            SetTorsionalLoad(values, effects, restraint, analysis);
        if (effects.Torque > 0)
            SetTorsion(values, effects, restraint);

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
        if (section.Shape is Shape.Circle or Shape.Tube or Shape.Box)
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
        if (double.IsNaN(strong + weak))
            return;
        NoteShearModulus(effects.Stock.Material, analysis);
        values.Set(TwistLength, restraint.Twist);
        values.Set(TorsionalLoad, effects.Twisting.TorsionalLoad(restraint.Twist, strong, weak), null);
    }

    private static void SetTorsion(Values values, MemberEffects effects, Restraint restraint)
    {
        var section = effects.Stock.Section;
        values.Set(TorsionStress, effects.Torque * Twisting.ShearPerTorque(section), "The shear stress is not known.");
        values.Set(SectionTurn, effects.SectionTurn, effects.Stock.Material.Lacks(Material.ShearModulus));
        if (!(section.WarpingConstant > 0) || section.Shape == Shape.Tee || restraint.Warping == 0)
        {
            values.Set(WarpingStress, 0);
            return;
        }

        // The bimoment grows with E/G, so it is largest with the least shear modulus.
        var sectorial = Twisting.PeakSectorialCoordinate(section.Geometry);
        if (double.IsNaN(sectorial))
            sectorial = SectorialBound * Math.Sqrt(section.WarpingConstant / section.Area);
        var bimoment = effects.Twisting.GreatestBimoment(effects.Torque, restraint.Warping);
        values.Set(
            WarpingStress,
            bimoment * sectorial / section.WarpingConstant,
            "The warping stress needs the material's elastic_modulus, and the section's area and torsion_constant."
        );
    }

    private static void NoteShearModulus(Material material, Analysis analysis)
    {
        if (double.IsNaN(material[Material.ShearModulus]))
            analysis.Assume("With no shear modulus given, twisting takes a low one: E/2.8 for a metal, and E/20 below E = 40 GPa.");
    }
}
