using System.CommandLine;
using DesignCheck.Engine;
using DesignCheck.Reports.Exports;
using DesignCheck.Storage.Upkeep;

namespace DesignCheck.Cli.Commands;

internal sealed class DbBackup : Verb
{
    private readonly Argument<string> file;

    public DbBackup()
        : base("backup", "Copy the database as of one moment, even during a run.", "db backup backup.db") =>
        file = Operand<string>("FILE", "The copy, which must not exist yet.", ArgumentArity.ExactlyOne);

    public override int Run(Session session)
    {
        using var database = session.Open();
        Backup.Write(database.Connection, session.Get(file)!, overwrite: false);
        session.Tell($"Wrote {session.Get(file)}.", json => json.WriteString("backup", session.Get(file)));
        return Exit.Done;
    }
}

internal sealed class DbPrune : Verb
{
    private readonly Option<int?> keep;

    public DbPrune()
        : base("prune", "Remove old runs. Labelled runs are kept.", "db prune --keep 90") =>
        keep = Flag<int?>("--keep", "How many of each library's newest runs to keep.", "N");

    public override int Run(Session session)
    {
        var count = session.Get(keep) is >= 1 and int kept
            ? kept
            : throw new DesignCheckException("Say how many runs to keep, at least one, as in --keep 90.");
        using var database = session.Open();
        var removed = Pruning.Prune(database, count);
        session.Tell($"Removed {removed} run{(removed == 1 ? "" : "s")}; {database.Runs().Count} kept.", json =>
            json.WriteNumber("removed", removed)
        );
        return Exit.Done;
    }
}

internal sealed class DbCheck() : Verb("check", "Look for damage in the database, and upgrade one of an older format.", "db check")
{
    public override int Run(Session session)
    {
        using var database = session.Open();
        var problems = Integrity.OfDatabase(database);
        problems.ForEach(session.Terminal.Say);
        session.Tell(problems.Count == 0 ? "The database is sound." : "The database is damaged. Restore it from a backup.", json =>
            json.Words("problems", problems)
        );
        return problems.Count == 0 ? Exit.Done : Exit.Trouble;
    }
}
