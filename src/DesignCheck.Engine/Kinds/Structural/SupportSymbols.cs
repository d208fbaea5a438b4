using DesignCheck.Engine.Results;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Structural;

internal static class SupportSymbols
{
    /// <summary>How a support is drawn, by what it holds in the x-y plane.</summary>
    public static Stroke Of(Support support)
    {
        if (support.Springs != default)
            return Stroke.Spring;
        if (support.Fixed.HasFlag(Freedoms.Rz))
            return Stroke.Fixed;
        return support.Fixed.HasFlag(Freedoms.X | Freedoms.Y) ? Stroke.Pin : Stroke.Roller;
    }
}
