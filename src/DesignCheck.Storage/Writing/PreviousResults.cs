using System.Runtime.InteropServices;
using System.Text;
using DesignCheck.Engine;
using DesignCheck.Engine.Input;
using DesignCheck.Engine.Pipeline;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Reading;
using DesignCheck.Storage.Sqlite;

namespace DesignCheck.Storage.Writing;

/// <param name="Digest">Of all that the result holds.</param>
internal readonly record struct PreviousResult(Known Known, UInt128 Digest);

/// <summary>A library's results as a run left them, in brief, for the next run to reuse.</summary>
internal sealed class PreviousResults
{
    private const int DigestBytes = 16;

    // A hundred thousand results share a few kinds and lists of tags.
    private readonly Dictionary<string, string> kinds = [];
    private readonly Dictionary<string, IReadOnlyList<string>> tagLists = [];

    /// <param name="run">Null for a library with no runs.</param>
    public PreviousResults(Database database, Run? run)
    {
        var results = run is null ? [] : LibraryState.AsOf(database, run).ConvertAll(standing => standing.ResultId);
        results.Sort();
        RunId = run?.Id;
        ByKey = new(results.Count);
        ComponentOf = new(results.Count);
        using var row = database.Connection.Query(
            """
            SELECT r.key, digest, component_id, r.id, name, verdict, kind, tags, basis_id, has_diagnostics
            FROM json_each(?1) wanted CROSS JOIN results r ON r.id = wanted.value CROSS JOIN components c ON c.id = component_id
            """,
            $"[{string.Join(',', results)}]"
        );
        while (row.Next())
            Add(row.Columns(), database.Results);
    }

    public long? RunId { get; }

    public Dictionary<Hash, PreviousResult> ByKey { get; }

    /// <summary>By result.</summary>
    public Dictionary<long, long> ComponentOf { get; }

    private void Add(ColumnCursor columns, ResultReader results)
    {
        var key = columns.Bytes();
        var digest = columns.Bytes();
        // A result that has been tampered with is worked out again.
        if (key.Length != Hash.Bytes || digest.Length != DigestBytes)
            return;
        var component = columns.Long();
        var known = new Known(
            Handle: columns.Long(),
            Id: columns.Text(),
            Verdict: (Status)columns.Int(),
            Kind: SharedKind(columns.TextOrNull()),
            Tags: SharedTags(columns.Text()),
            Basis: results.Basis(columns.Long()),
            HasDiagnostics: columns.Flag()
        );
        ByKey[Hash.From(key)] = new(known, MemoryMarshal.Read<UInt128>(digest));
        ComponentOf[known.Handle] = component;
    }

    private string? SharedKind(string? kind)
    {
        if (kind is null)
            return null;
        kinds.TryAdd(kind, kind);
        return kinds[kind];
    }

    private IReadOnlyList<string> SharedTags(string json)
    {
        if (!tagLists.ContainsKey(json))
            tagLists[json] = Codec.Words(Encoding.UTF8.GetBytes(json));
        return tagLists[json];
    }
}
