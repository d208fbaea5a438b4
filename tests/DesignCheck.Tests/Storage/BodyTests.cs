using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Compiling;
using DesignCheck.Mechanics.Numerics;
using DesignCheck.Storage.Model;

namespace DesignCheck.Tests.Storage;

public class BodyTests
{
    [Fact]
    public void Every_example_is_read_back_as_it_was_worked_out()
    {
        using var box = new Sandbox().WithExamples();
        box.Check();
        // Verifying compares every stored value, table and figure with one that is worked out afresh.
        Assert.Empty(box.Query("verify").All("differences"));
    }

    [Fact]
    public void Values_that_checks_share_come_back_in_each_of_them() => ForAll(100, random =>
        {
            string[] names = ["M_Ed", "M_Rd", "σ", "curve", new string('n', 200)];
            NamedValue Value(string name) =>
                new(
                    name,
                    name == "curve" ? TextCodes.Of(random.Pick("a", "b")) : random.Pick(0, -0.0, 1, random.Next(99))
                );
            NamedValue[] Values() => [.. random.GetItems(names, random.Next(80)).Select(Value)];
            using var bytes = new MemoryStream();
            using var writer = new BodyWriter(bytes);

            // The second body must not rest on the first.
            for (var body = 0; body < 2; body++)
            {
                Working[] workings = [.. Enumerable.Range(0, 6).Select(_ => new Working(Values(), Values()))];
                bytes.SetLength(0);
                writer.WriteSheet(new Sheet());
                foreach (var working in workings)
                    writer.WriteWorking(working, ["curve"]);

                Assert.Equal(workings.Select(Printed), BodyReader.Read(bytes.ToArray()).Workings.Select(Printed));
            }
        });

    [Fact]
    public void The_view_has_each_quantity_of_each_combination_as_the_export_has_it()
    {
        using var box = new Sandbox().WithExamples();
        var exported =
            from component in box.Check().All("components")
            from combination in component["quantities"]!.AsObject()
            from quantity in combination.Value!.AsObject()
            select $"{component["id"]} {combination.Key} {quantity.Key} {quantity.Value!["unit"]} {(double?)quantity.Value["value"]:G12}";
        var viewed = box.Sql("SELECT id, combination, quantity, unit, nullif(value + 0.0, 9e999) FROM v_quantities")
            .Select(row => $"{row[0]} {row[1]} {row[2]} {row[3]} {row[4] as double?:G12}");
        Assert.Equal(exported.Order(), viewed.Order());
    }

    [Fact]
    public void Pruning_keeps_a_block_for_its_last_result_and_no_longer()
    {
        using var box = new Sandbox();
        string Points(int first, int last) =>
            string.Join(
                "\n---\n",
                Enumerable.Range(0, 300).Select(i => Sandbox.Point($"p{i}", i < 299 ? first : last))
            );
        box.Write("a.yaml", Points(50, 50)).Check();
        box.Write("a.yaml", Points(60, 50)).Check();
        box.Run("db", "prune", "--keep", "1");
        Assert.Equal(
            [0L],
            box.Sql("SELECT count(*) FROM blocks WHERE id NOT IN (SELECT block_id FROM details)").Single()
        );
        Assert.Equal(0, box.Run("verify").Exit);
    }

    [Fact]
    public void Stored_pieces_sample_to_their_polynomial() => ForAll(200, random =>
        {
            var length = 0.01 + (30 * random.NextDouble());
            double[] terms = [.. Enumerable.Range(0, random.Next(7)).Select(_ => 1e6 * (random.NextDouble() - 0.5))];
            var size = terms.Select((term, power) => Math.Abs(term) * Math.Pow(length, power)).Sum();
            var stored = new List<float>();
            PolynomialPieces.Append(stored, 0, length, new Polynomial(terms));
            var points = PolynomialPieces.Sample([.. stored]).ToList();
            Near(length, points[^1].X, relative: 1e-6);
            foreach (var (x, y) in points)
                Near(terms.Select((term, power) => term * Math.Pow(x, power)).Sum(), y, absolute: 1e-5 * size);
        });

    private static string Printed(Working working) =>
        $"{string.Join(' ', working.Used)} | {string.Join(' ', working.Others)}";
}
