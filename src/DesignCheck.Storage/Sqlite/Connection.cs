using System.Diagnostics;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace DesignCheck.Storage.Sqlite;

/// <summary>One thread's connection to a SQLite file.</summary>
internal sealed class Connection : IDisposable
{
    /// <summary>How long to wait for another process's lock.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);

    /// <summary>Short enough for Ctrl-C to be heard between two waits.</summary>
    private static readonly TimeSpan OneWait = TimeSpan.FromMilliseconds(100);

    private readonly Dictionary<string, Stack<Statement>> idle = new(new SqlComparer());
    private readonly List<Statement> all = [];
    private bool keepsLog;

    /// <summary>Counting its memory costs SQLite a lock at each allocation. Once it is in use, it ignores this.</summary>
    static Connection()
    {
        Batteries_V2.Init();
        raw.sqlite3_config(raw.SQLITE_CONFIG_MEMSTATUS, 0);
        raw.sqlite3_config(raw.SQLITE_CONFIG_MULTITHREAD);
    }

    /// <param name="path">As the user gave it.</param>
    /// <param name="source">A full path, or a URI with options.</param>
    public Connection(string path, string source, SqliteOpenMode mode)
    {
        Path = path;
        var options = new SqliteConnectionStringBuilder
        {
            DataSource = source,
            Mode = mode,
            Pooling = false,
            ForeignKeys = false,
        };
        Inner = new SqliteConnection(options.ToString());
        try
        {
            Inner.Open();
        }
        catch (SqliteException problem)
        {
            Inner.Dispose();
            throw new DatabaseException(path, problem.SqliteErrorCode, problem.Message).ToUserError();
        }
        WaitAtMost(Patience);
    }

    public string Path { get; }

    public SqliteConnection Inner { get; }

    public CancellationToken Cancellation { get; set; }

    /// <summary>Set where the file is read without locks, so that a change to it is noticed and never taken for damage.</summary>
    public FileState? Unlocked { get; init; }

    public long LastId => raw.sqlite3_last_insert_rowid(Inner.Handle);

    public bool IsReadOnly => raw.sqlite3_db_readonly(Inner.Handle, "main") == 1;

    private bool IsInTransaction => raw.sqlite3_get_autocommit(Inner.Handle) == 0;

    /// <summary>Runs statements that take no values.</summary>
    public void Execute(string sql) => Check(TryExecute(sql));

    /// <returns>SQLite's primary result code.</returns>
    public int TryExecute(string sql) => raw.sqlite3_exec(Inner.Handle, sql) & 0xFF;

    /// <summary>A prepared statement with its values bound. Disposing of it keeps it for the next use.</summary>
    public Statement Query(string sql, params ReadOnlySpan<Value> values)
    {
        if (!idle.TryGetValue(sql, out var stack))
        {
            stack = new();
            idle[sql] = stack;
        }
        if (!stack.TryPop(out var statement))
        {
            Check(raw.sqlite3_prepare_v2(Inner.Handle, sql, out var handle));
            statement = new Statement(this, handle, stack);
            all.Add(statement);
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
            EndTransaction();
        }
    }

    /// <summary>From now on every query sees the database as it is at this moment, whatever others write or prune.</summary>
    public void HoldSnapshot() => Execute("BEGIN; SELECT count(*) FROM sqlite_schema");

    /// <summary>Lets go of a snapshot, or of changes that were not committed.</summary>
    public void EndTransaction()
    {
        if (IsInTransaction)
            TryExecute("ROLLBACK");
    }

    /// <summary>
    /// Leaves the log and its index in place on closing, emptied. A user who may only read then shares them, where he would
    /// else make his own, which the next run could not write to.
    /// </summary>
    public void KeepLog()
    {
        raw.sqlite3_db_config(Inner.Handle, raw.SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, out _);
        keepsLog = true;
    }

    /// <summary>Runs a statement that needs a lock. It tries in short waits, since SQLite does not wait for every lock.</summary>
    public void Persist(string sql)
    {
        WaitAtMost(OneWait);
        var clock = Stopwatch.StartNew();
        var code = TryExecute(sql);
        while (code == raw.SQLITE_BUSY && clock.Elapsed < Patience && !Cancellation.IsCancellationRequested)
        {
            Thread.Sleep(OneWait / 5);
            code = TryExecute(sql);
        }
        var failure = code == raw.SQLITE_OK ? null : Trouble(code, ErrorMessage());
        WaitAtMost(Patience);
        if (failure is null)
            return;
        Cancellation.ThrowIfCancellationRequested();
        throw failure;
    }

    /// <summary>What was read without locks is of no use once the file has changed.</summary>
    public void RefuseIfChanged()
    {
        if (Unlocked?.HasChanged() == true)
            throw new Engine.DesignCheckException(
                $"The database '{Path}' was written to while it was being read. Run the command again."
            );
    }

    public void Check(int code)
    {
        RefuseIfChanged();
        if (code is not (raw.SQLITE_OK or raw.SQLITE_ROW or raw.SQLITE_DONE))
            throw Trouble(code, ErrorMessage());
    }

    public Engine.DesignCheckException Trouble(int code, string message) =>
        new DatabaseException(Path, code, message).ToUserError();

    public void Dispose()
    {
        all.ForEach(statement => statement.Close());
        all.Clear();
        if (keepsLog && !IsReadOnly)
        {
            EndTransaction();
            // If others are still at work, the last of them empties the log.
            WaitAtMost(TimeSpan.Zero);
            TryExecute("PRAGMA wal_checkpoint(TRUNCATE)");
        }
        keepsLog = false;
        Inner.Dispose();
    }

    private string ErrorMessage() => raw.sqlite3_errmsg(Inner.Handle).utf8_to_string();

    private void WaitAtMost(TimeSpan time) => raw.sqlite3_busy_timeout(Inner.Handle, (int)time.TotalMilliseconds);

    /// <summary>Statements are long and few, so their lengths tell them apart well enough.</summary>
    private sealed class SqlComparer : IEqualityComparer<string>
    {
        public bool Equals(string? x, string? y) => x == y;

        public int GetHashCode(string obj) => obj.Length;
    }
}
