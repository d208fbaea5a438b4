using DesignCheck.Engine.Input;
using DesignCheck.Engine.Schema;
using DesignCheck.Engine.Tables;
using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Stress;

namespace DesignCheck.Engine.Kinds.Points;

/// <param name="LoadCase">Null in a table that has none.</param>
internal readonly record struct NodeStress(string Node, string? LoadCase, Tensor Stress);

/// <summary>Reads a table of the stress at each node of a finite-element model.</summary>
internal static class StressTable
{
    private static readonly Key File = Key.Text("file", "delimited text or an xlsx workbook, relative to the spec")
        .Required();
    private static readonly Key Sheet = Key.Text("sheet", "the workbook's sheet");
    private static readonly Key Unit = Key.Text("unit", "of the stresses; by default the headings'");

    public static readonly Key Key = Key.Map(
        "stresses",
        "a table of nodes with SX SY SZ SXY SYZ SXZ, or S11 S22 S33 S12 S23 S13, and perhaps a case",
        File,
        Sheet,
        Unit
    );

    // In the order of a tensor's components.
    private static readonly string[][] Spellings =
    [
        ["SX", "SY", "SZ", "SXY", "SYZ", "SXZ"],
        ["S11", "S22", "S33", "S12", "S23", "S13"],
        ["S.S11", "S.S22", "S.S33", "S.S12", "S.S23", "S.S13"],
        ["S-S11", "S-S22", "S-S33", "S-S12", "S-S23", "S-S13"],
    ];
    private static readonly string[] NodeHeadings = ["Node", "Node Number", "Node Label", "Node ID", "Joint"];
    private static readonly string[] CaseHeadings = ["Case", "Load Case", "OutputCase", "Combination", "LC", "Step"];

    /// <summary>Empty after a mistake.</summary>
    public static List<NodeStress> Read(Spec spec, Field map)
    {
        if (!map.IsSound || map[File].Text is null || spec.FileOf(map[File]) is not { } file)
            return [];
        try
        {
            var hint = new TableHint(cell => Spellings.Any(names => TableHeader.IsNamed(cell, names[0])));
            return ReadRows(
                new TableSource(file, Worksheet.Named(map[Sheet].Text), spec.Mark, hint),
                map[Unit].Text,
                spec.Mark
            );
        }
        catch (InputException problem)
        {
            spec.Report(problem, map[File]);
            return [];
        }
    }

    private static List<NodeStress> ReadRows(TableSource source, string? unit, DecimalMark setting)
    {
        var names = Array.Find(Spellings, each => TableHeader.Find(source, each) is not null)
            ?? throw new InputException(
                $"it needs all six columns: {string.Join(' ', Spellings[0])}, or {string.Join(' ', Spellings[1])}"
            );
        var header = TableHeader.Find(source, names)!;
        var columns = Array.ConvertAll(names, name =>
            NumberColumn.Of(header.Headings, header.IndexOf(name)!.Value, Measure.Stress, header.Row, unit)
        );
        var node = header.IndexOf(NodeHeadings);
        var loadCase = header.IndexOf(CaseHeadings);
        var stepType = header.IndexOf("StepType");
        var rows = new List<NodeStress>();
        using var table = new TableReader(
            source,
            header.FirstRow,
            NumberColumn.MarkOf(source, header.FirstRow, columns, setting)
        );
        while (table.MoveNext())
        {
            if (rows.Count >= Limits.StressRows)
                throw new InputException(
                    $"the table has more than the limit of {Limits.StressRows} rows",
                    table.Rows.Number
                );
            header.RefuseLongRow(table);
            RefuseEnvelope(table, stepType);
            var values = Array.ConvertAll(columns, column => column.Read(table));
            var name = node is { } index ? $"node {table.Rows[index]}" : $"row {Numbers.Count(table.Rows.Number)}";
            rows.Add(
                new(
                    name,
                    loadCase is { } at ? table.Rows[at].ToString() : null,
                    new Tensor(values[0], values[1], values[2], values[3], values[4], values[5])
                )
            );
        }
        if (rows.DistinctBy(row => row.LoadCase).Count() > Limits.Combinations)
            throw new InputException($"the table has more than the limit of {Limits.Combinations} cases");
        return rows.Count > 0 ? rows : throw new InputException("it has no rows below its header");
    }

    /// <summary>Each of its stresses is from another combination, so together they may be milder than any that acts.</summary>
    private static void RefuseEnvelope(TableReader table, int? stepType)
    {
        if (stepType is { } column && ForceTable.StepOf(table.Rows[column]) != StepType.Coincident)
            throw new InputException(
                "the stresses of an envelope do not act together; export the combinations that it is made of",
                table.Rows.Number,
                column + 1
            );
    }
}
