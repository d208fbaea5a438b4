using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DesignCheck.Formulas.Syntax;

namespace DesignCheck.Formulas.Compiling;

/// <summary>
/// Compiles a formula that <see cref="Compiler"/> has accepted, for several lanes at once. In each lane it gives the very
/// number that the compiler's code gives, or else NaN. It is NaN wherever that code has a fault, but does not say why.
/// </summary>
/// <param name="resolve">As it was for the compiler.</param>
internal sealed class LaneCompiler(Func<Name, Slot> resolve)
{
    private static Vector512<double> False => Vector512<double>.Zero;

    private static Vector512<double> True => Vector512<double>.One;

    private static Vector512<double> Unknown => Vector512.Create(double.NaN);

    public LaneCode Compile(Expression expression) =>
        expression switch
        {
            Name name when !Compiler.IsConstant(name.Text) => Load(resolve(name).Index),
            Name or NumberLiteral or TextLiteral => Constant(Ordinary(expression)(new ValueScope([]))),
            Brackets brackets => Compile(brackets.Inner),
            Unary unary => Prefixed(unary.Operator, Compile(unary.Operand)),
            Binary { Operator: "and" or "or" } logical => Logical(logical),
            Binary { Operator: "+" or "-" or "*" or "/" } arithmetic => Arithmetic(arithmetic),
            Binary { Operator: "^", Right: NumberLiteral { Digits: "2", Unit: "" } } power => Square(
                Compile(power.Left)
            ),
            Binary { Operator: "<" or "<=" or ">" or ">=" or "==" or "!=" } comparison => Comparison(comparison),
            FunctionCall { Function: "if" } call => Choice([.. call.Arguments.Select(Compile)]),
            FunctionCall { Function: "min" } call => call.Arguments.Select(Compile).Aggregate(Least),
            FunctionCall { Function: "max" } call => call.Arguments.Select(Compile).Aggregate(Greatest),
            FunctionCall { Function: "abs", Arguments: [var value] } => Size(Compile(value)),
            FunctionCall { Function: "sqrt", Arguments: [var value] } => Root(Compile(value)),
            FunctionCall { Function: "given", Arguments: [Name name] } => Given(resolve(name).Index),
            _ => OneByOne(Ordinary(expression)),
        };

    private static LaneCode Load(int slot) => scope => scope.Load(slot);

    private static LaneCode Given(int slot) => scope => scope.IsGiven(slot);

    private static LaneCode Constant(double value) => _ => Vector512.Create(value);

    private static LaneCode OneByOne(Code code) => scope => scope.OneByOne(code);

    private static LaneCode Prefixed(string sign, LaneCode operand) =>
        sign switch
        {
            "not" => scope => True - operand(scope),
            "-" => scope => -operand(scope),
            _ => operand,
        };

    private static LaneCode Least(LaneCode a, LaneCode b) => scope => Vector512.Min(a(scope), b(scope));

    private static LaneCode Greatest(LaneCode a, LaneCode b) => scope => Vector512.Max(a(scope), b(scope));

    private static LaneCode Size(LaneCode value) => scope => Vector512.Abs(value(scope));

    private static LaneCode Root(LaneCode value) => scope => Vector512.Sqrt(value(scope));

    private static LaneCode Square(LaneCode value) =>
        scope =>
        {
            var x = value(scope);
            return x * x;
        };

    /// <param name="parts">Pairs of a condition and a value, then the value otherwise. Those that no lane reaches are not evaluated.</param>
    private static LaneCode Choice(LaneCode[] parts) =>
        scope =>
        {
            var chosen = Unknown;
            var undecided = Vector512<double>.AllBitsSet;
            for (var i = 0; i + 1 < parts.Length; i += 2)
            {
                var condition = parts[i](scope);
                var holds = undecided & Vector512.Equals(condition, True);
                if (Any(holds))
                    chosen = Vector512.ConditionalSelect(holds, parts[i + 1](scope), chosen);
                undecided &= Vector512.Equals(condition, False);
                if (!Any(undecided))
                    return chosen;
            }
            return Vector512.ConditionalSelect(undecided, parts[^1](scope), chosen);
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Any(Vector512<double> mask) => mask.ExtractMostSignificantBits() != 0;

    /// <summary>As <see cref="Compiler.Same"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Same(Vector512<double> a, Vector512<double> b)
    {
        var rounding = Compiler.ConversionRounding * Vector512.Min(Vector512.Abs(a), Vector512.Abs(b));
        return Vector512.Equals(a, b) | Vector512.LessThan(Vector512.Abs(a - b), rounding);
    }

    private Code Ordinary(Expression expression) => new Compiler(resolve).Compile(expression).Code;

    private LaneCode Arithmetic(Binary binary)
    {
        var a = Compile(binary.Left);
        var b = Compile(binary.Right);
        return binary.Operator switch
        {
            "+" => scope => a(scope) + b(scope),
            "-" => scope => a(scope) - b(scope),
            "*" => scope => a(scope) * b(scope),
            _ => scope => a(scope) / b(scope),
        };
    }

    private LaneCode Logical(Binary binary)
    {
        var left = Compile(binary.Left);
        var right = Compile(binary.Right);
        double undecided = binary.Operator == "and" ? 1 : 0;
        return scope =>
        {
            var first = left(scope);
            var isOpen = Vector512.Equals(first, Vector512.Create(undecided));
            return Any(isOpen) ? Vector512.ConditionalSelect(isOpen, right(scope), first) : first;
        };
    }

    private LaneCode Comparison(Binary binary)
    {
        var left = Compile(binary.Left);
        var right = Compile(binary.Right);
        var (ifLess, ifSame, ifGreater) = ComparisonResults.Of(binary.Operator);
        return scope =>
        {
            var x = left(scope);
            var y = right(scope);
            var result = Vector512.ConditionalSelect(Vector512.GreaterThan(x, y), Vector512.Create(ifGreater), Unknown);
            result = Vector512.ConditionalSelect(Vector512.LessThan(x, y), Vector512.Create(ifLess), result);
            return Vector512.ConditionalSelect(Same(x, y), Vector512.Create(ifSame), result);
        };
    }
}
