using System.Collections.Concurrent;
using DesignCheck.Engine.Input;
using DesignCheck.Engine.Library;
using DesignCheck.Engine.Results;

namespace DesignCheck.Engine.Pipeline;

/// <summary>A component's place in a run.</summary>
/// <param name="Previous">The handle of the last result of the same text, or −1.</param>
internal sealed record RunEntry(string Id, string File, (string File, int Line) Place, long Previous)
{
    public long Handle { get; set; }

    /// <summary>Whether its result is the one that was stored before.</summary>
    public bool IsReused => Handle == Previous;

    public Status Status { get; set; }

    /// <summary>The checks that are waived, by their position among the result's.</summary>
    public List<(int Check, Waiver Waiver)>? Waived { get; set; }
}

/// <param name="Entries">Sorted by id.</param>
internal sealed record RunOutcome(List<RunEntry> Entries, List<WaiverOutcome> Waivers);

/// <summary>Which of the components under the given paths a run takes.</summary>
internal sealed record Filter(IReadOnlyList<string> Kinds, IReadOnlyList<string> Tags)
{
    public static readonly Filter None = new([], []);

    public bool IsNone => Kinds.Count + Tags.Count == 0;

    /// <summary>One whose kind could not be read is taken, since nothing shows that it is not meant.</summary>
    public bool Takes(string? kind, IReadOnlyList<string> tags) =>
        kind is null
        || (
            (Kinds.Count == 0 || Kinds.Contains(kind, StringComparer.OrdinalIgnoreCase))
            && (Tags.Count == 0 || Tags.Intersect(tags, StringComparer.OrdinalIgnoreCase).Any())
        );
}

/// <summary>Streams a library's components through evaluation, in parallel, into a store that one thread writes.</summary>
internal sealed class Runner(LoadedLibrary library, IResultStore store, ParallelOptions parallel)
{
    private const int Batch = 32;
    private const int Singly = 256;

    private readonly ConcurrentBag<(string? Id, (string File, int Line) Place)> filteredOut = [];
    private readonly ConcurrentDictionary<IReadOnlyList<Dependency>, bool> current = new(
        ReferenceEqualityComparer.Instance
    );

    public Filter Filter { get; init; } = Filter.None;

    public bool Reuses { get; init; } = true;

    public bool Judges { get; init; } = true;

    /// <summary>False where no sheet will be printed.</summary>
    public bool Presents { get; init; } = true;

    /// <summary>Whether the run covers the library, so that a waiver for no component of it matches nothing.</summary>
    public bool IsWhole { get; init; } = true;

    /// <summary>Told how many components are done.</summary>
    public Action<int>? Progress { get; init; }

    public RunOutcome Run(DateOnly today)
    {
        var entries = Evaluate();
        entries.Sort(
            (a, b) =>
                string.CompareOrdinal(a.Id, b.Id) is not 0 and var order ? order
                : string.CompareOrdinal(a.Place.File, b.Place.File) is not 0 and var file ? file
                : a.Place.Line - b.Place.Line
        );
        RefuseDuplicates(entries);
        return new(entries, Judges ? Waive(entries, today) : []);
    }

    /// <summary>Small libraries go one by one, so that a few heavy components spread over the cores.</summary>
    private static IEnumerable<List<SpecSource>> Batches(IEnumerable<SpecSource> specs)
    {
        var batch = new List<SpecSource>();
        var count = 0;
        foreach (var spec in specs)
        {
            batch.Add(spec);
            if (++count > Singly && batch.Count < Batch)
                continue;
            yield return batch;
            batch = new(Batch);
        }
        yield return batch;
    }

    private List<RunEntry> Evaluate()
    {
        var entries = new List<RunEntry>();
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(parallel.CancellationToken);
        using var done = new BlockingCollection<List<(RunEntry Entry, Func<long>? Keep)>>(4);
        var workers = Task.Run(() =>
        {
            try
            {
                Parallel.ForEach(
                    Partitioner.Create(Batches(library.Specs), EnumerablePartitionerOptions.NoBuffering),
                    new ParallelOptions
                    {
                        MaxDegreeOfParallelism = parallel.MaxDegreeOfParallelism,
                        CancellationToken = stop.Token,
                    },
                    batch => done.Add([.. batch.Select(One).OfType<(RunEntry, Func<long>?)>()], stop.Token)
                );
            }
            finally
            {
                done.CompleteAdding();
            }
        });
        try
        {
            foreach (var batch in done.GetConsumingEnumerable(stop.Token))
            {
                foreach (var (entry, keep) in batch)
                {
                    entry.Handle = keep?.Invoke() ?? entry.Handle;
                    entries.Add(entry);
                }
                Progress?.Invoke(entries.Count);
            }
        }
        catch
        {
            stop.Cancel();
            // A worker deep in one heavy component is not waited for; it stores nothing.
            ((IAsyncResult)workers).AsyncWaitHandle.WaitOne(TimeSpan.FromSeconds(1));
            throw;
        }
        workers.GetAwaiter().GetResult();
        return entries;
    }

