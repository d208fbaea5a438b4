namespace DesignCheck.Engine.Pipeline;

/// <summary>One value tried, and what came of it.</summary>
/// <param name="Checks">Those that count.</param>
internal sealed record Trial(double Value, string? Section, ComponentResult Result, IReadOnlyList<CheckResult> Checks)
{
    /// <summary>The value as it was written into the spec.</summary>
    public string? Typed { get; init; }

    public bool Passes => HasVerdict && Checks.All(check => check.Verdict == Status.Pass);

    public CheckResult? Governing => Checks.MaxBy(check => check.Utilization ?? -1);

    /// <summary>Infinite where there is no verdict.</summary>
    public double Utilization =>
        HasVerdict ? Checks.Max(check => check.Utilization ?? double.PositiveInfinity) : double.PositiveInfinity;

    private bool HasVerdict => Result.AtBest == Status.Pass && Checks.Count > 0;
}
