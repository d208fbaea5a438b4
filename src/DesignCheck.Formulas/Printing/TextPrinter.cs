using DesignCheck.Formulas.Syntax;

namespace DesignCheck.Formulas.Printing;

/// <summary>Prints a formula on one line, in the language itself: parsing the text gives the same value.</summary>
internal static class TextPrinter
{
    /// <param name="symbol">What to print for a name; by default the name.</param>
    public static string Print(Expression expression, Func<string, string>? symbol = null) =>
        Write(Precedence.Bracket(expression), symbol ?? (name => name));

    private static string Write(Expression expression, Func<string, string> symbol) =>
        expression switch
        {
            NumberLiteral number => number.Unit.Length == 0 ? number.Digits : $"{number.Digits} {number.Unit}",
            TextLiteral text => $"\"{text.Text}\"",
            Name name => symbol(name.Text),
            Brackets brackets => $"({Write(brackets.Inner, symbol)})",
            Unary unary => $"{unary.Operator}{(unary.Operator == "not" ? " " : "")}{Write(unary.Operand, symbol)}",
            Binary { Operator: "^" } power => $"{Write(power.Left, symbol)}^{Write(power.Right, symbol)}",
            Binary binary => $"{Write(binary.Left, symbol)} {binary.Operator} {Write(binary.Right, symbol)}",
            FunctionCall call =>
                $"{call.Function}({string.Join(", ", call.Arguments.Select(argument => Write(argument, symbol)))})",
            _ => throw new ArgumentOutOfRangeException(nameof(expression)),
        };
}
