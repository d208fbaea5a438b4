using System.CommandLine;
using DesignCheck.Storage.Sqlite;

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
