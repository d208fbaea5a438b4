using DesignCheck.Engine.Input;
using DesignCheck.Engine.Schema;
using DesignCheck.Engine.Tables;
using DesignCheck.Formulas;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Library;

/// <summary>Makes a component of each row of a spec's table.</summary>
internal sealed class Family
{
    private static readonly Key FileKey = Key.Text("file", "delimited text or an xlsx workbook, relative to the spec").Required(),
        SheetKey = Key.Text("sheet", "the workbook's sheet"),
        IgnoreKey = new("ignore", new ListForm(Form.Text), "columns that set no parameter");

    public static readonly Key Table = Key.Map(
        "table",
        "makes a component of each row; a column sets the parameter of its name",
        FileKey,
        SheetKey,
        IgnoreKey
    );

    private static readonly string[] Reserved = ["id", "title", "tags"];
    private readonly Log log = new();
    private readonly Document document;
    private readonly Node root;
    private readonly Field table;
    private readonly Names<bool> parameters = new();
    private readonly List<(int Index, string Name, string? Unit, bool IsMeta)> columns = [];
    private string path = "";
    private List<string> unset = [];
    private int rows;

    private Family(Document document, DecimalMark mark)
    {
        (this.document, root) = (document, YamlReader.Read(document, log)!);
        table = new Binder(log, mark).Bind(root[Table.Name]!, Table.Form, Table.Name);
        var declared = root["parameters"]?.Keys.Select(key => key.Text).ToList() ?? [];
        foreach (var name in declared)
            parameters[name] = false;
        foreach (var name in Parameters.NamesIn(root).Where(name => !Formulas.Compiling.Compiler.IsConstant(name)))
            parameters[
                declared.Contains(name) ? name
                : declared.Find(known => known.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } alike ? Alias(name, alike)
                : name
            ] = true;
    }

    /// <summary>A table that cannot be read gives one invalid component, after the rows that could be.</summary>
    public static IEnumerable<SpecSource> Expand(Document document, Definitions definitions)
    {
        var family = new Family(document, definitions.Settings.Mark);
        using (var reader = family.Open(definitions))
        {
            while (reader is not null && family.Next(reader) is { } row)
                yield return row;
        }
        if (family.rows == 0 && !family.log.Failed)
            family.table.Error($"'{family.path}' has no rows below its header");
        if (family.log.Failed)
            yield return SpecSource.Faulty(document, family.root["id"]?.Text is { Length: > 0 } id ? id : null, Fault.Of(family.log));
    }

    /// <summary>A formula's name that differs from a declared one by letter case alone may be that one, or a column of its own.</summary>
    private string Alias(string name, string declared)
    {
        parameters[name] = true;
        return declared;
    }

    private static bool Same(string a, string b) => a.Equals(b, StringComparison.OrdinalIgnoreCase);

    private static bool Mentions(Heading heading, string name) =>
        $"_{string.Join('_', heading.Words)}_".Contains($"_{name}_", name.Length > 1 ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal)
        || Same(heading.Words.FirstOrDefault() ?? "", name);

    private TableReader? Open(Definitions definitions)
    {
        if (log.Failed || table[FileKey].Text is not { } name)
            return null;
        InputFile? file = null;
        try
        {
            file = definitions.File(path = Paths.Beside(document.File, name));
            var reader = new TableReader(file, Worksheet.Named(table[SheetKey].Text), definitions.Settings.Mark, sample =>
                sample.FindIndex(row => row.Any(cell => Same(cell, "id"))) is >= 0 and var header
                    ? header
                    : throw new InputException("the table has no column 'id', which names each row's component")
            );
            ReadHeader(reader);
            if (!log.Failed)
                return reader;
            reader.Dispose();
        }
        catch (InputException problem) when (file is null)
        {
            table[FileKey].Error(problem.Message);
        }
        catch (InputException problem)
        {
            log.Add(path, problem);
        }
        return null;
    }

