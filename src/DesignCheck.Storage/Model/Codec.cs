using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using DesignCheck.Engine;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Compiling;

namespace DesignCheck.Storage.Model;

/// <summary>The JSON in the tables. It is part of the format: what it has written must stay readable.</summary>
internal static class Codec
{
    private static readonly JsonWriterOptions Plain = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        SkipValidation = true,
    };

    private const int UsualBytes = 1 << 14;

    [ThreadStatic]
    private static ArrayBufferWriter<byte>? buffer;

    [ThreadStatic]
    private static Utf8JsonWriter? writer;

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
            [.. result.Quantities.SelectMany(each => LayoutRows(each.Key, each.Value))],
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
        var json = new Utf8JsonReader(values);
        json.Read();
        List<QuantityValue> current = [];
        foreach (var row in layout)
        {
            if (!json.Read())
                break;
            var combination = row.First();
            if (!all.ContainsKey(combination))
            {
                current = [];
                all[combination] = current;
            }
            if (row is [_, var name, var unit])
                current.Add(new(name, CellConverter.ReadNumber(ref json), unit));
        }
        return all;
    }

    /// <summary>Two objects of names and values. A text is stored as itself, since its code holds only within one process.</summary>
    public static byte[] Working(CheckResult check) => Write(check, static (json, check) =>
        {
            json.WriteStartArray();
            WriteValues(json, check.Working.Used, check.Rule);
            WriteValues(json, check.Working.Others, check.Rule);
            json.WriteEndArray();
        });

    public static Working Working(ReadOnlySpan<byte> text)
    {
        var json = new Utf8JsonReader(text);
        json.Read();
        var used = ReadValues(ref json);
        var others = ReadValues(ref json);
        return new(used, others);
    }

    private static byte[] Write<T>(T value, Action<Utf8JsonWriter, T> write)
    {
        buffer ??= new ArrayBufferWriter<byte>(UsualBytes);
        writer ??= new Utf8JsonWriter(buffer, Plain);
        buffer.ResetWrittenCount();
        writer.Reset();
        write(writer, value);
        writer.Flush();
        return buffer.WrittenSpan.ToArray();
    }

    /// <summary>A combination with no quantities keeps a row of its name alone.</summary>
    private static IEnumerable<string[]> LayoutRows(string combination, IReadOnlyList<QuantityValue> quantities) =>
        quantities.Count == 0
            ?
            [
                [combination],
            ]
            : quantities.Select(quantity => new[] { combination, quantity.Name, quantity.Unit });

    private static void WriteValues(Utf8JsonWriter json, IReadOnlyList<NamedValue> values, RuleText rule)
    {
        json.WriteStartObject();
        for (var i = 0; i < values.Count; i++)
        {
            var (name, value) = values[i];
            json.WritePropertyName(name);
            if (rule.Find(name)?.Kind == ValueKind.Text)
                json.WriteStringValue(TextCodes.TextOf(value));
            else
                CellConverter.WriteNumber(json, value);
        }
        json.WriteEndObject();
    }

    /// <summary>Reads the next object.</summary>
    private static List<NamedValue> ReadValues(ref Utf8JsonReader json)
    {
        var values = new List<NamedValue>();
        json.Read();
        while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
        {
            var name = json.GetString()!;
            json.Read();
            var isText = json.TokenType == JsonTokenType.String;
            values.Add(new(name, isText ? TextCodes.Of(json.GetString()!) : CellConverter.ReadNumber(ref json)));
        }
        return values;
    }
}
