namespace DesignCheck.Mechanics.Sections;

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
