namespace DesignCheck.Mechanics.Sections;

internal enum Shape
{
    Circle,
    Tube,
    Rectangle,
    Box,
    I,
    Channel,
    Tee,
    Trapezoid,
    Layers,
    Properties,
}

/// <summary>The dimensions of an upright section. A round one has its diameter as both height and width.</summary>
/// <param name="Web">The web's thickness, or a hollow section's wall.</param>
/// <param name="Radius">The root radius, or a box's outside corner radius.</param>
/// <param name="InnerRadius">A box's inside corner radius.</param>
/// <param name="TopWidth">A trapezoid's; its <paramref name="Width"/> is the bottom's.</param>
internal sealed record Geometry(
    Shape Shape,
    double Height,
    double Width,
    double Web = 0,
    double Flange = 0,
    double Radius = 0,
    double InnerRadius = 0,
    double TopWidth = 0
)
{
    public IReadOnlyList<Layer> Layers { get; init; } = [];

    /// <summary>The plate that decides a grade's strength; for a solid bar, its smaller side.</summary>
    public double Thickest =>
        Shape switch
        {
            Shape.Circle or Shape.Rectangle or Shape.Trapezoid => Math.Min(Height, Math.Max(Width, TopWidth)),
            Shape.Layers => Layers.Max(layer => Math.Min(layer.Width, layer.Height)),
            Shape.Properties => double.NaN,
            _ => Math.Max(Web, Flange),
        };

    /// <summary>The same shape a fraction of the way to another.</summary>
    public Geometry Towards(Geometry end, double fraction)
    {
        double Mix(double a, double b) => a + ((b - a) * fraction);
        return new(
            Shape,
            Mix(Height, end.Height),
            Mix(Width, end.Width),
            Mix(Web, end.Web),
            Mix(Flange, end.Flange),
            Mix(Radius, end.Radius),
            Mix(InnerRadius, end.InnerRadius),
            Mix(TopWidth, end.TopWidth)
        );
    }
}

/// <param name="Stiffness">Its elastic modulus over the reference material's.</param>
/// <param name="ShearStiffness">The same for the shear modulus.</param>
internal sealed record Layer(
    double Width,
    double Height,
    double Stiffness,
    double ShearStiffness,
    double Expansion,
    double Density
);

/// <summary>Properties that replace the computed ones; NaN where none is stated.</summary>
/// <param name="WebArea">Shear force over this is the peak shear stress of a section known only by its properties.</param>
/// <param name="TorsionModulus">Torque over this is the peak shear stress of such a section.</param>
internal sealed record Stated(
    double Area = double.NaN,
    double IStrong = double.NaN,
    double IWeak = double.NaN,
    double SStrong = double.NaN,
    double SWeak = double.NaN,
    double ZStrong = double.NaN,
    double ZWeak = double.NaN,
    double TorsionConstant = double.NaN,
    double WarpingConstant = double.NaN,
    double ShearArea = double.NaN,
    double WebArea = double.NaN,
    double TorsionModulus = double.NaN
)
{
    public static readonly Stated Nothing = new();

    public static double Or(double stated, double computed) => double.IsNaN(stated) ? computed : stated;
}
