using DesignCheck.Engine;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Printing;

namespace DesignCheck.Reports.Content;

/// <summary>Sets out stored quantities and tables in the reader's units.</summary>
internal sealed class ResultBlocks(UnitSystem units)
{
    private const int MostRows = 120;

    public static bool IsOfStock(QuantityValue quantity) =>
        quantity.Name.StartsWith("material.", StringComparison.Ordinal)
        || quantity.Name.StartsWith("section.", StringComparison.Ordinal);

    public static string Words(string name) => name[(name.LastIndexOf('.') + 1)..].Replace('_', ' ');

    public string Show(QuantityValue quantity) => DisplayUnits.Show(quantity.Value, quantity.Unit, units);

    public string Show(Cell cell) => cell.Value is { } value ? DisplayUnits.Show(value, cell.Text, units) : cell.Text;

    public IEnumerable<Block> Of(Table table)
    {
        var kept = Enumerable
            .Range(0, table.Columns.Count)
            .Where(column => table.Rows.Exists(row => row[column] is not { Value: null, Text: "" }))
            .ToList();
        yield return new Heading(table.Title, 3);
        yield return new Grid(
            [.. kept.Select(column => table.Columns[column])],
            table.Rows.ConvertAll(row =>
                kept.Select(column => new GridCell(Show(row[column])) { IsNumber = row[column].Value is not null })
                    .ToArray()
            )
        );
        if (table.Note is not null)
            yield return new Paragraph(table.Note, IsAside: true);
    }

    /// <summary>A table of the plain quantities by combination, and one for each sort of named thing, such as reactions.</summary>
    public IEnumerable<Block> Of(IReadOnlyDictionary<string, IReadOnlyList<QuantityValue>> combinations)
    {
        static bool IsResidual(string name) => name.EndsWith("residual", StringComparison.Ordinal);
        var all = combinations
            .SelectMany(
                each => each.Value.Where(quantity => !IsOfStock(quantity)),
                (each, quantity) =>
                    (
                        Combination: each.Key,
                        Quantity: quantity,
                        Dot: quantity.Name.IndexOf('.', StringComparison.Ordinal)
                    )
            )
            .ToList();
        var plain = all.Where(each => each.Dot < 0)
            .GroupBy(each => each.Quantity.Name)
            .Where(alike => alike.Any(each => each.Quantity.Value != 0) || IsResidual(alike.Key))
            .OrderBy(alike => IsResidual(alike.Key))
            .ToList();
        if (plain.Count > 0)
            yield return new Heading("Results", 3);
        if (plain.Count > 0 && combinations.Count == 1)
            yield return new Facts(plain.ConvertAll(alike => (Words(alike.Key), Show(alike.First().Quantity))));
        foreach (var names in plain.Count > 0 && combinations.Count > 1 ? combinations.Keys.Chunk(5) : [])
        {
            yield return new Grid(
                ["Quantity", .. names],
                plain.ConvertAll(alike =>
                    names
                        .Select(name =>
                            GridCell.Number(
                                alike
                                    .Where(each => each.Combination == name)
                                    .Select(each => Show(each.Quantity))
                                    .FirstOrDefault("–")
                            )
                        )
                        .Prepend(Words(alike.Key))
                        .ToArray()
                )
            );
        }
        // Virtual work has a table of its own.
        foreach (
            var family in all.Where(each => each.Dot > 0)
                .GroupBy(each => each.Quantity.Name[..each.Dot])
                .Where(family => family.Key != "unit_loads")
        )
        {
            var columns = family
                .Where(each => each.Quantity.Value != 0)
                .Select(each => Words(each.Quantity.Name))
                .Distinct()
                .ToList();
            columns = [.. family.Select(each => Words(each.Quantity.Name)).Distinct().Where(columns.Contains)];
            var rows = family
                .GroupBy(each =>
                    (each.Combination, Name: each.Quantity.Name[(each.Dot + 1)..each.Quantity.Name.LastIndexOf('.')])
                )
                .ToList();
            if (columns.Count == 0)
                continue;
            var named = combinations.Count > 1;
            yield return new Heading(
                $"{char.ToUpperInvariant(family.Key[0])}{family.Key[1..]}{(columns is [var only] ? $": {only}" : "")}",
                3
            );
            string Value(IEnumerable<(string Combination, QuantityValue Quantity, int Dot)> row, string column) =>
                row.Where(each => Words(each.Quantity.Name) == column)
                    .Select(each => Show(each.Quantity))
                    .FirstOrDefault("–");
            yield return columns.Count == 1 && !named
                ? new Facts([.. rows.Take(MostRows).Select(row => (row.Key.Name, Value(row, columns[0])))])
                : new Grid(
                    [.. named ? ["Combination"] : Array.Empty<string>(), "Name", .. columns],
                    [
                        .. rows.Take(MostRows)
                            .Select(row =>
                                (GridCell[])
                                    [
                                        .. named ? [row.Key.Combination] : Array.Empty<GridCell>(),
                                        row.Key.Name,
                                        .. columns.Select(column => GridCell.Number(Value(row, column))),
                                    ]
                            ),
                    ]
                );
            if (rows.Count > MostRows)
                yield return new Paragraph(
                    $"The first {MostRows} of {Numbers.Count(rows.Count)} rows. 'designcheck results --format json' has them all.",
                    IsAside: true
                );
        }
    }
}
