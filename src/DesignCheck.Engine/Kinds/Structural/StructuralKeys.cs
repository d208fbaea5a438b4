using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Sections;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>The keys that straight members, trusses and frames share, and how to read them.</summary>
internal static class StructuralKeys
{
    public static readonly string[] FreedomNames = ["x", "y", "z", "rx", "ry", "rz"];
    public static readonly string[] ForceNames = ["fx", "fy", "fz", "mx", "my", "mz"];
    public static readonly string[] MotionNames = ["ux", "uy", "uz", "rx", "ry", "rz"];

    public static readonly Key[] Forces =
    [
        .. ForceNames.Select(
            (name, i) =>
                Key.Number(
                    name,
                    i < 3 ? Measure.Force : Measure.Moment,
                    $"a {(i < 3 ? "force along" : "moment about")} {name[1]}"
                )
        ),
    ];
    public static readonly Key[] Lines =
    [
        Line("wx", Measure.LineLoad, "a load along x"),
        Line("wy", Measure.LineLoad, "a load along y"),
        Line("wz", Measure.LineLoad, "a load along z"),
    ];

    private static readonly Key[] Stiffnesses =
    [
        .. FreedomNames.Select(
            (name, i) => Key.AtLeast(name, i < 3 ? Measure.LineLoad : Measure.RotationalStiffness, 0, "stiffness")
        ),
    ];
    private static readonly Key[] Motions =
    [
        .. FreedomNames.Select((name, i) => Key.Number(name, i < 3 ? Measure.Length : Measure.Slope, "signed")),
    ];

    public static readonly Key Fix = new(
        "fix",
        new ListForm(new OptionForm(FreedomNames)),
        "the freedoms that it holds, in place of a type"
    );
    public static readonly Key Springs = Key.Map("springs", "elastic restraints: {y: 5 kN/mm}", Stiffnesses);
    public static readonly Key Settlement = Key.Map(
        "displacement",
        "a settlement: {y: -5 mm}; it enters each combination at factor 1",
        Motions
    );
    public static readonly Key Heating = Key.Number(
        "temperature_change",
        Measure.TemperatureChange,
        "uniform across the section"
    );
    public static readonly Key Misfit = Key.Number("misfit", Measure.Length, "how much too long it was made");
    public static readonly Key SelfWeight = Key.Flag("self_weight", "its own weight, in −y");
    public static readonly Key ShearDeformation = Key.Flag(
        "shear_deformation",
        "lets transverse shear add to the flexibility; by default false"
    );
    public static readonly Key Plastic = Key.Flag(
        "plastic",
        "elastic-perfectly plastic under axial load: load, then unload"
    );
    public static readonly Key Name = Key.Reference("name", "what results call it");
    public static readonly Key RequiredName = Name.Required();
    public static readonly Key Direction = Key.Option("direction", "of the blow", "x", "y", "z", "-x", "-y", "-z")
        .Required();
    public static readonly Key UnitDirection = Key.Option(
            "direction",
            "of the displacement or rotation",
            [.. FreedomNames, .. FreedomNames.Select(name => "-" + name)]
        )
        .Required();
    public static readonly Key Mass = Key.Positive("mass", Measure.Mass, "its mass").Required();
    public static readonly Key Height = Key.AtLeast(
        "height",
        Measure.Length,
        0,
        "it falls this far along its direction, and then through the deflection"
    );
    public static readonly Key Velocity = Key.AtLeast(
        "velocity",
        Measure.Velocity,
        0,
        "as it strikes; along -y its weight acts too"
    );

    public static Key Line(string name, Measure measure, string help) =>
        new(
            name,
            new EitherForm(new NumberForm(measure), new TupleForm(new NumberForm(measure), new NumberForm(measure))),
            $"{help}, per length: one value or [start, end]"
        );

    public static Key Impact(Key place) =>
        Key.Map("impact", "a falling or moving mass", place, Direction, Mass, Height, Velocity);

    public static Key UnitLoads(Key place) =>
        Key.ListOf(
            "unit_loads",
            "displacements to find by virtual work, with each member's share",
            RequiredName,
            place,
            UnitDirection
        );

    public static Vector6 SixOf(Field map, Key[] keys, Func<Field, double>? value = null)
    {
        Span<double> values = stackalloc double[6];
        for (var i = 0; i < keys.Length; i++)
            values[i] = map[keys[i]] is { IsGiven: true } field ? value?.Invoke(field) ?? field.Number : 0;
        return Vector6.Of(values);
    }

