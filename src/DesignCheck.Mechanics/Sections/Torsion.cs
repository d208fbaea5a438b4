namespace DesignCheck.Mechanics.Sections;

/// <summary>Saint-Venant torsion and warping constants.</summary>
internal static class Torsion
{
    private const double Catalan = 0.915965594177219;

    public static double Constant(Geometry g, Profile alongHeight, Profile alongWidth) =>
        g.Shape switch
        {
            Shape.Circle or Shape.Tube => 2 * alongHeight.SecondMoment,
            Shape.Rectangle => Rectangle(g.Width, g.Height).Constant,
            Shape.Box => 4
                * Math.Pow(EnclosedArea(g), 2)
                * g.Web
                / ((2 * (g.Width + g.Height - (2 * g.Web))) - ((8 - (2 * Math.PI)) * MidRadius(g))),
            // Saint-Venant's estimate for compact solids, within some 10 %; no stress is derived from it.
            Shape.Trapezoid => Math.Pow(alongHeight.Area, 4)
                / (40 * (alongHeight.SecondMoment + alongWidth.SecondMoment)),
            Shape.Layers => Layered(g),
            _ => Open(g),
        };

    /// <summary>The area inside a box's mid-line.</summary>
    public static double EnclosedArea(Geometry g) =>
        ((g.Width - g.Web) * (g.Height - g.Web)) - ((4 - Math.PI) * Math.Pow(MidRadius(g), 2));

    /// <summary>The exact series. The two arms times T/J are the stresses at the middle of the long and of the short side.</summary>
    public static (double Constant, double LongArm, double ShortArm) Rectangle(double width, double height)
    {
        var a = Math.Max(width, height);
        var b = Math.Min(width, height);
        // Each sum is its limit for an endless strip, less terms that fall off exponentially.
        var stiffness = 1.0045237627951396;
        var longSide = 0.0;
        var shortSide = Catalan;
        for (var n = 1; n < 16; n += 2)
        {
            var decay = Math.Exp(-n * Math.PI * a / (2 * b));
            var sech = 2 * decay / (1 + (decay * decay));
            var belowOne = 2 * decay * decay / (1 + (decay * decay));
            stiffness -= belowOne / (n * n * n * n * n);
            longSide += sech / (n * n);
            shortSide -= (n % 4 == 1 ? 1 : -1) * belowOne / (n * n);
        }
        const double Series = 8 / (Math.PI * Math.PI);
        return (
            a * b * b * b / 3 * (1 - (192 / Math.Pow(Math.PI, 5) * b / a * stiffness)),
            b * (1 - (Series * longSide)),
            b * Series * shortSide
        );
    }

    /// <summary>The arm, as above, a part of the way from the middle of a rectangle's side to its corner.</summary>
    public static double AlongSide(double side, double other, double part)
    {
        var sum = 0.0;
        for (var n = 1; n < 200 * Math.Clamp(side / other, 1, 20); n += 2)
            sum +=
                (n % 4 == 1 ? 1.0 : -1.0)
                / n
                / n
                * Math.Tanh(n * Math.PI * other / (2 * side))
                * double.CosPi(n * part / 2);
        return 8 * side / (Math.PI * Math.PI) * sum;
    }

    /// <summary>
    /// The shear stress in a box per unit of torque. Bredt's is the mean across a thin wall. From a wall of 0.15 to one of 0.25 of
    /// the smaller side, the rise towards the outside is brought in; and a hole never makes the stress less than a solid bar's.
    /// </summary>
    public static double BoxStress(Geometry g)
    {
        var area = EnclosedArea(g);
        var solid = Rectangle(g.Width, g.Height);
        var rise =
            Math.Clamp(((g.Web / Math.Min(g.Width, g.Height)) - 0.15) / 0.1, 0, 1)
            * g.Web
            * (g.Width + g.Height - (2 * g.Web))
            / area;
        return Math.Max((1 + rise) / (2 * area * g.Web), solid.LongArm / solid.Constant);
    }

