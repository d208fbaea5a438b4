using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using DesignCheck.Engine;
using DesignCheck.Engine.Input;
using DesignCheck.Engine.Library;
using DesignCheck.Engine.Pipeline;
using DesignCheck.Engine.Results;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Reading;
using DesignCheck.Storage.Sqlite;

namespace DesignCheck.Storage.Writing;

/// <summary>What is known of a run before it starts.</summary>
/// <param name="Library">The name that tells it from others in the database.</param>
internal sealed record NewRun(
    string Library,
    Definitions Definitions,
    Scope? Scope,
    string? Label,
    DateTime Started,
    DateOnly Today,
    string? GitCommit,
    bool IsWhatIf
)
{
    /// <summary>Read ahead, and used if it proves to be of this library's last run.</summary>
    public PreviousResults? Recalled { get; init; }
}

/// <summary>Writes a run in one transaction, so that it appears whole or not at all.</summary>
internal sealed class RunWriter : IResultStore
{
    private readonly Database database;
    private readonly Connection connection;
    private readonly NewRun run;
    private readonly ContentStore content;
    private readonly SharedTexts shared = new();
    private readonly Dictionary<Hash, (Known Known, UInt128 Digest)> previous;
    private readonly Dictionary<long, long> componentOf;
    private readonly HashSet<string> keptFiles = [];
    private readonly long runId;
    private readonly long libraryId;
    private readonly string started;
    private (Document? Document, long Id) lastSpec;

