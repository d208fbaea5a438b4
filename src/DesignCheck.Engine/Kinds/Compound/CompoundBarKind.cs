using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Results;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Sections;
using DesignCheck.Mechanics.Stress;

namespace DesignCheck.Engine.Kinds.Compound;

internal sealed class CompoundBarKind : ClosureKind
{
    private static readonly Key PartName = Key.Reference("name", "what results call it").Required();
    private static readonly Key Length = Key.Positive("length", Measure.Length, "unloaded").Required();
    private static readonly Key Count = Key.AtLeast(
        "count",
        Measure.Number,
        1,
        "how many there are alike; by default 1"
    );
    private static readonly Key Parts = Key.ListOf(
            "parts",
            "bars side by side, which share one elongation",
            PartName,
            Length,
            Spec.SectionKey,
            Spec.MaterialKey,
            Count
        )
        .Required();
    private static readonly Key Force = Key.Number("force", Measure.Force, "on all together, tension positive");
    private static readonly Key Heating = Key.Number(
        "temperature_change",
        Measure.TemperatureChange,
        "of all the parts"
    );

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

    public static readonly Quantity[] PartQuantities = [PartStress, PartForce];

    public CompoundBarKind()
        : base(
            "compound_bar",
            "Bars in parallel between two rigid ends.",
            [Parts, Force, Heating],
            [EachStress, EachForce, Elongation, Modulus, Heat.StrengthRetention]
        ) { }

    public static SiteType PartSites { get; } = new("parts", "a compound bar's parts", PartQuantities);

    public override SiteType[] SiteTypes => [Sites.StressPoints, Sites.Members, Sites.Walls, PartSites];

    public override IReadOnlyList<ModeDeclaration> Modes { get; } =
    [
        .. MemberModes.OfAnyMember,
        MemberModes.Straight,
        ModeDeclaration.Never(FailureMode.Theory, "Nothing bends."),
        CommonModes.SteadyLoads,
        MemberModes.AtRest,
        ModeDeclaration.Outside(FailureMode.Connections, "The end plates, and their connections."),
        .. CommonModes.Surroundings,
    ];

    public override Action<Analysis> Read(Spec spec)
    {
        var root = spec.Root;
        var parts = new Names<CompoundPart>();
        if (root[Parts].Items.Length == 0)
            root[Parts].Error("give at least one part");
        foreach (var item in root[Parts].Items)
        {
            var stock = item.Require(Spec.SectionKey).IsGiven ? spec.StockOf(item) : null;
            if (stock?.Section.Shape == Shape.Layers)
                item[Spec.SectionKey].Error("give each layer as a part of its own");
            if (item[Count].Number % 1 > 0)
                item[Count].Error("this must be a whole number");
            if (item[PartName].Text is { } name)
                parts.Add(name, new CompoundPart(name, stock!, item[Length].Number, item[Count].Or(1)), item[PartName]);
        }
        return analysis =>
        {
            analysis.HasLoads = root[Force].Or(0) != 0 || root[Heating].Or(0) != 0;
            Analyse([.. parts.Values], root[Force].Or(0), root[Heating].Or(0), analysis);
        };
    }

    private static void Analyse(List<CompoundPart> parts, double force, double heating, Analysis analysis)
    {
        var result = analysis.NewCase();
        double Free(CompoundPart part) =>
            heating == 0 ? 0 : heating * part.Stock.Material[Material.Expansion] * part.Length;
        var stiffness = parts.Sum(part => part.Count * part.Stiffness);
        var elongation = (force + parts.Sum(part => part.Count * part.Stiffness * Free(part))) / stiffness;
        result.Fault = double.IsFinite(elongation)
            ? null
            : parts
                .Select(part =>
                    part.Stock.Material.Lacks(
                        heating == 0 ? [Material.ElasticModulus] : [Material.ElasticModulus, Material.Expansion]
                    )
                )
                .FirstOrDefault(why => why is not null)
                ?? "'section.area' is needed, and not given.";
        var rows = new List<Cell[]>();
        foreach (var part in parts)
        {
            var stretch = elongation - Free(part);
            var own = Math.Abs(stretch) < 1e-12 * Math.Abs(elongation) ? 0 : part.Stiffness * stretch;
            var stock = part.Stock;
            var stress = own / part.Stock.Section.Area;
            var effects = new MemberEffects(part.Stock);
            analysis.Uses(stock);
            effects.Add(new Forces(own));
            result.Values.Set(EachStress, part.Name, stress);
            result.Values.Set(EachForce, part.Name, own);
            result.Add(
                Sites.StressPoints,
                new StressSite(Principals.OfBeam(stress, 0), null)
                {
                    Name = part.Name,
                    Material = stock.Material,
                    Section = stock.CrossSection,
                }
            );
            result.Add(
                PartSites,
                new PlainSite(new Values().Set(PartStress, stress).Set(PartForce, own))
                {
                    Name = part.Name,
                    Material = stock.Material,
                    Section = stock.CrossSection,
                }
            );
            effects.AddTo(
                analysis,
                result,
                part.Name,
                null,
                new Restraint(part.Length, part.Length, part.Length, part.Length)
            );
            Heat.Note(result, stock.Material, Heat.RoomTemperature + heating);
            rows.Add([
                part.Name,
                part.Count,
                Cell.Of(part.Length, Measure.Length),
                Cell.Of(part.Stiffness, Measure.LineLoad),
                Cell.Of(own, Measure.Force),
                Cell.Of(stress, Measure.Stress),
            ]);
        }
        result.Values.Set(Elongation, elongation);
        if (parts.TrueForAll(part => Math.Abs((part.Length / parts[0].Length) - 1) < 1e-9))
            result.Values.Set(
                Modulus,
                stiffness * parts[0].Length / parts.Sum(part => part.Count * part.Stock.Section.Area)
            );
        analysis.Sheet.Tables.Add(
            new Table(
                "Parts",
                ["Part", "Count", "Length", "EA/L", "Force in one", "Stress"],
                rows,
                "Each force is EA/L times the shared elongation less the part's free thermal one."
            )
        );
        analysis.Assume(
            "The ends stay parallel, so every part has the same elongation. A part in compression buckles as if pinned at both ends."
        );
    }

    private sealed record CompoundPart(string Name, Stock Stock, double Length, double Count)
    {
        public double Stiffness => Stock.Material[Material.ElasticModulus] * Stock.Section.Area / Length;
    }
}
