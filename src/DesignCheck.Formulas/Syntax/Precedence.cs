namespace DesignCheck.Formulas.Syntax;

/// <summary>How tightly operators bind; shared by the parser and the printers, so that they cannot disagree.</summary>
internal static class Precedence
{
    public const int Or = 1;
    public const int And = 2;
    public const int Not = 3;
    public const int Comparison = 4;
    public const int Sum = 5;
    public const int Product = 6;
    public const int Sign = 7;
    public const int Power = 8;
    public const int Atom = 9;

    /// <summary>Zero for anything that is not a binary operator.</summary>
    public static int Of(string binaryOperator) =>
        binaryOperator switch
        {
            "or" => Or,
            "and" => And,
            "<" or "<=" or ">" or ">=" or "==" or "!=" => Comparison,
            "+" or "-" => Sum,
            "*" or "/" => Product,
            "^" => Power,
            _ => 0,
        };

    public static int Of(Expression expression) =>
        expression switch
        {
            Binary binary => Of(binary.Operator),
            Unary unary => unary.Operator == "not" ? Not : Sign,
            NumberLiteral number
                when number.Unit.Length > 0
                    || number.Digits.StartsWith('-')
                    || number.Digits.Contains('e', StringComparison.Ordinal) => Sign,
            _ => Atom,
        };

    /// <summary>The tree with every bracket that its meaning needs, and one round any sign that follows an operator.</summary>
    public static Expression Bracket(Expression expression)
    {
        static Expression AtLeast(Expression inner, int level) => Of(inner) < level ? new Brackets(inner) : inner;
        static Expression Unsigned(Expression inner) => StartsWithSign(inner) ? new Brackets(inner) : inner;

        return expression.Map(Bracket) switch
        {
            Binary { Operator: "^" } power => power with
            {
                Left = AtLeast(power.Left, Atom),
                Right = AtLeast(power.Right, Power),
            },
            Binary binary when Of(binary) <= Comparison => binary with
            {
                Left = AtLeast(binary.Left, Of(binary) == Comparison ? Comparison + 1 : Of(binary)),
                Right = AtLeast(binary.Right, Of(binary) + 1),
            },
            Binary binary => binary with
            {
                Left = AtLeast(binary.Left, Of(binary)),
                Right = Unsigned(AtLeast(binary.Right, Of(binary) + 1)),
            },
            Unary unary => unary with { Operand = Unsigned(AtLeast(unary.Operand, Of(unary))) },
            var other => other,
        };
    }

    private static bool StartsWithSign(Expression expression) =>
        expression switch
        {
            NumberLiteral number => number.Digits.StartsWith('-'),
            Unary unary => unary.Operator != "not",
            Binary binary => StartsWithSign(binary.Left),
            _ => false,
        };
}
