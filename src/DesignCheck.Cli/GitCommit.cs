namespace DesignCheck.Cli;

/// <summary>Finds the commit that a folder is checked out at, from git's own files, so that git need not be installed.</summary>
internal static class GitCommit
{
    /// <summary>Null if the folder is in no repository, or the repository has no commit that can be found.</summary>
    public static string? Of(string folder)
    {
        try
        {
            var git = Path.Join(folder, ".git");
            if (!Path.Exists(git))
                return Path.GetDirectoryName(folder) is { } parent ? Of(parent) : null;
            // A worktree or a submodule has a file that points to its folder, and that may point to a shared one.
            git = Directory.Exists(git)
                ? git
                : Path.GetFullPath(Read(git)?.Replace("gitdir:", "", StringComparison.Ordinal).Trim() ?? ".", folder);
            var common = Path.GetFullPath(Read(Path.Join(git, "commondir")) ?? ".", git);
            var head = Read(Path.Join(git, "HEAD"));
            if (head?.StartsWith("ref: ", StringComparison.Ordinal) == true && head[5..] is var name)
                head = Read(Path.Join(common, name))
                    ?? Read(Path.Join(common, "packed-refs"))
                        ?.Split('\n')
                        .FirstOrDefault(line => line.TrimEnd().EndsWith($" {name}", StringComparison.Ordinal))
                        ?.Split(' ')[0];
            return head is { Length: 40 or 64 } && head.All(char.IsAsciiHexDigit) ? head : null;
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return null;
        }
    }

    private static string? Read(string path) => File.Exists(path) ? File.ReadAllText(path).Trim() : null;
}
