using DesignCheck.Engine.Input;
using DesignCheck.Engine.Schema;
using DesignCheck.Engine.Tables;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>A measured history of stress or strain, inline or streamed from a file.</summary>
internal sealed class LoadHistory
{
    private static readonly Key ValuesKey = new("values", new ListForm(new NumberForm(Measure.Number)), "the samples");
    private static readonly Key FileKey = Key.Reference(
        "file",
        "delimited text or an xlsx workbook, relative to the spec"
    );
    private static readonly Key SheetKey = Key.Text(
        "sheet",
        "the workbook's sheet; by default the first that is not hidden"
    );
    private static readonly Key ColumnKey = Key.Text("column", "its header, or its number from 1");
    private static readonly Key UnitKey = Key.Text(
        "unit",
        "of stress, or of strain, which is multiplied by E; by default the header's"
    );
    private static readonly Key ScaleKey = Key.Number("scale", Measure.Number, "multiplies every sample");
    private static readonly Key OffsetKey = Key.Reference(
        "offset",
        "the reading at no load, taken from every sample before the scale: a value, first or mean"
    );

    public static readonly Key Key = Key.Map(
        "history",
        "samples in time, counted by rainflow",
        ValuesKey,
        FileKey,
        SheetKey,
        ColumnKey,
        UnitKey,
        ScaleKey,
        OffsetKey
    );

    private readonly Spec spec;
    private readonly Field map;
    private readonly InputFile? file;
    private readonly SampleUnit? stated;

    public LoadHistory(Spec spec, Field map)
    {
        this.spec = spec;
        this.map = map;
        if (map.OneOf(ValuesKey, FileKey).Key == ValuesKey)
        {
            map.Refuse("this belongs to a 'file'", SheetKey, ColumnKey);
            map.Require(UnitKey);
        }
        file = map[FileKey].Text is null ? null : spec.FileOf(map[FileKey]);
        stated = ReadUnit(map[UnitKey]);
        if (map[ScaleKey].Number == 0)
            map[ScaleKey].Error("a scale of zero would hide the whole history");
    }

    /// <summary>Passes on each sample, as a stress. Mistakes go to the log.</summary>
    /// <param name="modulus">Turns strain into stress.</param>
    /// <returns>False if there is a mistake in the spec, or the modulus is needed and is NaN.</returns>
    public bool Stream(double modulus, Action<double> sink)
    {
        try
        {
            var readings = file is null ? Inline() : FromFile(file);
            return readings is not null && StreamAsStress(readings, modulus, sink);
        }
        catch (InputException problem)
        {
            spec.Log.Add(file!.Path, problem);
            return true;
        }
    }

    private static SampleUnit? ReadUnit(Field field)
    {
        if (field.Text is null)
            return null;
        var unit = SampleUnit.Of(field.Text, out var problem);
        if (unit is null)
            field.Error(problem);
        return unit;
    }

    private bool StreamAsStress(Readings readings, double modulus, Action<double> sink)
    {
        var factor = readings.Unit.Factor * map[ScaleKey].Or(1) * (readings.Unit.IsStrain ? modulus : 1);
        if (double.IsNaN(factor) || HistoryOffset.Of(map[OffsetKey], readings, spec.Mark) is not { } offset)
            return false;
        var count = readings.Stream(reading => sink(factor * (reading - offset)));
        if (count < 2)
            map.Error("a history needs at least two samples");
        return true;
    }

    private Readings? Inline()
    {
        long Stream(Action<double> sink)
        {
            foreach (var sample in map[ValuesKey].Items)
                sink(sample.Number);
            return map[ValuesKey].Items.Length;
        }
        return stated is null ? null : new(stated, null, Stream);
    }

    private Readings? FromFile(InputFile file)
    {
        var choice = new ColumnChoice(map[ColumnKey].Text);
        var source = new TableSource(file, Worksheet.Named(map[SheetKey].Text), spec.Mark, choice.Hint);
        var layout = LogLayoutFinder.Find(source, choice);
        if (choice.Find(layout, out var unfound) is not { } column)
        {
            map[ColumnKey].Or(map).Error(unfound);
            return null;
        }
        var shown = new ShownUnits(layout, column);
        if (AgreedUnit(shown) is not { } unit)
            return null;
        var samples = new LogColumn(source, layout, column, spec.Mark)
        {
            IsOwnUnit = text => SampleUnit.Of(text)?.IsSame(unit) ?? (map[ScaleKey].IsGiven && text == shown.Foreign),
        };
        return new(unit, shown.Foreign, samples.Stream);
    }

    /// <summary>The spec's unit, or else the file's. Null if there is none or they disagree, which is then reported.</summary>
    private SampleUnit? AgreedUnit(ShownUnits shown)
    {
        var unit = stated ?? shown.Stated;
        if (unit is null)
        {
            map.Require(UnitKey);
            return null;
        }
        if (shown.Conflict(unit, map[ScaleKey].IsGiven) is not { } conflict)
            return unit;
        map[UnitKey].Or(map).Error(conflict);
        return null;
    }
}
