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
        foreach (var segments in SegmentsByBar(stocks, grades))
        {
            var bar = stockDiameter.Or(segments.Max(i => Thickness(stocks[i])));
            foreach (var i in segments)
                stocks[i] = stocks[i].MadeOf(grades[i].At(Math.Max(bar, Thickness(stocks[i]))));
        }
    }

    /// <summary>The round segments whose strength goes by thickness, by the name of their material.</summary>
    private static ILookup<string, int> SegmentsByBar(List<SegmentStock> stocks, List<Material> grades) =>
        Enumerable
            .Range(0, stocks.Count)
            .Where(i => stocks[i].Start.Section.IsRound && grades[i].Grades.Length > 0)
            .ToLookup(i => grades[i].Name);

    private static double Thickness(SegmentStock stock) =>
        Math.Max(stock.Start.Section.Geometry.Thickest, stock.End?.Section.Geometry.Thickest ?? 0);
}
