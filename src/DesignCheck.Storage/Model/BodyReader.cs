using DesignCheck.Engine;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Compiling;
using DesignCheck.Formulas.Printing;

namespace DesignCheck.Storage.Model;

/// <summary>What only a sheet needs of a result.</summary>
/// <param name="Workings">In the order of the checks.</param>
internal sealed record Body(Sheet Sheet, List<Working> Workings);

/// <summary>Reads what <see cref="BodyWriter"/> wrote.</summary>
internal sealed class BodyReader(ArraySegment<byte> bytes)
    : BinaryReader(new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count))
{
    private readonly List<NamedValue> written = [];

    private long Left => BaseStream.Length - BaseStream.Position;

    /// <exception cref="FormatException">It is damaged.</exception>
    public static Body Read(ArraySegment<byte> bytes)
    {
        using var reader = new BodyReader(bytes);
        try
        {
            return reader.ReadBody();
        }
        catch (Exception problem) when (problem is IOException or ArgumentException)
        {
            throw new FormatException("A stored sheet is damaged.", problem);
        }
    }

    private Body ReadBody()
    {
        var body = new Body(ReadSheet(), []);
        while (Left > 0)
            body.Workings.Add(new Working(ReadList(ReadNamedValue), ReadList(ReadNamedValue)));
        return body;
    }

    private Sheet ReadSheet() =>
        new()
        {
            Drawing = ReadOptional(ReadString),
            Revision = ReadOptional(ReadString),
            Notes = ReadOptional(ReadString),
            Units = ReadBoolean() ? Enum.Parse<UnitSystem>(ReadString()) : null,
            Data = ReadList(ReadDatasheet),
            Tables = ReadList(ReadTable),
            Figures = ReadList(ReadFigure),
        };

    private NamedValue ReadNamedValue()
    {
        var name = ReadString();
        if (name == BodyWriter.Repeated)
            return written[Read7BitEncodedInt()];
        written.Add(new(name, ReadBoolean() ? TextCodes.Of(ReadString()) : ReadDouble()));
        return written[^1];
    }

    private Datasheet ReadDatasheet() =>
        new(
            Sort: ReadString(),
            Name: ReadString(),
            Source: ReadString(),
            Values: ReadOptional(() => ReadList(ReadQuantity))
        );

    private QuantityValue ReadQuantity() => new(ReadString(), ReadDouble(), ReadString());

    private Table ReadTable() =>
        new(
            Title: ReadString(),
            Columns: ReadList(ReadString),
            Rows: ReadList(() => ReadList(ReadCell).ToArray()),
            Note: ReadOptional(ReadString)
        );

    private Cell ReadCell() => new(ReadString(), ReadBoolean() ? ReadDouble() : null);

    private Figure ReadFigure() =>
        new(
            Title: ReadString(),
            Layout: (Layout)ReadByte(),
            Traces: ReadList(ReadTrace),
            X: ReadOptional(ReadScale),
            Y: ReadOptional(ReadScale)
        );

    private Trace ReadTrace() =>
        new(
            Stroke: (Stroke)ReadByte(),
            Points: [.. ReadList(ReadSingle)],
            Label: ReadOptional(ReadString),
            Value: ReadBoolean() ? ReadCell() : default(Cell?)
        )
        {
            IsPiecewise = ReadBoolean(),
        };

    private Scale ReadScale() => new(Label: ReadString(), Unit: ReadString(), Logarithmic: ReadBoolean());

    private T? ReadOptional<T>(Func<T> read)
        where T : class => ReadBoolean() ? read() : null;

    private List<T> ReadList<T>(Func<T> read)
    {
        var count = Read7BitEncodedInt();
        var items = new List<T>((int)Math.Min(count, Left));
        for (var i = 0; i < count; i++)
            items.Add(read());
        return items;
    }
}
