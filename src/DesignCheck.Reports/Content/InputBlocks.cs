using DesignCheck.Engine;
using DesignCheck.Formulas.Printing;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Reading;

namespace DesignCheck.Reports.Content;

/// <summary>What a component was given: its spec as typed, its row of a family, its catalogue data and its safety factors.</summary>
internal sealed class InputBlocks(StoredResult record, ResultBlocks results)
{
    private const int MostLines = 400;

    private readonly ComponentResult result = record.Result;

    public IEnumerable<Block> All() => [.. SpecAsTyped(), .. FamilyRow(), .. CatalogueData(), .. SafetyFactors()];

    private static List<string> TrimmedLines(string text)
    {
        var lines = text.Replace("\t", "    ", StringComparison.Ordinal)
            .Split('\n')
            .SkipWhile(line => line.Trim() is "" or "---")
            .ToList();
        return lines[..(lines.FindLastIndex(line => !string.IsNullOrWhiteSpace(line)) + 1)];
    }

    private IEnumerable<Block> SpecAsTyped()
    {
        var lines = TrimmedLines(record.Source.Document.Text);
        if (lines.Count == 0)
            yield break;
        yield return new Heading($"{result.File}, as typed", HeadingLevel.Table);
        yield return new Listing([.. lines.Take(MostLines)]);
        if (lines.Count > MostLines)
            yield return new Paragraph(
                $"The first {MostLines} of {Numbers.Count(lines.Count)} lines. The database holds the whole spec.",
                IsAside: true
            );
    }

    private IEnumerable<Block> FamilyRow()
    {
        if (record.Source.Supplement is not { Cells: { Length: > 0 } cells, Table: var table })
            yield break;
        yield return new Heading($"Its row of {table}", HeadingLevel.Table);
        yield return new Facts([.. cells.Select(cell => new LabelledText(cell.Name, cell.Text))]);
    }

    private IEnumerable<Block> CatalogueData()
    {
        foreach (var data in result.Sheet.Data)
        {
            yield return new Heading($"{ResultBlocks.Capitalized(data.Sort)}: {data.Name}", HeadingLevel.Table);
            yield return results.FactsOf(data.Values ?? QuantitiesOf(data.Sort));
            yield return new Paragraph($"Source: {data.Source}.", IsAside: true);
        }
    }

    /// <summary>They are the same in every combination, so the first serves.</summary>
    private IEnumerable<QuantityValue> QuantitiesOf(string sort) =>
        result
            .Quantities.Values.Take(1)
            .SelectMany(all => all)
            .Where(quantity => quantity.Name.StartsWith(sort + ".", StringComparison.Ordinal));

    private IEnumerable<Block> SafetyFactors()
    {
        if (result.Checks.Count == 0)
            yield break;
        var factors = result.Checks.GroupBy(check => (check.FactorOrigin, check.RequiredFactor));
        yield return new Heading("Required safety factors", HeadingLevel.Table);
        yield return Grid.Of(["Checks", "Factor", "Comes from"], factors, alike =>
            [
                string.Join(", ", alike.Select(check => check.Id).Distinct()),
                GridCell.Number(Numbers.Round(alike.Key.RequiredFactor, CheckWorking.FactorFigures)),
                alike.Key.FactorOrigin,
            ]
        );
    }
}
