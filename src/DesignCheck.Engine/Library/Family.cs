using DesignCheck.Engine.Input;
using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Schema;
using DesignCheck.Engine.Tables;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Library;

/// <summary>Makes a component of each row of a spec's table.</summary>
internal sealed class Family
{
    private readonly Log log = new();
    private readonly Document document;
    private readonly Definitions definitions;
    private readonly Node root;
    private readonly Field table;
    private string path = "";

    private Family(Document document, Definitions definitions)
    {
        this.document = document;
        this.definitions = definitions;
        root = YamlReader.Read(document, log)!;
        var key = FamilyKeys.Table;
        table = new Binder(log, definitions.Settings.Mark).Bind(root[key.Name]!, key.Form, key.Name);
    }

    /// <summary>A table that cannot be read gives one invalid component, after the rows that could be.</summary>
    public static IEnumerable<SpecSource> Expand(Document document, Definitions definitions)
    {
        var family = new Family(document, definitions);
        var isEmpty = true;
        using (var rows = family.Open())
        {
            while (rows is not null && family.Next(rows) is { } row)
            {
                isEmpty = false;
                yield return new(document, row) { Row = rows.Number, Parsed = family.root };
            }
        }
        if (isEmpty && !family.log.Failed)
            family.table.Error($"'{family.path}' has no rows below its header");
        if (family.log.Failed)
            yield return SpecSource.Faulty(
                document,
                family.root["id"]?.Text is { Length: > 0 } id ? id : null,
                Fault.Of(family.log)
            );
    }

    private FamilyRows? Open()
    {
        if (log.Failed || FindFile() is not { } file)
            return null;
        try
        {
            var id = table[FamilyKeys.Id].Text ?? "id";
            var sheet = Worksheet.Named(table[FamilyKeys.Sheet].Text);
            var source = new TableSource(file, sheet, definitions.Settings.Mark, ScheduleLayout.HintFor(id));
            var layout = ScheduleLayout.Find(source, id);
            var template = new FamilyTemplate(root);
            var columns = new FamilyColumns(
                template,
                layout,
                table[FamilyKeys.Ignore].Items.Select(item => item.Text ?? "")
            );
            columns.Problems.ForEach(problem => log.Add(path, problem));
            if (log.Failed)
                return null;
            var numeric = columns.All.Where(column =>
                column.Role == ColumnRole.Read && (column.Unit is not null || template.ReadsAsNumber(column.Name))
            );
            return new FamilyRows(
                path,
                source,
                layout,
                columns,
                Survey(source, layout, [.. numeric.Select(column => column.Index)])
            );
        }
        catch (InputException problem)
        {
            log.Add(path, problem);
            return null;
        }
    }

    private InputFile? FindFile()
    {
        try
        {
            path = Paths.Beside(document.File, table[FamilyKeys.File].Text ?? "");
            return definitions.File(path);
        }
        catch (InputException problem)
        {
            table[FamilyKeys.File].Error(problem.Message);
            return null;
        }
    }

    /// <summary>Goes through the whole table before any row is checked, to count the rows and find the decimal mark.</summary>
    private DecimalMark Survey(TableSource source, ScheduleLayout layout, HashSet<int> numberColumns)
    {
        var evidence = new MarkEvidence(source, numberColumns, definitions.Settings.Mark);
        using var reader = new TableReader(source, layout.FirstRow, DecimalMark.Unknown);
        for (var rows = 1; reader.MoveNext(); rows++)
        {
            if (rows > Limits.FamilyRows)
                throw new InputException(
                    $"the table has more than the limit of {Limits.FamilyRows} rows",
                    reader.Rows.Number
                );
            if (layout.IsSecondHeader(reader.Rows))
                throw new InputException(
                    "this row is a second header or row of units; give each table a file or a sheet of its own",
                    reader.Rows.Number
                );
            evidence.Add(reader.Rows);
        }
        return evidence.Mark;
    }

    private Supplement? Next(FamilyRows rows)
    {
        try
        {
            return rows.Next();
        }
        catch (InputException problem)
        {
            log.Add(path, problem);
            return null;
        }
    }
}
