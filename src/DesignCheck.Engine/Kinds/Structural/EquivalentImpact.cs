using DesignCheck.Engine.Quantities;
using DesignCheck.Mechanics.Energy;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>
/// The static force that stores the energy of a blow (Gere, Mechanics of Materials, impact loading). It holds while the
/// structure stays elastic and is light beside the mass.
/// </summary>
/// <param name="Flexibility">The displacement of the struck point under a unit force.</param>
internal sealed record EquivalentImpact(Strike Strike, double Flexibility, double Force)
{
    // In m/N. No real part is this stiff, so anything less is the rounding of zero.
    private const double LeastFlexibility = 1e-18;

    /// <summary>Null if the struck point cannot move, which is then reported.</summary>
    public static EquivalentImpact? Of(Strike strike, Assembly assembly)
    {
        var flexibility = Impact.Flexibility(assembly, strike.Unit);
        if (!(flexibility > LeastFlexibility))
        {
            strike.At.Error(
                "the mass strikes a support, or a point that cannot move that way, so nothing absorbs its energy"
            );
            return null;
        }
        var force = strike.Falls
            ? Impact.Falling(strike.Weight, strike.Height, flexibility)
            : Impact.Moving(strike.Mass, strike.Velocity, flexibility);
        return new EquivalentImpact(strike, flexibility, force);
    }

    public void Publish(Case result, Analysis analysis)
    {
        result
            .Values.Set(SolverQuantities.ImpactForce, Force)
            .Set(SolverQuantities.ImpactFactor, Force / Strike.Weight);
        analysis.Assume("In an impact the structure stays elastic, has no mass of its own, and takes all the energy.");
        analysis.LeftOutside[FailureMode.Rebound] = "The rebound after the impact, and stress waves.";
    }
}
