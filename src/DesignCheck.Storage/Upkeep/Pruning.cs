using DesignCheck.Engine.Input;
using DesignCheck.Engine.Results;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Reading;
using DesignCheck.Storage.Sqlite;

namespace DesignCheck.Storage.Upkeep;

/// <param name="FreedBytes">By how much the file shrank.</param>
/// <param name="IsCompacted">False if there was no room or no quiet to write the file anew. Later runs then use the free space in it.</param>
internal sealed record Pruned(int Removed, int Kept, long FreedBytes, bool IsCompacted);

internal static class Pruning
{
    /// <summary>
    /// Keeps each library's newest runs, every labelled run, and the earlier runs that a kept partial run rests on.
    /// Then it drops what no run refers to, and gives the space back.
    /// </summary>
    public static Pruned Prune(Database database, int keep)
    {
        var connection = database.Connection;
        var removed = 0;
        connection.InTransaction(() =>
        {
            var runs = database.Runs();
            var kept = runs.GroupBy(run => run.LibraryId)
                .SelectMany(library => library.TakeLast(keep).Concat(library.Where(run => !run.IsWhatIf).TakeLast(1)))
                .Concat(runs.Where(run => run.Label is not null))
                .SelectMany(run => LibraryState.Layers(runs, run))
                .Select(run => run.Id)
                .ToHashSet();
            foreach (var run in runs.Where(run => !kept.Contains(run.Id)))
            {
                connection.Run(
                    "DELETE FROM waived_checks WHERE waiver_id IN (SELECT id FROM waivers WHERE run_id = ?1)",
                    run.Id
                );
                connection.Run("DELETE FROM waivers WHERE run_id = ?1", run.Id);
                connection.Run("DELETE FROM entries WHERE run_id = ?1", run.Id);
                connection.Run("DELETE FROM runs WHERE id = ?1", run.Id);
                removed++;
            }
            connection.Execute(
                """
                DELETE FROM results WHERE id NOT IN (SELECT result_id FROM entries);
                DELETE FROM checks WHERE result_id NOT IN (SELECT id FROM results);
                DELETE FROM details WHERE result_id NOT IN (SELECT id FROM results);
                DELETE FROM components WHERE id NOT IN (SELECT component_id FROM results);
                DELETE FROM shared WHERE id NOT IN (
                    SELECT snapshot_id FROM runs UNION SELECT basis_id FROM results UNION SELECT layout_id FROM details UNION SELECT remarks_id FROM details UNION SELECT rule_id FROM checks
                  UNION SELECT coverage_id FROM details WHERE coverage_id IS NOT NULL);
                CREATE TEMP TABLE named (hash BLOB PRIMARY KEY);
                """
            );
            foreach (
                var (_, hash) in NamedInputs(
                    database,
                    database.Runs(),
                    connection.List("SELECT DISTINCT basis_id FROM results", row => row.Long(0))
                )
            )
                connection.Run("INSERT OR IGNORE INTO named VALUES (?1)", Hash.Parse(hash));
            connection.Execute(
                "DELETE FROM blobs WHERE id NOT IN (SELECT spec_id FROM details) AND hash NOT IN (SELECT hash FROM named); DROP TABLE named"
            );
        });
        var remaining = database.Runs().Count;
        var before = new FileInfo(new LogFiles(connection.Path).Database);
        var length = before.Length;
        var hasFreeSpace = removed > 0 || connection.Scalar("PRAGMA freelist_count") > 0;
        var isCompacted = !hasFreeSpace || connection.TryExecute("VACUUM") == SQLitePCL.raw.SQLITE_OK;
        // The file shrinks only when the log is played into it, which waits for queries that are under way.
        isCompacted &= connection.TryExecute("PRAGMA wal_checkpoint(PASSIVE)") == SQLitePCL.raw.SQLITE_OK;
        before.Refresh();
        return new(removed, remaining, Math.Max(0, length - before.Length), isCompacted);
    }

    /// <summary>The inputs that runs and results refer to by hash: definitions, and data files.</summary>
    public static IEnumerable<(string Path, string Hash)> NamedInputs(
        Database database,
        IEnumerable<Run> runs,
        IEnumerable<long> bases
    ) =>
        runs.Select(database.Inputs.Manifest)
            .SelectMany(stored =>
                stored.Documents.Concat(stored.Files).Concat(stored.Settings is null ? [] : [stored.Settings])
            )
            .Select(input => (input.Path, input.Hash))
            .Concat(
                bases
                    .SelectMany(database.Results.Basis)
                    .Where(each => each.Cause == Cause.Data)
                    .Select(each => (each.Name, each.Fingerprint))
            )
            .Distinct();
}
