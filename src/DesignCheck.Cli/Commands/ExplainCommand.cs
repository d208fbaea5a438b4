using System.CommandLine;
using DesignCheck.Engine.Library;
using DesignCheck.Reports.Content;
using DesignCheck.Reports.Exports;
using DesignCheck.Reports.Text;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Reading;

namespace DesignCheck.Cli.Commands;

internal sealed class ExplainCommand : Verb
{
    private readonly Argument<string> id;
    private readonly Option<string?> run;

    public ExplainCommand()
        : base(
            "explain",
            "Show a component's worked calculation.",
            "explain floor-beam",
            "explain floor-beam --run previous --format markdown"
        )
    {
        Formats = [Format.Table, Format.Markdown, Format.Json];
        id = Operand<string>("ID", "The component.", ArgumentArity.ExactlyOne);
        run = RunFlag();
    }

    public override int Run(Session session)
    {
        using var database = session.Open();
        var named = Session.RunOf(database, session.Get(run));
        var component = session.Get(id)!;
        // A run on part of a library leaves the rest as it stood, so by default that is shown.
        var runs = session.Get(run) is null ? LibraryState.Layers(database.Runs(), named) : [named];
        var chosen = runs.FindLast(each => database.Find(each, component).Count > 0)
            ?? throw Session.NoComponent(database, named, component);
        var rows = database.Find(chosen, component);
        session.Write(
            new Output(
                () => rows.SelectMany(row => SheetOf(database, chosen, row)),
                stream => Json.Results(stream, database, chosen, rows)
            )
        );
        return Exit.Done;
    }

    private static IEnumerable<Block> SheetOf(Database database, Run run, EntrySummary row)
    {
        var record = database.Inputs.RecordOf(row);
        var units = new Settings(database.Inputs.SettingsOf(run)).Units;
        return TextReport.Titled(ComponentSheet.Of(record, run, units, draws: false));
    }
}
