using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Kinds.Columns;

internal sealed class ColumnKind : Kind
{
    private static readonly double[] EndFactors = [1, 2, 0.7, 0.5, 0.7, 2];

    private static readonly Key Length = Key.Positive("length", Measure.Length, "between its ends").Required(),
        Ends = PerAxis(
            "ends",
            new OptionForm(["pinned-pinned", "fixed-free", "fixed-pinned", "fixed-fixed", "pinned-fixed", "free-fixed"]),
            "gives k = 1, 2, 0.7 or 0.5"
        ),
        K = PerAxis("k", NumberForm.Positive(Measure.Number), "the effective length factor"),
        Unbraced = PerAxis("unbraced_length", new NumberForm(Measure.Length, 0), "the length that k multiplies; by default the whole"),
        SecondOrder = Key.Flag("second_order", "the moments include second-order effects already"),
        Compression = Key.Number("compression", Measure.Force, "along the axis"),
        Eccentricity = new("eccentricity", Axes(new NumberForm(Measure.Length)), "of the compression, by the axis that it bends the column about"),
        Moment = new("moment", Axes(new NumberForm(Measure.Moment)), "equal at both ends"),
        Heating = Key.Number("temperature_change", Measure.TemperatureChange, "with the ends held apart"),
        Loads = Key.ListOf("loads", "what acts on it", Compression, Eccentricity, Moment, Heating, Combinations.CaseKey);

    public ColumnKind()
        : base(
            "column",
            "A prismatic strut: Euler, Johnson and the secant formula, about both axes.",
            [Length, Spec.SectionKey, Ends, K, Unbraced, Loads, Combinations.Key, SecondOrder],
            ColumnAnalysis.Quantities
        ) => NotChecked = ["Its base, its connections and its braces", "Fatigue"];

    public override SiteType[] SiteTypes => [Sites.StressPoints, Sites.Members];

    public override Action<Analysis> Read(Spec spec)
    {
        var root = spec.Root;
        root.Require(Spec.SectionKey);
        var (stock, held, length) = (spec.StockOf(root), root.OneOf(Ends, K), root[Length].Number);
        (double K, double Length) Axis(int axis)
        {
            var (end, unbraced) = (Of(held, axis), Of(root[Unbraced], axis));
            if (held.IsMap && !end.IsGiven)
                held.Error("give both 'strong' and 'weak'");
            return (held.Key == K || double.IsNaN(end.Number) ? end.Number : EndFactors[(int)end.Number], unbraced.Or(length));
        }

        var (strong, weak, loads) = (Axis(0), Axis(1), root[Loads].Items);
        foreach (var load in loads)
        {
            if (load[Eccentricity].IsGiven)
                load.Require(Compression, "an eccentricity belongs to a compression");
            else if (load.IsMap && load.IsSound && !load.HasAny(Compression, Moment, Heating))
                load.Error("this load is empty");
            if (load[Heating].IsGiven && stock?.Section.Shape == Mechanics.Sections.Shape.Layers)
                load[Heating].Error("a heated layered column is not covered; describe it as a bar");
        }
        var combinations = Combinations.Read(root, loads);
        return analysis =>
        {
            var restraint = new Restraint(length, strong.K * strong.Length, weak.K * weak.Length, Math.Max(1, weak.K) * weak.Length)
            {
                IsSecondOrder = root[SecondOrder].IsTrue,
            };
            var column = new ColumnAnalysis(stock!, restraint, analysis);
            analysis.HasLoads = loads.Length > 0;
            Combinations.Tabulate(combinations, analysis);
            foreach (var combination in combinations)
            {
                double Sum(Func<Field, double> part) => loads.Sum(load => combination.On(load) * part(load));
                double About(int axis) => Sum(load => (load[Compression].Or(0) * Of(load[Eccentricity], axis).Or(0)) + Of(load[Moment], axis).Or(0));
                column.Add(
                    analysis.NewCase(combination.Name, combination.Use),
                    Sum(load => load[Compression].Or(0)),
                    Sum(load => load[Heating].Or(0)),
                    About(0),
                    About(1)
                );
            }
            column.Draw();
        };
    }

    private static MapForm Axes(Form form) => new(new Key("strong", form, "about the strong axis"), new Key("weak", form, "about the weak axis"));

    private static Key PerAxis(string name, Form form, string help) =>
        new(name, new EitherForm(form, Axes(form)), $"{help}; one value or {{strong, weak}}");

    private static Field Of(Field field, int axis) => field.IsMap ? field[Forms.Inner(field.Key!.Form)!.Keys[axis]] : field;
}
