using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Syntax;

namespace DesignCheck.Reports.Content;

/// <summary>A formula as it is set on a page.</summary>
internal abstract record Maths
{
    public static Maths Of(Expression expression, Func<string, string> symbol) => new Setter(symbol).Set(expression);

    public static Maths Symbol(string name) =>
        MathSymbols.Split(name) is var (letter, subscript)
        && new Glyphs(letter, letter.Length <= 2) is var head
        && subscript.Length > 0
            ? new Script(head, new Glyphs(subscript), IsRaised: false)
            : head;

    /// <summary>Sets fractions, roots and powers in two dimensions, where they need no brackets; every other bracket is kept.</summary>
    private sealed class Setter(Func<string, string> symbol)
    {
        public Maths Set(Expression expression) => Write(Precedence.Bracket(expression));

        private static Expression Bare(Expression expression) =>
            expression is Brackets brackets ? Bare(brackets.Inner) : expression;

        private static bool StartsWithNumber(Expression expression) =>
            expression is NumberLiteral
            || (expression is Binary { Operator: "*" or "^" } binary && StartsWithNumber(binary.Left));

        private static bool IsCompact(Expression expression) =>
            expression is Name or Brackets or FunctionCall or NumberLiteral { Unit: "" } or Binary { Operator: "^" }
            || (expression is Binary { Operator: "*" } product && IsCompact(product.Right));

        private static Sequence Number(NumberLiteral number)
        {
            var parts = number.Digits.Replace('-', '−').Split('e', 'E');
            var unit = number.Unit.Length == 0 ? "" : " " + DisplayUnits.Prettify(number.Unit);
            return parts.Length == 1
                ? new([new Glyphs(parts[0] + unit)])
                : new([
                    new Script(
                        new Glyphs(parts[0] == "1" ? "10" : $"{parts[0]}×10"),
                        new Glyphs(parts[1].TrimStart('+')),
                        IsRaised: true
                    ),
                    new Glyphs(unit),
                ]);
        }

        private Maths Write(Expression expression) =>
            expression switch
            {
                NumberLiteral number => Number(number),
                TextLiteral text => new Glyphs($"“{text.Text}”"),
                Name name => Symbol(name.Text == "pi" ? name.Text : symbol(name.Text)),
                Brackets brackets => new Fenced("(", Write(brackets.Inner), ")"),
                Unary unary => new Sequence([
                    new Glyphs(
                        unary.Operator switch
                        {
                            "-" => "−",
                            "not" => "not ",
                            var sign => sign,
                        }
                    ),
                    Write(unary.Operand),
                ]),
                Binary { Operator: "/" } quotient => new Fraction(
                    Write(Bare(quotient.Left)),
                    Write(Bare(quotient.Right))
                ),
                Binary { Operator: "^" } power => new Script(
                    Write(power.Left),
                    Write(Bare(power.Right)),
                    IsRaised: true
                ),
                Binary binary => new Sequence([Write(binary.Left), new Operator(Sign(binary)), Write(binary.Right)]),
                FunctionCall { Function: "sqrt", Arguments: [var inner] } => new Root(Write(Bare(inner))),
                FunctionCall { Function: "abs", Arguments: [var inner] } => new Fenced("|", Write(inner), "|"),
                FunctionCall call => new Sequence([
                    new Glyphs(call.Function),
                    new Fenced(
                        "(",
                        new Sequence([
                            .. call
                                .Arguments.SelectMany(argument => new[] { new Operator(","), Write(argument) })
                                .Skip(1),
                        ]),
                        ")"
                    ),
                ]),
                _ => throw new ArgumentOutOfRangeException(nameof(expression)),
            };

        private string Sign(Binary binary) =>
            binary.Operator switch
            {
                "*" => StartsWithNumber(binary.Right)
                || !IsCompact(binary.Left)
                || !IsCompact(binary.Right)
                || HasWord(binary)
                    ? "×"
                    : "",
                "-" => "−",
                "<=" => "≤",
                ">=" => "≥",
                "==" => "=",
                "!=" => "≠",
                var other => other,
            };

        /// <summary>Symbols multiply by standing side by side; names made of words need the sign.</summary>
        private bool HasWord(Binary product) =>
            product.Children.Any(side =>
                side is Name name
                && MathSymbols.Split(name.Text == "pi" ? name.Text : symbol(name.Text)).Letter.Length > 2
            );
    }
}

internal sealed record Glyphs(string Text, bool IsItalic = false) : Maths;

/// <summary>A line may break at one. The empty one is a product.</summary>
internal sealed record Operator(string Text) : Maths;

internal sealed record Sequence(IReadOnlyList<Maths> Parts) : Maths;

internal sealed record Fraction(Maths Over, Maths Under) : Maths;

internal sealed record Script(Maths Body, Maths Small, bool IsRaised) : Maths;

internal sealed record Root(Maths Inner) : Maths;

internal sealed record Fenced(string Open, Maths Inner, string Close) : Maths;