    private void ReadHeader(TableReader reader)
    {
        var exact = reader.Header.Select(heading => heading.Name).ToHashSet();
        unset = [.. parameters.All.Where(name => parameters[name] && !exact.Any(column => parameters.Match(column) == name))];
        foreach (var (index, heading) in reader.Header.Index())
        {
            void Refuse(string message) => log.Add(path, new InputException(message, reader.HeaderRow, index + 1));
            const string Remedy = "If it is only a note, list it under 'table.ignore'";
            var ignored = table[IgnoreKey].Items.Any(item => Same(item.Text ?? "", heading.Name) || Same(item.Text ?? "", heading.Text));
            var match = parameters.Match(heading.Name) is { } known && (known == heading.Name || !exact.Contains(known)) ? known : null;
            var name = Array.Find(Reserved, word => Same(word, heading.Name) && (match != heading.Name || word == heading.Name)) ?? match;
            var isMeta = name is null || (ignored && name != "id") || (!Reserved.Contains(name) && !parameters[name]);
            if (heading.Text.Length == 0)
                columns.Add((index, "", null, true));
            else if (!isMeta && columns.Exists(column => !column.IsMeta && column.Name == name))
                Refuse($"the column '{heading.Name}' is repeated");
            else if (!isMeta || ignored)
                columns.Add((index, isMeta ? heading.Text : name!, isMeta ? null : heading.Unit, isMeta));
            else if (NearlyMatches(heading.Name, exact) is { } meant)
                Refuse($"no formula reads the column '{heading.Text}'. Did you mean '{meant}'? {Remedy}");
            else if (unset.Find(known => Mentions(heading, known)) is { } mentioned)
                Refuse(
                    $"no formula reads the column '{heading.Text}'. If it is '{mentioned}', head it with that name alone, and its unit in brackets. {Remedy}"
                );
            else if (heading.LooseUnit is { } unit && unset.Count > 0)
                Refuse(
                    $"the column '{heading.Text}' seems to be in {unit}, but no formula reads it; head it with a parameter's name, and its unit in brackets. {Remedy}"
                );
            else if (heading.Unit is not null)
                Refuse($"the column '{heading.Text}' has a unit, but no formula reads it; write '= {heading.Name}' where it belongs. {Remedy}");
            else
                columns.Add((index, heading.Text, null, true));
        }
    }

    /// <summary>A parameter that no other column sets is the likelier to be meant, so a smaller likeness counts.</summary>
    private string? NearlyMatches(string column, HashSet<string> headers) =>
        parameters.All.FirstOrDefault(name => name != column && Same(name, column))
        ?? Spelling.Nearest(
            column,
            parameters.All.Where(name =>
                name != column && (name.Length > 2 || (!headers.Contains(name) && column.Contains(name, StringComparison.OrdinalIgnoreCase)))
            )
        );

    private SpecSource? Next(TableReader reader)
    {
        try
        {
            return !reader.MoveNext() ? null
                : ++rows > Limits.FamilyRows
                    ? throw new InputException($"the table has more than the limit of {Limits.FamilyRows} rows", reader.Rows.Number)
                : Row(reader);
        }
        catch (InputException problem)
        {
            log.Add(path, problem);
            return null;
        }
    }

    private SpecSource Row(TableReader reader)
    {
        var (cells, id, number) = (new List<RowCell>(columns.Count), "", reader.Rows.Number);
        Fault? fault = reader.Overflows
            ? new(
                path,
                number,
                reader.Header.Length + 1,
                "this row has more cells than the header; put a value that contains the delimiter in quotes."
            )
            : null;
        foreach (var (index, name, unit, isMeta) in columns)
        {
            var text = reader.Rows[index].ToString();
            if (name == "id" && !isMeta)
                (id, fault) = (text, text.Length == 0 ? new(path, number, index + 1, "this row has no id.") : fault);
            // The first column may number the rows.
            else if (name.Length == 0 && index > 0 && unset.Count > 0 && TableReader.IsNumber(text.Split(' ')[0]))
                fault = new(path, number, index + 1, $"the column of '{text}' has no header, and no column sets '{unset[0]}'; give it a header.");
            else if (name.Length > 0 && !(isMeta && text.Length == 0))
                cells.Add(
                    new(
                        name,
                        unit is null or "" or "-" or "–" || !EndsInNumber(text) ? text : $"{text} {unit}",
                        reader.MarkOf(index),
                        index + 1,
                        isMeta
                    )
                );
        }
        id = id.Length > 0 ? id : FormattableString.Invariant($"{path}:{number}");
        return new(document, fault is null ? new(id, path, [.. cells]) : new(id, path, Faults: [fault])) { Row = number, Parsed = root };
    }

    /// <summary>A cell that has its own unit keeps it.</summary>
    private static bool EndsInNumber(string text) =>
        text is [not '=', ..] && (char.IsNumber(text[^1]) || text[^1] == '.') && !text.Any(c => char.IsLetter(c) && c is not ('e' or 'E'));
}
