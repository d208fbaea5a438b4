using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Catalogs;

/// <summary>Builds a material from its mapping and those that it is based on.</summary>
internal static class MaterialReader
{
    public static readonly Key Base = Key.Reference("base", "a catalogue entry to start from");

    private static readonly NumberForm Strength = NumberForm.Positive(Measure.Stress);

    private static readonly Dictionary<Quantity, Key> Properties = Material.Given.ToDictionary(
        quantity => quantity,
        quantity => new Key(
            quantity.Name["material.".Length..],
            quantity == Material.PoissonRatio ? new NumberForm(Measure.Number, -1, 0.5, AboveLeast: true)
                : quantity == Material.Expansion ? new NumberForm(Measure.Expansion)
                : NumberForm.Positive(quantity.Type.Measure),
            quantity.Help
        )
    );

    private static readonly Key Name = Key.Text("name", "what reports call it");
    private static readonly Key Source = Key.Text(
        "source",
        "where the values come from, and the condition that they hold for"
    );
    private static readonly Key Behavior = Key.Option(
        "behavior",
        "ductile, the default, or brittle",
        "ductile",
        "brittle"
    );
    private static readonly Key Family = Key.Text(
        "family",
        "steel, aluminium and so on; by default steel where E is 190 to 220 GPa"
    );
    private static readonly Key Curve = new(
        "curve",
        new ListForm(new TupleForm(new NumberForm(Measure.Strain, 0), new NumberForm(Measure.Stress, 0))),
        "engineering [strain, stress] points to rupture"
    );
    private static readonly Key ByThickness = new(
        "by_thickness",
        new ListForm(new TupleForm(NumberForm.Positive(Measure.Length), Strength, Strength)),
        "rows of [greatest thickness, yield strength, ultimate strength]"
    );
    private static readonly Key ByTemperature = new(
        "by_temperature",
        new ListForm(new TupleForm(NumberForm.Positive(Measure.Temperature), new NumberForm(Measure.Number, 0, 1))),
        "rows of [temperature, share of the yield strength kept]; beyond the last, the strengths are not known"
    );
    private static readonly Key ColdFormed = Key.Flag(
        "cold_formed",
        "its hollow sections are formed cold, and so have the larger corners"
    );

    public static readonly MapForm Keys = new([
        Base,
        Name,
        Source,
        .. Properties.Values,
        Behavior,
        Family,
        Curve,
        ByThickness,
        ByTemperature,
        ColdFormed,
    ]);

    public static readonly Form NameOrMap = new EitherForm(Form.Name, Keys);

    private static readonly Quantity[] Elastic =
    [
        Material.ElasticModulus,
        Material.PoissonRatio,
        Material.ShearModulus,
    ];

