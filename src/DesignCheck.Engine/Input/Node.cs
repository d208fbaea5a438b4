using System.Text;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Input;

internal enum NodeKind
{
    Empty = 0,
    Scalar = 1,
    List = 2,
    Map = 3,
}

internal readonly record struct MapEntry(Node Key, Node Value);

/// <summary>A scalar, under its path of keys and positions.</summary>
internal readonly record struct FlatValue(string Path, string Text);

/// <summary>A YAML value with its place. Scalars stay text, so that <c>0510</c> and <c>1e3</c> survive as typed.</summary>
internal sealed class Node(NodeKind kind, Document source, int line, int column)
{
    public NodeKind Kind => kind;

    public Document Source => source;

    public int Line => line;

    public int Column => column;

    public string Text { get; init; } = "";

    /// <summary>A list's items, or a mapping's values.</summary>
    public Node[] Items { get; init; } = [];

    public Node[] Keys { get; init; } = [];

    public IEnumerable<MapEntry> Entries => Keys.Zip(Items, (key, value) => new MapEntry(key, value));

    /// <summary>How many values it holds once aliases are written out.</summary>
    public int Size { get; init; } = 1;

    /// <summary>The separator that its own table uses, where that differs from the library's.</summary>
    public DecimalMark? Mark { get; init; }

    /// <summary>A mapping's value, in any letter case.</summary>
    public Node? this[string key]
    {
        get
        {
            for (var i = 0; i < Keys.Length; i++)
            {
                if (Keys[i].Text.Equals(key, StringComparison.OrdinalIgnoreCase))
                    return Items[i];
            }
            return null;
        }
    }

    public Node WithText(string text) =>
        new(NodeKind.Scalar, source, line, column) { Text = text, Mark = DecimalMark.Point };

    /// <summary>A mapping of these entries, in this one's place.</summary>
    public Node Mapping(IEnumerable<MapEntry> entries) =>
        new(NodeKind.Map, source, line, column)
        {
            Keys = [.. entries.Select(entry => entry.Key)],
            Items = [.. entries.Select(entry => entry.Value)],
        };

    /// <summary>Every scalar within it.</summary>
    public IEnumerable<FlatValue> Flatten(string path = "") =>
        kind == NodeKind.Scalar
            ? [new(path, Text)]
            : Items.SelectMany((item, index) => item.Flatten(PathOf(index, path)));

    /// <summary>A digest of what it says, whatever its layout and comments.</summary>
    public Hash Fingerprint()
    {
        var text = new StringBuilder();
        Describe(text);
        return Hash.Of(text.ToString());
    }

    private string PathOf(int index, string parent)
    {
        var step = kind == NodeKind.Map ? Keys[index].Text : Formulas.Printing.Numbers.Count(index + 1);
        return parent.Length > 0 ? $"{parent}.{step}" : step;
    }

    /// <summary>With its lengths, so that no two nodes give the same text.</summary>
    private void Describe(StringBuilder text)
    {
        text.Append((char)kind).Append(Text.Length).Append(':').Append(Text).Append(Items.Length).Append(':');
        foreach (var child in Keys.Concat(Items))
            child.Describe(text);
    }
}
