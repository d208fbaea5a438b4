using DesignCheck.Engine;
using DesignCheck.Engine.Library;
using DesignCheck.Engine.Pipeline;

namespace DesignCheck.Storage.Model;

/// <summary>The part of a library that a run took.</summary>
/// <param name="Paths">Relative to the root.</param>
internal sealed record Scope(IReadOnlyList<string> Paths, IReadOnlyList<string> Kinds, IReadOnlyList<string> Tags)
{
    /// <summary>Null for the whole library.</summary>
    public static Scope? Of(IReadOnlyList<string> paths, Filter filter) =>
        paths.Contains("") && filter.IsNone ? null : new(paths, filter.Kinds, filter.Tags);

    /// <summary>Whether a component that was in this file, and is not in the run, has gone.</summary>
    public bool Settles(string file) =>
        Kinds.Count + Tags.Count == 0 && Paths.Any(path => Engine.Input.Paths.IsUnder(file, path));

    public override string ToString() =>
        string.Join(
            ", ",
            [
                .. Paths.Where(path => path.Length > 0),
                .. Kinds.Select(kind => $"kind {kind}"),
                .. Tags.Select(tag => $"tag {tag}"),
            ]
        );
}

/// <summary>A stored run.</summary>
/// <param name="Started">In UTC, as 2026-12-20T02:00:00Z.</param>
/// <param name="Counts">By <see cref="Status"/>.</param>
internal sealed record Run(
    long Id,
    long LibraryId,
    string Library,
    long SnapshotId,
    string? Label,
    string Started,
    DateOnly Today,
    string Version,
    string Build,
    string? GitCommit,
    Scope? Scope,
    bool IsWhatIf,
    long Evaluated,
    long Reused,
    long[] Counts
)
{
    public long Total => Counts.Sum();

    public long CountOf(Status status) => Counts[(int)status];

    public bool IsAccepted => Counts[(int)Status.Pass] + Counts[(int)Status.Waived] == Total;

    public string Tally =>
        string.Join(
            ", ",
            Statuses
                .Listed.Where(status => Counts[(int)status] > 0)
                .Select(status => $"{Formulas.Printing.Numbers.Count(Counts[(int)status])} {status.Word()}")
        );
}

/// <summary>One component in one run, in brief.</summary>
/// <param name="Status">With the run's waivers.</param>
internal sealed record EntrySummary(
    long EntryId,
    long RunId,
    long ResultId,
    string Id,
    Status Status,
    string File,
    string? Kind,
    string? Title,
    double? Utilization,
    string? Governing,
    long FirstRun
);

/// <summary>A stored result with the text that it came from, and the run that first produced it.</summary>
internal sealed record StoredResult(
    ComponentResult Result,
    SpecSource Source,
    long FirstRun,
    string FirstStarted,
    string Version
);
