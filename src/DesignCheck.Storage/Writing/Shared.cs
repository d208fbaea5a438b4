using DesignCheck.Engine.Input;

namespace DesignCheck.Storage.Writing;

/// <summary>JSON that many results share, with its row once the writer has found or made it.</summary>
internal sealed class Shared(byte[] json)
{
    public byte[] Json => json;

    public Hash Hash { get; } = Hash.Of(json);

    public long Id { get; set; }
}
