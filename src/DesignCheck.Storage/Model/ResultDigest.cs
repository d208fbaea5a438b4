using System.Buffers;
using System.Runtime.InteropServices;
using System.Text;
using DesignCheck.Engine;
using DesignCheck.Engine.Input;

namespace DesignCheck.Storage.Model;

/// <summary>
/// A digest of a result as it is stored. It is the same for the same result, so that working one out again adds nothing to
/// the database, and it shows any later edit. It is part of the format.
/// </summary>
internal sealed class ResultDigest
{
    /// <summary>Stands for a number that is not there.</summary>
    private const double None = -1;

    [ThreadStatic]
    private static ResultDigest? reused;

    private readonly ArrayBufferWriter<byte> parts = new();

    /// <summary>This thread's, emptied.</summary>
    public static ResultDigest Start()
    {
        reused ??= new();
        reused.parts.ResetWrittenCount();
        return reused;
    }

    public void Add(Hash shared) => parts.Write(MemoryMarshal.AsBytes(new ReadOnlySpan<Hash>(in shared)));

    public void Add(ReadOnlySpan<byte> bytes) => parts.Write(bytes);

    public void Add(Status status) => parts.Write([(byte)status]);

    public void Add(double? utilization, double? demand, double? capacity, double requiredFactor) =>
        parts.Write(
            MemoryMarshal.AsBytes<double>([
                AsStored(utilization),
                AsStored(demand),
                AsStored(capacity),
                AsStored(requiredFactor),
            ])
        );

    public void Add(string? site, string? combination, string? message) =>
        Encoding.UTF8.GetBytes($"{site}\0{combination}\0{message}", parts);

    public UInt128 Finish() => Hash.Of(parts.WrittenSpan).First;

    /// <summary>SQLite keeps neither NaN nor the sign of a zero.</summary>
    private static double AsStored(double? value) =>
        value switch
        {
            null or double.NaN => None,
            0 => 0,
            _ => value.Value,
        };
}
