using System.Runtime.InteropServices;
using DesignCheck.Engine.Tables;

namespace DesignCheck.Tests.Tables;

public class ForceRowsTests
{
    private const double Kip = 4448.2216152605;

    [Fact]
    public void Stored_forces_come_back_to_the_last_bit() => ForAll(500, random =>
        {
            double[] factors =
            [
                .. Enumerable.Range(0, CompactRows.ValuesInRow).Select(_ => random.Pick(1, 1e3, 0.3048, Kip)),
            ];
            double Value(int column) => factors[column] * Typed(random);
            ForceRow Row() => new(Value(0), Value(1), Value(2), Value(3), Value(4), Value(5), Value(6));
            var run = new ForceRun(
                "1.35 G + ψ Q",
                StepType.Max,
                IsLoadCase: true,
                [.. Enumerable.Range(0, random.Next(9)).Select(_ => Row())]
            );
            var compact = new CompactRows(factors);

            var read = ForceRows.Read(
                Written(writer =>
                {
                    ForceRows.WriteStart(writer, isHeightWise: true, compact);
                    ForceRows.WriteRun(writer, run, compact);
                    ForceRows.WriteRun(writer, run, compact);
                })
            );

            Assert.True(read.IsHeightWise);
            Assert.Equal([run.Combination, run.Combination], read.Runs.Select(each => each.Combination));
            Assert.All(read.Runs, each => Assert.Equal(BytesOf(run.Rows), BytesOf(each.Rows)));
        });

    [Fact]
    public void Rows_that_were_stored_as_plain_numbers_are_read()
    {
        var bytes = Written(writer =>
        {
            writer.Write(true);
            writer.Write("U");
            writer.Write((byte)StepType.Min);
            writer.Write(false);
            writer.Write7BitEncodedInt(1);
            for (var value = 1.0; value <= CompactRows.ValuesInRow; value++)
                writer.Write(value);
        });

        var run = Assert.Single(ForceRows.Read(bytes).Runs);

        Assert.Equal(StepType.Min, run.Step);
        Assert.Equal([new ForceRow(1, 2, 3, 4, 5, 6, 7)], run.Rows);
    }

    /// <summary>Rows with and without quotes are read in different ways, and the text is longer than the reader's buffer.</summary>
    [Fact]
    public void Delimited_text_gives_back_its_cells() => ForAll(12, random =>
        {
            string Cell() => random.Next(200) == 0 ? "a, b" : random.Pick("", "7", "-1.25", "ULS 1", "Träger");
            int Width() => random.Next(50) == 0 ? random.Next(60, 140) : random.Next(2, 12);
            var table = Enumerable
                .Range(0, 5000)
                .Select(_ => Enumerable.Range(0, Width()).Select(_ => Cell()).ToArray())
                .ToList();
            var lines = table.Select(cells =>
                string.Join(',', cells.Select(cell => cell.Contains(',') ? $"\"{cell}\"" : cell))
            );
            using var rows = new DelimitedRows(
                new StringReader(string.Join(random.Pick("\n", "\r\n", "\r"), lines)),
                ','
            );

            foreach (var (index, cells) in table.Index())
            {
                Assert.True(rows.MoveNext());
                Assert.Equal(index + 1, rows.Number);
                Assert.Equal(cells, rows.ToRow().Cells);
            }
            Assert.False(rows.MoveNext());
        });

    private static double Typed(Random random) =>
        random.Next(4) switch
        {
            0 => random.Pick(0, -0.0, 2.5, double.NaN, 1e9, -1e9, 1e300, -1e-7, 1e-300),
            1 => random.Between(-1000, 1000),
            _ => Math.Round(random.Between(-1000, 1000), random.Next(7)),
        };

    private static byte[] BytesOf(List<ForceRow> rows) => [.. MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(rows))];

    private static byte[] Written(Action<BinaryWriter> write)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        write(writer);
        return bytes.ToArray();
    }
}
