using DesignCheck.Engine.Quantities;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>The six quantities of a force with its moment, or of a translation with its rotation.</summary>
internal static class Components
{
    public static Quantity[] Forces(string prefix) =>
        [
            .. StructuralKeys.ForceNames.Select(
                (name, i) =>
                    new Quantity(
                        $"{prefix}.{name}",
                        i < 3 ? Measure.Force : Measure.Moment,
                        name,
                        "what the support exerts"
                    )
            ),
        ];

    public static Quantity[] Motions(string prefix) =>
        [
            .. StructuralKeys.MotionNames.Select(
                (name, i) =>
                    new Quantity(
                        $"{prefix}.{name}",
                        i < 3 ? Measure.Length : Measure.Angle,
                        name,
                        i < 3 ? "displacement, signed" : "rotation, signed"
                    )
            ),
        ];

    public static void Publish(
        Values values,
        Quantity[] six,
        string name,
        Vector6 value,
        Func<int, bool>? isKnown = null
    )
    {
        for (var freedom = 0; freedom < 6; freedom++)
        {
            if (isKnown?.Invoke(freedom) != false)
                values.Set(six[freedom], name, value[freedom]);
        }
    }
}
