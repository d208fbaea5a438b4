using System.Globalization;
using DesignCheck.Engine;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Sqlite;
using Microsoft.Data.Sqlite;

namespace DesignCheck.Storage.Reading;

/// <summary>The record of runs. One thread uses it at a time.</summary>
internal sealed class Database : IDisposable
{
    private Database(Connection connection)
    {
        Connection = connection;
        Results = new ResultReader(connection);
        Inputs = new InputReader(connection);
    }

    public Connection Connection { get; }

    public ResultReader Results { get; }

    public InputReader Inputs { get; }

    /// <returns>Null if there is none, and none is to be made.</returns>
    /// <exception cref="DesignCheckException">The file cannot be used; the message says why.</exception>
    public static Database? Open(string path, Access access) =>
        DatabaseFile.Open(path, access) is { } connection ? new(connection) : null;

    /// <summary>
    /// Runs typed queries through EF Core. Its first one takes some 0.3 s, so what every command needs, and what is read for
    /// each component, goes through prepared statements instead.
    /// </summary>
    public T Typed<T>(Func<RecordContext, T> query)
    {
        try
        {
            using var context = new RecordContext(Connection.Inner);
            var answer = query(context);
            Connection.RefuseIfChanged();
            return answer;
        }
        catch (SqliteException problem)
        {
            Connection.RefuseIfChanged();
            throw Connection.Trouble(problem.SqliteErrorCode, problem.Message);
        }
    }

    /// <summary>Oldest first. Every command starts with this.</summary>
    public List<Run> Runs() =>
        Connection.List(
            """
            SELECT name, runs.id, library_id, snapshot_id, label, started, today, version, build, git_commit, scope,
                is_what_if, evaluated, reused, pass, fail, waived, unverified, invalid
            FROM runs JOIN libraries ON libraries.id = library_id ORDER BY runs.id
            """,
            ReadRun
        );

    /// <summary>A number, a label (its newest run), <c>latest</c> or <c>previous</c>.</summary>
    public Run? Find(string name)
    {
        var runs = Runs();
        if (name is "latest" or "previous")
            return name == "previous" && runs.Count > 0 ? Before(runs[^1]) : runs.LastOrDefault();
        var isNumber = long.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var id);
        return runs.Find(run => isNumber && run.Id == id) ?? runs.FindLast(run => run.Label == name);
    }

    /// <summary>The same library's run before this one, what-ifs aside.</summary>
    public Run? Before(Run run) =>
        Runs().FindLast(other => other.Id < run.Id && other.LibraryId == run.LibraryId && !other.IsWhatIf);

    public void Dispose() => Connection.Dispose();

    private static Run ReadRun(Statement statement)
    {
        var columns = statement.Columns();
        var library = columns.Text();
        var row = new RunRow(
            Id: columns.Long(),
            LibraryId: columns.Long(),
            SnapshotId: columns.Long(),
            Label: columns.TextOrNull(),
            Started: columns.Text(),
            Today: columns.Text(),
            Version: columns.Text(),
            Build: columns.Text(),
            GitCommit: columns.TextOrNull(),
            Scope: columns.TextOrNull(),
            IsWhatIf: columns.Flag(),
            Evaluated: columns.Long(),
            Reused: columns.Long(),
            Pass: columns.Long(),
            Fail: columns.Long(),
            Waived: columns.Long(),
            Unverified: columns.Long(),
            Invalid: columns.Long()
        );
        return Run.Of(row, library);
    }
}
