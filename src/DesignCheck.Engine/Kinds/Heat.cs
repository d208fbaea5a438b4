using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;
using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Kinds;

/// <summary>Notes where a material is hotter than its strengths hold for.</summary>
internal static class Heat
{
    /// <summary>20 °C, which a <c>temperature_change</c> is taken to start from.</summary>
    public const double RoomTemperature = 293.15;

    private const double Freezing = 273.15;

    public static readonly Quantity StrengthRetention = new(
        "strength_retention",
        Measure.Number,
        "k_T",
        "the share of its yield strength that the hottest material keeps; given only where that is under 1"
    )
    {
        IsInternal = true,
    };

    /// <param name="kelvin">NaN if the spec gives no temperature.</param>
    public static void Note(Case result, Material material, double kelvin)
    {
        var share = material.Retention.At(kelvin);
        if (share == 1)
            return;
        var why =
            $"The strengths of {material.Name} are not known at {Numbers.Round(kelvin - Freezing, 3)} °C; "
            + "give its yield_strength and ultimate_strength at that temperature.";
        result.Values.Lower(StrengthRetention, share, why);
    }
}
