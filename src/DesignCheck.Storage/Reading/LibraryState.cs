using DesignCheck.Engine;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Sqlite;

namespace DesignCheck.Storage.Reading;

/// <summary>Where a component stood, and by which run's entry.</summary>
internal readonly record struct Standing(long EntryId, long ComponentId, long ResultId, Status Status);

/// <summary>A library as a run left it. A run on part of a library leaves the rest as the runs before it found it.</summary>
internal static class LibraryState
{
    /// <summary>The runs that make up the state, oldest first: the last whole one, and each partial one since.</summary>
    public static List<Run> Layers(IEnumerable<Run> all, Run run)
    {
        var runs = all.Where(other => other.LibraryId == run.LibraryId && other.Id < run.Id && !other.IsWhatIf)
            .Append(run)
            .ToList();
        return runs[Math.Max(0, runs.FindLastIndex(each => each.Scope is null))..];
    }

    public static List<Standing> AsOf(Database database, Run run)
    {
        if (run.Scope is null)
            return database.Connection.List(
                "SELECT id, component_id, result_id, status FROM entries WHERE run_id = ?1 ORDER BY id",
                row => Read(row.Columns()),
                run.Id
            );

        var state = new List<Standing>();
        var seen = new HashSet<long>();
        var later = new List<Scope>();
        foreach (var layer in Enumerable.Reverse(Layers(database.Runs(), run)))
        {
            var entries = WithFiles(database, layer);
            var remaining = entries
                .Where(each => !later.Exists(scope => scope.Settles(each.File)))
                .Select(each => each.Standing);
            state.AddRange(remaining.Where(standing => !seen.Contains(standing.ComponentId)));
            seen.UnionWith(entries.Select(each => each.Standing.ComponentId));
            if (layer.Scope is { } scope)
                later.Add(scope);
        }
        return state;
    }

    private static List<FiledStanding> WithFiles(Database database, Run run) =>
        database.Connection.List(
            """
            SELECT file, entries.id, entries.component_id, result_id, status
            FROM entries JOIN results ON results.id = result_id WHERE run_id = ?1 ORDER BY entries.id
            """,
            row => new FiledStanding(row.Columns().Text(), Read(row.Columns(from: 1))),
            run.Id
        );

    private static Standing Read(ColumnCursor columns) =>
        new(
            EntryId: columns.Long(),
            ComponentId: columns.Long(),
            ResultId: columns.Long(),
            Status: (Status)columns.Int()
        );

    private readonly record struct FiledStanding(string File, Standing Standing);
}