    /// <summary>Thin-wall values; zero, which is safe, for solid and closed shapes.</summary>
    public static double Warping(Geometry g)
    {
        var h = g.Height - g.Flange;
        var b = g.Width - (g.Web / 2);
        var tf = g.Flange;
        var tw = g.Web;
        return g.Shape switch
        {
            Shape.I => tf * Math.Pow(g.Width, 3) * h * h / 24,
            Shape.Channel => tf * b * b * b * h * h / 12 * ((3 * b * tf) + (2 * h * tw)) / ((6 * b * tf) + (h * tw)),
            Shape.Tee => (Math.Pow(g.Width * tf, 3) / 144) + (Math.Pow((g.Height - (tf / 2)) * tw, 3) / 36),
            _ => 0,
        };
    }

    /// <summary>From the mid-line of a channel's web, away from its flanges.</summary>
    public static double ShearCentre(Geometry g)
    {
        var h = g.Height - g.Flange;
        var b = g.Width - (g.Web / 2);
        return 3 * b * b * g.Flange / ((6 * b * g.Flange) + (h * g.Web));
    }

    /// <summary>The size of Wagner's constant β, by narrow-strip theory; zero for a section that is symmetric about its bending axis.</summary>
    public static double Monosymmetry(Profile profile)
    {
        if (profile.Centroid == 0)
            return 0;
        double Weighted(Func<double, double> f) =>
            profile.OverArea(y => f(y - profile.Centroid) * Math.Pow(profile.Width(y), 2) / 12);
        var centre = Weighted(y => y) / Weighted(_ => 1);
        return Math.Abs(
            ((profile.OverArea(y => Math.Pow(y - profile.Centroid, 3)) + Weighted(y => y)) / profile.SecondMoment)
                - (2 * centre)
        );
    }

    private static double MidRadius(Geometry g) => (g.Radius + g.InnerRadius) / 2;

    /// <summary>The larger of two lower bounds: the layers twisting apart, and the largest rectangle inside them all.</summary>
    private static double Layered(Geometry g) =>
        Math.Max(
            g.Layers.Sum(layer => layer.ShearStiffness * Rectangle(layer.Width, layer.Height).Constant),
            g.Layers.Min(layer => layer.ShearStiffness)
                * Rectangle(g.Layers.Min(layer => layer.Width), g.Height).Constant
        );

    /// <summary>Σbt³/3, with the junction terms of El Darwish and Johnston (1965) for a rolled shape of ordinary proportions.</summary>
    private static double Open(Geometry g)
    {
        var tf = g.Flange;
        var tw = g.Web;
        var r = g.Radius;
        var flanges = g.Shape == Shape.Tee ? 1 : 2;
        var plates = ((flanges * g.Width * tf * tf * tf) + ((g.Height - (flanges * tf)) * tw * tw * tw)) / 3;
        var w = tw / tf;
        var f = r / tf;
        if (r == 0 || w > 1.2 || f > 2.6)
            return plates;
        var (alpha, circle) =
            g.Shape == Shape.Channel
                ? (
                    -0.0908 + (0.2621 * w) + (0.1231 * f) - (0.0752 * w * f) - (0.0945 * w * w),
                    2 * ((3 * r) + tw + tf - Math.Sqrt(2 * ((2 * r) + tw) * ((2 * r) + tf)))
                )
                : (
                    -0.042 + (0.2204 * w) + (0.1355 * f) - (0.0865 * w * f) - (0.0725 * w * w),
                    (Math.Pow(tf + r, 2) + (tw * (r + (tw / 4)))) / ((2 * r) + tf)
                );
        var freeEnds =
            g.Shape == Shape.Tee ? (0.21 * Math.Pow(tf, 4)) + (0.105 * Math.Pow(tw, 4)) : 0.42 * Math.Pow(tf, 4);
        return plates + (flanges * alpha * Math.Pow(circle, 4)) - freeEnds;
    }
}
