using DesignCheck.Engine.Catalogs;

namespace DesignCheck.Engine.Kinds;

/// <summary>Lets a line's braces and its real moments replace the bounds in a member's restraint.</summary>
internal static class BracedRestraint
{
    public const string Assumption =
        "Braces are rigid, and carry none of the loads. Sections keep their shape, and a load with no level acts on the top.";

    /// <summary>The lengths in which it tips, each with its own moments. It is for a member that stands on its strong axis.</summary>
    public static Restraint WithTipping(this Restraint restraint, BracedLine line, double from, double to) =>
        restraint with
        {
            // Where it has no part, it has no moment to speak of.
            Unbraced = line.PartsBetween(from, to).Count == 0 ? 0 : restraint.Unbraced,
            UnbracedParts = line.PartsBetween(from, to),
            IsBracingAnalysed = false,
            FreeFlange = null,
        };

    /// <summary>The lengths that braces between its supports shorten, for a member in compression.</summary>
    /// <param name="isWeakSideways">False for a member that lies flat, whose braces hold its strong direction.</param>
    public static Restraint WithBuckling(
        this Restraint restraint,
        BracedLine line,
        MemberEffects effects,
        double twistLength,
        bool isWeakSideways
    )
    {
        var sideways = effects.EffectiveLength(strong: false, line.FlexuralFactor * effects.Compression);
        if (double.IsNaN(sideways))
            return restraint;
        if (isWeakSideways && effects.Stock.Section.Skew != 0)
            sideways = WithLegPlane(sideways, restraint, effects.Stock);
        return restraint with
        {
            Strong = isWeakSideways ? restraint.Strong : sideways,
            Weak = isWeakSideways ? sideways : restraint.Weak,
            Twist = Math.Min(restraint.Twist, twistLength),
            FaceTwistLoad = effects.Stock.Section.Geometry.CanBuckleByTwisting
                ? line.FaceTwistFactor * effects.Compression
                : restraint.FaceTwistLoad,
        };
    }

    /// <summary>
    /// A brace does not lie along an angle's weak axis, and leaves it free to buckle in the plane of its upright leg. The
    /// reciprocals of the two loads are added (Dunkerley), which is exact where it is held all along.
    /// </summary>
    private static double WithLegPlane(double betweenBraces, Restraint restraint, Stock angle)
    {
        var upright = angle.HeldSideways().Section.Y;
        var inLegPlane = restraint.Strong * Math.Sqrt(angle.Section.Weak.SecondMoment / upright.SecondMoment);
        return Math.Min(double.Hypot(betweenBraces, inLegPlane), Math.Max(restraint.Weak, betweenBraces));
    }
}
