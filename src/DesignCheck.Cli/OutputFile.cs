using DesignCheck.Engine.Input;

namespace DesignCheck.Cli;

/// <summary>Writes the file that <c>--output</c> names, whole or not at all.</summary>
internal static class OutputFile
{
    public static void Write(string path, Action<Stream> write)
    {
        try
        {
            using (var device = OpenIfDevice(path))
            {
                if (device is not null)
                {
                    write(device);
                    return;
                }
            }
            Replace(File.Exists(path) ? Paths.Real(Path.GetFullPath(path)) : Path.GetFullPath(path), write);
        }
        catch (Exception problem)
            when (problem is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            // A limit on the size of files shows as an argument out of range.
            throw new Engine.DesignCheckException(
                $"'{path}' could not be written, and is as it was: {problem.Message}"
            );
        }
    }

    /// <summary>A device or a pipe is written to as it stands: it must never be replaced by a file.</summary>
    private static FileStream? OpenIfDevice(string path)
    {
        var full = Path.GetFullPath(path);
        var isSystem =
            full.StartsWith(@"\\.\", StringComparison.Ordinal)
            || full.StartsWith("/proc/", StringComparison.Ordinal)
            || Path.GetDirectoryName(full) is "/dev" or "/dev/fd" or "/dev/pts";
        if (!isSystem && !File.Exists(full))
            return null;
        // This also finds out whether the file may be written at all.
        var stream = new FileStream(full, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        if (isSystem || !stream.CanSeek)
            return stream;
        stream.Dispose();
        return null;
    }

    private static void Replace(string target, Action<Stream> write)
    {
        var partial = Path.Join(Path.GetDirectoryName(target), $".{Path.GetRandomFileName()}.partial");
        try
        {
            using (var stream = new FileStream(partial, FileMode.CreateNew))
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }
            if (File.Exists(target) && !OperatingSystem.IsWindows())
                File.SetUnixFileMode(partial, File.GetUnixFileMode(target));
            File.Move(partial, target, overwrite: true);
        }
        finally
        {
            if (File.Exists(partial))
                File.Delete(partial);
        }
    }
}
