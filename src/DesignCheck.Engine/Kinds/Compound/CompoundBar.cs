using DesignCheck.Engine.Catalogs;

namespace DesignCheck.Engine.Kinds.Compound;

/// <summary>Bars side by side between two rigid ends that stay parallel.</summary>
/// <param name="Force">On all together, tension positive.</param>
internal sealed record CompoundBar(List<CompoundPart> Parts, double Force, double Heating);

/// <param name="Count">How many there are alike.</param>
internal sealed record CompoundPart(string Name, Stock Stock, double Length, double Count)
{
    /// <summary>EA/L, of one.</summary>
    public double Stiffness => Stock.Material[MaterialQuantities.ElasticModulus] * Stock.Section.Area / Length;

    /// <summary>α ΔT L, which needs no α if there is no heating.</summary>
    public double FreeElongation(double heating) =>
        heating == 0 ? 0 : heating * Stock.Material[MaterialQuantities.Expansion] * Length;
}

/// <param name="Force">In one of the part, tension positive.</param>
internal sealed record LoadedPart(CompoundPart Part, double Force)
{
    public double Stress => Force / Part.Stock.Section.Area;
}

internal sealed record CompoundBarSolution(List<LoadedPart> Parts);
