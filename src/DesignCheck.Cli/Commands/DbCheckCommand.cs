using DesignCheck.Reports.Exports;
using DesignCheck.Storage.Upkeep;

namespace DesignCheck.Cli.Commands;

internal sealed class DbCheckCommand()
    : Verb("check", "Look for damage in the database, and upgrade one of an older format.", "db check")
{
    public override int Run(Session session)
    {
        using var database = session.Open();
        var problems = Integrity.OfDatabase(database);
        problems.ForEach(session.Terminal.Say);
        var verdict =
            problems.Count == 0
                ? "The database is sound."
                : "The database is damaged. Restore it from a backup with 'designcheck db restore FILE'.";
        session.Tell(verdict, json => json.Words("problems", problems));
        return problems.Count == 0 ? Exit.Done : Exit.Trouble;
    }
}
