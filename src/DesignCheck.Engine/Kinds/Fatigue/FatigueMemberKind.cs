using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Fatigue;
using DesignCheck.Mechanics.Sections;
using DesignCheck.Mechanics.Stress;

namespace DesignCheck.Engine.Kinds.Fatigue;

internal sealed class FatigueMemberKind : ClosureKind
{
    private static readonly Key Stress = Cyclic("stress", Measure.Stress, "nominal");
    private static readonly Key Shear = Cyclic("shear_stress", Measure.Stress, "nominal");
    private static readonly Key Axial = Cyclic("axial_force", Measure.Force, "on the section");
    private static readonly Key Moment = Cyclic("bending_moment", Measure.Moment, "on the section");
    private static readonly Key Torque = Cyclic("torque", Measure.Moment, "on the section");
    private static readonly Key Rotating = Key.Flag("rotating", "it turns, so the moment is fully reversed");
    private static readonly Key Loading = new(
        "loading",
        OptionForm.Of<LoadType>(),
        "what causes a stress, spectrum or history; by default bending"
    );
    private static readonly Key NotchKey = Key.Map("notch", "applies to amplitude and mean alike", NotchFactors.Keys);

    public FatigueMemberKind()
        : base(
            "fatigue_member",
            "One section under a constant amplitude, a spectrum or a measured history.",
            [
                Spec.SectionKey,
                Stress,
                Shear,
                Axial,
                Moment,
                Torque,
                Rotating,
                VariableLoad.Spectrum,
                LoadHistory.Key,
                VariableLoad.Repeats,
                Loading,
                NotchKey,
                FatigueKeys.OfMember,
            ],
            [.. FatigueQuantities.Published, Heat.StrengthRetention]
        ) { }

    public override IReadOnlyList<ModeDeclaration> Modes { get; } =
    [
        ModeDeclaration.At(
            FailureMode.Strength,
            FatigueQuantities.Notches,
            site => site.Material!.HasStrength,
            "It is not stressed."
        ),
        ModeDeclaration.At(FailureMode.Fatigue, FatigueQuantities.Notches, _ => true, "It is not stressed."),
        CommonModes.Temperature,
        ModeDeclaration.Outside(
            FailureMode.Elsewhere,
            "Other sections of the part, its buckling, fretting and residual stress."
        ),
        .. CommonModes.Surroundings,
    ];

    public override SiteType[] SiteTypes => [FatigueQuantities.Notches];

    public override Action<Analysis> Read(Spec spec)
    {
        var root = spec.Root;
        var material = spec.MaterialOf(root);
        var stock = spec.StockOf(root);
        var block = new FatigueBlock(root[FatigueKeys.OfMember]);
        block.RefuseAboveUltimate(stock?.Material ?? material);
        CheckLoading(root, stock);
        NotchFactors.Check(root[NotchKey]);
        var variable = root.HasAny(VariableLoad.Spectrum, LoadHistory.Key) ? new VariableLoad(spec) : null;
        var stress = Swing(root[Stress]);
        var shear = Swing(root[Shear]);
        var axial = Swing(root[Axial]);
        var moment = Swing(root[Moment]);
        var torque = Swing(root[Torque]);
        if (root[Rotating].IsTrue && Math.Abs(moment.Mean) > 0)
            root[Moment]
                .Error("in a rotating part the moment is fully reversed, so it has no mean; give it as {amplitude: …}");
        var type = root[Loading].Or(LoadType.Bending);
        return analysis =>
        {
            material = stock?.Material ?? material!;
            if (stock is null)
                analysis.Uses(material);
            else
                analysis.Uses(stock);
            var result = analysis.NewCase();
            var diameter = SizeOf(stock?.Section, root[Rotating].IsTrue, analysis);
            analysis.HasLoads =
                variable is not null || new[] { stress, shear, axial, moment, torque }.Any(swing => swing != default);
            Heat.Note(result, material, block.Temperature);
            if (!material.HasStrength)
                analysis.LeftOutside[FailureMode.Strength] = "Static strength: the material gives none.";
            var named = variable is not null || stress != default;
            var exposure = new Exposure(
                material,
                moment != default || (named && type == LoadType.Bending),
                axial != default || (named && type == LoadType.Axial),
                shear != default || torque != default || (named && type == LoadType.Torsion),
                diameter
            );
            var endurance = block.At(exposure, analysis);
            var notch = NotchFactors.Of(root[NotchKey], material).For(exposure);
            List<(string? Place, Values Values)> sites =
                variable is not null ? [(null, variable.Judge(block, endurance, notch, exposure, analysis))]
                : root.HasAny(Axial, Moment, Torque)
                    ?
                    [
                        .. OnSection(stock!.Section, axial, moment, torque)
                            .Select(each =>
                                (
                                    each.Place,
                                    each.Cycle.Judge(block, endurance, notch, material.IsBrittle, each.Unknown)
                                )
                            ),
                    ]
                : [(null, Nominal(type, stress, shear).Judge(block, endurance, notch, material.IsBrittle, null))];
            foreach (var (place, values) in analysis.HasLoads ? sites : [])
                result.Add(
                    FatigueQuantities.Notches,
                    new PlainSite(values, place is null ? null : () => place)
                    {
                        Material = material,
                        Section = stock?.CrossSection,
                    }
                );
            var worst = sites
                .MaxBy(site => (site.Values[FatigueQuantities.Amplitude], site.Values[FatigueQuantities.Mean]))
                .Values;
            foreach (var quantity in FatigueQuantities.Published)
                _ = worst.WhyMissing(quantity) is { } why
                    ? result.Values.Set(quantity, double.NaN, why)
                    : result.Values.Set(quantity, worst[quantity]);
            FatigueSheet.Describe(analysis, "", endurance, notch, worst);
        };
    }

