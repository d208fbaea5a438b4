using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Results;
using DesignCheck.Engine.Rules;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Pipeline;

/// <summary>Gathers what an analysis found into the form that is stored.</summary>
internal static class SheetWriter
{
    private const int MostDatasheets = 40;
    private const int UsualProperties = 64;

    public static Sheet Complete(Analysis analysis, Kind kind, RuleSelection rules, Spec spec)
    {
        // The values of a component's only material or section are among its quantities already.
        var sheet = analysis.Sheet;
        foreach (var material in analysis.Materials.Take(MostDatasheets))
        {
            var values = analysis.Material is null ? Listed(material.Values) : null;
            sheet.Data.Add(new Datasheet("material", material.Name, material.Source, values));
        }
        foreach (var section in analysis.Sections.Take(MostDatasheets))
        {
            var isOneOfSeveral = analysis.Section is null;
            var name = isOneOfSeveral ? NameWithSize(section, spec) : section.Name;
            sheet.Data.Add(
                new Datasheet("section", name, section.Source, isOneOfSeveral ? Listed(section.Values) : null)
            );
        }
        var packs = rules.Packs.SelectMany(pack => pack.Lineage).Distinct();
        sheet.Remarks = new(
            analysis.Assumptions,
            [.. rules.NotChecked(kind).Distinct()],
            [.. packs.Select(pack => pack.Heading)]
        );
        return sheet;
    }

    public static Dictionary<string, IReadOnlyList<QuantityValue>> Quantities(
        Analysis analysis,
        List<CheckResult> checks
    )
    {
        var governing =
            analysis.KeepsOnlyGoverning && checks.Count > 0
                ? checks.Select(check => check.Combination).ToHashSet()
                : null;
        var properties = new List<QuantityValue>(UsualProperties);
        analysis.Material?.Values.Publish(properties);
        analysis.Section?.Values.Publish(properties);
        return analysis
            .Cases.Where(result => governing?.Contains(result.Name) ?? true)
            .ToDictionary(
                result => result.Name,
                IReadOnlyList<QuantityValue> (result) =>
                    new JoinedList<QuantityValue>(Listed(result.Values), properties)
            );
    }

    private static List<QuantityValue> Listed(Values values)
    {
        var list = new List<QuantityValue>(values.Count);
        values.Publish(list);
        return list;
    }

    /// <summary>Several sections of one shape are told apart by their size.</summary>
    private static string NameWithSize(Catalogs.CrossSection section, Spec spec)
    {
        var geometry = section.Section.Geometry;
        if (section.Name.Any(char.IsDigit) || geometry.Height == 0)
            return section.Name;
        var width = section.Section.IsRound ? "" : $"{spec.Show(geometry.Width, Measure.Length)} × ";
        return $"{section.Name}, {width}{spec.Show(geometry.Height, Measure.Length)}";
    }
}
