using System.Text;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Input;

internal enum NodeKind
{
    Empty,
    Scalar,
    List,
    Map,
}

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
    public Node Mapping(IEnumerable<(Node Key, Node Value)> entries) =>
        new(NodeKind.Map, source, line, column)
        {
            Keys = [.. entries.Select(entry => entry.Key)],
            Items = [.. entries.Select(entry => entry.Value)],
        };

    /// <summary>Every scalar, under its path of keys and positions.</summary>
    public IEnumerable<(string Path, string Text)> Flatten(string path = "") =>
        kind switch
        {
            NodeKind.Scalar => [(path, Text)],
            _ => Items.SelectMany(
                (item, i) =>
                    item.Flatten(
                        (path.Length > 0 ? path + "." : "")
                            + (kind == NodeKind.Map ? Keys[i].Text : Formulas.Printing.Numbers.Count(i + 1))
                    )
            ),
        };

    /// <summary>A digest of what it says, whatever its layout and comments.</summary>
    public Hash Fingerprint()
    {
        var text = new StringBuilder();
        void Write(Node node)
        {
            text.Append((char)node.Kind)
                .Append(node.Text.Length)
                .Append(':')
                .Append(node.Text)
                .Append(node.Items.Length)
                .Append(':');
            Array.ForEach(node.Keys, Write);
            Array.ForEach(node.Items, Write);
        }

        Write(this);
        return Hash.Of(text.ToString());
    }
}
