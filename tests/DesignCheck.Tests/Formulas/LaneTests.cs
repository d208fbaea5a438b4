using System.Runtime.Intrinsics;
using DesignCheck.Formulas.Compiling;
using DesignCheck.Formulas.Syntax;

namespace DesignCheck.Tests.Formulas;

/// <summary>Verdicts come from the lanes, and the printed working from the ordinary code, so the two must never differ.</summary>
public class LaneTests
{
    private static readonly string[] Names = ["a", "b", "c", "d"];

    private static readonly double[] Awkward =
    [
        0,
        -0.0,
        1,
        -1,
        0.3,
        0.1 + 0.2,
        1e308,
        double.Epsilon,
        double.PositiveInfinity,
        double.NegativeInfinity,
        double.NaN,
    ];

    [Fact]
    public void Each_lane_has_the_ordinary_value_or_is_unknown_where_that_has_a_fault() => ForAll(5000, random =>
        {
            var tree = Parser.Parse(random.Next(4) == 0 ? Condition(random, 4) : Number(random, 4));
            var code = new Compiler(SlotOf).Compile(tree).Code;
            var rows = Enumerable.Range(0, random.Next(1, LaneScope.Width + 1)).Select(_ => Row(random)).ToArray();

            var lanes = new LaneCompiler(SlotOf).Compile(tree)(new RowLanes(rows));

            foreach (var (lane, row) in rows.Index())
            {
                var alone = new ValueScope(row);
                var value = code(alone);
                Assert.Equal(alone.Fault is null ? value : double.NaN, lanes[lane]);
            }
        });

    private static Slot SlotOf(Name name) => new(Array.IndexOf(Names, name.Text), FormulaType.Plain);

    private static double[] Row(Random random) =>
        Array.ConvertAll(Names, _ => random.Next(4) == 0 ? random.Pick(Awkward) : random.Between(-3, 3));

    private static string Number(Random random, int depth)
    {
        string Inner() => Number(random, depth - 1);
        string Test() => Condition(random, depth - 1);
        return random.Next(depth == 0 ? 3 : 14) switch
        {
            0 => random.Pick("0", "1", "0.3", "pi"),
            1 or 2 => random.Pick(Names),
            3 or 4 => $"({Inner()} {random.Pick("+", "-", "*", "/")} {Inner()})",
            5 => $"({Inner()})^({random.Pick("2", "0", Inner())})",
            6 => random.Pick($"(-{Inner()})", $"({Inner()})^2"),
            7 => $"{random.Pick("abs", "sqrt", "ln", "floor")}({Inner()})",
            8 => $"{random.Pick("min", "max")}({Inner()}, {Inner()}, {Inner()})",
            9 => $"if({Test()}, {Inner()}, {Inner()})",
            10 => $"if({Test()}, {Inner()}, {Test()}, unverified(\"no\"), {Inner()})",
            11 => $"interpolate({Inner()}, -2, {Inner()}, 2, {Inner()})",
            12 => $"lookup(floor({Inner()}), 0, {Inner()}, 1, {Inner()})",
            _ => $"if(given({random.Pick(Names)}), {Inner()}, 1)",
        };
    }

    private static string Condition(Random random, int depth) =>
        random.Next(depth == 0 ? 2 : 5) switch
        {
            0 or 1 =>
                $"({Number(random, depth / 2)} {random.Pick("<", "<=", ">", ">=", "==", "!=")} {Number(random, 0)})",
            2 => $"(not {Condition(random, depth - 1)})",
            _ => $"({Condition(random, depth - 1)} {random.Pick("and", "or")} {Condition(random, depth - 1)})",
        };

    private sealed class RowLanes : LaneScope
    {
        private readonly double[][] rows;

        public RowLanes(double[][] rows)
        {
            this.rows = rows;
            Count = rows.Length;
        }

        public override Vector512<double> Load(int slot) => Across(row => row[slot]);

        public override Vector512<double> IsGiven(int slot) => Across(row => double.IsNaN(row[slot]) ? 0 : 1);

        private Vector512<double> Across(Func<double[], double> read)
        {
            Varies = true;
            return Vector512.Create(
                Enumerable.Range(0, Width).Select(lane => read(rows[lane < Count ? lane : 0])).ToArray()
            );
        }
    }
}
