using System.CommandLine;
using System.Globalization;
using DesignCheck.Engine;
using DesignCheck.Engine.Library;
using DesignCheck.Engine.Pipeline;
using DesignCheck.Engine.Results;
using DesignCheck.Reports.Content;
using DesignCheck.Reports.Folder;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Reading;
using DesignCheck.Storage.Sqlite;
using DesignCheck.Storage.Writing;

namespace DesignCheck.Cli.Commands;

/// <summary>The main job: read, evaluate, store, report.</summary>
internal sealed class CheckCommand : Verb
{
    /// <summary>A table of a larger run shows only its worst.</summary>
    private const int MostShown = 200;
    private const int WorstShown = 50;

    private readonly Argument<string[]> paths;
    private readonly Option<string?> reports;
    private readonly Option<string?> pdf;
    private readonly Option<string?> label;
    private readonly Option<string?> today;
    private readonly Option<string?> output;
    private readonly Option<string?> detail;
    private readonly Option<string[]> roles;
    private readonly Option<string[]> rules;
    private readonly Option<string[]> tags;
    private readonly Option<string[]> kinds;
    private readonly Option<bool> stored;
    private readonly Option<bool> full;
    private readonly Option<int?> jobs;

    public CheckCommand()
        : base(
            "check",
            "Check a library, store the run, and write its reports.",
            "check specs",
            "check specs/beams --pdf failing",
            "check specs --label release-4 --format json",
            "check --stored --rules new-standard.yaml"
        )
    {
        Formats = Tabular;
        paths = Operand<string[]>(
            "PATH",
            "A library's folder, or folders and files within one.",
            ArgumentArity.ZeroOrMore
        );
        stored = Flag<bool>("--stored", "Check the specs last stored, with no files. With --rules it is a what-if.");
        reports = ReportsFlag();
        pdf = Flag<string?>("--pdf", "Which PDFs to write: all (the default), failing, summary or none.", "WHICH");
        rules = Flag<string[]>(
            "--rules",
            "Judge every component by this pack, named or in a YAML file, in place of its own.",
            "PACK"
        );
        tags = Flag<string[]>("--tag", "Only components with this tag.", "TAG");
        kinds = Flag<string[]>("--kind", "Only components of this kind.", "KIND");
        label = Flag<string?>("--label", "Name the run. A labelled run is never pruned.", "TEXT");
        full = Flag<bool>("--full", "Reuse no earlier result.");
        jobs = JobsFlag();
        today = Flag<string?>(
            "--today",
            "The day to judge waivers on, as 2027-06-30; by default today in UTC.",
            "DATE"
        );
        detail = DetailFlag();
        roles = Flag<string[]>(
            "--require-approval",
            "Exit with 1 unless every component has a current approval in this role.",
            "ROLE"
        );
        output = OutputFlag();
    }

    public override int Run(Session session)
    {
        var parallel = session.Parallel(jobs);
        Preloader.Start();
        var folder = session.Get(reports) ?? "reports";
        var choice = Session.Choose(session.Get(pdf) ?? "all", "--pdf", Enum.GetValues<PdfChoice>());
        var filter = new Filter(Session.Kinds(session.List(kinds)), session.List(tags));
        var required = Array.ConvertAll(session.List(roles), word =>
            Session.Choose(word, "--require-approval", Enum.GetValues<Role>())
        );
        var order = ReportOrder.Of(choice) with { Detail = session.Detail(detail) };
        new LogFiles(session.DatabasePath).Reclaim();
        // Stored specs stream from this connection while the other one writes.
        using var reader = session.Get(stored) ? session.Open() : Database.Open(session.DatabasePath, Access.Query);
        var plan = Plan(session, reader, filter, parallel);
        // A what-if must not replace the reports of the real library, so it writes them only where it is told to.
        var writesReports = !plan.Run.IsWhatIf || session.Get(reports) is not null;
        if (writesReports && choice != PdfChoice.None)
            ReportFiles.Probe(folder);
        // A copy that is not yet in write-ahead mode cannot be written to while it is being read.
        reader?.Connection.EndTransaction();
        using var database = Database.Open(session.DatabasePath, Access.Create)!;
        database.Connection.Cancellation = parallel.CancellationToken;
        using var target = ReportCommand.Folder(session, database, folder, parallel);
        void BeforeCommit(Run written)
        {
            reader?.Dispose();
            if (writesReports && (choice != PdfChoice.None || target.HoldsReports))
                target.Clear(written, order);
        }
        var run = RunWriter.Write(database, plan.Run, store => Evaluate(session, plan, store, parallel), BeforeCommit);
        target.Unlock();
        session.Say(plan.Library.Definitions.Warnings);
        if (plan.Run.Scope is null)
            session.Say(plan.Library.Definitions.UncheckedMembers);
        Diagnose(session, database, run);
        var isReported = ReportCommand.Print(session, target, run, folder);
        ShowResults(session, database, run);
        var isApproved = ApprovalGate.Passes(session, database, run, required);
        return isReported ? Exit.Of(run.IsAccepted && isApproved) : Exit.Trouble;
    }

    private RunOutcome Evaluate(Session session, CheckPlan plan, IResultStore store, ParallelOptions parallel)
    {
        var runner = new Runner(plan.Library, store, parallel)
        {
            Filter = plan.Filter,
            Reuses = !session.Get(full),
            IsWhole = plan.Run.Scope is null,
            Progress = done => session.Terminal.Progress("Checking", done, plan.Library.Estimate),
        };
        var outcome = runner.Run(plan.Run.Today);
        return outcome.Entries.Count > 0 ? outcome : throw NothingFound(session, plan.Library);
    }

