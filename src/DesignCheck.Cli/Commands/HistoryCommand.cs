using System.CommandLine;
using DesignCheck.Formulas.Printing;
using DesignCheck.Reports.Content;
using DesignCheck.Reports.Exports;
using DesignCheck.Storage.Reading;

namespace DesignCheck.Cli.Commands;

internal sealed class HistoryCommand : Verb
{
    private const string Levels = "▁▂▃▄▅▆▇█";
    private readonly Argument<string> id;
    private readonly Option<string?> run;
    private readonly Option<string?> output;

    public HistoryCommand()
        : base("history", "Show one component across runs.", "history floor-beam", "history floor-beam --format csv") =>
        (Formats, id, run, output) = (
            Tabular,
            Operand<string>("ID", "The component.", ArgumentArity.ExactlyOne),
            Flag<string?>("--run", "In a database of several libraries, any run of the one that is meant.", "RUN"),
            OutputFlag()
        );

    public override int Run(Session session)
    {
        using var database = session.Open();
        var component = session.Get(id)!;
        var named = Session.RunOf(database, session.Get(run));
        var history = new Diff(database).History(component, session.Get(run) is null ? null : named.LibraryId);
        if (history.Count == 0)
            throw Session.NoComponent(database, named, component);
        if (
            session.Get(run) is null
            && database
                .Runs()
                .FindLast(other =>
                    other.LibraryId != history[0].Run.LibraryId && database.Find(other, component).Count > 0
                )
                is { } elsewhere
        )
            session.Terminal.Warn(
                $"another library has a component of this id too; --run {elsewhere.Id} shows that one"
            );
        session.Write(
            new Output(
                () => [Summary.History(history), new Paragraph(Trend(history))],
                stream => Json.History(stream, component, history),
                () => Spreadsheet.OfHistory(history),
                () => history.Select(moment => JUnit.Of(database, moment.Row, $"{component} in run {moment.Run.Id}"))
            ),
            session.Get(output)
        );
        return Exit.Done;
    }

    private static string Trend(List<HistoryPoint> history)
    {
        var values = history
            .Select(moment => moment.Row.Utilization)
            .OfType<double>()
            .Where(double.IsFinite)
            .TakeLast(60)
            .ToList();
        if (values.Count < 2)
            return "Trend: there are too few utilizations to tell.";
        var top = Math.Max(1, values.Max());
        var change = values[^1] - values[0];
        return $"Trend: {string.Concat(values.Select(value => Levels[(int)Math.Round(value / top * (Levels.Length - 1))]))} "
            + $"{(change > 0 ? "rising" : change < 0 ? "falling" : "level")}, from {Numbers.Utilization(values[0])} to {Numbers.Utilization(values[^1])}.";
    }
}
