using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Mechanics.Sections;

/// <summary>A section's width along one axis, from which everything about bending along that axis follows.</summary>
internal sealed class Profile
{
    private readonly Band[] bands;

    public Profile(IEnumerable<Band> parts)
    {
        bands = [.. parts.Where(band => band.High > band.Low)];
        Low = bands.Min(band => band.Low);
        High = bands.Max(band => band.High);
        var (area, first, second) = Above(Low);
        Area = area;
        Centroid = Math.Abs(first / area) < 1e-13 * (High - Low) ? 0 : first / area;
        SecondMoment = second - (area * Centroid * Centroid);
    }

    public double Low { get; }

    public double High { get; }

    public double Area { get; }

    public double Centroid { get; }

    public double SecondMoment { get; }

    public double FarthestFibre => Math.Max(High - Centroid, Centroid - Low);

    /// <summary>At a step, the narrower side.</summary>
    public double Width(double y) => Math.Min(WidthAt(y - (1e-11 * (High - Low))), WidthAt(y + (1e-11 * (High - Low))));

    /// <summary>Q/I: the shear flow across a height, per unit of shear force.</summary>
    public double ShearFlow(double y) =>
        Above(y) is var (area, first, _) ? (first - (area * Centroid)) / SecondMoment : 0;

    /// <summary>Q/(Ib): the shear stress at a height, per unit of shear force.</summary>
    public double ShearStress(double y) => Width(y) is > 0 and var width ? ShearFlow(y) / width : 0;

    /// <summary>The energy integral A·∫(Q/I)²/b dy.</summary>
    public double FormFactor(Profile shearWidths) =>
        Area * Integrate(y => shearWidths.WidthAt(y) is > 0 and var b ? Math.Pow(ShearFlow(y), 2) / b : 0);

    public double PlasticModulus()
    {
        var axis =
            Math.Abs(Above(Centroid).Area - (Area / 2)) < 1e-12 * Area
                ? Centroid
                : Search.Boundary(y => Above(y).Area > Area / 2, Low, High);
        return 2 * (Above(axis).First - (Area / 2 * Centroid));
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

    private (double Area, double First, double Second) Above(double y)
    {
        var area = 0.0;
        var first = 0.0;
        var second = 0.0;
        foreach (var band in bands)
        {
            var part = band.Above(y);
            area = area + part.Area;
            first = first + part.First;
            second = second + part.Second;
        }
        return (area, first, second);
    }
}
