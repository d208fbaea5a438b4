using DesignCheck.Engine;
using DesignCheck.Engine.Input;
using DesignCheck.Engine.Library;
using DesignCheck.Engine.Results;
using DesignCheck.Storage.Model;

namespace DesignCheck.Storage.Reading;

/// <summary>In the order that people want to hear of them.</summary>
internal enum ChangeSort
{
    Regressed,
    Added,
    Removed,
    Improved,
    Changed,
}

/// <summary>A component that differs between two runs, before the details are looked up.</summary>
internal sealed record Difference(ChangeSort Sort, Standing? Before, Standing? After)
{
    /// <summary>Whether a check that fails, waived or not, is more than 5 % deeper than it was.</summary>
    public bool HasDeepened { get; init; }

    /// <summary>Whether it was a broken file, known by its path, that now has components again.</summary>
    public bool IsMended { get; init; }

    /// <summary>A file that breaks loses its id, and so shows as a new component that is invalid.</summary>
    public bool IsWorse =>
        Sort switch
        {
            ChangeSort.Regressed => true,
            ChangeSort.Added => !After!.Value.Status.IsAccepted(),
            ChangeSort.Removed => Before!.Value.Status != Status.Pass && !IsMended,
            _ => HasDeepened,
        };
}

/// <summary>An input with its value in each run; null where it has none.</summary>
internal sealed record InputChange(string Name, string? Before, string? After)
{
    public override string ToString() => $"{Name} {Before ?? "(none)"} → {After ?? "(none)"}";
}

internal sealed record Change(
    string Id,
    ChangeSort Sort,
    EntrySummary? Before,
    EntrySummary? After,
    IReadOnlyList<Cause> Causes,
    IReadOnlyList<InputChange> Inputs
);

/// <summary>A component in one run, with what had changed since its run before.</summary>
internal sealed record HistoryPoint(
    Run Run,
    EntrySummary Row,
    IReadOnlyList<Cause> Causes,
    IReadOnlyList<InputChange> Inputs
);

/// <summary>What changed between two runs, and why.</summary>
internal sealed class Diff(Database database)
{
    private const int MostInputs = 20;

    /// <summary>A failure that grows by less is taken for the noise of small edits.</summary>
    private const double Deepening = 1.05;

    private readonly Dictionary<long, Run> runs = database.Runs().ToDictionary(run => run.Id);
    private readonly Dictionary<(long, long, Dependency), List<InputChange>> known = [];

    /// <summary>The worst first. A change of status decides between regressed and improved; anything less is a change.</summary>
    public List<Difference> Between(Run before, Run after)
    {
        var earlier = new Dictionary<long, Standing>();
        foreach (var standing in LibraryState.AsOf(database, before))
            earlier.TryAdd(standing.ComponentId, standing);
        var waived = database.Connection.List("SELECT entry_id FROM waived_checks", row => row.Long(0)).ToHashSet();
        var found = new List<Difference>();
        var met = new HashSet<long>(earlier.Count);
        foreach (var now in LibraryState.AsOf(database, after).Where(standing => met.Add(standing.ComponentId)))
        {
            if (!earlier.TryGetValue(now.ComponentId, out var then))
                found.Add(new(ChangeSort.Added, null, now));
            else if (then.Status != now.Status)
                found.Add(
                    new(now.Status > then.Status ? ChangeSort.Regressed : ChangeSort.Improved, then, now)
                    {
                        HasDeepened = HasDeepened(then, now),
                    }
                );
            else if (HasDeepened(then, now))
                found.Add(new(ChangeSort.Changed, then, now) { HasDeepened = true });
            else if (
                (then.ResultId != now.ResultId && Matters(then.ResultId, now.ResultId))
                || (
                    (waived.Contains(then.EntryId) || waived.Contains(now.EntryId))
                    && !WaiversOf(then.EntryId).SequenceEqual(WaiversOf(now.EntryId))
                )
            )
                found.Add(new(ChangeSort.Changed, then, now));
        }
        var added = found.FindAll(each => each.Sort == ChangeSort.Added);
        var addedFiles = new Lazy<HashSet<string>>(() =>
            [.. added.Select(each => database.RowOf(each.After!.Value.EntryId).File)]
        );
        found.AddRange(
            earlier
                .Values.Where(standing => !met.Contains(standing.ComponentId))
                .Select(standing => new Difference(ChangeSort.Removed, standing, null)
                {
                    IsMended = IsMended(standing, addedFiles),
                })
        );
        return [.. found.OrderBy(each => (!each.IsWorse, each.Sort))];
    }

