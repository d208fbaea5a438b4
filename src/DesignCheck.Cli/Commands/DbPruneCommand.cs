using System.CommandLine;
using System.Globalization;
using DesignCheck.Engine;
using DesignCheck.Reports;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Sqlite;
using DesignCheck.Storage.Upkeep;

namespace DesignCheck.Cli.Commands;

internal sealed class DbPruneCommand : Verb
{
    private const double Megabyte = 1e6;

    private readonly Option<int?> keep;

    public DbPruneCommand()
        : base("prune", "Remove old runs. Labelled runs are kept.", "db prune --keep 90") =>
        keep = Flag<int?>("--keep", "How many of each library's newest runs to keep.", "N");

    public override int Run(Session session)
    {
        var count = session.Get(keep) ?? 0;
        if (count < 1)
            throw new DesignCheckException("Say how many runs to keep, at least one, as in --keep 90.");
        new LogFiles(session.DatabasePath).Reclaim();
        using var database = session.Open(Access.Upkeep);
        var pruned = Pruning.Prune(database, count);
        if (!pruned.IsCompacted)
            session.Terminal.Warn(
                "the file could not be made smaller, since the disk is full or another run is writing; later runs will use the space in it"
            );
        var megabytes = (pruned.FreedBytes / Megabyte).ToString("0.##", CultureInfo.InvariantCulture);
        var space = pruned.FreedBytes > 0 ? $"The file is {megabytes} MB smaller." : "The file is no smaller.";
        session.Tell($"Removed {Marks.Counted(pruned.Removed, "run")}; {pruned.Kept} kept. {space}", json =>
        {
            json.WriteNumber("removed", pruned.Removed);
            json.WriteNumber("kept", pruned.Kept);
            json.WriteNumber("freed_bytes", pruned.FreedBytes);
        });
        return Exit.Done;
    }
}
