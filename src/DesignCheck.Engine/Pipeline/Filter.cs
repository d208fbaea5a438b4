namespace DesignCheck.Engine.Pipeline;

/// <summary>Which of the components under the given paths a run takes.</summary>
internal sealed record Filter(IReadOnlyList<string> Kinds, IReadOnlyList<string> Tags)
{
    public static readonly Filter None = new([], []);

    public bool IsNone => Kinds.Count + Tags.Count == 0;

    /// <summary>One whose kind could not be read is taken, since nothing shows that it is not meant.</summary>
    public bool Takes(string? kind, IReadOnlyList<string> tags)
    {
        if (kind is null)
            return true;
        var hasKind = Kinds.Count == 0 || Kinds.Contains(kind, StringComparer.OrdinalIgnoreCase);
        var hasTag = Tags.Count == 0 || Tags.Intersect(tags, StringComparer.OrdinalIgnoreCase).Any();
        return hasKind && hasTag;
    }
}
