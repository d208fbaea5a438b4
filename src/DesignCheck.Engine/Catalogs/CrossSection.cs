using System.Collections.Concurrent;
using DesignCheck.Engine.Quantities;
using DesignCheck.Mechanics.Sections;
using static DesignCheck.Engine.Catalogs.SectionQuantities;

namespace DesignCheck.Engine.Catalogs;

/// <summary>A section with its name, and the values of its quantities.</summary>
internal sealed class CrossSection
{
    // Keeps the memory bounded when every component has a section of its own.
    private const int MostCached = 20_000;
    private static readonly ConcurrentDictionary<CacheKey, CrossSection> Cache = new();
    private static int cached;
    private Values? values;

    public CrossSection(Section section, string name, string source)
    {
        Section = section;
        Name = name;
        Source = source;
    }

    public Section Section { get; }

    public string Name { get; }

    public string Source { get; }

    public Values Values => values ??= NewValues();

    /// <summary>Libraries use the same few sections over and over, and their integrals cost more than a beam's analysis.</summary>
    public static CrossSection Of(Geometry geometry, Stated stated, bool rotated, string name, string source)
    {
        var key = new CacheKey(geometry, stated, rotated, name, source);
        if (Cache.TryGetValue(key, out var known))
            return known;

        // Layers compare by reference, so they would never be found again.
        var made = new CrossSection(new Section(geometry, stated, rotated), name, source);
        if (geometry.IsLayered)
            return made;
        var count = Interlocked.Increment(ref cached);
        return count > MostCached ? made : Cache.GetOrAdd(key, made);
    }

    /// <summary>Itself, unless it is an angle. That bends along its legs, so what is stated of its principal axes is dropped.</summary>
    public CrossSection HeldSideways()
    {
        if (Section.Geometry is not AngleShape angle)
            return this;
        var stated = Section.Stated;
        var kept = new Stated(
            Area: stated.Area,
            TorsionConstant: stated.TorsionConstant,
            WarpingConstant: stated.WarpingConstant
        );
        return Of(angle with { IsHeldSideways = true }, kept, Section.Rotated, $"{Name}, held sideways", Source);
    }

    /// <summary>As a spec writes it.</summary>
    public static string WordFor(Shape shape) => ShapeName.Type.Options![(int)shape];

    private static void SetProperties(Values values, Section section) =>
        values
            .Set(Area, section.Area)
            .Set(IStrong, section.Strong.SecondMoment)
            .Set(IWeak, section.Weak.SecondMoment)
            .Set(SStrong, section.Strong.ElasticModulus)
            .Set(SWeak, section.Weak.ElasticModulus)
            .Set(ZStrong, section.Strong.PlasticModulus)
            .Set(ZWeak, section.Weak.PlasticModulus)
            .Set(TorsionConstant, section.TorsionConstant)
            .Set(WarpingConstant, section.WarpingConstant)
            .Set(ShearArea, section.Y.ShearArea)
            .Set(WebArea, section.Stated.WebArea)
            .Set(TorsionModulus, section.Stated.TorsionModulus)
            .Set(Centroid, section.Centroid)
            .Set(ShapeFactor, section.Y.PlasticModulus / section.Y.ElasticModulus)
            .Set(FormFactor, section.Area / section.Y.ShearArea);

    private static void SetDimensions(Values values, Geometry geometry)
    {
        var plates = geometry.Plates;
        values
            .Set(ShearCenter, geometry.ShearCentreFromWeb)
            .Set(ShapeName, WordFor(geometry.Shape))
            .Set(Height, geometry.Height > 0 ? geometry.Height : double.NaN)
            .Set(Width, geometry.Width > 0 ? geometry.Width : double.NaN)
            .Set(Thickness, plates.Wall)
            .Set(WebThickness, plates.Web)
            .Set(FlangeThickness, plates.Flange)
            .Set(RootRadius, plates.RootRadius)
            .Set(CornerRadius, plates.CornerRadius);
    }

    private static void SetLegs(Values values, AngleShape angle, Section section)
    {
        var upright = new Section(angle with { IsHeldSideways = true });
        values
            .Set(HeightGyration, Math.Sqrt(angle.AlongLegs.AlongY / upright.Area))
            .Set(WidthGyration, Math.Sqrt(angle.AlongLegs.AlongZ / upright.Area))
            .Set(LegModulus, upright.AlongHeight.ElasticModulus)
            .Set(LegEccentricity, angle.EccentricStressRatio(section));
    }

    private Values NewValues()
    {
        var all = new Values();
        SetProperties(all, Section);
        SetDimensions(all, Section.Geometry);
        if (Section.Geometry is AngleShape angle)
            SetLegs(all, angle, Section);
        return all.Set(Monosymmetry, Section.Monosymmetry)
            .Set(IsRolled, Section.Geometry.Plates.RootRadius > 0)
            .Set(IsHeld, Section.Geometry is AngleShape { IsHeldSideways: true })
            .Set(IsUpright, Section.Strong == Section.AlongHeight)
            .Set(HasEqualAxes, Section.HasEqualAxes)
            .Set(IsColdFormed, Name.Contains(Designations.ColdFormedMark, StringComparison.Ordinal));
    }

    private readonly record struct CacheKey(Geometry Geometry, Stated Stated, bool Rotated, string Name, string Source);
}
