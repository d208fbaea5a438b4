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

    public static Outcome Of(double demand, double capacity)
    {
        if (!double.IsFinite(demand))
            return Unverified("The demand is not a finite number.");
        if (!double.IsFinite(capacity))
            return Unverified("The capacity is not a finite number.");
        if (demand < 0)
            return Unverified("The demand is negative; a rule must take abs() where the sign does not matter.");
        // Adding zero turns −0 into 0.
        return new(demand + 0.0, capacity + 0.0, null);
    }
}
