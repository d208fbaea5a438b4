using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Mechanics.Sections;

/// <summary>A section's width along one axis, from which everything about bending along that axis follows.</summary>
internal sealed class Profile
{
    // A centroid within this share of the depth from the middle is there but for rounding. Symmetry is told by its being 0.
    private const double Centred = 1e-13;

    // This share of the depth is clear of rounding, and so lies on one side of a step in the width.
    private const double BesideStep = 1e-11;

    // Two areas within this share of the whole are equal but for rounding.
    private const double SameArea = 1e-12;

    private readonly Band[] bands;

    public Profile(IEnumerable<Band> parts)
    {
        bands = [.. parts.Where(band => band.High > band.Low)];
        Low = bands.Min(band => band.Low);
        High = bands.Max(band => band.High);

        var whole = Above(Low);
        var centroid = whole.First / whole.Area;
        Area = whole.Area;
        Centroid = Math.Abs(centroid) < Centred * Depth ? 0 : centroid;
        SecondMoment = whole.Second - (Area * Centroid * Centroid);
    }

    public double Low { get; }

    public double High { get; }

    public double Depth => High - Low;

    public double Area { get; }

    public double Centroid { get; }

    /// <summary>About the centroid.</summary>
    public double SecondMoment { get; }

    public double FarthestFibre => Math.Max(High - Centroid, Centroid - Low);

    /// <summary>At a step, the narrower side.</summary>
    public double Width(double y) => Math.Min(WidthAt(y - (BesideStep * Depth)), WidthAt(y + (BesideStep * Depth)));

    /// <summary>Q/I: the shear flow across a height, per unit of shear force.</summary>
    public double ShearFlow(double y)
    {
        var above = Above(y);
        return (above.First - (above.Area * Centroid)) / SecondMoment;
    }

    /// <summary>Jourawski's Q/(Ib): the mean shear stress across a height, per unit of shear force.</summary>
    public double ShearStress(double y)
    {
        var width = Width(y);
        return width > 0 ? ShearFlow(y) / width : 0;
    }

    /// <summary>A·∫(Q/I)²/b dy, from the energy of that shear stress.</summary>
    /// <param name="shearWidths">The widths b; in layers they are transformed by the shear modulus.</param>
    public double FormFactor(Profile shearWidths) =>
        Area
        * Integrate(y =>
        {
            var width = shearWidths.WidthAt(y);
            return width > 0 ? Math.Pow(ShearFlow(y), 2) / width : 0;
        });

    /// <summary>About the axis that halves the area; for one yield strength in tension and compression.</summary>
    public double PlasticModulus()
    {
        var half = Area / 2;
        var isHalvedByCentroid = Math.Abs(Above(Centroid).Area - half) < SameArea * Area;
        var axis = isHalvedByCentroid ? Centroid : Search.Boundary(y => Above(y).Area > half, Low, High);
        return 2 * (Above(axis).First - (half * Centroid));
    }

    /// <summary>∫f(y)·b dy.</summary>
    /// <param name="cuts">More heights to split the range at, where f changes fast.</param>
    public double OverArea(Func<double, double> function, IEnumerable<double>? cuts = null) =>
        Integrate(y => function(y) * WidthAt(y), cuts);

    private double Integrate(Func<double, double> function, IEnumerable<double>? cuts = null)
    {
        var edges = bands
            .SelectMany(band => new[] { band.Low, band.High })
            .Concat(cuts ?? [])
            .Distinct()
            .Order()
            .ToList();
        return edges.Zip(edges.Skip(1)).Sum(range => Gauss.Integrate(function, range.First, range.Second));
    }

    private double WidthAt(double y)
    {
        var width = 0.0;
        foreach (var band in bands)
            width += y >= band.Low && y < band.High ? band.Width(y) : 0;
        return width;
    }

    private AreaMoments Above(double y)
    {
        var sum = default(AreaMoments);
        foreach (var band in bands)
            sum += band.Above(y);
        return sum;
    }
}
