namespace DesignCheck.Engine;

/// <summary>A verdict on a check or a component, from best to worst.</summary>
public enum Status
{
    /// <summary>The utilization is at most 1.</summary>
    Pass,

    /// <summary>It fails or is unverified, and a waiver in force covers it.</summary>
    Waived,

    /// <summary>No verdict could be reached.</summary>
    Unverified,

    /// <summary>The utilization is above 1.</summary>
    Fail,

    /// <summary>The component could not be read or solved.</summary>
    Invalid,
}

internal static class Statuses
{
    private static readonly string[] Words = ["pass", "waived", "unverified", "fail", "invalid"];

    /// <summary>The order in which counts are shown.</summary>
    public static IReadOnlyList<Status> Listed { get; } =
    [Status.Pass, Status.Fail, Status.Waived, Status.Unverified, Status.Invalid];

    public static string Word(this Status status) => Words[(int)status];

    public static Status? Parse(string word) =>
        Array.IndexOf(Words, word.ToLowerInvariant()) is >= 0 and var index ? (Status)index : null;

    public static bool IsAccepted(this Status status) => status <= Status.Waived;
}
