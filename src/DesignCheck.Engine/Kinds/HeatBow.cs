using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;

namespace DesignCheck.Engine.Kinds;

/// <summary>Heat can bow a member without any moment. First-order theory then misses the moment of its thrust on that bow.</summary>
internal static class HeatBow
{
    // In steel it is a stress of 6 MPa, or about 2 % of the yield strength.
    private const double SlightStrain = 3e-5;

    /// <summary>Leaves the mode open, unless a second-order solution is judged or the moment is slight.</summary>
    public static void Note(MemberEffects effects, Restraint restraint, Case result, Analysis analysis)
    {
        var isJudged = restraint.IsSecondOrder || !double.IsNaN(effects.FirstYieldFactor);
        if (effects.FreeCurvature == 0 || effects.Compression == 0 || isJudged || !result.Serves(Use.Strength))
            return;
        var section = effects.Stock.Section;
        var length = section.IsStrongAlongY ? restraint.Strong : restraint.Weak;

        // The rise of a flat arc is κ L² / 8.
        var bow = effects.FreeCurvature * length * length / 8;
        var stress = effects.Compression * bow / section.Y.ElasticModulus;
        if (stress > SlightStrain * effects.Stock.Material[MaterialQuantities.ElasticModulus])
            analysis.LeftOpen[FailureMode.SecondOrder] =
                "Heat bows a member that is in compression, and its thrust then bends it further. Give 'analysis: second_order'.";
    }
}
