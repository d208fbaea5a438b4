using System.Globalization;
using DesignCheck.Engine;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Reading;
using DesignCheck.Storage.Sqlite;
using Microsoft.Data.Sqlite;

namespace DesignCheck.Storage.Upkeep;

/// <summary>Puts a backup in a database's place. Copying it there by hand would leave the old log to be played into it.</summary>
internal static class Restoration
{
    /// <returns>Where the database that it replaces is kept; null if there was none.</returns>
    /// <exception cref="DesignCheckException">The backup is not sound, or the database is in use. Nothing was changed.</exception>
    public static string? Restore(string backup, string database, DateTime now)
    {
        var files = new LogFiles(database);
        if (!File.Exists(backup))
            throw new DesignCheckException($"There is no backup at '{backup}'.");
        if (new LogFiles(backup).Database == files.Database || Directory.Exists(database))
            throw new DesignCheckException(
                $"'{database}' is the backup itself, or a folder. Name the database to replace with --db."
            );
        Directory.CreateDirectory(Path.GetDirectoryName(files.Database)!);
        var staging = Directory.CreateDirectory($"{files.Database}.{Path.GetRandomFileName()}.partial");
        try
        {
            var copy = Path.Join(staging.FullName, "restored.db");
            Stage(backup, copy);
            return Swap(copy, files, now);
        }
        finally
        {
            staging.Delete(recursive: true);
        }
    }

    /// <summary>The copy is upgraded and tested, so that the backup itself stays as it is.</summary>
    private static void Stage(string backup, string copy)
    {
        using (var source = DatabaseFile.Open(backup, Access.ReadOnly, format: 1))
            Backup.Write(
                source ?? throw new DesignCheckException($"'{backup}' holds no database."),
                copy,
                overwrite: false
            );
        using var staged = Database.Open(copy, Access.Upkeep)!;
        if (Integrity.OfDatabase(staged) is [var problem, ..])
            throw new DesignCheckException($"The backup '{backup}' is damaged, so nothing was restored: {problem}.");
    }

    private static string? Swap(string copy, LogFiles files, DateTime now)
    {
        var kept = FreeName(
            $"{files.Database}.replaced-{now.ToString("yyyyMMdd-HHmmss", CultureInfo.InvariantCulture)}"
        );
        var hasOld = File.Exists(files.Database);
        if (hasOld)
            WaitUntilUnused(files);
        // A log that could not be played in goes with the database that it belongs to.
        if (files.HoldChanges)
            File.Move(files.Log, $"{kept}-wal");
        File.Delete(files.Log);
        File.Delete(files.Index);
        if (!hasOld)
        {
            File.Move(copy, files.Database);
            return null;
        }
        if (!OperatingSystem.IsWindows())
            File.SetUnixFileMode(copy, File.GetUnixFileMode(files.Database));
        File.Replace(copy, files.Database, kept);
        return kept;
    }

    /// <summary>Closing the last connection plays the log into the file.</summary>
    private static void WaitUntilUnused(LogFiles files)
    {
        try
        {
            using var connection = new Connection(files.Database, files.Database, SqliteOpenMode.ReadWrite);
            connection.Persist("PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; ROLLBACK");
        }
        catch (DesignCheckException problem) when (problem.InnerException is DatabaseException cause)
        {
            // Any other failure is damage, which is what a restore is for.
            if (cause.IsLocked)
                throw new DesignCheckException(
                    $"The database '{files.Database}' is in use. Close whatever has it open, and try again."
                );
        }
    }

    private static string FreeName(string name) =>
        Enumerable
            .Range(1, int.MaxValue)
            .Select(n => n == 1 ? name : FormattableString.Invariant($"{name}-{n}"))
            .First(free => !Path.Exists(free));
}
