using System.CommandLine;
using DesignCheck.Formulas.Printing;
using DesignCheck.Reports.Content;
using DesignCheck.Reports.Exports;
using DesignCheck.Storage.Reading;

namespace DesignCheck.Cli.Commands;

internal sealed class HistoryCommand : Verb
{
    private const string Levels = "▁▂▃▄▅▆▇█";
    private const int MostInTrend = 60;
    private readonly Argument<string> id;
    private readonly Option<string?> run;
    private readonly Option<string?> output;

    public HistoryCommand()
        : base("history", "Show one component across runs.", "history floor-beam", "history floor-beam --format csv")
    {
        Formats = Tabular;
        id = Operand<string>("ID", "The component.", ArgumentArity.ExactlyOne);
        run = Flag<string?>("--run", "In a database of several libraries, any run of the one that is meant.", "RUN");
        output = OutputFlag();
    }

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
                () => [RunGrids.History(history), new Paragraph(Trend(history))],
                stream => Json.History(stream, component, history),
                () => Spreadsheet.OfHistory(history),
                () => history.Select(point => JUnit.Of(database, point.Row, $"{component} in run {point.Run.Id}"))
            ),
            session.Get(output)
        );
        return Exit.Done;
    }

    private static string Trend(List<HistoryPoint> history)
    {
        var values = history
            .Select(point => point.Row.Utilization)
            .OfType<double>()
            .Where(double.IsFinite)
            .TakeLast(MostInTrend)
            .ToList();
        if (values is not [var first, .., var last])
            return "Trend: there are too few utilizations to tell.";
        var direction = (last - first) switch
        {
            > 0 => "rising",
            < 0 => "falling",
            _ => "level",
        };
        return $"Trend: {Sparkline(values)} {direction}, from {Numbers.Utilization(first)} to {Numbers.Utilization(last)}.";
    }

    private static string Sparkline(List<double> values)
    {
        var top = Math.Max(1, values.Max());
        return string.Concat(values.Select(value => Levels[(int)Math.Round(value / top * (Levels.Length - 1))]));
    }
}
