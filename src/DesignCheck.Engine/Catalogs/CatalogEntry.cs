using DesignCheck.Engine.Input;

namespace DesignCheck.Engine.Catalogs;

/// <summary>A name with the mapping that it stands for.</summary>
internal sealed class CatalogEntry(string name, Func<Node> read)
{
    private readonly Lazy<Node> node = new(read);

    public string Name => name;

    public Node Node => node.Value;

    /// <summary>Its name in a YAML catalogue.</summary>
    public Node? Place { get; init; }

    /// <summary>Why it cannot be used.</summary>
    public string? Problem { get; init; }

    /// <summary>Its catalogue repeats a key, or has another mistake that puts what was read in doubt.</summary>
    public bool IsSuspect { get; set; }

    public bool IsBuiltIn => Node.Source.File.StartsWith(Document.BuiltInFolder, StringComparison.Ordinal);

    /// <summary>A name that is known but cannot be used.</summary>
    public static CatalogEntry Refused(string name, string file, string why) =>
        new(name, () => new Node(NodeKind.Map, new Document(file, ""), 1, 1)) { Problem = why };

    /// <summary>An entry that the program writes itself.</summary>
    public static CatalogEntry Written(string name, string file, int line, string yaml) =>
        new(name, () => YamlReader.Read(new Document(file, yaml, line), new Log())!);
}
