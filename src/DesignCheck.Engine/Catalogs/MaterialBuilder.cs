using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Schema;
using DesignCheck.Mechanics.Shells;

namespace DesignCheck.Engine.Catalogs;

/// <summary>Builds one material from its mapping and those that it is based on, and reports their mistakes.</summary>
internal sealed class MaterialBuilder(MaterialChain chain)
{
    // A chart is drawn for a modulus of its own, which is within this factor of any that is tabled for the material.
    private const double GreatestChartOverElastic = 1.5;

    private static readonly Quantity[] ElasticConstants =
    [
        MaterialQuantities.ElasticModulus,
        MaterialQuantities.PoissonRatio,
        MaterialQuantities.ShearModulus,
    ];

    private readonly Dictionary<Quantity, double> values = MaterialQuantities.Given.ToDictionary(
        property => property,
        property => chain[KeyOf(property)].Number
    );
    private readonly bool isBrittle = chain[MaterialKeys.Behavior].Text == "brittle";

    /// <summary>Whether an ultimate strength is stated over a base's table of thicknesses.</summary>
    private bool HasOwnUltimate =>
        chain.Overrides(KeyOf(MaterialQuantities.UltimateStrength), MaterialKeys.ByThickness);

    public Material Build()
    {
        DropInheritedElasticConstant();
        values[MaterialQuantities.Toughness] = Toughness(chain[MaterialKeys.Curve]);
        RefuseYieldAbove(MaterialQuantities.YieldStrength, MaterialQuantities.UltimateStrength);
        RefuseYieldAbove(MaterialQuantities.CompressiveYield, MaterialQuantities.CompressiveStrength);

        var grades = ReadGrades();
        if (grades is [var thinnest, ..])
            TakeNominalStrengths(thinnest);
        values[MaterialQuantities.GradeStrength] = GradeStrength();

        var family = chain[MaterialKeys.Family].Text;
        UnlikelyMaterial.Refuse(values, family, property => chain[KeyOf(property)]);
        return new Material(Name(), Source(), property => values[property], isBrittle, family)
        {
            Grades = grades,
            Retention = ReadRetention(),
            ChartPoints = ReadChart(),
            IsColdFormed = chain[MaterialKeys.ColdFormed].IsTrue,
        };
    }

    private static Key KeyOf(Quantity property) => MaterialKeys.Properties[property];

    /// <summary>The area under the curve, which starts at the origin, by the trapezium rule.</summary>
    private static double Toughness(Field curve)
    {
        var area = 0.0;
        var lastStrain = 0.0;
        var lastStress = 0.0;
        foreach (var point in curve.Items)
        {
            if (point.Items is not [var strain, var stress])
                continue;
            if (strain.Number < lastStrain)
                point.Error("the strains must rise from one point to the next");
            area += (strain.Number - lastStrain) * (stress.Number + lastStress) / 2;
            lastStrain = strain.Number;
            lastStress = stress.Number;
        }

        return curve.IsGiven ? area : double.NaN;
    }

    private string Name()
    {
        var unnamed = chain.BaseName is { } basis ? $"{basis}, modified" : "as given";
        return chain.Own.Map[MaterialKeys.Name].Text ?? chain.Own.Name ?? unnamed;
    }

    private string Source()
    {
        var own = chain.Own;
        var source = own.Map[MaterialKeys.Source].Text
            ?? (own.Name is null ? "given in the spec" : $"the catalogue {own.Map.Node.Source.File}");
        return chain.BaseName is { } basis ? $"{source}; based on {basis}" : source;
    }

    /// <summary>Two elastic constants fix the third, so a base's third one gives way.</summary>
    private void DropInheritedElasticConstant()
    {
        var nearestFirst = ElasticConstants.OrderBy(constant => chain.LevelOf(KeyOf(constant))).ToList();
        if (nearestFirst is [_, var second, var third] && chain.Overrides(KeyOf(second), KeyOf(third)))
            values[third] = double.NaN;
    }

