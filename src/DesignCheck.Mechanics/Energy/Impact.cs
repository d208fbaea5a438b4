using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Mechanics.Energy;

/// <summary>
/// Impact by energy (Hibbeler, Mechanics of Materials, impact loading). The structure stays elastic and is light beside
/// what strikes it, and no energy is lost.
/// </summary>
internal static class Impact
{
    /// <summary>The displacement under, and along, a unit load, from its strain energy.</summary>
    public static double Flexibility(Assembly assembly, Load unitLoad) =>
        VirtualWork.Of(Solver.Solve(assembly, new Loading([unitLoad], 0)), unitLoad).Displacement;

    /// <summary>The static force that stores the energy of a weight that falls a height and then through the deflection.</summary>
    public static double Falling(double weight, double height, double flexibility) =>
        weight * (1 + Math.Sqrt(1 + (2 * height / (weight * flexibility))));

    /// <summary>The static force that stores a kinetic energy.</summary>
    public static double Moving(double mass, double velocity, double flexibility) =>
        velocity * Math.Sqrt(mass / flexibility);
}
