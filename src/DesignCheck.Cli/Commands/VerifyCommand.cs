using System.CommandLine;
using System.Text.Json;
using DesignCheck.Engine.Library;
using DesignCheck.Reports;
using DesignCheck.Reports.Content;
using DesignCheck.Reports.Exports;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Upkeep;

namespace DesignCheck.Cli.Commands;

internal sealed class VerifyCommand : Verb
{
    private readonly Argument<string?> run;
    private readonly Option<int?> jobs;

    public VerifyCommand()
        : base("verify", "Recompute a run from the database alone, and compare.", "verify", "verify release-4")
    {
        run = Operand<string?>("RUN", "A number, a label, latest (the default) or previous.", ArgumentArity.ZeroOrOne);
        jobs = JobsFlag();
    }

    public override int Run(Session session)
    {
        using var database = session.Open();
        var chosen = Session.RunOf(database, session.Get(run));
        var found = Verification.Of(database, chosen, session.Parallel(jobs));
        session.Write(
            new Output(
                () => Describe(chosen, found),
                stream => Json.Document(stream, json => Fields(json, chosen, found))
            )
        );
        return Exit.Of(found.Count == 0);
    }

    private static IEnumerable<Block> Describe(Run run, List<Discrepancy> found)
    {
        if (found.Count == 0)
            return
            [
                new Paragraph(
                    $"Run {run.Id} is verified: its stored inputs match their hashes, and give its {run.Total} results again."
                ),
            ];
        var build =
            run.Build == Definitions.Build
                ? ""
                : $" It was made by another build of DesignCheck, version {run.Version}.";
        return
        [
            new Bullets(found.ConvertAll(each => Marks.JoinPresent(": ", each.Id, each.Message))),
            new Paragraph($"Run {run.Id} is not verified: {Marks.Counted(found.Count, "difference")}.{build}"),
        ];
    }

    private static void Fields(Utf8JsonWriter json, Run run, List<Discrepancy> found)
    {
        json.WriteNumber("run", run.Id);
        json.WriteBoolean("verified", found.Count == 0);
        json.Objects("differences", found, each =>
        {
            json.WriteString("id", each.Id);
            json.WriteString("message", each.Message);
        });
    }
}
