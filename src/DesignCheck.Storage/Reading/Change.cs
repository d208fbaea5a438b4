using DesignCheck.Engine;
using DesignCheck.Engine.Results;
using DesignCheck.Storage.Model;

namespace DesignCheck.Storage.Reading;

/// <summary>In the order that people want to hear of them.</summary>
internal enum ChangeSort
{
    Regressed,
    Added,
    Removed,
    Improved,
    Changed,
}

/// <summary>A component that differs between two runs, before the details are looked up.</summary>
internal sealed record Difference(ChangeSort Sort, Standing? Before, Standing? After)
{
    /// <summary>Whether a check that fails, waived or not, is more than 5 % deeper than it was.</summary>
    public bool HasDeepened { get; init; }

    /// <summary>Whether it was a broken file, known by its path, that now has components again.</summary>
    public bool IsMended { get; init; }

    /// <summary>A file that breaks loses its id, and so shows as a new component that is invalid.</summary>
    public bool IsWorse =>
        Sort switch
        {
            ChangeSort.Regressed => true,
            ChangeSort.Added => !After!.Value.Status.IsAccepted(),
            ChangeSort.Removed => Before!.Value.Status != Status.Pass && !IsMended,
            _ => HasDeepened,
        };
}

/// <summary>An input with its value in each run; null where it has none.</summary>
internal sealed record InputChange(string Name, string? Before, string? After)
{
    public override string ToString() => $"{Name} {Before ?? "(none)"} → {After ?? "(none)"}";
}

internal sealed record Change(
    string Id,
    ChangeSort Sort,
    EntrySummary? Before,
    EntrySummary? After,
    IReadOnlyList<Cause> Causes,
    IReadOnlyList<InputChange> Inputs
);

/// <summary>A component in one run, with what had changed since its run before.</summary>
internal sealed record HistoryPoint(
    Run Run,
    EntrySummary Row,
    IReadOnlyList<Cause> Causes,
    IReadOnlyList<InputChange> Inputs
);
