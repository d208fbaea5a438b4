using System.Text.Json;
using DesignCheck.Engine;
using DesignCheck.Formulas.Printing;

namespace DesignCheck.Storage.Model;

/// <summary>A stored run.</summary>
/// <param name="Started">In UTC, as 2026-12-20T02:00:00Z.</param>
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
    StatusCounts ByStatus
)
{
    /// <summary>Of its entries; a run with none counts as a pass, as it is accepted.</summary>
    public Status WorstStatus => Enum.GetValues<Status>().LastOrDefault(status => CountOf(status) > 0, Status.Pass);

    public long Total => ByStatus.Total;

    public bool IsAccepted => ByStatus.Pass + ByStatus.Waived == Total;

    public string Tally =>
        string.Join(
            ", ",
            Statuses
                .Listed.Where(status => CountOf(status) > 0)
                .Select(status => $"{Numbers.Count(CountOf(status))} {status.Word()}")
        );

    public static Run Of(RunRow row, string library) =>
        new(
            row.Id,
            row.LibraryId,
            library,
            row.SnapshotId,
            row.Label,
            row.Started,
            StoredDay.Read(row.Today),
            row.Version,
            row.Build,
            row.GitCommit,
            row.Scope is null ? null : JsonSerializer.Deserialize(row.Scope, StoredJson.Default.Scope),
            row.IsWhatIf,
            row.Evaluated,
            row.Reused,
            new StatusCounts(row.Pass, row.Waived, row.Unverified, row.Fail, row.Invalid)
        );

    public long CountOf(Status status) => ByStatus[status];
}
