using System.Text.Json;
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

internal sealed record CatalogueItem(string Name, Node Node, string Source, Values Values);

/// <summary>Lists materials or sections, or shows one in full.</summary>
/// <param name="listed">The quantities that a list shows.</param>
internal abstract class CatalogueCommand(string sort, Quantity[] listed, params string[] examples)
    : LookupCommand(
        $"{sort}s",
        $"List the {sort}s, or show one.",
        "NAME",
        "A name, or a pattern with * and ?.",
        examples
    )
{
    protected abstract Catalog CatalogOf(Definitions definitions);

    protected abstract CatalogueItem? Read(CatalogResolver resolver, CatalogEntry entry, Field name);

    protected sealed override int Show(Session session, Definitions definitions, string? wanted)
    {
        var catalog = CatalogOf(definitions);
        var log = new Log();
        var units = definitions.Settings.Units;
        var only = OnlyEntry(catalog, wanted);
        var entries = only is null ? catalog.Matching(IsPattern(wanted) ? wanted! : wanted + "*") : [only];
        var items = entries.Select(entry => Read(definitions, entry, log)).OfType<CatalogueItem>().ToList();
        session.Say(log.Diagnostics);
        session.Write(
            new Output(
                () => only is not null && items is [var item] ? Describe(item, units) : [List(items, units)],
                stream => Json.Document(stream, json => json.Objects($"{sort}s", items, item => Fields(json, item)))
            )
        );
        return Exit.Done;
    }

    private static bool IsPattern(string? wanted) => wanted.AsSpan().ContainsAny('*', '?');

    /// <returns>Null where a list is meant: no name, a pattern, or the start of some names.</returns>
    private static CatalogEntry? OnlyEntry(Catalog catalog, string? wanted)
    {
        if (wanted is null || IsPattern(wanted))
            return null;
        if (catalog.Find(wanted) is null && catalog.Matching(wanted + "*").Any())
            return null;
        if (catalog.Problem(wanted) is { } problem)
            throw new DesignCheckException($"{problem.TrimEnd('.')}{(problem.EndsWith('?') ? "" : ".")}");
        return catalog.Find(wanted);
    }

    private static string Shown(Quantity quantity, double value, UnitSystem units) =>
        double.IsNaN(value) ? "–" : DisplayUnits.Show(value, quantity.Unit, units);

    private static IEnumerable<Block> Describe(CatalogueItem item, UnitSystem units)
    {
        var numbers = item.Values.Plain.Where(each => each.Quantity.Type.IsNumeric);
        yield return new Heading(item.Name);
        yield return new Facts([
            .. numbers.Select(each => new LabelledText(each.Quantity.Name, Shown(each.Quantity, each.Value, units))),
        ]);
        if (item.Node["by_thickness"] is { } rows)
            yield return Grid.Of(["Thickness up to", "Yield", "Ultimate"], rows.Items, row =>
                [.. row.Items.Select(cell => GridCell.Number(cell.Text))]
            );
        yield return new Paragraph($"Source: {item.Source}.");
    }

    private CatalogueItem? Read(Definitions definitions, CatalogEntry entry, Log log)
    {
        var name = new Binder(log, default).Bind(entry.Node.WithText(entry.Name), Form.Name, sort);
        return Read(new CatalogResolver(definitions, log), entry, name);
    }

    private Grid List(List<CatalogueItem> items, UnitSystem units) =>
        Grid.Of(["Name", .. listed.Select(quantity => ResultBlocks.Words(quantity.Name)), "Source"], items, item =>
            [
                item.Name,
                .. listed.Select(quantity => GridCell.Number(Shown(quantity, item.Values[quantity], units))),
                item.Source,
            ]
        );

    private void Fields(Utf8JsonWriter json, CatalogueItem item)
    {
        json.WriteString("name", item.Name);
        json.WriteString("source", item.Source);
        foreach (var (quantity, value) in item.Values.Plain.Where(each => each.Quantity.Type.IsNumeric))
            json.Number(quantity.Name[(sort.Length + 1)..], value);
    }
}
