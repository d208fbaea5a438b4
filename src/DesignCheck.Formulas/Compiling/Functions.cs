using DesignCheck.Formulas.Syntax;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Formulas.Compiling;

/// <summary>The built-in functions.</summary>
internal static class Functions
{
    private static readonly Dictionary<string, Func<double, double>> OfPlainNumbers = new()
    {
        ["exp"] = Math.Exp,
        ["ln"] = Math.Log,
        ["log10"] = Math.Log10,
        ["sin"] = Math.Sin,
        ["cos"] = Math.Cos,
        ["tan"] = Math.Tan,
        ["asin"] = Math.Asin,
        ["acos"] = Math.Acos,
        ["atan"] = Math.Atan,
        ["floor"] = x => Math.Floor(Snap(x)),
        ["ceil"] = x => Math.Ceiling(Snap(x)),
    };

    public static IReadOnlyList<string> Names { get; } =
    ["abs", "min", "max", "sqrt", .. OfPlainNumbers.Keys, "if", "given", "interpolate", "lookup", "unverified"];

    public static Compiled Compile(FunctionCall call, Compiler compiler) =>
        call.Function switch
        {
            "min" or "max" => Extreme(call, compiler),
            "if" => Choice(call, compiler),
            "given" => Given(call, compiler),
            "interpolate" => TableFunctions.Interpolate(call, compiler),
            "lookup" => TableFunctions.Lookup(call, compiler),
            "unverified" when call.Arguments is [TextLiteral reason] => new(
                scope => scope.Fail(reason.Text),
                FormulaType.Never
            ),
            "unverified" => throw Usage(call, "one text, the reason"),
            _ when Names.Contains(call.Function) => OfOneValue(call, compiler),
            _ => throw new FormulaException(
                $"unknown function '{call.Function}'.{Spelling.SuggestOrList(call.Function, Names)}",
                call.Offset
            ),
        };

    // 0.3 m / 100 mm is 2.9999999999999996, and its floor is meant to be 3.
    private static double Snap(double x) => Compiler.Same(x, Math.Round(x)) ? Math.Round(x) : x;

    public static FormulaException Usage(FunctionCall call, string takes) =>
        new($"'{call.Function}' takes {takes}", call.Offset);

    public static FormulaType Join(IEnumerable<Compiled> values, FunctionCall call) =>
        values.Select(value => value.Type).Aggregate((a, b) => Compiler.Join(a, b, call));

    private static Compiled OfOneValue(FunctionCall call, Compiler compiler)
    {
        var (code, type) =
            call.Arguments.Count == 1 ? compiler.Number(call.Arguments[0]) : throw Usage(call, "one value");
        if (call.Function == "abs")
            return new(scope => Math.Abs(code(scope)), type);
        if (call.Function == "sqrt")
        {
            var root = type.Measure.Dimension.Power(0.5)
                ?? throw Compiler.Mismatch(call.Arguments[0], type, "a dimension that has a square root");
            return new(
                scope => Compiler.Checked(Math.Sqrt(code(scope)), scope, call),
                FormulaType.Number(Measure.Of(root))
            );
        }
        var function = type.Measure.Dimension.IsNone
            ? OfPlainNumbers[call.Function]
            : throw Compiler.Mismatch(call.Arguments[0], type, "a plain number");
        return new(
            scope => Compiler.Checked(function(code(scope)), scope, call),
            call.Function is "asin" or "acos" or "atan" ? FormulaType.Number(Measure.Angle) : FormulaType.Plain
        );
    }

    private static Compiled Extreme(FunctionCall call, Compiler compiler)
    {
        var values =
            call.Arguments.Count >= 2
                ? call.Arguments.Select(compiler.Number).ToArray()
                : throw Usage(call, "two values or more");
        var largest = call.Function == "max";
        return new(
            scope =>
            {
                var extreme = values[0].Code(scope);
                for (var i = 1; i < values.Length; i++)
                    extreme = largest
                        ? Math.Max(extreme, values[i].Code(scope))
                        : Math.Min(extreme, values[i].Code(scope));
                return extreme;
            },
            Join(values, call)
        );
    }

    private static Compiled Choice(FunctionCall call, Compiler compiler)
    {
        var count = call.Arguments.Count;
        if (count < 3 || count % 2 == 0)
            throw Usage(call, "pairs of a condition and a value, then the value otherwise");
        var conditions = call.Arguments.SkipLast(1).Where((_, i) => i % 2 == 0).Select(compiler.Condition).ToArray();
        var values = call.Arguments.Where((_, i) => i % 2 == 1 || i == count - 1).Select(compiler.Compile).ToArray();
        return new(
            scope =>
            {
                for (var i = 0; i < conditions.Length; i++)
                {
                    var holds = conditions[i](scope);
                    if (holds != 0)
                        return holds == 1 ? values[i].Code(scope) : double.NaN;
                }
                return values[^1].Code(scope);
            },
            Join(values, call)
        );
    }

    private static Compiled Given(FunctionCall call, Compiler compiler)
    {
        if (call.Arguments is not [Name name] || compiler.Resolve(name) is not { IsStep: false } slot)
            throw Usage(call, "the name of an input or a quantity");
        return new(scope => scope.IsGiven(slot.Index) ? 1 : 0, FormulaType.Condition);
    }
}
