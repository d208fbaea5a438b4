namespace DesignCheck.Engine.Input;

/// <summary>
/// A file that is not YAML, such as a table or a logo: on disk, or in a stored run. Every stream of it gives the bytes
/// that <see cref="Hash"/> is of, or throws.
/// </summary>
/// <param name="path">Relative to the library's root, with forward slashes.</param>
/// <param name="hash">Null if it is not known yet.</param>
internal sealed class InputFile(string path, long length, Func<Stream> open, Hash? hash = null)
{
    private readonly Lazy<Hash> digest = hash is { } known ? new(known) : new(() => HashOf(open));
    public string Path => path;

    public long Length => length;

    /// <exception cref="DesignCheckException">The file has changed since it was first read.</exception>
    public Hash Hash => digest.Value;

    /// <exception cref="InputException">The file is missing, too large, or cannot be read.</exception>
    public static InputFile OnDisk(string fullPath, string path)
    {
        var info = new FileInfo(Paths.Real(fullPath));
        if (!info.Exists)
            throw new InputException($"the file '{path}' does not exist");
        if (info.Length > Limits.DataBytes)
            throw new InputException($"the file '{path}' is larger than the limit of {Limits.DataBytes >> 20} MB");
        try
        {
            // A pipe or a device has no length, and opening one could block for ever.
            var content = info.Length == 0 ? PinnedContent.Empty : PinnedContent.Of(info.FullName);
            return new(path, content.Length, () => new PinnedStream(content, info.FullName, path));
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"the file '{path}' cannot be read: {problem.Message}");
        }
    }

    public Stream Open() => open();

    public byte[] ReadAll()
    {
        using var stream = Open();
        var bytes = new byte[length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    private static Hash HashOf(Func<Stream> open)
    {
        using var stream = open();
        return Hash.Of(stream);
    }
}
