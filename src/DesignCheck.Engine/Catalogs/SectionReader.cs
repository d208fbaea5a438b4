using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Schema;
using DesignCheck.Mechanics.Sections;

namespace DesignCheck.Engine.Catalogs;

/// <summary>Reads a section's mapping, and refuses dimensions that make no shape.</summary>
internal static class SectionReader
{
    public static readonly Key Base = Key.Reference(
        "base",
        "a catalogue entry to start from, to rotate it or restate a property"
    );
    public static readonly Key Source = Key.Text("source", "where the values come from");
    public static readonly Key Rotated = Key.Flag("rotated", "turns the section by 90°");

    private static readonly Key ShapeKey = new("shape", OptionForm.Of<Shape>(), "the shape");
    private static readonly Key[] Properties = Array.ConvertAll(SectionQuantities.Statable, NewPropertyKey);
    private static readonly Key[] OnlyWithoutOutline =
    [
        KeyOf(SectionQuantities.WebArea),
        KeyOf(SectionQuantities.TorsionModulus),
    ];

    public static readonly MapForm Keys = new([ShapeKey, Base, .. ShapeKeys.All, .. Properties, Rotated, Source]);
    public static readonly Form NameOrMap = new EitherForm(Form.Name, Keys);

    /// <summary>Reports the mistakes in a catalogue's entry.</summary>
    public static void Check(Field map)
    {
        if (!map[Base].IsGiven)
            Read(map);
    }

    public static void RefuseSizes(Field map) =>
        map.Refuse("the shape and its dimensions come from 'base'", [ShapeKey, .. ShapeKeys.All]);

    /// <summary>Null if it has a mistake. The layers of a layered section are left to the caller, who knows the materials.</summary>
    public static Geometry? Read(Field map)
    {
        if (!map.IsMap || map.Require(ShapeKey).Text is not { } word)
            return null;

        var shape = map[ShapeKey].Or(Shape.Properties);
        var keys = ShapeKeys.Of(shape);
        RefuseOtherSizes(map, keys, word);
        if (shape != Shape.Properties)
            map.Refuse("this is computed from the shape; only a 'properties' section states it", OnlyWithoutOutline);
        if (!RequireSizes(map, keys) || Array.Exists(map.Items, item => item.IsFaulty))
            return null;

        var geometry = keys.Build(map);
        if (geometry.Misfit is not { } misfit)
            return geometry;
        map.Error(misfit);
        return null;
    }

    /// <summary>Where a property is stated, in a mapping or in one whose values win.</summary>
    public static Field StatedField(Quantity property, Field map, Field over)
    {
        var key = KeyOf(property);
        return over[key].Or(map[key]);
    }

    /// <param name="over">A mapping whose values win.</param>
    public static Stated ReadStated(Field map, Field over)
    {
        if (!map.HasAny(Properties) && !over.HasAny(Properties))
            return Stated.Nothing;

        var stated = NewStated(property => StatedField(property, map, over).Number);
        if (stated.IWeak > stated.IStrong)
        {
            StatedField(SectionQuantities.IWeak, map, over)
                .Error("i_weak is larger than i_strong; to bend a section about its weak axis, give 'rotated: true'");
        }

        return stated;
    }

    private static Stated NewStated(Func<Quantity, double> given) =>
        new(
            given(SectionQuantities.Area),
            given(SectionQuantities.IStrong),
            given(SectionQuantities.IWeak),
            given(SectionQuantities.SStrong),
            given(SectionQuantities.SWeak),
            given(SectionQuantities.ZStrong),
            given(SectionQuantities.ZWeak),
            given(SectionQuantities.TorsionConstant),
            given(SectionQuantities.WarpingConstant),
            given(SectionQuantities.ShearArea),
            given(SectionQuantities.WebArea),
            given(SectionQuantities.TorsionModulus)
        );

    /// <summary>Only the warping constant may be zero.</summary>
    private static Key NewPropertyKey(Quantity property) =>
        new(
            property.Name["section.".Length..],
            new NumberForm(property.Type.Measure, 0, AboveLeast: property != SectionQuantities.WarpingConstant),
            property.Help
        );

    private static Key KeyOf(Quantity property) => Properties[Array.IndexOf(SectionQuantities.Statable, property)];

    private static void RefuseOtherSizes(Field map, ShapeKeys keys, string shape)
    {
        foreach (var item in map.Items)
        {
            if (!ShapeKeys.All.Contains(item.Key) || keys.Needed.Contains(item.Key) || keys.Optional.Contains(item.Key))
                continue;
            var taken = string.Join(", ", keys.Taken.Select(key => key.Name));
            var advice = keys.Needed.Length > 0 ? $"; it takes {taken}" : "";
            item.Error($"the shape '{shape}' does not take this{advice}");
        }
    }

    /// <summary>Reports each one that is missing, and tells whether all are sound.</summary>
    private static bool RequireSizes(Field map, ShapeKeys keys)
    {
        var isWhole = true;
        foreach (var key in keys.Needed)
            isWhole &= map.Require(key) is { IsGiven: true, IsFaulty: false };
        return isWhole && (!keys.NeedsOneOptional || map.OneOf(keys.Optional).IsGiven);
    }
}
