using DesignCheck.Engine;
using DesignCheck.Engine.Input;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Reading;
using DesignCheck.Storage.Sqlite;
using Microsoft.Data.Sqlite;

namespace DesignCheck.Storage.Upkeep;

/// <summary>Finds damage: in the file, in its references, and in inputs and results that no longer match their hashes.</summary>
internal sealed class Integrity
{
    private const int MostNamed = 20;

    private readonly Database database;
    private readonly Connection connection;
    private readonly List<string> problems = [];

    private Integrity(Database database)
    {
        this.database = database;
        connection = database.Connection;
    }

    public static List<string> OfDatabase(Database database)
    {
        var integrity = new Integrity(database);
        integrity.CheckFile();
        integrity.CheckEveryHash();
        integrity.CheckResults(runId: null);
        // What is damaged cannot be read further.
        if (integrity.problems.Count > 0)
            return integrity.problems;
        var runs = database.Runs();
        runs.ForEach(integrity.CheckCounts);
        var bases = database.Typed(record => record.Results.Select(result => result.BasisId).Distinct().ToList());
        integrity.CheckNamedInputs(runs, bases, checksContent: false);
        return integrity.problems;
    }

    public static List<string> OfRun(Database database, Run run)
    {
        var integrity = new Integrity(database);
        integrity.CheckSpecs(run);
        integrity.CheckSharedTexts(run);
        if (integrity.problems.Count == 0)
        {
            var bases = database.Typed(record =>
                ResultsOf(record, run.Id).Select(result => result.BasisId).Distinct().ToList()
            );
            integrity.CheckNamedInputs([run], bases, checksContent: true);
        }
        integrity.CheckCounts(run);
        integrity.CheckResults(run.Id);
        return integrity.problems;
    }

    /// <param name="runId">Null for those of every run.</param>
    private static IQueryable<ResultRow> ResultsOf(RecordContext record, long? runId)
    {
        var ofRun = record.Entries.Where(entry => entry.RunId == runId).Select(entry => entry.ResultId);
        return runId is null ? record.Results : record.Results.Where(result => ofRun.Contains(result.Id));
    }

    private static IQueryable<long> SharedTextsOf(RecordContext record, long runId)
    {
        var resultIds = ResultsOf(record, runId).Select(result => result.Id);
        var details = record.Details.Where(detail => resultIds.Contains(detail.ResultId));
        return ResultsOf(record, runId)
            .Select(result => result.BasisId)
            .Union(details.Select(detail => detail.LayoutId))
            .Union(details.Select(detail => detail.RemarksId))
            .Union(details.Select(detail => detail.CoverageId ?? 0))
            .Union(record.Checks.Where(check => resultIds.Contains(check.ResultId)).Select(check => check.RuleId));
    }

    private static bool IsHashOf(ReadOnlySpan<byte> stored, Hash found) => stored.SequenceEqual(found.ToArray());

    private static bool IsSound(SharedText text) => IsHashOf(text.Hash, Hash.Of(text.Json));

    private static string DescribeOrphans(ColumnCursor columns) =>
        $"{columns.Long()} rows of {columns.Text()} refer to missing rows of {columns.Text()}";

    private void CheckFile()
    {
        var complaints = connection.List($"PRAGMA integrity_check({MostNamed})", row => row.Columns().Text());
        problems.AddRange(complaints.Where(line => line != "ok"));
        problems.AddRange(
            connection.List("SELECT count(*), \"table\", parent FROM pragma_foreign_key_check GROUP BY 2, 3", row =>
                DescribeOrphans(row.Columns())
            )
        );
        var lost = database.Typed(record =>
            record.Details.Count(detail =>
                detail.CoverageId != null && !record.SharedTexts.Any(text => text.Id == detail.CoverageId)
            )
        );
        if (lost > 0)
            problems.Add($"{lost} rows of details refer to missing rows of shared");
    }