    /// <summary>A distributed load at its start and at its end.</summary>
    public static (Vector6 Start, Vector6 End) LineOf(Field map, Key[] keys) =>
        (
            SixOf(map, keys, field => field.Items.Length == 2 ? field.Items[0].Number : field.Number),
            SixOf(map, keys, field => field.Items.Length == 2 ? field.Items[1].Number : field.Number)
        );

    /// <summary>The unit force or moment that a direction names.</summary>
    public static Vector6 Along(Field direction) =>
        direction.Text is { } text
            ? (text[0] == '-' ? -1 : 1) * Vector6.Unit(Array.IndexOf(FreedomNames, text.TrimStart('-')))
            : Vector6.Unit(0);

    public static Strike ReadStrike(Field map, Func<Vector6, Load> place)
    {
        map.OneOf(Height, Velocity);
        var velocity = map[Velocity].Number;

        // A mass that moves down goes on falling through the deflection, as if from the height that gives its velocity.
        var fall = map[Direction].Text == "-y" ? velocity * velocity / (2 * UnitTable.Gravity) : double.NaN;
        return new(place(Along(map[Direction])), map[Mass].Number, map[Height].Or(fall), velocity, map);
    }

    public static List<UnitLoad> ReadUnitLoads(Field list, Func<Field, Vector6, Load> place)
    {
        var all = new Names<UnitLoad>();
        foreach (var item in list.Items.Where(item => item[RequiredName].Text is not null))
            all.Add(
                item[RequiredName].Text!,
                new(
                    item[RequiredName].Text!,
                    place(item, Along(item[UnitDirection])),
                    Along(item[UnitDirection]).Linear == default,
                    item
                ),
                item[RequiredName]
            );
        return [.. all.Values];
    }

    /// <param name="type">The support's type.</param>
    /// <param name="types">What each type holds, in the order of its words.</param>
    public static Support ReadSupport(Field map, int node, Field type, Freedoms[] types)
    {
        if (type.IsGiven)
            map.Refuse("give 'type' or 'fix', not both", Fix);
        else if (map.IsMap && map.IsSound && !map.HasAny(Fix, Springs))
            map.Error("give its 'type', the freedoms that it holds under 'fix', or its 'springs'");
        var held = double.IsNaN(type.Number) ? Freedoms.None : types[(int)type.Number];
        foreach (var freedom in map[Fix].Items.Where(freedom => !freedom.IsFaulty))
            held |= (Freedoms)(1 << (int)freedom.Number);
        // A spring says how stiffly a freedom is held, so it takes the place of the type's rigid hold.
        foreach (var spring in map[Springs].Items)
            held &= ~(Freedoms)(1 << Array.IndexOf(Stiffnesses, spring.Key));
        var support = new Support(node, held, SixOf(map[Springs], Stiffnesses), SixOf(map[Settlement], Motions));
        foreach (
            var motion in map[Settlement]
                .Items.Where(motion =>
                    motion.Number != 0 && map.IsSound && !support.Holds(Array.IndexOf(Motions, motion.Key))
                )
        )
            motion.Error("the support does not hold this freedom, so it cannot move it");
        return support;
    }

    /// <summary>Reports a length between braces that could only be a slip of the unit.</summary>
    public static void RefuseTinyLength(Field length, Section? section)
    {
        // No brace is closer to the next than a quarter of the section's smaller side.
        const double Closest = 0.25;
        if (
            section is not null
            && length.Number > 0
            && length.Number < Closest * Math.Min(section.Geometry.Width, section.Geometry.Height)
        )
            length.Error("this is far less than the section is wide; is mm written for m?");
    }

    /// <summary>Reports a weight or a heating that a stock lacks the property for.</summary>
    public static void RequireProperty(Field load, IEnumerable<Stock?> stocks, Quantities.Quantity property)
    {
        foreach (var stock in stocks.OfType<Stock>())
        {
            if (
                (stock.Section.Shape == Shape.Layers ? stock.LayerMaterials : [stock.Material]).Any(material =>
                    double.IsNaN(material[property])
                )
            )
                load.Error($"this needs '{property.Name}', which is not given");
            if (property == Material.Density && double.IsNaN(stock.Section.Area))
                load.Error("this needs 'section.area', which is not given");
        }
    }

    public static void CheckPlastic(Field plastic, IEnumerable<SegmentStock> stocks, List<Applied> loads)
    {
        if (!plastic.IsTrue)
            return;
        if (
            stocks.Any(stock =>
                stock.End is not null || stock.Start.Section.Shape == Shape.Layers || stock.Start.Material.IsBrittle
            )
        )
            plastic.Error("a plastic analysis needs prismatic members, each of one ductile material");
        if (loads.Exists(load => load.Strike is not null))
            plastic.Error("an impact is worked out elastically, so it cannot be part of a plastic analysis");
    }
}
