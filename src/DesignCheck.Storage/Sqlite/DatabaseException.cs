using DesignCheck.Engine;
using SQLitePCL;

namespace DesignCheck.Storage.Sqlite;

/// <summary>A failure as SQLite gave it. It travels inside the error that the user sees, so that callers decide by its code.</summary>
internal sealed class DatabaseException(string path, int code, string message) : Exception(message)
{
    public bool IsLocked => Primary is raw.SQLITE_BUSY or raw.SQLITE_LOCKED;

    private int Primary => code & 0xFF;

    public DesignCheckException ToUserError() => new(Explain(), this);

    private string Explain() =>
        Primary switch
        {
            _ when IsLocked =>
                $"The database '{path}' is locked: another run is writing to it. Try again when that has finished.",
            raw.SQLITE_FULL => $"The disk is full, so the database '{path}' cannot grow. Nothing was changed.",
            raw.SQLITE_IOERR =>
                $"The database '{path}' cannot be read or written: the disk is full or failing, or the file has reached a size limit. Nothing was changed.",
            raw.SQLITE_READONLY or raw.SQLITE_CANTOPEN or raw.SQLITE_PERM =>
                $"The database '{path}' cannot be opened or written: it, its folder or the -wal and -shm files beside it are read-only, or permission is denied.",
            raw.SQLITE_NOTADB => $"'{path}' is not a DesignCheck database. It was left as it is.",
            raw.SQLITE_CORRUPT =>
                $"The database '{path}' is damaged. Restore it from a backup with 'designcheck db restore FILE'.",
            _ => $"The database '{path}' cannot be used: {Message}.",
        };
}
