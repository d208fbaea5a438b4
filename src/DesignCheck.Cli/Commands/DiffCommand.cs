using System.CommandLine;
using DesignCheck.Reports.Content;
using DesignCheck.Reports.Exports;
using DesignCheck.Storage.Reading;

namespace DesignCheck.Cli.Commands;

internal sealed class DiffCommand : Verb
{
    private readonly Argument<string?> first;
    private readonly Argument<string?> second;
    private readonly Option<bool> failOnRegression;
    private readonly Option<string?> output;

    public DiffCommand()
        : base(
            "diff",
            "Show what changed between two runs, and why.",
            "diff",
            "diff release-4 latest --fail-on-regression"
        )
    {
        first = Operand<string?>("A", "The earlier run; by default previous.", ArgumentArity.ZeroOrOne);
        second = Operand<string?>("B", "The later run; by default latest.", ArgumentArity.ZeroOrOne);
        failOnRegression = Flag<bool>(
            "--fail-on-regression",
            "Exit 1 if a status got worse, a failure deepened by over 5 %, or a new or removed component does not pass."
        );
        output = OutputFlag();
        Formats = [Format.Table, Format.Json, Format.Csv, Format.Xlsx];
    }

    public override int Run(Session session)
    {
        using var database = session.Open();
        var before = Session.RunOf(database, session.Get(first) ?? "previous");
        var after = Session.RunOf(database, session.Get(second) ?? "latest");
        var diff = new Diff(database);
        var differences = diff.Between(before, after);
        var changes = differences.Select(diff.Explain);
        session.Write(
            new Output(
                () =>
                    [
                        .. differences.Count > 0 ? [RunGrids.Changes(changes)] : Array.Empty<Block>(),
                        new Paragraph(RunGrids.Tally(before, after, differences)),
                    ],
                stream => Json.Changes(stream, before, after, changes),
                () => Spreadsheet.OfChanges(changes)
            ),
            session.Get(output)
        );
        return session.Get(failOnRegression) && differences.Exists(difference => difference.IsWorse)
            ? Exit.NotAccepted
            : Exit.Done;
    }
}
