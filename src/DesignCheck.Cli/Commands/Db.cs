using System.CommandLine;
using System.Globalization;
using DesignCheck.Engine;
using DesignCheck.Reports.Exports;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Sqlite;
using DesignCheck.Storage.Upkeep;

namespace DesignCheck.Cli.Commands;

internal sealed class DbBackupCommand : Verb
{
    private readonly Argument<string> file;

    public DbBackupCommand()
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

internal sealed class DbRestoreCommand : Verb
{
    private readonly Argument<string> file;

    public DbRestoreCommand()
        : base(
            "restore",
            "Put a backup in the database's place. The database that it replaces is kept.",
            "db restore backup.db"
        ) => file = Operand<string>("FILE", "The backup, which stays as it is.", ArgumentArity.ExactlyOne);

    public override int Run(Session session)
    {
        var backup = session.Get(file)!;
        new LogFiles(session.DatabasePath).Reclaim();
        var kept = Restoration.Restore(backup, session.DatabasePath, DateTime.UtcNow);
        var fate = kept is null ? "" : $" The database that it replaces is kept as {kept}.";
        session.Tell($"Restored {session.DatabasePath} from {backup}.{fate}", json =>
        {
            json.WriteString("restored", backup);
            json.WriteString("kept", kept);
        });
        return Exit.Done;
    }
}

internal sealed class DbPruneCommand : Verb
{
    private readonly Option<int?> keep;

    public DbPruneCommand()
        : base("prune", "Remove old runs. Labelled runs are kept.", "db prune --keep 90") =>
        keep = Flag<int?>("--keep", "How many of each library's newest runs to keep.", "N");

    public override int Run(Session session)
    {
        if (session.Get(keep) is not (>= 1 and int count))
            throw new DesignCheckException("Say how many runs to keep, at least one, as in --keep 90.");
        new LogFiles(session.DatabasePath).Reclaim();
        using var database = session.Open(Access.Upkeep);
        var pruned = Pruning.Prune(database, count);
        if (!pruned.IsCompacted)
            session.Terminal.Warn(
                "the file could not be made smaller, since the disk is full or another run is writing; later runs will use the space in it"
            );
        var megabytes = (pruned.FreedBytes / 1e6).ToString("0.##", CultureInfo.InvariantCulture);
        var space = pruned.FreedBytes > 0 ? $"The file is {megabytes} MB smaller." : "The file is no smaller.";
        session.Tell(
            $"Removed {pruned.Removed} run{(pruned.Removed == 1 ? "" : "s")}; {pruned.Kept} kept. {space}",
            json =>
            {
                json.WriteNumber("removed", pruned.Removed);
                json.WriteNumber("kept", pruned.Kept);
                json.WriteNumber("freed_bytes", pruned.FreedBytes);
            }
        );
        return Exit.Done;
    }
}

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
