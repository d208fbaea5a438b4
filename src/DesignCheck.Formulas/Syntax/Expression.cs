namespace DesignCheck.Formulas.Syntax;

/// <summary>A formula as it was written.</summary>
internal abstract record Expression
{
    /// <summary>Where it starts in the formula's text.</summary>
    public int Offset { get; init; }

    public IReadOnlyList<Expression> Children =>
        this switch
        {
            Brackets brackets => [brackets.Inner],
            Unary unary => [unary.Operand],
            Binary binary => [binary.Left, binary.Right],
            FunctionCall call => call.Arguments,
            _ => [],
        };

    public IEnumerable<string> Names => this is Name name ? [name.Text] : Children.SelectMany(child => child.Names);

    /// <summary>The same node over changed children.</summary>
    public Expression Map(Func<Expression, Expression> change) =>
        this switch
        {
            Brackets brackets => brackets with { Inner = change(brackets.Inner) },
            Unary unary => unary with { Operand = change(unary.Operand) },
            Binary binary => binary with { Left = change(binary.Left), Right = change(binary.Right) },
            FunctionCall call => call with { Arguments = [.. call.Arguments.Select(change)] },
            _ => this,
        };
}

/// <summary>A number as written, with its unit or an empty one.</summary>
internal sealed record NumberLiteral(string Digits, string Unit) : Expression;

internal sealed record TextLiteral(string Text) : Expression;

internal sealed record Name(string Text) : Expression;

/// <summary>The author's own brackets, kept so that the formula prints as it was written.</summary>
internal sealed record Brackets(Expression Inner) : Expression;

internal sealed record Unary(string Operator, Expression Operand) : Expression;

internal sealed record Binary(string Operator, Expression Left, Expression Right) : Expression;

internal sealed record FunctionCall(string Function, IReadOnlyList<Expression> Arguments) : Expression;

/// <summary>A mistake in a formula, with its place in the formula's text.</summary>
internal sealed class FormulaException(string message, int offset) : Exception(message)
{
    public int Offset { get; } = offset;

    /// <summary>Whether it only ends a formula whose mistake lies in something that it names, and is reported there.</summary>
    public bool IsReported { get; private init; }

    public static FormulaException AlreadyReported() => new("", 0) { IsReported = true };
}
