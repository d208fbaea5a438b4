using System.Collections.Concurrent;
using DesignCheck.Engine.Input;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Tables;

/// <summary>The tables of forces that one run reads, each once, however many members use it.</summary>
internal sealed class ForceTables(Func<string, InputFile> files, DecimalMark mark)
{
    private const int MostNamed = 10;

    private readonly ConcurrentDictionary<ForceSource, Lazy<ForceTable>> tables = new();
    private readonly ConcurrentDictionary<ForceQuery, InputFile> extracts = new();

    /// <summary>Those that a component has asked for, and that could be read.</summary>
    private readonly ConcurrentDictionary<ForceSource, ForceTable> used = new();

    /// <exception cref="InputException">The table cannot be read, or lacks the member.</exception>
    public InputFile Extract(ForceQuery query) => extracts.GetOrAdd(query, Make);

    /// <summary>Starts to read a table on a thread of its own. Whoever asks for its rows is told of any mistake in it.</summary>
    public void ReadAhead(ForceSource source)
    {
        if (tables.ContainsKey(source))
            return;
        var table = TableOf(source);
        _ = Task.Factory.StartNew(
            () => table.Value,
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
    }

    /// <summary>One warning for each table that has members which nothing asked for.</summary>
    public IEnumerable<Diagnostic> Unchecked()
    {
        var asked = extracts.Keys.ToLookup(query => query.Source with { Columns = null }, query => query.Member);
        foreach (
            var (source, table) in used.DistinctBy(each => each.Key with { Columns = null })
                .OrderBy(each => each.Key.File, StringComparer.Ordinal)
        )
        {
            var left = table.Members.Except(asked[source with { Columns = null }]).ToList();
            var names = string.Join(", ", left.Take(MostNamed)) + (left.Count > MostNamed ? " and more" : "");
            if (left.Count > 0)
                yield return new Diagnostic(
                    Severity.Warning,
                    source.File,
                    1,
                    1,
                    $"no component checks {left.Count} of the {table.Members.Count} members of this table: {names}."
                );
        }
    }

    private Lazy<ForceTable> TableOf(ForceSource wanted) =>
        tables.GetOrAdd(wanted, source => new(() => new ForceTable(files(source.File), source, mark)));

    private InputFile Make(ForceQuery query)
    {
        var table = TableOf(query.Source).Value;
        used.TryAdd(query.Source, table);
        var bytes = table.BytesOf(query.Member)
            ?? throw new InputException(
                $"the table has no member '{query.Member}'; its first are {string.Join(", ", table.Members.Take(MostNamed))}"
            );
        if (query.WantsRowNumbers)
            bytes = table.RowNumbersOf(query.Member);
        return new InputFile(
            query.Path,
            bytes.Count,
            () => new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count, writable: false),
            Hash.Of(bytes)
        );
    }
}
