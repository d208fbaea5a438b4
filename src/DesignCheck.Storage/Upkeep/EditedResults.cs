using System.Runtime.InteropServices;
using DesignCheck.Engine;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Sqlite;

namespace DesignCheck.Storage.Upkeep;

/// <summary>Finds edits to stored results without recomputing them, and so for the results of any build.</summary>
internal static class EditedResults
{
    public const string OfRun = "r.id IN (SELECT result_id FROM entries WHERE run_id = ?1)";

    private const int MostNamed = 20;

    /// <summary>Release 0.1.0 took the sign of a zero into its digests, and SQLite does not keep that.</summary>
    private const string MayHaveLostSign =
        "version = '0.1.0' AND EXISTS (SELECT 1 FROM checks k WHERE k.result_id = r.id AND 0 IN (k.utilization, k.demand, k.capacity))";

    /// <param name="which">A condition on the results <c>r</c>, with one value.</param>
    public static List<string> Edited(Connection connection, string which, long value) =>
        [.. AgainstDigests(connection, which, value).Take(MostNamed), .. AgainstRuns(connection, which, value)];

    private static IEnumerable<string> AgainstDigests(Connection connection, string which, long value)
    {
        using var row = connection.Query(
            $"""
            SELECT r.id, file, digest, (SELECT hash FROM shared WHERE id = layout_id), (SELECT hash FROM shared WHERE id = basis_id),
                (SELECT hash FROM shared WHERE id = remarks_id), (SELECT hash FROM shared WHERE id = coverage_id), coverage_figures,
                at_best, quantities, sheet, diagnostics
            FROM results r JOIN details ON result_id = r.id WHERE {which} AND NOT ({MayHaveLostSign})
            """,
            value
        );
        while (row.Next())
        {
            if (!Matches(connection, row))
                yield return $"a stored result of {row.Text(1)} no longer matches its digest";
        }
    }

    private static bool Matches(Connection connection, Statement result)
    {
        var columns = result.Columns(from: 3);
        var digest = ResultDigest.Start();
        digest.Add(columns.Bytes());
        digest.Add(columns.Bytes());
        digest.Add(columns.Bytes());
        digest.Add(columns.Bytes());
        digest.Add(columns.Bytes());
        digest.Add((Status)columns.Long());
        digest.Add(columns.Bytes());
        digest.Add(columns.Bytes());
        digest.Add(columns.Bytes());
        using var check = connection.Query(
            """
            SELECT verdict, (SELECT hash FROM shared WHERE id = rule_id), working, utilization, demand, capacity, required_factor, site, combination, message
            FROM checks WHERE result_id = ?1 ORDER BY position
            """,
            result.Long(0)
        );
        while (check.Next())
        {
            var values = check.Columns();
            digest.Add((Status)values.Long());
            digest.Add(values.Bytes());
            digest.Add(values.Bytes());
            digest.Add(values.Real(), values.Real(), values.Real(), values.Real() ?? 1);
            digest.Add(values.Text(), values.Text(), values.Text());
        }
        return result.Bytes(2).SequenceEqual(MemoryMarshal.AsBytes<UInt128>([digest.Finish()]));
    }

    /// <summary>A sheet prints the run that first gave its result, with that run's time and version. That run may have been pruned.</summary>
    private static List<string> AgainstRuns(Connection connection, string which, long value) =>
        connection.List(
            $"""
            SELECT file FROM results r JOIN details d ON d.result_id = r.id JOIN components c ON c.id = r.component_id LEFT JOIN runs ON runs.id = first_run
            WHERE {which} AND iif(runs.id IS NULL, first_run > (SELECT max(id) FROM runs),
                started <> first_started OR runs.version <> d.version
                OR NOT EXISTS (SELECT 1 FROM entries WHERE run_id = first_run AND component_id = c.id AND result_id = r.id))
            LIMIT {MostNamed}
            """,
            row => $"the run, the time or the version that first gave a result of {row.Text(0)} is not as stored",
            value
        );
}
