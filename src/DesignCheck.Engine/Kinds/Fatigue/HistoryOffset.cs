using DesignCheck.Engine.Input;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>The reading of a gauge at no load.</summary>
internal static class HistoryOffset
{
    /// <returns>In the unit of the readings; null after a mistake, which is in the log.</returns>
    public static double? Of(Field offset, Readings readings, DecimalMark setting) =>
        offset.Text?.ToLowerInvariant() switch
        {
            null => 0,
            "first" => First(readings),
            "mean" => Mean(readings),
            _ => Typed(offset, readings, DecimalMarks.Of(offset.Node, setting)),
        };

    private static double First(Readings readings)
    {
        double? first = null;
        readings.Stream(reading => first ??= reading);
        return first ?? 0;
    }

    private static double Mean(Readings readings)
    {
        var sum = 0.0;
        var count = readings.Stream(reading => sum += reading);
        return sum / Math.Max(1, count);
    }

    private static double? Typed(Field offset, Readings readings, DecimalMark mark)
    {
        var text = offset.Text!;
        if (!NumberReader.TryRead(text, mark, out var number, out var length, out var problem))
        {
            offset.Error(length > 0 ? problem : $"'{text}' is neither a value, 'first' nor 'mean'");
            return null;
        }
        var unit = text[length..].Trim();
        if (unit.Length == 0 || unit == readings.Foreign)
            return number;
        if (readings.Foreign is null && SampleUnit.Of(unit) is { } own && own.IsStrain == readings.Unit.IsStrain)
            return number * own.Factor / readings.Unit.Factor;
        var wanted = readings.Foreign ?? (readings.Unit.IsStrain ? "strain" : "stress");
        offset.Error(
            $"the samples are in {wanted}, and '{text}' is not; give the reading at no load as the file would hold it"
        );
        return null;
    }
}