    private static Key Cyclic(string name, Measure measure, string help) =>
        Key.Map(
            name,
            $"{help}: {{min, max}} or {{amplitude, mean}}",
            Key.Number("min", measure, "least value"),
            Key.Number("max", measure, "greatest value"),
            Key.AtLeast("amplitude", measure, 0, "half the range"),
            Key.Number("mean", measure, "by default 0")
        );

    private static (double Amplitude, double Mean) Swing(Field map)
    {
        if (!map.IsMap)
            return default;
        var keys = ((MapForm)map.Key!.Form).Keys;
        if (!map.HasAny(keys[0], keys[1]))
        {
            if (!map.HasAny(keys[2], keys[3]))
                map.Error("give {min, max} or {amplitude, mean}");
            return (map[keys[2]].Or(0), map[keys[3]].Or(0));
        }
        map.Refuse("give {min, max} or {amplitude, mean}, not both", keys[2], keys[3]);
        var least = map.Require(keys[0]).Number;
        var greatest = map.Require(keys[1]).Number;
        if (least > greatest)
            map[keys[0]].Error("the min is above the max");
        return ((greatest - least) / 2, (greatest + least) / 2);
    }

    private static void CheckLoading(Field root, Stock? stock)
    {
        var sorts = new Key[][] { [Stress, Shear], [Axial, Moment, Torque], [VariableLoad.Spectrum], [LoadHistory.Key] }
            .Where(keys => root.HasAny(keys))
            .ToList();
        foreach (var keys in sorts.Skip(1))
            root.Refuse(
                $"give one kind of loading; '{sorts[0].First(key => root[key].IsGiven).Name}' is given too",
                keys
            );
        if (root.HasAny(Axial, Moment, Torque))
        {
            root.Require(Spec.SectionKey, "forces need a section to give stresses");
            root.Refuse("this says what causes a stress, spectrum or history; forces say it themselves", Loading);
        }
        if (root.HasAny(VariableLoad.Spectrum, LoadHistory.Key))
            root[FatigueKeys.OfMember]
                .Refuse("a spectrum or history has its own cycles; multiply them with 'repeats'", FatigueKeys.Cycles);
        else
            root.Refuse(
                "this multiplies a spectrum or history; for a constant amplitude give fatigue.cycles",
                VariableLoad.Repeats
            );
        if (root[Stress].IsGiven && root[Loading].Text == "torsion")
            root.Refuse("with 'loading: torsion' the stress is the shear stress already", Shear);
        if (stock?.Section.Shape == Shape.Layers || (stock is { Section.IsRound: false } && root[Rotating].IsTrue))
            root[Spec.SectionKey]
                .Error(
                    root[Rotating].IsTrue
                        ? "a rotating part needs a round section"
                        : "fatigue of a layered section is not covered"
                );
    }

    private static double SizeOf(Section? section, bool rotates, Analysis analysis)
    {
        if (section is { IsRound: true } && !rotates)
            analysis.Assume("It does not turn, so any size factor is that of a turning bar 0.370 times as thick.");
        return section?.Geometry switch
        {
            { Shape: Shape.Circle or Shape.Tube, Height: var diameter } => rotates
                ? diameter
                : Marin.EquivalentDiameter(diameter),
            { Shape: Shape.Rectangle } rectangle => Marin.EquivalentDiameter(rectangle.Width, rectangle.Height),
            _ => double.NaN,
        };
    }

    private static Cycle Nominal(
        LoadType type,
        (double Amplitude, double Mean) stress,
        (double Amplitude, double Mean) shear
    ) =>
        type switch
        {
            LoadType.Bending => new(stress.Amplitude, 0, shear.Amplitude, stress.Mean, shear.Mean),
            LoadType.Axial => new(0, stress.Amplitude, shear.Amplitude, stress.Mean, shear.Mean),
            _ => new(0, 0, stress.Amplitude + shear.Amplitude, 0, stress.Mean + shear.Mean),
        };

    /// <summary>At the two extreme fibres, each with the section's largest torsional stress.</summary>
    private static IEnumerable<(string? Place, Cycle Cycle, string? Unknown)> OnSection(
        Section section,
        (double Amplitude, double Mean) axial,
        (double Amplitude, double Mean) moment,
        (double Amplitude, double Mean) torque
    )
    {
        List<PointStress> Under(Forces unit)
        {
            var points = new List<PointStress>();
            SectionStress.Collect(section, unit, points);
            return points;
        }

        static double Times(double force, double perUnit) => force == 0 ? 0 : force * perUnit;
        var bent = Under(new Forces(MomentY: 1)).ConvertAll(point => point.Bending);
        var twist = Under(new Forces(Torque: 1)).Select(point => point.Shear).Aggregate(Math.Max);
        foreach (
            var (place, arm) in moment == default
                ? [(null, 0)]
                : new (string?, double)[] { ("bottom", bent.Aggregate(Math.Max)), ("top", bent.Aggregate(Math.Min)) }
        )
        {
            var cycle = new Cycle(
                Times(moment.Amplitude, Math.Abs(arm)),
                Times(axial.Amplitude, 1 / section.Area),
                Times(torque.Amplitude, twist),
                Times(axial.Mean, 1 / section.Area) + Times(moment.Mean, arm),
                Times(torque.Mean, twist)
            );
            var forces = new Forces(axial == default ? 0 : 1, torque == default ? 0 : 1, moment == default ? 0 : 1);
            yield return (
                place,
                cycle,
                double.IsNaN(cycle.Bending + cycle.Axial + cycle.Shear + cycle.Mean + cycle.MeanShear)
                    ? StressSite.WhyUnknown(section, forces)
                    : null
            );
        }
    }
}
