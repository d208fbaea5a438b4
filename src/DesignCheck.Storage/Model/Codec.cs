using System.Buffers;
using System.Runtime.InteropServices;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using DesignCheck.Engine;
using DesignCheck.Engine.Library;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Compiling;

namespace DesignCheck.Storage.Model;

/// <summary>An input in a stored snapshot.</summary>
internal sealed record StoredInput(string Path, int Line, string Hash);

internal sealed record StoredSnapshot(
    StoredInput? Settings,
    StoredInput[] Documents,
    StoredInput[] Files,
    IReadOnlyList<Fault> Problems,
    IReadOnlyList<string> Rules
);

internal sealed record StoredDiagnostic(
    Severity Severity,
    string File,
    int Line,
    int Column,
    string Message,
    string? Excerpt,
    DiagnosticCode Code = DiagnosticCode.Other
)
{
    public static StoredDiagnostic Of(Diagnostic diagnostic) =>
        new(
            diagnostic.Severity,
            diagnostic.File,
            diagnostic.Line,
            diagnostic.Column,
            diagnostic.Message,
            diagnostic.Excerpt,
            diagnostic.Code
        );

    public Diagnostic ToDiagnostic() =>
        new(Severity, File, Line, Column, Message, Excerpt)
        {
            Code = Code == DiagnosticCode.Other ? CodeOfRelease01() : Code,
        };

    /// <summary>Release 0.1 stored no codes. Its wording, which cannot change any more, tells them.</summary>
    private DiagnosticCode CodeOfRelease01()
    {
        if (Message.EndsWith("so nothing is verified.", StringComparison.Ordinal))
            return DiagnosticCode.NothingVerified;
        var isRepeatedId = Message.StartsWith("the id '", StringComparison.Ordinal);
        return isRepeatedId ? DiagnosticCode.RepeatedId : DiagnosticCode.Other;
    }
}

/// <summary>The JSON in the tables. It is part of the format: what it has written must stay readable.</summary>
internal static class Codec
{
    private static readonly JsonWriterOptions Plain = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        SkipValidation = true,
    };

    [ThreadStatic]
    private static (ArrayBufferWriter<byte> Buffer, Utf8JsonWriter Writer)? scratch;

    public static byte[] Write<T>(T value, JsonTypeInfo<T> type) =>
        Write((value, type), static (writer, each) => JsonSerializer.Serialize(writer, each.value, each.type));

    public static T Read<T>(ReadOnlySpan<byte> json, JsonTypeInfo<T> type) => JsonSerializer.Deserialize(json, type)!;

    public static byte[]? Words(IReadOnlyList<string> words) =>
        words.Count == 0 ? null : Write(words, StoredJson.Default.IReadOnlyListString);

    public static IReadOnlyList<string> Words(ReadOnlySpan<byte> json) =>
        json.IsEmpty ? [] : Read(json, StoredJson.Default.IReadOnlyListString);

    /// <summary>The quantities' names, as rows of combination, name and unit.</summary>
    public static byte[] Layout(ComponentResult result) =>
        Write(
            [
                .. result.Quantities.SelectMany(each =>
                    each.Value.Count == 0
                        ?
                        [
                            [each.Key],
                        ]
                        : each.Value.Select(quantity => new[] { each.Key, quantity.Name, quantity.Unit })
                ),
            ],
            StoredJson.Default.StringArrayArray
        );

    public static byte[] Values(ComponentResult result) => Write(result, static (writer, result) =>
        {
            writer.WriteStartArray();
            foreach (var quantities in result.Quantities.Values)
            {
                if (quantities.Count == 0)
                    writer.WriteNumberValue(0);
                for (var i = 0; i < quantities.Count; i++)
                    CellConverter.WriteNumber(writer, quantities[i].Value);
            }
            writer.WriteEndArray();
        });

    public static Dictionary<string, IReadOnlyList<QuantityValue>> Quantities(
        string[][] layout,
        ReadOnlySpan<byte> values
    )
    {
        var all = new Dictionary<string, IReadOnlyList<QuantityValue>>();
        var i = 0;
        var json = new Utf8JsonReader(values);
        json.Read();
        for (List<QuantityValue>? list = null; i < layout.Length && json.Read(); i++)
        {
            if (list is null || layout[i][0] != layout[i - 1][0])
                all[layout[i][0]] = list = [];
            if (layout[i] is [_, var name, var unit])
                list.Add(new(name, CellConverter.ReadNumber(ref json), unit));
        }
        return all;
    }

    /// <summary>Two objects of names and values. A text is stored as itself, since its code holds only within one process.</summary>
    public static byte[] Working(CheckResult check) => Write(check, static (writer, check) =>
        {
            writer.WriteStartArray();
            foreach (var values in (ReadOnlySpan<IReadOnlyList<NamedValue>>)[check.Working.Used, check.Working.Others])
            {
                writer.WriteStartObject();
                foreach (var (name, value) in values)
                {
                    writer.WritePropertyName(name);
                    if (check.Rule.Find(name)?.Kind == ValueKind.Text)
                        writer.WriteStringValue(TextCodes.TextOf(value));
                    else
                        CellConverter.WriteNumber(writer, value);
                }
                writer.WriteEndObject();
            }
            writer.WriteEndArray();
        });

    public static Working Working(ReadOnlySpan<byte> text)
    {
        var parts = new List<List<NamedValue>>(2);
        for (var reader = new Utf8JsonReader(text); reader.Read(); )
        {
            if (reader.TokenType == JsonTokenType.StartObject)
                parts.Add([]);
            if (reader.TokenType == JsonTokenType.PropertyName && reader.GetString() is { } name && reader.Read())
                parts[^1]
                    .Add(
                        new(
                            name,
                            reader.TokenType == JsonTokenType.String
                                ? TextCodes.Of(reader.GetString()!)
                                : CellConverter.ReadNumber(ref reader)
                        )
                    );
        }
        return new(parts[0], parts[1]);
    }

    private static byte[] Write<T>(T value, Action<Utf8JsonWriter, T> write)
    {
        var (buffer, writer) = scratch ??= new ArrayBufferWriter<byte>(1 << 14) is var fresh
            ? (fresh, new Utf8JsonWriter(fresh, Plain))
            : default;
        buffer.ResetWrittenCount();
        writer.Reset();
        write(writer, value);
        writer.Flush();
        return buffer.WrittenSpan.ToArray();
    }
}

