using System.CommandLine;
using DesignCheck.Reports.Content;
using DesignCheck.Reports.Exports;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Reading;

namespace DesignCheck.Cli.Commands;

internal sealed class RunsCommand : Verb
{
    private readonly Option<string?> output;

    public RunsCommand()
        : base("runs", "List the runs, with their counts.", "runs", "runs --format csv")
    {
        Formats = Tabular;
        output = OutputFlag();
    }

    public override int Run(Session session)
    {
        // A first run that was stopped leaves a file with no runs, which is not trouble.
        using var database = File.Exists(session.DatabasePath)
            ? Database.Open(session.DatabasePath, Access.Query)
            : session.Open();
        var runs = database?.ListRuns() ?? [];
        session.Write(
            new Output(
                () => [RunGrids.Runs(runs)],
                stream => Json.Runs(stream, runs),
                () => Spreadsheet.OfRuns(runs),
                () => runs.Select(JUnit.Of)
            ),
            session.Get(output)
        );
        return Exit.Done;
    }
}
