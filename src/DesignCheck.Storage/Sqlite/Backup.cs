using DesignCheck.Engine;

namespace DesignCheck.Storage.Sqlite;

internal static class Backup
{
    /// <summary>Writes a copy as of one moment, even while a run is writing. It appears whole or not at all.</summary>
    /// <exception cref="DesignCheckException">The file exists, or cannot be written.</exception>
    public static void Write(Connection connection, string path, bool overwrite)
    {
        if (!overwrite && Path.Exists(path))
            throw new DesignCheckException($"'{path}' exists already, and a backup replaces nothing. Give a new name.");
        var partial = $"{Path.GetFullPath(path)}.{Path.GetRandomFileName()}.partial";
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(partial)!);
            connection.EndTransaction();
            connection.Run("VACUUM INTO ?1", partial);
            File.Move(partial, path, overwrite);
        }
        catch (DesignCheckException problem)
        {
            throw new DesignCheckException($"The backup '{path}' could not be written. {problem.Message}");
        }
        finally
        {
            if (File.Exists(partial))
                File.Delete(partial);
        }
    }
}
