using System.Text.Json;
using DesignCheck.Engine;
using DesignCheck.Engine.Results;

namespace DesignCheck.Storage.Model;

/// <summary>
/// A result's quantities as JSON that plain SQL can read: a layout of their names, which many results share, and arrays of
/// values in its order. The properties of the material and the section are the same in every combination and in many
/// results, so their values are an array of their own, which is shared too.
/// </summary>
internal sealed class QuantityCodec
{
    private readonly IReadOnlyDictionary<string, IReadOnlyList<QuantityValue>> combinations;

    public QuantityCodec(IReadOnlyDictionary<string, IReadOnlyList<QuantityValue>> combinations)
    {
        this.combinations = combinations;
        var first = combinations.Values.FirstOrDefault([]);
        var count = 0;
        while (count < first.Count && IsProperty(first[first.Count - count - 1].Name))
            count++;
        var last = new QuantityValue[count];
        for (var i = 0; i < count; i++)
            last[i] = first[first.Count - count + i];
        Properties = combinations.Values.Skip(1).All(other => EndsWith(other, last)) ? last : [];
    }

    /// <summary>They end the quantities of each combination.</summary>
    public QuantityValue[] Properties { get; }

    /// <param name="properties">Empty for a result of a format before 5.</param>
    public static Dictionary<string, IReadOnlyList<QuantityValue>> Read(
        string[][] layout,
        ReadOnlySpan<byte> properties,
        ReadOnlySpan<byte> values
    )
    {
        var common = layout
            .Zip(ReadNumbers(properties), (row, value) => new QuantityValue(row[0], value, row[1]))
            .ToList();
        var own = new Dictionary<string, List<QuantityValue>>();
        foreach (var (row, value) in layout.Skip(common.Count).Zip(ReadNumbers(values)))
        {
            if (!own.TryGetValue(row[0], out var list))
                own[row[0]] = list = [];
            if (row is [_, var name, var unit])
                list.Add(new(name, value, unit));
        }
        return own.ToDictionary(each => each.Key, IReadOnlyList<QuantityValue> (each) => [.. each.Value, .. common]);
    }

    /// <summary>What tells one layout from another, without writing it.</summary>
    public void AddLayoutWords(List<string?> words)
    {
        foreach (var property in Properties)
            words.AddRange(property.Name, property.Unit);
        foreach (var (combination, quantities) in combinations)
        {
            words.AddRange(null, combination);
            for (var i = 0; i < OwnCount(quantities); i++)
                words.AddRange(quantities[i].Name, quantities[i].Unit);
        }
    }

    /// <summary>A row of name and unit for each property. Then, for each combination, a row of its name alone, and rows of combination, name and unit.</summary>
    public byte[] Layout() => Codec.Write(this, static (json, codec) => codec.WriteLayout(json));

    public byte[] PropertyValues() => Codec.Write(Properties, static (json, properties) =>
        {
            json.WriteStartArray();
            foreach (var property in properties)
                CellConverter.WriteNumber(json, property.Value);
            json.WriteEndArray();
        });

    /// <summary>A zero stands for each row that only names a combination.</summary>
    public byte[] OwnValues() => Codec.Write(this, static (json, codec) =>
        {
            json.WriteStartArray();
            foreach (var quantities in codec.combinations.Values)
            {
                json.WriteNumberValue(0);
                for (var i = 0; i < codec.OwnCount(quantities); i++)
                    CellConverter.WriteNumber(json, quantities[i].Value);
            }
            json.WriteEndArray();
        });

    private static void WriteRow(Utf8JsonWriter json, params ReadOnlySpan<string> words)
    {
        json.WriteStartArray();
        foreach (var word in words)
            json.WriteStringValue(word);
        json.WriteEndArray();
    }

    private static bool EndsWith(IReadOnlyList<QuantityValue> quantities, QuantityValue[] last)
    {
        var start = quantities.Count - last.Length;
        for (var i = 0; start >= 0 && i < last.Length; i++)
        {
            if (quantities[start + i] != last[i])
                return false;
        }
        return start >= 0;
    }

    private static bool IsProperty(string name) =>
        name.StartsWith("section.", StringComparison.Ordinal) || name.StartsWith("material.", StringComparison.Ordinal);

    private static List<double> ReadNumbers(ReadOnlySpan<byte> array)
    {
        var numbers = new List<double>();
        var json = new Utf8JsonReader(array);
        while (!array.IsEmpty && json.Read())
        {
            if (json.TokenType == JsonTokenType.Number)
                numbers.Add(CellConverter.ReadNumber(ref json));
        }
        return numbers;
    }

    private void WriteLayout(Utf8JsonWriter json)
    {
        json.WriteStartArray();
        foreach (var property in Properties)
            WriteRow(json, property.Name, property.Unit);
        foreach (var (combination, quantities) in combinations)
        {
            WriteRow(json, combination);
            for (var i = 0; i < OwnCount(quantities); i++)
                WriteRow(json, combination, quantities[i].Name, quantities[i].Unit);
        }
        json.WriteEndArray();
    }

    private int OwnCount(IReadOnlyList<QuantityValue> quantities) => quantities.Count - Properties.Length;
}
