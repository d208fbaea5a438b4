using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Engine.Schema;

namespace DesignCheck.Engine.Kinds.Straight;

/// <summary>A stepped round member is turned from one bar, and has that bar's strength all along.</summary>
internal static class RoundStock
{
    /// <summary>Gives each round segment the strength of the thickest of its material, or of the stated bar.</summary>
    /// <param name="grades">Each segment's material, before its thickness is allowed for.</param>
    public static void Apply(List<SegmentStock> stocks, List<Material> grades, Field stockDiameter)
    {
        if (stocks.Count > 0 && !stocks.Exists(stock => stock.Start.Section.IsRound))
            stockDiameter.Error("only a round member is turned from a bar");
        if (stocks.Count == 1 && !stockDiameter.IsGiven)
            return;

        var round = Enumerable.Range(0, stocks.Count).Where(i => stocks[i].Start.Section.IsRound);
        foreach (
            var alike in round
                .GroupBy(i => grades[i].Grades.Length > 0 ? grades[i].Name : null)
                .Where(alike => alike.Key is not null)
                .ToList()
        )
        {
            var bar = stockDiameter.Or(alike.Max(i => Thickness(stocks[i])));
            foreach (var i in alike)
            {
                var material = grades[i].At(Math.Max(bar, Thickness(stocks[i])));
                var (start, end) = stocks[i];
                stocks[i] = new SegmentStock(
                    start with
                    {
                        Material = material,
                    },
                    end is null ? null : end with { Material = material }
                );
            }
        }
    }

    private static double Thickness(SegmentStock stock) =>
        Math.Max(stock.Start.Section.Geometry.Thickest, stock.End?.Section.Geometry.Thickest ?? 0);
}