    private void ShowResults(Session session, Database database, Run run)
    {
        var selection =
            session.Format == Format.Table && run.Total > MostShown
                ? new Selection { Order = Order.Worst, Limit = WorstShown }
                : new Selection();
        session.Write(ResultsCommand.Of(database, run, selection, perCheck: false), session.Get(output));
    }

    /// <summary>Reads the library, and meanwhile what the database holds of it. Nothing is written yet.</summary>
    private CheckPlan Plan(Session session, Database? reader, Filter filter, ParallelOptions parallel)
    {
        var started = DateTime.UtcNow;
        var packs = session.Get(rules) ?? [];
        var day = Day(session.Get(today), started);
        var name = Label(session.Get(label));
        if (Source(session) is not { } source)
        {
            var last = Session.RunOf(reader!, null);
            var recalled = Recall(reader);
            var library = Stored(reader!, last, packs);
            Vet(session, library, inheritedFrom: packs.Length == 0 ? last : null);
            var run = new NewRun(
                last.Library,
                library.Definitions,
                Scope.Of([""], filter),
                name,
                started,
                day,
                last.GitCommit,
                packs.Length > 0
            );
            return new(library, run with { Recalled = recalled }, filter);
        }
        else
        {
            var reading = Task.Run(() => LibraryReader.Read(source, packs, parallel));
            var recalled = Recall(reader);
            var library = reading.GetAwaiter().GetResult();
            Vet(session, library, inheritedFrom: null);
            var identity = library.Definitions.Settings.Name ?? source.RealRoot;
            var run = new NewRun(
                identity,
                library.Definitions,
                Scope.Of(source.Selected, filter),
                name,
                started,
                day,
                GitCommit.Of(source.RealRoot),
                IsWhatIf: false
            );
            return new(library, run with { Recalled = recalled }, filter);
        }
    }

    /// <returns>Null for the stored library.</returns>
    private LibraryFolder? Source(Session session) =>
        (session.Get(stored), session.Get(paths) ?? []) switch
        {
            (true, []) => null,
            (true, _) => throw new DesignCheckException("--stored takes no path: it checks what the database holds."),
            (false, []) => throw new DesignCheckException(
                "Name the library to check, as in 'designcheck check specs'."
            ),
            (false, var named) => new LibraryFolder(named),
        };

    private static PreviousResults? Recall(Database? reader) =>
        reader is null ? null : new(reader, reader.Runs().FindLast(run => !run.IsWhatIf));

    /// <param name="inheritedFrom">The run whose --rules stay in force.</param>
    private static void Vet(Session session, LoadedLibrary library, Run? inheritedFrom)
    {
        var packs = library.Definitions.Packs;
        var imposed = library.Definitions.Snapshot.Rules;
        if (imposed.FirstOrDefault(pack => packs.Find(pack) is null) is { } unknown)
            throw new DesignCheckException($"--rules: {packs.Unknown(unknown)}");
        if (inheritedFrom is not null && imposed is not [])
            session.Terminal.Warn(
                $"run {inheritedFrom.Id} was judged by --rules {string.Join(", ", imposed)}, and so is this one"
            );
        if (library.Estimate == 0 && !library.Specs.Any())
            throw NothingFound(session, library);
    }

    public static DateOnly Day(string? typed, DateTime now)
    {
        if (typed is null)
            return DateOnly.FromDateTime(now);
        return DateOnly.TryParseExact(
            typed,
            "yyyy-MM-dd",
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var day
        )
            ? day
            : throw new DesignCheckException($"--today '{typed}' is not a date. Write it as 2027-06-30.");
    }

    private static string? Label(string? typed) =>
        typed is "latest" or "previous" || typed?.All(char.IsAsciiDigit) == true
            ? throw new DesignCheckException(
                $"--label '{typed}' would be mistaken for another way to name a run. Choose another."
            )
            : typed;

    private static LoadedLibrary Stored(Database database, Run last, string[] packs)
    {
        var snapshot = database.Inputs.SnapshotOf(last);
        var state = LibraryState.AsOf(database, last);
        var definitions = new Definitions(
            packs.Length > 0 ? LibraryReader.WithRules(snapshot, packs) : snapshot,
            InputReader.NotStored
        );
        return new(
            definitions,
            state
                .OrderBy(standing => standing.ResultId)
                .Select(standing => database.Inputs.SourceOf(standing.ResultId)),
            state.Count
        );
    }

    private static DesignCheckException NothingFound(Session session, LoadedLibrary library)
    {
        session.Say(library.Definitions.Settings.Log.Diagnostics);
        return new(
            "No components were found there, or none that the filters take. 'designcheck init' makes a starter library."
        );
    }

    private static void Diagnose(Session session, Database database, Run run)
    {
        var rows = database.Select(run, new Selection { OnlyWithDiagnostics = true });
        session.Say(rows.SelectMany(row => database.Results.Load(row.ResultId, Depth.Checks).Diagnostics));
        foreach (var outcome in Summary.Flagged(database, run))
        {
            var waiver = outcome.Waiver;
            session.Terminal.Say(
                $"{waiver.File}:{waiver.Line}:1: warning: the waiver of '{waiver.Check}' for '{waiver.Component}' {outcome.Warning}."
            );
        }
    }

    private sealed record CheckPlan(LoadedLibrary Library, NewRun Run, Filter Filter);
}
