namespace DesignCheck.Engine.Kinds;

/// <summary>How a member is held.</summary>
/// <param name="Strong">Its effective length in buckling about the strong axis; NaN if that is not known.</param>
/// <param name="Unbraced">The length of its compression flange between braces; NaN if that is not known.</param>
internal sealed record Restraint(double Length, double Strong, double Weak, double Unbraced)
{
    /// <summary>Why an effective length is not known.</summary>
    public string? Unknown { get; init; }

    public string? WhyNoUnbraced { get; init; }

    /// <summary>Whether the unbraced length allows for the shape of the moment diagram.</summary>
    public bool IsBracingAnalysed { get; init; }

    /// <summary>Its effective length in torsional buckling; infinite if nothing holds its twist.</summary>
    public double Twist { get; init; } = Length;

    /// <summary>The length over which restrained warping can build up; zero if nothing restrains it.</summary>
    public double Warping { get; init; } = double.PositiveInfinity;

    /// <summary>Null unless one flange is held all along, and the moment compresses the other.</summary>
    public FreeFlange? FreeFlange { get; init; }

    /// <summary>For a short chord of a curve.</summary>
    public double DepthOverRadius { get; init; }

    public double SpanMoment { get; init; }

    public bool IsPrismatic { get; init; } = true;

    public bool IsSecondOrder { get; init; }

    public double? FrameFactor { get; init; }
}
