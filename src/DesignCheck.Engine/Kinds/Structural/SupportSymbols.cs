using DesignCheck.Engine.Results;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Structural;

internal static class SupportSymbols
{
    /// <summary>How a support is drawn.</summary>
    public static Stroke Of(Support support) =>
        support.Springs != default ? Stroke.Spring
        : support.Fixed.Has(5) ? Stroke.Fixed
        : support.Fixed.Has(0) && support.Fixed.Has(1) ? Stroke.Pin
        : Stroke.Roller;
}