    private RunWriter(Database database, NewRun run)
    {
        this.database = database;
        connection = database.Connection;
        this.run = run;
        content = new ContentStore(database.Connection);
        connection.Run("INSERT OR IGNORE INTO libraries (name) VALUES (?1)", run.Library);
        libraryId = connection.Scalar("SELECT id FROM libraries WHERE name = ?1", run.Library);
        started = run.Started.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture);
        var last = database.Runs().LastOrDefault(each => each.LibraryId == libraryId && !each.IsWhatIf);
        var recalled =
            run.Recalled is { } early && early.RunId == last?.Id ? early : new PreviousResults(database, last);
        previous = recalled.ByKey;
        componentOf = recalled.ComponentOf;
        connection.Run(
            """
            INSERT INTO runs (library_id, snapshot_id, label, started, today, version, build, git_commit, scope, is_what_if, evaluated, reused, pass, fail, waived, unverified, invalid)
            VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, 0, 0, 0, 0, 0, 0, 0)
            """,
            libraryId,
            content.Keep(run.Definitions.Snapshot),
            run.Label,
            started,
            Day(run.Today),
            Definitions.Version,
            Definitions.Build,
            run.GitCommit,
            new Utf8(run.Scope is null ? null : Codec.Write(run.Scope, StoredJson.Default.Scope)),
            run.IsWhatIf
        );
        runId = connection.LastId;
    }

    /// <param name="evaluate">Runs the components into the store that it is given.</param>
    /// <param name="beforeCommit">Sees the run as it will be stored, while other processes do not yet.</param>
    public static Run Write(
        Database database,
        NewRun run,
        Func<IResultStore, RunOutcome> evaluate,
        Action<Run> beforeCommit
    )
    {
        Run? stored = null;
        database.Connection.InTransaction(() =>
        {
            var writer = new RunWriter(database, run);
            var id = writer.Finish(evaluate(writer));
            stored = database.Runs().Single(each => each.Id == id);
            database.Connection.Cancellation.ThrowIfCancellationRequested();
            beforeCommit(stored);
        });
        return stored!;
    }

    public Known? Find(Hash key) => previous.GetValueOrDefault(key).Known;

    public Func<long> Prepare(SpecSource source, Hash key, ComponentResult result)
    {
        var packed = new Packed(result, shared);
        if (previous.TryGetValue(key, out var before) && before.Digest == packed.Digest)
            return () => before.Known.Handle;
        // A family's rows share their document, so the writer hashes that once.
        var text = source.Supplement?.Table is null ? Encoding.UTF8.GetBytes(source.Document.Text) : null;
        var hash = text is null ? default : Hash.Of(text);
        return () =>
            Insert(
                source,
                key,
                result,
                packed,
                text is null ? SpecOfFamily(source.Document) : content.Keep(hash, text)
            );
    }

    public ComponentResult Load(long handle) => database.Results.Load(handle, Depth.Checks);

    private static string Day(DateOnly day) => day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    private long SpecOfFamily(Document document) =>
        ReferenceEquals(lastSpec.Document, document)
            ? lastSpec.Id
            : (lastSpec = (document, content.Keep(Hash.Of(document.Text), Encoding.UTF8.GetBytes(document.Text)))).Id;

    private long Insert(SpecSource source, Hash key, ComponentResult result, Packed packed, long specId)
    {
        foreach (
            var data in result.Basis.Where(each =>
                each.Cause == Cause.Data && source.Files is null && keptFiles.Add(each.Name)
            )
        )
            content.Keep(run.Definitions.File(data.Name));
        var component = connection.Scalar(
            "SELECT id FROM components WHERE name = ?1 AND library_id = ?2",
            result.Id,
            libraryId
        );
        if (component == 0)
        {
            connection.Run("INSERT INTO components (name, library_id) VALUES (?1, ?2)", result.Id, libraryId);
            component = connection.LastId;
        }
        connection.Run(
            """
            INSERT INTO results (component_id, key, digest, basis_id, first_run, file, kind, title, tags, materials, verdict, utilization, governing, has_diagnostics, notes)
            VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?14, nullif(trim(?15), ''))
            """,
            component,
            key,
            MemoryMarshal.AsBytes<UInt128>([packed.Digest]).ToArray(),
            content.Keep(packed.Basis),
            runId,
            result.File,
            result.Kind,
            result.Title,
            new Utf8(packed.Tags),
            new Utf8(packed.Materials),
            (int)result.Verdict,
            result.Utilization,
            result.Governing,
            packed.Diagnostics is not null,
            $"{result.Sheet.Drawing} {result.Sheet.Revision} {result.Sheet.Notes}"
        );
        var id = connection.LastId;
        connection.Run(
            """
            INSERT INTO details (result_id, spec_id, line, table_row, supplement, first_started, version, at_best, diagnostics, layout_id, quantities, remarks_id, sheet, meta, coverage_id, coverage_figures)
            VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?14, ?15, ?16)
            """,
            id,
            specId,
            source.Document.FirstLine,
            source.Row,
            source.SupplementJson,
            started,
            Definitions.Version,
            (int)result.AtBest,
            new Utf8(packed.Diagnostics),
            content.Keep(packed.Layout),
            new Utf8(packed.Quantities),
            content.Keep(packed.Remarks),
            new Utf8(packed.Sheet),
            new Utf8(packed.Meta),
            packed.Coverage is null ? default(Value) : content.Keep(packed.Coverage),
            new Utf8(packed.CoverageFigures)
        );
        foreach (var (position, (check, rule, working)) in packed.Checks.Index())
        {
            connection.Run(
                """
                INSERT INTO checks (result_id, position, rule_id, name, pack, verdict, demand, capacity, required_factor, utilization, site, place, combination, message, factor_origin, working)
                VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?14, ?15, ?16)
                """,
                id,
                position,
                content.Keep(rule),
                check.Id,
                check.Pack,
                (int)check.Verdict,
                check.Demand,
                check.Capacity,
                (double?)check.RequiredFactor,
                check.Utilization,
                check.Site,
                check.Place,
                check.Combination,
                check.Message,
                check.FactorOrigin,
                new Utf8(working)
            );
        }
        componentOf[id] = component;
        return id;
    }

    private long Finish(RunOutcome outcome)
    {
        var waivers = new Dictionary<Waiver, long>();
        var counts = new long[5];
        foreach (var (waiver, state, isUnbounded) in outcome.Waivers)
        {
            connection.Run(
                "INSERT INTO waivers (run_id, state, component, check_name, reason, approved_by, expires, max_utilization, file, line, site, is_unbounded) VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12)",
                runId,
                (int)state,
                waiver.Component,
                waiver.Check,
                waiver.Reason,
                waiver.ApprovedBy,
                Day(waiver.Expires),
                waiver.MaxUtilization,
                waiver.File,
                waiver.Line,
                waiver.Site,
                isUnbounded
            );
            waivers[waiver] = connection.LastId;
        }
        foreach (var entry in outcome.Entries)
        {
            connection.Run(
                "INSERT INTO entries (run_id, component_id, result_id, status) VALUES (?1, ?2, ?3, ?4)",
                runId,
                componentOf[entry.Handle],
                entry.Handle,
                (int)entry.Status
            );
            var entryId = connection.LastId;
            entry.Waived?.ForEach(waived =>
                connection.Run(
                    "INSERT INTO waived_checks (entry_id, position, waiver_id) VALUES (?1, ?2, ?3)",
                    entryId,
                    waived.Check,
                    waivers[waived.Waiver]
                )
            );
            counts[(int)entry.Status]++;
        }
        DiscardUnused(outcome);
        var reused = outcome.Entries.Count(entry => entry.IsReused);
        connection.Run(
            "UPDATE runs SET evaluated = ?2, reused = ?3, pass = ?4, waived = ?5, unverified = ?6, fail = ?7, invalid = ?8 WHERE id = ?1",
            runId,
            outcome.Entries.Count - reused,
            reused,
            counts[0],
            counts[1],
            counts[2],
            counts[3],
            counts[4]
        );
        return runId;
    }

    /// <summary>The first results of components whose id turned out to be used twice.</summary>
    private void DiscardUnused(RunOutcome outcome)
    {
        if (!outcome.Entries.Exists(entry => entry.Status == Status.Invalid))
            return;
        var used = outcome.Entries.Select(entry => entry.Handle).ToHashSet();
        foreach (
            var id in componentOf.Keys.Where(id =>
                !used.Contains(id) && connection.Scalar("SELECT first_run FROM results WHERE id = ?1", id) == runId
            )
        )
        {
            connection.Run("DELETE FROM checks WHERE result_id = ?1", id);
            connection.Run("DELETE FROM details WHERE result_id = ?1", id);
            connection.Run("DELETE FROM results WHERE id = ?1", id);
        }
    }
}
