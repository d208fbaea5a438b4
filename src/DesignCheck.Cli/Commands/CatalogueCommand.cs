using DesignCheck.Engine;
using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Input;
using DesignCheck.Engine.Library;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Printing;
using DesignCheck.Reports.Content;
using DesignCheck.Reports.Exports;

namespace DesignCheck.Cli.Commands;

/// <summary>Lists materials or sections, or shows one in full.</summary>
/// <param name="brief">The quantities that a list shows.</param>
internal abstract class CatalogueCommand(string sort, Quantity[] brief, params string[] examples)
    : LookupCommand(
        $"{sort}s",
        $"List the {sort}s, or show one.",
        "NAME",
        "A name, or a pattern with * and ?.",
        examples
    )
{
    protected abstract Catalog CatalogOf(Definitions definitions);

    protected abstract (string Source, Values Values)? Read(CatalogResolver stockroom, Field name);

    protected sealed override int Show(Session session, Definitions definitions, string? wanted)
    {
        var catalog = CatalogOf(definitions);
        var log = new Log();
        var units = definitions.Settings.Units;
        var isOne =
            wanted is not null
            && !wanted.AsSpan().ContainsAny('*', '?')
            && (catalog.Find(wanted) is not null || !catalog.Matching(wanted + "*").Any());
        if (isOne && catalog.Problem(wanted!) is { } problem)
            throw new DesignCheckException($"{problem.TrimEnd('.')}{(problem.EndsWith('?') ? "" : ".")}");
        var found = (
            from entry in isOne
                ? [catalog.Find(wanted!)!]
                : catalog.Matching(wanted?.AsSpan().ContainsAny('*', '?') == true ? wanted : wanted + "*")
            let read = Read(
                new CatalogResolver(definitions, log),
                new Binder(log, default).Bind(entry.Node.WithText(entry.Name), Form.Name, sort)
            )
            where read is not null
            select (Entry: entry, read.Value.Source, read.Value.Values)
        ).ToList();
        session.Say(log.Diagnostics);
        IEnumerable<(Quantity Quantity, double Value)> Numbers(Values values) =>
            values.Plain.Where(each => each.Quantity.Type.IsNumeric);
        string Shown(Quantity quantity, double value) =>
            double.IsNaN(value) ? "–" : DisplayUnits.Show(value, quantity.Unit, units);
        session.Write(
            new Output(
                () =>
                    isOne && found is [var (entry, source, values)]
                        ?
                        [
                            new Heading(entry.Name, 1),
                            new Facts([
                                .. Numbers(values)
                                    .Select(each => (each.Quantity.Name, Shown(each.Quantity, each.Value))),
                            ]),
                            .. entry.Node["by_thickness"] is { } rows
                                ?
                                [
                                    new Grid(
                                        ["Thickness up to", "Yield", "Ultimate"],
                                        [
                                            .. rows.Items.Select(row =>
                                                row.Items.Select(cell => GridCell.Number(cell.Text)).ToArray()
                                            ),
                                        ]
                                    ),
                                ]
                                : Array.Empty<Block>(),
                            new Paragraph($"Source: {source}."),
                        ]
                        :
                        [
                            new Grid(
                                [
                                    "Name",
                                    .. brief.Select(quantity => Reports.Content.ResultBlocks.Words(quantity.Name)),
                                    "Source",
                                ],
                                found.ConvertAll(each =>
                                    (GridCell[])
                                        [
                                            each.Entry.Name,
                                            .. brief.Select(quantity =>
                                                GridCell.Number(Shown(quantity, each.Values[quantity]))
                                            ),
                                            each.Source,
                                        ]
                                )
                            ),
                        ],
                stream => Json.Document(stream, json => json.Objects($"{sort}s", found, each =>
                        {
                            json.WriteString("name", each.Entry.Name);
                            json.WriteString("source", each.Source);
                            foreach (var (quantity, value) in Numbers(each.Values))
                                json.Number(quantity.Name[(sort.Length + 1)..], value);
                        }))
            )
        );
        return Exit.Done;
    }
}

internal sealed class MaterialsCommand()
    : CatalogueCommand(
        "material",
        [Material.ElasticModulus, Material.YieldStrength, Material.UltimateStrength],
        "materials",
        "materials S355"
    )
{
    protected override Catalog CatalogOf(Definitions definitions) => definitions.Materials;

    protected override (string Source, Values Values)? Read(CatalogResolver stockroom, Field name) =>
        stockroom.MaterialOf(name) is { } material ? (material.Source, material.Values) : null;
}

internal sealed class SectionsCommand()
    : CatalogueCommand(
        "section",
        [CrossSection.Height, CrossSection.Width, CrossSection.Area, CrossSection.IStrong, CrossSection.ZStrong],
        "sections \"HEB *\"",
        "sections \"SHS 100x5\""
    )
{
    protected override Catalog CatalogOf(Definitions definitions) => definitions.Sections;

    protected override (string Source, Values Values)? Read(CatalogResolver stockroom, Field name) =>
        stockroom.StockOf(name, Field.Absent) is { CrossSection: var section }
            ? (section.Source, section.Values)
            : null;
}
