using System.Buffers;
using System.Runtime.InteropServices;
using System.Text;
using DesignCheck.Engine;
using DesignCheck.Engine.Input;
using DesignCheck.Storage.Model;

namespace DesignCheck.Storage.Writing;

/// <summary>JSON that many results share, with its row once the writer has found or made it.</summary>
internal sealed class Shared(byte[] json)
{
    public byte[] Json => json;

    public Hash Hash { get; } = Hash.Of(json);

    public long Id { get; set; }
}

/// <summary>A result encoded for its tables. That is done on the worker threads, so that the one writer only inserts.</summary>
internal sealed class Packed
{
    [ThreadStatic]
    private static ArrayBufferWriter<byte>? scratch;

    public Packed(ComponentResult result, SharedTexts shared)
    {
        (Layout, Basis, Remarks) = (shared.LayoutOf(result), shared.Of(result.Basis), shared.Of(result.Sheet.Remarks));
        Coverage = result.Coverage.Count == 0 ? null : shared.Of(result.Coverage);
        CoverageFigures = CoverageCodec.Figures(result.Coverage);
        Quantities = Codec.Values(result);
        Sheet = Codec.Write(result.Sheet, StoredJson.Default.Sheet);
        Tags = Codec.Words(result.Tags);
        Materials = Codec.Words(result.Materials);
        Diagnostics =
            result.Diagnostics.Count == 0
                ? null
                : Codec.Write(
                    [
                        .. result.Diagnostics.Select(each => new StoredDiagnostic(
                            each.Severity,
                            each.File,
                            each.Line,
                            each.Column,
                            each.Message,
                            each.Excerpt
                        )),
                    ],
                    StoredJson.Default.StoredDiagnosticArray
                );
        Meta = result.Meta is null ? null : Codec.Write(result.Meta, StoredJson.Default.DictionaryStringString);
        Checks = [.. result.Checks.Select(check => (check, shared.Of(check.Rule), Codec.Working(check)))];
        var all = scratch ??= new();
        all.ResetWrittenCount();
        all.Write(MemoryMarshal.AsBytes<Hash>([Layout.Hash, Basis.Hash, Remarks.Hash, Coverage?.Hash ?? default]));
        all.Write(CoverageFigures);
        all.Write([(byte)result.AtBest]);
        all.Write(Quantities);
        all.Write(Sheet);
        all.Write(Diagnostics);
        foreach (var (check, rule, working) in Checks)
        {
            all.Write([(byte)check.Verdict]);
            all.Write(MemoryMarshal.AsBytes<Hash>([rule.Hash]));
            all.Write(working);
            all.Write(MemoryMarshal.AsBytes<double>([check.Utilization ?? -1, check.Demand ?? -1, check.Capacity ?? -1, check.RequiredFactor]));
            Encoding.UTF8.GetBytes($"{check.Site}\0{check.Combination}\0{check.Message}", all);
        }
        Digest = Hash.Of(all.WrittenSpan).First;
    }

    public Shared Layout { get; }

    public Shared Basis { get; }

    public Shared Remarks { get; }

    public Shared? Coverage { get; }

    public byte[]? CoverageFigures { get; }

    public byte[] Quantities { get; }

    public byte[] Sheet { get; }

    public byte[]? Tags { get; }

    public byte[]? Materials { get; }

    public byte[]? Meta { get; }

    public byte[]? Diagnostics { get; }

    public (CheckResult Check, Shared Rule, byte[] Working)[] Checks { get; }

    /// <summary>The same for the same result of the same text, so that working one out again adds nothing to the database.</summary>
    public UInt128 Digest { get; }
}
