using DesignCheck.Formulas.Syntax;

namespace DesignCheck.Formulas.Compiling;

/// <summary>The functions that read a table: an argument, and then pairs of a key and its value.</summary>
internal static class TableFunctions
{
    /// <summary>Linear between its points. It never extrapolates.</summary>
    public static Compiled Interpolate(FunctionCall call, Compiler compiler)
    {
        if (!HasPairs(call, least: 2))
            throw Functions.Usage(call, "a value, then two or more pairs x, y in rising x");
        var table = FormulaTable.Of(call, compiler.Number);
        return new(scope => Interpolate(table, scope, call), Functions.Join(table.Values, call));
    }

    public static Compiled Lookup(FunctionCall call, Compiler compiler)
    {
        if (!HasPairs(call, least: 1))
            throw Functions.Usage(call, "a key, then pairs of a key and its value");
        var table = FormulaTable.Of(call, compiler.Compile);
        foreach (var pair in call.Arguments.Skip(1).Chunk(2))
            Compiler.CheckOption(table.Argument.Type, pair.First());
        return new(scope => Lookup(table, scope, call), Functions.Join(table.Values, call));
    }

    private static bool HasPairs(FunctionCall call, int least) =>
        call.Arguments.Count % 2 == 1 && call.Arguments.Count / 2 >= least;

    private static double Interpolate(FormulaTable table, FormulaScope scope, FunctionCall call)
    {
        var x = table.Argument.Code(scope);
        var xs = new double[table.Keys.Length];
        var ys = new double[table.Keys.Length];
        for (var i = 0; i < xs.Length; i++)
        {
            xs[i] = table.Keys[i].Code(scope);
            ys[i] = table.Values[i].Code(scope);
        }

        var y = double.NaN;
        for (var i = 0; i + 1 < xs.Length; i++)
        {
            if (!(xs[i] < xs[i + 1]))
                return scope.Fail($"the table of '{Compiler.Quote(call)}' does not rise in x");
            if (IsWithin(x, xs[i], xs[i + 1]))
                y = ys[i] + ((ys[i + 1] - ys[i]) * (x - xs[i]) / (xs[i + 1] - xs[i]));
        }
        return double.IsNaN(y)
            ? scope.Fail($"'{Compiler.Quote(call.Arguments[0])}' lies outside its interpolation table")
            : y;
    }

    private static bool IsWithin(double x, double low, double high) =>
        (x >= low && x <= high) || Compiler.Same(x, low) || Compiler.Same(x, high);

    private static double Lookup(FormulaTable table, FormulaScope scope, FunctionCall call)
    {
        var key = table.Argument.Code(scope);
        for (var i = 0; i < table.Keys.Length; i++)
        {
            if (Compiler.Same(key, table.Keys[i].Code(scope)))
                return table.Values[i].Code(scope);
        }
        return scope.Fail($"'{Compiler.Quote(call.Arguments[0])}' has no entry in its table");
    }

    private sealed record FormulaTable(Compiled Argument, Compiled[] Keys, Compiled[] Values)
    {
        /// <exception cref="FormulaException">The keys are not of the argument's dimension.</exception>
        public static FormulaTable Of(FunctionCall call, Func<Expression, Compiled> compile)
        {
            var all = call.Arguments.Select(compile).ToArray();
            var pairs = all.Skip(1).Chunk(2).ToList();
            var table = new FormulaTable(
                all[0],
                [.. pairs.Select(pair => pair.First())],
                [.. pairs.Select(pair => pair.Last())]
            );
            Functions.Join([table.Argument, .. table.Keys], call);
            return table;
        }
    }
}
