using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Schema;
using DesignCheck.Mechanics.Sections;

namespace DesignCheck.Engine.Catalogs;

/// <summary>Reads a layered section, transformed to the component's material or else to its bottom layer's.</summary>
internal static class Laminate
{
    private const int MostLayers = 200;

    public static Stock? Read(
        Field list,
        Func<Field, Material?> materialOf,
        Material own,
        Func<Geometry, CrossSection> build
    )
    {
        var items = list.Items;
        if (items.Length is 0 or > MostLayers)
            list.Error($"give from 1 to the limit of {MostLayers} layers");
        var found = Array.ConvertAll(items, item =>
            materialOf(item[SectionReader.LayerMaterial])
                ?.At(Math.Min(item.Require(SectionReader.Width).Number, item.Require(SectionReader.Height).Number))
        );
        foreach (
            var item in items.Where(item => item.HasAny(SectionReader.FastenerCapacity, SectionReader.FastenerSpacing))
        )
            _ = (item.Require(SectionReader.FastenerCapacity), item.Require(SectionReader.FastenerSpacing));
        items
            .LastOrDefault()
            ?.Refuse(
                "there is no joint on top of the top layer",
                SectionReader.JointStrength,
                SectionReader.FastenerCapacity
            );
        if (
            items.Length is 0 or > MostLayers
            || found.Contains(null)
            || !items.All(item => item[SectionReader.Width].Number * item[SectionReader.Height].Number > 0)
        )
            return null;
        var materials = Array.ConvertAll(found, material => material!);
        var reference = materials.Contains(own) || !double.IsNaN(own.Substance.ElasticModulus) ? own : materials[0];
        double Ratio(Material material, Quantity modulus) =>
            material == reference ? 1 : material[modulus] / reference[modulus];
        Layer[] layers =
        [
            .. items.Zip(materials, (item, material) =>
                new Layer(
                    item[SectionReader.Width].Number,
                    item[SectionReader.Height].Number,
                    Ratio(material, Material.ElasticModulus),
                    Ratio(material, Material.ShearModulus) is > 0 and var shear
                        ? shear
                        : Ratio(material, Material.ElasticModulus),
                    material.Substance.Expansion,
                    material.Substance.Density
                )
            ),
        ];
        if (Array.FindIndex(layers, layer => double.IsNaN(layer.Stiffness)) is >= 0 and var unknown)
        {
            items[unknown]
                .Error("layers of different materials share load by stiffness, so each needs its elastic_modulus");
            return null;
        }
        var geometry = new Geometry(Shape.Layers, layers.Sum(layer => layer.Height), layers.Max(layer => layer.Width))
        {
            Layers = layers,
        };
        LayerJoint[] joints =
        [
            .. items
                .SkipLast(1)
                .Select(
                    (item, i) =>
                        new LayerJoint(
                            layers.Take(i + 1).Sum(layer => layer.Height),
                            Math.Min(layers[i].Width, layers[i + 1].Width),
                            item[SectionReader.JointStrength].Number,
                            item[SectionReader.FastenerCapacity].Number,
                            item[SectionReader.FastenerSpacing].Number
                        )
                ),
        ];
        return new Stock(
            materials.All(material => material == reference) ? reference : Equivalent(reference, materials, layers),
            build(geometry)
        )
        {
            LayerMaterials = materials,
            Joints = joints,
        };
    }

    /// <summary>The reference material, with each strength at which the transformed section first has a layer reach its own.</summary>
    private static Material Equivalent(Material reference, Material[] materials, Layer[] layers)
    {
        double Least(Func<Material, double> strength) =>
            materials.Zip(layers, (material, layer) => strength(material) / layer.Stiffness).Aggregate(Math.Min);
        double Property(Quantity quantity) =>
            quantity == Material.ElasticModulus ? reference[quantity]
            : quantity == Material.ShearModulus
                ? materials.Any(material => double.IsNaN(material[quantity])) ? double.NaN
                    : reference[quantity]
            : quantity == Material.YieldStrength
                ? Least(material => material[material.IsBrittle ? Material.UltimateStrength : quantity])
            : quantity == Material.CompressiveYield ? Least(material => material[material.Crushing])
            : quantity == Material.AllowableStress ? Least(material => material[quantity])
            : double.NaN;
        return new Material(
            "the layers together",
            $"transformed to {reference.Name}, with the strength of the layer that fails first",
            Property,
            false,
            "composite"
        );
    }
}
