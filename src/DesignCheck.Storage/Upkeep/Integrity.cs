using DesignCheck.Engine.Input;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Reading;
using DesignCheck.Storage.Sqlite;
using Microsoft.Data.Sqlite;

namespace DesignCheck.Storage.Upkeep;

/// <summary>Finds damage: in the file, in its references, and in inputs that no longer match their hashes.</summary>
internal static class Integrity
{
    public static List<string> OfDatabase(Database database)
    {
        var connection = database.Connection;
        var problems = connection.List("PRAGMA integrity_check(20)", row => row.Text(0)!).FindAll(line => line != "ok");
        problems.AddRange(
            connection.List("SELECT \"table\", parent, count(*) FROM pragma_foreign_key_check GROUP BY 1, 2", row =>
                $"{row.Long(2)} rows of {row.Text(0)} refer to missing rows of {row.Text(1)}"
            )
        );
        problems.AddRange(
            connection
                .List("SELECT id FROM blobs", row => row.Long(0))
                .Where(id => !Matches(connection, id))
                .Select(id => $"the stored input number {id} no longer matches its hash")
        );
        problems.AddRange(
            connection
                .List("SELECT id, hash, json FROM shared", row =>
                    Same(row.Bytes(1), Hash.Of(row.Bytes(2))) ? 0 : row.Long(0)
                )
                .Where(id => id != 0)
                .Select(id => $"the stored text number {id} no longer matches its hash")
        );
        if (
            connection.Scalar("SELECT count(*) FROM details WHERE coverage_id NOT IN (SELECT id FROM shared)")
            is > 0
                and var lost
        )
            problems.Add($"{lost} rows of details refer to missing rows of shared");
        problems.AddRange(Verdicts(connection, "?1", 1));
        problems.AddRange(EditedResults.Edited(connection, "?1", 1));
        if (problems.Count == 0)
            problems.AddRange(
                database
                    .Runs()
                    .SelectMany(run => Counts(database, run))
                    .Concat(
                        Named(
                            database,
                            database.Runs(),
                            "SELECT DISTINCT basis_id FROM results WHERE ?1",
                            1,
                            checksContent: false
                        )
                    )
            );
        return problems;
    }

    public static List<string> OfRun(Database database, Run run)
    {
        const string OfEntries =
            "FROM entries e JOIN results r ON r.id = e.result_id JOIN details d ON d.result_id = r.id WHERE run_id = ?1";
        var connection = database.Connection;
        var problems = connection
            .List(
                $"SELECT spec_id, min(file) {OfEntries} GROUP BY spec_id",
                row => (Id: row.Long(0), File: row.Text(1)),
                run.Id
            )
            .Where(spec => !Matches(connection, spec.Id))
            .Select(spec => $"the stored text of {spec.File} no longer matches its hash")
            .ToList();
        problems.AddRange(
            connection
                .List(
                    $"SELECT hash, json FROM shared WHERE id IN (SELECT ?2 UNION SELECT basis_id {OfEntries} UNION SELECT layout_id {OfEntries} UNION SELECT remarks_id {OfEntries} UNION SELECT coverage_id {OfEntries} UNION SELECT rule_id FROM checks WHERE result_id IN (SELECT result_id FROM entries WHERE run_id = ?1))",
                    row => Same(row.Bytes(0), Hash.Of(row.Bytes(1))),
                    run.Id,
                    run.SnapshotId
                )
                .Contains(false)
                ? ["a stored rule or list of inputs no longer matches its hash"]
                : []
        );
        problems.AddRange(
            problems.Count > 0
                ? []
                : Named(database, [run], $"SELECT DISTINCT basis_id {OfEntries}", run.Id, checksContent: true)
        );
        return
        [
            .. problems,
            .. Counts(database, run),
            .. Verdicts(connection, EditedResults.OfRun, run.Id),
            .. EditedResults.Edited(connection, EditedResults.OfRun, run.Id),
        ];
    }

    private static bool Same(ReadOnlySpan<byte> stored, Hash found) => stored.SequenceEqual(found.ToArray());

    private static IEnumerable<string> Named(
        Database database,
        List<Run> runs,
        string bases,
        long value,
        bool checksContent
    ) =>
        from input in Pruning.NamedInputs(database, runs, database.Connection.List(bases, row => row.Long(0), value))
        let id = database.Connection.Scalar("SELECT id FROM blobs WHERE hash = ?1", Hash.Parse(input.Hash))
        where id == 0 || (checksContent && !Matches(database.Connection, id))
        select $"the stored file {input.Path} {(id == 0 ? "is missing" : "no longer matches its hash")}";

    /// <summary>A result's verdict is what a later run reuses, without looking at its checks.</summary>
    private static List<string> Verdicts(Connection connection, string which, long value) =>
        connection.List(
            $"SELECT file FROM results r JOIN details d ON d.result_id = r.id WHERE {which} AND r.verdict <> max(at_best, ifnull((SELECT max(verdict) FROM checks k WHERE k.result_id = r.id), 0)) LIMIT 20",
            row => $"a stored verdict of {row.Text(0)} is not that of its checks",
            value
        );

    private static IEnumerable<string> Counts(Database database, Run run)
    {
        var counts = database.Connection.List(
            "SELECT status, count(*) FROM entries WHERE run_id = ?1 GROUP BY status",
            row => (row.Long(0), row.Long(1)),
            run.Id
        );
        return
            counts.SequenceEqual(
                run.Counts.Select((count, status) => ((long)status, count)).Where(each => each.count > 0)
            )
            && run.Evaluated + run.Reused == run.Total
            ? []
            : [$"the counts of run {run.Id} are not those of its components"];
    }

    private static bool Matches(Connection connection, long blob)
    {
        using var row = connection.Query(
            "SELECT hash, iif(length(content) < 1000000, content, NULL) FROM blobs WHERE id = ?1",
            blob
        );
        if (!row.Next())
            return false;
        if (!row.IsNull(1))
            return Same(row.Bytes(0), Hash.Of(row.Bytes(1)));
        using var content = new SqliteBlob(connection.Inner, "blobs", "content", blob, readOnly: true);
        return Same(row.Bytes(0), Hash.Of(content));
    }
}
