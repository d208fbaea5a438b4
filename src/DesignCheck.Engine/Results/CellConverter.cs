using System.Text.Json;
using System.Text.Json.Serialization;

namespace DesignCheck.Engine.Results;

/// <summary>A cell as <c>"text"</c> or <c>[value, "unit"]</c>.</summary>
internal sealed class CellConverter : JsonConverter<Cell>
{
    /// <summary>JSON has no infinity, but SQLite and .NET both read a number beyond the range of a double as one.</summary>
    public static void WriteNumber(Utf8JsonWriter writer, double value)
    {
        // Up to here a double holds every whole number, and one is quicker to write as such.
        const double LargestWhole = 1e15;
        if (Math.Abs(value) < LargestWhole && (long)value == value)
            writer.WriteNumberValue((long)value);
        else if (double.IsFinite(value))
            writer.WriteNumberValue(value);
        else
            writer.WriteRawValue(value > 0 ? "9e999"u8 : "-9e999"u8, skipInputValidation: true);
    }

    public static double ReadNumber(ref Utf8JsonReader reader) =>
        double.Parse(reader.ValueSpan, System.Globalization.CultureInfo.InvariantCulture);

    public override Cell Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType == JsonTokenType.String)
            return new Cell(reader.GetString()!);
        reader.Read();
        var value = ReadNumber(ref reader);
        reader.Read();
        var cell = new Cell(reader.GetString()!, value);
        reader.Read();
        return cell;
    }

    public override void Write(Utf8JsonWriter writer, Cell value, JsonSerializerOptions options)
    {
        if (value.Value is not { } number)
        {
            writer.WriteStringValue(value.Text);
            return;
        }
        writer.WriteStartArray();
        WriteNumber(writer, number);
        writer.WriteStringValue(value.Text);
        writer.WriteEndArray();
    }
}