/// <summary>A trace as <c>[stroke, "points", label, value]</c>, with its points as little-endian floats in base 64.</summary>
internal sealed class TraceConverter : JsonConverter<Trace>
{
    private static readonly CellConverter Cells = new();

    public override Trace Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        reader.Read();
        var stroke = (Stroke)reader.GetInt32();
        reader.Read();
        var trace = new Trace(stroke, MemoryMarshal.Cast<byte, float>(reader.GetBytesFromBase64()).ToArray());
        for (var isLabel = true; reader.Read() && reader.TokenType != JsonTokenType.EndArray; isLabel = false)
            trace = isLabel
                ? trace with
                {
                    Label = reader.GetString(),
                }
                : trace with
                {
                    Value = Cells.Read(ref reader, typeof(Cell), options),
                };
        return trace;
    }

    public override void Write(Utf8JsonWriter writer, Trace value, JsonSerializerOptions options)
    {
        writer.WriteStartArray();
        writer.WriteNumberValue((int)value.Stroke);
        writer.WriteBase64StringValue(MemoryMarshal.AsBytes(value.Points.AsSpan()));
        if (value.Label is not null || value.Value is not null)
            writer.WriteStringValue(value.Label);
        if (value.Value is { } cell)
            Cells.Write(writer, cell, options);
        writer.WriteEndArray();
    }
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault,
    Converters = [typeof(TraceConverter)],
    NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals
)]
[JsonSerializable(typeof(Sheet))]
[JsonSerializable(typeof(Remarks))]
[JsonSerializable(typeof(RuleText))]
[JsonSerializable(typeof(IReadOnlyList<Dependency>))]
[JsonSerializable(typeof(StoredSnapshot))]
[JsonSerializable(typeof(StoredDiagnostic[]))]
[JsonSerializable(typeof(Scope))]
[JsonSerializable(typeof(Dictionary<string, string>))]
[JsonSerializable(typeof(string[][]))]
internal sealed partial class StoredJson : JsonSerializerContext;