    /// <param name="chain">The mapping itself, then each base in turn, with their catalogue names.</param>
    public static Material Read(List<(string? Name, Field Map)> chain)
    {
        int LevelOf(Key key) =>
            chain.FindIndex(link => link.Map[key].IsGiven) is >= 0 and var level ? level : chain.Count;
        Field Get(Key key) => LevelOf(key) is var level && level < chain.Count ? chain[level].Map[key] : Field.Absent;
        var values = Properties.ToDictionary(each => each.Key, each => Get(each.Value).Number);
        // Two elastic constants fix the third, so a base's third one gives way.
        if (
            Elastic.OrderBy(each => LevelOf(Properties[each])).ToList() is [_, var second, var third]
            && LevelOf(Properties[third]) > LevelOf(Properties[second])
        )
            values[third] = double.NaN;
        values[Material.Toughness] = Toughness(Get(Curve));
        foreach (
            var (yield, ultimate) in new[]
            {
                (Material.YieldStrength, Material.UltimateStrength),
                (Material.CompressiveYield, Material.CompressiveStrength),
            }
        )
        {
            var low = Properties[yield];
            var high = Properties[ultimate];
            if (values[yield] > values[ultimate])
                Get(LevelOf(low) < LevelOf(high) ? low : high).Error($"the {low.Name} is above the {high.Name}");
        }
        // A strength stated over a base's table replaces it.
        var isBrittle = Get(Behavior).Text == "brittle";
        var strengthLevel = LevelOf(Properties[isBrittle ? Material.UltimateStrength : Material.YieldStrength]);
        var table = strengthLevel < LevelOf(ByThickness) ? Field.Absent : Get(ByThickness);
        var ownUltimate = LevelOf(Properties[Material.UltimateStrength]) < LevelOf(ByThickness);
        (double UpTo, double Yield, double Ultimate)[] grades =
        [
            .. table
                .Items.Where(row => row.Items.Length == 3)
                .Select(row =>
                    (row.Items[0].Number, row.Items[1].Number, ownUltimate ? double.NaN : row.Items[2].Number)
                ),
        ];
        if (
            grades.Zip(grades.Skip(1)).Any(rows => rows.First.UpTo >= rows.Second.UpTo)
            || grades.Any(row => row.Yield > row.Ultimate)
        )
            table.Error("the rows must rise in thickness, each with its yield strength at most its ultimate strength");
        if (ownUltimate && !isBrittle && grades.Length > 0 && values[Material.UltimateStrength] < grades[0].Yield)
            Get(Properties[Material.UltimateStrength]).Error("the yield_strength is above the ultimate_strength");
        if (grades.Length > 0 && !isBrittle && double.IsNaN(values[Material.YieldStrength]))
            values[Material.YieldStrength] = grades[0].Yield;
        if (grades.Length > 0 && double.IsNaN(values[Material.UltimateStrength]))
            values[Material.UltimateStrength] = grades[0].Ultimate;
        values[Material.GradeStrength] = GradeStrength(chain);
        UnlikelyMaterial.Refuse(values, Get(Family).Text, quantity => Get(Properties[quantity]));

        var own = chain[0];
        var basis = chain.Count > 1 ? chain[1].Name : null;
        var source = own.Map[Source].Text
            ?? (own.Name is null ? "given in the spec" : $"the catalogue {own.Map.Node.Source.File}");
        return new Material(
            own.Map[Name].Text ?? own.Name ?? (basis is null ? "as given" : $"{basis}, modified"),
            basis is null ? source : $"{source}; based on {basis}",
            quantity => values[quantity],
            isBrittle,
            Get(Family).Text
        )
        {
            Grades = grades,
            Retention = ReadRetention(strengthLevel < LevelOf(ByTemperature) ? Field.Absent : Get(ByTemperature)),
            IsColdFormed = Get(ColdFormed).IsTrue,
        };
    }

    /// <summary>That of the thinnest products of the last base, whatever a certificate says.</summary>
    private static double GradeStrength(List<(string? Name, Field Map)> chain)
    {
        foreach (var (_, map) in Enumerable.Reverse(chain))
        {
            var stated = map[Properties[Material.YieldStrength]];
            if (stated.IsGiven)
                return stated.Number;
            if (map[ByThickness].Items is [{ Items: [_, var thinnest, _] }, ..])
                return thinnest.Number;
        }
        return double.NaN;
    }

    private static Retention ReadRetention(Field table)
    {
        RetentionRow[] rows =
        [
            .. table
                .Items.Where(row => row.Items.Length == 2)
                .Select(row => new RetentionRow(row.Items[0].Number, row.Items[1].Number)),
        ];
        if (rows.Zip(rows.Skip(1)).Any(pair => pair.First.Kelvin >= pair.Second.Kelvin))
            table.Error("the rows must rise in temperature");
        return new Retention(rows);
    }

    /// <summary>The area under the curve, which starts at the origin.</summary>
    private static double Toughness(Field curve)
    {
        var area = 0.0;
        var strain = 0.0;
        var stress = 0.0;
        foreach (var point in curve.Items.Where(point => point.Items.Length == 2))
        {
            if (point.Items[0].Number < strain)
                point.Error("the strains must rise from one point to the next");
            area += (point.Items[0].Number - strain) * (point.Items[1].Number + stress) / 2;
            strain = point.Items[0].Number;
            stress = point.Items[1].Number;
        }
        return curve.IsGiven ? area : double.NaN;
    }
}
