using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Catalogs;

/// <summary>The keys of a material's mapping.</summary>
internal static class MaterialKeys
{
    private static readonly NumberForm Strength = NumberForm.Positive(Measure.Stress);

    public static readonly Key Base = Key.Reference("base", "a catalogue entry to start from");
    public static readonly Dictionary<Quantity, Key> Properties = MaterialQuantities.Given.ToDictionary(
        property => property,
        property => new Key(property.Name["material.".Length..], FormOf(property), property.Help)
    );
    public static readonly Key Name = Key.Text("name", "what reports call it");
    public static readonly Key Source = Key.Text(
        "source",
        "where the values come from, and the condition that they hold for"
    );
    public static readonly Key Behavior = Key.Option(
        "behavior",
        "ductile, the default, or brittle",
        "ductile",
        "brittle"
    );
    public static readonly Key Family = Key.Text(
        "family",
        "steel, aluminium and so on; by default steel where E is 190 to 220 GPa"
    );
    public static readonly Key Curve = new(
        "curve",
        new ListForm(new TupleForm(new NumberForm(Measure.Strain, 0), new NumberForm(Measure.Stress, 0))),
        "engineering [strain, stress] points to rupture"
    );
    public static readonly Key ByThickness = new(
        "by_thickness",
        new ListForm(new TupleForm(NumberForm.Positive(Measure.Length), Strength, Strength)),
        "rows of [greatest thickness, yield strength, ultimate strength]"
    );
    public static readonly Key ByTemperature = new(
        "by_temperature",
        new ListForm(new TupleForm(NumberForm.Positive(Measure.Temperature), new NumberForm(Measure.Number, 0, 1))),
        "rows of [temperature, share of the yield strength kept]; beyond the last, the strengths are not known"
    );
    public static readonly Key ColdFormed = Key.Flag(
        "cold_formed",
        "its hollow sections are formed cold, and so have the larger corners"
    );

    public static readonly Key Chart = new(
        "external_pressure_chart",
        new ListForm(new TupleForm(NumberForm.Positive(Measure.Number), Strength)),
        "[A, B] points of its ASME chart, at the design temperature"
    );

    public static readonly Key[] All =
    [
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
        Chart,
    ];

    private static NumberForm FormOf(Quantity property)
    {
        if (property == MaterialQuantities.PoissonRatio)
            return new NumberForm(
                Measure.Number,
                Material.LeastPoissonRatio,
                Material.GreatestPoissonRatio,
                AboveLeast: true
            );

        // Some fibres shrink as they warm.
        return property == MaterialQuantities.Expansion
            ? new NumberForm(Measure.Expansion)
            : NumberForm.Positive(property.Type.Measure);
    }
}
