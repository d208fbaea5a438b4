namespace DesignCheck.Engine;

/// <summary>A verdict on a check or a component, from best to worst.</summary>
public enum Status
{
    /// <summary>The utilization is at most 1.</summary>
    Pass = 0,

    /// <summary>It fails or is unverified, and a waiver in force covers it.</summary>
    Waived = 1,

    /// <summary>No verdict could be reached.</summary>
    Unverified = 2,

    /// <summary>The utilization is above 1.</summary>
    Fail = 3,

    /// <summary>The component could not be read or solved.</summary>
    Invalid = 4,
}

internal static class Statuses
{
    private static readonly string[] Words = ["pass", "waived", "unverified", "fail", "invalid"];

    /// <summary>The order in which counts are shown.</summary>
    public static IReadOnlyList<Status> Listed { get; } =
    [Status.Pass, Status.Fail, Status.Waived, Status.Unverified, Status.Invalid];

    public static string Word(this Status status) => Words[(int)status];

    public static Status? Parse(string word)
    {
        var index = Array.IndexOf(Words, word.ToLowerInvariant());
        return index < 0 ? null : (Status)index;
    }

    public static bool IsAccepted(this Status status) => status <= Status.Waived;
}