    /// <summary>The mistake is put on the one that is given nearer.</summary>
    private void RefuseYieldAbove(Quantity yield, Quantity ultimate)
    {
        var low = KeyOf(yield);
        var high = KeyOf(ultimate);
        if (values[yield] > values[ultimate])
            chain[chain.Overrides(low, high) ? low : high].Error($"the {low.Name} is above the {high.Name}");
    }

    /// <summary>A strength that is stated over a base's table replaces the table.</summary>
    private Field StrengthTable(Key table)
    {
        var strength = KeyOf(isBrittle ? MaterialQuantities.UltimateStrength : MaterialQuantities.YieldStrength);
        return chain.Overrides(strength, table) ? Field.Absent : chain[table];
    }

    private ThicknessGrade[] ReadGrades()
    {
        var table = StrengthTable(MaterialKeys.ByThickness);
        var grades = new List<ThicknessGrade>();
        foreach (var row in table.Items)
        {
            if (row.Items is [var upTo, var yield, var ultimate])
                grades.Add(new(upTo.Number, yield.Number, HasOwnUltimate ? double.NaN : ultimate.Number));
        }

        var isOutOfOrder = grades.Zip(grades.Skip(1)).Any(rows => rows.First.UpTo >= rows.Second.UpTo);
        if (isOutOfOrder || grades.Any(row => row.Yield > row.Ultimate))
            table.Error("the rows must rise in thickness, each with its yield strength at most its ultimate strength");
        return [.. grades];
    }

    /// <summary>Where no strength is stated, that of the thinnest products stands for the material.</summary>
    private void TakeNominalStrengths(ThicknessGrade thinnest)
    {
        if (HasOwnUltimate && !isBrittle && values[MaterialQuantities.UltimateStrength] < thinnest.Yield)
            chain[KeyOf(MaterialQuantities.UltimateStrength)]
                .Error("the yield_strength is above the ultimate_strength");
        if (!isBrittle && double.IsNaN(values[MaterialQuantities.YieldStrength]))
            values[MaterialQuantities.YieldStrength] = thinnest.Yield;
        if (double.IsNaN(values[MaterialQuantities.UltimateStrength]))
            values[MaterialQuantities.UltimateStrength] = thinnest.Ultimate;
    }

    /// <summary>That of the thinnest products of the last base, whatever a certificate says.</summary>
    private double GradeStrength()
    {
        foreach (var map in chain.FromLastBase)
        {
            var stated = map[KeyOf(MaterialQuantities.YieldStrength)];
            if (stated.IsGiven)
                return stated.Number;
            if (map[MaterialKeys.ByThickness].Items is [{ Items: [_, var thinnest, _] }, ..])
                return thinnest.Number;
        }

        return double.NaN;
    }

    private Retention ReadRetention()
    {
        var table = StrengthTable(MaterialKeys.ByTemperature);
        var rows = new List<RetentionRow>();
        foreach (var row in table.Items)
        {
            if (row.Items is [var temperature, var share])
                rows.Add(new(temperature.Number, share.Number));
        }

        if (rows.Zip(rows.Skip(1)).Any(pair => pair.First.Kelvin >= pair.Second.Kelvin))
            table.Error("the rows must rise in temperature");
        return new Retention([.. rows]);
    }

    private ChartPoint[] ReadChart()
    {
        var points = new List<ChartPoint>();
        foreach (var row in chain[MaterialKeys.Chart].Items)
        {
            if (row.Items is not [var a, var b])
                continue;
            if (points.Count > 0 && (a.Number <= points[^1].A || b.Number < points[^1].B))
                row.Error("the points are out of order: A must rise from one to the next, and B must not fall");
            if (b.Number > GreatestChartOverElastic * a.Number * values[MaterialQuantities.ElasticModulus] / 2)
                row.Error("B is far above the elastic line, A·E/2; check its unit, and that A is a strain");
            points.Add(new(a.Number, b.Number));
        }
        return [.. points];
    }
}
