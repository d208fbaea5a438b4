using DesignCheck.Engine;

namespace DesignCheck.Storage.Model;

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
