using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Schema;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>Reports what a spec asks of a section or a material that cannot give it.</summary>
internal static class StockChecks
{
    /// <summary>Reports a weight or a heating that a stock lacks the property for.</summary>
    public static void RequireProperty(Field load, IEnumerable<Stock?> stocks, Quantity property)
    {
        foreach (var stock in stocks.OfType<Stock>())
        {
            if (Lacks(stock, property))
                load.Error($"this needs '{property.Name}', which is not given");
            if (property == MaterialQuantities.Density && double.IsNaN(stock.Section.Area))
                load.Error("this needs 'section.area', which is not given");
        }
    }

    public static void CheckGradient(Field gradient, IEnumerable<Stock?> stocks)
    {
        if (!gradient.IsGiven)
            return;
        RequireProperty(gradient, stocks, MaterialQuantities.Expansion);
        if (
            stocks
                .OfType<Stock>()
                .Any(stock => stock.Section is { HasOutline: false } or { IsLayered: true } or { Skew: not 0 })
        )
            gradient.Error("this needs a drawn section of one material, with a top and a bottom face");
    }

    public static void CheckPlastic(Field plastic, IEnumerable<SegmentStock> stocks, List<LoadEntry> loads)
    {
        if (!plastic.IsTrue)
            return;
        if (!stocks.All(YieldsAtOneForce))
            plastic.Error("a plastic analysis needs prismatic members, each of one ductile material");
        if (loads.Exists(entry => entry.HasStrike))
            plastic.Error("an impact is worked out elastically, so it cannot be part of a plastic analysis");
    }

    private static bool Lacks(Stock stock, Quantity property)
    {
        var materials = stock.Section.IsLayered ? stock.LayerMaterials : [stock.Material];
        return materials.Any(material => double.IsNaN(material[property]));
    }

    private static bool YieldsAtOneForce(SegmentStock stock) =>
        stock.IsPrismatic && !stock.Start.Section.IsLayered && !stock.Start.Material.IsBrittle;
}
