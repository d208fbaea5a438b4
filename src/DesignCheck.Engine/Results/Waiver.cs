namespace DesignCheck.Engine.Results;

/// <summary>A signed acceptance of a check that does not pass.</summary>
/// <param name="Check">A check's id, or <c>pack:id</c>.</param>
internal sealed record Waiver(
    string Component,
    string Check,
    string Reason,
    string ApprovedBy,
    DateOnly Expires,
    double? MaxUtilization,
    string File,
    int Line
)
{
    /// <summary>How many days ahead a waiver is flagged as about to lapse.</summary>
    public const int NoticeDays = 30;

    /// <summary>What rounding may add to a utilization that is exactly at its ceiling.</summary>
    private const double Rounding = 1e-9;

    /// <summary>The expiry as 2027-06-30.</summary>
    public string LastDay => Expires.ToString("O", System.Globalization.CultureInfo.InvariantCulture);

    /// <summary>The one site that it is for, as results name it; null for all.</summary>
    public string? Site { get; init; }

    public bool Names(CheckResult check)
    {
        var isThisCheck = Is(check.Id) || Is($"{check.Pack}:{check.Id}") || Is($"{check.Rule.Pack}:{check.Id}");
        return isThisCheck && (Site is null || Site == check.Site);
    }

    /// <summary>A ceiling cannot be shown to hold for a check that has no utilization.</summary>
    public WaiverState StateFor(CheckResult check, DateOnly today)
    {
        if (check.Verdict == Status.Pass)
            return WaiverState.Unneeded;
        if (today > Expires)
            return WaiverState.Expired;
        if (MaxUtilization is { } ceiling && !(check.Utilization <= ceiling + Rounding))
            return WaiverState.Exceeded;
        return Expires.DayNumber - today.DayNumber <= NoticeDays ? WaiverState.Expiring : WaiverState.Applied;
    }

    private bool Is(string name) => Check.Equals(name, StringComparison.OrdinalIgnoreCase);
}

/// <summary>What became of a waiver in a run, from least to most worth telling.</summary>
internal enum WaiverState
{
    Unmatched = 0,
    Unneeded = 1,
    Applied = 2,
    Expiring = 3,
    Exceeded = 4,
    Expired = 5,
}

/// <param name="IsUnbounded">Whether it accepts a failure, and has no ceiling.</param>
internal sealed record WaiverOutcome(Waiver Waiver, WaiverState State, bool IsUnbounded = false)
{
    /// <summary>What to tell people, or null if all is well.</summary>
    public string? Warning =>
        State switch
        {
            WaiverState.Unmatched => "matches no check",
            WaiverState.Unneeded => "is not needed: the check passes",
            WaiverState.Expiring => $"lapses after {Waiver.LastDay}",
            WaiverState.Exceeded => FormattableString.Invariant(
                $"has lapsed: the utilization is not within its ceiling of {Waiver.MaxUtilization}"
            ),
            WaiverState.Expired => $"expired on {Waiver.LastDay}",
            _ => IsUnbounded ? "has no ceiling, so it accepts a failure of any depth; give it a max_utilization" : null,
        };
}
