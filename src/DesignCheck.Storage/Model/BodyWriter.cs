using System.Buffers;
using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;
using DesignCheck.Engine;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Compiling;

namespace DesignCheck.Storage.Model;

/// <summary>
/// Writes a result's body: its sheet, and then the values behind each check. Lists start with their length, and numbers are
/// little-endian. It is part of the format, and <see cref="BodyReader"/> mirrors it.
/// </summary>
internal sealed class BodyWriter(Stream stream) : BinaryWriter(stream, Lenient)
{
    /// <summary>In place of a name: the number of an earlier value of this body follows.</summary>
    public const string Repeated = "";

    // A text of up to so many bytes starts with a length of one byte.
    private const int ShortName = 127;

    // Half of a surrogate pair becomes U+FFFD, as it does in every other column.
    private static readonly UTF8Encoding Lenient = new(
        encoderShouldEmitUTF8Identifier: false,
        throwOnInvalidBytes: false
    );

    private readonly WrittenValues written = new();

    /// <summary>Starts a body.</summary>
    public void WriteSheet(Sheet sheet)
    {
        written.Clear();
        WriteOptional(sheet.Drawing);
        WriteOptional(sheet.Revision);
        WriteOptional(sheet.Notes);
        WriteOptional(sheet.Units?.ToString());
        WriteList(sheet.Data, static (writer, data) => writer.WriteDatasheet(data));
        WriteList(sheet.Tables, static (writer, table) => writer.WriteTable(table));
        WriteList(sheet.Figures, static (writer, figure) => writer.WriteFigure(figure));
    }

    /// <param name="textNames">Of the values that are texts. Each is stored as itself, since its code holds only within one process.</param>
    public void WriteWorking(Working working, string[] textNames)
    {
        WriteValues(working.Used, textNames);
        WriteValues(working.Others, textNames);
    }

    private void WriteValues(IReadOnlyList<NamedValue> values, string[] textNames)
    {
        Write7BitEncodedInt(values.Count);
        Span<byte> bytes = stackalloc byte[1 + ShortName + 1 + sizeof(double)];
        for (var i = 0; i < values.Count; i++)
        {
            var (name, value) = values[i];
            var isText = TextCodes.CanBe(value) && textNames.Contains(name);
            if (written.NumberOrAdd(name, value, isText) is { } number)
                WriteRepeat(number);
            else if (
                !isText
                && Ascii.FromUtf16(name, bytes.Slice(1, ShortName), out var length) == OperationStatus.Done
            )
                WriteNumber(bytes, length, value);
            else
                WriteValue(name, value, isText);
        }
    }

    private void WriteRepeat(int number)
    {
        Write7BitEncodedInt(Repeated.Length);
        Write7BitEncodedInt(number);
    }

    private void WriteValue(string name, double value, bool isText)
    {
        Write(name);
        Write(isText);
        if (isText)
            Write(TextCodes.TextOf(value));
        else
            Write(value);
    }

    /// <summary>What <see cref="WriteValue"/> would write, in one piece.</summary>
    /// <param name="bytes">With the name from its second on.</param>
    private void WriteNumber(Span<byte> bytes, int nameLength, double value)
    {
        const byte IsNoText = 0;
        bytes[0] = (byte)nameLength;
        bytes[1 + nameLength] = IsNoText;
        BinaryPrimitives.WriteDoubleLittleEndian(bytes[(2 + nameLength)..], value);
        OutStream.Write(bytes[..(2 + nameLength + sizeof(double))]);
    }

    private void WriteDatasheet(Datasheet data)
    {
        Write(data.Sort);
        Write(data.Name);
        Write(data.Source);
        Write(data.Values is not null);
        if (data.Values is not null)
            WriteList(data.Values, static (writer, quantity) => writer.WriteQuantity(quantity));
    }

    private void WriteQuantity(QuantityValue quantity)
    {
        Write(quantity.Name);
        Write(quantity.Value);
        Write(quantity.Unit);
    }

    private void WriteTable(Table table)
    {
        Write(table.Title);
        WriteList(table.Columns, static (writer, column) => writer.Write(column));
        WriteList(table.Rows, static (writer, row) =>
            writer.WriteList(row, static (same, cell) => same.WriteCell(cell))
        );
        WriteOptional(table.Note);
    }

    private void WriteCell(Cell cell)
    {
        Write(cell.Text);
        Write(cell.Value is not null);
        if (cell.Value is { } value)
            Write(value);
    }

    private void WriteFigure(Figure figure)
    {
        Write(figure.Title);
        Write((byte)figure.Layout);
        WriteList(figure.Traces, static (writer, trace) => writer.WriteTrace(trace));
        WriteOptional(figure.X);
        WriteOptional(figure.Y);
    }

    private void WriteTrace(Trace trace)
    {
        Write((byte)trace.Stroke);
        Write7BitEncodedInt(trace.Points.Length);
        OutStream.Write(MemoryMarshal.AsBytes(trace.Points.AsSpan()));
        WriteOptional(trace.Label);
        Write(trace.Value is not null);
        if (trace.Value is { } cell)
            WriteCell(cell);
        Write(trace.IsPiecewise);
    }

    private void WriteOptional(Scale? scale)
    {
        Write(scale is not null);
        if (scale is null)
            return;
        Write(scale.Label);
        Write(scale.Unit);
        Write(scale.Logarithmic);
    }

    private void WriteOptional(string? text)
    {
        Write(text is not null);
        if (text is not null)
            Write(text);
    }

    private void WriteList<T>(IReadOnlyList<T> items, Action<BodyWriter, T> write)
    {
        Write7BitEncodedInt(items.Count);
        for (var i = 0; i < items.Count; i++)
            write(this, items[i]);
    }
}
