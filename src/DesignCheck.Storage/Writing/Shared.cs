using DesignCheck.Engine;
using DesignCheck.Engine.Input;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Reading;

namespace DesignCheck.Storage.Writing;

/// <summary>JSON that many results share, with its row once the writer has found or made it.</summary>
internal sealed class Shared(byte[] json)
{
    public byte[] Json => json;

    public Hash Hash { get; } = Hash.Of(json);

    public long Id { get; set; }
}
