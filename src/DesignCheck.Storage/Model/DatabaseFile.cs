using DesignCheck.Engine;
using DesignCheck.Storage.Sqlite;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace DesignCheck.Storage.Model;

internal enum Access
{
    /// <summary>For queries that cannot change the file at all, and so cannot upgrade it.</summary>
    ReadOnly,

    /// <summary>For queries. An older format is upgraded.</summary>
    Query,

    /// <summary>For changes to a database that must exist.</summary>
    Upkeep,

    Create,
}

/// <summary>Opens a database, once it is known to be ours and of today's format.</summary>
internal static class DatabaseFile
{
    private const int WriterCacheKilobytes = 16_000;
    private const int ReaderCacheKilobytes = 8000;

    /// <returns>Null if there is no database yet, and none is to be made.</returns>
    /// <exception cref="DesignCheckException">The file cannot be used; the message says why.</exception>
    public static Connection? Open(string path, Access access, int format = Migrator.Format)
    {
        if (Directory.Exists(path))
            throw new DesignCheckException($"The database '{path}' is a folder.");
        if (access == Access.Create)
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        else if (!File.Exists(path))
            return null;

        var connection = access switch
        {
            Access.Create => new Connection(path, Path.GetFullPath(path), SqliteOpenMode.ReadWriteCreate),
            Access.Upkeep => new Connection(path, Path.GetFullPath(path), SqliteOpenMode.ReadWrite),
            _ => ConnectToRead(path, access),
        };
        try
        {
            if (Prepare(connection, access, format))
                return connection;
            connection.Dispose();
            return null;
        }
        catch
        {
            connection.Dispose();
            throw;
        }
    }

    /// <summary>The usual way needs room on the disk, and the right to write, for the log's index. Two other ways need neither.</summary>
    private static Connection ConnectToRead(string path, Access access)
    {
        var files = new LogFiles(path);
        if (files.AreThere || files.HoldChanges || IsWritable(path, files))
        {
            var usual = new Connection(
                path,
                files.Database,
                access == Access.ReadOnly ? SqliteOpenMode.ReadOnly : SqliteOpenMode.ReadWrite
            );
            var code = usual.TryExecute("PRAGMA user_version");
            if (code is not (raw.SQLITE_CANTOPEN or raw.SQLITE_READONLY or raw.SQLITE_IOERR or raw.SQLITE_FULL))
                return usual;
            usual.Dispose();
        }
        var uri = new UriBuilder(Uri.UriSchemeFile, "")
        {
            Path = files.Database.Replace("%", "%25", StringComparison.Ordinal),
        }
            .Uri
            .AbsoluteUri;
        return files.HoldChanges
            ? new Connection(path, $"{uri}?readonly_shm=1", SqliteOpenMode.ReadOnly)
            : new Connection(path, $"{uri}?immutable=1", SqliteOpenMode.ReadOnly)
            {
                Unlocked = FileState.Of(files.Database),
            };
    }

    /// <summary>SQLite makes no file and takes no lock until a connection first reads.</summary>
    private static bool IsWritable(string path, LogFiles files)
    {
        using var probe = new Connection(path, files.Database, SqliteOpenMode.ReadWrite);
        return !probe.IsReadOnly;
    }

    /// <summary>False if the file is empty and is to stay so.</summary>
    private static bool Prepare(Connection connection, Access access, int format)
    {
        var version = FormatOf(connection);
        if (version == 0 && access != Access.Create)
            return false;
        if (version < format && access == Access.ReadOnly)
            throw new DesignCheckException(
                $"The database '{connection.Path}' has an older format. Run 'designcheck db check' once to upgrade it."
            );
        if (version < format)
            Migrator.Upgrade(connection, format);
        if (access is Access.Create or Access.Upkeep)
            connection.Persist("PRAGMA journal_mode = WAL");
        connection.KeepLog();
        CaseFolding.Register(connection.Inner);
        var cache = access == Access.Create ? WriterCacheKilobytes : ReaderCacheKilobytes;
        connection.Execute(
            FormattableString.Invariant(
                $"PRAGMA synchronous = FULL; PRAGMA journal_size_limit = 4000000; PRAGMA cache_size = -{cache}"
            )
        );
        if (access is Access.ReadOnly or Access.Query)
        {
            // Sorting must not need room on a disk that is full.
            connection.Execute("PRAGMA temp_store = MEMORY");
            connection.HoldSnapshot();
        }
        return true;
    }

    /// <returns>0 for an empty file.</returns>
    public static long FormatOf(Connection connection)
    {
        long owner;
        long version;
        long tables;
        using (
            var row = connection.Query(
                "SELECT * FROM pragma_application_id, pragma_user_version, (SELECT count(*) FROM sqlite_schema)"
            )
        )
        {
            row.Next();
            owner = row.Long(0);
            version = row.Long(1);
            tables = row.Long(2);
        }
        if (owner == 0 && version == 0 && tables == 0)
            return 0;
        if (owner != Migrator.ApplicationId)
            throw connection.Trouble(raw.SQLITE_NOTADB, "");
        // Every migration is recorded twice, and a newer version's may show in either place.
        if (
            version > Migrator.Format
            || connection.Scalar("SELECT count(*) FROM __EFMigrationsHistory") > Migrator.Format
        )
        {
            throw new DesignCheckException(
                $"The database '{connection.Path}' was written by a newer version of DesignCheck. Upgrade the tool; the database was left as it is."
            );
        }
        return version;
    }
}
