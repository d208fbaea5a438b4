using DesignCheck.Formulas.Compiling;
using DesignCheck.Formulas.Syntax;

namespace DesignCheck.Formulas.Printing;

/// <summary>Shows a formula as it was evaluated: only the branches taken, and with the values that were used.</summary>
/// <param name="find">A name's value, NaN if it had none.</param>
internal sealed class Substitution(
    Func<string, (double Value, FormulaType Type)> find,
    UnitSystem system,
    int figures = Numbers.Significant
)
{
    /// <summary>Replaces each <c>if</c> and <c>lookup</c> by the branch taken, and collects the conditions that chose it.</summary>
    public Expression Prune(Expression expression, List<Expression> conditions)
    {
        if (expression is FunctionCall { Function: "if" or "lookup" } call && Taken(call, conditions) is { } taken)
            return Prune(taken, conditions);
        return expression.Map(child => Prune(child, conditions));
    }

    public Expression WithValues(Expression expression) =>
        expression switch
        {
            Name name when !Compiler.IsConstant(name.Text) => ValueOr(name),
            FunctionCall { Function: "given" } => expression,
            _ => expression.Map(WithValues),
        };

    private Expression ValueOr(Name name)
    {
        var (value, type) = find(name.Text);
        return double.IsNaN(value) ? name : Literal(value, type);
    }

    public Expression Literal(double value, FormulaType type)
    {
        if (type.Kind == ValueKind.Text)
            return new TextLiteral(TextCodes.TextOf(value));
        if (type.Kind == ValueKind.Condition)
            return new Name(value == 0 ? "false" : "true");
        var unit = DisplayUnits.For(type.Measure.Unit, value, system);
        return new NumberLiteral(Numbers.Round(value / unit.Factor, figures), unit.Text);
    }

    private Expression? Taken(FunctionCall call, List<Expression> conditions)
    {
        var arguments = call.Arguments;
        var isLookup = call.Function == "lookup";
        var refused = new List<Expression>();
        for (var i = isLookup ? 1 : 0; i + 1 < arguments.Count; i += 2)
        {
            var condition = isLookup ? new Binary("==", arguments[0], arguments[i]) : arguments[i];
            if (Holds(condition) is not { } holds)
                return null;
            if (holds)
            {
                conditions.AddRange(Reasons(condition, true));
                return arguments[i + 1];
            }
            refused = [.. Reasons(condition, false)];
        }
        conditions.AddRange(isLookup ? [] : refused);
        return isLookup ? null : arguments[^1];
    }

    /// <summary>The comparisons, each true, that gave a condition its outcome.</summary>
    private IEnumerable<Expression> Reasons(Expression condition, bool outcome) =>
        condition switch
        {
            Brackets brackets => Reasons(brackets.Inner, outcome),
            Unary { Operator: "not" } not => Reasons(not.Operand, !outcome),
            Binary { Operator: "and" or "or" } logical => ReasonsOfLogical(logical, outcome),
            // That a text is not one of its other values goes without saying.
            Binary { Operator: "==" or "!=", Right: TextLiteral } text when outcome != (text.Operator == "==") => [],
            Binary comparison =>
            [
                Prune(outcome ? comparison : comparison with { Operator = Opposite(comparison.Operator) }, []),
            ],
            Name when outcome => [condition],
            _ => [],
        };

    private IEnumerable<Expression> ReasonsOfLogical(Binary logical, bool outcome)
    {
        var tookBothSides = outcome == (logical.Operator == "and");
        if (tookBothSides)
            return Reasons(logical.Left, outcome).Concat(Reasons(logical.Right, outcome));
        return Reasons(Holds(logical.Left) == outcome ? logical.Left : logical.Right, outcome);
    }

    private static string Opposite(string comparison) =>
        comparison switch
        {
            "<" => ">=",
            "<=" => ">",
            ">" => "<=",
            ">=" => "<",
            "==" => "!=",
            _ => "==",
        };

    /// <summary>Null if it cannot be evaluated.</summary>
    private bool? Holds(Expression condition)
    {
        var outcome = ValueScope.Evaluate(condition, name => new(find(name.Text).Value, find(name.Text).Type));
        return outcome.Fault is null ? outcome.Value == 1 : null;
    }
}
