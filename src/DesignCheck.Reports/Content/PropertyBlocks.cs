using DesignCheck.Engine;
using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Results;

namespace DesignCheck.Reports.Content;

/// <summary>The materials and the sections, each once, with the properties that were used.</summary>
/// <param name="isFull">Whether to show every property.</param>
internal sealed class PropertyBlocks(ComponentResult result, string spec, ResultBlocks results, bool isFull)
{
    // In a material's source, before the thickness that its strength holds to.
    private const string UpTo = "; up to";

    private static readonly Dictionary<string, Quantity> Known = MaterialQuantities
        .All.Concat(SectionQuantities.All)
        .DistinctBy(each => each.Name)
        .ToDictionary(each => each.Name);

    private readonly HashSet<string> read =
    [
        .. result.Checks.SelectMany(check => check.Working.Used).Select(each => each.Name),
    ];

    public IEnumerable<Block> All()
    {
        foreach (var ofSort in result.Sheet.Data.GroupBy(data => data.Sort))
        {
            var entries = ofSort
                .Select(data => new Entry(data, [.. (data.Values ?? QuantitiesOf(data.Sort)).Where(IsUsed)]))
                .ToList();
            var alike = entries.GroupBy(entry => $"{entry.Data.Name} {string.Join(' ', entry.Values)}").ToList();
            var sharesName = alike.DistinctBy(each => each.First().Data.Name).Count() < alike.Count;
            var blocks =
                sharesName || (alike.Count > 2 && !isFull)
                    ? Tabled(ofSort.Key, [.. alike.Select(each => each.First())], entries)
                    : alike.SelectMany(Listed);
            foreach (var block in blocks)
                yield return block;
        }
    }

    /// <summary>Those that differ only in the thickness that they hold up to are told once, by the thickest.</summary>
    private static Paragraph SourcesOf(IEnumerable<Entry> entries) =>
        new(
            $"Source: {string.Join(". ", entries.Select(entry => entry.Data.Source).GroupBy(source => source.Split(UpTo)[0]).Select(alike => alike.Last()))}.",
            IsAside: true
        );

    /// <summary>A grade's strength falls with thickness, so one name may stand for several rows.</summary>
    private static string NameAmong(List<Entry> entries, Entry entry) =>
        entries.Count(other => other.Data.Name == entry.Data.Name) > 1
        && entry.Data.Source.Split(UpTo) is [_, var thickness]
            ? $"{entry.Data.Name}, up to{thickness}"
            : entry.Data.Name;

    private static string WordsFor(string name) =>
        Known.GetValueOrDefault(name)?.Help.Split(';')[0] ?? ResultBlocks.Words(name);

    private IEnumerable<Block> Listed(IEnumerable<Entry> alike)
    {
        var (data, values) = alike.First();
        yield return new Heading($"{ResultBlocks.Capitalized(data.Sort)}: {data.Name}", HeadingLevel.Table);
        yield return new Facts([
            .. values.Select(value => new LabelledText(
                WordsFor(value.Name),
                results.Show(value),
                Known.GetValueOrDefault(value.Name)?.Symbol
            )),
        ]);
        yield return SourcesOf(alike);
    }

    private IEnumerable<Block> Tabled(string sort, List<Entry> distinct, List<Entry> all)
    {
        const int MostColumns = 7;
        yield return new Heading($"{ResultBlocks.Capitalized(sort)}s", HeadingLevel.Table);
        foreach (
            var names in distinct
                .SelectMany(entry => entry.Values)
                .Select(value => value.Name)
                .Distinct()
                .Chunk(MostColumns)
        )
        {
            GridCell CellOf(Entry entry, string name) =>
                GridCell.Number(
                    entry.Values.Where(value => value.Name == name).Select(results.Show).FirstOrDefault("–")
                );
            yield return Grid.Of(
                ["Name", .. names.Select(name => ResultBlocks.Capitalized(WordsFor(name)))],
                distinct,
                entry => [NameAmong(distinct, entry), .. names.Select(name => CellOf(entry, name))]
            );
        }
        yield return SourcesOf(all);
    }

    private bool IsUsed(QuantityValue value) => isFull || read.Contains(value.Name) || IsAnalysed(value.Name);

    /// <summary>What the analysis takes, though no check may name it.</summary>
    private bool IsAnalysed(string name) =>
        name switch
        {
            "material.elastic_modulus" => Has("max_deflection", "max_displacement", "elongation", "strain_x"),
            "material.poisson_ratio" => Has("strain_x"),
            "material.shear_modulus" => Has("peak_twist") || Mentions("shear_deformation"),
            "material.density" => Has("critical_speed") || Mentions("self_weight") || Mentions("contents_density"),
            "material.thermal_expansion" => Mentions("temperature_change") || Mentions("temperature_gradient"),
            "section.area" => true,
            "section.i_strong" or "section.s_strong" => Has("max_moment"),
            "section.torsion_constant" => Has("max_torque"),
            _ => false,
        };

    private bool Has(params string[] names) =>
        result
            .Quantities.Values.SelectMany(all => all)
            .Any(quantity =>
                quantity.Value != 0 && names.Any(name => quantity.Name.EndsWith(name, StringComparison.Ordinal))
            );

    private bool Mentions(string key) => spec.Contains(key, StringComparison.OrdinalIgnoreCase);

    /// <summary>They are the same in every combination, so the first serves.</summary>
    private IEnumerable<QuantityValue> QuantitiesOf(string sort) =>
        result
            .Quantities.Values.Take(1)
            .SelectMany(all => all)
            .Where(quantity => quantity.Name.StartsWith(sort + ".", StringComparison.Ordinal));

    private sealed record Entry(Datasheet Data, QuantityValue[] Values);
}