    public Change Explain(Difference difference)
    {
        var before = difference.Before is { } then ? database.RowOf(then.EntryId) : null;
        var after = difference.After is { } now ? database.RowOf(now.EntryId) : null;
        var (causes, inputs) = before is null || after is null ? ([], []) : Why(before, after);
        return new((after ?? before)!.Id, difference.Sort, before, after, causes, inputs);
    }

    /// <summary>A component's entry in each run, oldest first, in one library: by default the one where it was checked last. What-ifs are left out.</summary>
    public List<HistoryPoint> History(string id, long? library = null, int most = int.MaxValue)
    {
        var all = runs.Values.Where(run => !run.IsWhatIf).SelectMany(run => database.Find(run, id).Take(1)).ToList();
        var rows = all.Where(row => runs[row.RunId].LibraryId == (library ?? runs[all[^1].RunId].LibraryId))
            .TakeLast(most)
            .ToList();
        return
        [
            .. rows.Select((row, i) => (Row: row, Why: Why(rows[Math.Max(0, i - 1)], row)))
                .Select(each => new HistoryPoint(runs[each.Row.RunId], each.Row, each.Why.Causes, each.Why.Inputs)),
        ];
    }

    private (List<Cause> Causes, List<InputChange> Inputs) Why(EntrySummary before, EntrySummary after)
    {
        var causes = new SortedSet<Cause>();
        var inputs = new List<InputChange>();
        if (before.ResultId != after.ResultId)
        {
            var old = database.Inputs.SourceOf(before.ResultId);
            var fresh = database.Inputs.SourceOf(after.ResultId);
            if (old.Key != fresh.Key && causes.Add(Cause.Spec))
                inputs.AddRange(Compare(Flatten(old), Flatten(fresh), ""));
            foreach (var dependency in Moved(BasisOf(before.ResultId), BasisOf(after.ResultId), causes.Count == 0))
            {
                causes.Add(dependency.Cause);
                inputs.AddRange(Inputs(runs[before.RunId], runs[after.RunId], dependency));
            }
        }
        var had = WaiversOf(before.EntryId);
        var has = WaiversOf(after.EntryId);
        // A waiver that a worse utilization has outgrown is an effect of the other causes, not a cause.
        if (
            !had.SequenceEqual(has)
            && (causes.Count == 0 || (before.Utilization, before.Governing) == (after.Utilization, after.Governing))
            && causes.Add(Cause.Waiver)
        )
            inputs.Add(
                new(
                    "accepts",
                    had.Count == 0 ? null : string.Join("; ", had),
                    has.Count == 0 ? null : string.Join("; ", has)
                )
            );
        return ([.. causes], [.. inputs.Take(MostInputs)]);
    }

    /// <param name="withNew">Whether one that only the later result has, or only the earlier, counts: with the same spec, nothing else brought it in.</param>
    private static IEnumerable<Dependency> Moved(
        IReadOnlyList<Dependency> before,
        IReadOnlyList<Dependency> after,
        bool withNew
    )
    {
        var moved = after
            .Where(now =>
                before.Any(then =>
                    (then.Cause, then.Name) == (now.Cause, now.Name) && then.Fingerprint != now.Fingerprint
                )
            )
            .ToList();
        return moved.Count > 0 || !withNew ? moved : after.Except(before).Concat(before.Except(after));
    }

    private static IEnumerable<FlatValue> Flatten(SpecSource source) =>
        (source.Supplement?.Cells?.Select(cell => new FlatValue(cell.Name, cell.Text)) ?? [])
            .Concat((source.Parsed ?? YamlReader.Read(source.Document, new Log()))?.Flatten() ?? [])
            .Append(new("file", source.Document.File));

