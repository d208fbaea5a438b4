using DesignCheck.Engine.Input;
using DesignCheck.Engine.Tables;
using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Catalogs;

/// <summary>Reads the AISC Shapes Database workbook as it is distributed. Its first set of columns is in inches.</summary>
internal static class ShapesDatabase
{
    private const string Label = "AISC_Manual_Label";

    /// <summary>A workbook that cannot be read gives one nameless entry that says why.</summary>
    public static Catalog.Entry[] Read(IEnumerable<InputFile> files)
    {
        var entries = new List<Catalog.Entry>();
        foreach (var file in files)
        {
            try
            {
                var source = new TableSource(
                    file,
                    sheets =>
                        sheets.Find(sheet => sheet.StartsWith("Database", StringComparison.OrdinalIgnoreCase))
                        ?? sheets[0],
                    DecimalMark.Unknown,
                    new TableHint(cell => cell == Label)
                );
                var header = source.Sample.Find(row => row.Cells.Contains(Label))
                    ?? throw new InputException($"it has no column '{Label}', so it is not the AISC Shapes Database");
                var columns = header
                    .Cells.Index()
                    .DistinctBy(each => each.Item)
                    .ToDictionary(each => each.Item, each => each.Index);
                var evidence = new MarkEvidence(source, columns.Values.ToHashSet(), DecimalMark.Unknown);
                // A workbook's own numbers have no mark; a copy saved as text may have either.
                using (var survey = new TableReader(source, header.Number + 1, DecimalMark.Unknown))
                {
                    while (source.Delimiter is not null && survey.MoveNext())
                        evidence.Add(survey.Rows);
                }
                using var table = new TableReader(source, header.Number + 1, evidence.Mark);
                while (table.MoveNext())
                    entries.Add(Entry(file.Path, table, columns));
            }
            catch (InputException problem)
            {
                entries.Add(Refused("", file.Path, $"The catalogue {file.Path} cannot be read: {problem.Message}"));
            }
        }
        return [.. entries];
    }

    private static Catalog.Entry Refused(string name, string file, string why) =>
        new(name, () => new Node(NodeKind.Map, new Document(file, ""), 1, 1)) { Problem = why };

    private static Catalog.Entry Entry(string file, TableReader table, Dictionary<string, int> columns)
    {
        string Text(string column) => columns.TryGetValue(column, out var index) ? table.Rows[index].ToString() : "";
        double Number(string column) =>
            Text(column) is var text
            && CellText.IsNumber(text)
            && NumberReader.TryRead(text, table.MarkOf(columns[column]), out var value, out _, out _)
                ? value
                : double.NaN;
        (string Key, double Value, string Unit) Size(string key, string column, string unit = "in") =>
            (key, Number(column), unit);

        var name = Text(Label);
        var type = Text("Type");
        var shape = type switch
        {
            "W" or "M" or "S" or "HP" => "i",
            "C" or "MC" => "channel",
            "WT" or "MT" or "ST" => "tee",
            "HSS" or "PIPE" => double.IsNaN(Number("OD")) ? "box" : "tube",
            _ => null,
        };
        if (shape is null)
            return Refused(name, file, $"'{name}' is an angle, and angles are not covered: they bend about skew axes");
        (string Key, double Value, string Unit)[] sizes = shape switch
        {
            "tube" => [Size("outer_diameter", "OD"), Size("thickness", "tdes")],
            "box" =>
            [
                Size("height", "Ht"),
                Size("width", "B"),
                Size("thickness", "tdes"),
                ("corner_radius", 2 * Number("tdes"), "in"),
            ],
            _ =>
            [
                Size("height", "d"),
                Size("width", "bf"),
                Size("web_thickness", "tw"),
                Size("flange_thickness", "tf"),
                ("root_radius", Math.Round(Number("kdes") - Number("tf"), 6), "in"),
            ],
        };
        // Either of a tee's axes may be the strong one, so its bending properties are computed.
        (string Key, double Value, string Unit)[] bending =
            shape == "tee"
                ? []
                :
                [
                    Size("i_strong", "Ix", "in^4"),
                    Size("s_strong", "Sx", "in^3"),
                    Size("z_strong", "Zx", "in^3"),
                    Size("i_weak", "Iy", "in^4"),
                    Size("s_weak", "Sy", "in^3"),
                    Size("z_weak", "Zy", "in^3"),
                ];
        var values = sizes
            .Concat(bending)
            .Concat([
                Size("area", "A", "in^2"),
                Size("torsion_constant", "J", "in^4"),
                Size("warping_constant", "Cw", "in^6"),
            ])
            .Where(each => each.Value > 0)
            .Select(each => $"{each.Key}: {Numbers.Exact(each.Value)} {each.Unit}");
        return Catalog.Entry.Written(
            name,
            file,
            table.Rows.Number,
            $"{{shape: {shape}, {string.Join(", ", values)}, source: AISC Shapes Database}}"
        );
    }
}
