using DesignCheck.Engine;
using DesignCheck.Engine.Results;
using DesignCheck.Storage.Model;

namespace DesignCheck.Storage.Reading;

/// <summary>What changed between two runs, and why.</summary>
internal sealed class Diff
{
    /// <summary>A failure that grows by less is taken for the noise of small edits.</summary>
    private const double Deepening = 1.05;

    private readonly Database database;
    private readonly Dictionary<long, Run> runs;
    private readonly ChangeCauses causes;

    public Diff(Database database)
    {
        this.database = database;
        runs = database.Runs().ToDictionary(run => run.Id);
        causes = new ChangeCauses(database, runs);
    }

    /// <summary>The worst first. A change of status decides between regressed and improved; anything less is a change.</summary>
    public List<Difference> Between(Run before, Run after)
    {
        var earlier = ByComponent(before);
        var later = ByComponent(after);
        var waived = database
            .Connection.List("SELECT entry_id FROM waived_checks", row => row.Columns().Long())
            .ToHashSet();
        var found = new List<Difference>();
        foreach (var now in later.Values)
        {
            if (!earlier.TryGetValue(now.ComponentId, out var then))
                found.Add(new(ChangeSort.Added, null, now));
            else if (Compare(then, now, waived) is { } difference)
                found.Add(difference);
        }
        var removed = earlier.Values.Where(then => !later.ContainsKey(then.ComponentId));
        found.AddRange(Removals(removed, found.FindAll(each => each.Sort == ChangeSort.Added)));
        return [.. found.OrderByDescending(each => each.IsWorse).ThenBy(each => each.Sort)];
    }

    public Change Explain(Difference difference)
    {
        var before = difference.Before is { } then ? database.RowOf(then.EntryId) : null;
        var after = difference.After is { } now ? database.RowOf(now.EntryId) : null;
        var why = before is null || after is null ? ChangeReasons.None : causes.Between(before, after);
        return new((after ?? before)!.Id, difference.Sort, before, after, why.Causes, why.Inputs);
    }

    /// <summary>A component's entry in each run, oldest first, in one library: by default the one where it was checked last. What-ifs are left out.</summary>
    public List<HistoryPoint> History(string id, long? library = null, int most = int.MaxValue)
    {
        var all = database.EntriesOf(id);
        if (all.Count == 0)
            return [];
        var libraryId = library ?? runs[all[^1].RunId].LibraryId;
        var entries = all.Where(entry => runs[entry.RunId].LibraryId == libraryId).TakeLast(most).ToList();
        return [.. entries.Select((entry, index) => PointOf(entry, entries[Math.Max(0, index - 1)]))];
    }

    /// <summary>Each failing check is compared at its own site if that was there before, and else with its worst.</summary>
    private static bool IsDeeper(CheckResult check, IEnumerable<CheckResult> earlier)
    {
        var sameSite = earlier.Where(each => each.Site == check.Site).ToList();
        var was = (sameSite.Count > 0 ? sameSite : earlier).Max(each => each.Utilization) ?? 0;
        return check.Utilization > Deepening * was;
    }

    private static string FullId(CheckResult check) => $"{check.Pack}:{check.Id}";

    private HistoryPoint PointOf(EntrySummary entry, EntrySummary previous)
    {
        var why = causes.Between(previous, entry);
        return new(runs[entry.RunId], entry, why.Causes, why.Inputs);
    }

    /// <summary>Of an id that is used twice, the first.</summary>
    private Dictionary<long, Standing> ByComponent(Run run) =>
        LibraryState
            .AsOf(database, run)
            .DistinctBy(standing => standing.ComponentId)
            .ToDictionary(standing => standing.ComponentId);

    /// <param name="waived">The entries that have any waiver.</param>
    private Difference? Compare(Standing then, Standing now, HashSet<long> waived)
    {
        var hasDeepened = HasDeepened(then, now);
        if (then.Status != now.Status)
            return new(now.Status > then.Status ? ChangeSort.Regressed : ChangeSort.Improved, then, now)
            {
                HasDeepened = hasDeepened,
            };
        var hasChanged =
            hasDeepened
            || (then.ResultId != now.ResultId && Matters(then.ResultId, now.ResultId))
            || HasOtherWaivers(then, now, waived);
        return hasChanged ? new(ChangeSort.Changed, then, now) { HasDeepened = hasDeepened } : null;
    }

    private bool HasOtherWaivers(Standing then, Standing now, HashSet<long> waived) =>
        (waived.Contains(then.EntryId) || waived.Contains(now.EntryId))
        && causes.WaiversOf(then.EntryId) != causes.WaiversOf(now.EntryId);

    private IEnumerable<Difference> Removals(IEnumerable<Standing> removed, List<Difference> added)
    {
        var addedFiles = new Lazy<HashSet<string>>(() =>
            [.. added.Select(each => database.RowOf(each.After!.Value.EntryId).File)]
        );
        return removed.Select(then => new Difference(ChangeSort.Removed, then, null)
        {
            IsMended = IsMended(then, addedFiles),
        });
    }

    private bool IsMended(Standing removed, Lazy<HashSet<string>> addedFiles)
    {
        if (removed.Status != Status.Invalid)
            return false;
        var entry = database.RowOf(removed.EntryId);
        return entry.Id.StartsWith(entry.File, StringComparison.Ordinal) && addedFiles.Value.Contains(entry.File);
    }

    private bool HasDeepened(Standing then, Standing now)
    {
        if (then.ResultId == now.ResultId || then.Status is Status.Pass or Status.Invalid || now.Status == Status.Pass)
            return false;
        var before = database.Results.Load(then.ResultId, Depth.Checks).Checks.ToLookup(FullId);
        var failing = database
            .Results.Load(now.ResultId, Depth.Checks)
            .Checks.Where(check => check.Verdict == Status.Fail);
        return failing.Any(check => IsDeeper(check, before[FullId(check)]));
    }

    /// <summary>New rules, settings or a new engine touch every result. They count only where the outcome moves.</summary>
    private bool Matters(long before, long after)
    {
        using var row = database.Connection.Query(
            """
            SELECT a.key <> b.key OR a.utilization IS NOT b.utilization OR a.governing IS NOT b.governing, a.basis_id, b.basis_id
            FROM results a, results b WHERE a.id = ?1 AND b.id = ?2
            """,
            before,
            after
        );
        if (!row.Next())
            return false;
        var columns = row.Columns();
        var hasMoved = columns.Flag();
        var oldBasis = database.Results.Basis(columns.Long());
        var newBasis = database.Results.Basis(columns.Long());
        return hasMoved
            || ChangeCauses
                .Altered(oldBasis, newBasis)
                .Exists(each => each.Cause is Cause.Material or Cause.Section or Cause.Data);
    }
}
