using DesignCheck.Engine.Kinds.Fatigue;
using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Engine.Quantities;

namespace DesignCheck.Engine.Kinds.Straight;

/// <summary>A section of a turning shaft under one combination, with what was found of its fatigue.</summary>
/// <param name="Notch">Its name; null at a plain section.</param>
internal sealed record FatiguePlace(
    string? Notch,
    Station At,
    Exposure Exposure,
    Endurance Endurance,
    NotchFactors Factors,
    Values Values
)
{
    // In Pa. Where no fatigue strength is known, any typical one ranks the places by their amplitude.
    private const double TypicalStrength = 1e8;

    /// <summary>Goodman's sum σa/Se + σm/Su. It picks the places to show; the rules judge them all.</summary>
    public double Severity => AlternatingShare + MeanShare;

    private double AlternatingShare => Values[FatigueQuantities.Amplitude] / Strength;

    private double Strength => Endurance.Limit > 0 ? Endurance.Limit : Endurance.Curve?.Knee ?? TypicalStrength;

    private double MeanShare
    {
        get
        {
            var ultimate = Endurance.Correction.Ultimate;
            return ultimate > 0 ? Math.Max(0, Values[FatigueQuantities.Mean]) / ultimate : 0;
        }
    }
}

/// <summary>The most severe state of each notch, and the worst plain section, over the strength combinations.</summary>
internal sealed class WorstFatigue
{
    private readonly Dictionary<string, FatiguePlace> byNotch = [];

    /// <summary>In the order that they were first met.</summary>
    public IEnumerable<FatiguePlace> Places => byNotch.Values;

    public void Consider(FatiguePlace place)
    {
        var key = place.Notch ?? "";
        var isNoWorse = byNotch.TryGetValue(key, out var known) && known.Severity >= place.Severity;
        if (!isNoWorse)
            byNotch[key] = place;
    }
}