    private void CheckEveryHash()
    {
        foreach (
            var id in database
                .Typed(record => record.Blobs.Select(blob => blob.Id).ToList())
                .Where(id => !IsBlobSound(id))
        )
            problems.Add($"the stored input number {id} no longer matches its hash");
        foreach (
            var text in database.Typed(record =>
                record.SharedTexts.AsEnumerable().Where(text => !IsSound(text)).ToList()
            )
        )
            problems.Add($"the stored text number {text.Id} no longer matches its hash");
    }

    private void CheckSpecs(Run run)
    {
        var specs = database.Typed(record =>
        {
            var files =
                from result in ResultsOf(record, run.Id)
                join detail in record.Details on result.Id equals detail.ResultId
                group result.File by detail.SpecId into alike
                select new { BlobId = alike.Key, File = alike.Min() };
            return files.ToList();
        });
        foreach (var spec in specs.Where(spec => !IsBlobSound(spec.BlobId)))
            problems.Add($"the stored text of {spec.File} no longer matches its hash");
    }

    private void CheckSharedTexts(Run run)
    {
        var areSound = database.Typed(record =>
        {
            var ids = SharedTextsOf(record, run.Id);
            return record
                .SharedTexts.Where(text => text.Id == run.SnapshotId || ids.Contains(text.Id))
                .AsEnumerable()
                .All(IsSound);
        });
        if (!areSound)
            problems.Add("a stored rule or list of inputs no longer matches its hash");
    }

    private void CheckNamedInputs(List<Run> runs, List<long> bases, bool checksContent)
    {
        foreach (var input in NamedInputs.Of(database, runs, bases))
        {
            var id = NamedInputs.BlobOf(database, input);
            if (id == 0)
                problems.Add($"the stored file {input.Path} is missing");
            else if (checksContent && !IsBlobSound(id))
                problems.Add($"the stored file {input.Path} no longer matches its hash");
        }
    }

    /// <summary>A result's verdict is what a later run reuses, without looking at its checks.</summary>
    private void CheckResults(long? runId)
    {
        var files = database.Typed(record =>
        {
            var wrong =
                from result in ResultsOf(record, runId)
                join detail in record.Details on result.Id equals detail.ResultId
                let worstCheck = record
                    .Checks.Where(check => check.ResultId == result.Id)
                    .Max(check => (int?)check.Verdict)
                    ?? 0
                where result.Verdict != Math.Max(detail.AtBest, worstCheck)
                orderby result.Id
                select result.File;
            return wrong.Take(MostNamed).ToList();
        });
        problems.AddRange(files.Select(file => $"a stored verdict of {file} is not that of its checks"));
        problems.AddRange(EditedResults.Find(connection, runId));
    }

    private void CheckCounts(Run run)
    {
        var byStatus = database.Typed(record =>
            record
                .Entries.Where(entry => entry.RunId == run.Id)
                .GroupBy(entry => entry.Status)
                .Select(alike => new { alike.Key, Count = alike.LongCount() })
                .ToDictionary(each => (Status)each.Key, each => each.Count)
        );
        var counts = StatusCounts.Of(byStatus.GetValueOrDefault);
        if (counts != run.ByStatus || byStatus.Values.Sum() != run.Total || run.Evaluated + run.Reused != run.Total)
            problems.Add($"the counts of run {run.Id} are not those of its components");
    }

    /// <summary>There is one for each spec, and a large one is streamed.</summary>
    private bool IsBlobSound(long id)
    {
        const int SmallBytes = 1_000_000;
        using var row = connection.Query(
            "SELECT hash, length(content) < ?2, iif(length(content) < ?2, content, NULL) FROM blobs WHERE id = ?1",
            id,
            SmallBytes
        );
        if (!row.Next())
            return false;
        var columns = row.Columns();
        var stored = columns.Bytes();
        var isSmall = columns.Flag();
        if (isSmall)
            return IsHashOf(stored, Hash.Of(columns.Bytes()));
        using var content = new SqliteBlob(connection.Inner, "blobs", "content", id, readOnly: true);
        return IsHashOf(stored, Hash.Of(content));
    }
}
