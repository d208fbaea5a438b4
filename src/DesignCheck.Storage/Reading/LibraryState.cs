using DesignCheck.Engine;
using DesignCheck.Storage.Model;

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
        List<Standing> Entries(Run of) =>
            database.Connection.List(
                "SELECT id, component_id, result_id, status FROM entries WHERE run_id = ?1 ORDER BY id",
                row => new Standing(row.Long(0), row.Long(1), row.Long(2), (Status)row.Int(3)),
                of.Id
            );
        if (run.Scope is null)
            return Entries(run);
        var state = new List<Standing>();
        var seen = new HashSet<long>();
        var later = new List<Scope>();
        foreach (var layer in Enumerable.Reverse(Layers(database.Runs(), run)))
        {
            var entries = database.Connection.List(
                "SELECT entries.id, entries.component_id, result_id, status, file FROM entries JOIN results ON results.id = result_id WHERE run_id = ?1 ORDER BY entries.id",
                row =>
                    (
                        Standing: new Standing(row.Long(0), row.Long(1), row.Long(2), (Status)row.Int(3)),
                        IsGone: row.Text(4) is { } file && later.Exists(scope => scope.Settles(file))
                    ),
                layer.Id
            );
            state.AddRange(
                entries
                    .Where(each => !each.IsGone && !seen.Contains(each.Standing.ComponentId))
                    .Select(each => each.Standing)
            );
            seen.UnionWith(entries.Select(each => each.Standing.ComponentId));
            later.AddRange(layer.Scope is null ? [] : [layer.Scope]);
        }
        return state;
    }
}
