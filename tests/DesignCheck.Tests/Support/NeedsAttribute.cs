namespace DesignCheck.Tests.Support;

/// <summary>A test that needs another program, and is skipped on a machine without it. CI allows no skips.</summary>
public sealed class NeedsAttribute : FactAttribute
{
    /// <param name="programs">Any one of them will do.</param>
    public NeedsAttribute(params string[] programs) =>
        (Programs, Skip) = (programs, Find(programs) is null ? $"{programs[0]} is not installed" : null);

    public IReadOnlyList<string> Programs { get; }

    public static string? Find(params string[] programs) =>
        programs
            .SelectMany(
                _ => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator),
                (program, folder) => Path.Join(folder, program)
            )
            .FirstOrDefault(File.Exists);
}
