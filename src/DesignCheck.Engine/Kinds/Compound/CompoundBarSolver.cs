using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Stress;

namespace DesignCheck.Engine.Kinds.Compound;

/// <summary>
/// Shares the force by stiffness. With one elongation δ, a part carries k (δ − α ΔT L), where k = EA/L, and these add up to
/// the force (Gere, Mechanics of Materials, statically indeterminate bars and thermal effects). It holds while all are elastic.
/// </summary>
internal sealed class CompoundBarSolver(CompoundBar bar, Analysis analysis)
{
    // A stretch below this share of the elongation is rounding. It is made zero, so that a free part is not "in compression".
    private const double NoStretch = 1e-12;

    // Lengths that differ by less than this share are one length, written in two units.
    private const double SameLength = 1e-9;

    private static readonly Quantity PartStress = new(
        "stress",
        Measure.Stress,
        "sigma",
        "a compound bar's part: its stress"
    );
    private static readonly Quantity PartForce = new(
        "force",
        Measure.Force,
        "F",
        "a compound bar's part: the force in one"
    );
    private static readonly Quantity EachStress = PartStress.Under("parts.<name>");
    private static readonly Quantity EachForce = PartForce.Under("parts.<name>");
    private static readonly Quantity Elongation = new("elongation", Measure.Length, "Delta_L", "shared by all parts");
    private static readonly Quantity Modulus = new(
        "compound_modulus",
        Measure.Stress,
        "E_c",
        "the modulus of the whole, where the lengths are equal"
    );

    public static readonly Quantity[] Quantities = [EachStress, EachForce, Elongation, Modulus, Heat.StrengthRetention];
    public static readonly Quantity[] PartQuantities = [PartStress, PartForce];
    public static readonly SiteType PartSites = new("parts", "a compound bar's parts", PartQuantities);

    private double Stiffness => bar.Parts.Sum(part => part.Count * part.Stiffness);

    public CompoundBarSolution Solve()
    {
        analysis.HasLoads = bar.Force != 0 || bar.Heating != 0;
        var result = analysis.NewCase();
        var elongation = SharedElongation();
        if (!double.IsFinite(elongation))
            result.Fault = WhyNoElongation();
        var loaded = bar.Parts.ConvertAll(part => new LoadedPart(part, ForceIn(part, elongation)));
        foreach (var part in loaded)
            AddPart(result, part);
        result.Values.Set(Elongation, elongation);
        SetModulus(result.Values);
        analysis.Assume(
            "The ends stay parallel, so every part has the same elongation. A part in compression buckles as if pinned at both ends."
        );
        return new(loaded);
    }

    private static void AddStressSites(Case result, LoadedPart loaded)
    {
        var name = loaded.Part.Name;
        var stock = loaded.Part.Stock;
        var principals = Principals.OfBeam(loaded.Stress, 0);
        result.Add(
            Sites.StressPoints,
            new StressSite(principals, null)
            {
                Name = name,
                Material = stock.Material,
                Section = stock.CrossSection,
            }
        );
        var values = new Values().Set(PartStress, loaded.Stress).Set(PartForce, loaded.Force);
        result.Add(
            PartSites,
            new PlainSite(values)
            {
                Name = name,
                Material = stock.Material,
                Section = stock.CrossSection,
            }
        );
    }

    private double SharedElongation()
    {
        var thermalForce = bar.Parts.Sum(part => part.Count * part.Stiffness * part.FreeElongation(bar.Heating));
        return (bar.Force + thermalForce) / Stiffness;
    }

    private string WhyNoElongation() =>
        bar.Parts.Select(part => WhatIsLacking(part.Stock.Material)).FirstOrDefault(why => why is not null)
        ?? "'section.area' is needed, and not given.";

    private string? WhatIsLacking(Material material) =>
        bar.Heating == 0
            ? material.Lacks(MaterialQuantities.ElasticModulus)
            : material.Lacks(MaterialQuantities.ElasticModulus, MaterialQuantities.Expansion);

    private double ForceIn(CompoundPart part, double elongation)
    {
        var stretch = elongation - part.FreeElongation(bar.Heating);
        return Math.Abs(stretch) < NoStretch * Math.Abs(elongation) ? 0 : part.Stiffness * stretch;
    }

    private void AddPart(Case result, LoadedPart loaded)
    {
        var part = loaded.Part;
        analysis.Uses(part.Stock);
        result.Values.Set(EachStress, part.Name, loaded.Stress);
        result.Values.Set(EachForce, part.Name, loaded.Force);
        AddStressSites(result, loaded);
        AddPinnedMember(result, part, loaded.Force);
        Heat.Note(result, part.Stock.Material, Heat.RoomTemperature + bar.Heating);
    }

    private void AddPinnedMember(Case result, CompoundPart part, double force)
    {
        var effects = new MemberEffects(part.Stock);
        effects.Add(new Forces(force));
        effects.AddTo(
            analysis,
            result,
            part.Name,
            null,
            new Restraint(part.Length, part.Length, part.Length, part.Length)
        );
    }

    /// <summary>ΣEA / ΣA, which has a meaning only where the lengths are equal.</summary>
    private void SetModulus(Values values)
    {
        var length = bar.Parts[0].Length;
        if (bar.Parts.TrueForAll(part => Math.Abs((part.Length / length) - 1) < SameLength))
            values.Set(Modulus, Stiffness * length / bar.Parts.Sum(part => part.Count * part.Stock.Section.Area));
    }
}
