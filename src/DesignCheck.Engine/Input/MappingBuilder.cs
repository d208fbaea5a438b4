namespace DesignCheck.Engine.Input;

/// <summary>Gathers a mapping's entries. It refuses a repeated key, and fills in what <c>&lt;&lt;</c> merges.</summary>
internal sealed class MappingBuilder(Log log)
{
    /// <summary>Beyond this many keys, a set is quicker than a search.</summary>
    private const int FewKeys = 24;

    private HashSet<string>? many;
    private Node[]? merged;

    public List<Node> Keys { get; } = [];

    public List<Node> Values { get; } = [];

    public void Add(Node key, Node value)
    {
        if (key.Kind != NodeKind.Scalar)
            log.Error(key, "a key must be a word");
        else if (key.Text == "<<")
            NoteMerge(key, value);
        else if (value.Kind == NodeKind.Empty && Values.Count > 0 && SplitNumbers.AreHalves(Values[^1], key))
            Values[^1] = SplitNumbers.Refuse(Values[^1], key, "{ }", log);
        else if (log.Errors < Limits.Diagnostics && Find(key.Text) is { } first)
            log.Error(key, $"the key '{key.Text}' is repeated; it is first given on line {first.Line}");
        else
            Append(key, value);
    }

    /// <summary>The mapping's own keys win, and then those of the first mapping merged.</summary>
    public void Merge()
    {
        foreach (var source in merged ?? [])
        {
            if (source.Kind != NodeKind.Map)
                log.Error(source, "'<<' merges mappings only");
            foreach (var (key, value) in source.Entries)
            {
                if (Find(key.Text) is null)
                    Append(key, value);
            }
        }
    }

    private void NoteMerge(Node key, Node value)
    {
        if (merged is not null)
            log.Error(
                key,
                "'<<' is repeated; merge several mappings as '<<: [*first, *second]', where the first one wins"
            );
        else
            merged = value.Kind == NodeKind.List ? value.Items : [value];
    }

    private Node? Find(string text)
    {
        if (many?.Contains(text) == false)
            return null;
        for (var i = Keys.Count - 1; i >= 0; i--)
        {
            if (Keys[i].Text == text)
                return Keys[i];
        }
        return null;
    }

    private void Append(Node key, Node value)
    {
        if (many is null && Keys.Count > FewKeys)
            many = [.. Keys.Select(known => known.Text)];
        many?.Add(key.Text);
        Keys.Add(key);
        Values.Add(value);
    }
}
