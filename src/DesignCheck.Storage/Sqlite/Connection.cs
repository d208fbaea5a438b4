using DesignCheck.Engine;
using DesignCheck.Storage.Model;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace DesignCheck.Storage.Sqlite;

internal enum Access
{
    /// <summary>Cannot change the file at all, and so cannot upgrade it.</summary>
    ReadOnly,

    /// <summary>The database must exist; an older one is upgraded.</summary>
    Existing,
    Create,
}

/// <summary>One thread's connection to a database that is known to be ours and of today's format.</summary>
internal sealed class Connection : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);
    private readonly Dictionary<string, Stack<Statement>> idle = new(new SqlComparer());
    private readonly List<Statement> all = [];

    /// <summary>Counting its memory costs SQLite a lock at each allocation. Once it is in use, it ignores this.</summary>
    static Connection()
    {
        Batteries_V2.Init();
        raw.sqlite3_config(raw.SQLITE_CONFIG_MEMSTATUS, 0);
        raw.sqlite3_config(raw.SQLITE_CONFIG_MULTITHREAD);
    }

    private Connection(string path, string source, SqliteOpenMode mode)
    {
        Path = path;
        Inner = new SqliteConnection(
            new SqliteConnectionStringBuilder
            {
                DataSource = source,
                Mode = mode,
                Pooling = false,
                ForeignKeys = false,
            }.ToString()
        );
        try
        {
            Inner.Open();
        }
        catch (SqliteException problem)
        {
            Inner.Dispose();
            throw Trouble(problem.SqliteErrorCode, problem.Message);
        }
        raw.sqlite3_busy_timeout(Inner.Handle, (int)Patience.TotalMilliseconds);
    }

    public string Path { get; }

    public SqliteConnection Inner { get; }

    public CancellationToken Cancellation { get; set; }

    public long LastId => raw.sqlite3_last_insert_rowid(Inner.Handle);

    /// <returns>Null if there is no database yet, and none is to be made.</returns>
    /// <exception cref="DesignCheckException">The file cannot be used; the message says why.</exception>
    public static Connection? Open(string path, Access access, int format = Migrator.Format)
    {
        var (file, folder) = (new FileInfo(path), System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(path))!);
        if (Directory.Exists(path))
            throw new DesignCheckException($"The database '{path}' is a folder.");
        if (access != Access.Create && !file.Exists)
            return null;
        if (access == Access.Create)
            Directory.CreateDirectory(folder);
        var connection = new Connection(
            path,
            file.FullName,
            access switch
            {
                Access.ReadOnly => SqliteOpenMode.ReadOnly,
                Access.Existing => SqliteOpenMode.ReadWrite,
                _ => SqliteOpenMode.ReadWriteCreate,
            }
        );
        try
        {
            if (access != Access.Create && !connection.CanRead() && !File.Exists(path + "-wal"))
            {
                // In a folder that cannot be written to, SQLite cannot make its index of the log. With no log there is no need of one.
                connection.Dispose();
                connection = new Connection(path, $"{new Uri(file.FullName).AbsoluteUri}?immutable=1", SqliteOpenMode.ReadOnly);
            }
            if (connection.Prepare(access, format))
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

    /// <summary>Runs statements that take no values.</summary>
    public void Execute(string sql) => Check(raw.sqlite3_exec(Inner.Handle, sql));

    /// <summary>A prepared statement with its values bound. Disposing of it keeps it for the next use.</summary>
    public Statement Query(string sql, params ReadOnlySpan<Value> values)
    {
        var stack = idle.TryGetValue(sql, out var known) ? known : idle[sql] = new();
        if (!stack.TryPop(out var statement))
        {
            Check(raw.sqlite3_prepare_v2(Inner.Handle, sql, out var handle));
            all.Add(statement = new Statement(this, handle, stack));
        }
        return statement.Bind(values);
    }

    public void Run(string sql, params ReadOnlySpan<Value> values)
    {
        using var statement = Query(sql, values);
        statement.Next();
    }

    /// <summary>The first value of the first row, or 0.</summary>
    public long Scalar(string sql, params ReadOnlySpan<Value> values)
    {
        using var statement = Query(sql, values);
        return statement.Next() ? statement.Long(0) : 0;
    }

    public List<T> List<T>(string sql, Func<Statement, T> read, params ReadOnlySpan<Value> values)
    {
        var list = new List<T>();
        using var statement = Query(sql, values);
        while (statement.Next())
            list.Add(read(statement));
        return list;
    }

    /// <summary>Takes the write lock, waiting a while for another writer. Nothing is kept unless the action ends well.</summary>
    public void InTransaction(Action action)
    {
        Persist("BEGIN IMMEDIATE");
        try
        {
            action();
            Cancellation.ThrowIfCancellationRequested();
            Execute("COMMIT");
        }
        finally
        {
            if (raw.sqlite3_get_autocommit(Inner.Handle) == 0)
                raw.sqlite3_exec(Inner.Handle, "ROLLBACK");
        }
    }

    public void Check(int code)
    {
        if (code is not (raw.SQLITE_OK or raw.SQLITE_ROW or raw.SQLITE_DONE))
            throw Trouble(code, raw.sqlite3_errmsg(Inner.Handle).utf8_to_string());
    }

    public DesignCheckException Trouble(int code, string message) =>
        new(
            (code & 0xFF) switch
            {
                raw.SQLITE_BUSY or raw.SQLITE_LOCKED =>
                    $"The database '{Path}' is locked: another run is writing to it. Try again when that has finished.",
                raw.SQLITE_FULL => $"The disk is full, so the database '{Path}' cannot grow. Nothing was changed.",
                raw.SQLITE_IOERR =>
                    $"The database '{Path}' cannot be read or written: the disk is full or failing, or the file has reached a size limit. Nothing was changed.",
                raw.SQLITE_READONLY or raw.SQLITE_CANTOPEN or raw.SQLITE_PERM =>
                    $"The database '{Path}' cannot be opened or written: it or its folder is read-only, or permission is denied.",
                raw.SQLITE_NOTADB => $"'{Path}' is not a DesignCheck database. It was left as it is.",
                raw.SQLITE_CORRUPT => $"The database '{Path}' is damaged. Restore it from a backup.",
                _ => $"The database '{Path}' cannot be used: {message}.",
            }
        );

    public void Dispose()
    {
        all.ForEach(statement => statement.Close());
        all.Clear();
        Inner.Dispose();
    }

    private bool CanRead() => (raw.sqlite3_exec(Inner.Handle, "PRAGMA user_version") & 0xFF) is not (raw.SQLITE_CANTOPEN or raw.SQLITE_READONLY);

    /// <summary>Tries in short waits, so that Ctrl-C is heard, and since SQLite does not wait for every lock.</summary>
    private void Persist(string sql)
    {
        raw.sqlite3_busy_timeout(Inner.Handle, 100);
        var clock = System.Diagnostics.Stopwatch.StartNew();
        int code;
        while (
            ((code = raw.sqlite3_exec(Inner.Handle, sql)) & 0xFF) == raw.SQLITE_BUSY
            && clock.Elapsed < Patience
            && !Cancellation.IsCancellationRequested
        )
            Thread.Sleep(20);
        raw.sqlite3_busy_timeout(Inner.Handle, (int)Patience.TotalMilliseconds);
        Cancellation.ThrowIfCancellationRequested();
        Check(code);
    }

    /// <summary>False if the file is empty and is to stay so.</summary>
    private bool Prepare(Access access, int format)
    {
        var (owner, version, tables) = List("SELECT * FROM pragma_application_id, pragma_user_version, (SELECT count(*) FROM sqlite_schema)", row =>
            (row.Long(0), row.Long(1), row.Long(2))
        )[0];
        var isEmpty = (owner, version, tables) == (0, 0, 0);
        if (!isEmpty && owner != Migrator.ApplicationId)
            throw Trouble(raw.SQLITE_NOTADB, "");
        // Every migration is recorded twice, and a newer version's may show in either place.
        if (version > Migrator.Format || (!isEmpty && Scalar("SELECT count(*) FROM __EFMigrationsHistory") > Migrator.Format))
            throw new DesignCheckException(
                $"The database '{Path}' was written by a newer version of DesignCheck. Upgrade the tool; the database was left as it is."
            );
        if (isEmpty && access != Access.Create)
            return false;
        if (version < format && access == Access.ReadOnly)
            throw new DesignCheckException($"The database '{Path}' has an older format. Run 'designcheck db check' once to upgrade it.");
        if (version < format)
            Migrator.Upgrade(this, format);
        if (access == Access.Create)
            Persist("PRAGMA journal_mode = WAL");
        Execute(
            $"PRAGMA synchronous = FULL; PRAGMA journal_size_limit = 4000000; PRAGMA cache_size = {(access == Access.Create ? "-64000" : "-8000")}"
        );
        return true;
    }

    /// <summary>Statements are long and few, so their lengths tell them apart well enough.</summary>
    private sealed class SqlComparer : IEqualityComparer<string>
    {
        public bool Equals(string? x, string? y) => x == y;

        public int GetHashCode(string obj) => obj.Length;
    }
}
