using DesignCheck.Engine.Quantities;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>The six quantities of a force with its moment, or of a translation with its rotation.</summary>
internal static class Components
{
    public static Quantity[] Forces(string prefix) =>
        [.. StructuralKeys.ForceNames.Select((name, freedom) => Force(prefix, name, freedom))];

    public static Quantity[] Motions(string prefix) =>
        [.. StructuralKeys.MotionNames.Select((name, freedom) => Motion(prefix, name, freedom))];

    /// <param name="unknown">The acts whose components are left out.</param>
    public static void Publish(Values values, Quantity[] six, string name, Vector6 value, UnknownActs unknown = default)
    {
        for (var freedom = 0; freedom < Freedom.Count; freedom++)
        {
            if (unknown[FreedomSets.ActOf(freedom)] is null)
                values.Set(six[freedom], name, value[freedom]);
        }
    }

    private static Quantity Force(string prefix, string name, int freedom)
    {
        var measure = Freedom.IsTranslation(freedom) ? Measure.Force : Measure.Moment;
        return new Quantity($"{prefix}.{name}", measure, name, "what the support exerts");
    }

    private static Quantity Motion(string prefix, string name, int freedom) =>
        Freedom.IsTranslation(freedom)
            ? new Quantity($"{prefix}.{name}", Measure.Length, name, "displacement, signed")
            : new Quantity($"{prefix}.{name}", Measure.Angle, name, "rotation, signed");
}
