using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>The key of a <see cref="Swing"/>, which is written as {min, max} or as {amplitude, mean}.</summary>
internal sealed class SwingKey
{
    private readonly Key min;
    private readonly Key max;
    private readonly Key amplitude;
    private readonly Key mean;

    public SwingKey(string name, Measure measure, string help)
    {
        min = Key.Number("min", measure, "least value");
        max = Key.Number("max", measure, "greatest value");
        amplitude = Key.AtLeast("amplitude", measure, 0, "half the range");
        mean = Key.Number("mean", measure, "by default 0");
        Key = Key.Map(name, $"{help}: {{min, max}} or {{amplitude, mean}}", min, max, amplitude, mean);
    }

    public Key Key { get; }

    /// <summary>Zero if it is not given.</summary>
    public Swing Read(Field root)
    {
        var map = root[Key];
        if (!map.IsMap)
            return default;
        if (map.HasAny(min, max))
            return ReadExtremes(map);
        if (!map.HasAny(amplitude, mean))
            map.Error("give {min, max} or {amplitude, mean}");
        return new(map[amplitude].Or(0), map[mean].Or(0));
    }

    private Swing ReadExtremes(Field map)
    {
        map.Refuse("give {min, max} or {amplitude, mean}, not both", amplitude, mean);
        var least = map.Require(min).Number;
        var greatest = map.Require(max).Number;
        if (least > greatest)
            map[min].Error("the min is above the max");
        return new((greatest - least) / 2, (greatest + least) / 2);
    }
}
