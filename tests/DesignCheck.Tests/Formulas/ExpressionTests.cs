using DesignCheck.Formulas.Compiling;
using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Syntax;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Tests.Formulas;

public class ExpressionTests
{
    [Theory]
    [InlineData("-2^2", -4)]
    [InlineData("2^3^2", 512)]
    [InlineData("2^-1", 0.5)]
    [InlineData("8 / 4 / 2", 1)]
    [InlineData("8 - (4 - 2)", 6)]
    [InlineData("3 mm * 2 kN", 6)]
    [InlineData("13 cm^2/m", 0.0013)]
    [InlineData("sqrt(9 m^2)", 3)]
    [InlineData("if(1 > 2, sqrt(-1), 7)", 7)]
    [InlineData("if(1 > 2, 1, 2 > 1, 2, 3)", 2)]
    [InlineData("if(3 mm == 0.3 cm and not 1 > 2, 1, 0)", 1)]
    [InlineData("if(1 / 0 > -1 / 0, 1, 0)", 1)]
    [InlineData("interpolate(40, 30, 0.1, 70, 0.5)", 0.2)]
    [InlineData("lookup(\"b\", \"a\", 1, \"b\", 2)", 2)]
    [InlineData("floor(0.3 m / 100 mm)", 3)]
    [InlineData("sin(30 deg)", 0.5)]
    public void A_formula_has_its_usual_value(string text, double expected) =>
        Near(expected, Evaluate(Parser.Parse(text)).Value, 1e-12);

    [Theory]
    [InlineData("max(sqrt(-1), 1)")]
    [InlineData("if(0 / 0 > 1, 1, 2)")]
    [InlineData("min(1, ln(-1))")]
    [InlineData("sqrt(-1)^0")]
    [InlineData("interpolate(20, 30, 0.1, 70, 0.5)")]
    public void Nothing_hides_a_value_that_does_not_exist(string text) =>
        Assert.NotNull(Evaluate(Parser.Parse(text)).Fault);

    [Theory]
    [InlineData("1 kN + 1 m", "dimensions")]
    [InlineData("if(true, 1 m, 1 kN)", "dimensions")]
    [InlineData("exp(1 m)", "plain number")]
    [InlineData("2 lb", "lbf")]
    [InlineData("50 Hz", "rpm")]
    [InlineData("sqroot(4)", "sqrt")]
    public void A_mistake_is_found_before_anything_is_evaluated(string text, string says) =>
        Assert.Contains(
            says,
            Assert.Throws<FormulaException>(() => Evaluate(Parser.Parse(text))).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void The_authors_brackets_are_kept() =>
        Assert.Equal("(a * b) + c / (a)", TextPrinter.Print(Parser.Parse("(a*b)+c/(a)")));

    [Fact]
    public void A_printed_formula_parses_to_the_same_value() => ForAll(2000, random =>
        {
            var tree = Tree(random, 5);
            var (value, _, fault) = Evaluate(tree);
            var substituted = new Substitution(
                name => (ValueOf(name), FormulaType.Plain),
                UnitSystem.Si,
                17
            ).WithValues(tree);
            foreach (
                var again in new[] { tree, substituted }.Select(each => Evaluate(Parser.Parse(TextPrinter.Print(each))))
            )
                Assert.Equal(
                    (fault is null, fault is null ? value : 0),
                    (again.Fault is null, again.Fault is null ? again.Value : 0)
                );
        });

    [Fact]
    public void A_value_with_its_unit_prints_so_that_a_power_takes_both()
    {
        var shown = new Substitution(_ => (-0.04, FormulaType.Number(Measure.Length)), UnitSystem.Us, 15).WithValues(
            Parser.Parse("1 m^2 / d^2 - d / d")
        );
        Near(624, Evaluate(Parser.Parse(TextPrinter.Print(shown))).Value);
    }

    private static double ValueOf(string name) =>
        name switch
        {
            "a" => -1.5,
            "b" => 2.25,
            _ => 3e-7,
        };

    private static Evaluation Evaluate(Expression tree) =>
        ValueScope.Evaluate(tree, name => new(ValueOf(name.Text), FormulaType.Plain));

    private static Expression Tree(Random random, int depth) =>
        (depth == 0 ? random.Next(2) : random.Next(9)) switch
        {
            0 => new NumberLiteral(random.Pick("2", "0.5", "3", "1e-2"), ""),
            1 => new Name(random.Pick("a", "b", "c")),
            2 => new Unary("-", Tree(random, depth - 1)),
            3 => new FunctionCall(random.Pick("min", "max"), [Tree(random, depth - 1), Tree(random, depth - 1)]),
            _ => new Binary(random.Pick("+", "-", "*", "/", "^"), Tree(random, depth - 1), Tree(random, depth - 1)),
        };
}
