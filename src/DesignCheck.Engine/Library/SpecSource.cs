using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using DesignCheck.Engine.Input;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Library;

/// <summary>One cell of a family's table, with its header's unit written in.</summary>
internal sealed record RowCell(string Name, string Text, DecimalMark Mark, int Column, bool IsMeta = false);

/// <summary>What a component has besides its document: a row of a family's table, or the faults that stopped it from being read.</summary>
internal sealed record Supplement(
    string? Id = null,
    string? Table = null,
    RowCell[]? Cells = null,
    Fault[]? Faults = null
);

/// <summary>The text of one component.</summary>
internal sealed partial record SpecSource(Document Document, Supplement? Supplement = null)
{
    /// <summary>The row's number in its table. Like the document's first line, it is no part of the key.</summary>
    public int Row { get; init; }

    /// <summary>The document, if it is parsed already.</summary>
    public Node? Parsed { get; init; }

    /// <summary>Finds the data files of a stored component, by path.</summary>
    public Func<string, InputFile>? Files { get; init; }

    public string? SupplementJson { get; } =
        Supplement is null ? null : JsonSerializer.Serialize(Supplement, SourceJson.Default.Supplement);

    /// <summary>The same for the same text in the same file.</summary>
    public Hash Key => Hash.Of(Document.File, "\0", Document.Text, "\0", SupplementJson);

    /// <summary>Where its id stands.</summary>
    public SourcePlace Place =>
        Supplement?.Table is { } table ? new(table, Row) : new(Document.File, Document.FirstLine + LinesBeforeId());

    /// <summary>Of its row; none if it is no row of a family.</summary>
    public RowCell[] Cells => Supplement?.Cells ?? [];

    /// <summary>Its id, found without checking it. The usual form is found without parsing it, either.</summary>
    public string? StatedId => Supplement?.Id ?? IdInText();

    public static SpecSource Faulty(Document document, string? id, params Fault[] faults) =>
        new(document, new Supplement(id, Faults: faults));

    public static Supplement? ReadSupplement(string? json) =>
        json is null ? null : JsonSerializer.Deserialize(json, SourceJson.Default.Supplement);

    private int LinesBeforeId()
    {
        var text = Document.Text.AsSpan();
        return text.StartsWith("id:") ? 0 : text[..(text.IndexOf("\nid:") + 1)].Count('\n');
    }

    private string? IdInText()
    {
        var plain = PlainId().Match(Document.Text);
        return plain.Success ? plain.Groups["id"].Value : YamlReader.Read(Document, new Log())?["id"]?.Text.Trim();
    }

    [GeneratedRegex(@"^id: +(?<id>[\w.-]+) *\n(?!\s)", RegexOptions.Multiline)]
    private static partial Regex PlainId();
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault
)]
[JsonSerializable(typeof(Supplement))]
internal sealed partial class SourceJson : JsonSerializerContext;
