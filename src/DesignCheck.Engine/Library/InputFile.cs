using DesignCheck.Engine.Input;

namespace DesignCheck.Engine.Library;

/// <summary>A file that is not YAML, such as a table or a logo: on disk, or in a stored run.</summary>
/// <param name="path">Relative to the library's root, with forward slashes.</param>
internal sealed class InputFile(string path, long length, Func<Stream> open, Hash? known = null)
{
    private readonly Lazy<Hash> hash = new(() =>
    {
        if (known is not null)
            return known.Value;
        using var stream = open();
        return Hash.Of(stream);
    });

    public string Path => path;

    public long Length => length;

    public Hash Hash => hash.Value;

    /// <exception cref="InputException">The file is missing or too large.</exception>
    public static InputFile OnDisk(string fullPath, string path)
    {
        var info = new FileInfo(Paths.Real(fullPath));
        if (!info.Exists)
            throw new InputException($"the file '{path}' does not exist");
        if (info.Length > Limits.DataBytes)
            throw new InputException($"the file '{path}' is larger than the limit of {Limits.DataBytes >> 20} MB");
        return new(path, info.Length, () =>
        {
            try
            {
                // A pipe or a device has no length, and opening one could block for ever.
                return info.Length == 0 ? new MemoryStream() : new FileStream(info.FullName, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            }
            catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
            {
                throw new InputException($"the file '{path}' cannot be read: {problem.Message}");
            }
        });
    }

    public Stream Open() => open();

    public byte[] ReadAll()
    {
        using var stream = Open();
        var bytes = new byte[length];
        return bytes[..stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false)];
    }
}
