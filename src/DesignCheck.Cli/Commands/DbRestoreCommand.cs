using System.CommandLine;
using DesignCheck.Storage.Sqlite;
using DesignCheck.Storage.Upkeep;

namespace DesignCheck.Cli.Commands;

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
