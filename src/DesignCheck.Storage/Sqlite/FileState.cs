namespace DesignCheck.Storage.Sqlite;

/// <summary>A file's length and time at one moment.</summary>
internal sealed record FileState(string FullPath, long Length, DateTime Written)
{
    public static FileState Of(string fullPath)
    {
        var file = new FileInfo(fullPath);
        return new(fullPath, file.Exists ? file.Length : -1, file.LastWriteTimeUtc);
    }

    public bool HasChanged() => Of(FullPath) != this;
}
