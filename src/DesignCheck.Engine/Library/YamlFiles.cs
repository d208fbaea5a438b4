using DesignCheck.Engine.Input;

namespace DesignCheck.Engine.Library;

/// <summary>Reads a YAML file from disk.</summary>
internal static class YamlFiles
{
    /// <param name="path">What messages and results call it.</param>
    /// <exception cref="InputException">It is missing, too large, or cannot be read.</exception>
    public static List<Document> Documents(string fullPath, string path) =>
        Document.Split(path, Text(fullPath, path, mayBeLink: true));

    /// <param name="mayBeLink">False saves a system call for each folder above it.</param>
    /// <exception cref="InputException">It is missing, too large, or cannot be read.</exception>
    public static string Text(string fullPath, string path, bool mayBeLink)
    {
        try
        {
            var length = new FileInfo(mayBeLink ? Paths.Real(fullPath) : fullPath).Length;
            if (length > Limits.YamlBytes)
                throw new InputException($"the file is larger than the limit of {Limits.YamlBytes >> 20} MB");
            // A pipe or a device has no length, and opening one could block for ever.
            return length == 0 ? "" : TextDecoder.Read(fullPath, (int)length);
        }
        catch (Exception problem) when (problem is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new InputException($"the file '{path}' does not exist");
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"the file cannot be read: {problem.Message}");
        }
    }
}
