using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Printing;

namespace DesignCheck.Engine.Kinds;

internal enum Use
{
    Strength,
    Service,
    Both,
}

/// <summary>What a kind finds out about a component, for rules to judge and reports to show.</summary>
internal sealed class Analysis
{
    private readonly List<Material> materials = [];
    private readonly List<CrossSection> sections = [];
    private Dictionary<IPackAnalysis, List<Case>>? byMethod;
    private IReadOnlyCollection<Case>? settling;
    private List<Combination> planned = [];

    public List<Case> Cases { get; } = [];

    /// <summary>What its packs ask of the analysis.</summary>
    public IReadOnlyList<IPackAnalysis> Packs { get; set; } = [];

    /// <summary>With those that only one pack's own method has.</summary>
    public IEnumerable<Case> AllCases =>
        byMethod is null ? Cases : Cases.Union(byMethod.Values.SelectMany(each => each));

    /// <summary>The strength cases as a pack's own method finds them; the ordinary ones if it has none.</summary>
    public List<Case> CasesUnder(IPackAnalysis? method) =>
        method is null ? Cases : byMethod?.GetValueOrDefault(method) ?? Cases;

    /// <summary>Whether a pack could read sites of this sort. Where none could, they need not all be made.</summary>
    public bool IsRead(SiteType type)
    {
        for (var i = 0; i < Packs.Count; i++)
        {
            if (Packs[i].Reads(type))
                return true;
        }
        return Packs.Count == 0;
    }

    /// <summary>Tries the rules on the cases that are due, and keeps the worst that they give.</summary>
    public Action? TryRules { get; set; }

    /// <summary>Tells it of combinations that may have no case yet.</summary>
    public void Plan(List<Combination> combinations) => planned = combinations;

    public bool HasCombinationFor(Use wanted)
    {
        foreach (var result in Cases)
        {
            if (result.Serves(wanted))
                return true;
        }
        foreach (var combination in planned)
        {
            if (combination.Use == Use.Both || combination.Use == wanted)
                return true;
        }
        return false;
    }

    /// <summary>Whether the rules are to be tried on a case now.</summary>
    public bool IsDue(Case result) => settling?.Contains(result) ?? !result.IsSettled;

    /// <summary>
    /// Has one combination judged ahead of the rest, so that a large structure never holds the sites of them all.
    /// Its quantities must be complete.
    /// </summary>
    /// <param name="cases">Its own case, and those that the packs' methods make of it.</param>
    public void Settle(IReadOnlyCollection<Case> cases)
    {
        settling = cases;
        TryRules?.Invoke();
        settling = null;
        foreach (var result in cases)
            result.Settle();
    }

    public void AddUnder(IPackAnalysis method, Case result)
    {
        byMethod ??= [];
        byMethod.TryAdd(method, []);
        byMethod[method].Add(result);
    }

    public Sheet Sheet { get; } = new();

    public List<string> Assumptions { get; } = [];

    /// <summary>The modes that this spec does not describe, though its kind can, each with the reason.</summary>
    public Dictionary<FailureMode, string> LeftOutside { get; } = [];

    /// <summary>The modes that no rule can settle for this spec, each with what to add or change.</summary>
    public Dictionary<FailureMode, string> LeftOpen { get; } = [];

    /// <summary>Whether its combinations are many and merely given, so that only those that govern a check keep their quantities.</summary>
    public bool KeepsOnlyGoverning { get; set; }

    /// <summary>Of the whole component, for each case to state; NaN if it is not known.</summary>
    public double Mass { get; set; } = double.NaN;

    /// <summary>That its remarks are worded in.</summary>
    public UnitSystem Units { get; set; }

    public bool HasLoads { get; set; } = true;

    public bool HasLimits { get; set; }

    /// <summary>The component's own, which a rule reads where it has no site; null if it has several.</summary>
    public Material? Material { get; set; }

    public CrossSection? Section => sections is [var only] ? only : null;

    public IReadOnlyList<Material> Materials => materials;

    public IReadOnlyList<CrossSection> Sections => sections;

    public bool IsMixed => materials.Count > 1 || sections.Count > 1;

    /// <param name="expected">How many quantities it will have.</param>
    public Case NewCase(string name = Case.Default, Use use = Use.Both, int expected = Case.UsualQuantities)
    {
        Cases.Add(new Case(name, use, expected));
        Cases[^1].Values.Set(Sites.Mass, Mass);
        return Cases[^1];
    }

    public void Assume(string text)
    {
        if (!Assumptions.Contains(text))
            Assumptions.Add(text);
    }

    public void Uses(Material material)
    {
        if (material != Material.None && !materials.Contains(material))
            materials.Add(material);
        Material = materials is [var only] ? only : null;
        if (material.Grades.Length > 0)
            Assume($"No thickness is known, so {material.Name} has the strength of its thinnest products.");
    }

    public void Uses(Stock stock)
    {
        if (!sections.Contains(stock.CrossSection))
            sections.Add(stock.CrossSection);
        foreach (var material in stock.Materials)
            Uses(material);
    }
}
