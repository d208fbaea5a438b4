namespace DesignCheck.Formulas.Syntax;

internal sealed record UserFunction(IReadOnlyList<string> Parameters, Expression Body);

/// <summary>Writes out calls of a pack's own functions, so that the formula that runs is the one that is printed.</summary>
internal sealed class UserFunctions(IReadOnlyDictionary<string, UserFunction> functions)
{
    private const int MostNodes = 5000;
    private const int DeepestTree = 500;
    private readonly Stack<string> calling = new();
    private int nodes;

    /// <exception cref="FormulaException">A call has the wrong arguments, recurses, or grows too large.</exception>
    public Expression Expand(Expression expression)
    {
        nodes = 0;
        calling.Clear();
        return Expand(expression, [], null, 0);
    }

    private Expression Expand(
        Expression expression,
        Dictionary<string, Expression> arguments,
        int? callOffset,
        int depth
    )
    {
        var offset = callOffset ?? expression.Offset;
        nodes++;
        if (nodes > MostNodes || depth > DeepestTree)
            throw new FormulaException(
                $"with its functions written out, the formula passes the limit of {MostNodes} terms",
                offset
            );
        if (expression is Name name && arguments.TryGetValue(name.Text, out var argument))
            return Expand(argument, [], callOffset, depth);
        var expanded = expression.Map(child => Expand(child, arguments, callOffset, depth + 1)) with
        {
            Offset = offset,
        };
        if (expanded is not FunctionCall call || !functions.TryGetValue(call.Function, out var function))
            return expanded;
        if (calling.Contains(call.Function))
            throw new FormulaException($"the function '{call.Function}' calls itself", offset);
        if (call.Arguments.Count != function.Parameters.Count)
            throw new FormulaException(
                $"'{call.Function}' takes {function.Parameters.Count} values: {string.Join(", ", function.Parameters)}",
                offset
            );
        calling.Push(call.Function);
        var body = Expand(function.Body, function.Parameters.Zip(call.Arguments).ToDictionary(), offset, depth + 1);
        calling.Pop();
        return body;
    }
}
