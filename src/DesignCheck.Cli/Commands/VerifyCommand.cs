using System.CommandLine;
using DesignCheck.Engine.Library;
using DesignCheck.Reports.Content;
using DesignCheck.Reports.Exports;
using DesignCheck.Storage.Upkeep;

namespace DesignCheck.Cli.Commands;

internal sealed class VerifyCommand : Verb
{
    private readonly Argument<string?> run;
    private readonly Option<int?> jobs;

    public VerifyCommand()
        : base("verify", "Recompute a run from the database alone, and compare.", "verify", "verify release-4") =>
        (run, jobs) = (
            Operand<string?>("RUN", "A number, a label, latest (the default) or previous.", ArgumentArity.ZeroOrOne),
            JobsFlag()
        );

    public override int Run(Session session)
    {
        using var database = session.Open();
        var chosen = Session.RunOf(database, session.Get(run));
        var found = Verification.Of(database, chosen, session.Parallel(jobs));
        var verdict =
            found.Count == 0
                ? $"Run {chosen.Id} is verified: its stored inputs match their hashes, and give its {chosen.Total} results again."
                : $"Run {chosen.Id} is not verified: {found.Count} difference{(found.Count == 1 ? "" : "s")}.{(chosen.Build == Definitions.Build ? "" : $" It was made by another build of DesignCheck, version {chosen.Version}.")}";
        session.Write(
            new Output(
                () =>
                    [
                        .. found.Count > 0
                            ?
                            [
                                new Bullets(
                                    found.ConvertAll(each =>
                                        each.Id is null ? each.Message : $"{each.Id}: {each.Message}"
                                    )
                                ),
                            ]
                            : Array.Empty<Block>(),
                        new Paragraph(verdict),
                    ],
                stream => Json.Document(stream, json =>
                    {
                        json.WriteNumber("run", chosen.Id);
                        json.WriteBoolean("verified", found.Count == 0);
                        json.Objects("differences", found, each =>
                        {
                            json.WriteString("id", each.Id);
                            json.WriteString("message", each.Message);
                        });
                    })
            )
        );
        return found.Count == 0 ? Exit.Done : Exit.NotAccepted;
    }
}
