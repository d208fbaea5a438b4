using DesignCheck.Engine.Input;
using DesignCheck.Engine.Library;
using DesignCheck.Engine.Schema;
using DesignCheck.Engine.Tables;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>A measured history of stress or strain, inline or streamed from a file.</summary>
internal sealed class History
{
    private static readonly Key ValuesKey = new("values", new ListForm(new NumberForm(Measure.Number)), "the samples"),
        FileKey = Key.Reference("file", "delimited text or an xlsx workbook, relative to the spec"),
        SheetKey = Key.Text("sheet", "the workbook's sheet; by default the first that is not hidden"),
        ColumnKey = Key.Text("column", "its header, or its number from 1"),
        UnitKey = Key.Text("unit", "of stress, or of strain, which is multiplied by E; by default the header's"),
        ScaleKey = Key.Number("scale", Measure.Number, "multiplies every sample");

    public static readonly Key Key = Key.Map(
        "history",
        "samples in time, counted by rainflow",
        ValuesKey,
        FileKey,
        SheetKey,
        ColumnKey,
        UnitKey,
        ScaleKey
    );

    private readonly Spec spec;
    private readonly Field map;
    private readonly InputFile? file;
    private readonly SampleUnit? stated;

    public History(Spec spec, Field map)
    {
        (this.spec, this.map) = (spec, map);
        if (map.OneOf(ValuesKey, FileKey).Key == ValuesKey)
        {
            map.Refuse("this belongs to a 'file'", SheetKey, ColumnKey);
            map.Require(UnitKey);
        }
        file = map[FileKey].Text is null ? null : spec.FileOf(map[FileKey]);
        if (map[UnitKey].Text is { } unit && (stated = SampleUnit.Of(unit, out var problem)) is null)
            map[UnitKey].Error(problem);
        if (map[ScaleKey].Number == 0)
            map[ScaleKey].Error("a scale of zero would hide the whole history");
    }

    /// <summary>Passes on each sample, as a stress. Mistakes go to the log.</summary>
    /// <param name="modulus">Turns strain into stress.</param>
    /// <returns>False if the modulus is needed and is NaN.</returns>
    public bool Stream(double modulus, Action<double> sink)
    {
        try
        {
            var (finder, unfound) = (new SampleColumn(map[ColumnKey].Text), "");
            using var table = file is null ? null : new TableReader(file, Worksheet.Named(map[SheetKey].Text), spec.Mark, finder.FindHeader);
            var column = table is null ? 0 : finder.Find(table, out unfound);
            if (column < 0)
                map[ColumnKey].Or(map).Error(unfound);
            var unit = column < 0 ? null : Reconcile(table?.Header.ElementAtOrDefault(column));
            var factor = unit is null ? double.NaN : unit.Factor * map[ScaleKey].Or(1) * (unit.IsStrain ? modulus : 1);
            if (double.IsNaN(factor))
                return false;
            var count = table is null ? map[ValuesKey].Items.Length : Read(table, column, factor, sink);
            foreach (var sample in map[ValuesKey].Items)
                sink(factor * sample.Number);
            if (count < 2)
                map.Error("a history needs at least two samples");
        }
        catch (InputException problem)
        {
            spec.Log.Add(file!.Path, problem);
        }
        return true;
    }

    private static long Read(TableReader table, int column, double factor, Action<double> sink)
    {
        var count = 0L;
        for (; table.MoveNext(); count++)
        {
            var cell = table.Rows[column];
            if (
                !NumberReader.TryRead(cell, table.MarkOf(column), out var value, out var length, out var problem)
                || length < cell.Length
                || !(Math.Abs(value) < 1e30)
                || table.Overflows
            )
            {
                throw new InputException(
                    table.Overflows ? $"row {table.Rows.Number} has more cells than the others; a decimal comma may have split one"
                        : cell.IsEmpty ? $"the cell in row {table.Rows.Number} is empty; a history has no gaps"
                        : length == cell.Length && problem.Length > 0 ? problem
                        : $"'{cell}' in row {table.Rows.Number} is not a number",
                    table.Rows.Number,
                    column + 1
                );
            }
            sink(factor * value);
        }
        return count;
    }

    private SampleUnit? Reconcile(Heading? heading)
    {
        var headed = SampleUnit.Of(heading?.Unit);
        if (stated is null && headed is null)
            map.Require(UnitKey);
        if (stated is null || heading is null || SampleColumn.UnitShown(heading) is not { } shown)
            return stated ?? headed;
        var theirs = SampleUnit.Of(shown);
        if (theirs?.IsSame(stated) ?? (map[ScaleKey].IsGiven || !Heading.IsUnit(shown)))
            return stated;
        var remedy = theirs is null ? ", which is no stress or strain; give the 'scale' that turns it into this one" : "";
        map[UnitKey].Error($"the column '{heading.Text}' is in another unit{remedy}");
        return null;
    }
}
