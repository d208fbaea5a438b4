namespace DesignCheck.Engine.Rules;

/// <summary>What one rule gave at one site.</summary>
/// <param name="Message">Why there is no verdict, or null.</param>
internal readonly record struct Outcome(double Demand, double Capacity, string? Message)
{
    /// <summary>Before the safety factor.</summary>
    public double Ratio
    {
        get
        {
            if (Demand == 0)
                return 0;
            return Capacity <= 0 ? double.PositiveInfinity : Demand / Capacity;
        }
    }

    public static Outcome Unverified(string why) => new(double.NaN, double.NaN, why);
}
