using System.Text.RegularExpressions;
using DesignCheck.Engine.Input;
using DesignCheck.Engine.Library;
using DesignCheck.Engine.Schema;
using DesignCheck.Engine.Tables;
using DesignCheck.Formulas;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>A measured history of stress or strain, inline or streamed from a file.</summary>
internal sealed partial class History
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
    private readonly (double Factor, bool IsStrain)? stated;

    public History(Spec spec, Field map)
    {
        (this.spec, this.map) = (spec, map);
        if (map.OneOf(ValuesKey, FileKey).Key == ValuesKey)
        {
            map.Refuse("this belongs to a 'file'", SheetKey, ColumnKey);
            map.Require(UnitKey);
        }
        file = map[FileKey].Text is null ? null : spec.FileOf(map[FileKey]);
        if (map[UnitKey].Text is { } unit && (stated = UnitOf(unit, out var problem)) is null)
            map[UnitKey].Error(problem);
        if (map[ScaleKey].Number == 0)
            map[ScaleKey].Error("a scale of zero would hide the whole history");
    }

    /// <summary>Passes on each sample, as a stress. Mistakes go to the log.</summary>
    /// <param name="modulus">Turns strain into stress.</param>
    /// <returns>False if the modulus is needed and is NaN.</returns>
    public bool Stream(double modulus, Action<double> sink)
    {
        double Factor((double Factor, bool IsStrain) unit) => unit.Factor * map[ScaleKey].Or(1) * (unit.IsStrain ? modulus : 1);
        try
        {
            using var table = file is null ? null : new TableReader(file, Worksheet.Named(map[SheetKey].Text), spec.Mark, FindHeader);
            var column = table is null ? 0 : FindColumn(table);
            if (
                column < 0
                || Reconcile(table?.Header.ElementAtOrDefault(column)) is not { } unit
                || Factor(unit) is var factor && double.IsNaN(factor)
            )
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

    private static (double Factor, bool IsStrain)? UnitOf(string text, out string problem) =>
        UnitReader.TryRead(text, Measure.Stress, out var stress, out problem) ? (stress.Factor, false)
        : text.Equals("strain", StringComparison.OrdinalIgnoreCase) ? (1, true)
        : UnitReader.TryRead(text, Measure.Strain, out var strain, out _) ? (strain.Factor, true)
        : null;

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

    private static bool Names(string cell, string wanted) =>
        cell.Equals(wanted, StringComparison.OrdinalIgnoreCase) || Heading.Of(cell).Name.Equals(wanted, StringComparison.OrdinalIgnoreCase);

    /// <summary>The row that has the column's name; else the last before the numbers begin, so that a bad first sample is not taken for a title.</summary>
    private int FindHeader(List<string[]> rows)
    {
        var wanted = map[ColumnKey].Text ?? "1";
        var isNumbered = int.TryParse(wanted, System.Globalization.CultureInfo.InvariantCulture, out var number);
        if (!isNumbered && rows.FindIndex(row => row.Any(cell => Names(cell, wanted))) is >= 0 and var named)
            return named;
        var column = isNumbered ? number - 1 : 0;
        // A title may hold a number too, but it is not like the last row in most of its cells.
        bool IsData(string[] row) =>
            rows[^1]
                .Index()
                .Where(each => Sample().IsMatch(each.Item) || each.Index == column)
                .Select(each => row.ElementAtOrDefault(each.Index) ?? "")
                .ToList()
                is var cells
            && (cells.TrueForAll(Sample().IsMatch) || (cells.Count > 1 && Sample().IsMatch(row[0]) && row.Length == rows[^1].Length));
        var header = (rows.FindIndex(IsData) is >= 0 and var first ? first : rows.Count) - 1;
        if (
            header >= 0
            && rows[header].ElementAtOrDefault(column) is { } cell
            && (
                isNumbered && rows[header].Length > 1
                    ? MistypedSample().IsMatch(cell) && !TableReader.IsNumber(cell)
                    : MistypedSample().IsMatch(cell)
                        || (
                            header > 0
                            && rows[header].Length == 1
                            && Heading.Of(cell).Unit is null
                            && UnitOf(cell, out _) is null
                            && !Quantity().IsMatch(cell)
                        )
            )
        )
            throw new InputException(
                $"'{cell}' could be the header or a sample that is not a number. Correct it, or if it is the header, give it as 'column'"
            );
        return header;
    }

    private int FindColumn(TableReader table)
    {
        var wanted = map[ColumnKey].Text;
        var present =
            table.Header.Length == 0
                ? $"The file has no header; give a number from 1 to {table.Width}"
                : $"The columns are: {string.Join(", ", table.Header.Select(heading => heading.Text))}";
        var named = wanted is null ? [] : table.Header.Index().Where(each => Names(each.Item.Text, wanted)).ToList();
        named =
            named.Count > 1 && named.FindAll(each => each.Item.Text == wanted || each.Item.Name == wanted) is { Count: > 0 } exact ? exact : named;
        var isNumbered = int.TryParse(wanted, System.Globalization.CultureInfo.InvariantCulture, out var given);
        if (named is [var only] && !(isNumbered && given != only.Index + 1 && given <= table.Width))
            return only.Index;
        if (
            named.Count == 0
            && (
                wanted is null
                    ? table.Width <= 1
                        ? 1
                        : 0
                    : given
            )
                is > 0
                    and var number
            && number <= Math.Max(1, table.Width)
        )
            return number - 1;
        map[ColumnKey]
            .Or(map)
            .Error(
                wanted is null ? $"the file has several columns; name one with 'column'. {present}"
                : named.Count == 1 ? $"'{wanted}' is one column's header and another's number; give the columns headers that are words"
                : named.Count > 1 ? $"several columns are named '{wanted}'; give its number"
                : $"the file has no column '{wanted}'.{Spelling.Suggest(wanted, table.Header.Select(heading => heading.Name))} {present}"
            );
        return -1;
    }

    private (double Factor, bool IsStrain)? Reconcile(Heading? heading)
    {
        var headed = heading?.Unit is { } text ? UnitOf(text, out _) : null;
        if (stated is null && headed is null)
            map.Require(UnitKey);
        if (stated is not { } mine || heading is null)
            return stated ?? headed;
        // A row of units under the names is taken for the header, so the whole of a heading may be one.
        var shown = heading.Unit
            ?? heading.LooseUnit
            ?? (
                UnitOf(heading.Text, out _) is not null
                && !Quantity().IsMatch(heading.Text.Replace("microstrain", "", StringComparison.OrdinalIgnoreCase))
                    ? heading.Text
                    : null
            );
        if (
            shown is null
            || (
                UnitOf(shown, out _) is { } theirs
                    ? mine.IsStrain == theirs.IsStrain && Math.Abs((mine.Factor / theirs.Factor) - 1) < 1e-9
                    : map[ScaleKey].IsGiven || !Heading.IsUnit(shown) || (heading.Unit is null && shown.Length == 1)
            )
        )
            return stated;
        map[UnitKey]
            .Error(
                $"the column '{heading.Text}' is in another unit{(UnitOf(shown, out _) is null ? ", which is no stress or strain; give the 'scale' that turns it into this one" : "")}"
            );
        return null;
    }

    [GeneratedRegex(@"^[-+−–]?[.,]?[0-9]")]
    private static partial Regex MistypedSample();

    [GeneratedRegex("stress|strain|sigma|σ|ε", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Quantity();

    /// <summary>A number, or what loggers and spreadsheets write in place of one.</summary>
    [GeneratedRegex(
        @"^(?:[-+−–]?\s?[.,]?[0-9][^\p{L}]*(?:e[-+−]?[0-9]+)?|#[a-z/0]+[!?]?|[-+]?(?:nan|inf|infinity)|n/?a|null|err\w*|-+)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.NonBacktracking
    )]
    private static partial Regex Sample();
}