    private (RunEntry Entry, Func<long>? Keep)? One(SpecSource source)
    {
        var key = source.Key;
        var file = source.Document.File;
        // A diagnostic holds line numbers, which the key does not, so such a result is worked out again.
        var known = Reuses ? store.Find(key) : null;
        if (known is { HasDiagnostics: false } && IsCurrent(known.Basis, source))
            return Filter.Takes(known.Kind, known.Tags)
                ? (
                    new RunEntry(known.Id, file, source.Place, known.Handle)
                    {
                        Handle = known.Handle,
                        Status = known.Verdict,
                    },
                    null
                )
                : Skip(source);
        var result = new Evaluator(library.Definitions, source)
        {
            Judges = Judges,
            Presents = Presents,
            Wanted = Filter.IsNone ? null : Filter.Takes,
        }.Run();
        return result is null
            ? Skip(source)
            : (
                new RunEntry(result.Id, file, source.Place, known?.Handle ?? -1) { Status = result.Verdict },
                store.Prepare(source, key, result)
            );
    }

    private (RunEntry, Func<long>?)? Skip(SpecSource source)
    {
        filteredOut.Add((source.StatedId, source.Place));
        return null;
    }

    /// <summary>Many results share one list. A stored component brings its own data files, so they cannot have changed.</summary>
    private bool IsCurrent(IReadOnlyList<Dependency> basis, SpecSource source) =>
        current.GetOrAdd(
            basis,
            static (all, each) =>
                all.All(dependency =>
                    (dependency.Cause == Cause.Data && each.IsStored)
                    || each.Now.On(dependency.Cause, dependency.Name) == dependency
                ),
            (IsStored: source.Files is not null, Now: library.Definitions)
        );

    private void RefuseDuplicates(List<RunEntry> entries)
    {
        // A twin that a partial run leaves out counts too, or one that passes would take the place of one that fails.
        var ids = new Lazy<HashSet<string?>>(() => [.. entries.Select(entry => entry.Id)]);
        var elsewhere = library
            .Others.Select(source => (Id: source.StatedId, source.Place))
            .Concat(filteredOut)
            .Where(other => ids.Value.Contains(other.Id))
            .Order()
            .ToLookup(other => other.Id, other => other.Place);
        for (var (start, end) = (0, 1); start < entries.Count; start = end++)
        {
            while (end < entries.Count && entries[end].Id == entries[start].Id)
                end++;
            if (end - start == 1 && !elsewhere.Contains(entries[start].Id))
                continue;
            var all = entries
                .GetRange(start, end - start)
                .Select(entry => entry.Place)
                .Concat(elsewhere[entries[start].Id])
                .ToList();
            var places =
                string.Join(", ", all.Take(10).Select(place => $"{place.File}:{place.Line}"))
                + (all.Count > 10 ? ", …" : "");
            for (var i = start; i < end; i++)
            {
                var entry = entries[i];
                // One that is invalid anyway keeps its own mistakes too.
                var own =
                    entry.Status == Status.Invalid
                        ? store.Load(entry.Handle).Diagnostics.Where(each => each.Code != DiagnosticCode.RepeatedId)
                        : [];
                var source = SpecSource.Faulty(
                    new Document(entry.File, ""),
                    entry.Id,
                    [
                        new(
                            entry.Place.File,
                            entry.Place.Line,
                            1,
                            $"the id '{entry.Id}' is used more than once: {places}."
                        )
                        {
                            Code = DiagnosticCode.RepeatedId,
                        },
                        .. own.Select(each => new Fault(each.File, each.Line, each.Column, each.Message, each.Excerpt)),
                    ]
                );
                entries[i] = entry with
                {
                    Previous = Reuses ? store.Find(source.Key)?.Handle ?? -1 : -1,
                    Status = Status.Invalid,
                    Handle = store.Prepare(source, source.Key, new Evaluator(library.Definitions, source).Run()!)(),
                };
            }
        }
    }

    private List<WaiverOutcome> Waive(List<RunEntry> entries, DateOnly today)
    {
        var outcomes = new List<WaiverOutcome>();
        var byId = library.Definitions.Waivers.ToLookup(waiver => waiver.Component);
        foreach (var entry in entries.Where(entry => byId.Contains(entry.Id)).DistinctBy(entry => entry.Id))
        {
            var result = store.Load(entry.Handle);
            outcomes.AddRange(byId[entry.Id].Select(waiver => Waivers.Apply(waiver, result, today)));
            entry.Status = result.Status;
            entry.Waived =
            [
                .. result
                    .Checks.Index()
                    .Where(each => each.Item.Waiver is not null)
                    .Select(each => (each.Index, each.Item.Waiver!)),
            ];
        }
        var met = outcomes.Select(outcome => outcome.Waiver).ToHashSet();
        outcomes.AddRange(
            library
                .Definitions.Waivers.Where(waiver => IsWhole && !met.Contains(waiver))
                .Select(waiver => new WaiverOutcome(waiver, WaiverState.Unmatched))
        );
        return outcomes;
    }
}
