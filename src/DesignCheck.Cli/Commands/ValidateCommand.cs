using System.CommandLine;
using DesignCheck.Engine;
using DesignCheck.Engine.Library;
using DesignCheck.Engine.Pipeline;
using DesignCheck.Reports.Exports;

namespace DesignCheck.Cli.Commands;

internal sealed class ValidateCommand : Verb
{
    private readonly Argument<string[]> paths;
    private readonly Option<int?> jobs;

    public ValidateCommand()
        : base("validate", "Find the mistakes in a library. Nothing is judged or stored.", "validate specs")
    {
        paths = Operand<string[]>(
            "PATH",
            "A library's folder, or folders and files within one.",
            ArgumentArity.OneOrMore
        );
        jobs = JobsFlag();
    }

    public override int Run(Session session)
    {
        var parallel = session.Parallel(jobs);
        var store = new MemoryStore(result => result.Diagnostics.Count > 0);
        var library = LibraryReader.Read(new LibraryFolder(session.Get(paths)!), [], parallel);
        var entries = new Runner(library, store, parallel)
        {
            Judges = false,
            Presents = false,
            Progress = done => session.Terminal.Progress("Reading", done, library.Estimate),
        }
            .Run(default)
            .Entries;
        var settings = library.Definitions.Settings.Log;
        session.Say(
            settings
                .Diagnostics.Concat(library.Definitions.Warnings)
                .Concat(entries.SelectMany(entry => store.Load(entry.Handle).Diagnostics))
        );
        if (entries.Count == 0 && !settings.Failed && !library.Definitions.Snapshot.Documents.Any())
            throw new DesignCheckException("No components were found there.");
        var invalid = entries.Count(entry => entry.Status == Status.Invalid);
        session.Tell($"{entries.Count - invalid} valid, {invalid} invalid.", json =>
            json.Objects("components", entries, entry =>
            {
                json.WriteString("id", entry.Id);
                json.WriteString("file", entry.File);
                json.WriteString("status", entry.Status == Status.Invalid ? "invalid" : "valid");
                json.Diagnostics(store.Load(entry.Handle).Diagnostics);
            })
        );
        return Exit.Of(invalid == 0 && !settings.Failed);
    }
}
