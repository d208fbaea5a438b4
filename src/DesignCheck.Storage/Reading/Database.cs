using System.Globalization;
using DesignCheck.Engine;
using DesignCheck.Engine.Results;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Sqlite;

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

    /// <summary>Oldest first.</summary>
    public List<Run> Runs() =>
        Connection.List(
            """
            SELECT runs.id, library_id, name, snapshot_id, label, started, today, version, build, git_commit, scope, is_what_if, evaluated, reused, pass, waived, unverified, fail, invalid
            FROM runs JOIN libraries ON libraries.id = library_id ORDER BY runs.id
            """,
            row => new Run(
                row.Long(0),
                row.Long(1),
                row.Text(2)!,
                row.Long(3),
                row.Text(4),
                row.Text(5)!,
                DateOnly.Parse(row.Text(6)!, CultureInfo.InvariantCulture),
                row.Text(7)!,
                row.Text(8)!,
                row.Text(9),
                row.IsNull(10) ? null : Codec.Read(row.Bytes(10), StoredJson.Default.Scope),
                row.Long(11) != 0,
                row.Long(12),
                row.Long(13),
                [.. Enumerable.Range(14, 5).Select(row.Long)]
            )
        );

    /// <summary>A number, a label (its newest run), <c>latest</c> or <c>previous</c>.</summary>
    public Run? Find(string name)
    {
        var runs = Runs();
        return name switch
        {
            "latest" => runs.LastOrDefault(),
            "previous" => runs.Count == 0 ? null : Before(runs[^1]),
            _ => long.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var id)
            && runs.Find(run => run.Id == id) is { } numbered
                ? numbered
                : runs.FindLast(run => run.Label == name),
        };
    }

    /// <summary>The same library's run before this one, what-ifs aside.</summary>
    public Run? Before(Run run) =>
        Runs().FindLast(other => other.Id < run.Id && other.LibraryId == run.LibraryId && !other.IsWhatIf);

    public List<WaiverOutcome> Waivers(Run run) =>
        Connection.List(
            $"SELECT {ResultReader.WaiverColumns}, state, is_unbounded FROM waivers WHERE run_id = ?1 ORDER BY file, line, id",
            row => new WaiverOutcome(ResultReader.WaiverOf(row), (WaiverState)row.Int(9), row.Long(10) != 0),
            run.Id
        );

    public void Dispose() => Connection.Dispose();
}
