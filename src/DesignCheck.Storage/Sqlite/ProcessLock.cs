using DesignCheck.Engine;
using Microsoft.Data.Sqlite;

namespace DesignCheck.Storage.Sqlite;

/// <summary>A lock between processes that ends with its holder, however that dies. It is an empty SQLite file, since SQLite locks on every system.</summary>
internal sealed class ProcessLock : IDisposable
{
    private const UnixFileMode ForEveryone =
        UnixFileMode.UserRead
        | UnixFileMode.UserWrite
        | UnixFileMode.GroupRead
        | UnixFileMode.GroupWrite
        | UnixFileMode.OtherRead
        | UnixFileMode.OtherWrite;

    /// <summary>Null where the file cannot be made or written, as on a full disk. The work then goes on without the lock.</summary>
    private readonly Connection? connection;

    public ProcessLock(string path)
    {
        try
        {
            var isNew = !File.Exists(path);
            connection = new Connection(path, Path.GetFullPath(path), SqliteOpenMode.ReadWriteCreate);
            connection.TryExecute("PRAGMA journal_mode = MEMORY");
            // Whoever may write to the folder must be able to take the lock.
            if (isNew && !OperatingSystem.IsWindows())
                File.SetUnixFileMode(path, ForEveryone);
        }
        catch (Exception problem) when (problem is DesignCheckException or IOException or UnauthorizedAccessException)
        {
            // See the field.
        }
    }

    /// <returns>False if another process held it for too long.</returns>
    public bool TryEnter()
    {
        try
        {
            connection?.Persist("BEGIN EXCLUSIVE");
            return true;
        }
        catch (DesignCheckException problem)
        {
            return problem.InnerException is not DatabaseException { IsLocked: true };
        }
    }

    public void Exit() => connection?.EndTransaction();

    public void Dispose() => connection?.Dispose();
}
