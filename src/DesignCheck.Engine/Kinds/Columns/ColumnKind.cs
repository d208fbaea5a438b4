using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Kinds.Columns;

internal sealed class ColumnKind : ClosureKind
{
    /// <summary>That of two fixed ends.</summary>
    private const double LeastFactor = 0.5;

    private const string NeverCompressed =
        "The column is never compressed. Its 'compression' is positive when it pushes; if it really is a tie, give the load as 'tension'.";

    private static readonly double[] EndFactors = [1, 2, 0.7, 0.5, 0.7, 2];

    private static readonly Key Length = Key.Positive("length", Measure.Length, "between its ends").Required();
    private static readonly Key Ends = PerAxis(
        "ends",
        new OptionForm(["pinned-pinned", "fixed-free", "fixed-pinned", "fixed-fixed", "pinned-fixed", "free-fixed"]),
        "gives k = 1, 2, 0.7 or 0.5"
    );
    private static readonly Key K = PerAxis("k", NumberForm.Positive(Measure.Number), "the effective length factor");
    private static readonly Key Unbraced = PerAxis(
        "unbraced_length",
        new NumberForm(Measure.Length, 0),
        "the length that k multiplies; by default the whole"
    );
    private static readonly Key SecondOrder = Key.Flag(
        "second_order",
        "the moments include second-order effects already"
    );
    private static readonly Key Compression = Key.Number("compression", Measure.Force, "along the axis");
    private static readonly Key Tension = Key.AtLeast(
        "tension",
        Measure.Force,
        0,
        "along the axis; a column that is never compressed must give one, if only 0 kN"
    );
    private static readonly Key Eccentricity = new(
        "eccentricity",
        Axes(new NumberForm(Measure.Length)),
        "of the compression, by the axis that it bends the column about"
    );
    private static readonly Key Moment = new("moment", Axes(new NumberForm(Measure.Moment)), "equal at both ends");
    private static readonly Key Heating = Key.Number(
        "temperature_change",
        Measure.TemperatureChange,
        "with the ends held apart"
    );
    private static readonly Key Loads = Key.ListOf(
        "loads",
        "what acts on it",
        Compression,
        Tension,
        Eccentricity,
        Moment,
        Heating,
        Combinations.CaseKey
    );

    public ColumnKind()
        : base(
            "column",
            "A prismatic strut: Euler, Johnson and the secant formula, about both axes.",
            [Length, Spec.SectionKey, Ends, K, Unbraced, Loads, Combinations.Key, SecondOrder],
            ColumnAnalysis.Quantities
        ) { }

    public override SiteType[] SiteTypes => [Sites.StressPoints, Sites.Members, Sites.Walls];

    public override IReadOnlyList<ModeDeclaration> Modes { get; } =
    [
        .. MemberModes.OfAnyMember,
        MemberModes.Straight,
        ModeDeclaration.Never(FailureMode.Theory, "The secant formula holds up to the Euler load."),
        CommonModes.SteadyLoads,
        MemberModes.AtRest,
        CommonModes.Connections,
        .. CommonModes.Surroundings,
    ];

    public override Action<Analysis> Read(Spec spec)
    {
        var root = spec.Root;
        root.Require(Spec.SectionKey);
        var stock = spec.StockOf(root);
        var held = root.OneOf(Ends, K);
        var length = root[Length].Number;
        (double K, double Length) Axis(int axis)
        {
            var end = Of(held, axis);
            var unbraced = Of(root[Unbraced], axis);
            if (held.IsMap && !end.IsGiven)
                held.Error("give both 'strong' and 'weak'");
            if (held.Key == K && end.Number < LeastFactor)
                end.Error("no ends give less than 0.5; for braces between them, give the unbraced_length");
            if (axis == 0 && unbraced.Number == 0)
                unbraced.Error("a held flange does not stop buckling about the strong axis; write {weak: 0 m}");
            Structural.StructuralKeys.RefuseTinyLength(unbraced, stock?.Section);
            return (
                held.Key == K || double.IsNaN(end.Number) ? end.Number : EndFactors[(int)end.Number],
                unbraced.Or(length)
            );
        }

        var strong = Axis(0);
        var weak = Axis(1);
        var loads = root[Loads].Items;
        foreach (var load in loads)
        {
            if (load[Eccentricity].IsGiven)
                load.Require(Compression, "an eccentricity belongs to a compression");
            else if (load.IsMap && load.IsSound && !load.HasAny(Compression, Tension, Moment, Heating))
                load.Error("this load is empty");
            if (load[Heating].IsGiven && stock?.Section.Shape == Mechanics.Sections.Shape.Layers)
                load[Heating].Error("a heated layered column is not covered; describe it as a bar");
        }
        var combinations = Combinations.Read(root, loads);
        return analysis =>
        {
            var restraint = new Restraint(
                length,
                strong.K * strong.Length,
                weak.K * weak.Length,
                Math.Max(1, weak.K) * weak.Length
            )
            {
                IsSecondOrder = root[SecondOrder].IsTrue,
                Twist = weak.K * (weak.Length > 0 ? weak.Length : length),
            };
            var effects = combinations.ConvertAll(combination => Sum(loads, combination));
            var reverses =
                effects.Exists(each => each.StrongMoment > 0) && effects.Exists(each => each.StrongMoment < 0);
            var column = new ColumnAnalysis(stock!, restraint, analysis)
            {
                HasFreeFlange = weak.Length == 0 && reverses,
            };
            analysis.HasLoads = effects.Exists(each => each != default);
            Combinations.Tabulate(combinations, analysis);
            foreach (var (combination, effect) in combinations.Zip(effects))
                column.Add(analysis.NewCase(combination.Name, combination.Use), effect);
            if (analysis.HasLoads && !column.IsEverCompressed && !loads.Any(load => load[Tension].IsGiven))
                analysis.LeftOpen[FailureMode.FlexuralBuckling] = NeverCompressed;
            column.Draw();
        };
    }

    private static ColumnLoads Sum(Field[] loads, Combination combination)
    {
        double Total(Func<Field, double> part) => loads.Sum(load => combination.On(load) * part(load));
        double About(int axis) =>
            Total(load =>
                (load[Compression].Or(0) * Of(load[Eccentricity], axis).Or(0)) + Of(load[Moment], axis).Or(0)
            );
        return new(
            Total(load => load[Compression].Or(0) - load[Tension].Or(0)),
            Total(load => load[Heating].Or(0)),
            About(0),
            About(1)
        );
    }

    private static MapForm Axes(Form form) =>
        new(new Key("strong", form, "about the strong axis"), new Key("weak", form, "about the weak axis"));

    private static Key PerAxis(string name, Form form, string help) =>
        new(name, new EitherForm(form, Axes(form)), $"{help}; one value or {{strong, weak}}");

    private static Field Of(Field field, int axis) =>
        field.IsMap ? field[Forms.Inner(field.Key!.Form)!.Keys[axis]] : field;
}
