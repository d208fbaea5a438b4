using DesignCheck.Engine.Schema;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>Refuses fatigue data that no real part has.</summary>
internal static class UnlikelyFatigue
{
    // Marin's factors lower the limit, but for a warm or a very small part. Peening or nitriding can double it.
    private const double GreatestFactor = 1.25;
    private const double GreatestOtherFactor = 2.5;

    // The best spring and bearing steels endure about 1 GPa.
    private const double GreatestLimit = 2e9;

    // EN 1993-1-9 ends at 160 MPa, and the AISC's category A is 165 MPa.
    private const double GreatestCategory = 200e6;

    // Below this many cycles, an S-N line may be given by its intercept, which lies above the ultimate strength.
    private const double LowCycle = 1e3;

    public static void Refuse(Field block)
    {
        foreach (var factor in block[FatigueKeys.Factors].Items)
        {
            if (factor.Number > (factor.Key == FatigueKeys.OtherFactor ? GreatestOtherFactor : GreatestFactor))
                factor.Error(
                    "this multiplies the endurance limit, and is near 1 or below; is it a percentage, or a notch factor?"
                );
        }
        if (block[FatigueKeys.Limit].Number > GreatestLimit)
            block[FatigueKeys.Limit].Error("no material endures this much; is GPa or ksi written for MPa?");

        var curve = block[FatigueKeys.Curve];
        if (curve[FatigueKeys.Category].Number > GreatestCategory)
            curve[FatigueKeys.Category].Error("no detail category is this high; is ksi written for MPa?");
        if (curve[FatigueKeys.Slope].Number < 1)
            curve[FatigueKeys.Slope]
                .Error("this is m in N = C/S^m, which is 3 or more; for Basquin's exponent b, give −1/b");
    }

    /// <param name="ultimate">NaN if it is not known.</param>
    public static void RefuseAboveUltimate(Field block, double ultimate)
    {
        const string Why = "this is above the material's ultimate strength; is ksi written for MPa?";
        if (block[FatigueKeys.Limit].Number > ultimate)
            block[FatigueKeys.Limit].Error(Why);

        var curve = block[FatigueKeys.Curve];
        if (!(curve[FatigueKeys.CurveCycles].Number > LowCycle))
            return;
        if (curve[FatigueKeys.Amplitude].Number > ultimate)
            curve[FatigueKeys.Amplitude].Error(Why);
        if (curve[FatigueKeys.Range].Number > 2 * ultimate)
            curve[FatigueKeys.Range].Error(Why);
    }
}
