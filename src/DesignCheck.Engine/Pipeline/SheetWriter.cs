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

    public static Sheet Complete(Analysis analysis, Kind kind, RuleSelection brief, Spec spec)
    {
        static List<QuantityValue> Listed(Values values)
        {
            var list = new List<QuantityValue>();
            values.Publish(list);
            return list;
        }

        // Several sections of one shape are told apart by their size.
        string Size(Catalogs.CrossSection section) =>
            analysis.Section is not null || section.Name.Any(char.IsDigit) || section.Section.Geometry.Height == 0
                ? ""
                : $", {(section.Section.IsRound ? "" : $"{spec.Show(section.Section.Geometry.Width, Measure.Length)} × ")}{spec.Show(section.Section.Geometry.Height, Measure.Length)}";

        var sheet = analysis.Sheet;
        sheet.Data.AddRange(
            analysis
                .Materials.Take(MostDatasheets)
                .Select(each => new Datasheet(
                    "material",
                    each.Name,
                    each.Source,
                    analysis.Material is null ? Listed(each.Values) : null
                ))
        );
        sheet.Data.AddRange(
            analysis
                .Sections.Take(MostDatasheets)
                .Select(each => new Datasheet(
                    "section",
                    each.Name + Size(each),
                    each.Source,
                    analysis.Section is null ? Listed(each.Values) : null
                ))
        );
        sheet.Remarks = new(
            analysis.Assumptions,
            [.. brief.NotChecked(kind).Distinct()],
            [.. brief.Packs.SelectMany(pack => pack.Lineage).Distinct().Select(pack => pack.Heading)]
        );
        return sheet;
    }

    public static Dictionary<string, IReadOnlyList<QuantityValue>> Quantities(Analysis analysis) =>
        analysis.Cases.ToDictionary(
            each => each.Name,
            IReadOnlyList<QuantityValue> (each) =>
            {
                var list = new List<QuantityValue>(80);
                each.Values.Publish(list);
                analysis.Material?.Values.Publish(list);
                analysis.Section?.Values.Publish(list);
                return list;
            }
        );
}
