using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Kinds.Vessels;

/// <summary>The two saddles of a horizontal vessel.</summary>
/// <param name="Load">On each.</param>
internal sealed record Saddles(double Distance, double Width, double Angle, double Load, bool AreWelded, bool HaveRings)
{
    private const double Gravity = 9.80665;

    /// <summary>The pressure of the contents at the bottom of the full vessel; 0 if they are not given.</summary>
    public static double HeadOfContents(Field root, IEnumerable<VesselPart> parts)
    {
        var density = root[SaddleKeys.Saddles][SaddleKeys.Contents].Or(root[SaddleKeys.Contents]).Or(0);
        var cylinders = parts.Where(part => part.Shape == PartShape.Cylinder);
        return density * Gravity * cylinders.Select(part => part.InnerDiameter).DefaultIfEmpty().Max();
    }

    /// <summary>Null if the spec gives none.</summary>
    public static Saddles? Read(Spec spec, VesselPart[] parts)
    {
        var map = spec.Root[SaddleKeys.Saddles];
        if (!map.IsGiven)
        {
            spec.Root.Refuse("only a vessel with 'saddles' takes this", SaddleKeys.Contents);
            return null;
        }

        var cylinders = Array.FindAll(parts, part => part.Shape == PartShape.Cylinder);
        var length = cylinders.Sum(part => part.Length);
        var distance = map[SaddleKeys.Distance];
        if (!(length > 0))
            map.Error("these need a cylinder, and the 'length' of each");
        else if (distance.Number >= length / 2)
            distance.Error($"this is past the middle of the shell, which is {spec.Show(length, Measure.Length)} long");
        return new(
            distance.Number,
            map[SaddleKeys.Width].Number,
            map[SaddleKeys.Angle].Number,
            LoadOf(spec, map, parts),
            map[SaddleKeys.Welded].Or(1) == 1,
            map[SaddleKeys.Rings].IsTrue
        );
    }

    private static double LoadOf(Spec spec, Field map, VesselPart[] parts)
    {
        var contents = map[SaddleKeys.Contents].Or(spec.Root[SaddleKeys.Contents]);
        if (map[SaddleKeys.Load].IsGiven || !contents.IsGiven)
            return map.Require(SaddleKeys.Load, "no 'contents_density' gives it").Number;
        if (spec.Log.Failed)
            return double.NaN;
        if (
            parts.Any(part => part.Shape is PartShape.Cone or PartShape.Sphere)
            || parts.Count(part => part.IsHead) != 2
        )
            contents.Error("the load follows from this only for cylinders with two heads; give the saddles' 'load'");
        else if (parts.Any(part => double.IsNaN(part.Material[MaterialQuantities.Density])))
            contents.Error("the load needs the 'density' of each part's material too");
        return Gravity
            * parts.Sum(part => (contents.Number * PartVolumes.CapacityOf(part)) + PartVolumes.MassOf(part))
            / 2;
    }
}
