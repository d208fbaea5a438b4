using DesignCheck.Engine.Pipeline;

namespace DesignCheck.Storage.Model;

/// <summary>The part of a library that a run took.</summary>
/// <param name="Paths">Relative to the root.</param>
internal sealed record Scope(IReadOnlyList<string> Paths, IReadOnlyList<string> Kinds, IReadOnlyList<string> Tags)
{
    /// <summary>Null for the whole library.</summary>
    public static Scope? Of(IReadOnlyList<string> paths, Filter filter) =>
        paths.Contains("") && filter.IsNone ? null : new(paths, filter.Kinds, filter.Tags);

    /// <summary>Whether a component that was in this file, and is not in the run, has gone.</summary>
    public bool Settles(string file) =>
        Kinds.Count + Tags.Count == 0 && Paths.Any(path => Engine.Input.Paths.IsUnder(file, path));

    public override string ToString() =>
        string.Join(
            ", ",
            [
                .. Paths.Where(path => path.Length > 0),
                .. Kinds.Select(kind => $"kind {kind}"),
                .. Tags.Select(tag => $"tag {tag}"),
            ]
        );
}
