using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>A distributed load at its start and at its end.</summary>
internal readonly record struct LineIntensity(Vector6 Start, Vector6 End);

/// <summary>Reads the parts of a load that straight members, trusses and frames write alike.</summary>
internal static class LoadFields
{
    /// <summary>The components that a mapping gives; the rest are zero.</summary>
    /// <param name="keys">In the order of the freedoms.</param>
    public static Vector6 ReadVector(Field map, Key[] keys) => ReadVector(map, keys, field => field.Number);

    public static LineIntensity ReadLine(Field map, Key[] keys) =>
        new(ReadVector(map, keys, ValueAtStart), ReadVector(map, keys, ValueAtEnd));

    /// <summary>Whether a value is written as [start, end].</summary>
    public static bool Varies(Field value) => value.Items.Length == 2;

    public static double ValueAtStart(Field value) => value.Items is [var start, _] ? start.Number : value.Number;

    public static double ValueAtEnd(Field value) => value.Items is [_, var end] ? end.Number : value.Number;

    /// <param name="place">Puts a force where the mass strikes.</param>
    public static Strike ReadStrike(Field map, Func<Vector6, Load> place)
    {
        map.OneOf(StructuralKeys.Height, StructuralKeys.Velocity);
        var direction = map[StructuralKeys.Direction];
        var velocity = map[StructuralKeys.Velocity].Number;

        // A mass that moves down goes on falling through the deflection, as if from the height that gives its velocity.
        var fall = direction.Text == "-y" ? velocity * velocity / (2 * UnitTable.Gravity) : double.NaN;
        var height = map[StructuralKeys.Height].Or(fall);
        return new Strike(place(Along(direction)), map[StructuralKeys.Mass].Number, height, velocity, map);
    }

    /// <param name="place">Puts a force where an item says.</param>
    public static List<UnitLoad> ReadUnitLoads(Field list, Func<Field, Vector6, Load> place)
    {
        var all = new Names<UnitLoad>();
        foreach (var item in list.Items)
        {
            var nameField = item[StructuralKeys.RequiredName];
            if (nameField.Text is not { } name)
                continue;
            var unit = Along(item[StructuralKeys.UnitDirection]);
            all.Add(name, new UnitLoad(name, place(item, unit), IsRotation: unit.Linear == default, item), nameField);
        }
        return [.. all.Values];
    }

    private static Vector6 ReadVector(Field map, Key[] keys, Func<Field, double> valueOf)
    {
        Span<double> values = stackalloc double[Freedom.Count];
        for (var freedom = 0; freedom < keys.Length; freedom++)
        {
            var field = map[keys[freedom]];
            values[freedom] = field.IsGiven ? valueOf(field) : 0;
        }
        return Vector6.Of(values);
    }

    /// <summary>The unit force or moment that a direction names.</summary>
    private static Vector6 Along(Field direction)
    {
        if (direction.Text is not { } text)
            return Vector6.Unit(Freedom.X);
        var sign = text.StartsWith('-') ? -1 : 1;
        return sign * Vector6.Unit(Array.IndexOf(StructuralKeys.FreedomNames, text.TrimStart('-')));
    }
}
