using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Schema;
using DesignCheck.Mechanics.Sections;

namespace DesignCheck.Engine.Catalogs;

/// <summary>Reads a layered section, transformed to the component's material or else to its bottom layer's.</summary>
internal static class Laminate
{
    // Far more than any real laminate has; the work of finding its stresses grows with the square of their number.
    private const int MostLayers = 200;

    /// <summary>Null if it has a mistake.</summary>
    /// <param name="own">The component's material.</param>
    public static Stock? Read(
        Field list,
        Func<Field, Material?> materialOf,
        Material own,
        Func<Geometry, CrossSection> build
    )
    {
        if (ReadMaterials(list, materialOf) is not { } materials)
            return null;

        var items = list.Items;
        var canReferToOwn = materials.Contains(own) || !double.IsNaN(own.Substance.ElasticModulus);
        var reference = canReferToOwn ? own : materials[0];
        Layer[] layers = [.. items.Zip(materials, (item, material) => NewLayer(item, material, reference))];
        var unknown = Array.FindIndex(layers, layer => double.IsNaN(layer.Stiffness));
        if (unknown >= 0)
        {
            items[unknown]
                .Error("layers of different materials share load by stiffness, so each needs its elastic_modulus");
            return null;
        }

        var isOneMaterial = materials.All(material => material == reference);
        var together = isOneMaterial ? reference : Equivalent(reference, materials, layers);
        return new Stock(together, build(new LayeredShape(layers)))
        {
            LayerMaterials = materials,
            Joints = [.. items.SkipLast(1).Select((item, i) => JointAbove(item, layers, i))],
        };
    }

    /// <summary>Each layer's, at its thickness. It reports the layers' mistakes, and is null if they leave no section.</summary>
    private static Material[]? ReadMaterials(Field list, Func<Field, Material?> materialOf)
    {
        var items = list.Items;
        var isCountAllowed = items.Length is > 0 and <= MostLayers;
        if (!isCountAllowed)
            list.Error($"give from 1 to the limit of {MostLayers} layers");

        var found = Array.ConvertAll(items, item =>
            materialOf(item[ShapeKeys.LayerMaterial])?.At(RequireThickness(item))
        );
        CheckJoints(items);
        if (!isCountAllowed || found.Contains(null) || !items.All(HasArea))
            return null;
        return [.. found.OfType<Material>()];
    }

    private static double RequireThickness(Field layer) =>
        Math.Min(layer.Require(ShapeKeys.Width).Number, layer.Require(ShapeKeys.Height).Number);

    private static bool HasArea(Field layer) => layer[ShapeKeys.Width].Number * layer[ShapeKeys.Height].Number > 0;

    private static void CheckJoints(Field[] layers)
    {
        foreach (
            var layer in layers.Where(layer => layer.HasAny(ShapeKeys.FastenerCapacity, ShapeKeys.FastenerSpacing))
        )
        {
            layer.Require(ShapeKeys.FastenerCapacity);
            layer.Require(ShapeKeys.FastenerSpacing);
        }

        if (layers is [.., var top])
            top.Refuse(
                "there is no joint on top of the top layer",
                ShapeKeys.JointStrength,
                ShapeKeys.FastenerCapacity
            );
    }

    /// <summary>Where a shear modulus is not known, the layers are taken to have one Poisson's ratio.</summary>
    private static Layer NewLayer(Field item, Material material, Material reference)
    {
        var stiffness = Ratio(MaterialQuantities.ElasticModulus);
        var shearStiffness = Ratio(MaterialQuantities.ShearModulus);
        return new Layer(
            item[ShapeKeys.Width].Number,
            item[ShapeKeys.Height].Number,
            stiffness,
            shearStiffness > 0 ? shearStiffness : stiffness,
            material.Substance.Expansion,
            material.Substance.Density
        );

        double Ratio(Quantity modulus) => material == reference ? 1 : material[modulus] / reference[modulus];
    }

    private static LayerJoint JointAbove(Field item, Layer[] layers, int index) =>
        new(
            layers.Take(index + 1).Sum(layer => layer.Height),
            Math.Min(layers[index].Width, layers[index + 1].Width),
            item[ShapeKeys.JointStrength].Number,
            item[ShapeKeys.FastenerCapacity].Number,
            item[ShapeKeys.FastenerSpacing].Number
        );

    /// <summary>The reference material, with each strength at which the transformed section first has a layer reach its own.</summary>
    private static Material Equivalent(Material reference, Material[] materials, Layer[] layers)
    {
        var lacksShearModulus = materials.Any(material => double.IsNaN(material[MaterialQuantities.ShearModulus]));
        var properties = new Dictionary<Quantity, double>
        {
            [MaterialQuantities.ElasticModulus] = reference[MaterialQuantities.ElasticModulus],
            [MaterialQuantities.ShearModulus] = lacksShearModulus
                ? double.NaN
                : reference[MaterialQuantities.ShearModulus],
            [MaterialQuantities.YieldStrength] = Least(material =>
                material[material.IsBrittle ? MaterialQuantities.UltimateStrength : MaterialQuantities.YieldStrength]
            ),
            [MaterialQuantities.CompressiveYield] = Least(material => material[material.Crushing]),
            [MaterialQuantities.AllowableStress] = Least(material => material[MaterialQuantities.AllowableStress]),
        };
        return new Material(
            "the layers together",
            $"transformed to {reference.Name}, with the strength of the layer that fails first",
            quantity => properties.GetValueOrDefault(quantity, double.NaN),
            isBrittle: false,
            family: "composite"
        );

        double Least(Func<Material, double> strength) =>
            materials.Zip(layers, (material, layer) => strength(material) / layer.Stiffness).Aggregate(Math.Min);
    }
}