    private static IEnumerable<InputChange> Compare(
        IEnumerable<FlatValue> before,
        IEnumerable<FlatValue> after,
        string prefix
    )
    {
        var old = before.DistinctBy(each => each.Path).ToDictionary(each => each.Path, each => each.Text);
        var fresh = after.DistinctBy(each => each.Path).ToDictionary(each => each.Path, each => each.Text);
        return fresh
            .Keys.Union(old.Keys)
            .Select(path => new InputChange(prefix + path, old.GetValueOrDefault(path), fresh.GetValueOrDefault(path)))
            .Where(change => change.Before != change.After);
    }

    private List<InputChange> Inputs(Run before, Run after, Dependency dependency)
    {
        var key = (before.Id, after.Id, dependency);
        return known.TryGetValue(key, out var changes)
            ? changes
            : known[key] = dependency.Cause switch
            {
                Cause.Engine =>
                [
                    new(
                        "DesignCheck",
                        $"{before.Version} ({before.Build[..8]})",
                        $"{after.Version} ({after.Build[..8]})"
                    ),
                ],
                Cause.Data => [new(dependency.Name, "earlier content", $"content {dependency.Fingerprint[..8]}")],
                _ =>
                [
                    .. Compare(
                            database.Inputs.DefinitionsOf(before).Contents(dependency.Cause, dependency.Name),
                            database.Inputs.DefinitionsOf(after).Contents(dependency.Cause, dependency.Name),
                            dependency.Name is "" or ['-', ..] ? "" : $"{dependency.Name}: "
                        )
                        .Take(MostInputs),
                ],
            };
    }

    private bool IsMended(Standing removed, Lazy<HashSet<string>> addedFiles)
    {
        if (removed.Status != Status.Invalid)
            return false;
        var row = database.RowOf(removed.EntryId);
        return row.Id.StartsWith(row.File, StringComparison.Ordinal) && addedFiles.Value.Contains(row.File);
    }

    /// <summary>Each failing check is compared at its own site if that was there before, and else with its worst.</summary>
    private bool HasDeepened(Standing then, Standing now)
    {
        if (then.ResultId == now.ResultId || then.Status is Status.Pass or Status.Invalid || now.Status == Status.Pass)
            return false;
        var before = database
            .Results.Load(then.ResultId, Depth.Checks)
            .Checks.ToLookup(check => (check.Pack, check.Id));
        foreach (
            var check in database
                .Results.Load(now.ResultId, Depth.Checks)
                .Checks.Where(check => check.Verdict == Status.Fail)
        )
        {
            var alike = before[(check.Pack, check.Id)];
            var sameSite = alike.Where(earlier => earlier.Site == check.Site).ToList();
            var was = (sameSite.Count > 0 ? sameSite : alike).Max(earlier => earlier.Utilization) ?? 0;
            if (check.Utilization > Deepening * was)
                return true;
        }
        return false;
    }

    private IReadOnlyList<Dependency> BasisOf(long result) =>
        database.Results.Basis(database.Connection.Scalar("SELECT basis_id FROM results WHERE id = ?1", result));

    /// <summary>New rules, settings or a new engine touch every result. They count only where the outcome moves.</summary>
    private bool Matters(long before, long after)
    {
        using var row = database.Connection.Query(
            "SELECT a.key <> b.key OR a.utilization IS NOT b.utilization OR a.governing IS NOT b.governing, a.basis_id, b.basis_id FROM results a, results b WHERE a.id = ?1 AND b.id = ?2",
            before,
            after
        );
        return row.Next()
            && (
                row.Long(0) != 0
                || Moved(database.Results.Basis(row.Long(1)), database.Results.Basis(row.Long(2)), false)
                    .Any(each => each.Cause is Cause.Material or Cause.Section or Cause.Data)
            );
    }

    private List<string> WaiversOf(long entry) =>
        [
            .. database
                .Results.Waived(entry)
                .Select(each => $"{each.Waiver.Check} until {each.Waiver.LastDay}")
                .Distinct(),
        ];
}
