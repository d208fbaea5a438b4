using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Syntax;

namespace DesignCheck.Reports.Content;

/// <summary>Sets fractions, roots and powers in two dimensions, where they need no brackets; every other bracket is kept.</summary>
internal sealed class MathsTranslator(Func<string, string> symbol)
{
    public Maths Translate(Expression expression) => Write(Precedence.Bracket(expression));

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
        var digits = number.Digits.Replace('-', '−');
        var unit = number.Unit.Length == 0 ? "" : " " + DisplayUnits.Prettify(number.Unit);
        if (digits.Split('e', 'E') is not [var mantissa, var exponent, ..])
            return new([new Glyphs(digits + unit)]);
        var tens = new Glyphs(mantissa == "1" ? "10" : $"{mantissa}×10");
        return new([new Script(tens, new Glyphs(exponent.TrimStart('+')), IsRaised: true), new Glyphs(unit)]);
    }

    private static string Sign(string typed) =>
        typed switch
        {
            "not" => "not ",
            "-" => "−",
            "<=" => "≤",
            ">=" => "≥",
            "==" => "=",
            "!=" => "≠",
            _ => typed,
        };

    private string SymbolOf(Name name) => name.Text == "pi" ? name.Text : symbol(name.Text);

    private Maths Write(Expression expression) =>
        expression switch
        {
            NumberLiteral number => Number(number),
            TextLiteral text => new Glyphs($"“{text.Text}”"),
            Name name => Maths.Symbol(SymbolOf(name)),
            Brackets brackets => new Fenced("(", Write(brackets.Inner), ")"),
            Unary unary => new Sequence([new Glyphs(Sign(unary.Operator)), Write(unary.Operand)]),
            Binary binary => Operation(binary),
            FunctionCall call => Call(call),
            _ => throw new ArgumentOutOfRangeException(nameof(expression)),
        };

    private Maths Operation(Binary binary) =>
        binary.Operator switch
        {
            "/" => new Fraction(Write(Bare(binary.Left)), Write(Bare(binary.Right))),
            "^" => new Script(Write(binary.Left), Write(Bare(binary.Right)), IsRaised: true),
            "*" => Infix(binary, NeedsTimesSign(binary) ? "×" : ""),
            var typed => Infix(binary, Sign(typed)),
        };

    private Sequence Infix(Binary binary, string sign) =>
        new([Write(binary.Left), new Operator(sign), Write(binary.Right)]);

    private Maths Call(FunctionCall call) =>
        call switch
        {
            { Function: "sqrt", Arguments: [var inner] } => new Root(Write(Bare(inner))),
            { Function: "abs", Arguments: [var inner] } => new Fenced("|", Write(inner), "|"),
            _ => new Sequence([new Glyphs(call.Function), new Fenced("(", Arguments(call), ")")]),
        };

    private Sequence Arguments(FunctionCall call) =>
        new([.. call.Arguments.SelectMany(argument => new[] { new Operator(","), Write(argument) }).Skip(1)]);

    /// <summary>Symbols multiply by standing side by side; numbers, units and names made of words need the sign.</summary>
    private bool NeedsTimesSign(Binary product) =>
        StartsWithNumber(product.Right)
        || !IsCompact(product.Left)
        || !IsCompact(product.Right)
        || product.Children.Any(IsWord);

    private bool IsWord(Expression side) => side is Name name && Maths.IsWord(MathSymbols.Split(SymbolOf(name)).Letter);
}
