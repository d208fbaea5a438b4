namespace DesignCheck.Cli;

/// <summary>Finds the commit that a folder is checked out at, from git's own files, so that git need not be installed.</summary>
internal static class GitCommit
{
    private const string ReferencePrefix = "ref: ";
    private const int Sha1Digits = 40;
    private const int Sha256Digits = 64;

    /// <summary>Null if the folder is in no repository, or the repository has no commit that can be found.</summary>
    public static string? Of(string folder)
    {
        try
        {
            var head = GitFolder(folder) is { } git ? Head(git) : null;
            return head is { Length: Sha1Digits or Sha256Digits } && head.All(char.IsAsciiHexDigit) ? head : null;
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return null;
        }
    }

    /// <summary>A worktree or a submodule has a file that points to its folder.</summary>
    private static string? GitFolder(string folder)
    {
        var git = Path.Join(folder, ".git");
        if (!Path.Exists(git))
            return Path.GetDirectoryName(folder) is { } parent ? GitFolder(parent) : null;
        if (Directory.Exists(git))
            return git;
        return Path.GetFullPath(Read(git)?.Replace("gitdir:", "", StringComparison.Ordinal).Trim() ?? ".", folder);
    }

    /// <summary>A worktree's branches are in a folder that it shares with the others.</summary>
    private static string? Head(string git)
    {
        var common = Path.GetFullPath(Read(Path.Join(git, "commondir")) ?? ".", git);
        var head = Read(Path.Join(git, "HEAD"));
        if (head is null || !head.StartsWith(ReferencePrefix, StringComparison.Ordinal))
            return head;
        var name = head[ReferencePrefix.Length..];
        return Read(Path.Join(common, name)) ?? Packed(common, name);
    }

    private static string? Packed(string common, string name)
    {
        var lines = Read(Path.Join(common, "packed-refs"))?.Split('\n') ?? [];
        return lines
            .FirstOrDefault(line => line.TrimEnd().EndsWith($" {name}", StringComparison.Ordinal))
            ?.Split(' ')[0];
    }

    private static string? Read(string path) => File.Exists(path) ? File.ReadAllText(path).Trim() : null;
}
