using System.Runtime.InteropServices;
using DesignCheck.Engine;
using DesignCheck.Engine.Input;
using DesignCheck.Engine.Pipeline;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Reading;

namespace DesignCheck.Storage.Writing;

/// <summary>A library's results as a run left them, in brief, for the next run to reuse.</summary>
internal sealed class PreviousResults
{
    private const string Brief = """
        SELECT r.key, digest, basis_id, name, verdict, kind, tags, has_diagnostics, r.id, component_id
        FROM json_each(?1) wanted CROSS JOIN results r ON r.id = wanted.value CROSS JOIN components c ON c.id = component_id
        """;

    /// <param name="run">Null for a library with no runs.</param>
    public PreviousResults(Database database, Run? run)
    {
        var results = run is null ? [] : LibraryState.AsOf(database, run).ConvertAll(standing => standing.ResultId);
        results.Sort();
        RunId = run?.Id;
        ByKey = new(results.Count);
        ComponentOf = new(results.Count);
        var words = new HashSet<string>();
        var tags = new Dictionary<string, IReadOnlyList<string>>();
        using var row = database.Connection.Query(Brief, $"[{string.Join(',', results)}]");
        while (row.Next())
        {
            if (row.Bytes(0).Length != 32 || row.Bytes(1).Length != 16)
                continue;
            var kind = row.Text(5);
            var tagged = row.Text(6) ?? "";
            if (kind is not null && !words.Add(kind))
                words.TryGetValue(kind, out kind);
            var known = new Known(
                row.Long(8),
                row.Text(3)!,
                (Status)row.Int(4),
                kind,
                tags.TryGetValue(tagged, out var list) ? list : tags[tagged] = Codec.Words(row.Bytes(6)),
                database.Results.Basis(row.Long(2)),
                row.Long(7) != 0
            );
            ByKey[Hash.From(row.Bytes(0))] = (known, MemoryMarshal.Read<UInt128>(row.Bytes(1)));
            ComponentOf[known.Handle] = row.Long(9);
        }
    }

    public long? RunId { get; }

    public Dictionary<Hash, (Known Known, UInt128 Digest)> ByKey { get; }

    /// <summary>By result.</summary>
    public Dictionary<long, long> ComponentOf { get; }
}
