namespace DesignCheck.Mechanics.Sections;

/// <summary>What a section offers to loads along one of its two axes. A property that is not known is NaN.</summary>
internal sealed class Axis(
    Profile? profile,
    double secondMoment,
    double elasticModulus,
    Func<double> plasticModulus,
    Func<double> shearArea
)
{
    // Found on demand: a tapered member builds a section for every point that it tries.
    private readonly Lazy<double> plastic = new(plasticModulus, LazyThreadSafetyMode.PublicationOnly);
    private readonly Lazy<double> shear = new(shearArea, LazyThreadSafetyMode.PublicationOnly);

    /// <summary>Null for a section that is known only by its properties.</summary>
    public Profile? Profile => profile;

    /// <summary>The profile of a section that is known to have an outline.</summary>
    public Profile DrawnProfile => profile ?? throw new InvalidOperationException("The section has no outline.");

    public double SecondMoment => secondMoment;

    /// <summary>To the farther fibre.</summary>
    public double ElasticModulus => elasticModulus;

    public double PlasticModulus => plastic.Value;

    public double ShearArea => shear.Value;

    /// <summary>The curvature that one kelvin gives a section whose layers expand differently.</summary>
    public double ThermalCurvature { get; init; }

    /// <summary>The stress at a distance from the centroid per unit of moment. It honours a stated elastic modulus.</summary>
    public double StressAt(double distance) =>
        distance == 0 ? 0 : distance / ((profile?.FarthestFibre ?? 1) * elasticModulus);
}
