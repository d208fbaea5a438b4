using System.Diagnostics;
using DesignCheck.Engine.Input;

namespace DesignCheck.Storage.Sqlite;

/// <summary>The two files that SQLite keeps beside a database: its write-ahead log, and the log's index.</summary>
internal sealed class LogFiles
{
    // The bytes that every open connection holds a shared lock on (SQLite's file format, "the lock-byte page").
    private const long SharedLockStart = 0x40000002;
    private const long SharedLockLength = 510;

    public LogFiles(string database)
    {
        // SQLite follows links, and keeps these beside the file itself.
        Database = File.Exists(database) ? Paths.Real(Path.GetFullPath(database)) : Path.GetFullPath(database);
    }

    public string Database { get; }

    public string Log => $"{Database}-wal";

    public string Index => $"{Database}-shm";

    public bool AreThere => File.Exists(Log) && File.Exists(Index);

    public bool HoldChanges => new FileInfo(Log) is { Exists: true, Length: > 0 };

    /// <summary>
    /// Takes over the files if another user's query made them, once nobody has the database open. This process must have
    /// no connection to it, since closing a file gives up all of a process's locks on it.
    /// </summary>
    public void Reclaim()
    {
        // On Windows the files take their folder's permissions, and macOS has no such lock in .NET.
        if (!OperatingSystem.IsLinux() || (IsWritable(Log) && IsWritable(Index)))
            return;
        try
        {
            using var database = new FileStream(Database, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);
            WaitForSoleUse(database);
            File.Delete(Index);
            if (!File.Exists(Log))
                return;
            var copy = $"{Log}.{Path.GetRandomFileName()}.partial";
            using (var own = new FileStream(copy, FileMode.CreateNew))
            using (var theirs = File.OpenRead(Log))
            {
                theirs.CopyTo(own);
                own.Flush(flushToDisk: true);
            }
            try
            {
                File.Move(copy, Log, overwrite: true);
            }
            finally
            {
                File.Delete(copy);
            }
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            // Writing then fails, and says why.
        }
    }

    private static bool IsWritable(string path)
    {
        try
        {
            File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite).Dispose();
            return true;
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            return problem is not UnauthorizedAccessException;
        }
    }

    [System.Runtime.Versioning.SupportedOSPlatform("linux")]
    private static void WaitForSoleUse(FileStream database)
    {
        var clock = Stopwatch.StartNew();
        while (true)
        {
            try
            {
                database.Lock(SharedLockStart, SharedLockLength);
                return;
            }
            catch (IOException) when (clock.Elapsed < Connection.Patience)
            {
                Thread.Sleep(TimeSpan.FromMilliseconds(50));
            }
        }
    }
}
