using DesignCheck.Engine;
using DesignCheck.Engine.Results;
using DesignCheck.Storage.Model;

namespace DesignCheck.Storage.Reading;

/// <summary>Typed queries of runs, of one component's history, and of waivers.</summary>
internal static class RunQueries
{
    /// <summary>Oldest first.</summary>
    public static List<Run> ListRuns(this Database database) =>
        database.Typed(record =>
        {
            var runs =
                from run in record.Runs
                join library in record.Libraries on run.LibraryId equals library.Id
                orderby run.Id
                select Run.Of(run, library.Name);
            return runs.ToList();
        });

    /// <summary>The entries of an id in every run that is no what-if, oldest first.</summary>
    public static List<EntrySummary> EntriesOf(this Database database, string id) =>
        database.Typed(record =>
        {
            // The subquery makes SQLite look the entry up in each run, and not scan the runs' entries.
            var entryIds = record
                .Runs.Where(run => !run.IsWhatIf)
                .Select(run =>
                    record
                        .Entries.Where(entry => entry.RunId == run.Id)
                        .Where(entry =>
                            entry.ComponentId
                            == record.Components.First(each => each.Name == id && each.LibraryId == run.LibraryId).Id
                        )
                        .Min(entry => (long?)entry.Id)
                );
            var entries =
                from entry in record.Entries
                where entryIds.Contains(entry.Id)
                join result in record.Results on entry.ResultId equals result.Id
                orderby entry.RunId
                select new EntrySummary(
                    entry.Id,
                    entry.RunId,
                    result.Id,
                    id,
                    (Status)entry.Status,
                    result.File,
                    result.Kind,
                    result.Title,
                    result.Utilization,
                    result.Governing,
                    result.FirstRun
                );
            return entries.ToList();
        });

    /// <summary>What became of each waiver in a run.</summary>
    public static List<WaiverOutcome> Waivers(this Database database, Run run)
    {
        // Every check asks, and one with no waivers should not wait for EF Core.
        if (database.Connection.Scalar("SELECT EXISTS (SELECT 1 FROM waivers WHERE run_id = ?1)", run.Id) == 0)
            return [];
        var rows = database.Typed(record =>
            record
                .Waivers.Where(row => row.RunId == run.Id)
                .OrderBy(row => row.File)
                .ThenBy(row => row.Line)
                .ThenBy(row => row.Id)
                .ToList()
        );
        return rows.ConvertAll(row => new WaiverOutcome(WaiverOf(row), (WaiverState)row.State, row.IsUnbounded));
    }

    private static Waiver WaiverOf(WaiverRow row) =>
        new(
            row.Component,
            row.CheckName,
            row.Reason,
            row.ApprovedBy,
            StoredDay.Read(row.Expires),
            row.MaxUtilization,
            row.File,
            row.Line
        )
        {
            Site = row.Site,
        };
}
