using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>A structure under one combination.</summary>
/// <param name="HasForces">False if the forces depend on a stiffness that is not given.</param>
internal sealed record SolvedCase(Case Case, Solution Solution, bool HasForces)
{
    /// <summary>By act, why its displacements are not known; null where they are.</summary>
    public string?[] Unknown { get; init; } = new string?[4];

    public string? AnyUnknown => Unknown[0] ?? Unknown[1] ?? Unknown[2] ?? Unknown[3];

    public string? WhyNoDeflection => Unknown[(int)Act.BendingY] ?? Unknown[(int)Act.BendingZ];

    /// <summary>What is left after a plastic structure is unloaded.</summary>
    public Solution? Residual { get; init; }

    /// <summary>With nothing in it to be trusted.</summary>
    public SolvedCase Refused(string? why)
    {
        Case.Fault = why;
        return this with { HasForces = false, Unknown = [why, why, why, why] };
    }
}
